package report

import (
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl"
)

// longTerm is the length of an initial state from which text shows each step's changes in place of its state.
const longTerm = 100

func (s *Formatter) linearTrace(t *ltl.Trace) *Trace {
	path := t.Path()
	steps, schema := make([]Step, len(path)), counterpart.Infer(s.module, path[0].State, counterpart.Options{})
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
		if d := (difference{Formatter: s, schema: schema}); len(steps[0].Term) >= longTerm {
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
