package report

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/logic/ltl"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
)

// longTerm is the length of an initial state from which text shows each step's changes in place of its state.
const longTerm = 100

// InsertLinear puts the result of a formula of linear time at a place among the others, and returns it. If a limit
// has cut the check short, the verdict is unknown. The summary keeps the counts of the largest graph.
func (c *Check) InsertLinear(place int, formula string, r *ltl.Result, cut error, s *Formatter) *Result {
	shown := &Result{Formula: formula, Verdict: mucalc.True.String(), formatter: s}
	switch {
	case cut != nil:
		shown.Verdict, shown.Hint, c.Stopped = mucalc.Unknown.String(), "raise the limits", cut.Error()
	case r.Counterexample != nil:
		shown.Verdict, shown.Trace = mucalc.False.String(), s.linearTrace(r.Counterexample)
	case r.Vacuous:
		shown.Notes = []string{"no run meets the fairness conditions, so every formula holds"}
	}
	if r.Stats.States >= c.Stats.Worlds {
		c.Stats, c.Complete = Stats{r.Stats.States, int(r.Stats.Transitions)}, r.Counterexample == nil || r.Stats.Expanded == r.Stats.States
	}
	c.Complete = c.Complete && c.Stopped == ""
	c.Results = slices.Insert(c.Results, place, shown)
	return shown
}

func (s *Formatter) linearTrace(t *ltl.Trace) *Trace {
	path := t.Path()
	steps := make([]Step, len(path))
	for i, here := range path {
		steps[i].Term = s.Term(here.State)
		if i == 0 || path[i-1].Rule == nil {
			continue
		}
		step := path[i-1]
		steps[i].Rule, steps[i].Substitution = ruleName(step.Rule), map[string]string{}
		for _, b := range step.Substitution {
			name := b.Var.Name
			if _, taken := steps[i].Substitution[name]; taken {
				name += ":" + b.Var.Sort.Name
			}
			steps[i].Substitution[name] = s.Term(b.Value)
		}
		if d := (difference{Formatter: s}); len(steps[0].Term) >= longTerm {
			d.compare("", step.State, here.State)
			steps[i].Changes = d.lines
		}
	}
	shown := &Trace{Prefix: steps[:len(t.Prefix)+1], Cycle: steps[len(t.Prefix)+1:]}
	if len(t.Cycle) == 0 {
		shown.Conclusion = "the formula is false, however the run goes on"
	}
	return shown
}
