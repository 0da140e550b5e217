package rewrite

import (
	"math"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite/code"
	"github.com/lewis-mc/lewis/internal/engine/rewrite/vm"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/ir"
)

// A rule is what Go knows of a compiled rule.
type rule struct {
	statement *ir.Statement
	number    int // its place among the rules of its procedure
	variables []ir.Variable
	rhs       *term.Term
	extended  *term.Symbol // the subject's top, if the rule matches with extension
}

// A matcher is a match of a rule, while its procedure waits to find the next.
type matcher struct {
	m          *Machine
	rule       *rule
	activation vm.Continuation
}

// Where a matcher's activation may be resumed.
const (
	toResult = iota
	toValues
)

const allRules = math.MaxInt32

// compileRules compiles the procedure that gives [scope.found] each matcher of the eligible statements, or of all if that is nil.
// It takes a subject, and the range of the statements' numbers to try. It returns a term if it has been told to stop.
func (m *Machine) compileRules(top *term.Symbol, statements []*ir.Statement, eligible func(*ir.Statement) bool) *procedure {
	const subject, from, to = 1, 2, 3
	e, compilers := m.newEmitter(3), m.Program.compilers(statements)
	if eligible != nil {
		compilers = slices.DeleteFunc(compilers, func(c *compiler) bool { return !eligible(c.source) })
	}
	e.facts[subject].top = top
	e.dispatch(compilers, false, func(c *compiler) {
		c.allMatchers, c.noEquation = true, true
		c.requireOrder(cut{base: from}, cut{offset: c.number})
		c.requireOrder(cut{offset: c.number + 1}, cut{base: to})
		around := c.matchWithin(c.lhs, subject, top)
		c.accept(Rule)
		c.offerMatcher(around)
	})
	e.returnNothing()
	return e.finish()
}

func (c *compiler) offerMatcher(around *leftovers) {
	r := &rule{statement: c.source, number: c.number, variables: Variables(c.source), rhs: c.pattern(c.source.RHS).Freeze()}
	result, values := c.Label(), c.Label()
	offer := c.serve(func(m *Machine, _ []*term.Term, _ int) *term.Term {
		return m.Program.answer(m.found(matcher{m, r, m.thread.Continuation()}))
	})
	offer.To, offer.Detail = c.fail, &code.Detail{Resumes: []code.Label{toResult: result, toValues: values}}
	c.emit(code.Instr{Op: code.Return, A: c.value(offer)})

	c.Place(result)
	c.maybe(func() {
		c.announceRightSide(Rule, around)
		t := c.reduced(r.rhs)
		if around != nil {
			t = c.surrounded(around, t)
		}
		c.emit(code.Instr{Op: code.Return, A: t, Flag: true})
	})

	c.Place(values)
	regs := c.values(r.variables)
	if around != nil {
		r.extended = around.top
		regs = append(regs, c.surroundings(around)...)
	}
	c.emit(c.serve(func(m *Machine, values []*term.Term, _ int) *term.Term {
		m.values = slices.Clone(values)
		return nil
	}, regs...))
	c.returnNothing()
}

// eachMatcher calls found with each matcher, at the top of t, of the statements whose numbers are in a range.
// It reports whether found has told it to stop.
func (m *Machine) eachMatcher(p purpose, t *term.Term, from, to int, found func(matcher) (stop bool)) bool {
	f := m.function(t.Symbol())
	if p != watchedOf && f.rules == 0 {
		return false
	}
	outer := m.found
	m.found = found
	if m.Tracer != nil {
		defer m.traceMatchers(t)()
	}
	stopped := m.run(f.routine(p), []*term.Term{t}, from, to) != nil
	m.found = outer
	return stopped
}

// Variables returns the variables of a statement's left side and conditions, in order of appearance.
func Variables(s *ir.Statement) []ir.Variable {
	return ir.Variables(append([]*ir.Term{s.LHS}, irutil.Sides(s.Conditions)...)...)
}

// values returns those of the rule's variables, and then what surrounds the match.
func (x matcher) values() (values []*term.Term) {
	x.m.thread.Resume(x.activation, toValues, nil)
	values, x.m.values = x.m.values, nil
	return values
}

// rewritten returns what the matcher turns its subject into: a normal form, unless the place is lazy.
func (x matcher) rewritten(lazy bool) *term.Term {
	if x.m.Tracer != nil {
		return x.rewrittenTraced(lazy)
	}
	if !lazy {
		return x.m.thread.Resume(x.activation, toResult, nil)
	}
	values := x.values()
	return x.rule.surround(values, substitute(x.rule.rhs, x.rule.variables, values))
}

// surround is [Surround] for a matcher's values.
func (r *rule) surround(values []*term.Term, t *term.Term) *term.Term {
	if r.extended == nil {
		return t
	}
	return Surround(r.extended, values[len(r.variables):], t)
}
