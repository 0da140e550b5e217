package main

import (
	"errors"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"github.com/lewis-mc/lewis/internal/driver/check"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
	"github.com/lewis-mc/lewis/internal/output/report"
)

type checkFlags struct {
	systemFlags
	questions []check.Question
	semantics string
	fair      bool
	weak      []string
	strong    []string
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
  terms T      x   attribute(T)   state   a constant or prefix term   {any term of the module}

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
			isStdin := func(q check.Question) bool { return q.Kind == check.PropertyFile && q.Text == "-" }
			if args[0] == "-" && slices.ContainsFunc(f.questions, isStdin) {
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
	f.registerQuestion(cmd, check.Formula, "formula", "check the formula `F`; may be repeated")
	f.registerQuestion(cmd, check.PropertyFile, "properties", "check the named formulas of `FILE`, and use its definitions")
	f.registerQuestion(cmd, check.LTL, "ltl", "check the LTL or LTLR formula `F`, in Maude's syntax; may be repeated")
	flags := cmd.Flags()
	flags.BoolVar(&f.fair, "fair", false, "assume the fairness that the rules' metadata declares")
	flags.StringArrayVar(&f.weak, "weak", nil, "assume that a rule which stays enabled fires, for each value of the variables in `LABEL(V, ...)`")
	flags.StringArrayVar(&f.strong, "strong", nil, "the same for a rule that is enabled again and again: `LABEL(V, ...)`")
	flags.BoolVar(&f.logic.Pairs, "pairs", false, "evaluate in every world, and report the pairs that satisfy each formula")
	flags.BoolVar(&f.summary, "summary", false, "count the pairs, but do not list them")
	flags.BoolVar(&f.logic.Witness, "witness", false, "show a run that bears out a true formula, too")
	registerChoice(cmd, &f.semantics, "semantics", "under 2010, modalities skip the steps that delete a variable's value", "2012", "2010")
	return cmd
}

func (f *checkFlags) check(cmd *cobra.Command, in *input) error {
	if err := readPropertyFiles(cmd, f.questions); err != nil {
		return err
	}
	request := f.request(cmd, in)
	request.Questions, request.Logic, request.Fair = f.questions, f.logic, f.fair
	request.Weak, request.Strong = check.Assumptions(f.weak), check.Assumptions(f.strong)
	request.Logic.Counterexample, request.Logic.Semantics2010 = true, f.semantics == "2010"
	if f.output.format == "html" {
		request.Draw = report.MaxDrawn
	}
	ctx, stop := interruptible(cmd.Context())
	result, err := check.Check(ctx, request)
	stop()
	if err != nil {
		return err
	}
	for _, warning := range result.Warnings {
		in.printer.Report(warning)
	}
	reportCulprit(in.printer, result.Cut)
	err = f.output.write(cmd, func(w io.Writer) error {
		shown := report.NewCheck(result)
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
	return statusOf(result.Answers)
}

func statusOf(answers []*check.Answer) error {
	switch {
	case slices.ContainsFunc(answers, func(a *check.Answer) bool { return a.Verdict == mucalc.False }):
		return statusFalse
	case slices.ContainsFunc(answers, (*check.Answer).IsUnknown):
		return statusUnknown
	}
	return nil
}
