package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/dialect"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/output/report"
)

// systemFlags are those of the commands that build a counterpart model.
type systemFlags struct {
	inputFlags
	limits         limitFlags
	output         outputFlags
	reduction      reduceFlags
	approximations approximationFlags
	summary        bool
}

func (f *systemFlags) register(cmd *cobra.Command, formats ...string) {
	f.registerInit(cmd)
	f.limits.register(cmd)
	f.output.register(cmd, formats...)
	f.reduction.register(cmd)
	f.approximations.register(cmd)
}

// A subject is a system to explore or check.
type subject struct {
	system, reduced counterpart.System
	explicit        bool // its rules carry their maps
	summary         report.Summary
}

// its summary is fit to be shown.
func (f *systemFlags) subject(ctx context.Context, in *input, formulas []*formula.Formula, pairs bool) (*subject, error) {
	s := &subject{summary: report.Summary{Module: in.Name}}
	machine := link.Compile(in.Module.Module).NewMachine(ctx)
	initial := machine.Program.Signature.FromIR(in.initial)
	var err error
	if spec := dialect.Detect(in.Module.Module); spec != nil {
		s.explicit = true
		s.system, err = spec.System(machine, initial)
	} else {
		err = machine.Guard(func() { s.system = counterpart.Plain(machine, machine.Reduce(initial)) })
	}
	if err != nil {
		return s, err
	}
	var mentions []formula.Mention
	for _, f := range formulas {
		mentions = append(mentions, f.Mentions()...)
		pairs = pairs || len(f.Free()) > 0
	}
	s.reduced = s.system
	outcome, err := f.reduction.reduce(ctx, &s.reduced, mentions, pairs)
	s.summary.Reductions, s.summary.Assumed, s.summary.Notes = outcome.Applied, outcome.Assumed, outcome.Notes
	return s, err
}
