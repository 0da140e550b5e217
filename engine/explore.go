package engine

import (
	"cmp"
	"context"
	"errors"
	"runtime"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/ir"
	"github.com/lewis-mc/lewis/reductions"
)

// Options limit an exploration or a check. A field that is zero takes its default. Time is limited by the context.
type Options struct {
	MaxStates int    // by default, no limit
	MaxDepth  int    // states this many steps from the initial one are not expanded; by default, no limit
	MaxMemory uint64 // in bytes, of the whole process; by default, half of the machine's memory
	Workers   int    // by default, GOMAXPROCS; no result depends on it

	Reduce reductions.Request // for checks alone; by default, what is provably sound
}

// limits returns the options as the driver takes them.
func (o Options) limits() (statespace.Options, limit.Budget, error) {
	limits := statespace.Options{Workers: cmp.Or(o.Workers, runtime.GOMAXPROCS(0)), MaxStates: o.MaxStates}
	if o.MaxDepth > 0 {
		limits.MaxDepth = &o.MaxDepth
	}
	if min(o.MaxStates, o.MaxDepth, o.Workers) < 0 {
		return limits, limit.Budget{}, errors.New("an option is negative")
	}
	return limits, limit.Budget{Memory: o.MaxMemory}, nil
}

// Explore returns the graph of the states that can be reached from initial, as many as Maude's search counts.
// In a counterpart dialect they are the worlds that the module's own reducer leaves.
//
// With [ErrLimit] it also returns the part that it has explored, unless it stopped before the initial state
// was reduced. With any other error the graph is nil.
func (s *System) Explore(ctx context.Context, initial Term, o Options) (*Graph, error) {
	limits, budget, err := o.limits()
	if err := cmp.Or(s.accepts(ctx, initial), err); err != nil {
		return nil, err
	}
	ctx, stop := budget.Start(ctx)
	defer stop()
	var g *Graph
	err = s.run(ctx, initial, func(m *rewrite.Machine) error {
		transitions, err := link.Transitions(m, initial.term, true)
		if err != nil {
			return err
		}
		limits.Edges = true
		g = &Graph{s, transitions, statespace.Explore(ctx, s.program, transitions, limits)}
		return g.graph.Complete(ctx)
	})
	if err != nil && !errors.Is(err, ErrLimit) {
		return nil, err
	}
	return g, err
}

// A Graph holds the states that [System.Explore] has found. They are numbered breadth first, from 0 for the
// initial one, and in the same way on every run. A nil Graph has no states.
type Graph struct {
	system      *System
	transitions statespace.System
	graph       *statespace.Graph
}

// An Edge is a step between two states of a [Graph].
type Edge struct {
	Rule *ir.Statement
	To   int
}

// Len returns the number of states.
func (g *Graph) Len() int {
	if g == nil || g.graph == nil {
		return 0
	}
	return g.graph.Len()
}

func (g *Graph) has(state int) bool { return 0 <= state && state < g.Len() }

// State returns the term of a state, which is invalid if the graph has no such state.
func (g *Graph) State(state int) Term {
	if !g.has(state) {
		return invalid("the graph has no state %d", state)
	}
	return g.system.wrap(g.transitions.Term(g.graph.State(statespace.ID(state), nil)))
}

// Edges returns the distinct edges that leave a state, and whether they are all that it has. After a limit some
// states are not complete, so a state is a deadlock only if it is complete and has no edges.
func (g *Graph) Edges(state int) (edges []Edge, complete bool) {
	if !g.has(state) {
		return nil, false
	}
	seen := map[Edge]bool{}
	for _, e := range g.graph.Edges(statespace.ID(state)) {
		if edge := (Edge{g.transitions.Rule(e.Label), int(e.To)}); !seen[edge] {
			seen[edge], edges = true, append(edges, edge)
		}
	}
	return edges, g.graph.HasEdges(statespace.ID(state))
}

// Path returns the steps of a shortest path from state 0 to a state, or nil if the graph has no such state.
func (g *Graph) Path(state int) []Step {
	if !g.has(state) {
		return nil
	}
	path := g.graph.Path(statespace.ID(state))
	steps := make([]Step, len(path)-1)
	for i, to := range path[1:] {
		edges := g.graph.Edges(path[i])
		taken := edges[slices.IndexFunc(edges, func(e statespace.Edge) bool { return e.To == to })]
		steps[i] = Step{g.transitions.Rule(taken.Label), g.State(int(to))}
	}
	return steps
}
