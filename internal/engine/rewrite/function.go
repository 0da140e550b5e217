package rewrite

import (
	"math"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

// A function is what a machine does to normalise the terms of one symbol.
type function struct {
	frame     int // the slots that it needs; more than any environment has, until it is compiled
	custom    builder
	equations index

	m   *Machine
	sym *term.Symbol
	// A spread function has its arguments in its first slots, and their term is never built if an
	// equation applies. Any other has the whole term in slot 0.
	spread   bool
	width    int  // the slots that hold its input
	eager    bool // all the arguments are reduced first
	defined  bool
	hasOwise bool

	builtin     Builtin
	shortcut    Builtin // see [Native]
	lastResort  Builtin
	watcher     *watcher // nil unless the program watches the symbol
	memberships []*clause
	constant    *term.Term // of a constant: its one normal node
}

// A clause is a compiled statement.
type clause struct {
	guard     *term.Symbol // if not nil, the first check wants it in guardSlot
	guardSlot int
	checks    []check // the first, deterministic part of the match
	rest      step    // the remaining match and the conditions, or nil
	result    builder // of an equation
	rule      *rule   // of a rule
	owise     bool

	statement *ir.Statement
	lhs       *term.Term
	frame     int
}

func (c *clause) matches(m *Machine, e env) bool {
	return m.check(c.checks, e) && (c.rest == nil || c.rest(e))
}

func (m *Machine) function(sym *term.Symbol) *function {
	if f := m.functions[sym.Index]; f != nil {
		return f
	}
	return m.declare(sym)
}

// declare settles how a function is called. Its statements are compiled when it first runs.
func (m *Machine) declare(sym *term.Symbol) *function {
	op := sym.Op
	f := &function{frame: math.MaxInt, m: m, sym: sym, width: 1, defined: m.Program.Defined(op)}
	f.eager = strategyOf(op) == nil && !op.Is(hook.Branch)
	f.spread = sym.Free && f.eager && !op.Memo && op.Index >= 0 &&
		!slices.ContainsFunc(m.Program.Equations(op), func(s *ir.Statement) bool { return s.LHS.Op != op })
	if f.spread {
		f.width = sym.Arity
	}
	if sym.Free && sym.Arity == 0 {
		f.constant = sym.Make().AsNormal().Freeze()
	}
	m.functions[sym.Index] = f
	if computes(op) {
		f.builtin = m.bind(sym)
	}
	return f
}

// HasBuiltin reports whether Go code rewrites the symbol's terms.
func (m *Machine) HasBuiltin(sym *term.Symbol) bool {
	return m.function(sym).builtin != nil || sym.Op.Is(hook.Branch)
}

func (m *Machine) bind(sym *term.Symbol) Builtin {
	switch sym.Op.Special.Name {
	case hook.Branch:
		return nil
	case hook.Equality:
		return m.equality(sym)
	case hook.SortTest:
		return m.sortTest(sym)
	}
	if m.Program.binder == nil {
		return nil
	}
	return m.Program.binder(m, sym)
}

// prepare compiles the function, and reports whether that was still to do.
func (f *function) prepare() bool {
	if f.frame != math.MaxInt {
		return false
	}
	m, op := f.m, f.sym.Op
	frame := f.width + 1
	var ordinary, owise []*clause
	for _, s := range f.bindNative() {
		eq := m.compileEquation(f, s)
		frame = max(frame, eq.frame)
		if s.Owise {
			owise = append(owise, eq)
		} else {
			ordinary = append(ordinary, eq)
		}
	}
	f.hasOwise = len(owise) > 0
	f.equations = newIndex(append(ordinary, owise...), f.sym, f.spread)
	for _, s := range m.Program.Memberships(op) {
		mb := m.compileMembership(s)
		f.memberships = append(f.memberships, mb)
		frame = max(frame, mb.frame)
	}
	slices.SortStableFunc(f.memberships, func(a, b *clause) int { return b.statement.Sort.Index - a.statement.Sort.Index })

	f.watcher = m.newWatcher(f.sym)
	switch {
	case op.Is(hook.Branch):
		f.custom = f.branch()
	case !f.eager:
		f.custom = f.followStrategy(strategyOf(op))
	case f.watcher != nil || f.builtin != nil || f.shortcut != nil || f.lastResort != nil:
		f.custom = f.finish
	}
	f.frame = frame
	if op.Memo {
		f.custom = f.memoised()
	}
	return true
}

func (m *Machine) compileEquation(f *function, s *ir.Statement) *clause {
	c := m.statementCompiler(f.width, s)
	c.defining = f.sym
	lhs := c.pattern(s.LHS)
	var around extension
	if f.spread {
		for i, arg := range lhs.Args() {
			c.match(arg, i)
		}
	} else {
		around = c.matchWithin(lhs, 0, f.sym)
	}
	c.solve()
	c.require(s.Conditions)
	c.print(s)
	result := c.rightSide(c.pattern(s.RHS), around)
	eq := c.link(nil)
	eq.statement = s
	eq.lhs = lhs
	eq.result = result
	eq.owise = s.Owise
	return eq
}

// load puts an application where the function expects it.
func (f *function) load(t *term.Term, e env) {
	if !f.spread {
		e[0] = t
		return
	}
	for i := range f.width {
		e[i] = t.FixedArg(i)
	}
}

// subject returns the loaded application as a term.
func (f *function) subject(e env) *term.Term {
	if f.spread {
		return f.sym.Make(e[:f.width]...)
	}
	return e[0]
}

// attempt tries the Go code and the equations. Like a right side, it may end in a tail call.
func (f *function) attempt(e env, owise bool) (result *term.Term, applied bool) {
	if code := f.firstResort(); code != nil {
		if t := f.compute(code, e); t != nil {
			return t, true
		}
	}
	if f.lastResort == nil {
		return f.applyEquation(e, owise)
	}
	if result, applied := f.applyEquation(e, false); applied {
		return result, true
	}
	if t := f.compute(f.lastResort, e); t != nil {
		return t, true
	}
	if !owise || !f.hasOwise {
		return nil, false
	}
	return f.applyEquation(e, true)
}

func (f *function) applyEquation(e env, owise bool) (result *term.Term, applied bool) {
	m := f.m
	if w := f.watcher; w != nil && !w.isExempt(f.subject(e)) {
		if t := w.apply(f.subject(e), owise); t != nil {
			m.countRewrite()
			return m.reduce(t, e[1:]), true
		}
	} else if eq := f.equations.firstMatch(m, e, owise); eq != nil {
		m.countEquation(eq, e)
		return eq.result(e), true
	}
	return nil, false
}

// finish makes the last attempt at the top.
func (f *function) finish(e env) *term.Term {
	if result, applied := f.attempt(e, true); applied {
		return result
	}
	return f.m.settle(f, e)
}

// memoised wraps the compiled function in a table of its results.
func (f *function) memoised() builder {
	plain := *f
	var results term.Map[*term.Term]
	return func(e env) *term.Term {
		subject := e[0]
		result, ok := results.Get(subject)
		if !ok {
			e[1] = subject
			result = f.m.run(&plain, e[1:])
			results.Set(subject, result)
		}
		return result
	}
}
