package report

import (
	"fmt"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/output/htmlpage"
)

const (
	// MaxDrawn is the size of the largest model that a page draws whole.
	MaxDrawn = 200
	// maxNeighbours bounds the worlds that are drawn beside a trace, and those of a large model without one.
	maxNeighbours = 60
	// maxTraced bounds the worlds of a trace in the graph. All its steps can be stepped through.
	maxTraced = 1000
)

// drawing returns the part of a model that a page draws: all of a small one, else the worlds of a trace and their
// successors, or for no trace the first worlds.
func drawing(m *counterpart.Model, trace []counterpart.Moment) htmlpage.Graph {
	worlds, drawn := []int{}, map[int]bool{}
	add := func(w, most int) {
		if !drawn[w] && len(worlds) < most {
			worlds, drawn[w] = append(worlds, w), true
		}
	}
	var g htmlpage.Graph
	total := fmt.Sprint(m.Len())
	if !m.IsComplete() {
		total = "at least " + total
	}
	switch {
	case m.Len() <= MaxDrawn:
		for w := range m.Len() {
			add(w, MaxDrawn)
		}
		g.Caption = "The whole model"
		if !m.IsComplete() {
			g.Caption = "All that was built. Dashed worlds were not expanded"
		}
	case trace == nil:
		for w := range maxNeighbours {
			add(w, maxNeighbours)
		}
		g.Caption = fmt.Sprintf("Only the first %d of %s worlds. Dashed ones lead further", len(worlds), total)
	default:
		degree := 0
		for _, at := range trace {
			add(at.World, maxTraced)
			degree = max(degree, len(m.Edges(at.World)))
		}
		traced := len(worlds)
		for i := range degree { // each world of the trace gets its share
			for _, w := range worlds[:traced] {
				if edges := m.Edges(w); i < len(edges) {
					add(int(edges[i].To), traced+maxNeighbours)
				}
			}
		}
		part := "trace"
		if slices.ContainsFunc(trace, func(at counterpart.Moment) bool { return !drawn[at.World] }) {
			part = "start of the trace"
		}
		g.Caption = fmt.Sprintf("Only the %s and its neighbourhood: %d of %s worlds. Dashed ones lead further", part, len(worlds), total)
	}
	s := NewFormatter(m.Program.Module)
	for _, w := range worlds {
		g.Nodes = append(g.Nodes, s.node(m, w, drawn))
	}
	return g
}

func (s *Formatter) node(m *counterpart.Model, w int, drawn map[int]bool) htmlpage.Node {
	node := htmlpage.Node{World: s.world(m.Term(w), m.Elements(w, nil)), ID: w, Frontier: m.IsFrontier(w)}
	for _, t := range m.Transitions(w) {
		if drawn[t.To] {
			node.Transitions = append(node.Transitions, htmlpage.Transition{To: t.To, Rule: strings.Join(ruleNames(t), ", "), Map: t.Map[:len(node.Elements)]})
		} else {
			node.Hidden++
		}
	}
	return node
}
