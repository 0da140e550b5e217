package statespace

// A state may have endless successors, so a worker takes only a portion of them and then pauses. The graph gets that
// portion, and the client may find in it what it wants. If it goes on, the state is expanded again from its start with
// twice the portion. Portions never shrink, so in a finite graph all the pauses together waste little.
//
// A rewrite condition may also search for ever without giving a successor, so its tries are rationed in the same way.
// But their number depends on what the worker has cached. So such a stall changes neither the batches nor the graph at
// their ends, and only a client that asks for it gets to see the graph then.

import (
	"errors"

	"github.com/lewis-mc/lewis/internal/base/limit"
)

// The pauses. They travel like limits, but never leave the package.
const (
	errWide    limit.Reached = "a state has many successors"
	errStalled limit.Reached = "a condition has tried many states"
)

// MostSuccessorWords bounds the successors that a client holds at once, if it cannot take them in portions.
const MostSuccessorWords = 1 << 25

// ErrEndless ends such a client's work there.
const ErrEndless limit.Reached = "a state has more successors than this store can take"

// A portion is how much a worker may do for one state.
type portion struct{ successors, tries int }

var firstPortion = portion{successors: 1 << 10, tries: 1 << 6}

// enlarge doubles what has run out, and reports whether err was a pause.
func (p *portion) enlarge(err error) bool {
	switch {
	case errors.Is(err, errWide):
		p.successors *= 2
	case errors.Is(err, errStalled):
		p.tries *= 2
	default:
		return false
	}
	return true
}

// ration has the worker's machine pause once w.tries is spent, until the function that it returns is called.
func (w *worker) ration() (release func()) {
	if !w.searches {
		return func() {}
	}
	w.Machine.OnTry = func() {
		w.tries--
		if w.tries < 0 {
			w.Machine.Fail(errStalled)
		}
	}
	return func() { w.Machine.OnTry = nil }
}

// prints reports whether the worker's steps write text, so that none may be taken twice.
func (w *worker) prints() bool { return w.Machine != nil && w.Machine.IsObserved() }

// MostSuccessors bounds the successors that the graph has taken from any state. A client that expands a state
// again stops there, since it may have no end of them.
func (g *Graph) MostSuccessors() int { return g.widest }
