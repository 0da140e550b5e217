package counterpart

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/explore/petri"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/strategy"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// Under a strategy, what may happen next depends on more than the term. A world is then the atoms of its term, followed by
// one number: the state of the system that the strategy allows. Elements and maps are inferred from the atoms, but see obscured.go.
// A canonizer sees only the atoms, and what is left of the strategy stays as it is.

// Under returns a plain module's system with the steps that a strategy allows, whose states are one number each.
func (s System) Under(expression *ir.Strategy, steps statespace.Observable) System {
	s.control = &controlled{steps.Observed(Observing(s.Parameters).Observe).(strategy.System), s.Net}
	s.Initial, s.Strategy = s.control.Initial(), expression
	s.Semantics = s.controlledSemantics(s.control)
	return s
}

// Atoms returns those of a state's term.
func (s *System) Atoms(state []Atom) []Atom {
	if s.control != nil {
		return atomsOf(state)
	}
	return state
}

// withAtoms returns the state that has other [System.Atoms], and is otherwise the same. It may abort the machine.
func (s *System) withAtoms(m *rewrite.Machine, state, atoms []Atom) []Atom {
	switch {
	case s.control == nil:
		return atoms
	case slices.Equal(atoms, atomsOf(state)):
		return state
	}
	return s.control.WithTerm(m, state, s.Net.Term(atoms).Freeze())
}

// A bindingTable tells the values of the parameters in an event.
type bindingTable interface {
	Rule(e petri.Event) *ir.Statement
	Substitution(e petri.Event) []rewrite.Binding
}

func (s *System) events() bindingTable {
	if s.control != nil {
		return s.control
	}
	return s.Net
}

// controlled puts the atoms of its term before each state of a system.
type controlled struct {
	strategy.System
	net *petri.Net
}

func atomsOf(state []Atom) []Atom { return state[:len(state)-1] }

func (c controlled) world(inner []uint32) []Atom {
	return slices.Concat(c.net.Flatten(c.System.Term(inner), nil), inner)
}

func (c controlled) Initial() []Atom { return c.world(c.System.Initial()) }

func (c controlled) Term(state []Atom) *term.Term { return c.System.Term(state[len(state)-1:]) }

func (c controlled) WithTerm(m *rewrite.Machine, state []Atom, t *term.Term) []Atom {
	return c.world(c.System.WithTerm(m, state[len(state)-1:], t))
}

func (c controlled) NewStepper(m *rewrite.Machine) statespace.Stepper {
	return controlledStepper{c, c.System.NewStepper(m)}
}

type controlledStepper struct {
	controlled
	inner statespace.Stepper
}

func (s controlledStepper) Expand(state []Atom, emit func(next []Atom, label uint32)) {
	s.inner.Expand(state[len(state)-1:], func(next []uint32, label uint32) { emit(s.world(next), label) })
}

// controlledSemantics is that of the steps of a controlled system, or of some of them.
func (s System) controlledSemantics(steps statespace.System) func(*rewrite.Machine) Semantics {
	return func(m *rewrite.Machine) Semantics {
		return &controlledPlain{Inference: newInference(m, s.Net, s.Schema), whole: s.control.System, steps: steps, stepper: steps.NewStepper(m)}
	}
}

type controlledPlain struct {
	*Inference
	whole   strategy.System
	steps   statespace.System
	stepper statespace.Stepper
	event   petri.Event

	areObjectsKept bool       // it has been shown
	inner          *Inference // for the states within steps; made when it is first needed
}

func (p *controlledPlain) Event() petri.Event { return p.event }

func (p *controlledPlain) Term(state []Atom) *term.Term { return p.steps.Term(state) }

func (p *controlledPlain) Elements(state []Atom, into []ElementGroup) []ElementGroup {
	return p.Inference.Elements(atomsOf(state), into)
}

func (p *controlledPlain) Expand(state []Atom, emit func([]Atom, *ir.Statement, Map)) {
	p.From(atomsOf(state))
	source := p.newOrigin(state)
	p.stepper.Expand(state, func(next []Atom, label uint32) {
		p.event = label
		rule, m := p.steps.Rule(label), p.MapTo(atomsOf(next))
		if source == nil || !source.mayMislead(next, rule, m) {
			emit(next, rule, m)
			return
		}
		for _, composed := range source.maps(next, label, m) {
			emit(next, rule, composed)
		}
	})
}

// eachEvent returns what yields the event of each step from a state, in the whole system.
func (s System) eachEvent(m *rewrite.Machine) func(state []Atom, yield func(petri.Event)) {
	if s.control != nil {
		stepper := s.control.NewStepper(m)
		return func(state []Atom, yield func(petri.Event)) {
			stepper.Expand(state, func(_ []Atom, e petri.Event) { yield(e) })
		}
	}
	stepper := s.Net.NewStepper(m)
	return func(state []Atom, yield func(petri.Event)) {
		stepper.ExpandChosen(state, func(e petri.Event) bool {
			yield(e)
			return false
		}, nil)
	}
}
