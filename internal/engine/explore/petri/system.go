package petri

import (
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// NewSystem reduces a term, and returns the transition system that the program's rules give from there.
func NewSystem(m *rewrite.Machine, initial *term.Term, o Options) (s statespace.Rewriting, err error) {
	o.General = o.General || m.IsObserved() // what is printed must not depend on caches
	err = m.Guard(func() {
		initial = m.Reduce(initial).Freeze()
		s = New(m, initial, o).From(initial)
	})
	return s, err
}

// From returns the net as a transition system that starts from a normal form.
func (n *Net) From(initial *term.Term) statespace.Rewriting { return system{n, initial} }

type system struct {
	*Net
	initial *term.Term
}

func (s system) Initial() []Atom { return s.Flatten(s.initial, nil) }

func (s system) State(t *term.Term, into []Atom) []Atom { return s.Flatten(t, into) }

func (s system) NewStepper(m *rewrite.Machine) statespace.Stepper {
	return indexer{s.Net.NewStepper(m)}
}

func (s system) Observing(m *rewrite.Machine, observe func(*ir.Statement, ir.Variable) bool) statespace.Rewriting {
	o := s.options
	o.Observe = observe
	return New(m, s.initial, o).From(s.initial)
}

type indexer struct{ *Stepper }

// Clients find these by a type assertion, where a slip would only cost speed, in silence.
var _ interface {
	statespace.Pruner
	statespace.Chooser
	statespace.Indexer
} = indexer{}

func (x indexer) Matcher(pattern *ir.Term, conditions []ir.Condition) statespace.Matcher {
	return x.Stepper.Matcher(pattern, conditions)
}

func (indexer) Parts(state []Atom) []Atom {
	if isCounted(state) {
		return appendListed(nil, state)
	}
	return state
}

var _ statespace.Portable = system{}
