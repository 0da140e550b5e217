package product

import (
	"context"

	"github.com/lewis-mc/lewis/internal/engine/logic/ltl/buchi"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl/streett"
)

// A Word stands for the words that satisfy the guards of its prefix, and then those of its cycle for ever.
type Word struct {
	Prefix, Cycle [][]buchi.Literal
}

// Satisfy returns words that an automaton without pairs accepts, or nil if there are none.
func Satisfy(ctx context.Context, automaton *buchi.Automaton) (*Word, error) {
	var fairness streett.Fairness
	acceptor := newAcceptance(automaton, &fairness)
	var g transitions
	for q := 0; q < automaton.Len(); q++ {
		moves, err := automaton.AllMoves(ctx, buchi.State(q))
		if err != nil {
			return nil, err
		}
		g.edges = append(g.edges, nil)
		for _, m := range moves {
			g.edges[q] = append(g.edges[q], streett.Edge{To: uint32(m.To), Label: uint32(len(g.guards))})
			g.guards, g.facts = append(g.guards, m.Guard), append(g.facts, acceptor.facts(m.Move))
		}
	}
	fair, err := fairness.Find(ctx, &g)
	if fair == nil {
		return nil, err
	}
	prefix, cycle := fair.Lasso(g.Edges)
	return &Word{g.guardsOf(prefix), g.guardsOf(cycle)}, nil
}

// transitions is a whole automaton as a graph, with a label for each move.
type transitions struct {
	edges  [][]streett.Edge
	guards [][]buchi.Literal
	facts  [][]streett.Fact
}

func (g *transitions) Len() int                                               { return len(g.edges) }
func (g *transitions) Edges(node uint32) []streett.Edge                       { return g.edges[node] }
func (g *transitions) NodeFacts(_ uint32, into []streett.Fact) []streett.Fact { return into }
func (g *transitions) EdgeFacts(label uint32) []streett.Fact                  { return g.facts[label] }

func (g *transitions) guardsOf(path []streett.Step) (guards [][]buchi.Literal) {
	for _, step := range path {
		guards = append(guards, g.guards[step.Label])
	}
	return guards
}
