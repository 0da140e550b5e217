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

// applyMemberships lowers the sort of a term that is marked normal, as far as it goes.
// The lowest sorts are tried first, and a success may enable others.
func (m *Machine) applyMemberships(f *function, t *term.Term, e env) *term.Term {
	for i := 0; i < len(f.memberships); i++ {
		mb := f.memberships[i]
		sort := mb.statement.Sort
		e[0] = t
		if sort != t.Sort() && sort.Leq(t.Sort()) && mb.matches(m, e) {
			m.countRewrite()
			t, i = t.WithSort(term.Sort(sort.Index)), -1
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
		// The copy passes for normal, or a membership of a bare variable would ask for its sort for ever.
		stand := t.WithSort(t.SortIndex()).AsNormal()
		stand = m.withEnv(f.frame, func(e env) *term.Term { return m.applyMemberships(f, stand, e) })
		return t.WithSort(stand.SortIndex())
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
