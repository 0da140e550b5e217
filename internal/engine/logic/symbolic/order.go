package symbolic

// Many specifications are not confluent, but count on arguments being reduced first and on equations being tried in their order.
// So an equation that matches a term with variables may not be the one that a machine applies to its instances. It is used only
// if no instance has a redex in its arguments, and either no earlier equation fits any instance, or the order is shown not to
// matter: its critical pairs (Knuth and Bendix, 1970) with earlier equations, and with itself, can be joined.

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/engine/unify"
	"github.com/lewis-mc/lewis/internal/engine/variant"
	"github.com/lewis-mc/lewis/ir"
)

// rewritten returns what one equation makes of every instance of a call whose arguments are normal, or nil.
func (w *worker) rewritten(call *term.Term) *term.Term {
	op := call.Symbol().Op
	e, matcher := w.applicable(w.ordinary[op.Index], call)
	if e == nil || isBuiltin(op) && mayYieldToBuiltin(e, op) || !e.commutes && (e.hasChoice || w.mayBeOvertaken(e, call)) {
		return nil
	}
	return matcher.Apply(e.rhs)
}

// mayYieldToBuiltin reports whether a user's equation for a built-in may fit arguments that have a value, which comes first.
func mayYieldToBuiltin(e *statement, op *ir.Op) bool {
	isOwn := func(arg *term.Term) bool {
		return !arg.IsVariable() && !slices.ContainsFunc(arg.Symbol().Op.Decls, func(d ir.Decl) bool { return d.Library })
	}
	return !e.source.Library && (isTest(op) || !slices.ContainsFunc(e.lhs.Args(), isOwn))
}

// mayBeOvertaken reports whether an earlier equation may give another result for some instance of a call.
func (w *worker) mayBeOvertaken(e *statement, call *term.Term) bool {
	for _, earlier := range w.ordinary[call.Symbol().Op.Index] {
		if earlier.source == e.source {
			break
		}
		agrees := earlier.rhs.IsGround() && term.Equal(earlier.rhs, e.rhs)
		if !agrees && w.mayApply(earlier, call) {
			return true
		}
	}
	return false
}

// mayApply reports whether an equation may apply at the top of some instance of a term.
func (w *worker) mayApply(e *statement, t *term.Term) bool {
	if unify.Unsupported(e.lhs, t) != nil {
		return true
	}
	var gaps variant.Gaps
	for _, u := range w.UnifyAxioms(unify.Problem{Equations: []unify.Equation{{Left: e.lhs, Right: t}}}, &gaps, nil) {
		isRefuted := len(e.conditions) > 0 && !e.conditions[0].isPattern && w.differ(u.Apply(e.conditions[0].Left), u.Apply(e.conditions[0].Right))
		if !isRefuted {
			return true
		}
	}
	return gaps.Incomplete != nil
}

func (w *worker) differ(a, b *term.Term) bool {
	return a.IsGround() && b.IsGround() && !term.Equal(w.Machine.Reduce(a), w.Machine.Reduce(b))
}

// hasNormalArgs reports whether the eager arguments of a simplified term are normal in all its instances.
func (w *worker) hasNormalArgs(t *term.Term) bool {
	for i, arg := range t.Args() {
		if isEager(t.Symbol(), i) && !w.isAlwaysNormal(arg) {
			return false
		}
	}
	return true
}

// isAlwaysNormal reports whether all instances of a simplified term are normal. Each level of simplify asks of those below it.
func (w *worker) isAlwaysNormal(t *term.Term) bool {
	if t.IsGround() || t.IsVariable() {
		return true
	}
	isNormal, isKnown := w.normality.Get(t)
	if !isKnown {
		op, mayApply := t.Symbol().Op, func(e *statement) bool { return w.mayApply(e, t) }
		isNormal = !isBuiltin(op) && w.hasNormalArgs(t) && !slices.ContainsFunc(w.equations(op), mayApply)
		w.normality.Set(t, isNormal)
	}
	return isNormal
}

// staysMatched reports whether a pattern that matches a simplified term also matches the normal form of each instance.
func (w *worker) staysMatched(pattern, t *term.Term) bool {
	if pattern.IsVariable() {
		return w.sortOfValue(t).Leq(pattern.Sort()) || w.isAlwaysNormal(t)
	}
	f := pattern.Symbol()
	if f != t.Symbol() || hasAxioms(f.Op) || f.Op.Iter || isBuiltin(f.Op) || len(w.equations(f.Op)) > 0 {
		return w.isAlwaysNormal(t)
	}
	for i, arg := range pattern.Args() {
		if !w.staysMatched(arg, t.Arg(i)) {
			return false
		}
	}
	return true
}

// findCommuting marks the equations whose order does not matter, of recursive functions and of constructors: the others are unfolded.
// To join one critical pair it may use any that are still marked, since those then apply to smaller calls.
func (w *worker) findCommuting() {
	var groups [][]*statement
	for _, op := range w.called {
		if w.isRecursive[op] || w.isConstructor[op.Index] {
			groups = append(groups, w.ordinary[op.Index])
		}
	}
	for _, e := range slices.Concat(groups...) {
		e.commutes = true
	}
	for isChanged := true; isChanged; {
		isChanged = false
		for _, equations := range groups {
			for i, e := range equations {
				if e.commutes && slices.ContainsFunc(equations[:i+1], func(other *statement) bool { return !w.joins(e, other) }) {
					e.commutes, isChanged = false, true
				}
			}
		}
	}
}

// joins reports whether two equations give equal results wherever both left sides fit.
func (w *worker) joins(a, b *statement) bool {
	if a == b && !a.hasChoice {
		return true
	}
	if unify.Unsupported(a.lhs, b.lhs) != nil {
		return false
	}
	var gaps variant.Gaps
	renamed := w.Axioms.Renaming(unify.Hash, 0, a.lhs, a.rhs).ApplyAll([]*term.Term{a.lhs, a.rhs})
	problem := unify.Problem{
		Equations: []unify.Equation{{Left: renamed[0], Right: b.lhs}}, Variables: unify.Variables(renamed[1], b.rhs), Irredundant: true,
	}
	for _, u := range w.UnifyAxioms(problem, &gaps, nil) {
		if !term.Equal(w.simplify(u.Apply(renamed[1])), w.simplify(u.Apply(b.rhs))) {
			return false
		}
	}
	return gaps.Incomplete == nil
}
