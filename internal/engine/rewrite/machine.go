package rewrite

import (
	"context"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/rewrite/code"
	"github.com/lewis-mc/lewis/internal/engine/rewrite/vm"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A Machine runs a program on one goroutine. Its methods end by panic when a limit is reached or a
// built-in fails, so they are called inside [Machine.Guard].
type Machine struct {
	Program  *Program
	Rewrites int64 // how many equations, memberships, built-ins and rules have applied

	// OnPrint, if set before the machine's first use, sees each application of a statement that has the
	// "print" attribute, with the values of the attribute's variables.
	OnPrint func(*ir.Statement, []Binding)

	// Tracer, if set before the machine's first use, is told of each of its steps.
	Tracer *Tracer

	// OnTry, if set, is called before a rewrite condition tries a state, and may end that search by failing.
	OnTry func()

	thread     *vm.Thread
	watch      watch
	comparison *comparison // see choices.go
	ctx        context.Context
	functions  []*function // by symbol
	base       *Machine    // of the program's base, for rewrite conditions
	memo       memoState
	values     []*term.Term // what a matcher or a query hands to Go
	subsets    portionCache
	effort     uint // work in Go, counted to pace the looks at the limits

	scope
}

// A scope is the state that work sets for its own duration, and that a failure must put back.
type scope struct {
	found   func(matcher) (stop bool)       // what the innermost search for a rule's matchers does with each
	yield   func(results []*term.Term) bool // the same for a query; nil if it wants only the first
	sorting int                             // how many terms are having memberships applied to them
}

// A Binding is a variable with its value.
type Binding struct {
	Var   ir.Variable
	Value *term.Term
}

// NewMachine returns a machine that works until ctx ends.
func (p *Program) NewMachine(ctx context.Context) *Machine {
	n := len(p.Signature.Symbols)
	m := &Machine{Program: p, ctx: ctx, watch: newWatch(), functions: make([]*function, n)}
	m.memo.successors.credit = firstCredit
	m.thread = vm.NewThread(host{m}, p.sectionIndex(len(p.sections)), &m.Rewrites, p.Execution.Options)
	if p.OnMachine != nil {
		p.OnMachine(m)
	}
	return m
}

// Context returns the context that limits the machine's work.
func (m *Machine) Context() context.Context { return m.ctx }

// SetContext puts further work under another context, and keeps what the machine has compiled and memoised.
func (m *Machine) SetContext(ctx context.Context) { m.ctx, m.watch = ctx, newWatch() }

type failure struct{ err error }

// Fail abandons the work inside the innermost [Machine.Guard], which returns err.
func (m *Machine) Fail(err error) { panic(failure{err}) }

// Guard calls work, and returns the error that cut it short, if any. The machine remains usable.
func (m *Machine) Guard(work func()) (err error) {
	mark, outer, calls := m.thread.Mark(), m.scope, len(m.memo.calls)
	var place *place
	if m.Tracer != nil {
		place = m.Tracer.place
	}
	defer func() {
		switch cause := recover().(type) {
		case nil:
			return
		case failure:
			err = cause.err
		case limit.Reached:
			err = cause
		default:
			panic(cause)
		}
		m.thread.Unwind(mark)
		m.scope = outer
		if m.Tracer != nil {
			m.Tracer.place = place
		}
		m.memo.calls = m.memo.calls[:calls]
		if calls == 0 {
			m.memo.calls = nil // a runaway recursion leaves it long
		}
	}()
	work()
	return nil
}

// Poll fails if the machine's context has ended.
func (m *Machine) Poll() {
	if m.ctx.Err() != nil {
		m.conclude()
		m.Fail(limit.Of(m.ctx))
	}
}

// Tick marks one round of a loop that may go on for long without a rewrite.
func (m *Machine) Tick() {
	const ticksPerLook = 1 << 12
	m.effort++
	if m.effort%ticksPerLook == 0 {
		m.look(nil)
	}
}

// Reduce returns the normal form of t under the equations, with its least sort.
func (m *Machine) Reduce(t *term.Term) *term.Term {
	if t.IsNormal() {
		return t
	}
	if m.Tracer != nil {
		return m.reduceTraced(t)
	}
	return m.run(m.thread.Routine(code.Reducer(t.Symbol())), []*term.Term{t})
}

// reduce is Reduce at the tracer's present place.
func (m *Machine) reduce(t *term.Term) *term.Term {
	return m.run(m.thread.Routine(code.Reducer(t.Symbol())), []*term.Term{t})
}

func (m *Machine) run(r *vm.Routine, args []*term.Term, numbers ...int) *term.Term {
	if m.thread.Depth() == 0 {
		m.watch.beginReduction()
	}
	return m.thread.Run(r, args, numbers...)
}

// load gives a procedure to the machine's thread.
func (m *Machine) load(p *procedure) *vm.Routine {
	services := make([]vm.Service, len(p.services))
	for i, serve := range p.services {
		services[i] = func(args []*term.Term, n int) *term.Term { return serve(m, args, n) }
	}
	return m.thread.Load(p.Proc, services)
}

// host is the machine as its thread sees it.
type host struct{ m *Machine }

func (h host) Routine(index int) *vm.Routine {
	if place := index - h.m.Program.sectionIndex(0); place >= 0 {
		return h.m.loadSection(place)
	}
	f := h.m.function(h.m.Program.Signature.Symbols[index/2])
	if index == code.Reducer(f.sym) {
		return h.m.load(h.m.compiled(reducerOf, f))
	}
	return f.load()
}

func (h host) Told(args []*term.Term, result *term.Term) { h.m.remember(args, result) }
func (h host) Look(in *code.Instr) int                   { return h.m.look(in) }
func (h host) Deepen(bytes int)                          { h.m.deepen(bytes) }

// CanAfford leaves most of the budget to the terms themselves.
func (h host) CanAfford(bytes int) bool {
	b, ok := limit.BudgetOf(h.m.ctx)
	return !ok || limit.InUse()+4*uint64(bytes) <= b.Bytes()
}
