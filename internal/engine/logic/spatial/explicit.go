package spatial

import (
	"context"
	"sync"
	"sync/atomic"
)

// Explicit is the engine that evaluates each subformula on bit sets, in time linear in the model.
type Explicit struct {
	Workers int
}

// Check returns the truth of each formula.
func (e Explicit) Check(ctx context.Context, m *Model, formulas []*Formula) ([]Truth, error) {
	return Evaluate(ctx, formulas, func(f *Formula, p, q Truth) Truth { return e.Apply(ctx, m, f, p, q) })
}

// Apply returns the truth of f, given that of its arguments. The result means nothing if ctx has ended.
func (e Explicit) Apply(ctx context.Context, m *Model, f *Formula, p, q Truth) Truth {
	switch f.Op {
	case Atomic:
		return m.Atoms[f.Atom]
	case EU:
		return e.byColumn(ctx, m, func() column { return newUntil(m.Frame, p, q).solve })
	case EG:
		return e.byColumn(ctx, m, func() column { return newGlobally(m.Frame, p).solve })
	}
	result := make(Truth, m.Frame.Len())
	Parallel(ctx, e.Workers, len(result), func(state int) { result[state] = inState(m, f.Op, state, p, q) })
	return result
}

func inState(m *Model, op Op, state int, p, q Truth) Set {
	switch op {
	case Not:
		return p[state].Complement()
	case And:
		return p[state].Intersection(q[state])
	case Near:
		return m.Space.Near(p[state])
	case Surrounded:
		return m.Space.Surrounded(p[state], q[state])
	case EX:
		some := NewSet(m.Space.Len(), false)
		for _, next := range m.Frame.out.of(int32(state)) {
			some.InPlaceUnion(p[next])
		}
		return some
	}
	return NewSet(m.Space.Len(), true)
}

// A column solves a temporal operator for the 64 points of one word, and returns that word for every state.
type column func(word int) []uint64

// byColumn shares the words out in stripes, so that no two workers write to one cache line.
func (e Explicit) byColumn(ctx context.Context, m *Model, newColumn func() column) Truth {
	const stripe = 64
	result := make(Truth, m.Frame.Len())
	for state := range result {
		result[state] = NewSet(m.Space.Len(), false)
	}
	words := len(result[0].Words())
	Parallel(ctx, e.Workers, (words+stripe-1)/stripe, func(i int) {
		solve := newColumn()
		for word := i * stripe; word < min(words, (i+1)*stripe); word++ {
			for state, points := range solve(word) {
				result[state].Words()[word] = points
			}
		}
	})
	return result
}

// Parallel calls do for 0 to n-1, on up to the given number of goroutines. It stops early if ctx ends.
func Parallel(ctx context.Context, workers, n int, do func(i int)) {
	var next atomic.Int64
	work := func() {
		for i := next.Add(1) - 1; i < int64(n) && ctx.Err() == nil; i = next.Add(1) - 1 {
			do(int(i))
		}
	}
	var others sync.WaitGroup
	for range min(workers, n) - 1 {
		others.Go(work)
	}
	work()
	others.Wait()
}
