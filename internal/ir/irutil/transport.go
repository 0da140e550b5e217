package irutil

import (
	"slices"

	"github.com/lewis-mc/lewis/ir"
)

// Transport returns a term of one module as a term of another that imports it, or that it imports.
// It returns nil if the other lacks one of the term's operators or sorts. Shared subterms stay shared.
func Transport(t *ir.Term, to *ir.Module) *ir.Term {
	return (&transport{to, map[*ir.Op]*ir.Op{}, map[*ir.Term]*ir.Term{}}).term(t)
}

type transport struct {
	to    *ir.Module
	ops   map[*ir.Op]*ir.Op
	terms map[*ir.Term]*ir.Term
}

func (x *transport) term(t *ir.Term) *ir.Term {
	if known := x.terms[t]; known != nil {
		return known
	}
	image := *t
	switch {
	case t.Op != nil:
		image.Op = x.op(t.Op)
	case t.Var.Sort.IsKind():
		image.Var.Sort = x.kind(t.Var.Sort)
	default:
		image.Var.Sort = x.to.Sort(t.Var.Sort.Name)
	}
	image.Args = nil
	for _, arg := range t.Args {
		image.Args = append(image.Args, x.term(arg))
	}
	if image.Op == nil && image.Var.Sort == nil || slices.Contains(image.Args, nil) {
		return nil
	}
	x.terms[t] = &image
	return &image
}

func (x *transport) op(op *ir.Op) *ir.Op {
	if x.ops[op] == nil {
		meets := func(a, b *ir.Sort) bool {
			return slices.ContainsFunc(a.Kind.Sorts[1:], func(s *ir.Sort) bool { return x.kindOf(s) == b.Kind })
		}
		for _, other := range x.to.Ops {
			if other.Name == op.Name && meets(op.Kind(), other.Kind()) && slices.EqualFunc(op.Decls[0].Domain, other.Decls[0].Domain, meets) {
				x.ops[op] = other
			}
		}
	}
	return x.ops[op]
}

func (x *transport) kind(kind *ir.Sort) *ir.Sort {
	for _, s := range kind.Sorts[1:] {
		if image := x.kindOf(s); image != nil {
			return image
		}
	}
	return nil
}

func (x *transport) kindOf(s *ir.Sort) *ir.Sort {
	if image := x.to.Sort(s.Name); image != nil {
		return image.Kind
	}
	return nil
}
