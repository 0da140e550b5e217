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

// Term returns a state, whose number is below [Search.States].
func (s *Search) Term(state int) *term.Term {
	return s.system.Term(s.graph.State(statespace.ID(state), nil))
}

// Arcs returns the arcs from a state to those that have been reported, one for each target.
func (s *Search) Arcs(state int) ([]Arc, error) {
	id, expanded := statespace.ID(state), statespace.ID(s.graph.Expanded())
	switch c := s.latest; {
	case s.stalls && !s.drained && (id > c.source || c.id == 0 && s.query.Arrow == AnySteps), id > expanded:
		return nil, nil
	case s.stalls && !s.drained && id == c.source && s.countsSteps():
		return s.arcs(id, int(c.id))
	case id < expanded:
		return s.arcs(id, noTarget)
	case s.states > 1 && s.graph.Parent(statespace.ID(s.states-1)) == id: // it may have no end of successors
		return s.arcs(id, s.states-1)
	}
	return nil, nil
}

const noTarget = -1

// arcs returns the arcs from a state up to the first that leads to last. A search keeps no edges, so they are found again.
func (s *Search) arcs(state statespace.ID, last int) (arcs []Arc, err error) {
	if s.stepper == nil {
		s.stepper = s.system.NewStepper(s.m)
	}
	places := map[statespace.ID]int{}
	expand := func(stop func()) {
		s.stepper.Expand(s.graph.State(state, nil), func(next []uint32, label uint32) {
			to, ok := s.graph.Find(next)
			if !ok || int(to) >= s.states {
				return
			}
			if _, known := places[to]; !known {
				places[to], arcs = len(arcs), append(arcs, Arc{To: int(to)})
			}
			if arc, rule := &arcs[places[to]], s.system.Rule(label); !slices.Contains(arc.Rules, rule) {
				arc.Rules = append(arc.Rules, rule)
			}
			if int(to) == last {
				stop()
			}
		})
	}
	err = s.m.Guard(func() { s.m.Until(expand) })
	return arcs, err
}

// Path returns the arcs of a shortest path from state 0 to a state.
func (s *Search) Path(state int) ([]Arc, error) {
	var path []Arc
	ids := s.graph.Path(statespace.ID(state))
	for i, id := range ids[1:] {
		last := noTarget
		if int(ids[i]) == s.graph.Expanded() {
			last = int(id)
		}
		arcs, err := s.arcs(ids[i], last)
		if err != nil {
			return nil, err
		}
		path = append(path, arcs[slices.IndexFunc(arcs, func(a Arc) bool { return a.To == int(id) })])
	}
	return path, nil
}
