package interpreter

import (
	"context"
	"errors"
	"maps"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/driver/debugger"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/ir/printer"
	"github.com/lewis-mc/lewis/ir"
)

// An observed is a command that runs under the debugger.
type observed struct {
	outcome *Outcome
	err     error
	saved   level // while it is suspended
}

// DebugLevel returns how many commands are suspended in the debugger.
func (in *Interpreter) DebugLevel() int { return in.debugger.Level() }

// CatchInterrupts has Ctrl-C enter the debugger from now on, in the commands that are traced, profiled or watched for break points.
func (in *Interpreter) CatchInterrupts() { in.debugger.CatchesInterrupts = true }

// carryOut is dispatch for a command that may be suspended, or may take up one that is.
func (in *Interpreter) carryOut(c *loader.Command) (*Outcome, error) {
	if c.Verb == loader.Order {
		return in.order(c)
	}
	if c.Interrupted && !c.Full && (c.Verb == loader.Continue || !c.Verb.Computes()) { // the others start afresh
		in.forget()
	}
	if !c.Verb.Computes() {
		return in.dispatch(c)
	}
	if c.Module != nil {
		in.debugger.ClearProfile(c.Module.Module)
	}
	in.isTraced = c.Debug || in.debugger.Observes()
	if !in.isTraced {
		return in.dispatch(c)
	}
	o, ctx := &observed{}, in.ctx
	return in.settle(ctx, o, in.debugger.Run(ctx, c.Debug, func(own context.Context) {
		in.ctx = own
		o.outcome, o.err = in.dispatch(c)
	}))
}

// settle returns the answer of a command that has ended, or else puts its state aside.
func (in *Interpreter) settle(ctx context.Context, o *observed, ended bool) (*Outcome, error) {
	if !ended {
		o.saved, in.level = in.level, newLevel()
		in.suspended = append(in.suspended, o)
	}
	in.ctx = ctx
	if !ended || errors.Is(o.err, debugger.ErrAborted) {
		return nil, nil
	}
	return o.outcome, o.err
}

// order carries out where, step, resume and abort.
func (in *Interpreter) order(c *loader.Command) (*Outcome, error) {
	switch {
	case len(in.suspended) == 0:
		return nil, diag.Warningf(c.Pos, "not in the debugger").WithHint(`a command enters it after "debug", or at a break point`)
	case c.Words[0] == "where":
		in.debugger.Where()
		return nil, nil
	}
	return in.takeUp(in.ctx, map[string]debugger.Order{"step": debugger.Step, "resume": debugger.Resume, "abort": debugger.Abort}[c.Words[0]])
}

func (in *Interpreter) takeUp(ctx context.Context, order debugger.Order) (*Outcome, error) {
	last := len(in.suspended) - 1
	o := in.suspended[last]
	in.forget()
	in.suspended, in.level = in.suspended[:last], o.saved
	return in.settle(ctx, o, in.debugger.Continue(ctx, order))
}

// abortAll ends the suspended commands.
func (in *Interpreter) abortAll() {
	for len(in.suspended) > 0 {
		_, _ = in.takeUp(context.Background(), debugger.Abort) // which leaves no answer
	}
}

// names carries out "trace select" and its relatives.
func (in *Interpreter) names(c *loader.Command) {
	d := in.debugger
	change := map[string]struct {
		names *printer.Names
		adds  bool
	}{
		"trace select": {&d.Selected, true}, "trace deselect": {&d.Selected, false},
		"trace exclude": {&d.Excluded, true}, "trace include": {&d.Excluded, false},
		"break select": {&d.Breakpoints, true}, "break deselect": {&d.Breakpoints, false},
		"print conceal": {&in.settings.concealed, true}, "print reveal": {&in.settings.concealed, false},
	}[c.Words[0]]
	for _, name := range c.Words[1:] {
		change.names.Set(name, change.adds)
	}
}

// toggles returns all that "set" can change.
func (in *Interpreter) toggles() map[string]toggle {
	d, toggles := in.debugger, in.settings.toggles()
	maps.Copy(toggles, map[string]toggle{
		"trace":              {&d.Trace, true},
		"trace whole":        {&d.Whole, true},
		"trace select":       {&d.Select, true},
		"trace condition":    {&d.NoCondition, false},
		"trace substitution": {&d.NoSubstitution, false},
		"trace rewrite":      {&d.NoRewrite, false},
		"trace body":         {&d.NoBody, false},
		"trace builtin":      {&d.NoBuiltin, false},
		"trace mbs":          {&d.NoMemberships, false},
		"trace eqs":          {&d.NoEquations, false},
		"trace rules":        {&d.NoRules, false},
		"trace sds":          {},
		"break":              {&d.Break, true},
		"profile":            {&d.Profile, true},
		"clear profile":      {&d.KeepProfile, false},
	})
	return toggles
}

// A printerKey names a printer for the debugger, which also meets the modules of the meta-level.
type printerKey struct {
	module  *ir.Module
	options printer.Options
}

func (in *Interpreter) printerOf(m *ir.Module) *printer.Printer {
	const most = 64
	key := printerKey{m, in.printerOptions()}
	if in.printers[key] == nil {
		if in.printers == nil || len(in.printers) == most {
			in.printers = map[printerKey]*printer.Printer{}
		}
		in.printers[key] = printer.NewPrinter(m, key.options)
	}
	return in.printers[key]
}
