package label

import (
	"math/bits"
	"slices"
)

// A refiner holds the scratch space of refinement. A cell is the set of vertices of one colour, and a vertex
// is loose if its cell has others.
type refiner struct {
	marks      []uint64 // the colours before refinement
	tangled    bool     // some fact has held two loose vertices
	next       []uint64
	loose      []bool
	table      []int32 // finds a cell by its colour: one of its vertices, plus 1
	components partition
	order      []int32
}

func (r *refiner) resize(n int) {
	r.next, r.loose = resized(r.next, n), resized(r.loose, n)
	r.order = resized(r.order, n)
	r.table = resized(r.table, 4<<bits.Len(uint(n)))
}

// refine splits cells until the vertices of each take part in facts alike. If a choice is then left open, it
// returns the colour of the cell to choose from. Otherwise g.order is canonical for these colours.
//
// Most ties need no choice. Join loose vertices that share a fact. If no component repeats a colour, then
// components that share a colour are isomorphic, and any order of the components will do.
func (g *Graph) refine(colours []uint64) (cell uint64, open bool) {
	g.components = g.components.discrete(len(colours))
	for cells := g.classify(colours); cells < len(colours); {
		g.countPass()
		if !g.spread(colours) {
			break
		}
		g.tangled = true
		before := cells
		cells = g.classify(colours)
		if cells <= before {
			g.connect()
			g.arrange(colours)
			return g.openCell(colours)
		}
	}
	g.arrange(colours)
	return 0, false
}

// classify finds the loose vertices, and returns the number of cells.
func (r *refiner) classify(colours []uint64) (cells int) {
	clear(r.table)
	mask := uint64(len(r.table) - 1)
	for v, colour := range colours {
		slot := colour & mask
		for r.table[slot] != 0 && colours[r.table[slot]-1] != colour {
			slot = (slot + 1) & mask
		}
		first := r.table[slot]
		r.loose[v] = first != 0
		if first != 0 {
			r.loose[first-1] = true
		} else {
			r.table[slot] = int32(v + 1)
			cells++
		}
	}
	return cells
}

// spread adds to each loose vertex's colour the facts that it takes part in. It reports whether some fact
// holds two loose vertices; if none does, another round would tell nothing new.
func (g *Graph) spread(colours []uint64) (tangled bool) {
	next, loose := g.next, g.loose
	clear(next)
	start := 0
	for _, f := range g.facts {
		args := g.args[start:f.end]
		start = f.end
		other := int32(-1)
		for _, v := range args {
			if loose[v] {
				tangled = tangled || other >= 0 && other != v
				other = v
			}
		}
		if other < 0 {
			continue
		}
		hash := f.hash(args, colours)
		for i, v := range args {
			next[v] += Mix(hash, uint64(i))
		}
	}
	for v, sum := range next {
		if loose[v] {
			colours[v] = Mix(colours[v], sum)
		}
	}
	return tangled
}

func (f fact) hash(args []int32, colours []uint64) uint64 {
	hash := f.colour
	for _, v := range args {
		hash = Mix(hash, colours[v])
	}
	return hash
}

// connect joins the loose vertices of each fact in g.components.
func (g *Graph) connect() {
	start := 0
	for _, f := range g.facts {
		other := int32(-1)
		for _, v := range g.args[start:f.end] {
			if g.loose[v] {
				if other >= 0 {
					g.components.join(v, other)
				}
				other = v
			}
		}
		start = f.end
	}
}

// arrange sorts the vertices by colour, and then by component. Their marks come before both, so that a vertex keeps
// its place among the others when something changes elsewhere.
func (r *refiner) arrange(colours []uint64) {
	// One word holds the first bits of the mark and of the colour, then the component and the vertex.
	keys, width := r.next, bits.Len(uint(len(colours)))
	for v, colour := range colours {
		key := r.marks[v]>>markShift<<markShift | colour>>(64-markShift)
		keys[v] = key>>(2*width)<<(2*width) | uint64(r.components.find(int32(v)))<<width | uint64(v)
	}
	if len(keys) <= fewVertices {
		for v, key := range keys {
			var place uint64
			for _, other := range keys {
				_, less := bits.Sub64(other, key, 0)
				place += less
			}
			r.order[place] = int32(v)
		}
	} else {
		slices.Sort(keys)
		for i, key := range keys {
			r.order[i] = int32(key & (1<<width - 1))
		}
	}
	// Colours whose first bits agree are rare, and sorted here.
	for i, v := range r.order {
		for ; i > 0 && colours[r.order[i-1]] > colours[v] && r.marks[r.order[i-1]]>>markShift == r.marks[v]>>markShift; i-- {
			r.order[i] = r.order[i-1]
		}
		r.order[i] = v
	}
}

const (
	markShift   = 48 // the bits of a mark that arrange ignores
	fewVertices = 32 // up to here, counting without branches beats sorting
)

// openCell returns the largest cell that has two vertices in one component, and of those the first.
func (r *refiner) openCell(colours []uint64) (cell uint64, open bool) {
	largest := 0
	for start, end := 0, 0; start < len(r.order); start = end {
		colour, repeats := colours[r.order[start]], false
		for end++; end < len(r.order) && colours[r.order[end]] == colour; end++ {
			repeats = repeats || r.components.find(r.order[end]) == r.components.find(r.order[end-1])
		}
		if repeats && end-start > largest {
			cell, largest = colour, end-start
		}
	}
	return cell, largest > 0
}

// A partition is a union-find forest. The root of a class is its least vertex.
type partition []int32

func (p partition) discrete(n int) partition {
	p = resized(p, n)
	for v := range p {
		p[v] = int32(v)
	}
	return p
}

func (p partition) find(v int32) int32 {
	for p[v] != v {
		p[v] = p[p[v]]
		v = p[v]
	}
	return v
}

func (p partition) join(a, b int32) {
	a, b = p.find(a), p.find(b)
	p[max(a, b)] = min(a, b)
}
