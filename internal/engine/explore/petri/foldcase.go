package petri

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/ir"
)

// This file decides, from the form of statements, which of them a foldMemo can run. See foldmemo.go for the idea.

// A foldCall is a function together with the position of an argument that is a part of the multiset in a place.
type foldCall struct {
	sym      *term.Symbol
	position int
	at       *node
	wrapping // around that argument, as in safe({C | N})
}

// isMapping reports whether the function's result is again such a multiset; see foldmap.go.
func (s foldCall) isMapping() bool { return s.sym.Kind == s.at.sym.Kind }

// A foldCase is an equation of such a function that takes one member of the multiset, as count(m(I) C) = s count(C)
// does, or takes none, as count(C) = 0 [owise] does, or looks several up (selection.go).
type foldCase struct {
	picks       int        // how many members it takes
	rest        rest       // how many it may leave
	placeholder *term.Term // for the other members, if it has a variable for them
	// splits says that it divides the members between two variables, as f(A B) = f(A) + f(B) does. Only the match
	// that the rewriter tries first is followed, in which one of the two takes a single member.
	splits bool
	// skips says that it only drops a member, as count(m(I) C) = count(C) does, and that no earlier case can
	// apply until it has dropped all that it can. They are then dropped at once.
	skips    bool
	selector *selector
	// bounds are the sorts of its variables that not every multiset of the place has, such as that of the nonempty ones.
	// The case is used only on members that are below them all.
	bounds      []*ir.Sort
	outOfBounds positions // the positions of the members that are not, in the loaded state
	epoch       uint64    // the state for which outOfBounds was computed

	// The subjects of both queries are the other arguments, the member, and the placeholder. If the case takes several
	// members, the last two are one multiset.
	matchers *rewrite.Query // the left side alone; nil if all matchers give the same result
	query    *rewrite.Query // the whole equation; nil if the memo can only tell when the left side does not match
}

// restVariables maps the variables of a statement that stand for the rests of multisets to their places.
type restVariables map[ir.Variable]*node

// onlyFoldsIn is onlyFolds for conditions.
func (v *foldMemo) onlyFoldsIn(conditions []ir.Condition, parts restVariables) bool {
	return !slices.ContainsFunc(conditions, func(c ir.Condition) bool {
		switch c.Form {
		case ir.Assignment:
			return parts.occurIn(c.LHS) || !v.onlyFolds(c.RHS, parts, nil)
		case ir.Rewrite:
			return parts.occurIn(c.LHS) || parts.occurIn(c.RHS)
		}
		return !v.onlyFolds(c.LHS, parts, nil) || !v.onlyFolds(c.RHS, parts, nil)
	})
}

func (parts restVariables) occurIn(t *ir.Term) bool {
	return t != nil && slices.ContainsFunc(ir.Variables(t), func(x ir.Variable) bool { return parts[x] != nil })
}

func (parts restVariables) placeOf(t *ir.Term) *node {
	if t.Op != nil {
		return nil
	}
	return parts[t.Var]
}

// onlyFolds reports whether t uses the rest variables only as direct arguments of functions, and has the machine
// intercept those functions. If t's value becomes members of a place, given as into, then the rest of that place, or
// a mapping of it, may also be among those members.
func (v *foldMemo) onlyFolds(t *ir.Term, parts restVariables, into *node) bool {
	if !parts.occurIn(t) {
		return true
	}
	if into != nil && (into.sym == nil || len(v.m.Program.Equations(into.sym.Op)) > 0) {
		into = nil
	}
	if t.Op == nil {
		return parts[t.Var] == into
	}
	call := foldCall{sym: v.m.Program.Signature.Symbol(t.Op)}
	for i, arg := range t.Args {
		switch at, wrapper := v.restArgument(arg, parts); {
		case into != nil && call.sym == into.sym, i > 0 && onlyBranches(v.m.Program, t.Op):
			if !v.onlyFolds(arg, parts, into) {
				return false
			}
		case at != nil && call.at == nil && (arg.Op == nil || v.m.CanIntercept(call.sym)):
			call = foldCall{call.sym, i, at, wrapper}
		case !rewrite.Eager(t.Op, i) || !v.onlyFolds(arg, parts, nil):
			return false
		}
	}
	if call.at == nil {
		return true
	}
	if !v.m.CanIntercept(call.sym) || call.isMapping() && call.at != into {
		return false
	}
	v.intercept(call.sym)
	return true
}

// restArgument returns the place of a function's argument that is one rest, perhaps with more members and inside a wrapper.
func (v *foldMemo) restArgument(arg *ir.Term, parts restVariables) (at *node, w wrapping) {
	if arg.Op == nil || !isWrapper(v.m, v.m.Program.Signature.Symbol(arg.Op)) {
		return v.restWithMembers(arg, parts), w
	}
	i := slices.IndexFunc(arg.Args, parts.occurIn)
	if i < 0 || slices.ContainsFunc(arg.Args[i+1:], parts.occurIn) {
		return nil, w
	}
	return v.restWithMembers(arg.Args[i], parts), wrapping{v.m.Program.Signature.Symbol(arg.Op), i}
}

func (v *foldMemo) restWithMembers(t *ir.Term, parts restVariables) *node {
	if t.Op == nil {
		return parts[t.Var]
	}
	members := term.Operands(t)
	i := slices.IndexFunc(members, func(t *ir.Term) bool { return parts.placeOf(t) != nil })
	if i < 0 {
		return nil
	}
	at := parts.placeOf(members[i])
	if t.Op != at.sym.Op || v.m.Program.Defined(t.Op) || slices.ContainsFunc(slices.Delete(slices.Clone(members), i, i+1), parts.occurIn) {
		return nil
	}
	return at
}

// onlyBranches reports whether the operator is an "if" whose branches no equation or membership of the user's looks into.
func onlyBranches(p *rewrite.Program, op *ir.Op) bool {
	return op.Is(hook.Branch) && len(p.Equations(op)) == 0 && len(p.Memberships(op)) == 0
}

// cases returns a function's equations in the order in which they are tried, up to the first that is not a foldCase.
func (v *foldMemo) cases(s foldCall) (cases []foldCase) {
	for _, owise := range []bool{false, true} {
		for _, e := range v.m.Program.Equations(s.sym.Op) {
			if e.Owise != owise {
				continue
			}
			r, ok := v.newCase(s, e)
			if !ok {
				return cases
			}
			r.skips = r.skips && !slices.ContainsFunc(cases, func(c foldCase) bool { return !c.skips && (c.picks > 0 || c.rest.most != 0) })
			cases = append(cases, r)
		}
	}
	return cases
}

// newCase compiles an equation, and reports whether it has the form of a foldCase.
func (v *foldMemo) newCase(s foldCall, e *ir.Statement) (r foldCase, ok bool) {
	e = withWrapper(s, e)
	if e == nil {
		return r, false
	}
	multiset, patterns := spread(s, e.LHS.Args, patternArgs)
	others := len(patterns)
	picks, collector, ok := v.divide(&r, s.at, multiset, irutil.Mentions(e.LHS))
	if !ok || slices.ContainsFunc(patterns, v.hasChoices) {
		return r, false
	}
	r.picks = len(picks)
	r.selector = v.newSelector(s.at, patterns, picks)
	for _, k := range picks {
		patterns = append(patterns, k.pattern)
	}
	parts, conditions := restVariables{}, e.Conditions
	if collector != nil {
		conditions = slices.DeleteFunc(slices.Clone(conditions), func(c ir.Condition) bool { return v.saysNonempty(c, s.at, collector) })
		r.rest.most = -1
		if len(conditions) < len(e.Conditions) || !v.m.Program.Width(s.at.sym.Op, collector).Empty {
			r.rest.least = 1
		}
		parts[collector.Var] = s.at
		r.placeholder = v.newPlaceholder(collector.Var, s.at)
		patterns = append(patterns, collector)
		r.skips = r.picks == 1 && r.rest.least == 0 && len(r.bounds) == 0 && len(conditions) == 0 && !s.isMapping() && recursOn(s, e, collector)
	}
	if r.picks > 1 {
		patterns = append(patterns[:others:others], joinMembers(s.at, patterns[others:], r.picks))
	}
	if r.picks <= 1 || len(ir.Variables(e.RHS)) > 0 {
		r.matchers = v.m.Query(rewrite.Clause{Patterns: patterns})
	}
	if r.picks > 1 && (s.isMapping() || parts.occurIn(e.RHS) || slices.ContainsFunc(irutil.Sides(conditions), parts.occurIn)) {
		r.matchers = v.m.Query(rewrite.Clause{Patterns: patterns})
		return r, true
	}
	var into *node
	if s.isMapping() {
		into = s.at
	}
	r.query = v.m.Query(rewrite.Clause{Patterns: patterns, Conditions: conditions, Results: []*ir.Term{e.RHS}})
	return r, v.onlyFoldsIn(conditions, parts) && v.onlyFolds(e.RHS, parts, into)
}

// divide returns the members that a case's pattern takes, and its variable for the others if it has one.
func (v *foldMemo) divide(r *foldCase, at *node, multiset *ir.Term, mentions map[ir.Variable]int) (picks []pick, collector *ir.Term, ok bool) {
	program := v.m.Program
	p := planner{plan: &plan{}, program: program}
	_, collectors := p.pickSingles(at, multiset)
	for _, collector := range collectors {
		switch sort := collector.Var.Sort; {
		case collector.Op != nil || mentions[collector.Var] > 1:
			return nil, nil, false
		case at.alwaysMatches(collector):
		case at.sym.Preserves(sort):
			r.bounds = append(r.bounds, sort)
		default:
			return nil, nil, false
		}
	}
	mayBeEmpty := func(t *ir.Term) bool { return program.Width(at.sym.Op, t).Empty }
	r.splits = len(p.picks) == 0 && len(collectors) == 2 && !slices.ContainsFunc(collectors, mayBeEmpty)
	switch {
	case r.splits:
		if program.HeadVariable(collectors[0].Var, collectors[1].Var) != collectors[0].Var {
			slices.Reverse(collectors)
		}
		return []pick{{pattern: collectors[0]}}, collectors[1], true
	case len(collectors) == 1:
		return p.picks, collectors[0], true
	}
	return p.picks, nil, len(collectors) == 0
}

// joinMembers makes one pattern of so many members and perhaps a collector. That becomes a variable of the kind,
// since it is given a placeholder and some members, whatever the sort of those together.
func joinMembers(at *node, members []*ir.Term, picks int) *ir.Term {
	members = slices.Clone(members)
	if len(members) > picks {
		members[picks] = &ir.Term{Var: ir.Variable{Name: "the rest", Sort: at.sym.Kind}}
	}
	return &ir.Term{Op: at.sym.Op, Args: members}
}

// saysNonempty reports whether a condition is "C =/= none", for a collector and the identity of a place.
func (v *foldMemo) saysNonempty(c ir.Condition, at *node, collector *ir.Term) bool {
	if c.Form != ir.Equality || c.LHS.Op == nil || !c.LHS.Op.Is(hook.Equality) || !sameVariable(collector, c.LHS.Args[0]) {
		return false
	}
	signature, outcomes := v.m.Program.Signature, c.LHS.Op.Special.Terms
	return at.sym.IsIdentity(signature.FromIR(c.LHS.Args[1])) && c.RHS.Op != nil && !v.m.Program.Defined(c.RHS.Op) &&
		irutil.Equal(outcomes[hook.NotEqualTerm], c.RHS) && !irutil.Equal(outcomes[hook.EqualTerm], c.RHS)
}

// recursOn reports whether an equation's right side is its left side with only the collector for the multiset.
func recursOn(s foldCall, e *ir.Statement, collector *ir.Term) bool {
	if e.RHS.Op != e.LHS.Op || s.wrapper != nil && e.RHS.Args[s.position].Op != s.wrapper.Op {
		return false
	}
	_, given := spread(s, e.LHS.Args, patternArgs)
	rest, passed := spread(s, e.RHS.Args, patternArgs)
	return sameVariable(collector, rest) && slices.EqualFunc(given, passed, sameVariable)
}

// hasChoices reports whether a pattern may match a term in several ways. The rewriter would interleave those with
// its choices of a member, in an order that a foldCase does not reproduce.
func (v *foldMemo) hasChoices(pattern *ir.Term) bool {
	op := pattern.Op
	switch {
	case len(ir.Variables(pattern)) == 0 || op == nil:
		return false
	case op.Assoc && !op.Comm && (op.LeftID == nil) == (op.RightID == nil):
		elements := term.Operands(pattern)
		collectors := slices.DeleteFunc(slices.Clone(elements), func(t *ir.Term) bool { return v.m.Program.Width(op, t).Single() })
		return len(collectors) > 1 || slices.ContainsFunc(elements, v.hasChoices)
	}
	return op.Assoc || op.Comm || op.Idem || op.LeftID != nil || op.RightID != nil || slices.ContainsFunc(pattern.Args, v.hasChoices)
}
