package ltl

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl/buchi"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl/product"
)

// sweeper returns the system as a [product.Sweeper], or nil if the property looks at steps or has fairness.
func (y *system) sweeper() product.Sweeper {
	if y.conditions > 0 || slices.ContainsFunc(y.atoms, func(a *atom) bool { return a.class != propositionAtom }) {
		return nil
	}
	return y
}

func (y *system) Read(states []statespace.ID, read func(i int, letter buchi.Letter)) error {
	y.truths.fit(y.Len())
	return y.graph.Among(states, func(worker, i int, state []uint32) {
		w := y.workers[worker]
		w.look(states[i], state)
		read(i, w.letter)
	})
}

func (y *system) Scout(states []statespace.ID, pruned bool, see func(statespace.ID, []statespace.Edge)) error {
	return y.graph.Scout(y.ctx, states, pruned, see)
}

func (y *system) Parallel(n int, job func(i int)) { y.graph.Parallel(n, job) }

// expandAwake emits the successors that a breadth-first search may not have met. It tells no events.
func (w *worker) expandAwake(state []uint32, note statespace.Note, emit func([]uint32, statespace.Note)) {
	if pruner, ok := w.stepper.(statespace.Pruner); ok {
		pruner.ExpandAwake(state, note, emit)
	} else {
		w.stepper.Expand(state, func(next []uint32, _ uint32) { emit(next, statespace.Note{}) })
	}
}
