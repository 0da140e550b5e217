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
// A search keeps no edges, so they are found again.
func (s *Search) Arcs(state int) (arcs []Arc, err error) {
	if state > s.graph.Expanded() || state == s.graph.Expanded() && s.err == nil {
		return nil, nil
	}
	if s.stepper == nil {
		s.stepper = s.system.NewStepper(s.m)
	}
	err = s.m.Guard(func() {
		s.stepper.Expand(s.graph.State(statespace.ID(state), nil), func(next []uint32, label uint32) {
			to, ok := s.graph.Find(next)
			if !ok || int(to) >= s.states {
				return
			}
			i := slices.IndexFunc(arcs, func(a Arc) bool { return a.To == int(to) })
			if i < 0 {
				i, arcs = len(arcs), append(arcs, Arc{To: int(to)})
			}
			if rule := s.system.Rule(label); !slices.Contains(arcs[i].Rules, rule) {
				arcs[i].Rules = append(arcs[i].Rules, rule)
			}
		})
	})
	return arcs, err
}

// Path returns the arcs of a shortest path from state 0 to a state.
func (s *Search) Path(state int) ([]Arc, error) {
	var path []Arc
	ids := s.graph.Path(statespace.ID(state))
	for i, id := range ids[1:] {
		arcs, err := s.Arcs(int(ids[i]))
		if err != nil {
			return nil, err
		}
		path = append(path, arcs[slices.IndexFunc(arcs, func(a Arc) bool { return a.To == int(id) })])
	}
	return path, nil
}
