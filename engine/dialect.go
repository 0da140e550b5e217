package engine

import (
	"context"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/explore/petri"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// counterparts returns the system whose worlds hold elements. In a dialect it is also the only way to take a step.
func (s *System) counterparts(m *rewrite.Machine, initial *term.Term) counterpart.System {
	if s.dialect == nil {
		return counterpart.Plain(m, m.Reduce(initial))
	}
	system, err := s.dialect.System(m, initial)
	must(m, err)
	return system
}

func (s *System) dialectSteps(m *rewrite.Machine, from *term.Term, yield func(*ir.Statement, *term.Term)) {
	system := s.counterparts(m, from)
	stepper, reader := system.Semantics(m), system.Semantics(m)
	stepper.Expand(system.Initial, func(next []petri.Atom, rule *ir.Statement, _ counterpart.Map) {
		yield(rule, like(from, reader.Term(next)))
	})
}

// like returns a world in the form of the initial one, which in a dialect may lack its << >>.
func like(initial, world *term.Term) *term.Term {
	if world.Symbol().Kind != initial.Symbol().Kind {
		return world.Arg(0)
	}
	return world
}

// dialectSpace labels each edge with the index of its rule.
func (s *System) dialectSpace(m *rewrite.Machine, initial *term.Term) space {
	system, rules := s.counterparts(m, initial), s.module().Rules
	labels := map[*ir.Statement]uint32{}
	for i, rule := range rules {
		labels[rule] = uint32(i)
	}
	representative := func(m *rewrite.Machine) func([]petri.Atom) []petri.Atom {
		if system.Canonizer == nil {
			return func(state []petri.Atom) []petri.Atom { return state }
		}
		canonizer := system.Canonizer(m)
		return func(state []petri.Atom) []petri.Atom {
			state, _ = canonizer.Canonize(state)
			return state
		}
	}
	reader := system.Semantics(s.program.NewMachine(context.Background()))
	return space{
		initial: representative(m)(system.Initial),
		expand: func(m *rewrite.Machine) statespace.Expand {
			stepper, reduce := system.Semantics(m), representative(m)
			return func(state []petri.Atom, emit func([]petri.Atom, uint32)) {
				stepper.Expand(state, func(next []petri.Atom, rule *ir.Statement, _ counterpart.Map) { emit(reduce(next), labels[rule]) })
			}
		},
		term: func(state []petri.Atom) *term.Term { return like(initial, reader.Term(state)) },
		rule: func(label uint32) *ir.Statement { return rules[label] },
	}
}
