package gogen

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

func inLibrary(pos ir.Position) bool { return source.InLibrary(pos.File) }

func isUsers(op *ir.Op) bool {
	return !op.Is(hook.SortTest) && slices.ContainsFunc(op.Decls, func(d ir.Decl) bool { return !inLibrary(d.Pos) })
}

func isDeclaredConstructor(op *ir.Op) bool {
	return slices.ContainsFunc(op.Decls, func(d ir.Decl) bool { return d.Ctor })
}

// isLiteral reports whether an operator's terms are written as Go values.
func (g *generator) isLiteral(op *ir.Op) bool {
	return goValueOf(op) != "" || op.Is(hook.False) || op.Arity() == 0 && slices.ContainsFunc(g.Module.Ops, func(s *ir.Op) bool {
		return s.Is(hook.Succ) && s.Special.Terms[hook.ZeroTerm] != nil && s.Special.Terms[hook.ZeroTerm].Op == op
	})
}

// goValueOf returns the Go type that stands for an operator's terms, or "".
func goValueOf(op *ir.Op) string {
	switch {
	case op.Is(hook.True):
		return "bool"
	case op.Is(hook.Succ), op.Is(hook.Minus):
		return "int"
	case op.Is(hook.Float):
		return "float64"
	case op.Is(hook.String), op.Is(hook.Qid):
		return "string"
	}
	return ""
}

// selectOps picks the operators that the user has declared or given equations, and the library's constructors
// of the sorts that those need. The library's hundreds of other operators would bury them.
func (g *generator) selectOps() {
	picked, needed := map[*ir.Op]bool{}, g.usersKinds()
	for _, e := range g.Module.Equations {
		picked[e.LHS.Op] = picked[e.LHS.Op] || !inLibrary(e.Pos)
	}
	isNeeded := func(d ir.Decl) bool { return d.Ctor && slices.ContainsFunc(needed, d.Range.Leq) }
	visited := map[*ir.Op]bool{}
	for grown := true; grown; {
		grown = false
		for _, op := range g.Module.Ops {
			if !visited[op] && (isUsers(op) || op.Poly == nil && slices.ContainsFunc(op.Decls, isNeeded)) {
				visited[op], picked[op], grown = true, true, true
				domain, result := signature(op)
				needed = append(needed, domain...)
				if !g.isConstructor(op) {
					needed = append(needed, result)
				}
			}
		}
	}
	for _, op := range g.Module.Ops {
		if !picked[op] {
			continue
		}
		domain, result := signature(op)
		needed = append(append(needed, domain...), result)
		if !g.isLiteral(op) {
			g.ops = append(g.ops, op)
		}
	}
	g.kinds = slices.DeleteFunc(slices.Clone(g.Module.Kinds), func(kind *ir.Sort) bool {
		return !slices.ContainsFunc(needed, func(s *ir.Sort) bool { return s.Kind == kind })
	})
}

// usersKinds returns the kinds of the user's sorts, rules and objects.
func (g *generator) usersKinds() (kinds []*ir.Sort) {
	for _, s := range g.Module.Sorts {
		if !inLibrary(s.Pos) {
			kinds = append(kinds, s.Kind)
		}
	}
	for _, rule := range g.Module.Rules {
		if !inLibrary(rule.Pos) {
			kinds = append(kinds, rule.LHS.Kind())
		}
	}
	if g.objects.object != nil {
		kinds = append(kinds, g.objects.object.Kind())
	}
	return kinds
}

// isConstructor reports whether an operator's terms may be found in normal forms. Many modules do not say "ctor".
func (g *generator) isConstructor(op *ir.Op) bool {
	return isDeclaredConstructor(op) || op.Special == nil && (!g.defined[op] || op.Assoc && op.LeftID != nil)
}

// objects are the operators of a module's objects, or all nil.
type objects struct {
	object        *ir.Op // of an identifier, a class and attributes
	attributes    *ir.Op // joins attributes
	configuration *ir.Op // joins objects; it may be nil by itself
}

func findObjects(m *ir.Module) objects {
	for _, object := range m.Ops {
		if !counterpart.IsObject(object) || object.Arity() != 3 {
			continue
		}
		for _, join := range m.Ops {
			if join.Assoc && join.Comm && join.LeftID != nil && join.Kind() == object.ArgKind(2) {
				return objects{object, join, counterpart.Unions(m)[object.Kind()]}
			}
		}
	}
	return objects{}
}

func (o objects) isAttribute(op *ir.Op) bool {
	return o.object != nil && op.Kind() == o.object.ArgKind(2) && op.Arity() == 1 && op.ArgKind(0) != op.Kind()
}

// isClass reports whether a sort is that of all classes, or lies below it.
func (o objects) isClass(s *ir.Sort) bool {
	return o.object != nil && s.Kind != o.object.ArgKind(0) && s.Leq(o.object.Decls[0].Domain[1])
}

// HasObjects reports whether the module has objects.
func (g *generator) HasObjects() bool { return g.objects.object != nil }
