package counterpart

import (
	"github.com/lewis-mc/lewis/internal/engine/explore/petri"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/printer"
	"github.com/lewis-mc/lewis/ir"
)

// Plain reduces a term of an ordinary Maude module, and returns the system that starts there.
// The system's search may end in a [*Revision].
func Plain(m *rewrite.Machine, initial *term.Term, o Options) (s System, err error) {
	err = m.Guard(func() {
		initial = m.Reduce(initial).Freeze()
		schema := Infer(m.Program.Module, initial, o)
		n := petri.New(m, schema.outline(m.Program.Signature, initial, schema.top(schema.stateKind())), Observing(o.Parameters))
		s = inferred(n, schema, n.From(initial))
		s.Parameters = o.Parameters
	})
	return s, err
}

// inferred gives elements and maps to a transition system whose states are those of a net.
func inferred(n *petri.Net, schema *Schema, transitions statespace.System) System {
	return System{
		Program: n.Program,
		Net:     n,
		Schema:  schema,
		Initial: transitions.Initial(),
		Semantics: func(m *rewrite.Machine) Semantics {
			p := &plain{Inference: newInference(m, n, schema), transitions: transitions, stepper: transitions.NewStepper(m)}
			p.onStep = p.step
			return p
		},
	}
}

type plain struct {
	*Inference
	transitions statespace.System
	stepper     statespace.Stepper
	onStep      func(next []Atom, label uint32)
	emit        func([]Atom, *ir.Statement, Map)
	event       petri.Event
}

func (p *plain) Event() petri.Event { return p.event }

func (p *plain) Expand(state []Atom, emit func([]Atom, *ir.Statement, Map)) {
	p.emit = emit
	p.From(state)
	p.stepper.Expand(state, p.onStep)
}

func (p *plain) step(next []Atom, label uint32) {
	p.event = label
	p.emit(next, p.transitions.Rule(label), p.MapTo(next))
}

// Quote returns a term's text for a message.
func Quote(m *ir.Module, t *term.Term) string {
	return printer.NewPrinter(m, printer.Options{NoFormat: true}).Abridged(t.IR())
}
