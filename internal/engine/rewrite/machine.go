package rewrite

import (
	"context"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/base/stack"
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

	// OnTry, if set, is called before a rewrite condition tries a state, and may end that search by failing.
	OnTry func()

	watch      watch
	comparison *comparison // see choices.go
	ctx        context.Context
	functions  []*function // by symbol
	ruleSets   []*ruleSet  // by symbol
	base       *Machine    // of the program's base, for rewrite conditions

	chunks  []env // chunks[:level] are in use
	level   int
	floor   int   // the level at which the present goroutine took over
	picks   []int // the choices of the steps in progress: indices into lists
	tail    *function
	pending []*resumption // see resume.go
	saved   []*term.Term
	found   step                            // what the innermost search for a rule's matchers does with each
	yield   func(results []*term.Term) bool // the same for a query
	effort  uint                            // work that is not a rewrite, counted to pace polling
}

// A Binding is a variable with its value.
type Binding struct {
	Var   ir.Variable
	Value *term.Term
}

// An env is the slots that a piece of compiled code and its callees may use.
type env = []*term.Term

const (
	chunkSlots = 1 << 12
	// chunksPerStack bounds the recursion on one goroutine, since every call takes a slot.
	chunksPerStack = 32
	pollMask       = 1<<12 - 1
)

// NewMachine returns a machine that works until ctx ends.
func (p *Program) NewMachine(ctx context.Context) *Machine {
	n := len(p.Signature.Symbols)
	return &Machine{Program: p, ctx: ctx, watch: newWatch(), functions: make([]*function, n), ruleSets: make([]*ruleSet, n)}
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
	level, floor, picks, found, yield := m.level, m.floor, len(m.picks), m.found, m.yield
	pending, saved := len(m.pending), len(m.saved)
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case failure:
			err = cause.err
		case limit.Reached:
			err = cause
		default:
			panic(cause)
		}
		m.level, m.floor, m.picks, m.found, m.yield = level, floor, m.picks[:picks], found, yield
		m.pending, m.saved = m.pending[:pending], m.saved[:saved]
		m.releaseStacks()
	}()
	work()
	return nil
}

// releaseStacks frees what a deep recursion has left behind.
func (m *Machine) releaseStacks() {
	if spare := m.level + chunksPerStack; len(m.chunks) > spare {
		m.chunks = slices.Delete(m.chunks, spare, len(m.chunks))
	}
	if len(m.pending) == 0 && cap(m.pending) > chunkSlots {
		m.pending, m.saved = nil, nil
	}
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
	m.effort++
	if m.effort&pollMask == 0 {
		m.look(nil, nil)
	}
}

// withEnv calls work with an environment of its own that has at least the given number of slots.
func (m *Machine) withEnv(slots int, work func(env) *term.Term) *term.Term {
	e := m.acquire(slots)
	var result *term.Term
	if floor := m.floor; m.level-floor >= chunksPerStack {
		m.lookBeforeNewStack()
		m.floor = m.level
		result = stack.Fresh(func() *term.Term { return work(e) })
		m.floor = floor
	} else {
		result = work(e)
	}
	m.level--
	return result
}

// acquire returns the next chunk of slots. The caller gives it back by lowering the level.
func (m *Machine) acquire(slots int) env {
	if m.level == 0 {
		m.watch.beginReduction()
	}
	if m.level == len(m.chunks) {
		m.chunks = append(m.chunks, nil)
	}
	if len(m.chunks[m.level]) < max(slots, 1) {
		m.chunks[m.level] = make(env, slots+chunkSlots)
	}
	m.level++
	return m.chunks[m.level-1]
}

// pushPick adds a choice and returns its place.
func (m *Machine) pushPick() int {
	m.picks = append(m.picks, 0)
	return len(m.picks) - 1
}

// pick returns the choice that was made the given number of choices ago; 1 is the latest.
func (m *Machine) pick(age int) int { return m.picks[len(m.picks)-age] }
