package main

import (
	"context"
	"errors"

	"github.com/spf13/cobra"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/dialect"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/output/report"
	"github.com/lewis-mc/lewis/ir"
)

func (f *checkFlags) registerLTL(cmd *cobra.Command) {
	cmd.Flags().Var(questionFlag{"ltl", &f.questions}, "ltl", "check the LTL or LTLR formula `F`, in Maude's syntax; may be repeated")
	cmd.Flags().BoolVar(&f.fair, "fair", false, "with --ltl: assume the fairness that the rules' metadata declares")
}

// A linearProperty is the value of an --ltl flag, in a module that has the syntax for it.
type linearProperty struct {
	text             string
	place            int // among all the properties
	module           *loader.Module
	initial, formula *ir.Term
}

// readLTL parses each --ltl. Asked holds the properties of the other questions.
func (f *checkFlags) readLTL(in *input, asked [][]formula.Property) (properties []linearProperty, err error) {
	place := 0
	for i, q := range f.questions {
		if q.flag != "ltl" {
			place += len(asked[i])
			continue
		}
		p := linearProperty{text: q.text, place: place + len(properties)}
		if err := p.parse(in, f.initial); err != nil {
			return nil, err
		}
		properties = append(properties, p)
	}
	switch {
	case properties == nil && f.fair:
		return nil, errors.New("--fair is for --ltl; the formulas of --formula and --properties speak of all paths")
	case properties != nil && dialect.Detect(in.Module.Module) != nil:
		return nil, diag.NotSupported(ir.Position{}, "--ltl on a module whose rules carry their counterpart maps").WithHint("use --formula")
	}
	return properties, nil
}

// parse prefers the user's module as it is, since the names of LTLR may clash with its own.
func (p *linearProperty) parse(in *input, initial string) (err error) {
	p.module, p.initial = in.Module, in.initial
	if sort := ltl.FormulaSort(in.Module.Module); sort != nil {
		p.formula, _ = in.Term("--ltl", p.text, sort) // a real fault shows again below
	}
	if p.formula == nil {
		p.module, err = in.Including("LTLR")
		if err != nil {
			return err
		}
		p.initial, err = p.module.Term("--init", initial, p.module.Sort(in.initial.Kind().Sorts[1].Name))
		if err != nil {
			return err
		}
		p.formula, err = p.module.Term("--ltl", p.text, ltl.FormulaSort(p.module.Module))
		if err != nil {
			return err
		}
	}
	if free := ir.Variables(p.formula, p.initial); len(free) > 0 {
		return diag.Errorf(ir.Position{}, "--ltl needs a formula and a state without variables, and %s is one", free[0].Name)
	}
	return nil
}

// checkLTL adds the results of the properties to a report.
func (f *checkFlags) checkLTL(parent context.Context, in *input, properties []linearProperty, o statespace.Options, shown *report.Check) error {
	ctx, cancel := f.limits.context(parent)
	defer cancel()
	for _, p := range properties {
		m, result := link.Compile(p.module.Module).NewMachine(ctx), &ltl.Result{}
		q := ltl.Query{RuleFairness: f.fair}
		err := m.Guard(func() {
			q.Initial, q.Formula = m.Reduce(m.Program.Signature.FromIR(p.initial)), m.Reduce(m.Program.Signature.FromIR(p.formula))
		})
		if err == nil {
			result, err = ltl.Check(m, q, ltl.Options{Graph: o, Finite: true})
		}
		if err != nil && !limit.Is(err) {
			return err
		}
		for _, warning := range result.Warnings {
			in.printer.Report(warning)
		}
		r := shown.InsertLinear(p.place, p.text, result, err, report.NewFormatter(p.module.Module))
		if f.output.format == "html" && err == nil {
			if run, err := survey(m, q.Initial, result.Counterexample); err != nil {
				r.Notes = append(r.Notes, "the objects and the model are not drawn: "+err.Error())
			} else {
				r.Run = run
			}
		}
		if f.fair && err == nil && result.Conditions == 0 {
			r.Notes = append(r.Notes, `no rule declares fairness, as [metadata "just(X)"] would`)
		}
		if f.approximations.any() || f.reduction.request.text != "auto" && f.reduction.request.text != "none" {
			r.Notes = append(r.Notes, "checked on the system itself: reductions and approximations do not apply to --ltl")
		}
	}
	return nil
}

// survey builds enough of the counterpart model to draw it, around the counterexample if there is one.
func survey(m *rewrite.Machine, initial *term.Term, t *ltl.Trace) (*counterpart.Trace, error) {
	var system counterpart.System
	if err := m.Guard(func() { system = counterpart.Plain(m, initial) }); err != nil {
		return nil, err
	}
	var run []counterpart.Waypoint
	loop := -1
	if t != nil {
		path := t.Path()
		for i, here := range path[1:] {
			run = append(run, counterpart.Waypoint{Rule: path[i].Rule, State: here.State})
		}
		if len(t.Cycle) > 0 {
			loop = len(t.Prefix)
		}
	}
	return counterpart.Annotate(m.Context(), system, run, loop, report.MaxDrawn)
}
