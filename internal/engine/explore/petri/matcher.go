package petri

import (
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A tester tells whether any of some plans applies to a state.
type tester struct {
	*joiner
	folds    *foldMemo
	verdicts cache // by tuple
	outlines cache // the same by outline
	visit    func(*joinedPlan) bool
}

func (n *Net) newTester(v *foldMemo, plans []*plan) *tester {
	t := &tester{joiner: n.newJoiner(v, plans), folds: v}
	t.visit = t.applies
	return t
}

// mayApply is always right when it says no. When it says yes, it is right unless [joiner.inexact] holds of the plan.
func (t *tester) mayApply(state []Atom) bool {
	t.load(state)
	for i := range t.plans {
		if t.join(&t.plans[i], t.visit) {
			return true
		}
	}
	return false
}

func (t *tester) applies(p *joinedPlan) bool {
	test := func(subjects []*term.Term) []uint32 {
		if _, ok := p.query.First(subjects...); ok {
			return []uint32{applies}
		}
		return nil
	}
	switch {
	case p.general:
		return true
	case t.folds.canRun(t.joiner, p):
		return len(t.folds.run(t.joiner, p, t.key[1:][:len(p.picks)], func() []uint32 {
			if t.folds.each(p.folded, t.picked(p), func([]*term.Term) bool { return false }) {
				return nil
			}
			return []uint32{applies}
		})) > 0
	case !p.cacheable:
		return len(test(t.tuple(p))) > 0
	}
	key := t.key[:1+len(p.picks)]
	if p.views != nil && t.outliner.outline(p.number, p.views, key[1:]) {
		verdict, ok := t.outlines.get(t.outliner.key)
		if !ok {
			verdict = test(t.outliner.terms())
			t.outlines.put(t.outliner.key, verdict)
		}
		return len(verdict) > 0
	}
	verdict, ok := t.verdicts.get(key)
	if !ok {
		verdict = test(t.tuple(p))
		t.verdicts.put(key, verdict)
	}
	return len(verdict) > 0
}

// A Matcher tests states against a pattern with conditions, on its stepper's goroutine.
type Matcher struct {
	net    *Net
	tester *tester // nil if every state takes the general path
	query  *rewrite.Query
}

// Matcher returns the test of whether a whole state matches the pattern and meets the conditions.
func (s *Stepper) Matcher(pattern *ir.Term, conditions []ir.Condition) *Matcher {
	n := s.net
	m := &Matcher{net: n, query: s.m.Query(rewrite.Clause{Patterns: []*ir.Term{pattern}, Conditions: conditions})}
	if !n.options.General && n.root.sym != nil && pattern.Kind() == n.root.sym.Kind {
		m.tester = s.openedTester(pattern, conditions)
		if m.tester == nil {
			m.tester = n.newTester(s.folds, []*plan{n.newPlan(n.root, pattern, conditions, nil, false)})
		}
	}
	return m
}

// Cached reports whether the test looks only at atoms, in a state that has the initial one's shape.
func (m *Matcher) Cached() bool { return m.tester != nil && !m.tester.plans[0].general }

// Holds tests a state.
func (m *Matcher) Holds(state []Atom) bool {
	if m.tester != nil && !m.net.isWhole(state) {
		if may := m.tester.mayApply(state); !may || !m.tester.inexact(m.tester.plans[0].plan) {
			return may
		}
	}
	_, holds := m.query.First(m.net.Term(state))
	return holds
}
