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

// A compiler turns one statement or query into a chain of steps. To emit a step is to add it to the end of the chain.
//
// It walks each pattern from the top. What needs no search, such as a test of a symbol or a sort, is emitted at once as
// a check. What may need one, such as the arguments of a multiset, is queued as a task. Then solve lets the cheapest task
// emit a step, again and again. A step's closure needs the step after it, so steps are kept as stages, which
// are functions from the next step to this one, until link joins them from the last to the first.
type compiler struct {
	m           *Machine
	allMatchers bool         // every matcher is wanted, not only the first
	inStatement bool         // the clause is one of the module's
	defining    *term.Symbol // the top of an equation's left side
	numbered    map[ir.Variable]*term.Term
	mentions    map[ir.Variable]int // how often the patterns and conditions mention each variable

	slots int // how many slots hold values that live until the clause ends
	frame int // how many slots are used, temporaries included
	picks int // how many choices are in progress at the end of the chain so far

	bound   map[ir.Variable]int    // the slot of each variable
	matched term.Map[int]          // the slot of each other pattern's subject
	late    map[ir.Variable]func() // for a variable whose value is built only on demand, what emits the building

	leading   []check  // the checks before the first stage
	checkSink *[]check // where the next checks go, if the step before them runs them itself
	checks    []check  // the checks after the last stage
	stages    []func(next step) step
	tasks     []task

	shared sharing
}

// A task is a part of a match that may need a search. The cheapest goes first, since the variables that
// it binds may turn another's search into a look-up.
type task interface {
	cost() cost
	// advance emits the task's next steps, and reports whether that was all.
	advance() (done bool)
}

// A cost ranks the tasks, cheapest first.
type cost uint8

const (
	lookUp      cost = iota // the value is known, and only has to be found
	keyedScan               // the top symbol and the first arguments are known
	scan                    // only the top symbol is known
	blindScan               // any element, or any place in a list, may do
	remainder               // takes what the others leave, and binds nothing that could help them
	enumeration             // any sub-multiset may do
)

// newCompiler starts on a clause whose first slots hold its subjects.
func (m *Machine) newCompiler(subjects int, patterns []*ir.Term, conditions []ir.Condition, results ...*ir.Term) *compiler {
	matched := slices.Concat(patterns, irutil.Sides(conditions))
	c := &compiler{
		m: m, slots: subjects, frame: subjects + 1,
		numbered: map[ir.Variable]*term.Term{}, mentions: irutil.Mentions(matched...),
		bound: map[ir.Variable]int{}, late: map[ir.Variable]func(){},
	}
	c.checkSink = &c.leading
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

// need emits the building of any of the pattern's variables that was put off (see matchPart), so that the pattern can be instantiated.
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

// newSlots reserves n slots until the end of the clause, and returns the first.
func (c *compiler) newSlots(n int) int {
	c.slots += n
	c.use(c.slots)
	return c.slots - n
}

// use records that the slots below end are used. One more is kept, so that every call takes a slot.
func (c *compiler) use(end int) { c.frame = max(c.frame, end+1) }

// newPick records a step that pushes a choice on [Machine.picks] while the later steps run, and returns the choice's number.
func (c *compiler) newPick() int {
	c.picks++
	return c.picks - 1
}

// age returns how far below the top of that stack a choice will be, in the step that is emitted next.
func (c *compiler) age(pick int) int { return c.picks - pick }

func (c *compiler) check(k check) { c.checks = append(c.checks, k) }

// stage emits a step, given as a function of the step that will follow it.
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

// flush emits the checks that have gathered since the last stage. A step that loops over candidates may have
// asked for them through checkSink, to run them in its own loop and save a call for each candidate.
func (c *compiler) flush() {
	m, checks, sink := c.m, c.checks, c.checkSink
	c.checks = nil
	c.checkSink = nil
	// Sort checks seldom fail, so they go last.
	slices.SortStableFunc(checks, func(a, b check) int { return int(a.op/hasSort) - int(b.op/hasSort) })
	switch {
	case sink != nil:
		*sink = checks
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
		linked.guard = c.leading[0].sym
		linked.guardSlot = c.leading[0].slot
	}
	return linked
}
