package petri

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/ir"
)

// Most rules look at the ends of a list, or at a few members of a set, and only copy the other elements. To the rule
//
//	rl queue(I ; Q) wait(J) => queue(Q ; J) .
//
// the composites queue(3 ; 1 ; 4) and queue(3 ; 5) look alike: both have the outline queue(3 ; P), where the placeholder P
// stands for one or more hidden elements. Outlines are few. So the machine runs the rule on the outline, and a cache keeps
// what it gives, here queue(P ; 2), as a template (template.go). A step puts the hidden elements in the place of P.
//
// That is exact if no pattern, condition or function can tell hidden elements from their placeholder. A view says
// what a pattern must be shown for this to hold.

// A view has a window for each site.
type view []window

// A window says which elements of a site's collection are shown.
type window struct {
	whole        bool
	first, last  int              // of a list: so many at each end
	members      []*rewrite.Query // and those that match one of these
	memberIsSeen []uint8          // by element: 0 if that is not known yet, else 1 + fails or 1 + applies
}

// A usage says what a clause does with its variables, besides copying their values into its first results.
type usage struct {
	inspected map[ir.Variable]int        // if positive, the whole value may matter
	calls     map[ir.Variable][]Argument // the functions that are given it, and whose own results are only copied
}

// usageOf takes how many of the clause's results are states' members. The others are for the caller to see.
func (n *Net) usageOf(m *rewrite.Machine, c rewrite.Clause, copied int) usage {
	u := usage{irutil.Mentions(c.Results[copied:]...), map[ir.Variable][]Argument{}}
	for x, times := range irutil.Mentions(c.Patterns...) {
		u.inspected[x] += times - 1
	}
	for _, side := range irutil.Sides(c.Conditions) {
		n.noteUses(m, u, side, true)
	}
	for _, result := range c.Results[:copied] {
		n.noteUses(m, u, result, false)
	}
	return u
}

func (u usage) inspectCalls() {
	for x := range u.calls {
		u.inspected[x]++
	}
}

// noteUses adds those in a term, given whether the term's own value is inspected.
func (n *Net) noteUses(m *rewrite.Machine, u usage, t *ir.Term, inspected bool) {
	if t == nil || t.Op == nil {
		if t != nil && inspected {
			u.inspected[t.Var]++
		}
		return
	}
	sym := m.Program.Signature.Symbol(t.Op)
	copies := isConstructor(m, sym) || slices.ContainsFunc(n.sites.all, func(s *site) bool { return s.sym == sym })
	for i, arg := range t.Args {
		if arg.Op == nil && !inspected && !copies && sym.Free && plain(m, sym) {
			u.calls[arg.Var] = append(u.calls[arg.Var], Argument{t.Op, i})
		} else {
			n.noteUses(m, u, arg, inspected || !copies && (i == 0 || !onlyBranches(m.Program, t.Op)))
		}
	}
}

// widen makes a view show what a pattern needs, which stands at a site or at nil.
func (n *Net) widen(m *rewrite.Machine, v view, pattern *ir.Term, s *site, u usage) {
	switch {
	case s != nil:
		v[s.number].include(n.windowOf(m, s, pattern, u), 0, 0)
	case pattern.Op != nil:
		for i, arg := range pattern.Args {
			n.widen(m, v, arg, n.sites.at(m.Program.Signature.Symbol(pattern.Op), i), u)
		}
	case u.inspected[pattern.Var]+len(u.calls[pattern.Var]) > 0 && n.sites.mayHoldSite(m.Program, pattern.Var.Sort):
		for i := range v {
			v[i].whole = true
		}
	}
}

// include widens a window by another, which is for the list without so many elements at each end.
func (w *window) include(other window, first, last int) {
	w.whole = w.whole || other.whole
	w.first = max(w.first, first+other.first)
	w.last = max(w.last, last+other.last)
	w.members = append(w.members, other.members...)
}

// windowOf returns what a pattern at a site needs to be shown.
func (n *Net) windowOf(m *rewrite.Machine, s *site, pattern *ir.Term, u usage) (w window) {
	elements := (&planner{program: m.Program}).members(&node{sym: s.sym}, pattern)
	var collectors []int
	var singles []*rewrite.Query
	for i, e := range elements {
		switch {
		case m.Program.Width(s.sym.Op, e).Single():
			singles = append(singles, m.Query(rewrite.Clause{Patterns: []*ir.Term{e}}))
		case e.Op != nil || u.inspected[e.Var] > 0 || !s.sort.Leq(e.Var.Sort):
			return window{whole: true}
		case len(collectors) > 0 && (s.sym.Comm || collectors[len(collectors)-1] == i-1): // the two could split a hidden run
			return window{whole: true}
		default:
			collectors = append(collectors, i)
		}
	}
	first, last := len(elements), 0
	switch {
	case s.sym.Comm || len(collectors) > 1:
		w.members = singles
		first = 0
	case len(collectors) == 1:
		first, last = collectors[0], len(elements)-collectors[0]-1
	}
	w.include(window{}, first, last)
	for _, i := range collectors {
		for _, call := range u.calls[elements[i].Var] {
			w.whole = w.whole || len(collectors) > 1
			for _, e := range m.Program.Equations(call.Op) {
				w.include(n.windowOfEquation(m, s, e, call), first, last)
			}
		}
	}
	return w
}

// windowOfEquation returns what an equation such as tail(X ; L) = L needs of an argument. If none applies to an
// outline, the call stays in the result with its placeholder, and so spoils the template.
func (n *Net) windowOfEquation(m *rewrite.Machine, s *site, e *ir.Statement, call Argument) window {
	if e.LHS.Op != call.Op {
		return window{whole: true}
	}
	u := n.usageOf(m, rewrite.Clause{Patterns: []*ir.Term{e.LHS}, Conditions: e.Conditions, Results: []*ir.Term{e.RHS}}, 1)
	u.inspectCalls() // a recursion has no bound
	return n.windowOf(m, s, e.LHS.Args[call.Index], u)
}

// newView returns the view of a pattern in a place.
func (n *Net) newView(m *rewrite.Machine, place int, pattern *ir.Term, u usage) view {
	v := make(view, len(n.sites.all))
	n.widen(m, v, pattern, n.places[place].site, u)
	return v
}
