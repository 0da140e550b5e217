package interpreter

import "github.com/lewis-mc/lewis/ir"

// The parts of a command, as Maude echoes them.

func (m *module) canonical(t *ir.Term) *ir.Term       { return m.signature().Canonical(t) }
func (m *module) tidy(t *ir.Term) *ir.Term            { return m.signature().Tidy(t) }
func (m *module) shown(s *ir.Statement) *ir.Statement { return m.signature().Shown(s) }

func (m *module) shownConditions(conditions []ir.Condition) []ir.Condition {
	return m.signature().ShownConditions(conditions)
}
