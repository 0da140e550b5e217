package rewrite

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A Clause matches each of its patterns against a subject, tests its conditions, and builds its results.
// A variable that is a whole pattern is simply bound to its subject.
type Clause struct {
	Patterns   []*ir.Term
	Conditions []ir.Condition
	Results    []*ir.Term

	Extension bool // the first pattern may match a part of an associative or iterated subject
	Unreduced bool // the results are instantiated, but not reduced
}

// A Query is a clause compiled for one machine.
type Query struct {
	m        *Machine
	clause   Clause
	compiled map[*term.Symbol]*compiledQuery // with extension, by the subject's symbol
	plain    *compiledQuery
}

type compiledQuery struct {
	*clause
	results, n int // the first slot of the results, and their number
}

// Query returns the clause, ready to run.
func (m *Machine) Query(clause Clause) *Query { return &Query{m: m, clause: clause} }

// Each calls yield with the results of each matcher, until it returns false.
// The slice is valid only during the call.
func (q *Query) Each(subjects []*term.Term, yield func(results []*term.Term) bool) {
	q.run(subjects, yield)
}

// First returns the results of the first matcher.
func (q *Query) First(subjects ...*term.Term) (results []*term.Term, ok bool) {
	results, ok = q.run(subjects, func([]*term.Term) bool { return false })
	return slices.Clone(results), ok
}

// run returns the results at which yield has stopped, if it has. They are valid until the machine's next use.
func (q *Query) run(subjects []*term.Term, yield func([]*term.Term) bool) (results []*term.Term, stopped bool) {
	m, code := q.m, q.code(subjects)
	e, outer := m.acquire(code.frame), m.yield
	copy(e, subjects)
	m.yield = yield
	stopped = code.matches(m, e)
	if stopped {
		results = e[code.results:][:code.n]
	}
	m.yield = outer
	m.level--
	return results, stopped
}

func (q *Query) code(subjects []*term.Term) *compiledQuery {
	if !q.clause.Extension {
		if q.plain == nil {
			q.plain = q.compile(nil)
		}
		return q.plain
	}
	top := subjects[0].Symbol()
	if q.compiled == nil {
		q.compiled = map[*term.Symbol]*compiledQuery{}
	}
	if q.compiled[top] == nil {
		q.compiled[top] = q.compile(top)
	}
	return q.compiled[top]
}

func (q *Query) compile(top *term.Symbol) *compiledQuery {
	m, clause := q.m, q.clause
	c := m.newCompiler(len(clause.Patterns), clause.Patterns, clause.Conditions, clause.Results...)
	c.allMatchers = true
	for i, pattern := range clause.Patterns {
		if i == 0 && top != nil {
			c.matchWithin(c.pattern(pattern), 0, top)
		} else {
			c.match(c.pattern(pattern), i)
		}
	}
	c.solve()
	c.require(clause.Conditions)
	first := c.newSlots(len(clause.Results))
	for i, result := range clause.Results {
		t := c.pattern(result)
		c.need(t)
		if clause.Unreduced {
			c.assign(first+i, c.unreduced(t))
		} else {
			c.assign(first+i, c.reduced(t, c.slots))
		}
	}
	n := len(clause.Results)
	return &compiledQuery{c.link(func(e env) bool { return !m.yield(e[first:][:n]) }), first, n}
}
