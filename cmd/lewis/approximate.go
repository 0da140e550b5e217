package main

import (
	"context"
	"errors"

	"github.com/spf13/cobra"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/output/report"
	"github.com/lewis-mc/lewis/internal/reductions/approx"
)

// approximationFlags list the over-approximations to try, in order.
type approximationFlags struct {
	requests []approx.Request
}

func (f *approximationFlags) register(cmd *cobra.Command) {
	cmd.Flags().Func("over", "add the over-approximation `fuse:Class[:K]|op:NAME`", func(text string) error {
		r, err := approx.ParseRequest(text)
		f.requests = append(f.requests, r)
		return err
	})
	cmd.Flags().Func("fold", "do not expand a state S if `NAME`(S, T) is true of an earlier state T", func(name string) error {
		f.requests = append(f.requests, approx.Request{Method: approx.Fold, Name: name})
		return nil
	})
}

func (f *approximationFlags) any() bool { return len(f.requests) > 0 }

// start returns the model to explore: the system's own, or that of the one approximation.
func (f *approximationFlags) start(ctx context.Context, s *subject, o statespace.Options) (*counterpart.Model, error) {
	switch len(f.requests) {
	case 0:
		return counterpart.New(ctx, s.reduced, o)
	case 1:
		s.summary = report.Summary{Module: s.summary.Module, Of: f.requests[0].String()}
		return approx.Model(ctx, approx.Problem{System: s.system, Explicit: s.explicit, Limits: o}, f.requests[0])
	}
	return nil, errors.New("only one approximation can be explored at a time")
}

// approximate checks properties on each over-approximation, and then on the system's own model.
func (f *checkFlags) approximate(parent context.Context, s *subject, properties []formula.Property, o statespace.Options) (*report.Check, error) {
	problem := approx.Problem{
		System: s.system, Reduced: s.reduced, Explicit: s.explicit, Logic: f.logic, Limits: o,
		Context: func() (context.Context, context.CancelFunc) { return f.limits.context(parent) },
	}
	for _, p := range properties {
		problem.Formulas = append(problem.Formulas, p.Formula)
	}
	outcome, err := approx.Check(problem, f.approximations.requests)
	if err != nil {
		return nil, err
	}
	summary := s.summary
	if !outcome.Real {
		summary = report.Summary{Module: summary.Module}
	}
	summary.Of = outcome.Of
	summary.Assumed, summary.Notes = summary.Assumed || outcome.Assumed, append(summary.Notes, outcome.Notes...)
	shown, formatter := report.NewCheck(outcome.Model, summary, outcome.Cut), report.NewFormatter(s.system.Program.Module)
	for i, a := range outcome.Answers {
		r := formatter.Result(properties[i], a.Result, !shown.Complete || !outcome.Real)
		r.DecidedBy = a.DecidedBy
		shown.Add(r, a.Hint)
	}
	return shown, nil
}
