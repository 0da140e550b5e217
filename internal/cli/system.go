package cli

import (
	"cmp"
	"errors"
	"strings"

	"github.com/spf13/cobra"

	"github.com/lewis-mc/lewis/internal/driver/check"
	"github.com/lewis-mc/lewis/internal/reductions/approx"
	"github.com/lewis-mc/lewis/internal/reductions/symmetry"
	"github.com/lewis-mc/lewis/ir"
)

// systemFlags are those of the commands that build a counterpart model.
type systemFlags struct {
	inputFlags
	limits  limitFlags
	stores  storeFlags
	output  outputFlags
	reduce  reduceFlag
	assume  bool
	over    []approx.Request
	summary bool

	elements, keys []string
	strategy       check.Strategy
	shows          []check.Show
}

func (f *systemFlags) register(cmd *cobra.Command, formats ...string) {
	f.registerInit(cmd)
	f.registerMetamodule(cmd)
	f.limits.register(cmd)
	f.stores.register(cmd)
	f.output.register(cmd, formats...)
	f.registerElements(cmd)
	f.registerStrategy(cmd)
	f.registerShows(cmd)
	f.registerReductions(cmd)
}

func (f *systemFlags) registerShows(cmd *cobra.Command) {
	usage := "show the value of `TERM` at each step, as in 'size(state)' or 'balance(a:Account)'; may be repeated"
	cmd.Flags().Func("show", usage, func(text string) error {
		f.shows = append(f.shows, check.Show{Text: text})
		return nil
	})
}

func (f *systemFlags) registerElements(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringSliceVar(&f.elements, "elements", nil, "auto (the default), none, or a `LIST` of more sorts and classes to take for elements")
	flags.StringArrayVar(&f.keys, "key", nil, "follow a constructor's members by their Nth argument, or by none: `OPERATOR:N|none`; may be repeated")
}

func (f *systemFlags) registerStrategy(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.Func("strategy", "keep to the runs that a strategy `EXPRESSION` allows", func(text string) error {
		f.strategy.Text = text
		if strings.TrimSpace(text) == "" {
			return errors.New("expected a strategy, found nothing")
		}
		return nil
	})
	flags.StringArrayVar(&f.strategy.Opaque, "opaque", nil, "take each whole run of the strategy `NAME` as one step; may be repeated")
	flags.BoolVar(&f.strategy.Interleave, "interleave", false, "let the parts of a matchrew take their steps in every order")
}

func (f *systemFlags) registerReductions(cmd *cobra.Command) {
	flags := cmd.Flags()
	f.reduce.text = "auto"
	flags.Var(&f.reduce, "reduce", "auto, none, or a `LIST` of names, symmetry and rotation, each with an optional :Class, and for check, order")
	words := []string{"auto", "none", "names", "symmetry", "rotation", "order"}
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc("reduce", cobra.FixedCompletions(words, cobra.ShellCompDirectiveNoFileComp)))
	flags.BoolVar(&f.assume, "assume-symmetric", false, "reduce even where lewis cannot prove it sound")
	flags.Func("over", "add the over-approximation `fuse:Class[:K]|op:NAME`", func(text string) error {
		r, err := approx.ParseRequest(text)
		f.over = append(f.over, r)
		return err
	})
	flags.Func("fold", "do not expand a state S if `NAME`(S, T) is true of an earlier state T", func(name string) error {
		f.over = append(f.over, approx.Request{Method: approx.Fold, Name: name})
		return nil
	})
}

// request returns what the flags ask for.
func (f *systemFlags) request(cmd *cobra.Command, in *input) (r check.Request, err error) {
	r = check.Request{
		Execution: f.limits.execution, Strategy: f.strategy, Shows: f.shows,
		Module: in.Module, Initial: in.initial, Reduce: f.reduce.Request, Over: f.over, Elements: f.elements, Keys: f.keys,
		Limits: f.limits.graph(cmd), Budget: f.limits.budget(), InitialPos: cmp.Or(f.initialPos, ir.Position{File: "--init", Line: 1, Column: 1}),
	}
	r.Reduce.Assume, r.Timing = f.assume, in.timing
	if in.design != nil {
		r.View = in.design.View
	}
	r.Storage, err = f.stores.storage(cmd)
	return r, err
}

// A reduceFlag is the value of --reduce.
type reduceFlag struct {
	symmetry.Request
	text string
}

func (r *reduceFlag) Set(text string) (err error) {
	r.Request, err = symmetry.Parse(text)
	r.text = text
	return err
}

func (r *reduceFlag) String() string { return r.text }
func (r *reduceFlag) Type() string   { return "LIST" }
