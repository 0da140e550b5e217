package interpreter

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/dialect"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

// withChecker puts each modelCheck and each counterpart model of a command under the run's limits.
func (in *Interpreter) withChecker(ctx context.Context) context.Context {
	return ltl.WithOptions(dialect.WithOptions(ctx, in.options.Search.Graph), in.checkerOptions())
}

func (in *Interpreter) checkerOptions() ltl.Options {
	return ltl.Options{Graph: in.options.Search.Graph, General: in.options.Search.General, Done: func(r *ltl.Result) {
		if in.settings.verbose {
			fmt.Fprintf(in.out, "ModelChecker: Property automaton has %d states.\n", r.AutomatonStates)
			fmt.Fprintf(in.out, "ModelCheckerSymbol: Examined %d system states.\n", r.Stats.States)
		}
		in.vacuous = in.vacuous || r.Vacuous
	}}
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
	err = machine.Guard(func() {
		for i, to := range []**term.Term{&q.Initial, &q.Formula, &q.Fairness}[:len(parts)] {
			*to = machine.Reduce(m.signature().FromIR(parts[i]))
		}
		result, err := ltl.Check(machine, q, in.checkerOptions())
		if err != nil {
			machine.Fail(err)
		}
		outcome.Result = result.Term()
	})
	if err == nil {
		m.write("result "+outcome.Result.Sort().Name+" :\n  ", outcome.Result.IR(), "\n")
	}
	return outcome, err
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
