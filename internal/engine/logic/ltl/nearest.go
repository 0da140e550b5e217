package ltl

import (
	"context"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl/buchi"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl/product"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl/streett"
)

// nearestViolation returns a shortest run, of at most so many steps, after which the automaton accepts whatever follows.
func nearestViolation(ctx context.Context, y product.System, a *buchi.Automaton, steps int) (*product.Run, error) {
	s := &breadth{ctx: ctx, system: y, automaton: a, nodes: []breadthNode{{parent: -1}}, seen: map[[2]uint32]bool{{}: true}, goal: -1}
	const batch = 1 << 10
	for first, depth := 0, 0; first < len(s.nodes) && depth <= steps; depth++ {
		end := len(s.nodes)
		for at := first; at < end; at += batch {
			if found, err := s.look(at, min(at+batch, end)); found >= 0 || err != nil {
				return s.run(found), err
			}
		}
		for at := first; at < end && depth < steps; at += batch {
			if err := s.expand(at, min(at+batch, end)); s.goal >= 0 || err != nil {
				return s.run(s.goal), err
			}
		}
		first = end
	}
	return nil, nil
}

// A breadth is a breadth-first search of the product.
type breadth struct {
	ctx       context.Context
	system    product.System
	automaton *buchi.Automaton
	nodes     []breadthNode
	seen      map[[2]uint32]bool
	goal      int // the node that a step has taken to a violation, or -1
}

type breadthNode struct {
	state, event uint32 // the event has led here
	claim        buchi.State
	parent       int
}

// look evaluates the atoms of some nodes, and returns the first whose state alone completes a violation, or -1.
func (s *breadth) look(first, end int) (int, error) {
	var questions []product.Question
	asked := map[uint32]int{}
	for _, n := range s.nodes[first:end] {
		i, ok := asked[n.state]
		if !ok {
			i, asked[n.state], questions = len(questions), len(questions), append(questions, product.Question{State: n.state})
		}
		questions[i].Atoms = append(questions[i].Atoms, s.automaton.Atoms(n.claim)...)
	}
	if err := s.system.Evaluate(questions); err != nil {
		return -1, err
	}
	for i := first; i < end; i++ {
		n := s.nodes[i]
		holds := func(atom int) buchi.Truth { return s.system.Holds(n.state, atom) }
		if slices.ContainsFunc(s.automaton.Atoms(n.claim), func(atom int) bool { return holds(atom) == buchi.Maybe }) {
			continue
		}
		moves, err := s.automaton.Moves(s.ctx, n.claim, holds)
		if err != nil {
			return -1, err
		} else if slices.ContainsFunc(moves, func(m buchi.Move) bool { return s.automaton.AcceptsAll(m.To) }) {
			return i, nil
		}
	}
	return -1, limit.Of(s.ctx)
}

func (s *breadth) expand(first, end int) error {
	var states []uint32
	asked := map[uint32]bool{}
	for _, n := range s.nodes[first:end] {
		if s.system.Edges(n.state) == nil && !asked[n.state] {
			asked[n.state], states = true, append(states, n.state)
		}
	}
	if err := s.system.Expand(states); err != nil {
		return err
	}
	for i := first; i < end && s.goal < 0; i++ {
		for _, e := range s.system.Edges(s.nodes[i].state) {
			if err := s.follow(i, e); err != nil {
				return err
			}
		}
	}
	return nil
}

func (s *breadth) follow(from int, e streett.Edge) error {
	n := s.nodes[from]
	moves, err := s.automaton.Moves(s.ctx, n.claim, func(atom int) buchi.Truth {
		if value := s.system.Holds(n.state, atom); value != buchi.Maybe {
			return value
		}
		return buchi.TruthOf(s.system.Does(e.Label, atom))
	})
	for _, m := range moves {
		if key := [2]uint32{e.To, uint32(m.To)}; !s.seen[key] {
			if s.goal < 0 && s.automaton.AcceptsAll(m.To) {
				s.goal = len(s.nodes)
			}
			s.seen[key], s.nodes = true, append(s.nodes, breadthNode{e.To, e.Label, m.To, from})
		}
	}
	return err
}

// run returns the run to a node, or nil for none.
func (s *breadth) run(node int) *product.Run {
	if node < 0 {
		return nil
	}
	run := &product.Run{End: s.nodes[node].state}
	for n := s.nodes[node]; n.parent >= 0; n = s.nodes[n.parent] {
		run.Prefix = append(run.Prefix, product.Step{State: s.nodes[n.parent].state, Event: n.event})
	}
	slices.Reverse(run.Prefix)
	return run
}
