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
	watched    []int32 // the vertices that were loose in the last round
	active     []fact  // the facts that held a loose vertex in the last round
	table      []int32 // finds a cell by its colour: one of its vertices, plus 1
	components partition
	order      []int32
}

func (r *refiner) resize(n int) {
	r.next, r.loose = resized(r.next, n), resized(r.loose, n)
	r.order, r.watched = resized(r.order, n), resized(r.watched, n)
	r.table = resized(r.table, 4<<bits.Len(uint(n)))
}

// refine splits cells until the vertices of each take part in facts alike. If a choice is then left open, it
// returns the colour of the cell to choose from. Otherwise g.order is canonical for these colours.
//
// Most ties need no choice. Join loose vertices that share a fact. If no component repeats a colour, then
// components that share a colour are isomorphic, and any order of the components will do.
func (g *Graph) refine(colours []uint64) (cell uint64, open bool) {
	g.components = g.components.discrete(len(colours))
	g.watched = g.watched[:len(colours)]
	for v := range g.watched {
		g.watched[v] = int32(v)
	}
	// A vertex that is alone in its cell stays so. Each round therefore looks only at what the last has left loose.
	facts := g.facts
	for cells := g.classify(colours); cells < len(colours); facts = g.active {
		g.countPass()
		if !g.spread(colours, facts) {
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

// classify finds which of the watched vertices are still loose, and returns the number of cells.
func (r *refiner) classify(colours []uint64) (cells int) {
	watched, loose := r.watched, r.loose
	table := r.table[:4<<bits.Len(uint(len(watched)))]
	clear(table)
	mask := uint64(len(table) - 1)
	cells = len(colours)
	for _, v := range watched {
		colour := colours[v]
		slot := colour & mask
		for table[slot] != 0 && colours[table[slot]-1] != colour {
			slot = (slot + 1) & mask
		}
		first := table[slot]
		loose[v] = first != 0
		if first != 0 {
			loose[first-1] = true
			cells--
		} else {
			table[slot] = v + 1
		}
	}
	return cells
}

// spread adds to each loose vertex's colour the facts that it takes part in. It reports whether some fact
// holds two loose vertices; if none does, another round would tell nothing new.
func (g *Graph) spread(colours []uint64, facts []fact) (tangled bool) {
	next, loose, active := g.next, g.loose, g.active[:0]
	clear(next)
	for _, f := range facts {
		args := g.args[f.start:f.end]
		if len(args) == 2 { // the same without loops, for the commonest facts
			if u, v := args[0], args[1]; loose[u] || loose[v] {
				active, tangled = append(active, f), tangled || loose[u] && loose[v] && u != v
				hash := Mix(Mix(f.colour, colours[u]), colours[v])
				next[u] += Mix(hash, 0)
				next[v] += Mix(hash, 1)
			}
			continue
		}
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
		active = append(active, f)
		hash := f.hash(args, colours)
		for i, v := range args {
			next[v] += Mix(hash, uint64(i))
		}
	}
	watched := g.watched[:0]
	for _, v := range g.watched {
		if loose[v] {
			colours[v], watched = Mix(colours[v], next[v]), append(watched, v)
		}
	}
	g.active, g.watched = active, watched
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
	for _, f := range g.active {
		other := int32(-1)
		for _, v := range g.args[f.start:f.end] {
			if g.loose[v] {
				if other >= 0 {
					g.components.join(v, other)
				}
				other = v
			}
		}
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
