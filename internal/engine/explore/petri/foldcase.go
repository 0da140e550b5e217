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
}

// isMapping reports whether the function's result is again such a multiset; see foldmap.go.
func (s foldCall) isMapping() bool { return s.sym.Kind == s.at.sym.Kind }

// A foldCase is an equation of such a function that takes one member of the multiset, as count(m(I) C) = s count(C)
// does, or takes none, as count(C) = 0 [owise] does.
type foldCase struct {
	tag         uint32     // the root of its memo trees
	picks       int        // how many members it takes: 0 or 1
	rest        rest       // how many it may leave
	placeholder *term.Term // for the other members, if it has a variable for them
	// splits says that it divides the members between two variables, as f(A B) = f(A) + f(B) does. Only the match
	// that the rewriter tries first is followed, in which one of the two takes a single member.
	splits bool
	// bounds are the sorts of its variables that not every multiset of the place has, such as that of the nonempty ones.
	// The case is used only on members that are below them all.
	bounds      []*ir.Sort
	outOfBounds positions // the positions of the members that are not, in the loaded state
	epoch       uint64    // the state for which outOfBounds was computed

	// The subjects of both queries are the other arguments, the member, and the placeholder.
	matchers *rewrite.Query // the left side alone
	query    *rewrite.Query // the whole equation
}

// restVariables maps the variables of a statement that stand for the rests of multisets to their places.
type restVariables map[ir.Variable]*node

// placeholdersFor returns a placeholder for each rest that a plan reads, or nil if it does more with them than fold them.
func (v *foldMemo) placeholdersFor(p *plan) (placeholders []*term.Term) {
	parts, mentions := restVariables{}, irutil.Mentions(p.clause.Patterns...)
	for _, r := range p.rests {
		if r.pattern == nil {
			continue
		}
		at := v.net.places[r.place]
		if !at.alwaysMatches(r.pattern) || mentions[r.pattern.Var] > 1 {
			return nil
		}
		parts[r.pattern.Var] = at
		placeholders = append(placeholders, v.newPlaceholder(r.pattern.Var, at))
	}
	if len(parts) == 0 || !v.onlyFoldsIn(p.clause.Conditions, parts) {
		return nil
	}
	for i, result := range p.clause.Results {
		var into *node
		if i < len(p.outputs) {
			into = v.net.places[p.outputs[i]]
		}
		if !v.onlyFolds(result, parts, into) {
			return nil
		}
	}
	return placeholders
}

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
		switch at := parts.placeOf(arg); {
		case into != nil && call.sym == into.sym, i > 0 && v.onlyBranches(t.Op):
			if !v.onlyFolds(arg, parts, into) {
				return false
			}
		case at != nil && call.at == nil:
			call.position = i
			call.at = at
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

// onlyBranches reports whether the operator is an "if" whose branches no equation or membership of the user's looks into.
func (v *foldMemo) onlyBranches(op *ir.Op) bool {
	return op.Is(hook.Branch) && len(v.m.Program.Equations(op)) == 0 && len(v.m.Program.Memberships(op)) == 0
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
			cases = append(cases, r)
		}
	}
	return cases
}

// newCase compiles an equation, and reports whether it has the form of a foldCase.
func (v *foldMemo) newCase(s foldCall, e *ir.Statement) (r foldCase, ok bool) {
	program := v.m.Program
	patterns := slices.Delete(slices.Clone(e.LHS.Args), s.position, s.position+1)
	if slices.ContainsFunc(patterns, hasChoices) {
		return r, false
	}
	p := planner{plan: &plan{}, program: program}
	_, collectors := p.pickSingles(s.at, e.LHS.Args[s.position])
	for _, collector := range collectors {
		switch sort := collector.Var.Sort; {
		case collector.Op != nil || irutil.Mentions(e.LHS)[collector.Var] > 1:
			return r, false
		case s.at.alwaysMatches(collector):
		case s.at.sym.Preserves(sort):
			r.bounds = append(r.bounds, sort)
		default:
			return r, false
		}
	}
	mayBeEmpty := func(t *ir.Term) bool { return program.Width(s.at.sym.Op, t).Empty }
	r.splits = len(p.picks) == 0 && len(collectors) == 2 && !slices.ContainsFunc(collectors, mayBeEmpty)
	if r.splits {
		if program.HeadVariable(collectors[0].Var, collectors[1].Var) != collectors[0].Var {
			slices.Reverse(collectors)
		}
		p.picks = []pick{{pattern: collectors[0]}}
		collectors = collectors[1:]
	}
	if len(p.picks) > 1 || len(collectors) > 1 {
		return r, false
	}
	for _, k := range p.picks {
		r.picks = 1
		patterns = append(patterns, k.pattern)
	}
	parts := restVariables{}
	for _, collector := range collectors {
		r.rest.most = -1
		if !mayBeEmpty(collector) {
			r.rest.least = 1
		}
		parts[collector.Var] = s.at
		r.placeholder = v.newPlaceholder(collector.Var, s.at)
		patterns = append(patterns, collector)
	}
	var into *node
	if s.isMapping() {
		into = s.at
	}
	r.tag = v.newTag()
	r.matchers = v.m.Query(rewrite.Clause{Patterns: patterns})
	r.query = v.m.Query(rewrite.Clause{Patterns: patterns, Conditions: e.Conditions, Results: []*ir.Term{e.RHS}})
	return r, v.onlyFoldsIn(e.Conditions, parts) && v.onlyFolds(e.RHS, parts, into)
}

// hasChoices reports whether a pattern may match a term in several ways. The rewriter would interleave those with
// its choices of a member, in an order that a foldCase does not reproduce.
func hasChoices(pattern *ir.Term) bool {
	for sub := range pattern.Subterms() {
		if op := sub.Op; op != nil && (op.Assoc || op.Comm || op.Idem || op.LeftID != nil || op.RightID != nil) && len(ir.Variables(sub)) > 0 {
			return true
		}
	}
	return false
}
