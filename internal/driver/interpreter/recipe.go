package interpreter

import (
	"context"

	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/engine/explore/search"
	"github.com/lewis-mc/lewis/internal/engine/explore/sweep"
	"github.com/lewis-mc/lewis/ir"
)

// A Recipe is a search for another process to help with.
type Recipe struct {
	link.Parcel // its clauses are the subject and the goal
	Arrow       search.Arrow
	MaxDepth    int // negative for none
}

// stored completes the query of a search from a subject with what stores need.
func (m *module) stored(subject func() *ir.Term, q search.Query) search.Query {
	q.Storage, q.Context = m.in.options.Storage, m.PresentContext
	q.Recipe = func() (_ sweep.Recipe, err error) {
		r := &Recipe{Arrow: q.Arrow, MaxDepth: -1}
		if q.MaxDepth != nil {
			r.MaxDepth = *q.MaxDepth
		}
		r.Parcel, err = m.in.env.Pack(m.Module, link.Clause{Term: subject()}, link.Clause{Term: q.Pattern, Conditions: q.Conditions})
		if m.Lowered != nil {
			r.Watch(&m.in.omissions, m.Lowered, nil)
		}
		return r, err
	}
	return q
}

// Job implements [sweep.Recipe].
func (r *Recipe) Job(ctx context.Context, workers int) (*sweep.Job, error) {
	program, clauses, err := r.Unpack(workers)
	if err != nil {
		return nil, err
	}
	m, subject, goal := program.NewMachine(ctx), clauses[0], clauses[1]
	system, err := link.Rewriting(m, program.Signature.FromIR(subject.Term))
	if err != nil {
		return nil, err
	}
	q := search.Query{Arrow: r.Arrow, Pattern: goal.Term, Conditions: goal.Conditions, Context: func() string { return r.Context }}
	if r.MaxDepth >= 0 {
		q.MaxDepth = &r.MaxDepth
	}
	return search.Job(m, system, q, workers), nil
}
