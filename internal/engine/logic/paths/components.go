package paths

import (
	"math"
	"slices"
)

// A search splits the product into strongly connected components. A run may take all the edges of one again and again.
// If that does not meet some condition of the form "if this recurs, so must that", no accepted run takes the edges that ask
// for it. They are cut, and what remains is split again (Emerson and Lei, "Modalities for model checking", 1987).
type search struct {
	*Product
	live    []int32 // by node: how many of its edges, from the first on, have not been cut
	number  []int32 // 0 before a node's visit, then its height on the stack, then finished
	threads *threads

	stack, roots []int32
	path         []visit
	work         int

	seen  []int // by marks: the last tally that has met them
	tally int
}

const finished = math.MaxInt32

type visit struct {
	node, edge int32
}

func newSearch(p *Product) *search {
	p.machine.Reserve(16 * len(p.nodes))
	s := &search{Product: p, live: make([]int32, len(p.nodes)), number: make([]int32, len(p.nodes))}
	s.seen = make([]int, p.Automaton.future.MarksLen())
	for n := range p.nodes {
		s.live[n] = p.nodes[n].edges
	}
	if p.Fairness != nil && p.Fairness.Len() > 0 {
		s.threads = newThreads(s)
	}
	return s
}

func (s *search) liveEdges(n int32) []edge { return s.edgesOf(n)[:s.live[n]] }

// classify gives each node its status. A component is found after all those that it leads to.
func (s *search) classify() {
	var parts [][]int32
	var order []int32 // the nodes, component by component; the last of each is complemented
	for n := range int32(len(s.nodes)) {
		s.split(n, func(component []int32) {
			order = append(order, component...)
			order[len(order)-1] ^= -1
			parts = s.examine(component, parts)
		})
	}
	for len(parts) > 0 {
		part := parts[len(parts)-1]
		parts = parts[:len(parts)-1]
		for _, n := range part {
			s.number[n] = 0
		}
		for _, n := range part {
			s.split(n, func(component []int32) { parts = s.examine(component, parts) })
		}
	}
	for first, i := 0, 0; i < len(order); i++ {
		if order[i] < 0 {
			order[i] ^= -1
			s.spread(order[first : i+1])
			first = i + 1
		}
	}
}

// spread marks a component of the whole product if it holds or leads to an accepted run.
func (s *search) spread(component []int32) {
	accepts := func(n int32) bool { return s.nodes[n].status != rejected }
	leads := func(n int32) bool {
		return accepts(n) || slices.ContainsFunc(s.edgesOf(n), func(e edge) bool { return accepts(e.to) })
	}
	if slices.ContainsFunc(component, leads) {
		for _, n := range component {
			s.nodes[n].status = max(s.nodes[n].status, leading)
		}
	}
}

// split yields the components that start is the first to reach, by Gabow's path-based algorithm.
func (s *search) split(start int32, yield func(component []int32)) {
	if s.number[start] == 0 {
		s.enter(start)
	}
descend:
	for len(s.path) > 0 {
		top := &s.path[len(s.path)-1]
		for _, e := range s.liveEdges(top.node)[top.edge:] {
			top.edge++
			number := s.number[e.to]
			if number == 0 {
				s.enter(e.to)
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
			slices.Sort(component) // the order in which they lie in memory
			yield(component)
			for _, n := range component {
				s.number[n] = finished
			}
		}
	}
}

func (s *search) enter(n int32) {
	s.work++
	s.tick(s.work)
	s.stack = append(s.stack, n)
	s.number[n] = int32(len(s.stack))
	s.roots = append(s.roots, s.number[n])
	s.path = append(s.path, visit{node: n})
}

// examine marks a component if it is fair. If only a part of it may be, it adds that to the parts.
func (s *search) examine(component []int32, parts [][]int32) [][]int32 {
	var demands demands
	s.tally++
	for _, n := range component {
		s.cut(n, func(e edge) bool { return s.number[e.to] == finished })
		for _, e := range s.liveEdges(n) {
			if s.seen[e.marks] != s.tally {
				s.seen[e.marks] = s.tally
				demands.add(s.Automaton.marks(e.marks))
			}
		}
	}
	if !demands.begun || len(demands.owed) > 0 {
		return parts
	}
	shrunk := false
	for _, n := range component {
		// What else the frontier enables is not known, so a cycle through it may be unfair.
		if s.Fairness != nil && s.Model.IsFrontier(int(s.nodes[n].World)) {
			s.live[n], shrunk = 0, true
		}
	}
	if unmet := demands.unmet(); len(unmet) > 0 {
		isUnmet := func(pair uint32) bool { return slices.Contains(unmet, pair) }
		for _, n := range component {
			s.cut(n, func(e edge) bool { return slices.ContainsFunc(s.Automaton.marks(e.marks).Requests, isUnmet) })
		}
		shrunk = true
	}
	if !shrunk && s.threads != nil {
		var hopeless bool
		shrunk, hopeless = s.threads.examine(component)
		if hopeless {
			return parts
		}
	}
	if shrunk {
		return append(parts, slices.Clone(component))
	}
	for _, n := range component {
		s.nodes[n].status = recurring
	}
	return parts
}

// cut moves some of a node's edges behind the live ones.
func (s *search) cut(n int32, unwanted func(edge) bool) {
	edges, kept := s.liveEdges(n), int32(0)
	for i, e := range edges {
		if !unwanted(e) {
			edges[kept], edges[i] = e, edges[kept]
			kept++
		}
	}
	s.live[n] = kept
}
