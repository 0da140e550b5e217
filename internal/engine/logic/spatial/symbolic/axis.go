package symbolic

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/dalzilio/rudd"

	"github.com/lewis-mc/lewis/internal/engine/logic/spatial"
)

// An axis encodes one of the two graphs of a model: its frame or its space.
type axis struct {
	graph   spatial.Space
	code    func(member int32) uint64
	members []int32  // in order of their codes
	codes   []uint64 // of those members

	now, next []int // the variables of a member and of its successor, interleaved, the highest bit first

	diagrams       *manager
	edges          rudd.Node
	nowSet         rudd.Node
	nextSet        rudd.Node
	prime, unprime rudd.Replacer
}

// newAxis numbers the members of a graph, with variables from first on. The code of a pixel interleaves the bits
// of its coordinates, so that the edges of a grid need only a few nodes for each bit.
func newAxis(graph spatial.Space, first int) *axis {
	a := &axis{graph: graph, code: func(member int32) uint64 { return uint64(member) }}
	if grid, ok := graph.(*spatial.Grid); ok {
		shared := bits.Len(uint(min(grid.Width, grid.Height) - 1)) // only one coordinate has more bits than this
		a.code = func(pixel int32) uint64 {
			x, y := uint64(int(pixel)%grid.Width), uint64(int(pixel)/grid.Width)
			low := uint64(1)<<shared - 1
			return (x|y)&^low<<shared | interleave(y&low, x&low)
		}
	}
	for member := range int32(graph.Len()) {
		a.members = append(a.members, member)
	}
	slices.SortFunc(a.members, func(x, y int32) int { return cmp.Compare(a.code(x), a.code(y)) })
	for _, member := range a.members {
		a.codes = append(a.codes, a.code(member))
	}
	for bit := range max(1, bits.Len64(a.codes[len(a.codes)-1])) {
		a.now, a.next = append(a.now, first+2*bit), append(a.next, first+2*bit+1)
	}
	return a
}

// interleave alternates the bits of two 32-bit numbers, those of a first.
func interleave(a, b uint64) uint64 {
	spread := func(n uint64) uint64 {
		n = (n | n<<16) & 0x0000ffff0000ffff
		n = (n | n<<8) & 0x00ff00ff00ff00ff
		n = (n | n<<4) & 0x0f0f0f0f0f0f0f0f
		n = (n | n<<2) & 0x3333333333333333
		return (n | n<<1) & 0x5555555555555555
	}
	return spread(a)<<1 | spread(b)
}

// encode builds the diagram of the edges.
func (a *axis) encode(diagrams *manager) (err error) {
	var pairs []uint64
	var buffer [8]int32
	for i, member := range a.members {
		for _, next := range a.graph.Successors(member, &buffer) {
			pairs = append(pairs, interleave(a.codes[i], a.code(next)))
		}
	}
	slices.Sort(pairs)
	a.diagrams = diagrams
	a.edges = diagrams.fromCodes(slices.Sorted(slices.Values(slices.Concat(a.now, a.next))), slices.Compact(pairs), nil)
	a.nowSet, a.nextSet = diagrams.cube(a.now), diagrams.cube(a.next)
	a.prime, err = diagrams.bdd.NewReplacer(a.now, a.next)
	if err != nil {
		return err
	}
	a.unprime, err = diagrams.bdd.NewReplacer(a.next, a.now)
	return err
}

// pre returns the predecessors of p along this axis.
func (a *axis) pre(p rudd.Node) rudd.Node {
	return a.diagrams.product(a.nextSet, a.edges, a.diagrams.rename(p, a.prime))
}

// post returns the successors of p along this axis.
func (a *axis) post(p rudd.Node) rudd.Node {
	return a.diagrams.rename(a.diagrams.product(a.nowSet, a.edges, p), a.unprime)
}
