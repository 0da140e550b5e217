package rewrite

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/ir"
)

// A step does its part of a match and calls the next step for each way in which that succeeds.
// It returns true as soon as the next step does.
type step func(e env) bool

// A compiler turns one statement or query into a chain of steps.
type compiler struct {
	m           *Machine
	allWays     bool         // every matcher is wanted, not only the first
	inStatement bool         // the clause is one of the module's
	defining    *term.Symbol // the top of an equation's left side
	numbered    map[ir.Variable]*term.Term
	mentions    map[ir.Variable]int // how often the patterns and conditions mention each variable

	slots int // how many are taken for good
	frame int // how many are used, temporaries included
	picks int // how many choices are in progress at the end of the chain so far

	bound   map[ir.Variable]int    // the slot of each variable
	matched term.Map[int]          // the slot of each other pattern's subject
	late    map[ir.Variable]func() // for a bound variable that is not built yet, what emits that

	leading  []check  // the checks before the first stage
	absorber *[]check // where the next checks go, if the step before them runs them itself
	checks   []check  // the checks after the last stage
	stages   []func(next step) step
	tasks    []task

	shared sharing
}

// A task is a part of a match that may need a search. The cheapest goes first, since the variables that
// it binds may turn another's search into a look-up.
type task interface {
	cost() cost
	// advance emits the task's next steps, and reports whether that was all.
	advance() (done bool)
}

type cost uint8

const (
	lookUp cost = iota
	keyedScan
	scan
	blindScan
	remainder
	enumeration
)

// newCompiler starts on a clause whose first slots hold its subjects.
func (m *Machine) newCompiler(subjects int, patterns []*ir.Term, conditions []ir.Condition, results ...*ir.Term) *compiler {
	matched := slices.Concat(patterns, irutil.Sides(conditions))
	c := &compiler{
		m: m, slots: subjects, frame: subjects + 1,
		numbered: map[ir.Variable]*term.Term{}, mentions: irutil.Mentions(matched...),
		bound: map[ir.Variable]int{}, late: map[ir.Variable]func(){},
	}
	c.absorber = &c.leading
	for _, v := range ir.Variables(matched...) {
		c.variable(v) // numbers them in order of appearance
	}
	c.findShared(append(evaluated(conditions), results...))
	return c
}

func (m *Machine) statementCompiler(subjects int, s *ir.Statement) *compiler {
	c := m.newCompiler(subjects, []*ir.Term{s.LHS}, s.Conditions, s.RHS)
	c.inStatement = true
	return c
}

// pattern returns t in canonical form, with the clause's variables as constants.
func (c *compiler) pattern(t *ir.Term) *term.Term {
	return c.m.Program.Signature.Instantiate(t, c.variable)
}

func (c *compiler) variable(v ir.Variable) *term.Term {
	if c.numbered[v] == nil {
		c.numbered[v] = c.m.Program.Signature.NumberedVariable(v, len(c.numbered))
	}
	return c.numbered[v]
}

// known reports whether all the pattern's variables are bound.
func (c *compiler) known(pattern *term.Term) bool {
	if v, ok := pattern.Variable(); ok {
		_, bound := c.bound[v]
		return bound
	}
	return pattern.IsGround() || !slices.ContainsFunc(pattern.Args(), func(arg *term.Term) bool { return !c.known(arg) })
}

// held returns the slot in which the instance of a pattern already is: that of a bound variable, or of a
// subterm that the same pattern has matched.
func (c *compiler) held(pattern *term.Term) (slot int, ok bool) {
	v, isVariable := pattern.Variable()
	if !isVariable {
		return c.matched.Get(pattern)
	}
	slot, ok = c.bound[v]
	if !ok {
		c.m.Fail(diag.Errorf(ir.Position{}, "variable %s:%s is used before it is bound", v.Name, v.Sort))
	}
	return slot, true
}

// need makes sure that what it takes to instantiate a pattern is in its slots from here on.
func (c *compiler) need(pattern *term.Term) {
	if v, ok := pattern.Variable(); ok && c.late[v] != nil {
		emit := c.late[v]
		delete(c.late, v)
		emit()
	}
	if _, ok := c.matched.Get(pattern); !ok && len(c.late) > 0 && !pattern.IsGround() {
		for _, arg := range pattern.Args() {
			c.need(arg)
		}
	}
}

// newSlots takes n slots for good and returns the first.
func (c *compiler) newSlots(n int) int {
	c.slots += n
	c.use(c.slots)
	return c.slots - n
}

// use records that the slots below end are used. One more is kept, so that every call takes a slot.
func (c *compiler) use(end int) { c.frame = max(c.frame, end+1) }

// newPick records a step that holds a choice while the later steps run.
func (c *compiler) newPick() int {
	c.picks++
	return c.picks - 1
}

// age returns the argument for [Machine.pick] in the step that is emitted next.
func (c *compiler) age(pick int) int { return c.picks - pick }

func (c *compiler) check(k check) { c.checks = append(c.checks, k) }

func (c *compiler) stage(link func(next step) step) {
	c.flush()
	c.stages = append(c.stages, link)
}

// assign emits a step that stores a value.
func (c *compiler) assign(slot int, value builder) {
	c.stage(func(next step) step {
		return func(e env) bool {
			e[slot] = value(e)
			return next(e)
		}
	})
}

// test emits a step that can only fail.
func (c *compiler) test(holds step) {
	c.stage(func(next step) step { return func(e env) bool { return holds(e) && next(e) } })
}

func (c *compiler) flush() {
	m, checks, absorber := c.m, c.checks, c.absorber
	c.checks, c.absorber = nil, nil
	// Sort checks seldom fail, so they go last.
	slices.SortStableFunc(checks, func(a, b check) int { return int(a.op/hasSort) - int(b.op/hasSort) })
	switch {
	case absorber != nil:
		*absorber = checks
	case len(checks) > 0:
		c.stages = append(c.stages, func(next step) step {
			return func(e env) bool { return m.check(checks, e) && next(e) }
		})
	}
}

// solve emits the pending tasks.
func (c *compiler) solve() {
	for len(c.tasks) > 0 {
		next := slices.MinFunc(c.tasks, func(a, b task) int { return int(a.cost()) - int(b.cost()) })
		if next.advance() {
			c.tasks = slices.DeleteFunc(c.tasks, func(t task) bool { return t == next })
		}
	}
}

// link ends the chain with last, or with success if that is nil.
func (c *compiler) link(last step) *clause {
	c.flush()
	if last == nil && len(c.stages) > 0 {
		last = func(env) bool { return true }
	}
	for _, link := range slices.Backward(c.stages) {
		last = link(last)
	}
	linked := &clause{checks: c.leading, rest: last, frame: c.frame}
	if len(c.leading) > 0 && c.leading[0].op == isFree {
		linked.guard, linked.guardSlot = c.leading[0].sym, c.leading[0].slot
	}
	return linked
}
