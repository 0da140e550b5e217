// Package interpreter carries out the commands of a Maude file, and answers in Maude's words.
package interpreter

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"sync/atomic"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/driver/debugger"
	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/driver/meta"
	"github.com/lewis-mc/lewis/internal/engine/explore/search"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/explore/sweep"
	"github.com/lewis-mc/lewis/internal/engine/external"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/ir/printer"
	"github.com/lewis-mc/lewis/ir"
)

// Options hold what a command line settles for a whole run.
type Options struct {
	NoWrap, NoMixfix, Colour bool
	Seed                     uint32 // of the module RANDOM
	Record                   bool   // keep the solutions in each Outcome

	Limits    statespace.Options // of each search, model check and counterpart model
	Storage   sweep.Storage      // of each search
	Execution rewrite.Execution

	Access        external.Access // of external objects; the interpreter fills in all but the input, standard error and the permissions
	ExternalLoop  bool            // a loop rewrites as erewrite does
	PrintToStderr bool            // "print" attributes write to Access.Stderr
	Interactive   bool            // the commands of standard input are typed, so no line parts their answers
}

// An Outcome is a command's answer as data. Commands that only set or show something leave it empty.
type Outcome struct {
	Machine *rewrite.Machine // that made the terms
	Result  *term.Term       // of reduce and the rewrite commands

	Solutions  []Solution // of search and match, under [Options.Record]
	States     int        // that a search has seen
	Exhausted  bool       // there are no more solutions
	Incomplete bool       // unification may have missed some
}

// A Solution is a matcher of a pattern.
type Solution struct {
	State    int // in a search
	Bindings []rewrite.Binding
	Result   *term.Term // of a strategy, which binds nothing
	Portion  *term.Term // what xmatch matched of an associative or iterated subject, or nil
}

// An Interpreter holds what lasts from one command to the next. It is not safe for concurrent use.
type Interpreter struct {
	options  Options
	env      link.Environment
	settings settings
	output   *output
	out      io.Writer // the output, behind the wrapping of lines

	debugger  *debugger.Debugger
	suspended []*observed // the latest last
	printers  map[printerKey]*printer.Printer
	warning   atomic.Pointer[diag.Diagnostic] // the meta-level's first, of the command under way
	omissions link.Omissions                  // of the timed command under way

	level
}

// A level is the state that a command takes with it when the debugger suspends it. Those that follow have their own.
type level struct {
	tracer  *rewrite.Tracer // made when it is first needed
	modules map[string]*module

	// Of the command under way:
	ctx      context.Context
	full     bool // it is Full Maude's
	started  moment
	isTraced bool
	cut      bool             // a term was not written to its end
	slip     *diag.Diagnostic // what a model check has warned of

	resume   func(bound int64) (*Outcome, error) // what "continue" does, or nil
	searches search.Pool
	graph    *searching // the latest search, for "show path"
	narrowed *narrowing // the same for narrowing

	standstill *standstill
	world      *external.World // of the latest erewrite, or nil
}

func newLevel() level { return level{modules: map[string]*module{}} }

// New returns an interpreter that answers on out.
func New(out io.Writer, o Options) *Interpreter {
	in := &Interpreter{options: o, level: newLevel()}
	in.env = link.Environment{Limits: o.Limits, Seed: o.Seed, Execution: o.Execution, Colour: o.Colour, Cache: meta.NewCache(), OnCheck: in.checked}
	in.env.Warn = func(d *diag.Diagnostic) { in.warning.CompareAndSwap(nil, d) }
	in.settings.NoMixfix, in.settings.Colour = o.NoMixfix, o.Colour
	in.output = newOutput(out)
	in.out = in.output
	if !o.NoWrap {
		in.out = printer.NewWrapper(in.output)
	}
	in.debugger = debugger.New(in.out, in.printerOf)
	return in
}

// Execute carries out a command and writes all of its answer. A [*diag.Diagnostic] or a [limit.Reached] costs
// only this command; the diagnostic may be a mere warning. After any other error the output is lost.
func (in *Interpreter) Execute(ctx context.Context, c *loader.Command) (*Outcome, error) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	in.output.onFailure(cancel)
	in.ctx, in.full, in.started, in.slip = ctx, c.Full, now(), nil
	in.cut = false
	if out := in.out; c.Silent {
		in.out = io.Discard
		defer func() { in.out = out }()
	}

	outcome, err := in.carryOut(c)
	if err == nil && in.cut {
		err = limit.Of(ctx)
	}
	in.slip = cmp.Or(in.slip, in.warning.Swap(nil))
	if err == nil && in.slip != nil {
		in.slip.Pos = cmp.Or(in.slip.Pos, c.Pos)
		err = in.slip
	}
	if limit.Is(err) {
		fmt.Fprintf(in.out, "unknown: %v\n", err)
	}
	if c.Full && c.Verb != loader.Set {
		fmt.Fprintln(in.out)
	}
	if d, ok := errors.AsType[*diag.Diagnostic](err); ok && d.Pos == (ir.Position{}) {
		d.Pos = c.Pos
	}
	if outcome == nil {
		outcome = &Outcome{}
	}
	if failure := in.output.flush(); failure != nil {
		return outcome, failure
	}
	return outcome, err
}

// Close writes Maude's last line.
func (in *Interpreter) Close() error {
	in.abortAll()
	in.forget()
	fmt.Fprintln(in.out, "Bye.")
	return in.output.flush()
}
