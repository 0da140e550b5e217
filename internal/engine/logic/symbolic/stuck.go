package symbolic

// A built-in stays unreduced if its argument does: f(a) + 1 is a normal form where no equation defines f(a). Splitting a variable
// does not give such terms, so a proof ends as soon as one may arise.

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/base/lists"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/ir"
)

const stuckHint = "define the function for all its arguments"

func (t *theory) findCalled(initial *ir.Term) {
	calls := func(statements ...*ir.Statement) (ops []*ir.Op) {
		for _, s := range statements {
			for _, body := range append(irutil.Sides(s.Conditions), s.RHS) {
				for sub := range body.Subterms() {
					if sub.Op != nil {
						ops = append(ops, sub.Op)
					}
				}
			}
		}
		return ops
	}
	roots := calls(append(slices.Clip(t.program.Module.Rules), &ir.Statement{RHS: initial})...)
	for _, op := range t.program.Module.Ops {
		if t.formula.IsSatisfaction(op) {
			roots = append(roots, op)
		}
	}
	t.called = lists.Closure(roots, func(op *ir.Op) []*ir.Op { return calls(t.program.Equations(op)...) })
}

// requireValue fails if a call of a built-in, whose arguments are normal, may stay as it is.
func (w *worker) requireValue(call *term.Term) {
	f := call.Symbol()
	for i, arg := range call.Args() {
		if !isEager(f, i) || f.Op.Is(hook.SortTest) {
			continue
		}
		if op := w.stuckIn(arg); op != nil {
			w.Machine.Fail(doubtf(stuckHint, "%s may stay unreduced, and then so may %s", op, f))
		}
	}
}

// stuckIn returns a function that may be left in an instance of a normal form, or nil.
func (w *worker) stuckIn(t *term.Term) *ir.Op {
	for _, op := range w.program.Module.Ops {
		isUndecided := w.formula.IsSatisfaction(op) && (!t.IsVariable() || t.Sort().IsKind())
		mayBeIt := op == t.Symbol().Op || t.IsVariable() && op.Kind() == t.Sort().Kind && slices.Contains(w.called, op)
		if mayBeIt && (w.isPartial[op.Index] || isUndecided) {
			return op
		}
	}
	for _, arg := range t.Args() {
		if op := w.stuckIn(arg); op != nil {
			return op
		}
	}
	return nil
}

// requireNoBuiltin fails if a built-in has stayed in a state.
func (w *worker) requireNoBuiltin(t *term.Term) {
	if t.IsVariable() || t.IsLiteral() {
		return
	}
	if op := t.Symbol().Op; isBuiltin(op) && !w.isConstructor[op.Index] && t.Len() > 0 {
		w.Machine.Fail(doubtf(stuckHint, "a call of %s may stay unreduced in a state", op))
	}
	for _, arg := range t.Args() {
		w.requireNoBuiltin(arg)
	}
}
