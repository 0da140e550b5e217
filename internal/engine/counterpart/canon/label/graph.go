// Package label puts the vertices of a coloured hypergraph in a canonical order: two graphs are isomorphic
// exactly when matching their vertices in that order is an isomorphism.
//
// The method is individualisation and refinement with automorphism pruning, as in McKay's nauty and
// in bliss. Colours are 64-bit hashes, which makes a round of refinement one
// pass over the facts. A collision could give two isomorphic graphs different orders, at worst: the result is
// always a permutation, so it can never make different graphs look alike.
package label

import "math/bits"

// A Graph is a set of coloured vertices and a multiset of facts about them. The zero Graph is empty.
// It keeps its memory from one use to the next.
type Graph struct {
	// Poll, if not nil, is called now and then during a long labelling, and may end it by a panic.
	// The graph is good again after [Graph.Reset].
	Poll func()

	colours []uint64
	facts   []fact
	args    []int32 // of all facts, one after the other

	work int // since the last poll

	refiner
	search
	splitter
	walker
}

// A fact is a coloured tuple of two or more vertices.
type fact struct {
	colour     uint64
	start, end int32 // in Graph.args
}

// Reset empties the graph.
func (g *Graph) Reset() {
	g.colours, g.facts, g.args = g.colours[:0], g.facts[:0], g.args[:0]
}

// Vertex adds a vertex. Vertices are numbered from 0.
func (g *Graph) Vertex(colour uint64) int32 {
	g.colours = append(g.colours, Mix(colour, 0))
	return int32(len(g.colours) - 1)
}

// Mark adds a fact about one vertex.
func (g *Graph) Mark(colour uint64, v int32) { g.colours[v] += Mix(colour, 1) }

// Fact adds a coloured tuple of vertices, which need not be distinct.
func (g *Graph) Fact(colour uint64, vertices ...int32) {
	switch len(vertices) {
	case 0:
	case 1:
		g.Mark(colour, vertices[0])
	default:
		g.args = append(g.args, vertices...)
		g.facts = append(g.facts, fact{colour, int32(len(g.args) - len(vertices)), int32(len(g.args))})
	}
}

// Order returns the vertices in canonical order. It uses up the graph, and its result is valid until the next call.
func (g *Graph) Order() []int32 {
	order := g.label()
	if g.tangled {
		return g.walk(order)
	}
	return order
}

// label returns a canonical order that follows the colours.
func (g *Graph) label() []int32 {
	g.resize(len(g.colours))
	g.start()
	g.marks, g.tangled = append(g.marks[:0], g.colours...), false
	if cell, open := g.refine(g.colours); open {
		g.branch(g.colours, cell)
		return g.best
	}
	return g.order
}

// Colour returns a vertex's colour once [Graph.Order] has refined it. An automorphism keeps it.
func (g *Graph) Colour(v int32) uint64 { return g.colours[v] }

// pollEvery is the work between two polls, in vertices and arguments of facts that have been looked at.
const pollEvery = 1 << 18

// countPass notes one pass over the graph.
func (g *Graph) countPass() {
	g.work += len(g.colours) + len(g.args)
	if g.work >= pollEvery && g.Poll != nil {
		g.work = 0
		g.Poll()
	}
}

// Mix combines a hash with one more word.
func Mix(hash, word uint64) uint64 {
	high, low := bits.Mul64((hash^0x2d358dccaa6c78a5)+word*0x9e3779b97f4a7c15, 0xd6e8feb86659fd93)
	return high ^ low
}

// resized returns s with length n and unspecified contents.
func resized[T any](s []T, n int) []T {
	if n <= cap(s) {
		return s[:n]
	}
	return make([]T, n, 2*n)
}
