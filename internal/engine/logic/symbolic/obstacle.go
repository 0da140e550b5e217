package symbolic

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/base/lists"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/ir"
)

// obstacle returns what the module has that the abstract system would not simulate, or nil.
func (w *worker) obstacle() *Doubt {
	m, state := w.program.Module, w.stateSort.Kind
	inner := map[*ir.Sort]bool{}
	for _, sort := range lists.Closure(w.parts(w.stateSort), w.parts) {
		inner[sort.Kind] = true
	}
	for _, rule := range m.Rules {
		switch kind := rule.LHS.Kind(); {
		case inner[kind]:
			return doubtf("wrap the state in an operator of a new sort, and write each rule for the whole of it",
				"the rule at %s is not topmost: a term of the kind %s can stand inside a state", rule.Pos, kind)
		case kind == state && slices.ContainsFunc(rule.Conditions, func(c ir.Condition) bool { return c.Form == ir.Rewrite }):
			return doubtf("", "the rule at %s has a rewrite in its condition", rule.Pos)
		}
	}
	for _, mb := range m.Memberships {
		if !mb.Nonexec {
			return doubtf("use subsorts and overloading", "unification ignores the membership at %s", mb.Pos)
		}
	}
	for _, e := range m.Equations {
		if !e.Nonexec && (e.LHS.Op == nil || e.LHS.Op.Iter) {
			return doubtf("", "the left side of the equation at %s has a variable or an iterated operator at its top", e.Pos)
		}
	}
	for _, op := range m.Ops {
		if op.Strategy != nil && !op.Decls[0].Library {
			return doubtf("remove it", "the strategy of %s may leave terms unreduced", op)
		}
	}
	return nil
}

// parts returns the sorts of the arguments, of a sort's normal forms, in which rules may apply.
func (t *theory) parts(sort *ir.Sort) (parts []*ir.Sort) {
	for _, op := range t.program.Module.Ops {
		if op.Kind() != sort.Kind || !t.isConstructor[op.Index] && !t.isPartial[op.Index] {
			continue
		}
		for i := range op.Arity() {
			if !op.Assoc && !op.Iter && rewrite.Frozen(op, i) { // a part of a list is rewritten in any case
				continue
			}
			if sort.IsKind() {
				parts = append(parts, op.ArgKind(i))
			}
			for _, d := range op.Decls {
				if d.Range.Leq(sort) {
					parts = append(parts, d.Domain[i])
				}
			}
		}
	}
	return parts
}
