package ltl

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// The checker holds a context as a term of the system's own operators, in which a variable is the hole. So
// contexts are equal modulo the axioms. Users write contexts in the mirrored operators of CONTEXT[M], which
// take a sort Context$S at the hole's side and have no axioms.
const (
	holeName      = "[]"
	contextPrefix = "Context$"
)

func holeOf(kind *ir.Sort) ir.Variable { return ir.Variable{Name: holeName, Sort: kind} }

func isHole(t *term.Term) bool {
	v, ok := t.Variable()
	return ok && v.Name == holeName
}

// contexts translates between the two forms.
type contexts struct {
	*syntax
	holes     map[*ir.Sort]*ir.Op // by the system's kind
	mirrors   map[side]*ir.Op
	originals map[*ir.Op]side
}

// A side is an operator with the argument that holds the hole.
type side struct {
	op  *ir.Op
	arg int
}

func newContexts(s *syntax) *contexts {
	c := &contexts{s, map[*ir.Sort]*ir.Op{}, map[side]*ir.Op{}, map[*ir.Op]side{}}
	mirrored := map[*ir.Sort]*ir.Sort{}
	byName := map[string]*ir.Sort{}
	for _, sort := range s.Module.Sorts {
		byName[sort.Name] = sort
	}
	for _, sort := range s.Module.Sorts {
		if mirror := byName[contextPrefix+sort.Name]; mirror != nil {
			mirrored[sort.Kind] = mirror.Kind
		}
	}
	if len(mirrored) == 0 {
		return c
	}
	for _, mirror := range s.Module.Ops {
		for kind, mirrorKind := range mirrored {
			if mirror.Name == "`[`]" && mirror.Kind() == mirrorKind {
				c.holes[kind] = mirror
			}
		}
		for _, op := range s.Module.Ops {
			if op.Name != mirror.Name || op.Arity() != mirror.Arity() || mirrored[op.Kind()] != mirror.Kind() {
				continue
			}
			var differing []int
			for i := range op.Arity() {
				if op.ArgKind(i) != mirror.ArgKind(i) {
					differing = append(differing, i)
				}
			}
			if len(differing) == 1 && mirrored[op.ArgKind(differing[0])] == mirror.ArgKind(differing[0]) {
				c.mirrors[side{op, differing[0]}], c.originals[mirror] = mirror, side{op, differing[0]}
			}
		}
	}
	return c
}

// declared reports whether the module imports some CONTEXT[M].
func (c *contexts) declared() bool { return len(c.holes) > 0 }

// admits reports whether a variable of the sort can stand for a mirrored context.
func (c *contexts) admits(sort *ir.Sort, context *term.Term) bool {
	return context.Sort().Leq(sort) || c.ops["noContextSymbol"].Decls[0].Range.Leq(sort)
}

// mirror returns a context as a term of sort StateContext, or nil if the module cannot write it.
func (c *contexts) mirror(context *term.Term) *term.Term {
	if context == nil {
		return nil
	}
	if isHole(context) {
		return c.make("holeSymbol")
	}
	if !c.declared() {
		return nil
	}
	if t := c.reflect(context); t != nil && t.Symbol().Kind == c.ops["holeSymbol"].Kind() {
		return t
	}
	return nil
}

// reflect returns nil if t has no hole, or an operator above it has no mirror.
func (c *contexts) reflect(t *term.Term) *term.Term {
	sym := t.Symbol()
	if isHole(t) && c.holes[sym.Kind] != nil {
		return c.Symbol(c.holes[sym.Kind]).Make()
	}
	apply := func(arg int, args ...*term.Term) *term.Term {
		if op := c.mirrors[side{sym.Op, arg}]; op != nil && !slices.Contains(args, nil) {
			return c.Symbol(op).Make(args...)
		}
		return nil
	}
	for i, arg := range t.Args() {
		inner := c.reflect(arg)
		switch before, after := t.Args()[:i], t.Args()[i+1:]; {
		case inner == nil:
			continue
		case sym.IsTower():
			for n := t.Count().Int64(); n > 0 && inner != nil; n-- {
				inner = apply(0, inner)
			}
		case sym.Comm && sym.Assoc:
			inner = apply(0, inner, sym.Make(slices.Concat(before, after)...))
		case sym.Comm:
			inner = apply(0, inner, t.Arg(1-i))
		case sym.Assoc:
			if len(after) > 0 {
				inner = apply(0, inner, sym.Make(after...))
			}
			if len(before) > 0 {
				inner = apply(1, sym.Make(before...), inner)
			}
		default:
			inner = apply(i, slices.Concat(before, []*term.Term{inner}, after)...)
		}
		return inner
	}
	return nil
}

// unmirror returns a user's context as a pattern over the system's operators, and the variable for its hole.
func (c *contexts) unmirror(t *ir.Term) (context, hole *ir.Term, err error) {
	at, ok := c.originals[t.Op]
	if t.Op == nil {
		return nil, nil, diag.NotSupported(ir.Position{}, "a variable for a part of a context, around its hole")
	} else if !ok {
		return nil, nil, c.errorf("%s is not a context of CONTEXT[M]", t)
	}
	context = &ir.Term{Op: at.op, Args: slices.Clone(t.Args)}
	if inner, kind := t.Args[at.arg], at.op.ArgKind(at.arg); inner.Op != nil && inner.Op == c.holes[kind] {
		hole = &ir.Term{Var: holeOf(kind)}
		context.Args[at.arg] = hole
	} else {
		context.Args[at.arg], hole, err = c.unmirror(inner)
	}
	return context, hole, err
}
