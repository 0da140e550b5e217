package rewrite

import (
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// This file is the rewriter as code outside the engine calls it. Each function returns the error that cut its work
// short, so that no such code needs [Machine.Guard].

// Normalise is [Machine.Reduce].
func (m *Machine) Normalise(t *term.Term) (normal *term.Term, err error) {
	err = m.Guard(func() { normal = m.Reduce(t) })
	return normal, err
}

// Successors reduces t, and calls yield with each step from it, in Maude's order.
func (m *Machine) Successors(t *term.Term, yield func(*ir.Statement, *term.Term)) error {
	return m.Guard(func() {
		m.Steps(m.Reduce(t), func(step *Step) bool {
			yield(step.Rule, step.Result())
			return true
		})
	})
}

// Match gives a subject its sorts without reducing it, and calls yield with that subject and the results of each
// matcher of a clause, until it returns false. The slice is valid only during the call.
func (m *Machine) Match(clause Clause, subject *term.Term, yield func(subject *term.Term, results []*term.Term) bool) error {
	return m.Guard(func() {
		subject = m.Sorted(subject)
		m.Query(clause).Each([]*term.Term{subject}, func(results []*term.Term) bool {
			m.Poll()
			return yield(subject, results)
		})
	})
}

// Rewrite is [Rewriter.Run], and returns the term reached.
func (r *Rewriter) Rewrite(bound int64) (reached *term.Term, err error) {
	err = r.m.Guard(func() {
		r.Run(bound)
		reached = r.Term()
	})
	return reached, err
}
