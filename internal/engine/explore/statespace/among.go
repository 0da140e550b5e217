package statespace

import "cmp"

// Among is [Graph.Each] for states of the caller's choice. Visit gets a state with its index in ids.
func (g *Graph) Among(ids []ID, visit func(worker, i int, state []uint32)) error {
	return g.each(len(ids), func(w *worker, i int) {
		w.state = g.State(ids[i], w.state)
		visit(w.number, i, w.state)
	})
}

// each does jobs 0 to n-1, each under its worker's guard, and returns the first error in that order.
func (g *Graph) each(n int, job func(w *worker, i int)) error {
	const share = 4 * chunkLen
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
