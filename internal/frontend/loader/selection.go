package loader

import (
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
	"github.com/lewis-mc/lewis/ir"
)

// A selection is the module of commands that name none. Full Maude keeps one of its own.
type selection struct {
	core, full syntax.Expression

	moved            bool // to another module, since a command last ran in one
	leftForFullMaude bool // the built-in one was selected last
}

func (s *selection) get(full bool) syntax.Expression {
	switch {
	case s.full != nil && (full || s.core == nil):
		return s.full
	case s.core != nil:
		return s.core
	}
	return named("CONVERSION", ir.Position{})
}

func (s *selection) set(e syntax.Expression, full bool) {
	if full {
		s.full = e
		return
	}
	old, wasNamed := s.core.(syntax.Named)
	name, isNamed := e.(syntax.Named)
	s.moved = s.moved || !wasNamed || !isNamed || old.Name.Text != name.Name.Text
	s.core, s.leftForFullMaude = e, false
}
