package interpreter

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

// checked sees the answer of each model check within a command.
func (in *Interpreter) checked(r *ltl.Result) {
	if in.settings.verbose {
		fmt.Fprintf(in.out, "ModelChecker: Property automaton has %d states.\n", r.AutomatonStates)
		fmt.Fprintf(in.out, "ModelCheckerSymbol: Examined %d system states.\n", r.Stats.States)
	}
	in.vacuous = in.vacuous || r.Vacuous
}

// modelCheck carries out (mc STATE |= FORMULA [under FAIRNESS] .), or the same with pfmc.
func (in *Interpreter) modelCheck(c *loader.Command) (*Outcome, error) {
	extended, err := c.Module.Including("LTLR-MODEL-CHECKER")
	if err != nil {
		return nil, err
	}
	parts, err := parseCheck(extended, c)
	if err != nil {
		return nil, err
	}
	in.resume, in.graph = nil, nil
	m, q, manner := in.module(extended), ltl.Query{RuleFairness: c.Words[0] == "pfmc"}, ""
	if q.RuleFairness {
		manner = " under localized fairness"
	}
	fmt.Fprintf(in.out, "ltlr model check%s in %s :\n  %s |= %s\n", manner, m.Name, m.text(m.tidy(parts[0])), m.text(m.tidy(parts[1])))
	if len(parts) > 2 {
		fmt.Fprintf(in.out, "under fairness :\n  %s\n", m.text(m.tidy(parts[2])))
	}
	machine := m.machine()
	outcome := &Outcome{Machine: machine}
	q.Formula = m.signature().FromIR(parts[1])
	if len(parts) > 2 {
		q.Fairness = m.signature().FromIR(parts[2])
	}
	system, err := link.Rewriting(machine, m.signature().FromIR(parts[0]))
	if err != nil {
		return outcome, err
	}
	result, err := ltl.Check(machine, system, q, in.env.Checker())
	if err != nil {
		return outcome, err
	}
	outcome.Result = result.Term()
	m.write("result "+outcome.Result.Sort().Name+" :\n  ", outcome.Result.IR(), "\n")
	return outcome, nil
}

// parseCheck returns the state, the formula and perhaps the fairness.
// The words between them may also occur inside them, so it tries each way to split.
func parseCheck(m *loader.Module, c *loader.Command) ([]*ir.Term, error) {
	var fault error
	try := func(runs ...[]mixfix.Token) (parts []*ir.Term) {
		for i, sort := range []string{"State", "Formula", "FairnessSet"}[:len(runs)] {
			if len(runs[i]) == 0 {
				return nil
			}
			t, err := m.Parser.Term(runs[i], m.Sort(sort))
			if err != nil {
				fault = cmp.Or(fault, err)
				return nil
			}
			parts = append(parts, t)
		}
		return parts
	}
	for i, bar := range c.Tokens {
		if bar.Text != "|=" {
			continue
		}
		state, rest := c.Tokens[:i], c.Tokens[i+1:]
		for j, word := range slices.Backward(rest) {
			if word.Text == "under" {
				if parts := try(state, rest[:j], rest[j+1:]); parts != nil {
					return parts, nil
				}
			}
		}
		if parts := try(state, rest); parts != nil {
			return parts, nil
		}
	}
	return nil, cmp.Or[error](fault, diag.Errorf(c.Pos, "expected (%s STATE |= FORMULA .), with an optional \"under FAIRNESS\"", c.Words[0]))
}
