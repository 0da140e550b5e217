package streett

import (
	"context"
	"math"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
)

// An Edge leads to a node.
type Edge = statespace.Edge

// A Graph has nodes numbered from 0. The facts of a node hold on each of its edges.
type Graph interface {
	Len() int
	Edges(node uint32) []Edge // a search may reorder them
	NodeFacts(node uint32, into []Fact) []Fact
	EdgeFacts(label uint32) []Fact
}

// A Component is a strongly connected set of edges that meets every fairness condition.
type Component struct {
	nodes []uint32
	*search
}

// A search splits a graph into strongly connected components. Where a component requests a pair and never
// responds, no fair cycle uses the edges that request it: they are cut, and what remains is split again
// (Emerson and Lei, "Modalities for model checking", 1987).
type search struct {
	tally
	live   []uint32   // for each node, how many of its edges, from the first on, have not been cut
	number []uint32   // 0 before a node's visit, then its height on the stack, then finished
	todo   [][]uint32 // sets of nodes that have lost edges

	stack, roots []uint32
	path         []frame
}

const finished = math.MaxUint32

type frame struct {
	node, edge uint32
}

// Find returns a fair component of g, or nil if g has no fair cycle.
func (f *Fairness) Find(ctx context.Context, g Graph) (*Component, error) {
	s := &search{tally: tally{graph: g, fairs: f}, live: make([]uint32, g.Len()), number: make([]uint32, g.Len())}
	var nodes []uint32
	for node := range uint32(g.Len()) {
		s.live[node] = uint32(len(g.Edges(node)))
		if s.live[node] > 0 {
			nodes = append(nodes, node)
		} else {
			s.number[node] = finished
		}
	}
	if len(nodes) == 0 {
		return nil, nil
	}
	s.blank, s.about = f.instantiate(ctx)
	for s.todo = [][]uint32{nodes}; len(s.todo) > 0; {
		if err := limit.Of(ctx); err != nil {
			return nil, err
		}
		nodes, s.todo = s.todo[0], s.todo[1:]
		for _, node := range nodes {
			s.number[node] = 0
		}
		for _, node := range nodes {
			if s.number[node] == 0 {
				if fair := s.split(node); fair != nil {
					return &Component{fair, s}, nil
				}
			}
		}
	}
	return nil, nil
}

func (s *search) edges(node uint32) []Edge { return s.graph.Edges(node)[:s.live[node]] }

// split examines the components that start reaches, by Gabow's path-based algorithm, and returns the first fair one.
func (s *search) split(start uint32) []uint32 {
	s.enter(start)
descend:
	for len(s.path) > 0 {
		top := &s.path[len(s.path)-1]
		for _, e := range s.edges(top.node)[top.edge:] {
			top.edge++
			number := s.number[e.To]
			if number == 0 {
				s.enter(e.To)
				continue descend
			}
			for s.roots[len(s.roots)-1] > number {
				s.roots = s.roots[:len(s.roots)-1]
			}
		}
		number := s.number[top.node]
		s.path = s.path[:len(s.path)-1]
		if s.roots[len(s.roots)-1] == number {
			component := s.stack[number-1:]
			s.roots, s.stack = s.roots[:len(s.roots)-1], s.stack[:number-1]
			if s.examine(component) {
				return component
			}
			for _, node := range component {
				s.number[node] = finished
			}
		}
	}
	return nil
}

func (s *search) enter(node uint32) {
	s.stack = append(s.stack, node)
	s.number[node] = uint32(len(s.stack))
	s.roots = append(s.roots, s.number[node])
	s.path = append(s.path, frame{node: node})
}

// examine reports whether a component is fair. If a part of it may still be, it puts that part on the list.
func (s *search) examine(component []uint32) bool {
	slices.Sort(component) // the order in which they lie in memory, more or less
	for _, node := range component {
		s.cut(node, func(e Edge) bool { return s.number[e.To] == finished })
	}
	if s.live[component[0]] == 0 {
		return false
	}
	s.count(func(yield func(uint32, []Edge) bool) {
		for _, node := range component {
			if !yield(node, s.edges(node)) {
				return
			}
		}
	})
	if len(s.unmet) == 0 {
		return true
	}
	if !slices.ContainsFunc(s.unmet, func(p *pair) bool { return !p.Strong }) {
		requests := s.probe((*pair).requests)
		for _, node := range component {
			requests.sift(node, func(passes func(Edge) bool) { s.cut(node, passes) })
		}
		s.todo = append(s.todo, slices.Clone(component))
	}
	return false
}

// cut moves some of a node's edges behind the live ones.
func (s *search) cut(node uint32, unwanted func(Edge) bool) {
	edges, kept := s.edges(node), uint32(0)
	for i, e := range edges {
		if !unwanted(e) {
			edges[kept], edges[i] = e, edges[kept]
			kept++
		}
	}
	s.live[node] = kept
}
