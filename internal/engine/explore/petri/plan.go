package petri

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/ir"
)

// A plan is a statement as a transition of the net, at one node of the layout. It says which atoms the left side
// picks, what it demands of the other atoms, and what the right side produces in each place. For example,
//
//	crl {fork(I) C | N} => {C | s N} if count(C) < 3
//
// picks fork(I) in the first place and N in the second, reads the rest of the first as C, and produces s N in the second.
// A plan for an equation or for a search's goal is a test: it only tells whether the left side and conditions hold.
type plan struct {
	rule  *ir.Statement // nil in a test
	picks []pick
	rests []rest
	// general says that the statement does not fit the net. The picks then only tell when it cannot apply.
	general bool
	// skipsSortCheck says that it takes a variable's sort for granted, which is right only if every atom has an expected sort.
	skipsSortCheck bool

	outputs []int // the place of each of the clause's first results; the observed variables follow
	clause  rewrite.Clause
}

// A pick is a pattern that matches one atom.
type pick struct {
	place   int
	pattern *ir.Term
	shared  []ir.Variable // those by which it joins other picks
	links   []link
}

// A link says that a pick shares a variable with an earlier one. It holds the earlier pick's index, and the
// variable's index in that pick's shared variables and in this one's.
type link struct{ pick, theirs, ours int }

// A rest is what a plan demands of the atoms in a multiset that it has not picked.
type rest struct {
	place, picked int
	least, most   int      // bounds on their number; most is negative where there is none
	pattern       *ir.Term // what they must match; nil if they always do, and the statement does not read them
	consumed      bool     // the successor lacks them, unless the right side produces them again
}

func (r rest) allows(atoms int) bool { return atoms >= r.least && (r.most < 0 || atoms <= r.most) }

// isCacheable reports whether the picked atoms alone decide the plan's outcomes.
func (p *plan) isCacheable() bool {
	return !slices.ContainsFunc(p.rests, func(r rest) bool { return r.pattern != nil })
}

// isLocal reports whether the other atoms of a state have no say in whether the plan applies.
func (p *plan) isLocal() bool {
	return !p.general && len(p.picks) > 0 && len(p.rests) == 0
}

// A planner builds one plan.
type planner struct {
	*plan
	program  *rewrite.Program
	mentions map[ir.Variable]int
	results  []*ir.Term
}

func (n *Net) appendPlans(plans []*plan, at *node, statements []*ir.Statement, areRules bool) []*plan {
	for _, s := range statements {
		var rule *ir.Statement
		if areRules {
			rule = s
		}
		if p := n.newPlan(at, s.LHS, s.Conditions, rule, at.children == nil); p != nil {
			plans = append(plans, p)
		}
	}
	return plans
}

// newPlan plans a rule, or a test if rule is nil. It returns nil where single atoms cover the statement.
func (n *Net) newPlan(at *node, lhs *ir.Term, conditions []ir.Condition, rule *ir.Statement, extension bool) *plan {
	p := planner{plan: &plan{rule: rule}, program: n.Program}
	var rhs *ir.Term
	if rule != nil {
		rhs = rule.RHS
	}
	var observed []*ir.Term
	for _, v := range n.events.observed[rule] {
		observed = append(observed, &ir.Term{Var: v})
	}
	p.mentions = irutil.Mentions(slices.Concat(observed, irutil.Sides(conditions), []*ir.Term{lhs, rhs})...)

	if !extension {
		p.walk(at, lhs, rhs)
	} else if !p.within(at, lhs, rhs) {
		return nil
	}
	if len(p.picks) > maxAlphaNodes {
		p.general = true
		p.picks = p.picks[:maxAlphaNodes]
		p.rests = nil
	}
	p.connect()
	p.clause = rewrite.Clause{Conditions: conditions, Results: append(p.results, observed...)}
	for _, pick := range p.picks {
		p.clause.Patterns = append(p.clause.Patterns, pick.pattern)
	}
	for _, r := range p.rests {
		if r.pattern != nil {
			p.clause.Patterns = append(p.clause.Patterns, r.pattern)
		}
	}
	return p.plan
}

// walk plans a pattern that matches all of a node. The right side is nil in a test.
func (p *planner) walk(at *node, lhs, rhs *ir.Term) {
	switch {
	case at.children != nil && lhs.Op != at.sym.Op:
		p.general = true
	case at.children != nil:
		if rhs != nil && rhs.Op != at.sym.Op {
			p.general = true
			rhs = nil
		}
		for i, child := range at.children {
			if rhs == nil {
				p.walk(child, lhs.Args[i], nil)
			} else {
				p.walk(child, lhs.Args[i], rhs.Args[i])
			}
		}
	case at.sym != nil:
		p.wholeMultiset(at, lhs, rhs)
	case rhs == nil && p.ignores(at, lhs, 1), sameVariable(lhs, rhs) && p.ignores(at, lhs, 2):
		p.skipsSortCheck = true
	default:
		p.picks = append(p.picks, pick{place: at.place, pattern: lhs})
		p.produce(at, rhs)
	}
}

func sameVariable(a, b *ir.Term) bool {
	return b != nil && a.Op == nil && b.Op == nil && a.Var == b.Var
}

// ignores reports whether a pattern is a variable that always matches, and occurs no more often than given.
func (p *planner) ignores(at *node, pattern *ir.Term, mentions int) bool {
	return at.alwaysMatches(pattern) && p.mentions[pattern.Var] <= mentions
}

func (p *planner) produce(at *node, terms ...*ir.Term) {
	for _, t := range terms {
		if t != nil {
			p.results = append(p.results, t)
			p.outputs = append(p.outputs, at.place)
		}
	}
}

// members returns the arguments of t as a multiset of the node's symbol, without the identity.
func (p *planner) members(at *node, t *ir.Term) []*ir.Term {
	members := []*ir.Term{t}
	if t == nil {
		return nil
	} else if t.Op == at.sym.Op {
		members = term.Operands(t)
	}
	return slices.DeleteFunc(members, func(member *ir.Term) bool {
		return len(ir.Variables(member)) == 0 && at.sym.IsIdentity(p.program.Signature.FromIR(member))
	})
}

// pickSingles makes a pick of each member of a pattern that matches exactly one atom. It returns the others, the
// collectors, which may match several atoms or none.
func (p *planner) pickSingles(at *node, lhs *ir.Term) (picked int, collectors []*ir.Term) {
	for _, member := range p.members(at, lhs) {
		if p.program.Width(at.sym.Op, member).Single() {
			p.picks = append(p.picks, pick{place: at.place, pattern: member})
			picked++
		} else {
			collectors = append(collectors, member)
		}
	}
	return picked, collectors
}

// passThrough returns the members of the right side that must be built. If the left side has one collector, and that
// is a member of the right side too, its atoms can stay where they are: kept says so. If the statement
// does nothing else with the collector, and it always matches, then ignored says that it need not even be bound.
func (p *planner) passThrough(at *node, collectors []*ir.Term, rhs *ir.Term) (produced []*ir.Term, kept, ignored bool) {
	produced = p.members(at, rhs)
	if len(collectors) != 1 {
		return produced, false, false
	}
	if rhs == nil {
		return nil, true, p.ignores(at, collectors[0], 1)
	}
	i := slices.IndexFunc(produced, func(t *ir.Term) bool { return sameVariable(collectors[0], t) })
	if i < 0 {
		return produced, false, false
	}
	return slices.Delete(produced, i, i+1), true, p.ignores(at, collectors[0], 2)
}

// wholeMultiset plans a pattern that must match all the atoms of a place.
func (p *planner) wholeMultiset(at *node, lhs, rhs *ir.Term) {
	picked, collectors := p.pickSingles(at, lhs)
	produced, kept, ignored := p.passThrough(at, collectors, rhs)
	p.produce(at, produced...)
	p.skipsSortCheck = p.skipsSortCheck || ignored
	r := rest{place: at.place, picked: picked, most: -1, consumed: !kept}
	for _, collector := range collectors {
		if !p.program.Width(at.sym.Op, collector).Empty {
			r.least++
		}
	}
	switch {
	case len(collectors) == 0:
		r.most = 0
	case len(collectors) > 1:
		r.pattern = &ir.Term{Op: at.sym.Op, Args: collectors}
	case !ignored:
		r.pattern = collectors[0]
	case r.least == 0:
		return
	}
	p.rests = append(p.rests, r)
}

// within plans a left side that may match any part of a multiset. It returns false if no plan is needed, since
// the pattern takes one atom, and the steps within single atoms are found anyway.
func (p *planner) within(at *node, lhs, rhs *ir.Term) bool {
	if lhs.Op != at.sym.Op {
		p.general = true
		return true
	}
	picked, collectors := p.pickSingles(at, lhs)
	produced, _, ignored := p.passThrough(at, collectors, rhs)
	p.produce(at, produced...)
	switch {
	case len(collectors) == 0:
		return picked > 1
	case !ignored || picked == 0:
		p.general = true
	case !p.program.Width(at.sym.Op, collectors[0]).Empty:
		p.skipsSortCheck = true
		p.rests = append(p.rests, rest{place: at.place, picked: picked, least: 1, most: -1})
	case picked == 1: // with the identity for the variable, it matches the atom alone
		return false
	}
	return true
}

// connect orders the picks so that each shares a variable with an earlier one where it can, and links them.
func (p *planner) connect() {
	owners := map[ir.Variable]int{}
	joins := func(k pick) bool {
		return slices.ContainsFunc(ir.Variables(k.pattern), func(v ir.Variable) bool { _, ok := owners[v]; return ok })
	}
	for i := range p.picks {
		if j := slices.IndexFunc(p.picks[i:], joins); j > 0 {
			joined := p.picks[i+j]
			copy(p.picks[i+1:], p.picks[i:i+j])
			p.picks[i] = joined
		}
		for _, v := range ir.Variables(p.picks[i].pattern) {
			owner, ok := owners[v]
			if !ok {
				owners[v] = i
			} else if theirs, ours := p.picks[owner].share(v), p.picks[i].share(v); theirs >= 0 && ours >= 0 {
				p.picks[i].links = append(p.picks[i].links, link{owner, theirs, ours})
			}
		}
	}
}

// share returns the number of a variable among the pick's shared ones, or -1 if it has too many.
func (k *pick) share(v ir.Variable) int {
	if !slices.Contains(k.shared, v) && len(k.shared) < maxShared {
		k.shared = append(k.shared, v)
	}
	return slices.Index(k.shared, v)
}
