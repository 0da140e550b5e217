// Package walk takes runs of a transition system one step at a time, and makes them shorter.
//
// It never builds the system's graph. What a few runs have met is kept in a small [Graph] of their own, on which
// a checker can look for a violation: a run that returns to a state closes a cycle there.
package walk

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/ir"
)

// A Run is the steps from a system's initial state. If it ends in a state that it has met before, it is a lasso.
type Run []Step

// A Step is a rule, and the state that it leads to.
type Step struct {
	Rule  *ir.Statement
	State []uint32
}

// A Graph holds some steps of a system. State 0 is the initial one. As a [statespace.System] it has only those steps.
type Graph struct {
	statespace.System
	*statespace.Store
	edges [][]statespace.Edge
	dead  []bool
}

// NewGraph returns a graph that has no step of the system yet.
func NewGraph(s statespace.System) *Graph {
	g := &Graph{System: s, Store: statespace.NewStore()}
	g.add(s.Initial())
	return g
}

func (g *Graph) add(state []uint32) statespace.ID {
	id, isNew := g.Add(state)
	if isNew {
		g.edges, g.dead = append(g.edges, nil), append(g.dead, false)
	}
	return id
}

// connect adds a step, and returns its target.
func (g *Graph) connect(from statespace.ID, label uint32, state []uint32) statespace.ID {
	e := statespace.Edge{To: g.add(state), Label: label}
	if !slices.Contains(g.edges[from], e) {
		g.edges[from] = append(g.edges[from], e)
	}
	return e.To
}

// Edges returns the steps that have been taken from a state.
func (g *Graph) Edges(state statespace.ID) []statespace.Edge { return g.edges[state] }

// IsDeadlock reports whether a state has no step in the system itself.
func (g *Graph) IsDeadlock(state statespace.ID) bool { return g.dead[state] }

// IsOpen reports whether the graph does not say how a run may go on from a state.
func (g *Graph) IsOpen(state []uint32) bool {
	id, ok := g.Find(state)
	return !ok || len(g.edges[id]) == 0 && !g.dead[id]
}

// NewStepper returns a stepper that takes only the graph's steps.
func (g *Graph) NewStepper(*rewrite.Machine) statespace.Stepper { return &recorded{Graph: g} }

type recorded struct {
	*Graph
	next []uint32
}

func (r *recorded) Expand(state []uint32, emit func(next []uint32, label uint32)) {
	if id, ok := r.Find(state); ok {
		for _, e := range r.edges[id] {
			r.next = r.State(e.To, r.next[:0])
			emit(r.next, e.Label)
		}
	}
}
