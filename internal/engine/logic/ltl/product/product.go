package product

import (
	"context"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/logic/ltl/buchi"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl/streett"
)

// A product is the part of a system's product with an automaton that has been found so far.
// As a [streett.Graph] it has only the edges that may lie on an accepting cycle.
type product struct {
	ctx       context.Context
	system    System
	automaton *buchi.Automaton
	acceptor  acceptance

	nodes    []node
	index    [][]*page // by the automaton's state, then by the system's
	pioneers []uint32  // nodes that were the first with their state of the automaton
	settled  int       // the first node where the automaton accepts whatever follows, or -1

	labels  []label
	labelOf [][]uint32 // by the move's marks, then by event: 1 + an index into labels

	blocks [][]streett.Edge // the nodes' edges; blocks never move, and are few for the collector to scan
	found  []streett.Edge   // the last result of successors
	values []buchi.Truth    // by atom
	letter buchi.Letter     // reads values
	open   []int            // the atoms that depend on the event
}

type node struct {
	state              uint32
	claim              buchi.State
	block, start, stop uint32
	expanded, queued   bool
}

// A page holds 1 + the node for each of a range of states.
type page [256]uint32

type label struct {
	event uint32
	facts []streett.Fact
}

func newProduct(ctx context.Context, system System, automaton *buchi.Automaton, fairness *streett.Fairness) *product {
	p := &product{ctx: ctx, system: system, automaton: automaton, acceptor: newAcceptance(automaton, fairness), settled: -1}
	p.blocks = [][]streett.Edge{nil}
	p.letter = func(atom int) buchi.Truth { return p.values[atom] }
	p.node(0, 0)
	return p
}

func (p *product) node(state uint32, claim buchi.State) uint32 {
	pages, at := grow(&p.index, int(claim)), int(state)/len(page{})
	if len(*pages) == 0 {
		p.pioneers = append(p.pioneers, uint32(len(p.nodes)))
		if p.automaton.AcceptsAll(claim) {
			p.settled = len(p.nodes)
		}
	}
	if *grow(pages, at) == nil {
		(*pages)[at] = new(page)
	}
	id := &(*pages)[at][int(state)%len(page{})]
	if *id == 0 {
		p.nodes = append(p.nodes, node{state: state, claim: claim})
		*id = uint32(len(p.nodes))
	}
	return *id - 1
}

func (p *product) label(event uint32, m buchi.Move) uint32 {
	id := grow(grow(&p.labelOf, int(m.Marks)), int(event))
	if *id == 0 {
		p.labels = append(p.labels, label{event, slices.Concat(p.system.EventFacts(event), p.acceptor.facts(m))})
		*id = uint32(len(p.labels))
	}
	return *id - 1
}

// grow returns element i of a slice, which it extends with zeros if need be.
func grow[T any](s *[]T, i int) *T {
	if i >= len(*s) {
		*s = append(*s, make([]T, i+1-len(*s))...)
	}
	return &(*s)[i]
}

// read sets values and open to what is known at a node.
func (p *product) read(n node) {
	p.open = p.open[:0]
	for _, atom := range p.automaton.Atoms(n.claim) {
		value := p.system.Holds(n.state, atom)
		*grow(&p.values, atom) = value
		if value == buchi.Maybe {
			p.open = append(p.open, atom)
		}
	}
}

// moves returns the automaton's moves on letter. If the context has ended there may be none: the search sees to that.
func (p *product) moves(n node) []buchi.Move {
	moves, _ := p.automaton.Moves(p.ctx, n.claim, p.letter)
	return moves
}

func (p *product) canMove(n node) bool {
	p.read(n)
	return len(p.moves(n)) > 0
}

// successors returns a node's edges, which are valid until the next call.
func (p *product) successors(id uint32) []streett.Edge {
	n := p.nodes[id]
	p.read(n)
	p.found = p.found[:0]
	var moves []buchi.Move
	for i, e := range p.system.Edges(n.state) {
		changed := i == 0
		for _, atom := range p.open {
			value := buchi.TruthOf(p.system.Does(e.Label, atom))
			changed, p.values[atom] = changed || p.values[atom] != value, value
		}
		if changed {
			moves = p.moves(n)
		}
		for _, m := range moves {
			p.found = append(p.found, streett.Edge{To: p.node(e.To, m.To), Label: p.label(e.Label, m)})
		}
	}
	return p.found
}

// connect returns a node's successors, and keeps the edges that may lie on an accepting cycle.
func (p *product) connect(id uint32) []streett.Edge {
	edges := p.successors(id)
	n := &p.nodes[id]
	n.expanded = true
	if !p.automaton.Recurrent(n.claim) {
		return edges
	}
	block := p.blocks[len(p.blocks)-1]
	if len(block)+len(edges) > cap(block) {
		block = make([]streett.Edge, 0, max(len(edges), min(2*cap(block)+64, 1<<17)))
		p.blocks = append(p.blocks, nil)
	}
	n.block, n.start = uint32(len(p.blocks)-1), uint32(len(block))
	block = append(block, edges...)
	n.stop, p.blocks[n.block] = uint32(len(block)), block
	return edges
}

// allEdges returns all the edges of a node that has been expanded. They are valid until the next call.
func (p *product) allEdges(id uint32) []streett.Edge {
	if n := p.nodes[id]; !n.expanded || n.stop > 0 {
		return p.Edges(id)
	}
	return p.successors(id)
}

func (p *product) Len() int { return len(p.nodes) }

func (p *product) Edges(id uint32) []streett.Edge {
	n := &p.nodes[id]
	return p.blocks[n.block][n.start:n.stop]
}

func (p *product) NodeFacts(id uint32, into []streett.Fact) []streett.Fact {
	return p.system.StateFacts(p.nodes[id].state, into)
}

func (p *product) EdgeFacts(label uint32) []streett.Fact { return p.labels[label].facts }

// An acceptance states an automaton's acceptance as fairness:
// "just : owes(F) => False" for each formula, and "fair : requests(P) => responds(P)" for each pair.
type acceptance struct {
	automaton    *buchi.Automaton
	fairness     *streett.Fairness
	debts, pairs int // the two conditions
}

func newAcceptance(automaton *buchi.Automaton, fairness *streett.Fairness) acceptance {
	first, second := func(atoms uint64) bool { return atoms&1 != 0 }, func(atoms uint64) bool { return atoms&2 != 0 }
	condition := func(strong bool) int {
		return fairness.Add(streett.Condition{Strong: strong, Parameters: 1, Premise: first, Conclusion: second})
	}
	return acceptance{automaton, fairness, condition(false), condition(true)}
}

func (a acceptance) facts(m buchi.Move) (facts []streett.Fact) {
	add := func(condition, atom int, subjects []uint32) {
		for _, subject := range subjects {
			facts = append(facts, a.fairness.Fact(condition, atom, []streett.Value{subject + 1}))
		}
	}
	marks := a.automaton.Marks(m)
	add(a.debts, 0, marks.Owes)
	add(a.pairs, 0, marks.Requests)
	add(a.pairs, 1, marks.Responses)
	return facts
}
