package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/reductions/symmetry"
)

// reduceFlags say how a model is reduced.
type reduceFlags struct {
	request reduceRequest
	assume  bool
}

func (f *reduceFlags) register(cmd *cobra.Command) {
	f.request.text = "auto"
	cmd.Flags().Var(&f.request, "reduce", "auto, none, or a `LIST` of names, symmetry and rotation, each with an optional :Class")
	cmd.Flags().BoolVar(&f.assume, "assume-symmetric", false, "reduce even where lewis cannot prove it sound")
	words := []string{"auto", "none", "names", "symmetry", "rotation"}
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc("reduce", cobra.FixedCompletions(words, cobra.ShellCompDirectiveNoFileComp)))
}

// reduce gives a system its canonizer, and says what it did. Pairs is set if the output lists or counts them.
func (f *reduceFlags) reduce(ctx context.Context, system *counterpart.System, mentions []formula.Mention, pairs bool) (symmetry.Outcome, error) {
	request := f.request.Request
	request.Assume = f.assume
	return symmetry.Apply(ctx, request, system, mentions, pairs)
}

// A reduceRequest is the value of --reduce.
type reduceRequest struct {
	symmetry.Request
	text string
}

func (r *reduceRequest) Set(text string) (err error) {
	r.Request, err = symmetry.Parse(text)
	r.text = text
	return err
}

func (r *reduceRequest) String() string { return r.text }
func (r *reduceRequest) Type() string   { return "LIST" }
