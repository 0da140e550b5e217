package order

import (
	"encoding/binary"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/explore/petri"
)

// A search builds the reduced graph of a net, breadth first.
//
// Under a symmetry it keeps the first state that it meets of each class, and uses the canonical one only to recognise
// the class. A canonical state may have atoms that no run produces, and that the net therefore lacks.
type search struct {
	*chooser
	canonizer counterpart.Canonizer // or nil
	poll      func()

	nodes   []node
	edges   []edge
	byState map[string]int32
	byClass map[string]int32 // by the canonical state

	expanded int     // the nodes before it have their stubborn sets
	settled  int     // the nodes before it meet the proviso
	pending  []int32 // the nodes that the proviso has yet to widen
	complete bool
	obstacle *Refusal // that it has met
	offered  int      // the enabled steps of the expanded nodes

	here, next []place
	atoms      []petri.Atom
	key        []byte
}

type node struct {
	state       string
	first, last int32 // its edges
	isExpanded  bool
	isWide      bool // it puts off no step that matters; see proviso.go
}

type edge struct{ step, to int32 }

func newSearch(n *net, linear bool, canonizer counterpart.Canonizer, poll func()) *search {
	s := &search{chooser: newChooser(n, linear), canonizer: canonizer, poll: poll, byState: map[string]int32{}, byClass: map[string]int32{}}
	s.nodeOf(n.initial)
	return s
}

func (s *search) edgesOf(id int32) []edge { return s.edges[s.nodes[id].first:s.nodes[id].last] }

// grow searches until there are more than so many nodes, it has done so much more work, or it meets an obstacle.
func (s *search) grow(nodes, work int) {
	for start := s.work; !s.complete && s.obstacle == nil && len(s.nodes) <= nodes && s.work-start < work; {
		s.poll()
		switch {
		case len(s.pending) > 0:
			s.widen(s.pending[0])
			s.pending = s.pending[1:]
		case s.expanded < len(s.nodes):
			s.expand(int32(s.expanded))
			s.expanded++
		default:
			s.pending, s.settled = s.neglecting(), len(s.nodes)
			for _, id := range s.pending {
				s.nodes[id].isExpanded = false
			}
			s.complete = len(s.pending) == 0
		}
	}
}

func (s *search) enter(id int32) {
	s.here = unpack(s.nodes[id].state, s.here[:0])
	s.load(s.here)
}

func (s *search) expand(id int32) {
	s.enter(id)
	for _, t := range s.enabled {
		if s.steps[t].obstacle != nil {
			s.obstacle = s.steps[t].obstacle
			return
		}
	}
	s.offered += len(s.enabled)
	chosen := s.choose()
	s.follow(id, chosen)
	s.nodes[id].isWide = len(chosen) == len(s.enabled)
}

// widen adds to a node's steps those that it must not put off.
func (s *search) widen(id int32) {
	s.enter(id)
	steps := slices.Clone(s.urgent())
	for _, e := range s.edgesOf(id) {
		steps = append(steps, e.step)
	}
	slices.Sort(steps)
	s.follow(id, slices.Compact(steps))
	s.nodes[id].isWide = true
}

func (s *search) follow(id int32, steps []int32) {
	first := len(s.edges)
	for _, t := range steps {
		s.next = s.steps[t].fire(s.here, s.next[:0])
		s.edges = append(s.edges, edge{t, s.nodeOf(s.next)})
	}
	n := &s.nodes[id]
	n.first, n.last, n.isExpanded = int32(first), int32(len(s.edges)), true
}

// nodeOf returns the node that stands for a state, which it adds if need be.
func (s *search) nodeOf(state []place) int32 {
	s.key = pack(state, s.key[:0])
	if id, ok := s.byState[string(s.key)]; ok {
		return id
	}
	id, packed := int32(len(s.nodes)), string(s.key)
	if s.canonizer != nil {
		s.atoms = s.appendAtoms(s.atoms[:0], state)
		canonical, _ := s.canonizer.Canonize(s.atoms)
		s.key = packAtoms(canonical, s.key[:0])
		if known, ok := s.byClass[string(s.key)]; ok {
			return known
		}
		s.byClass[string(s.key)] = id
	}
	s.byState[packed], s.nodes = id, append(s.nodes, node{state: packed})
	return id
}

func (n *net) appendAtoms(atoms []petri.Atom, state []place) []petri.Atom {
	for _, p := range state {
		atoms = append(atoms, n.atoms[p])
	}
	return atoms
}

// pack appends the gaps between a state's places. A byte of 255 says that the gap goes on.
func pack(state []place, into []byte) []byte {
	var last place
	for _, p := range state {
		for ; p-last >= 255; last += 255 {
			into = append(into, 255)
		}
		into, last = append(into, byte(p-last)), p
	}
	return into
}

func unpack(packed string, into []place) []place {
	var p place
	for _, gap := range []byte(packed) {
		p += place(gap)
		if gap < 255 {
			into = append(into, p)
		}
	}
	return into
}

func packAtoms(state []petri.Atom, into []byte) []byte {
	for _, a := range state {
		into = binary.AppendUvarint(into, uint64(a))
	}
	return into
}
