// Package spatial checks the spatial logic of closure spaces (SLCS), and its extension by CTL (STLCS), on one
// fixed space whose labels change over time.
//
// A [Model] is a [Space] of points, a [Frame] of states and the truth of each atom. A [Formula] denotes a [Truth]:
// a set of points for each state. [Explicit] computes it on bit sets, in time linear in the model. The packages
// symbolic and refine are other engines with the same answers, and experiment reads models and formulas from files.
//
// See G. Grilletti, Spatio-Temporal Model Checking: Explicit and Abstraction-Based Methods, MSc thesis, Pisa, 2016.
package spatial

import (
	"context"

	"github.com/bits-and-blooms/bitset"
)

// A Set is a set of points. Its length is the number of points in its space. Sets are shared once they are built.
type Set = *bitset.BitSet

// NewSet returns the empty set or the full one, in a space of the given size.
func NewSet(points int, full bool) Set {
	s := bitset.New(uint(points))
	if full {
		s.SetAll()
	}
	return s
}

// A Truth holds, for each state, the points at which a formula is true.
type Truth []Set

// A Space is a finite closure space: a directed graph on the points 0 to Len()-1.
type Space interface {
	Len() int
	// Successors returns the targets of the point's edges. It may use the buffer, and the result is read-only.
	Successors(point int32, buffer *[8]int32) []int32
	// Near returns the closure of p: its points and their successors.
	Near(p Set) Set
	// Surrounded returns the points of p from which every path out of p meets q, at the latest on leaving.
	Surrounded(p, q Set) Set
}

// A Frame is a Kripke frame in which every state has a successor.
type Frame struct {
	*Graph
	Deadlock []bool // the states that had no successor, and were given a loop
}

// NewFrame returns the frame of a graph of states.
func NewFrame(g *Graph) Frame {
	var edges []Edge
	deadlock := make([]bool, g.Len())
	for state := range int32(g.Len()) {
		for _, next := range g.out.of(state) {
			edges = append(edges, Edge{state, next})
		}
		if len(g.out.of(state)) == 0 {
			deadlock[state] = true
			edges = append(edges, Edge{state, state})
		}
	}
	return Frame{NewGraph(g.Len(), edges), deadlock}
}

// A Model is a space whose labels change along a frame. It has at least one point and one state.
type Model struct {
	Space Space
	Frame Frame
	Atoms map[Atom]Truth // at least those of the formulas to check
}

// An Engine returns the truth of each formula in a model. It fails only on a limit.
type Engine interface {
	Check(ctx context.Context, m *Model, formulas []*Formula) ([]Truth, error)
}
