package report

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/ir/clock"
	"github.com/lewis-mc/lewis/internal/output/htmlpage"
)

const (
	// MaxHeld is the size of the largest model that a page holds whole, if its worlds are light. It draws only some at a time.
	MaxHeld = 2000
	// minHeld is that size for worlds of any weight.
	minHeld = 200
	// maxWeight bounds, in about thirds of bytes of the page, each of: the ways to deadlocks, the first worlds, and
	// the successors of both those ways and the traces.
	maxWeight = 1 << 19
	// maxTraced bounds the worlds of a trace, or of a way to a deadlock, in the graph. All steps of a trace can be stepped through.
	maxTraced = 1000
	// maxDeadlocks bounds the deadlocks to which the page holds a way.
	maxDeadlocks = 200
)

// A selection is the worlds of a model that a page holds. Each can be reached from the first by way of the others.
type selection struct {
	model     *counterpart.Model
	formatter *Formatter
	viewer    *viewer
	nodes     []htmlpage.Node
	isHeld    map[int]bool
	weight    int
}

// drawing returns the part of a model that a page holds: all of a small one, and else the worlds of the traces,
// shortest ways to the nearest deadlocks, successors of all those, and the first worlds.
func drawing(m *counterpart.Model, traces [][]counterpart.Moment, v *viewer) htmlpage.Graph {
	s := &selection{model: m, formatter: NewFormatter(m.Program.Module), viewer: v, isHeld: map[int]bool{}}
	s.add(0)
	for _, trace := range traces {
		for _, at := range trace[:min(len(trace), maxTraced)] {
			s.add(at.World)
		}
	}
	g := htmlpage.Graph{Deadlocks: s.addDeadlocks()}
	s.addSuccessors()
	s.weight = 0
	for w := 0; w < min(m.Len(), MaxHeld) && (m.Len() <= minHeld || s.weight < maxWeight); w++ {
		s.add(w)
	}
	for i := range s.nodes {
		s.connect(&s.nodes[i])
	}
	g.Nodes, g.Caption = s.nodes, s.caption()
	return g
}

func (s *selection) add(w int) {
	if s.isHeld[w] {
		return
	}
	state := s.model.Term(w)
	if state.Symbol().Op.Name == clock.Observed { // a metric pattern's observer is none of the user's
		state = state.Arg(0)
	}
	node := htmlpage.Node{World: s.formatter.world(state, s.model.Elements(w, nil)), ID: w, Frontier: s.model.IsFrontier(w)}
	node.Shown = shownOnPage(s.viewer.shown(state))
	s.nodes, s.isHeld[w] = append(s.nodes, node), true
	s.weight += len(node.Term) + len(s.model.Edges(w))*(len(node.Elements)+1)
}

// addDeadlocks returns how many the model has.
func (s *selection) addDeadlocks() (count int) {
	s.weight = 0
	for w := range s.model.Len() { // the nearest come first
		if _, isDead := s.model.Deadlock(w); !isDead {
			continue
		}
		count++
		if count > maxDeadlocks || s.weight >= maxWeight {
			continue
		}
		if way := s.model.PathTo(w).Edges; len(way) <= maxTraced {
			for _, e := range way {
				s.add(int(e.To))
			}
		}
	}
	return count
}

// addSuccessors gives each world that is held its share.
func (s *selection) addSuccessors() {
	s.weight = 0
	sources, degree := s.nodes, 0
	for _, node := range sources {
		degree = max(degree, len(s.model.Edges(node.ID)))
	}
	for i := range degree {
		for _, node := range sources {
			if s.weight >= maxWeight || len(s.nodes) >= len(sources)+MaxHeld/2 {
				return
			}
			if edges := s.model.Edges(node.ID); i < len(edges) {
				s.add(int(edges[i].To))
			}
		}
	}
}

func (s *selection) connect(node *htmlpage.Node) {
	for _, t := range s.model.Transitions(node.ID) {
		if s.isHeld[t.To] {
			node.Transitions = append(node.Transitions, htmlpage.Transition{To: t.To, Rule: strings.Join(ruleNames(t), ", "), Map: t.Map[:len(node.Elements)]})
		} else {
			node.Hidden++
		}
	}
}

func (s *selection) caption() string {
	total := strconv.Itoa(s.model.Len())
	switch {
	case len(s.nodes) < s.model.Len() && s.model.IsComplete():
		return fmt.Sprintf("The page holds %d of the %s worlds", len(s.nodes), total)
	case len(s.nodes) < s.model.Len():
		return fmt.Sprintf("The page holds %d of the %s worlds that were built", len(s.nodes), total)
	case s.model.IsComplete():
		return "The whole model, " + diag.Counted(len(s.nodes), "world")
	}
	return "All that was built and kept, " + diag.Counted(len(s.nodes), "world")
}
