package statespace

import (
	"cmp"
	"time"
)

// Each calls visit for the states from lo up to hi, on all workers and in no fixed order. The number of the
// worker counts the calls of newWorker from 0, and visit runs under that worker's guard.
func (g *Graph) Each(lo, hi ID, visit func(worker int, id ID, state []uint32)) error {
	return g.each(int(hi-lo), func(w *worker, i int) {
		w.state = g.State(lo+ID(i), w.state)
		visit(w.number, lo+ID(i), w.state)
	})
}

// Among is [Graph.Each] for states of the caller's choice. Visit gets a state with its index in ids.
func (g *Graph) Among(ids []ID, visit func(worker, i int, state []uint32)) error {
	return g.each(len(ids), func(w *worker, i int) {
		w.state = g.State(ids[i], w.state)
		visit(w.number, i, w.state)
	})
}

// Parallel does jobs 0 to n-1, which cannot fail, on all workers and in no fixed order.
func (g *Graph) Parallel(n int, job func(i int)) {
	g.pool.run(n, func(_ *worker, i int) bool {
		job(i)
		return true
	}, nil)
}

// each does jobs 0 to n-1, each under its worker's guard, and returns the first error in that order.
func (g *Graph) each(n int, job func(w *worker, i int)) error {
	share := g.testing.runLen(n, min(max(n/(4*g.pool.size), 4*chunkLen), 16*chunkLen))
	if n > 1 && g.pool.size > 1 {
		defer g.testing.note(time.Now(), n)
	}
	errs := make([]error, (n+share-1)/share)
	g.pool.run(len(errs), func(w *worker, part int) bool {
		errs[part] = w.guard(func() {
			for i := part * share; i < min((part+1)*share, n); i++ {
				job(w, i)
			}
		})
		return errs[part] == nil
	}, nil)
	return cmp.Or(errs...)
}
