package label

import (
	"cmp"
	"slices"
)

// A walker turns one canonical order into another that changes less when the graph changes a little.
//
// The order of hashes is arbitrary, so it would give a ring a new numbering for each change of a mark. A model
// would then hold every permutation of its objects, and a new map on every transition. A walk along the facts
// numbers a ring the same way from wherever it starts, and keeps the members of a component together.
type walker struct {
	place      []int32 // by vertex, in the given order
	latest     []int32 // by vertex: the last of its incidences, or -1
	incidences []incidence
	seen, used []bool // by vertex and by fact
	pending    []incidence
	walked     []int32
}

// An incidence is a vertex's position in a fact.
type incidence struct {
	fact, position int32
	previous       int32 // the one before it of the same vertex, or -1
}

// walk returns the vertices breadth first. Wherever it has a choice that positions do not settle, it follows order.
func (g *Graph) walk(order []int32) []int32 {
	g.index(order)
	walked := g.walked[:0]
	for _, root := range order {
		if g.seen[root] {
			continue
		}
		next := len(walked)
		g.seen[root], walked = true, append(walked, root)
		for ; next < len(walked); next++ {
			for _, in := range g.unusedFacts(walked[next]) {
				for _, v := range g.argsOf(in.fact) {
					if !g.seen[v] {
						g.seen[v], walked = true, append(walked, v)
					}
				}
			}
		}
	}
	g.walked = walked
	return walked
}

func (g *Graph) index(order []int32) {
	n := len(order)
	g.place, g.latest, g.seen, g.used = resized(g.place, n), resized(g.latest, n), resized(g.seen, n), resized(g.used, len(g.facts))
	clear(g.seen)
	clear(g.used)
	for i, v := range order {
		g.place[v], g.latest[v] = int32(i), -1
	}
	g.incidences = resized(g.incidences, len(g.args))
	for f, fact := range g.facts {
		for i := fact.start; i < fact.end; i++ {
			v := g.args[i]
			g.incidences[i], g.latest[v] = incidence{int32(f), i - fact.start, g.latest[v]}, i
		}
	}
}

// unusedFacts returns the facts about v that the walk has not followed, in the order in which it does.
func (g *Graph) unusedFacts(v int32) []incidence {
	pending := g.pending[:0]
	for i := g.latest[v]; i >= 0; i = g.incidences[i].previous {
		if in := g.incidences[i]; !g.used[in.fact] {
			g.used[in.fact], pending = true, append(pending, in)
		}
	}
	g.pending = pending
	if len(pending) > 1 {
		slices.SortFunc(pending, g.compareIncidences)
	}
	return pending
}

func (g *Graph) compareIncidences(a, b incidence) int {
	if a.position != b.position {
		return cmp.Compare(a.position, b.position)
	}
	x, y := g.argsOf(a.fact), g.argsOf(b.fact)
	for i := range min(len(x), len(y)) {
		if x[i] != y[i] {
			return cmp.Compare(g.place[x[i]], g.place[y[i]])
		}
	}
	return cmp.Compare(len(x), len(y))
}

func (g *Graph) argsOf(fact int32) []int32 { return g.args[g.facts[fact].start:g.facts[fact].end] }
