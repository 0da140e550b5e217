package symbolic

// This file finds what can be known of a call without evaluating it, from the equations that it may reach.

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/base/lists"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/engine/unify"
	"github.com/lewis-mc/lewis/ir"
)

// subterms returns some terms with all their subterms, less the variables.
func subterms(terms ...*term.Term) (all []*term.Term) {
	for _, t := range terms {
		if !t.IsVariable() {
			all = append(append(all, t), subterms(t.Args()...)...)
		}
	}
	return all
}

func operators(terms ...*term.Term) []*ir.Op {
	return lists.Map(subterms(terms...), func(t *term.Term) *ir.Op { return t.Symbol().Op })
}

// evaluated returns the terms that are reduced when a statement applies.
func (s *statement) evaluated() []*term.Term { return append(sides(s.goals()), s.rhs) }

// results returns those of them of which its result is made.
func (s *statement) results() []*term.Term {
	terms := []*term.Term{s.rhs}
	for _, c := range s.conditions {
		if c.isPattern {
			terms = append(terms, c.Left)
		}
	}
	return terms
}

func (t *theory) equations(op *ir.Op) []*statement {
	return slices.Concat(t.ordinary[op.Index], t.owise[op.Index])
}

// reached returns some operators, and those that their equations lead to by way of some of their terms.
func (t *theory) reached(from []*ir.Op, terms func(*statement) []*term.Term) []*ir.Op {
	return lists.Closure(from, func(op *ir.Op) []*ir.Op {
		return operators(slices.Concat(lists.Map(t.equations(op), terms)...)...)
	})
}

// behind returns the equations that may contribute to the values of some operators' terms.
func (t *theory) behind(ops ...*ir.Op) []*statement {
	return slices.Concat(lists.Map(t.reached(ops, (*statement).results), t.equations)...)
}

func (t *theory) findCalled(initial *term.Term) {
	roots := operators(append(slices.Concat(lists.Map(t.rules, (*statement).evaluated)...), initial)...)
	for _, op := range t.program.Module.Ops {
		if t.formula.IsSatisfaction(op) {
			roots = append(roots, op)
		}
	}
	t.called = t.reached(roots, (*statement).evaluated)
}

// callee returns what a call runs: for |= that is the proposition or the action, and otherwise its operator.
func (t *theory) callee(call *term.Term) *ir.Op {
	if t.formula.IsSatisfaction(call.Symbol().Op) && !call.Arg(1).IsVariable() {
		return call.Arg(1).Symbol().Op
	}
	return call.Symbol().Op
}

// findRecursion finds the functions that may call themselves, unless their equations are marked as having finite variants.
func (t *theory) findRecursion() {
	calls, isUnmarked := map[*ir.Op][]*ir.Op{}, map[*ir.Op]bool{}
	isData := func(sub *term.Term) bool { return t.isConstructor[sub.Symbol().Op.Index] }
	for _, e := range slices.Concat(lists.Map(t.program.Module.Ops, t.equations)...) {
		if e.lhs.IsVariable() || isData(e.lhs) {
			continue
		}
		caller := t.callee(e.lhs)
		isUnmarked[caller] = isUnmarked[caller] || !e.source.Variant
		calls[caller] = append(calls[caller], lists.Map(slices.DeleteFunc(subterms(e.evaluated()...), isData), t.callee)...)
	}
	t.isRecursive = map[*ir.Op]bool{}
	for op := range calls {
		t.isRecursive[op] = isUnmarked[op] && slices.Contains(lists.Closure(calls[op], func(op *ir.Op) []*ir.Op { return calls[op] }), op)
	}
}

// findSortLeavers finds the functions whose values may lie outside their sorts, as with f(s N) = f(N) - 1 on Nat.
func (w *worker) findSortLeavers() {
	raises := map[*statement]bool{}
	for _, e := range w.behind(w.called...) {
		raises[e] = !e.source.Library && !w.isSortDecreasing(e)
	}
	for _, op := range w.called {
		w.leavesSort[op.Index] = slices.ContainsFunc(w.behind(op), func(e *statement) bool { return raises[e] })
	}
}

// isSortDecreasing compares the sorts of an equation's sides: as it stands, and under each declaration of an overloaded operator.
func (w *worker) isSortDecreasing(e *statement) bool {
	instances := []unify.Equation{{Left: e.lhs, Right: e.rhs}}
	if op := e.lhs.Symbol().Op; !e.lhs.IsVariable() && len(op.Decls) > 1 && unify.Unsupported(e.lhs) == nil {
		for _, d := range op.Decls {
			problem := unify.Problem{Equations: []unify.Equation{{Left: e.lhs, Right: w.generic(op, d)}}, Irredundant: true}
			for _, u := range w.UnifyAxioms(problem, &w.gaps, nil) {
				instances = append(instances, mapSides(instances[:1], u.Apply)...)
			}
		}
	}
	return !slices.ContainsFunc(instances, func(i unify.Equation) bool { return !i.Right.Sort().Leq(i.Left.Sort()) })
}

// sortOfValue returns a sort, or a kind, that the normal form of each instance of a term has.
func (t *theory) sortOfValue(of *term.Term) *ir.Sort {
	if slices.ContainsFunc(operators(of), func(op *ir.Op) bool { return t.leavesSort[op.Index] }) {
		return of.Sort().Kind
	}
	return of.Sort()
}
