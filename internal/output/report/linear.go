package report

import (
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl/buchi"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/ir"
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
		steps[i].Rule, steps[i].Substitution, steps[i].written = ruleName(step.Rule), map[string]string{}, map[string]string{}
		for _, b := range step.Substitution {
			name := b.Var.Name
			if _, taken := steps[i].Substitution[name]; taken {
				name += ":" + b.Var.Sort.Name
			}
			steps[i].Substitution[name] = s.Term(b.Value)
			if !isCompleted(step.Rule, b.Var) {
				steps[i].written[name] = steps[i].Substitution[name]
			}
		}
		if d := (difference{Formatter: s, schema: schema}); len(steps[0].Term) >= longTerm {
			d.compare("", step.State, here.State)
			steps[i].Changes = d.lines
		}
	}
	shown := &Trace{Prefix: steps[:len(t.Prefix)+1], Cycle: steps[len(t.Prefix)+1:], states: linearStates(path)}
	if len(t.Cycle) == 0 {
		shown.Conclusion = "the formula is false, however the run goes on"
	}
	if t.Claim != nil {
		shown.Claim = &Claim{Formula: s.formula(t.Claim), Step: t.FailsAt}
	}
	for i, atom := range t.Atoms {
		shown.atoms = append(shown.atoms, s.formula(atom))
		for at, values := range t.Values {
			if values[i] != buchi.Maybe {
				shown.setValue(shown.atoms[i], at, values[i] == buchi.Yes)
			}
		}
	}
	return shown
}

// abstractTrace returns the states and the rules of a run of an abstract system, or nil for none.
func (s *Formatter) abstractTrace(t *ltl.Trace) *Trace {
	if t == nil {
		return nil
	}
	path := t.Path()
	steps := make([]Step, len(path))
	for i, here := range path {
		steps[i].Term = s.Term(here.State)
		if here.Rule != nil {
			steps[i+1].Rule = ruleName(here.Rule)
		}
	}
	return &Trace{Prefix: steps[:len(t.Prefix)+1], Cycle: steps[len(t.Prefix)+1:]}
}

// formula is Term without the sort that tells a constant such as deadlock from its namesakes.
func (s *Formatter) formula(f *term.Term) string {
	text := s.Term(f)
	if f.Len() == 0 && strings.HasPrefix(text, "(") && strings.HasSuffix(text, ")."+f.Sort().Name) {
		return text[1 : len(text)-len(")."+f.Sort().Name)]
	}
	return text
}

// isCompleted reports whether a variable is one that the completion of objects adds to a rule: it has such a name, and
// stands for an object's class, for one of its attributes' values or for the rest of them.
func isCompleted(rule *ir.Statement, v ir.Variable) bool {
	stem := strings.TrimRight(v.Name, "0123456789")
	is := func(t *ir.Term) bool { return t.Op == nil && t.Var == v }
	for object := range rule.LHS.Subterms() {
		if object.Op == nil || !counterpart.IsObject(object.Op) || len(object.Args) != 3 {
			continue
		}
		attributes := slices.Concat(object.Args[2:], object.Args[2].Args)
		isValue := func(a *ir.Term) bool { return slices.ContainsFunc(a.Args, is) }
		if stem == "V" && is(object.Args[1]) || stem == "Atts" && slices.ContainsFunc(attributes, is) ||
			stem == "A" && slices.ContainsFunc(attributes, isValue) && irutil.Mentions(append(irutil.Sides(rule.Conditions), rule.LHS, rule.RHS)...)[v] == 1 {
			return true
		}
	}
	return false
}
