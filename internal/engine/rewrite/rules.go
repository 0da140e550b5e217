package rewrite

import (
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/ir"
)

// A ruleSet is the rules that can apply at one symbol's top.
type ruleSet struct {
	index
	frame int
}

// A rule is the ways to use a matcher of a rule's clause, whose chain ends in [Machine.found].
type rule struct {
	reduced, unreduced builder
	replace            func(env, *term.Term) *term.Term // nil without extension
	substitution       func(env) []Binding
}

func (m *Machine) ruleSet(sym *term.Symbol) *ruleSet {
	if set := m.ruleSets[sym.Index]; set != nil {
		return set
	}
	set := &ruleSet{frame: 1}
	var clauses []*clause
	for _, s := range m.Program.rules.at(sym.Op) {
		c := m.compileRule(sym, s)
		clauses = append(clauses, c)
		set.frame = max(set.frame, c.frame)
	}
	set.index = newIndex(clauses, sym, false)
	m.ruleSets[sym.Index] = set
	return set
}

func (m *Machine) compileRule(top *term.Symbol, s *ir.Statement) *clause {
	c := m.statementCompiler(1, s)
	c.allMatchers = true
	lhs, rhs := c.pattern(s.LHS), c.pattern(s.RHS)
	around := c.matchWithin(lhs, 0, top)
	c.solve()
	c.require(s.Conditions)
	c.print(s)
	r := &rule{substitution: c.substitution(Variables(s))}
	if around != nil {
		r.replace = around()
	}
	r.unreduced = c.unreduced(rhs)
	r.reduced = c.reduced(rhs, c.slots)
	compiled := c.link(func(e env) bool { return m.found(e) })
	compiled.statement = s
	compiled.lhs = lhs
	compiled.rule = r
	return compiled
}

// Variables returns the variables of a statement's left side and conditions, in order of appearance.
func Variables(s *ir.Statement) []ir.Variable {
	return ir.Variables(append([]*ir.Term{s.LHS}, irutil.Sides(s.Conditions)...)...)
}

// rewritten returns what a matcher turns its subject into: a normal form, unless the place is lazy.
func (r *rule) rewritten(m *Machine, e env, lazy bool) *term.Term {
	build := r.reduced
	if lazy {
		build = r.unreduced
	}
	t := build(e)
	if r.replace != nil {
		t = r.replace(e, t)
	}
	if lazy {
		return t
	}
	return m.Reduce(t)
}

// A position is a subterm in a breadth-first list of them.
type position struct {
	term   *term.Term
	parent int // -1 at the root
	arg    int
	lazy   bool // a strategy above may keep equations away from it
}

// appendChildren lists the arguments of position i in which a rule may apply. Equal elements of a multiset
// lead to equal results, so only the first is listed.
func (m *Machine) appendChildren(positions []position, i int) []position {
	parent := positions[i]
	sym := parent.term.Symbol()
	if m.Program.base != nil && (i > 0 || !sym.Assoc || !sym.Comm) {
		return positions
	}
	var previous *term.Term
	for j, arg := range parent.term.Args() {
		if m.Program.HoldsRedex(arg) && !Frozen(sym.Op, j) && (!sym.Comm || previous == nil || !term.Equal(arg, previous)) {
			positions = append(positions, position{arg, i, j, parent.lazy || !Eager(sym.Op, j)})
		}
		previous = arg
	}
	return positions
}

// plug returns the root with t at position i, not reduced.
func plug(positions []position, i int, t *term.Term) *term.Term {
	for ; positions[i].parent >= 0; i = positions[i].parent {
		t = positions[positions[i].parent].term.Replace(positions[i].arg, t)
	}
	return t
}

// A Step is one application of a rule. It is valid only while [Machine.Steps] yields it.
type Step struct {
	Rule *ir.Statement

	m         *Machine
	rule      *rule
	env       env
	positions []position
	at        int
}

// Steps yields every application of a rule to a normal form, until yield returns false.
// The order is Maude's: the positions breadth first, and at each the rules as they are written.
func (m *Machine) Steps(t *term.Term, yield func(*Step) bool) {
	s := &Step{m: m, positions: []position{{term: t, parent: -1}}}
	outer := m.found
	m.found = func(env) bool {
		m.countRewrite()
		return !yield(s)
	}
	for s.at < len(s.positions) && !s.tryRules() {
		s.positions = m.appendChildren(s.positions, s.at)
		s.at++
	}
	m.found = outer
}

// tryRules reports whether the caller has had enough.
func (s *Step) tryRules() (stop bool) {
	m, t := s.m, s.positions[s.at].term
	set := m.ruleSet(t.Symbol())
	s.env = m.acquire(set.frame)
	s.env[0] = t
	for _, c := range set.candidates(s.env) {
		if !m.check(c.checks, s.env) {
			continue
		}
		s.rule = c.rule
		s.Rule = c.statement
		m.noteRule(c.statement)
		stop = c.rest(s.env)
		if stop {
			break
		}
	}
	m.level--
	return stop
}

// Result returns the whole term after the step, in normal form.
func (s *Step) Result() *term.Term {
	return s.m.Reduce(plug(s.positions, s.at, s.rule.rewritten(s.m, s.env, s.positions[s.at].lazy)))
}

// Substitution returns the values of the rule's variables, in the order of [Variables].
func (s *Step) Substitution() []Binding {
	bindings := s.rule.substitution(s.env)
	if !s.positions[s.at].lazy {
		for i := range bindings {
			bindings[i].Value = s.m.Reduce(bindings[i].Value)
		}
	}
	return bindings
}

// Kind returns the kind of the rewritten subterm.
func (s *Step) Kind() *ir.Sort { return s.Rule.LHS.Kind() }

// Context returns the whole term with hole in place of what the rule matched, not reduced.
// The hole must be of the step's kind.
func (s *Step) Context(hole *term.Term) *term.Term {
	if s.rule.replace != nil {
		hole = s.rule.replace(s.env, hole)
	}
	return plug(s.positions, s.at, hole)
}
