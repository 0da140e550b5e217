package label

import "math"

// A search walks the tree of choices. A node is a refined colouring, and its children each single out one vertex
// of its open cell. The canonical leaf is the one whose path has the least sequence of invariants.
//
// A second leaf with those invariants reveals an automorphism. It takes the branch where the two paths part to
// one already seen, so the search leaves that branch at once; and of the children that the known automorphisms
// exchange, it visits only one.
type search struct {
	path   []int32 // the vertices singled out so far
	levels []level // scratch space for each depth

	trace    []uint64 // the least invariants so far, one for each depth
	best     []int32  // the order at the leaf with those invariants; empty until it is reached
	bestPath []int32

	automorphisms []int32 // one permutation after the other
	// uneven is set once two children have had different invariants. From then on a node looks at all its
	// children before it descends, lest it search the worse ones in full, level after level.
	uneven bool
}

type level struct {
	child  []uint64
	orbits partition
}

func (s *search) start() {
	s.path, s.trace, s.best, s.automorphisms = s.path[:0], s.trace[:0], s.best[:0], s.automorphisms[:0]
	s.uneven = false
}

// branch visits the children of a node. It returns the depth at which the search goes on.
func (g *Graph) branch(colours []uint64, cell uint64) int {
	depth, n := len(g.path), len(colours)
	if depth == len(g.levels) {
		g.levels = append(g.levels, level{})
	}
	child, orbits := resized(g.levels[depth].child, n), g.levels[depth].orbits.discrete(n)
	g.levels[depth] = level{child, orbits}
	if g.splits(colours) { // then the node has one child, which is a leaf
		copy(child, colours)
		g.labelComponents(child)
		if !g.admit(g.invariant(child)) {
			return depth
		}
		return g.leaf()
	}

	merged, surveyed := 0, false
	for v := range int32(n) {
		if colours[v] != cell {
			continue
		}
		merged = g.mergeOrbits(orbits, merged)
		if orbits.find(v) != v {
			continue
		}
		if g.uneven && !surveyed {
			g.survey(child, colours, v, orbits)
			surveyed = true
		}
		if resume := g.visit(child, colours, v); resume < depth {
			return resume
		}
	}
	return depth
}

// mergeOrbits joins what the automorphisms from the given offset on exchange, if they fix the path.
// It returns the offset after them.
func (s *search) mergeOrbits(orbits partition, offset int) int {
next:
	for ; offset < len(s.automorphisms); offset += len(orbits) {
		image := s.automorphisms[offset:][:len(orbits)]
		for _, v := range s.path {
			if image[v] != v {
				continue next
			}
		}
		for v, w := range image {
			if int32(v) != w {
				orbits.join(int32(v), w)
			}
		}
	}
	return offset
}

// survey lowers the trace to the least invariant among the children from the given one on.
func (g *Graph) survey(child, colours []uint64, first int32, orbits partition) {
	least := uint64(math.MaxUint64)
	for v := first; int(v) < len(colours); v++ {
		if colours[v] == colours[first] && orbits.find(v) == v {
			g.singleOut(child, colours, v)
			least = min(least, g.invariant(child))
		}
	}
	g.admit(least)
}

func (g *Graph) singleOut(child, colours []uint64, v int32) (cell uint64, open bool) {
	copy(child, colours)
	child[v] = Mix(child[v], uint64(len(g.path)))
	return g.refine(child)
}

// visit searches the child that singles out v, and returns the depth at which the search goes on.
func (g *Graph) visit(child, colours []uint64, v int32) int {
	depth := len(g.path)
	cell, open := g.singleOut(child, colours, v)
	if !g.admit(g.invariant(child)) {
		return depth
	}
	g.path = append(g.path, v)
	var resume int
	if open {
		resume = g.branch(child, cell)
	} else {
		resume = g.leaf()
	}
	g.path = g.path[:depth]
	return resume
}

// invariant hashes a colouring with the facts. At a leaf it determines the graph.
func (g *Graph) invariant(colours []uint64) (sum uint64) {
	for _, colour := range colours {
		sum += Mix(colour, 0)
	}
	for _, f := range g.facts {
		sum += f.hash(g.args[f.start:f.end], colours)
	}
	return sum
}

// admit reports whether a child with this invariant may lead to the canonical leaf, and records it if it is the least.
func (s *search) admit(invariant uint64) bool {
	depth := len(s.path)
	if depth < len(s.trace) {
		s.uneven = s.uneven || invariant != s.trace[depth]
		if invariant >= s.trace[depth] {
			return invariant == s.trace[depth]
		}
	}
	s.trace, s.best = append(s.trace[:depth], invariant), s.best[:0]
	return true
}

func (g *Graph) leaf() int {
	if len(g.best) == 0 {
		g.best, g.bestPath = append(g.best, g.order...), append(g.bestPath[:0], g.path...)
		return len(g.path)
	}
	offset := len(g.automorphisms)
	g.automorphisms = append(g.automorphisms, g.order...)
	for i, v := range g.best {
		g.automorphisms[offset+int(v)] = g.order[i]
	}
	shared := 0
	for shared < min(len(g.path), len(g.bestPath)) && g.path[shared] == g.bestPath[shared] {
		shared++
	}
	return shared
}
