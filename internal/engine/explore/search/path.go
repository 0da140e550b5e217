package search

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// An Arc leads to a state, by one or more rules.
type Arc struct {
	To    int
	Rules []*ir.Statement
}

// Term returns a state, whose number is below [Search.States]. Only a store outside memory can fail.
func (s *Search) Term(state int) (*term.Term, error) {
	if state == 0 {
		return s.team.system.Term(s.team.system.Initial()), nil
	}
	atoms, err := s.space.state(state)
	if err != nil {
		return nil, err
	}
	return s.team.system.Term(atoms), nil
}

// Path returns the arcs of a shortest path from state 0 to a state. Out of a store, each has just its first rule.
func (s *Search) Path(state int) ([]Arc, error) {
	if state == 0 {
		return nil, nil
	}
	return s.space.path(state)
}

// Arcs returns the arcs from a state to those that have been reported, one for each target.
// A store cannot look states up, so the search up to here is then repeated in memory.
func (s *Search) Arcs(state int) ([]Arc, error) {
	if s.graph == nil {
		s.ctx = s.m.Context()
		g := newGraph(s)
		for taken := 0; taken < s.taken || s.drained && !g.ended; taken++ {
			if _, err := g.next(); err != nil && g.Len() < s.states {
				return nil, err
			}
		}
		s.graph = g
	}
	return s.graph.reported(state)
}

// eachStep calls yield with the steps from a state, while it returns true.
func (s *Search) eachStep(state []uint32, yield func(next []uint32, label uint32) bool) error {
	if s.stepper == nil {
		s.stepper = s.team.system.NewStepper(s.m)
	}
	expand := func(stop func()) {
		s.stepper.Expand(state, func(next []uint32, label uint32) {
			if !yield(next, label) {
				stop()
			}
		})
	}
	return s.m.Guard(func() { s.m.Until(expand) })
}

func (g *graph) reported(state int) ([]Arc, error) {
	s, c := g.search, g.latest
	// A rewrite condition may pause the graph. When it does depends on the workers, so nothing that is reported may
	// depend on how far the graph is beyond the latest solution.
	isPaused := s.m.Program.HasRewriteConditions() && !s.drained
	switch {
	case isPaused && (state > c.source || c.id == 0 && s.query.Arrow == AnySteps), state > g.Expanded():
		return nil, nil
	case isPaused && state == c.source && s.query.Arrow.countsSteps():
		return g.arcs(state, c.id)
	case state < g.Expanded():
		return g.arcs(state, noTarget)
	case s.states > 1 && int(g.Parent(statespace.ID(s.states-1))) == state: // it may have no end of successors
		return g.arcs(state, s.states-1)
	}
	return nil, nil
}

const noTarget = -1

// arcs returns the arcs from a state up to the first that leads to last. A search keeps no edges, so they are found again.
func (g *graph) arcs(state, last int) (arcs []Arc, err error) {
	s, places := g.search, map[statespace.ID]int{}
	err = s.eachStep(g.State(statespace.ID(state), nil), func(next []uint32, label uint32) bool {
		to, ok := g.Find(next)
		if !ok || int(to) >= s.states {
			return true
		}
		if _, known := places[to]; !known {
			places[to], arcs = len(arcs), append(arcs, Arc{To: int(to)})
		}
		if arc, rule := &arcs[places[to]], s.team.system.Rule(label); !slices.Contains(arc.Rules, rule) {
			arc.Rules = append(arc.Rules, rule)
		}
		return int(to) != last
	})
	return arcs, err
}

func (g *graph) path(state int) ([]Arc, error) {
	var path []Arc
	ids := g.Path(statespace.ID(state))
	for i, id := range ids[1:] {
		last := noTarget
		if int(ids[i]) == g.Expanded() {
			last = int(id)
		}
		arcs, err := g.arcs(int(ids[i]), last)
		if err != nil {
			return nil, err
		}
		path = append(path, arcs[slices.IndexFunc(arcs, func(a Arc) bool { return a.To == int(id) })])
	}
	return path, nil
}

func (w *swept) path(state int) (path []Arc, err error) {
	states, ids, err := w.Path(state)
	for i := 1; i < len(ids) && err == nil; i++ {
		err = w.search.eachStep(states[i-1], func(next []uint32, label uint32) bool {
			if slices.Equal(next, states[i]) {
				path = append(path, Arc{ids[i], []*ir.Statement{w.search.team.system.Rule(label)}})
			}
			return len(path) < i
		})
	}
	return path, err
}
