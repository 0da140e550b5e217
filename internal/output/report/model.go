package report

import (
	"fmt"
	"io"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/driver/check"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
)

// A Model is a counterpart model to be written.
type Model struct {
	Summary
	model     *counterpart.Model
	counts    counterpart.Stats
	formatter *Formatter
}

// NewModel returns the report on an exploration.
func NewModel(r *check.Result) *Model {
	return &Model{summaryOf(r), r.Model, r.Counts, NewFormatter(r.Module)}
}

// A World is a world in the form that JSON gives it.
type World struct {
	ID       int       `json:"id"`
	Term     string    `json:"term"`
	Frontier bool      `json:"frontier,omitempty"`
	Elements []Element `json:"elements"`
}

// An Element is one element of a [World].
type Element struct {
	Name       string            `json:"name"`
	Class      string            `json:"class"`
	Summary    bool              `json:"summary,omitempty"` // it stands for many elements of an over-approximation
	Attributes map[string]string `json:"attributes"`
}

// A Transition is a transition in the form that JSON gives it. Its map leaves out the elements that it deletes.
type Transition struct {
	From  int               `json:"from"`
	To    int               `json:"to"`
	Rules []string          `json:"rules"`
	Map   map[string]string `json:"map"`
}

// World returns the world with the given number.
func (m *Model) World(w int) World {
	world := World{w, m.formatter.Term(m.model.Term(w)), m.model.IsFrontier(w), []Element{}}
	groups := m.model.Elements(w, nil)
	for i, names := range m.formatter.names(groups) {
		attributes := map[string]string{}
		for _, a := range groups[i].Attributes {
			attributes[m.formatter.key(a)] = m.formatter.part(a.Value)
		}
		for _, name := range names {
			world.Elements = append(world.Elements, Element{name, m.formatter.class(groups[i].Element), groups[i].Count == counterpart.Many, attributes})
		}
	}
	return world
}

// Transitions returns the transitions that leave a world.
func (m *Model) Transitions(w int) []Transition {
	var transitions []Transition
	from := m.formatter.names(m.model.Elements(w, nil))
	for _, t := range m.model.Transitions(w) {
		shown := Transition{w, t.To, ruleNames(t), map[string]string{}}
		to := m.formatter.names(m.model.Elements(t.To, nil))
		for group, names := range from {
			if image := t.Map[group]; image != counterpart.Deleted {
				for i := range min(len(names), len(to[image])) {
					shown.Map[names[i]] = to[image][i]
				}
			}
		}
		transitions = append(transitions, shown)
	}
	return transitions
}

func ruleNames(t counterpart.Transition) []string {
	names := []string{}
	for _, rule := range t.Rules {
		if name := ruleName(rule); !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names
}

// WriteText writes a summary of the model.
func (m *Model) WriteText(w io.Writer) {
	if !m.Complete {
		fmt.Fprint(w, "unknown: ")
	}
	fmt.Fprintf(w, "%s: %s\n", m.Module, m.size())
	fmt.Fprintf(w, "depth %d, %s", m.counts.Depth, diag.Counted(m.counts.Deadlocks, "deadlock"))
	if !m.Complete {
		fmt.Fprintf(w, ", %s not expanded", diag.Counted(m.counts.Frontier, "world"))
	}
	fmt.Fprintln(w)
	m.writeNotes(w)
}

// WriteJSON writes the model in the format lewis.model/1, with or without its worlds and transitions.
func (m *Model) WriteJSON(w io.Writer, summary bool) {
	j := newJSONWriter(w)
	j.header("lewis.model/1", m.Summary)
	if !summary {
		j.list("worlds", func(next func()) {
			for id := range m.counts.Worlds {
				next()
				j.value(m.World(id))
			}
		})
		j.list("transitions", func(next func()) {
			for id := range m.counts.Worlds {
				for _, t := range m.Transitions(id) {
					next()
					j.value(t)
				}
			}
		})
	}
	j.close()
	fmt.Fprintln(w)
}
