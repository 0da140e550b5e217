package order

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/counterpart/canon"
	"github.com/lewis-mc/lewis/internal/engine/explore/petri"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/ir"
)

// System returns the system whose model is the graph that has been found. It is good until the search grows again.
//
// A graph that is not complete has a frontier. It can show a run, but no claim about all runs reaches past the frontier.
// One that ends before it, as AF may, holds if the net is exact; where that is still open the graph is not shown.
func (r *Reduction) System() counterpart.System {
	g := &graph{search: r.search, places: map[petri.Atom]place{}, labels: map[*ir.Statement]uint32{}}
	for p, a := range g.net.atoms {
		g.places[a] = place(p)
	}
	for i, rule := range r.system.Program.Module.Rules {
		g.labels[rule] = uint32(i)
	}
	s := r.system
	s.Subset = func() statespace.Stepper { return &reader{graph: g} }
	s.Canonizer = nil
	if r.IsSymmetric() {
		s.Canonizer = func(m *rewrite.Machine) counterpart.Canonizer {
			return &merger{reader: reader{graph: g}, inner: r.system.Canonizer(m)}
		}
	}
	if !g.complete {
		isHidden := g.linear && len(g.obstacles) > 0
		s.Skip = func(state []petri.Atom) bool {
			id, ok := (&reader{graph: g}).find(state)
			return isHidden || !ok || !g.nodes[id].isExpanded
		}
	}
	return s
}

// A graph is a search, as all of a model's workers read it.
type graph struct {
	*search
	places map[petri.Atom]place
	labels map[*ir.Statement]uint32
}

// A reader gives one worker the steps of a graph.
type reader struct {
	graph      *graph
	here, next []place
	atoms      []petri.Atom
	key        []byte
}

// find returns the node that is exactly this state, and leaves its places in r.here.
func (r *reader) find(state []petri.Atom) (id int32, ok bool) {
	r.here = r.here[:0]
	for _, a := range state {
		p, ok := r.graph.places[a]
		if !ok {
			return 0, false
		}
		r.here = append(r.here, p)
	}
	r.key = pack(r.here, r.key[:0])
	id, ok = r.graph.byState[string(r.key)]
	return id, ok
}

// Expand emits the steps that the search took.
func (r *reader) Expand(state []petri.Atom, emit func(next []petri.Atom, label uint32)) {
	id, ok := r.find(state)
	if !ok {
		panic("order: a model has left the graph that it was built from")
	}
	for _, e := range r.graph.edgesOf(id) {
		s := &r.graph.steps[e.step]
		r.next = s.fire(r.here, r.next[:0])
		r.atoms = r.graph.appendAtoms(r.atoms[:0], r.next)
		emit(r.atoms, r.graph.labels[s.rule])
	}
}

// A merger is the canonizer that takes a state to the node of its class: to the canonical state, and from there back.
type merger struct {
	reader
	inner counterpart.Canonizer

	from, to    []petri.Atom // of the last call; empty if it changed nothing
	moved, back []int32
}

func (m *merger) Canonize(state []petri.Atom) (representative []petri.Atom, moved []int32) {
	m.from = m.from[:0]
	if _, ok := m.find(state); ok {
		return state, nil
	}
	canonical, there := m.inner.Canonize(state)
	m.key = packAtoms(canonical, m.key[:0])
	id, ok := m.graph.byClass[string(m.key)]
	if !ok { // a replay asks about steps that the search left out
		return state, nil
	}
	m.moved = appendOrIdentity(m.moved[:0], there, len(state))
	m.from = append(m.from, state...)
	m.here = unpack(m.graph.nodes[id].state, m.here[:0])
	m.to = m.graph.appendAtoms(m.to[:0], m.here)
	_, there = m.inner.Canonize(m.to)
	if there == nil {
		return m.to, m.moved
	}
	m.back = slices.Grow(m.back[:0], len(there))[:len(there)]
	for i, at := range there {
		m.back[at] = int32(i)
	}
	for i, at := range m.moved {
		m.moved[i] = m.back[at]
	}
	return m.to, m.moved
}

func appendOrIdentity(into, moved []int32, n int) []int32 {
	if moved == nil {
		moved = counterpart.Identity(n)
	}
	return append(into, moved...)
}

func (m *merger) Renaming() canon.Renaming {
	if len(m.from) == 0 {
		return nil
	}
	m.inner.Canonize(m.from)
	there := m.inner.Renaming()
	m.inner.Canonize(m.to)
	return there.Then(m.inner.Renaming().Inverse())
}
