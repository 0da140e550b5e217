package report

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

// A Trace is a run of a system. Its prefix starts with the initial state. Its cycle, if it has one,
// leads back to the prefix's last state.
type Trace struct {
	Prefix []Step `json:"prefix"`
	Cycle  []Step `json:"cycle"`
	// Conclusion says what is so in the last state of a finite trace, or else of the run from the step ConclusionAt on.
	Conclusion   string `json:"conclusion,omitempty"`
	ConclusionAt *int   `json:"conclusion_at,omitempty"`
	Claim        *Claim `json:"claim,omitempty"`

	states      []*term.Term
	atoms       []string // in the formula's order
	hasStrategy bool     // a deadlock is its end
	inSignals   bool     // text shows a state by its signals
}

// A Step is a state of a trace, with the step that led to it.
type Step struct {
	Rule         string            `json:"rule,omitempty"`        // empty at the start, and where a deadlock repeats
	Substitution map[string]string `json:"substitution,omitzero"` // of the rule, in a trace of linear time
	Term         string            `json:"term"`
	Changes      []string          `json:"changes,omitempty"`
	Bindings     []Binding         `json:"bindings,omitempty"`
	Values       map[string]bool   `json:"values,omitempty"` // of the formula's atoms, where they have one
	Shown        []Shown           `json:"shown,omitempty"`
	TimedStep

	written map[string]string // the substitution, without the variables that the completion of objects has added
}

// A Binding says which element, or set, a quantified variable stands for from a step on.
type Binding struct {
	Variable string `json:"variable"`
	Value    string `json:"value"`

	values []mucalc.Value
}

// Trace returns the text of a run.
func (s *Formatter) Trace(run *counterpart.Trace) *Trace {
	moments, loop := run.Moments, run.Loop
	steps := make([]Step, len(moments))
	for i, m := range moments {
		steps[i].Term = s.Term(m.Term)
		if m.Rule != nil {
			steps[i].Rule, steps[i].Changes = ruleName(m.Rule), s.changes(run.Model.Schema, moments[i-1], m)
		}
	}
	if loop < 0 {
		loop = len(steps) - 1
	}
	return &Trace{Prefix: steps[:loop+1], Cycle: steps[loop+1:], states: statesOf(moments)}
}

func (s *Formatter) explanation(e *mucalc.Explanation) *Trace {
	t := s.Trace(e.Trace)
	steps := t.Prefix[:len(e.Moments)] // the cycle follows in the same array
	for _, choice := range e.Choices {
		step := &steps[choice.Moment]
		step.Bindings = append(step.Bindings, Binding{choice.Variable.Name, s.valueText(choice.Variable.Set, choice.Values), choice.Values})
	}
	if e.Conclusion != nil && e.Conclusion.Text != "" {
		t.Conclusion = fmt.Sprintf("%s is %t", e.Conclusion.Text, e.Value)
		t.Claim = &Claim{e.Conclusion.Text, e.Value, e.From}
		if e.Loop >= 0 || e.From < len(steps)-1 {
			t.ConclusionAt = &e.From
		}
	}
	for _, atom := range e.Atoms {
		t.atoms = append(t.atoms, atom.Text)
		for at, value := range atom.Values {
			if value != mucalc.Unknown {
				t.setValue(atom.Text, at, value == mucalc.True)
			}
		}
	}
	return t
}

func (s *Formatter) valueNames(values []mucalc.Value) []string {
	names := []string{}
	for _, v := range values {
		names = append(names, s.name(v.Element, v.Copy))
	}
	return names
}

func (s *Formatter) valueText(isSet bool, values []mucalc.Value) string {
	text := strings.Join(s.valueNames(values), ", ")
	if isSet {
		return "{" + text + "}"
	} else if len(values) == 0 {
		return "gone"
	}
	return text
}

func (t *Trace) writeText(w io.Writer) {
	steps := slices.Concat(t.Prefix, t.Cycle)
	numbers, width := stepNumbers(steps), 0
	for _, step := range steps {
		width = max(width, len(step.Rule))
	}
	for i, step := range steps {
		if i == len(t.Prefix) {
			fmt.Fprintln(w, "  and then, for ever:")
		}
		switch {
		case i == 0:
			fmt.Fprintf(w, "  %s  %s\n", numbers[i], t.world(step).Term)
		case step.Rule == "" && t.hasStrategy:
			fmt.Fprintf(w, "  %s  deadlock: the strategy has ended\n", numbers[i])
		case step.Rule == "":
			fmt.Fprintf(w, "  %s  deadlock: no rule applies\n", numbers[i])
		case step.Changes == nil:
			fmt.Fprintf(w, "  %s  %-*s  %s\n", numbers[i], width, step.Rule, step.Term)
		default:
			fmt.Fprintf(w, "  %s  %-*s  %s\n", numbers[i], width, step.Rule, strings.Join(step.Changes, "; "))
		}
		writeShown(w, step.Shown)
		for _, b := range step.Bindings {
			fmt.Fprintf(w, "        take %s = %s\n", b.Variable, b.Value)
		}
	}
	if last := steps[len(steps)-1]; len(t.Cycle) == 0 && last.Changes != nil {
		fmt.Fprintln(w, "  in", t.world(last).Term)
	}
	if t.Conclusion != "" && t.ConclusionAt == nil {
		fmt.Fprintln(w, "  here", t.Conclusion)
	}
	if claim := t.claimText(); claim != "" {
		fmt.Fprintln(w, " ", claim)
	}
	t.writeValues(w)
}
