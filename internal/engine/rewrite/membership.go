package rewrite

import (
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

func (m *Machine) compileMembership(s *ir.Statement) *clause {
	c := m.statementCompiler(1, s)
	c.match(c.pattern(s.LHS), 0)
	c.solve()
	c.require(s.Conditions)
	c.print(s)
	mb := c.link(nil)
	mb.statement = s
	return mb
}

// settleSort is [Machine.settle] for a symbol with memberships. The normal flag promises that a term's sort is final,
// and others may hold t: a compiled right side, or a term whose own sort was computed from t's. So t itself
// is marked only if its sort stays.
func (m *Machine) settleSort(f *function, t *term.Term, e env) *term.Term {
	if f.spread && f.constant == nil { // t has just been built
		return m.applyMemberships(f, t.AsNormal(), e)
	}
	sorted := m.applyMemberships(f, t.NormalCopy(), e)
	switch {
	case sorted.SortIndex() != t.SortIndex():
		return sorted
	case f.constant != nil:
		return f.constant
	case !t.IsFrozen():
		return t.AsNormal()
	}
	return sorted
}

// applyMemberships lowers the sort of a term as far as it goes. The lowest sorts are tried first, and a success may
// enable others. The term must be marked normal, or a membership of a bare variable would ask for its sort for ever.
// It must also be the caller's own, since it changes in place: a condition may leave it in a memo table.
func (m *Machine) applyMemberships(f *function, t *term.Term, e env) *term.Term {
	for i := 0; i < len(f.memberships); i++ {
		mb := f.memberships[i]
		sort := mb.statement.Sort
		e[0] = t
		if sort != t.Sort() && sort.Leq(t.Sort()) && mb.matches(m, e) {
			m.countRewrite()
			t = t.LowerSort(term.Sort(sort.Index))
			i = -1
		}
	}
	return t
}

// Sorted returns t with the least sort that the memberships give it, without reducing it.
func (m *Machine) Sorted(t *term.Term) *term.Term {
	if t.IsNormal() || !m.Program.hasMemberships {
		return t
	}
	return m.withEnv(1, func(env) *term.Term {
		t := m.sortArgs(t)
		f := m.function(t.Symbol())
		f.prepare()
		if len(f.memberships) == 0 {
			return t
		}
		sorted := m.withEnv(f.frame, func(e env) *term.Term { return m.applyMemberships(f, t.NormalCopy(), e) })
		return t.WithSort(sorted.SortIndex())
	})
}

func (m *Machine) sortArgs(t *term.Term) *term.Term {
	if t.ArgsNormal() {
		return t
	}
	return t.MapArgs(m.Sorted)
}

// hasSort is the slow half of a sort check, for a term whose present sort is not accepted.
func (m *Machine) hasSort(t *term.Term, accepts []bool) bool {
	return !t.IsNormal() && m.Program.hasMemberships && accepts[m.Sorted(t).SortIndex()]
}

// sortsBelow returns, by sort index, which sorts of its kind are at or below sort.
func sortsBelow(sort *ir.Sort) []bool {
	below := make([]bool, len(sort.Kind.Sorts))
	for i, s := range sort.Kind.Sorts {
		below[i] = s.Leq(sort)
	}
	return below
}
