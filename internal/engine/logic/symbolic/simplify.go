package symbolic

// A machine reduces a variable as if it were a constant: X == a gives false, and "owise" applies.
// This file reduces a term only in ways that are right for all of its instances.

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/engine/unify"
	"github.com/lewis-mc/lewis/internal/ir/hook"
)

// maxNesting bounds the recursion of simplify. Equations that end on all ground terms may not end on variables.
const maxNesting = 4000

func (w *worker) simplify(t *term.Term) *term.Term {
	switch {
	case t.IsVariable():
		return t
	case t.IsGround():
		return w.Machine.Reduce(t)
	case w.nesting == maxNesting:
		w.Machine.Fail(doubtf("", "the equations for %s do not end on a term with variables", t.Symbol()))
	}
	w.Machine.Tick()
	w.nesting++
	defer func() { w.nesting-- }()
	f, args := t.Symbol(), slices.Clone(t.Args())
	for i, arg := range args {
		if isEager(f, i) {
			args[i] = w.simplify(arg)
		}
	}
	t = t.With(args...)
	switch {
	case t.IsGround() || t.Symbol() != f:
		return w.simplify(t)
	case f.Op.Is(hook.Branch) && isConstant(args[0], hook.True):
		return w.simplify(args[1])
	case f.Op.Is(hook.Branch) && isConstant(args[0], hook.False):
		return w.simplify(args[2])
	}
	if sum := w.increment(t); sum != nil {
		return sum
	}
	if result := w.rewritten(t); result != nil && w.hasNormalArgs(t) {
		return w.simplify(result)
	}
	return t
}

// increment returns N + 2 as s s N, if N can only be a natural number. For any other term it returns nil.
func (w *worker) increment(t *term.Term) *term.Term {
	op := t.Symbol().Op
	if !op.Is(hook.ACUNumberOp) || !slices.Equal(op.Special.Data, []string{"+"}) || t.Len() != 2 || op.Special.Ops[hook.SuccOp] == nil {
		return nil
	}
	succ := w.program.Signature.Symbol(op.Special.Ops[hook.SuccOp])
	for i, literal := range t.Args() {
		n, isNatural := literal.Small()
		other := t.Arg(1 - i)
		base := other
		if other.Symbol() == succ {
			base = other.Arg(0)
		}
		if isNatural && n > 0 && base.IsVariable() && base.Sort().Leq(succ.Op.Decls[0].Domain[0]) && w.split(base, nil) != nil {
			return succ.Raise(n, other)
		}
	}
	return nil
}

func isEager(f *term.Symbol, i int) bool {
	if f.Op.Is(hook.Branch) {
		return i == 0
	}
	return f.Assoc || rewrite.Eager(f.Op, i)
}

func isConstant(t *term.Term, hook string) bool { return t.Symbol().Op.Is(hook) }

// applicable returns one of the statements that applies to every instance of t, or nil.
func (w *worker) applicable(statements []*statement, t *term.Term) (*statement, unify.Substitution) {
	for _, s := range statements {
		if matcher, ok := w.match([]*term.Term{s.lhs}, []*term.Term{t}, s.conditions); ok {
			return s, matcher
		}
	}
	return nil, unify.Substitution{}
}

// match returns a matcher under which some conditions hold of all instances.
func (w *worker) match(patterns, subjects []*term.Term, conditions []condition) (unify.Substitution, bool) {
	var matchers []unify.Substitution
	w.Axioms.Match(patterns, subjects, func(s unify.Substitution) bool {
		matchers = append(matchers, unify.Substitution{Variables: slices.Clone(s.Variables), Values: slices.Clone(s.Values)})
		return len(conditions) > 0
	})
	for _, matcher := range matchers {
		if extended, ok := w.meets(matcher, conditions); ok {
			return extended, true
		}
	}
	return unify.Substitution{}, false
}

func (w *worker) meets(s unify.Substitution, conditions []condition) (unify.Substitution, bool) {
	for i, c := range conditions {
		value := w.simplify(s.Apply(c.Left))
		if c.isPattern {
			if !w.staysMatched(c.Right, value) {
				return s, false
			}
			return w.match(with(s.Variables, c.Right), with(s.Values, value), conditions[i+1:])
		}
		if !term.Equal(value, w.simplify(s.Apply(c.Right))) {
			return s, false
		}
	}
	return s, true
}

// with is append for a slice that others share.
func with[T any](list []T, more ...T) []T { return append(slices.Clip(list), more...) }
