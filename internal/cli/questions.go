package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"slices"

	"github.com/spf13/cobra"

	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/driver/check"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
	"github.com/lewis-mc/lewis/internal/output/report"
)

// questionFlags are those of the commands that give verdicts.
type questionFlags struct {
	systemFlags
	questions    []check.Question
	requirements []string
	only         []string
	semantics    string
	fair         bool
	weak, strong []check.Assumption
	logic        mucalc.Options
	symbolic     check.Symbolic
}

func (f *questionFlags) registerQuestions(cmd *cobra.Command) {
	f.registerQuestion(cmd, check.Formula, "formula", "check the formula `F`; may be repeated")
	f.registerQuestion(cmd, check.PropertyFile, "properties", "check the named formulas of `FILE`, and use its definitions and settings")
	f.registerQuestion(cmd, check.LTL, "ltl", "check the LTL or LTLR formula `F`, in Maude's syntax; may be repeated")
	assume := func(list *[]check.Assumption) func(string) error {
		return func(text string) error {
			*list = append(*list, check.Assumption{Text: text})
			return nil
		}
	}
	flags := cmd.Flags()
	flags.StringArrayVar(&f.requirements, "requirement", nil, "check only the requirement `NAME` of a design; may be repeated")
	flags.StringArrayVar(&f.only, "only", nil, "check only the property `NAME` of the property files; may be repeated")
	flags.BoolVar(&f.fair, "fair", false, "assume the fairness that the rules' metadata declares")
	flags.Func("weak", "assume that a rule which stays enabled fires, for each value of the variables in `LABEL(V, ...)`", assume(&f.weak))
	flags.Func("strong", "the same for a rule that is enabled again and again: `LABEL(V, ...)`", assume(&f.strong))
	registerChoice(cmd, &f.semantics, "semantics", "under 2010, modalities skip the steps that delete a variable's value", "2012", "2010")
}

// answer puts the questions to check.Check or the like, and writes the result.
func (f *questionFlags) answer(cmd *cobra.Command, in *input, ask func(context.Context, check.Request) (*check.Result, error)) (*check.Result, error) {
	questions, err := askedOf(in, f.questions, f.requirements)
	if err != nil {
		return nil, in.explain(err)
	}
	request, err := f.request(cmd, in)
	if err != nil {
		return nil, err
	}
	request.Questions, request.Logic, request.Symbolic = questions, f.logic, f.symbolic
	request.Fair, request.Weak, request.Strong, request.Only = f.fair, f.weak, f.strong, f.only
	request.Logic.Counterexample, request.Logic.Semantics2010 = true, f.semantics == "2010"
	if f.output.format == "html" {
		request.Draw = report.MaxHeld
	}
	ctx, stop := interruptible(cmd.Context())
	result, err := ask(ctx, request)
	stop()
	if err != nil {
		return nil, in.explain(err)
	}
	for _, warning := range result.Warnings {
		in.printer.Report(warning)
	}
	reportCulprit(in.printer, result.Cut)
	writing, done := context.WithCancel(cmd.Context())
	defer done() // Ctrl-C leaves the writing behind, and a prompt lives on
	result.Viewer.StopWith(writing)
	return result, f.output.write(cmd, func(w io.Writer) error {
		shown := report.NewCheck(result)
		switch f.output.format {
		case "json":
			shown.WriteJSON(w, f.summary)
		case "html":
			return shown.WriteHTML(w, f.summary)
		case "junit":
			return shown.WriteJUnit(w, cmd.CommandPath(), f.summary)
		default:
			shown.WriteText(w, f.summary)
		}
		return nil
	})
}

func statusOf(answers []*check.Answer) error {
	has := func(o check.Outcome) bool {
		return slices.ContainsFunc(answers, func(a *check.Answer) bool { return a.Outcome() == o })
	}
	switch {
	case has(check.Unexpected):
		return statusFalse
	case has(check.Undecided):
		return statusUnknown
	}
	return nil
}

// A questionFlag asks for verdicts. All such flags share one list, which keeps their order.
type questionFlag struct {
	check.Question // without its text
	questions      *[]check.Question
}

func (f *questionFlags) registerQuestion(cmd *cobra.Command, kind check.Kind, name, usage string) {
	cmd.Flags().Var(questionFlag{check.Question{Kind: kind, Source: "--" + name}, &f.questions}, name, usage)
}

func (f questionFlag) Set(text string) error {
	f.Text = text
	*f.questions = append(*f.questions, f.Question)
	return nil
}

func (f questionFlag) String() string { return "" }
func (f questionFlag) Type() string   { return "string" }

// readPropertyFiles replaces the path of each property file by its text.
func readPropertyFiles(cmd *cobra.Command, questions []check.Question) error {
	for i, q := range questions {
		if q.Kind != check.PropertyFile {
			continue
		}
		if err := spare(cmd, q.Text); err != nil {
			return err
		}
		name, text, err := readText(cmd, q.Text)
		if err != nil {
			return err
		}
		questions[i].Source, questions[i].Text = name, text
	}
	return nil
}

// readText returns the name and the text of a file, or of standard input for "-".
func readText(cmd *cobra.Command, path string) (name, text string, err error) {
	file := cmd.InOrStdin()
	name = source.Stdin
	if path != "-" {
		var opened io.ReadCloser
		opened, err = unsavedOf(cmd).Open(path)
		if err == nil {
			defer opened.Close() //nolint:errcheck // it is only read
		}
		name, file = path, opened
	}
	if err == nil {
		text, err = source.New(name, file).Text()
	}
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		err = failure.Err
	}
	if err != nil {
		return name, "", fmt.Errorf("cannot read %s: %w", name, err)
	}
	return name, text, nil
}
