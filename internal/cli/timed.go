package cli

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/driver/check"
	"github.com/lewis-mc/lewis/internal/frontend/aadl"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/frontend/ptolemy"
	"github.com/lewis-mc/lewis/internal/frontend/timed"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

// frontEnds read real-time designs in other languages than Maude, by the ending of the file's name in lower case.
var frontEnds = map[string]timed.FrontEnd{".aadl": aadl.Read, ".pspc": aadl.Read, ".xml": ptolemy.Read, ".moml": ptolemy.Read}

func frontEndOf(path string) timed.FrontEnd { return frontEnds[strings.ToLower(filepath.Ext(path))] }

// timeFlags are those of timed modules and of designs.
type timeFlags struct {
	bound, tick string
	design      timed.Input
}

func (f *timeFlags) register(cmd *cobra.Command) {
	f.registerDesign(cmd)
	cmd.Flags().StringVar(&f.tick, "tick", "", "sample time in this `MODE`: det, max, 'def R' or 'max def R' (default: FILE's last set tick)")
}

// registerDesign adds only the flags that a design has use for.
func (f *timeFlags) registerDesign(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringVar(&f.bound, "time-bound", "", "in a timed module, stop the clock at `B`, or before it with '<B'")
	flags.StringArrayVar(&f.design.Folders, "path", nil, "look for the parts of a design in the folder `DIR` too; may be repeated")
	flags.StringVar(&f.design.Root, "root", "", "take the part `NAME` of a design for the system")
}

// announce tells a front end of the formulas that it will be given.
func (f *timeFlags) announce(questions []check.Question) {
	for _, q := range questions {
		if q.Kind == check.LTL {
			f.design.Formulas = append(f.design.Formulas, timed.Requirement{Formula: q.Text, Pos: ir.Position{File: q.Source, Line: 1, Column: 1}})
		}
	}
}

// readDesign gives a session the translation of a design. It returns nil for a Maude file.
func (f *timeFlags) readDesign(session *loader.Session, path string, printer *diag.Printer) (*timed.Design, error) {
	read := frontEndOf(path)
	if read == nil && (f.design.Folders != nil || f.design.Root != "") {
		return nil, errors.New("--path and --root are for designs in other languages than Maude")
	} else if read == nil {
		return nil, nil
	}
	f.design.Path, f.design.Files = path, printer.Files
	design, err := read(f.design)
	if err != nil {
		return nil, err
	}
	for _, warning := range design.Warnings {
		printer.Report(warning)
	}
	session.Read("translation of "+path, strings.NewReader(design.Maude))
	return design, nil
}

// timing reads the flags, for the module of an input.
func (f *timeFlags) timing(cmd *cobra.Command, in *input) (t check.Timing, err error) {
	bound := f.bound
	if in.design != nil {
		bound = cmp.Or(bound, in.design.Bound)
	}
	if in.design != nil && in.design.ParseTime != nil {
		written := strings.TrimLeft(bound, "<= ")
		if time, ok := in.design.ParseTime(written); ok {
			bound = strings.TrimSuffix(bound, written) + time
		}
	}
	if bound != "" || cmd.Flags().Changed("time-bound") {
		t.Bound, err = parseFlag(in, "--time-bound", bound, timed.ParseBound)
	}
	if err == nil && cmd.Flags().Changed("tick") {
		t.Mode = &timed.Mode{}
		*t.Mode, err = parseFlag(in, "--tick", f.tick, timed.ParseMode)
	}
	return t, err
}

func parseFlag[T timed.Limit | timed.Mode](in *input, name, text string, parse func([]mixfix.Token) (T, error)) (value T, err error) {
	tokens, err := in.Tokens(name, text)
	if err != nil {
		return value, err
	}
	return parse(tokens)
}

// explicit returns the module as other tools need it: if it is timed, with its ticks sampled and a clock in its states.
func (in *input) explicit() (*loader.Module, error) {
	o, isTimed := in.timing.Options(in.Module)
	if !isTimed {
		return in.Module, nil
	}
	o.Clocked = true
	lowered, err := in.Lower(o)
	if err == nil && len(lowered.Lowered.Idle) > 0 {
		in.printer.Report(diag.Warningf(lowered.Lowered.Idle[0].Pos, "this rule is left out, since the tick mode %s never applies it", o.Mode).
			WithHint("choose another mode with --tick"))
	}
	return lowered, err
}

// askedOf returns the questions about an input. Those about a design are translated, and are by default its requirements.
func askedOf(in *input, questions []check.Question, names []string) ([]check.Question, error) {
	if in.design == nil && names != nil {
		return nil, errors.New("--requirement is for designs in other languages than Maude")
	} else if in.design == nil {
		return questions, nil
	}
	chosen, err := chooseRequirements(in.design.Requirements, names, len(questions) == 0)
	if err != nil {
		return nil, err
	}
	var all []check.Question
	add := func(name, title, text string, pos ir.Position) {
		if translate := in.design.Formula; translate != nil && err == nil {
			text, err = translate(text, pos)
		}
		all = append(all, check.Question{Kind: check.LTL, Source: name, Title: title, Text: text})
	}
	for _, r := range chosen {
		add("requirement "+r.Name, r.Name, r.Formula, r.Pos)
	}
	for _, q := range questions {
		if q.Kind != check.LTL {
			all = append(all, q)
			continue
		}
		_, _ = in.Source(q.Source, q.Text) // only so that the front end's diagnostics can quote it
		add(q.Source, q.Text, q.Text, ir.Position{File: q.Source, Line: 1, Column: 1})
	}
	return all, err
}

// chooseRequirements returns those of the given names, or without any names all or none.
func chooseRequirements(all []timed.Requirement, names []string, byDefault bool) (chosen []timed.Requirement, err error) {
	if names == nil && byDefault {
		return all, nil
	}
	known := make([]string, len(all))
	for i, r := range all {
		known[i] = r.Name
	}
	for _, name := range names {
		i := slices.Index(known, name)
		if i < 0 {
			return nil, diag.From(fmt.Errorf("there is no requirement %s", name)).WithHint(diag.Suggest(name, slices.Values(known)))
		}
		chosen = append(chosen, all[i])
	}
	return chosen, nil
}
