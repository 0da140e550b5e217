package symbolic

// A built-in stays unreduced if its argument does: f(a) + 1 is a normal form where no equation defines f(a). Splitting a variable
// does not give such terms, so a proof ends as soon as one may arise.

import (
	"cmp"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

const stuckHint = "define the function for all its arguments"

// mayGiveNaN reports whether a built-in stays unreduced on some floats, as Infinity - Infinity does, although it is declared on them.
// The others that may, such as division, are declared on kinds, and so the sort of a call shows it.
func mayGiveNaN(op *ir.Op) bool {
	if !op.Is(hook.FloatOp) {
		return false
	}
	names := []string{"sin", "cos", "tan"}
	if op.Arity() == 2 {
		names = []string{"+", "-", "*"}
	}
	return slices.ContainsFunc(op.Special.Data, func(name string) bool { return slices.Contains(names, name) })
}

// stuckArgument says why a call of a built-in may stay as it is, or returns nil. Stuck finds a function that may be left in an argument.
func stuckArgument(call *term.Term, stuck func(*term.Term) *ir.Op) *Doubt {
	f := call.Symbol()
	for i, arg := range call.Args() {
		if !isEager(f, i) || isTest(f.Op) {
			continue
		}
		op := stuck(arg)
		if op != nil && mayGiveNaN(op) {
			return doubtf("use Int or Rat", "%s may stay unreduced on floats, since they include Infinity and no NaN", op)
		}
		if op != nil {
			return doubtf(stuckHint, "%s may stay unreduced, and then so may %s", op, f)
		}
	}
	return nil
}

// isTest reports whether a built-in has a value on any arguments.
func isTest(op *ir.Op) bool { return op.Is(hook.Equality) || op.Is(hook.SortTest) }

// stuckIn returns a function that may be left in an instance of a normal form, or nil.
func (t *theory) stuckIn(normal *term.Term) *ir.Op {
	if normal.IsVariable() {
		sort := normal.Sort()
		for _, op := range t.called {
			if op.Kind() == sort.Kind && (t.isPartial[op.Index] || sort.IsKind() && t.formula.IsSatisfaction(op)) {
				return op
			}
		}
		return nil
	}
	op := normal.Symbol().Op
	if t.isPartial[op.Index] || t.formula.IsSatisfaction(op) {
		return op
	}
	if isTest(op) {
		return nil
	}
	return firstFound(normal.Args(), t.stuckIn)
}

// stuckAfter is stuckIn for a term that is yet to be reduced.
func (t *theory) stuckAfter(open *term.Term) *ir.Op {
	if !open.IsVariable() && isTest(open.Symbol().Op) {
		return nil
	}
	inResults := func(e *statement) *ir.Op { return firstFound(e.results(), t.stuckIn) }
	return cmp.Or(t.stuckIn(open), firstFound(t.behind(operators(open)...), inResults))
}

// findHiddenCalls looks into the equations behind each function, since a call whose value is guessed never reaches their built-ins.
func (t *theory) findHiddenCalls() {
	own := map[*statement]*Doubt{}
	for _, e := range t.behind(t.called...) {
		calls := slices.DeleteFunc(subterms(e.results()...), func(sub *term.Term) bool { return !isBuiltin(sub.Symbol().Op) })
		own[e] = firstFound(calls, func(call *term.Term) *Doubt { return stuckArgument(call, t.stuckAfter) })
	}
	for _, op := range t.called {
		if !isBuiltin(op) && !t.formula.IsSatisfaction(op) { // the first is checked on its arguments, and the second may have any value
			t.hiddenCall[op.Index] = firstFound(t.behind(op), func(e *statement) *Doubt { return own[e] })
		}
	}
}

// firstFound returns the first result that is not nil.
func firstFound[From any, To *ir.Op | *Doubt](items []From, find func(From) To) To {
	for _, item := range items {
		if found := find(item); found != nil {
			return found
		}
	}
	return nil
}

// failOn fails if there is a doubt.
func (w *worker) failOn(doubt *Doubt) {
	if doubt != nil {
		w.Machine.Fail(doubt)
	}
}

// requireNoBuiltin fails if a built-in has stayed in a normal form.
func (w *worker) requireNoBuiltin(t *term.Term) {
	if t.IsVariable() || t.IsLiteral() {
		return
	}
	if op := t.Symbol().Op; isBuiltin(op) && !w.isConstructor[op.Index] && t.Len() > 0 {
		w.Machine.Fail(doubtf(stuckHint, "a call of %s may stay unreduced", op))
	}
	for _, arg := range t.Args() {
		w.requireNoBuiltin(arg)
	}
}
