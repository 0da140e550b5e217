package rewrite

import (
	"math/big"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// An EventKind says what a machine is about to do.
type EventKind uint8

// The kinds of events. Those up to BuiltinRule are rewrites.
const (
	Equation EventKind = iota
	Membership
	Rule
	BuiltinEquation
	MemoLookup
	BuiltinRule

	TrialBegins // the left side of a conditional statement has matched
	TrialSucceeds
	TrialFails // or has no more solutions

	FragmentBegins
	FragmentResumes // a later one has failed
	FragmentSucceeds
	FragmentFails
)

// An Event is a step of a traced machine. It is valid only while it is observed.
type Event struct {
	Kind      EventKind
	Program   *Program
	Statement *ir.Statement // nil for a built-in
	Bindings  []Binding     // of the variables that have values so far
	Top       *ir.Op        // of the subject of a rewrite or a new trial
	Sort      *ir.Sort      // that the subject of a membership has had
	Trial     *Trial        // of the events from TrialBegins on
	Fragment  int           // counted from 0

	// Subject is set where Top is, and Replacement for the rewrites other than memberships. That is not reduced.
	Subject, Replacement func() *ir.Term

	place *place
}

// A Trial is an attempt at the conditions of a statement, with one matcher of its left side.
type Trial struct {
	Form   EventKind // Equation, Membership or Rule
	Number int       // for the observer's use
}

// InCondition reports whether the subject has arisen from a condition.
func (e *Event) InCondition() bool { return e.place.trial != nil }

// Whole returns the term that holds the subject, with t in the subject's place.
func (e *Event) Whole(t *ir.Term) *ir.Term {
	whole, _ := e.place.whole(t)
	return whole
}

// A Pending is a term whose evaluation is under way.
type Pending struct {
	Program *Program
	Term    *ir.Term
	Builtin *ir.Op // that waits in it for the one before; nil if a condition does
}

// Pending returns the whole term of the subject, and then those that wait, each for the one before.
func (e *Event) Pending() (pending []Pending) {
	var builtin *ir.Op
	for p, t := e.place, e.Subject(); ; {
		t, p = p.whole(t)
		pending = append(pending, Pending{p.program, t, builtin})
		for p != nil && p.role != trialPlace && p.role != callPlace {
			p = p.outer
		}
		if p == nil {
			return pending
		}
		builtin = nil
		if p.role == callPlace {
			builtin = p.term.Symbol().Op
		}
		p, t = p.outer, p.term.IR()
	}
}

// announce shows an event at the present place to the observer.
func (m *Machine) announce(e *Event) {
	if m.Tracer.isQuiet {
		return
	}
	e.Program, e.place = m.Program, m.Tracer.place
	if err := m.Tracer.observe(e); err != nil {
		m.Fail(err)
	}
}

func eventAt(kind EventKind, subject *term.Term) *Event {
	return &Event{Kind: kind, Top: subject.Symbol().Op, Subject: subject.IR}
}

// announceResult announces a rewrite that Go has made.
func (m *Machine) announceResult(kind EventKind, subject, result *term.Term) {
	if m.Tracer != nil {
		e := eventAt(kind, subject)
		e.Replacement = result.IR
		m.announce(e)
	}
}

// announceRewrite announces an application of an equation or a rule, whose right side is given as it is to be shown.
func (m *Machine) announceRewrite(kind EventKind, s *ir.Statement, subject *term.Term, rhs func() *ir.Term, x *instance) {
	e := eventAt(kind, subject)
	e.Statement, e.Bindings = s, x.bindings
	e.Replacement = func() *ir.Term { return x.leftovers.apply(rhs()) }
	m.announce(e)
}

// AnnounceRule tells a traced machine's tracer of a rule that has been applied by way of queries.
// The function puts a term in the place of the subject, and the surroundings are as for [Surround].
func (m *Machine) AnnounceRule(s *ir.Statement, bindings []Binding, subject *term.Term, surroundings []*term.Term, around func(*ir.Term) *ir.Term) {
	m.push(&place{role: rootPlace, around: around})
	x := &instance{bindings: bindings, leftovers: leftoversOf(subject.Symbol(), surroundings)}
	m.announceRewrite(Rule, s, subject, func() *ir.Term { return instantiate(m.Program.Signature.Tidy(s.RHS), bindings) }, x)
	m.pop()
}

func valueOf(bindings []Binding, v ir.Variable) *term.Term {
	return bindings[slices.IndexFunc(bindings, func(b Binding) bool { return b.Var == v })].Value
}

// instantiate leaves the nesting and the order of the pattern's arguments as they are.
func instantiate(pattern *ir.Term, bindings []Binding) *ir.Term {
	if pattern.Op == nil {
		return valueOf(bindings, pattern.Var).IR()
	}
	t := *pattern
	t.Args = make([]*ir.Term, len(pattern.Args))
	for i, arg := range pattern.Args {
		t.Args[i] = instantiate(arg, bindings)
	}
	return &t
}

// leftoversOf is [Surround] for showing. It leaves the new term where Maude shows it: after the rest of a multiset.
func leftoversOf(top *term.Symbol, surroundings []*term.Term) surrounder {
	if len(surroundings) == 0 || surroundings[0] == nil && surroundings[1] == nil {
		return nil
	}
	before, after := surroundings[0], surroundings[1]
	return func(t *ir.Term) *ir.Term {
		if top.IsTower() {
			if height := new(big.Int).Sub(before.Count(), after.Count()); height.Sign() > 0 {
				return &ir.Term{Op: top.Op, Args: []*ir.Term{t}, Count: height}
			}
			return t
		}
		args := append(elementsOf(top, before), t)
		if top.Comm {
			return &ir.Term{Op: top.Op, Args: append(elementsOf(top, after), args...)}
		}
		return &ir.Term{Op: top.Op, Args: append(args, elementsOf(top, after)...)}
	}
}

func elementsOf(top *term.Symbol, list *term.Term) []*ir.Term {
	switch {
	case list == nil:
		return nil
	case list.Symbol() == top:
		return list.IR().Args
	}
	return []*ir.Term{list.IR()}
}
