package report

import (
	"fmt"
	"io"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/driver/check"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/internal/output/htmlpage"
)

// A Shown is a term that the user has asked to see, with its value in one state.
type Shown struct {
	Term  string `json:"term"`
	Value string `json:"value,omitempty"` // empty if an object or an attribute is missing, and after an error
	Error string `json:"error,omitempty"`
}

func (s Shown) valueText() string {
	switch {
	case s.Error != "":
		return "(unknown: " + s.Error + ")"
	case s.Value == "":
		return "(no value)"
	}
	return s.Value
}

// A viewer gives the text of what a [check.Viewer] reads. A nil one shows nothing.
type viewer struct {
	*check.Viewer
	formatter *Formatter
}

func newViewer(v *check.Viewer) *viewer {
	if v == nil {
		return nil
	}
	return &viewer{v, NewFormatter(v.Module)}
}

func (v *viewer) shown(state *term.Term) (all []Shown) {
	if v == nil {
		return nil
	}
	for _, r := range v.At(state) {
		if r.Err != nil {
			all = append(all, Shown{Term: r.Probe.Text(""), Error: diag.From(r.Err).Message})
			continue
		}
		for _, sample := range r.Samples {
			s := Shown{Term: r.Probe.Text("")}
			if sample.Of != nil {
				s.Term = r.Probe.Text(v.formatter.name(sample.Of, 0))
			}
			switch {
			case sample.Value == nil:
			case r.Probe.IsProposition:
				s.Value = fmt.Sprint(sample.Value.Symbol().Op.Is(hook.True))
			default:
				s.Value = v.formatter.formula(sample.Value)
			}
			all = append(all, s)
		}
	}
	return all
}

// addTo gives each step of a trace, which may be nil, the values in its state.
func (v *viewer) addTo(t *Trace) {
	for i := 0; t != nil && i < len(t.states); i++ {
		t.step(i).Shown = v.shown(t.states[i])
	}
}

func statesOf(moments []counterpart.Moment) (states []*term.Term) {
	for _, at := range moments {
		states = append(states, at.Term)
	}
	return states
}

func linearStates(path []ltl.Step) (states []*term.Term) {
	for _, at := range path {
		states = append(states, at.State)
	}
	return states
}

// shownTerms returns the terms that some step shows, each once.
func shownTerms(steps []Step) (terms []string) {
	seen := map[string]bool{}
	for _, step := range steps {
		for _, s := range step.Shown {
			if !seen[s.Term] {
				terms, seen[s.Term] = append(terms, s.Term), true
			}
		}
	}
	return terms
}

func writeShown(w io.Writer, shown []Shown) {
	var texts []string
	for _, s := range shown {
		texts = append(texts, s.Term+" = "+s.valueText())
	}
	if texts != nil {
		fmt.Fprintf(w, "        | %s\n", strings.Join(texts, "; "))
	}
}

func shownOnPage(shown []Shown) (values []htmlpage.Value) {
	for _, s := range shown {
		values = append(values, htmlpage.Value{Term: s.Term, Value: s.valueText()})
	}
	return values
}
