package product

import (
	"sort"

	"github.com/lewis-mc/lewis/internal/engine/logic/ltl/buchi"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl/streett"
)

// A recurrence is the part of a sweep's product in which all claims are recurrent, as a [streett.Graph].
// Its nodes are in the order of their states and then of their claims, so workers can number them and find their edges.
type recurrence struct {
	*sweep
	first []uint32         // by state, its first node; and then the number of nodes
	spans []span           // by node
	parts [][]streett.Edge // for each range of states; an edge's label is its move's marks
	facts [][]streett.Fact // by label
}

type span struct{ part, start, stop uint32 }

const partStates = 1 << 8

// lasso returns the pairings of a path to an accepting cycle and around it, or nil if the sweep has none so far.
func (w *sweep) lasso() ([]pairing, error) {
	var fairness streett.Fairness
	r, acceptor := w.recurrence(), newAcceptance(w.automaton, &fairness)
	for marks := range w.automaton.MarksLen() {
		r.facts = append(r.facts, acceptor.facts(buchi.Move{Marks: marks}))
	}
	fair, err := fairness.Find(w.ctx, r)
	if fair == nil {
		return nil, err
	}
	cycle := fair.Cycle()
	path := w.pathTo(r.pairing(cycle[0].From))
	for _, step := range cycle[:len(cycle)-1] {
		path = append(path, r.pairing(step.To))
	}
	return path, nil
}

func (w *sweep) recurrence() *recurrence {
	states := w.system.Len()
	r := &recurrence{sweep: w, first: make([]uint32, states+1), parts: make([][]streett.Edge, (states+partStates-1)/partStates)}
	for state := range uint32(states) {
		r.first[state+1] = r.first[state] + uint32(w.read.row(state).common(w.recurrent, w.known))
	}
	r.spans = make([]span, r.Len())
	w.Sweeper.Parallel(len(r.parts), func(part int) {
		r.connect(uint32(part), uint32(part*partStates), uint32(min((part+1)*partStates, states)))
	})
	return r
}

// connect finds the edges of the nodes of some states.
func (r *recurrence) connect(part, lo, hi uint32) {
	room, state := 0, lo
	for ; state < hi; state++ {
		if nodes := r.first[state+1] - r.first[state]; nodes > 0 {
			room += int(nodes) * len(r.system.Edges(state))
		}
	}
	edges := make([]streett.Edge, 0, room)
	letter := func(atom int) buchi.Truth { return r.system.Holds(state, atom) }
	for state = lo; state < hi; state++ {
		node := r.first[state]
		if node == r.first[state+1] {
			continue
		}
		steps := r.system.Edges(state)
		for q := range r.read.row(state).all() {
			if !r.recurrent.has(q) {
				continue
			}
			start := len(edges)
			moves, _ := r.automaton.Known(q, letter)
			for _, m := range moves {
				if r.recurrent.has(m.To) {
					edges = r.appendEdges(edges, steps, m)
				}
			}
			r.spans[node] = span{part, uint32(start), uint32(len(edges))}
			node++
		}
	}
	r.parts[part] = edges
}

func (r *recurrence) appendEdges(edges, steps []streett.Edge, m buchi.Move) []streett.Edge {
	for _, step := range steps {
		if read := r.read.row(step.To); read.has(m.To) {
			edges = append(edges, streett.Edge{To: r.first[step.To] + uint32(read.common(r.recurrent, int(m.To))), Label: m.Marks})
		}
	}
	return edges
}

func (r *recurrence) pairing(node uint32) pairing {
	p := pairing{state: uint32(sort.Search(len(r.first), func(state int) bool { return r.first[state] > node }) - 1)}
	read := r.read.row(p.state)
	p.claim = buchi.State(sort.Search(r.known, func(q int) bool { return read.common(r.recurrent, q+1) > int(node-r.first[p.state]) }))
	return p
}

func (r *recurrence) Len() int { return int(r.first[len(r.first)-1]) }

func (r *recurrence) Edges(node uint32) []streett.Edge {
	s := r.spans[node]
	return r.parts[s.part][s.start:s.stop]
}

func (r *recurrence) NodeFacts(_ uint32, into []streett.Fact) []streett.Fact { return into }
func (r *recurrence) EdgeFacts(label uint32) []streett.Fact                  { return r.facts[label] }
