package timed

// A search with a clock and no upper bound meets new states for ever, although its solutions may be few. The graph without a
// clock tells when to stop. If no cycle with a tick leads to the goal, a path to the goal can drop its cycles and still
// arrive at the same time. So no solution is deeper than the longest such path without a cycle.

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/logic/components"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
)

// Endless is the horizon of a goal that can be reached however late.
const Endless = -1

// Horizon returns a number of steps within which the goal is reached at every time at which it can be. The question has no clock.
func Horizon(m *rewrite.Machine, q Question) (steps int, err error) {
	err = explore(m, q, func(g *graph) { steps = g.horizon() })
	return steps, err
}

func (g *graph) horizon() int {
	for next := 0; next < g.Len(); {
		var level []statespace.ID
		for ; next < g.Len(); next++ {
			level = append(level, statespace.ID(next))
		}
		g.expand(level)
	}
	edges := make([][]statespace.Edge, g.Len()) // copies, which the search reorders
	for id := range edges {
		edges[id] = slices.Clone(g.Edges(statespace.ID(id)))
	}
	search := components.New(components.Graph[statespace.ID, statespace.Edge]{
		Len: g.Len(), Poll: g.m.Poll,
		Edges:  func(id statespace.ID) []statespace.Edge { return edges[id] },
		Target: func(e statespace.Edge) statespace.ID { return e.To },
	})
	longest := make([]int, g.Len()) // at least the states of a path without a cycle to the goal, or 0 if there is none
	isFinite := search.Split(0, func(component []statespace.ID) bool {
		hasGoal, hasTick, beyond := false, false, 0
		for _, id := range component {
			hasGoal = hasGoal || g.marks[id].isGoal
			hasTick = hasTick || slices.ContainsFunc(search.Live(id), func(e statespace.Edge) bool { return g.length(e) != nil })
			for _, e := range edges[id] {
				beyond = max(beyond, longest[e.To])
			}
		}
		if !hasGoal && beyond == 0 {
			return true
		}
		for _, id := range component {
			longest[id] = len(component) + beyond
		}
		return !hasTick
	})
	if !isFinite {
		return Endless
	}
	return longest[0]
}
