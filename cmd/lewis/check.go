package main

import (
	"context"
	"errors"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
	"github.com/lewis-mc/lewis/internal/output/report"
)

type checkFlags struct {
	systemFlags
	questions []question
	semantics string
	fair      bool
	logic     mucalc.Options
}

func newCheckCommand() *cobra.Command {
	var f checkFlags
	cmd := &cobra.Command{
		Use:   "check FILE --init TERM --formula F",
		Short: "Check properties of a system and of the objects in it",
		Long: `Check formulas of the quantified mu-calculus on the counterpart model that starts from a state.

  atoms        true  false  deadlock  T = T  T != T  T in X  present(T)  T is {pattern}  {Bool or Prop term}
  connectives  not  and  or  ->  <->
  quantifiers  exists x:Class . F   forall x:Class . F   and the same with X:Set{Class}
  time         EX AX EF AF EG AG F   E[F U F]  A[F U F]   <> F  [] F  <rule> F  [rule] F   mu Z . F  nu Z . F
  terms T      x   attribute(T)   a constant or prefix term   {any term of the module}

A formula with a free variable, such as 'EF present(x:Class)', is a query for the worlds and elements that satisfy it.
--ltl checks a formula of linear time instead, in the syntax of Maude's model checker, and with actions such as {'label}.
The exit status is 0 if every property is true, 1 if one is false, and 3 if one stays unknown.`,
		Example: `  lewis check maude-examples/lending.maude --init 'library(2)' --properties maude-examples/lending.properties
  lewis check maude-examples/lending.maude --init 'library(2)' --formula 'AG forall b:Book . EF place(b) = shelf'
  lewis check maude-examples/lending.maude --init 'library(2)' --formula 'AG forall m:Msg . AF not present(m)' --format html -o why.html
  lewis check maude-examples/bakery.maude --init 'shop(2)' --over op:lower --properties maude-examples/bakery.properties
  lewis check maude-examples/fairness/philosophers.maude --init start --fair --ltl '[] ~ deadlock -> <> eating(1)'`,
		Args: takesFile,
		RunE: func(cmd *cobra.Command, args []string) error {
			if args[0] == "-" && slices.Contains(f.questions, question{"properties", "-"}) {
				return errors.New("standard input cannot hold both the module and the properties")
			}
			in, err := f.read(cmd, args[0])
			if err != nil {
				return err
			}
			return in.explain(f.check(cmd, in))
		},
	}
	f.register(cmd, "text", "json", "html")
	f.registerLTL(cmd)
	flags := cmd.Flags()
	flags.Var(questionFlag{"formula", &f.questions}, "formula", "check the formula `F`; may be repeated")
	flags.Var(questionFlag{"properties", &f.questions}, "properties", "check the named formulas of `FILE`, and use its definitions")
	flags.BoolVar(&f.logic.Pairs, "pairs", false, "evaluate in every world, and report the pairs that satisfy each formula")
	flags.BoolVar(&f.summary, "summary", false, "count the pairs, but do not list them")
	flags.BoolVar(&f.logic.Witness, "witness", false, "show a run that bears out a true formula, too")
	registerChoice(cmd, &f.semantics, "semantics", "under 2010, modalities skip the steps that delete a variable's value", "2012", "2010")
	return cmd
}

func (f *checkFlags) check(cmd *cobra.Command, in *input) error {
	f.logic.Counterexample, f.logic.Semantics2010 = true, f.semantics == "2010"
	options := f.limits.graph(cmd)
	asked, err := readProperties(cmd, in, f.questions)
	if err != nil {
		return err
	}
	properties := slices.Concat(asked...)
	linear, err := f.readLTL(in, asked)
	if err != nil {
		return err
	}
	if len(properties)+len(linear) == 0 {
		return errors.New("there is nothing to check: give --formula, --ltl, or --properties with a file that has a check")
	}
	if len(properties) == 0 && f.approximations.any() {
		return errors.New("--over and --fold are for --formula and --properties; --ltl checks the system as it is")
	}
	shown := report.NewCheck(nil, report.Summary{Module: in.Name}, nil)
	if len(properties) > 0 {
		shown, err = f.checkProperties(cmd.Context(), in, properties, options)
		if err != nil {
			return err
		}
	}
	if err := f.checkLTL(cmd.Context(), in, linear, options, shown); err != nil {
		return err
	}
	err = f.output.write(cmd, func(w io.Writer) error {
		switch f.output.format {
		case "json":
			shown.WriteJSON(w, f.summary)
		case "html":
			return shown.WriteHTML(w, f.summary)
		default:
			shown.WriteText(w, f.summary)
		}
		return nil
	})
	if err != nil {
		return err
	}
	return statusOf(shown.Results)
}

func statusOf(results []*report.Result) error {
	switch {
	case slices.ContainsFunc(results, func(r *report.Result) bool { return r.Verdict == mucalc.False.String() }):
		return statusFalse
	case slices.ContainsFunc(results, (*report.Result).IsUnknown):
		return statusUnknown
	}
	return nil
}

// checkProperties builds as much of the model as the verdicts need.
func (f *checkFlags) checkProperties(parent context.Context, in *input, properties []formula.Property, o statespace.Options) (*report.Check, error) {
	var formulas []*formula.Formula
	var results []*mucalc.Result
	for _, p := range properties {
		formulas, results = append(formulas, p.Formula), append(results, mucalc.Unanswered(p.Formula))
	}
	ctx, cancel := f.limits.context(parent)
	defer cancel()
	s, err := f.subject(ctx, in, formulas, f.logic.Pairs)
	if err == nil && f.approximations.any() {
		cancel()
		return f.approximate(parent, s, properties, o)
	}
	var m *counterpart.Model
	if err == nil {
		m, err = counterpart.New(ctx, s.reduced, o)
	}
	if err == nil {
		results, err = mucalc.Check(ctx, m, formulas, f.logic)
	}
	if err != nil && !limit.Is(err) {
		return nil, err
	}
	shown, formatter := report.NewCheck(m, s.summary, err), report.NewFormatter(in.Module.Module)
	for i, r := range results {
		shown.Add(formatter.Result(properties[i], r, !shown.Complete), "")
	}
	return shown, nil
}
