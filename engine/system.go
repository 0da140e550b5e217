// Package engine runs a Maude module: it reduces terms, takes steps, explores states and checks formulas.
//
// [New] makes a [System] of a module that package frontend has read. The system makes ground [Term]s, and
// works on them under a context. Work that a limit or the context cuts short ends in an error that is
// [ErrLimit], so a cut-off is never mistaken for an answer. A construct that lewis lacks ends in
// [errors.ErrUnsupported].
//
// Systems, terms and graphs are all safe for concurrent use.
package engine

import (
	"context"
	"errors"
	"sync"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/engine/dialect"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/printer"
	"github.com/lewis-mc/lewis/ir"
)

// A System is a module that is ready to run.
type System struct {
	program  *rewrite.Program
	explicit bool // the module is in a counterpart dialect
	printer  *printer.Printer
	parsers  sync.Pool
	machines sync.Pool // a machine keeps what it has compiled
}

// New returns the system of a module that package frontend has read. The module must not change afterwards.
func New(module *ir.Module) (*System, error) {
	if module == nil {
		return nil, errors.New("the module is nil")
	}
	s := &System{
		program:  link.Compile(module),
		explicit: dialect.Detect(module) != nil,
		printer:  printer.NewPrinter(module, printer.Options{Unambiguous: true}),
	}
	s.parsers.New = func() any { return newParser(module) }
	s.machines.New = func() any { return s.program.NewMachine(context.Background()) }
	return s, nil
}

// Reduce returns the normal form of t under the equations. If they do not terminate, only ctx or the limit
// on recursion ends the call.
func (s *System) Reduce(ctx context.Context, t Term) (normal Term, err error) {
	err = s.run(ctx, t, func(m *rewrite.Machine) error {
		reduced, err := m.Normalise(t.term)
		if err == nil {
			normal = s.wrap(reduced)
		}
		return err
	})
	if err != nil {
		return Term{err: err}, err
	}
	return normal, nil
}

// A Step is the application of a rule, with the state that it leads to.
type Step struct {
	Rule  *ir.Statement
	State Term // in normal form
}

// Successors reduces t, and returns every step from it, in Maude's order. A rule that leads to the same state
// in several ways counts once. In a counterpart dialect the steps are the global ones, without the reducer.
func (s *System) Successors(ctx context.Context, t Term) ([]Step, error) {
	var steps []Step
	var rules term.Map[map[*ir.Statement]bool] // by successor
	add := func(rule *ir.Statement, next *term.Term) {
		seen, ok := rules.Get(next)
		if !ok {
			seen = map[*ir.Statement]bool{}
			rules.Set(next, seen)
		}
		if !seen[rule] {
			seen[rule], steps = true, append(steps, Step{rule, s.wrap(next)})
		}
	}
	err := s.run(ctx, t, func(m *rewrite.Machine) error {
		if !s.explicit {
			return m.Successors(t.term, add)
		}
		system, err := link.Transitions(m, t.term, false)
		if err != nil {
			return err
		}
		return statespace.Successors(m, system, add)
	})
	if err != nil {
		return nil, err
	}
	return steps, nil
}

// run checks the arguments that all work shares, and lends it a machine.
func (s *System) run(ctx context.Context, t Term, work func(*rewrite.Machine) error) error {
	if err := s.accepts(ctx, t); err != nil {
		return err
	}
	m := s.machines.Get().(*rewrite.Machine)
	m.SetContext(ctx)
	err := limit.Of(ctx)
	if err == nil {
		err = work(m)
	}
	s.machines.Put(m)
	return exported(ctx, err)
}

func (s *System) accepts(ctx context.Context, t Term) error {
	if ctx == nil {
		return errors.New("the context is nil")
	}
	return s.owns(t)
}

func (s *System) owns(t Term) error {
	if err := t.Err(); err != nil {
		return err
	}
	if t.system != s {
		return errors.New("the term belongs to another system")
	}
	return nil
}

// module returns the system's module. Of a system that [New] did not make, it is one with nothing in it.
func (s *System) module() *ir.Module {
	if s == nil || s.program == nil {
		return &ir.Module{}
	}
	return s.program.Module
}
