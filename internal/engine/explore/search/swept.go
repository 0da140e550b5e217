package search

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/explore/sweep"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/ir/printer"
)

// The kinds of finding.
const (
	isCandidate = iota
	returns     // a step leads from the state to the initial one
)

// Job returns a search as a job for a sweep. Its visitors work like m.
func Job(m *rewrite.Machine, system statespace.System, q Query, workers int) *sweep.Job {
	return (&Search{m: m, team: &team{program: m.Program, system: system}, query: q.bounded(), limits: statespace.Options{Workers: workers}}).job()
}

func (s *Search) job() *sweep.Job {
	workers := 0
	job := &sweep.Job{Initial: s.team.system.Initial(), Workers: s.limits.Workers, Counters: 1, Fingerprint: s.fingerprint, Recipe: s.query.Recipe}
	job.NewVisitor = func() sweep.Visitor {
		workers++
		return s.newVisitor(workers-1, job.Initial)
	}
	if portable, ok := s.team.system.(statespace.Portable); ok {
		job.Atoms = portable.Atoms()
	}
	return job
}

func (s *Search) fingerprint() string {
	module, q, bound := s.m.Program.Module, s.query, -1
	if q.MaxDepth != nil {
		bound = *q.MaxDepth
	}
	p, initial := printer.NewPrinter(module, printer.Options{NoFormat: true}), s.team.system.Term(s.team.system.Initial())
	question := []string{fmt.Sprint("search ", bound, q.Arrow), p.Abridged(initial.IR()), p.Term(q.Pattern), p.Condition(q.Conditions)}
	if q.Context != nil && q.Context() != "" {
		question = append(question, q.Context())
	}
	return sweep.Fingerprint(module, question...)
}

// newVisitor returns a visitor whose one counter is of steps.
func (s *Search) newVisitor(worker int, initial []uint32) sweep.Visitor {
	q := &s.query
	m, stepper := s.team.worker(worker, s.m)
	goal := statespace.NewMatcher(m, s.team.system, stepper, q.Pattern, q.Conditions)
	var b *sweep.Batch
	expand := q.expandNoted(stepper, func() bool { return q.MaxDepth != nil && b.Depth == *q.MaxDepth })
	if expand == nil {
		expand = func(state []uint32, _ statespace.Note, emit func([]uint32, statespace.Note)) {
			stepper.Expand(state, func(next []uint32, _ uint32) { emit(next, statespace.Note{}) })
		}
	}
	emit := func(next []uint32, note statespace.Note) { b.Emit(next, note) }
	visit := func(i int) {
		state, first := b.Sources.State(i), b.Successors.Len()
		if q.Arrow.countsSteps() && (b.Depth > 0 || q.Arrow == AnySteps) && goal.Holds(state) {
			b.Find(i, isCandidate)
		}
		if b.IsLast || !q.expandsAt(b.Depth) {
			return
		}
		expand(state, b.Sources.Note(i), emit)
		if kind, ok := q.Arrow.judge(&b.Successors, first, initial); ok {
			b.Find(i, kind)
		}
	}
	return func(ctx context.Context, batch *sweep.Batch) error {
		b = batch
		if m.Context() != ctx {
			m.SetContext(ctx)
		}
		return m.Guard(func() {
			for i := range b.Sources.Len() {
				visit(i)
				b.EndSource()
			}
			b.Counts[0] = int64(b.Successors.Len())
		})
	}
}

// judge returns what the successors from first on show about their source.
func (a Arrow) judge(successors *sweep.List, first int, initial []uint32) (kind int, ok bool) {
	for i := first; i < successors.Len() && a != AnySteps && a != Final; i++ {
		if a == Branching && !slices.Equal(successors.State(i), successors.State(first)) {
			return isCandidate, true
		}
		if a.needsStep() && slices.Equal(successors.State(i), initial) {
			return returns, true
		}
	}
	return isCandidate, a == Final && successors.Len() == first
}

// swept is the space that keeps states in a store.
type swept struct {
	*sweep.Sweep
	search *Search

	queue   []int      // the states that have been found, in order
	returns int        // the first state with a step to the initial one, or -1
	back    *candidate // the initial state with its turn, once that is known and until it is given
	isBack  bool       // it has been given
	reached int        // the states beside the latest candidate
	err     error
}

func newSwept(s *Search, o sweep.Opener) (*swept, error) {
	limits := s.limits
	if most := limits.MaxDepth; most != nil && !s.query.expandsAt(*most) { // the command's own bound comes first
		limits.MaxDepth = nil
	}
	started, err := sweep.Start(s.m.Context(), o, s.job(), limits)
	return &swept{Sweep: started, search: s, returns: -1}, err
}

func (w *swept) counts() (states int, steps int64) { return w.States, w.Counts[0] }

func (w *swept) state(id int) ([]uint32, error) {
	state, _, err := w.State(id)
	return state, err
}

func (w *swept) next() (*candidate, error) {
	for {
		if c, err := w.take(); c != nil || err != nil {
			return c, err
		}
		if w.err != nil || w.IsComplete() {
			return nil, w.err
		}
		// A candidate may wait until the level after its own has been visited, which that of the last state is not yet.
		if isSpent := w.search.query.IsSpent; isSpent != nil && isSpent(w.Depth-3, w.States) {
			return nil, nil
		}
		var found []sweep.Finding
		found, w.err = w.Advance(w.search.ctx)
		for _, f := range found {
			if f.Kind == isCandidate {
				w.queue = append(w.queue, f.State)
			} else if w.returns < 0 {
				w.returns = f.State
			}
		}
	}
}

// take returns the next candidate, if it is known by now.
func (w *swept) take() (c *candidate, err error) {
	if w.returns >= 0 && w.back == nil && !w.isBack && w.HasNumbered(w.returns) {
		w.back, err = w.placeReturn()
	}
	switch {
	case err != nil:
		return nil, err
	case w.back != nil && w.Visited >= w.back.states && (len(w.queue) == 0 || w.queue[0] >= w.back.states):
		c, w.back, w.isBack = w.back, nil, true
		return c, nil
	case len(w.queue) == 0:
		return nil, nil
	}
	c = &candidate{id: w.queue[0], states: w.queue[0] + 1}
	if !w.search.query.Arrow.countsSteps() {
		if !w.HasNumbered(c.id) {
			return nil, nil
		}
		w.reached, err = w.Reached(c.id, w.reached)
		if err != nil || w.reached > w.States {
			return nil, err
		}
		c.states = w.reached
	}
	w.queue = w.queue[1:]
	return c, nil
}

// placeReturn counts the states that were known when the first step to the initial state was taken.
func (w *swept) placeReturn() (*candidate, error) {
	states, err := w.Reached(w.returns-1, 1)
	if err != nil {
		return nil, err
	}
	source, err := w.state(w.returns)
	if err != nil {
		return nil, err
	}
	initial, m := w.search.team.system.Initial(), w.search.m
	defer func(rewrites int64) { m.Rewrites = rewrites }(m.Rewrites) // these steps are only taken again
	failure := w.search.eachStep(source, func(next []uint32, _ uint32) bool {
		if states < w.States {
			var state []uint32
			state, err = w.state(states)
			if slices.Equal(next, state) {
				states++
			}
		}
		return err == nil && !slices.Equal(next, initial)
	})
	return &candidate{states: states}, cmp.Or(err, failure)
}
