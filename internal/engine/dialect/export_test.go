package dialect

import (
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

// WholeSystem is System without the cutting of operations.
func (s *Spec) WholeSystem(m *rewrite.Machine, initial *term.Term) counterpart.System {
	return terms{s, m}.newSystem(initial, false)
}

// Cut names the operations that System cuts.
func (s *Spec) Cut(m *rewrite.Machine, initial *term.Term) (names []string) {
	x := terms{s, m}
	for _, op := range x.lower(x.cuttable(x.configurationOf(initial))).cut {
		names = append(names, counterpart.AttributeName(op))
	}
	return names
}
