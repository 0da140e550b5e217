package petri

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/ir"
)

// This file tells from the form of statements which can be run by a surveyor; see surveyor.go.

// A survey is a function, one of whose arguments is a part of the multiset in a place.
type survey struct {
	sym      *term.Symbol
	position int
	at       *node
}

// isMapping reports whether the survey's result is again such a multiset.
func (s survey) isMapping() bool { return s.sym.Kind == s.at.sym.Kind }

// A reading is an equation of a survey that takes one member of the multiset or none.
type reading struct {
	tag     uint32
	picks   int
	rest    rest
	standIn *term.Term // for the other members, if it has a variable for them
	// splits says that it shares the members between two variables. Only its first matcher is followed.
	splits bool
	// bounds are the sorts of its variables that not every multiset of the place has, such as that of the nonempty ones.
	// It serves only on members that are below them all.
	bounds  []*ir.Sort
	misfits positions // the other members of the surveyor's state
	epoch   uint64    // of that state

	matchers, query *rewrite.Query // their subjects are the other arguments, the member, and the stand-in
}

// A scope is the variables of a statement that stand for parts of multisets, with their places.
type scope map[ir.Variable]*node

// admit returns stand-ins for the rests that a plan reads, or nil if it does more than survey them.
func (v *surveyor) admit(p *plan) (standIns []*term.Term) {
	parts, mentions := scope{}, irutil.Mentions(p.clause.Patterns...)
	for _, r := range p.rests {
		if r.pattern == nil {
			continue
		}
		at := v.net.places[r.place]
		if !at.suits(r.pattern) || mentions[r.pattern.Var] > 1 {
			return nil
		}
		parts[r.pattern.Var], standIns = at, append(standIns, v.newStandIn(r.pattern.Var, at))
	}
	if len(parts) == 0 || !v.onlySurveyIn(p.clause.Conditions, parts) {
		return nil
	}
	for i, result := range p.clause.Results {
		var into *node
		if i < len(p.outputs) {
			into = v.net.places[p.outputs[i]]
		}
		if !v.onlySurveys(result, parts, into) {
			return nil
		}
	}
	return standIns
}

func (v *surveyor) onlySurveyIn(conditions []ir.Condition, parts scope) bool {
	return !slices.ContainsFunc(conditions, func(c ir.Condition) bool {
		switch c.Form {
		case ir.Assignment:
			return parts.occurIn(c.LHS) || !v.onlySurveys(c.RHS, parts, nil)
		case ir.Rewrite:
			return parts.occurIn(c.LHS) || parts.occurIn(c.RHS)
		}
		return !v.onlySurveys(c.LHS, parts, nil) || !v.onlySurveys(c.RHS, parts, nil)
	})
}

func (parts scope) occurIn(t *ir.Term) bool {
	return t != nil && slices.ContainsFunc(ir.Variables(t), func(x ir.Variable) bool { return parts[x] != nil })
}

func (parts scope) placeOf(t *ir.Term) *node {
	if t.Op != nil {
		return nil
	}
	return parts[t.Var]
}

// onlySurveys reports whether t uses the parts only as arguments of surveys, and intercepts those. If t's value
// becomes members of a place, given as into, then a part of that place or a mapping of one may be among them.
func (v *surveyor) onlySurveys(t *ir.Term, parts scope, into *node) bool {
	if !parts.occurIn(t) {
		return true
	}
	if into != nil && (into.sym == nil || len(v.m.Program.Equations(into.sym.Op)) > 0) {
		into = nil
	}
	if t.Op == nil {
		return parts[t.Var] == into
	}
	call := survey{sym: v.m.Program.Signature.Symbol(t.Op)}
	for i, arg := range t.Args {
		switch at := parts.placeOf(arg); {
		case into != nil && call.sym == into.sym, i > 0 && v.onlyBranches(t.Op):
			if !v.onlySurveys(arg, parts, into) {
				return false
			}
		case at != nil && call.at == nil:
			call.position, call.at = i, at
		case !rewrite.Eager(t.Op, i) || !v.onlySurveys(arg, parts, nil):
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
func (v *surveyor) onlyBranches(op *ir.Op) bool {
	return op.Is(hook.Branch) && len(v.m.Program.Equations(op)) == 0 && len(v.m.Program.Memberships(op)) == 0
}

// readings returns a survey's equations in the order in which they are tried, up to the first that is no reading.
func (v *surveyor) readings(s survey) (readings []reading) {
	for _, owise := range []bool{false, true} {
		for _, e := range v.m.Program.Equations(s.sym.Op) {
			if e.Owise != owise {
				continue
			}
			r, ok := v.reading(s, e)
			if !ok {
				return readings
			}
			readings = append(readings, r)
		}
	}
	return readings
}

func (v *surveyor) reading(s survey, e *ir.Statement) (r reading, ok bool) {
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
		case s.at.suits(collector):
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
		p.picks, collectors = []pick{{pattern: collectors[0]}}, collectors[1:]
	}
	if len(p.picks) > 1 || len(collectors) > 1 {
		return r, false
	}
	for _, k := range p.picks {
		r.picks, patterns = 1, append(patterns, k.pattern)
	}
	parts := scope{}
	for _, collector := range collectors {
		r.rest.most = -1
		if !mayBeEmpty(collector) {
			r.rest.least = 1
		}
		parts[collector.Var], r.standIn, patterns = s.at, v.newStandIn(collector.Var, s.at), append(patterns, collector)
	}
	var into *node
	if s.isMapping() {
		into = s.at
	}
	r.tag, r.matchers = v.newTag(), v.m.Query(rewrite.Clause{Patterns: patterns})
	r.query = v.m.Query(rewrite.Clause{Patterns: patterns, Conditions: e.Conditions, Results: []*ir.Term{e.RHS}})
	return r, v.onlySurveyIn(e.Conditions, parts) && v.onlySurveys(e.RHS, parts, into)
}

// hasChoices reports whether a pattern may have several matchers. They would be tried in turn with the members.
func hasChoices(pattern *ir.Term) bool {
	for sub := range pattern.Subterms() {
		if op := sub.Op; op != nil && (op.Assoc || op.Comm || op.Idem || op.LeftID != nil || op.RightID != nil) && len(ir.Variables(sub)) > 0 {
			return true
		}
	}
	return false
}
