package meta

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

func sortFunctionNamed(name string) function {
	switch name {
	case "metaSortLeq":
		return onTypes(2, truths, func(w *worker, a, b *ir.Sort) *term.Term { return w.truth(a.Leq(b)) })
	case "metaSameKind":
		return onTypes(2, truths, func(w *worker, a, b *ir.Sort) *term.Term { return w.truth(a.Kind == b.Kind) })
	case "metaGlbSorts":
		return onTypes(2, qids, func(w *worker, a, b *ir.Sort) *term.Term {
			return w.typeSet(maximal(where(a.Kind.Sorts, func(s *ir.Sort) bool { return s.Leq(a) && s.Leq(b) }), (*ir.Sort).Leq))
		})
	case "metaCompleteName":
		return onTypes(1, qids, func(w *worker, a, _ *ir.Sort) *term.Term { return w.up.typeOf(a) })
	case "metaGetKind":
		return onTypes(1, qids, func(w *worker, a, _ *ir.Sort) *term.Term { return w.up.typeOf(a.Kind) })
	case "metaLesserSorts":
		return onTypes(1, qids, func(w *worker, a, _ *ir.Sort) *term.Term {
			return w.typeSet(where(a.Kind.Sorts, func(s *ir.Sort) bool { return s != a && s.Leq(a) }))
		})
	case "metaMaximalSorts":
		return extremes((*ir.Sort).Leq)
	case "metaMinimalSorts":
		return extremes(func(a, b *ir.Sort) bool { return b.Leq(a) })
	case "metaGetKinds":
		return descending(1, qids, func(w *worker, _ []*term.Term) (*term.Term, error) { return w.typeSet(w.signature.Kinds), nil })
	case "metaLeastSort":
		return descending(2, qids, (*worker).leastSort)
	case "metaMaximalAritySet":
		return descending(4, qids, (*worker).maximalAritySet)
	case "metaWellFormedTerm":
		return descending(2, truths, func(w *worker, args []*term.Term) (*term.Term, error) {
			return w.truth(w.down.pattern(args[0]) != nil), nil
		})
	case "metaWellFormedSubstitution":
		return descending(2, truths, (*worker).wellFormedSubstitution)
	}
	return function{}
}

// onTypes returns a function of a module and one or two types.
func onTypes(types int, result kind, f func(w *worker, a, b *ir.Sort) *term.Term) function {
	return descending(1+types, result, func(w *worker, args []*term.Term) (*term.Term, error) {
		a, b := w.down.typeOf(args[0]), w.down.typeOf(args[types-1])
		if a == nil || b == nil {
			return nil, nil
		}
		return f(w, a, b), nil
	})
}

func extremes(leq func(a, b *ir.Sort) bool) function {
	return onTypes(1, qids, func(w *worker, kind, _ *ir.Sort) *term.Term {
		if !kind.IsKind() {
			return nil
		}
		return w.typeSet(maximal(kind.Sorts[1:], leq))
	})
}

func (w *worker) typeSet(sorts []*ir.Sort) *term.Term { return collect(w.qidSet, sorts, w.up.typeOf) }

func where[T comparable](items []T, holds func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(items), func(item T) bool { return !holds(item) })
}

// maximal returns the items that lie strictly below no other.
func maximal[T comparable](items []T, leq func(a, b T) bool) []T {
	return where(items, func(a T) bool { return !slices.ContainsFunc(items, func(b T) bool { return leq(a, b) && !leq(b, a) }) })
}

func (w *worker) leastSort(args []*term.Term) (*term.Term, error) {
	t := w.subject(args[0])
	if t == nil {
		return nil, nil
	}
	t, err := w.sorted(t)
	if err != nil {
		return nil, err
	}
	return w.up.typeOf(t.Sort()), nil
}

// sorted applies the memberships to a term.
func (w *worker) sorted(t *term.Term) (*term.Term, error) {
	if len(w.program().Module.Memberships) == 0 {
		return t, nil
	}
	return w.runner().Sorted(t)
}

func (w *worker) wellFormedSubstitution(args []*term.Term) (*term.Term, error) {
	bindings, ok := w.down.bindings(args[0], w.program().Signature)
	for _, b := range bindings {
		value, err := w.sorted(b.Value)
		if err != nil {
			return nil, err
		}
		ok = ok && value.Sort().Leq(b.Var.Sort)
	}
	return w.truth(ok), nil
}

// maximalAritySet returns the greatest domains on which an operator gives a sort.
func (w *worker) maximalAritySet(args []*term.Term) (*term.Term, error) {
	var kinds []*ir.Sort
	for _, item := range w.qidList.items(args[1]) {
		sort := w.down.typeOf(item)
		if sort == nil {
			return nil, nil
		}
		kinds = append(kinds, sort.Kind)
	}
	name, target := w.word(args[0]), w.down.typeOf(args[2])
	if target == nil || target.IsKind() {
		return nil, nil
	}
	op, times := w.operator(name, kinds)
	if constant := w.constant(name, target.Kind); len(kinds) == 0 && constant != nil {
		op = constant.Op
	}
	if op == nil || times != nil || op.Kind() != target.Kind {
		return nil, nil
	}
	var decls []*ir.Decl
	for i := range op.Decls {
		if d := &op.Decls[i]; d.Range.Leq(target) && op.Comm {
			decls = append(decls, d, &ir.Decl{Domain: []*ir.Sort{d.Domain[1], d.Domain[0]}})
		} else if d.Range.Leq(target) {
			decls = append(decls, d)
		}
	}
	decls = maximal(decls, func(a, b *ir.Decl) bool { return slices.EqualFunc(a.Domain, b.Domain, (*ir.Sort).Leq) })
	return collect(w.qidSet, decls, func(d *ir.Decl) *term.Term { return collect(w.qidList, d.Domain, w.up.typeOf) }), nil
}
