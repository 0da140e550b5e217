package link

import (
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/dialect"
	"github.com/lewis-mc/lewis/internal/engine/explore/petri"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

// Rewriting returns the system of a module's rules as Maude runs them, whatever they stand for.
func Rewriting(m *rewrite.Machine, initial *term.Term) (statespace.System, error) {
	return petri.NewSystem(m, initial, petri.Options{Counted: true})
}

// Counterparts returns the system of the machine's module, with the elements of its states.
// In a dialect the rules carry their maps, and the canonizer is the module's reducer.
func Counterparts(m *rewrite.Machine, initial *term.Term, o counterpart.Options) (counterpart.System, error) {
	if spec := dialect.Detect(m.Program.Module); spec != nil {
		return spec.System(m, initial, o.Parameters...)
	}
	return counterpart.Plain(m, initial, o)
}

// Transitions returns the same system without its elements. A dialect's reducer applies only if reduced is set.
func Transitions(m *rewrite.Machine, initial *term.Term, reduced bool) (statespace.System, error) {
	spec := dialect.Detect(m.Program.Module)
	if spec == nil {
		return Rewriting(m, initial)
	}
	system, err := spec.System(m, initial)
	if err != nil {
		return nil, err
	}
	if !reduced {
		system.Canonizer = nil
	}
	transitions, err := system.Transitions(m)
	return likeInitial{transitions, initial}, err
}

type likeInitial struct {
	statespace.System
	initial *term.Term
}

func (s likeInitial) Term(state []uint32) *term.Term { return Like(s.initial, s.System.Term(state)) }

// Like returns a state in the form of the initial term, which in a dialect may lack its << >>.
func Like(initial, state *term.Term) *term.Term {
	if state.Symbol().Kind != initial.Symbol().Kind {
		return state.Arg(0)
	}
	return state
}
