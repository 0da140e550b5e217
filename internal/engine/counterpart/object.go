package counterpart

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// IsObject reports whether op builds objects, whose first argument is their identifier.
func IsObject(op *ir.Op) bool {
	return op.Object && op.Arity() > 0 || op.Name == "<_:_|_>"
}

// NewObject returns the element that an object is, if its arguments are an identifier, a class and attributes.
// Of any other it reads only the identifier.
func NewObject(t *term.Term) *Element {
	e := &Element{Term: t, Name: t.Arg(0), NameAt: Position{t.Symbol().Op, 0}}
	if t.Len() == 3 {
		e.Class = t.Arg(1)
		e.Attributes = appendAttributes(nil, t.Arg(2))
	}
	return e
}

// isStandard reports whether an operator's arguments are an identifier, a class and attributes.
func isStandard(m *ir.Module, op *ir.Op) bool {
	return IsObject(op) && op.Arity() == 3 && (op.Name == "<_:_|_>" || !hasKindOf(m, op.ArgKind(1), "Attribute"))
}

// classArgument returns the argument of an object's operator that is its class, or -1.
func classArgument(m *ir.Module, op *ir.Op) int {
	switch {
	case isStandard(m, op):
		return 1
	case IsObject(op) || isOwnObject(m, op):
		return slices.IndexFunc(op.Decls[0].Domain, func(s *ir.Sort) bool { return isBelow(s, m.Sort("Cid")) })
	}
	return -1
}

// isOwnObject reports whether op builds terms of sort Object, but is not declared to build objects.
func isOwnObject(m *ir.Module, op *ir.Op) bool {
	return !IsObject(op) && op.Arity() > 0 && op.Poly == nil && !op.Assoc && yields(op, m.Sort("Object"))
}

func hasKindOf(m *ir.Module, s *ir.Sort, name string) bool {
	other := m.Sort(name)
	return other != nil && other.Kind == s.Kind
}

// Unions returns, for each kind that has configurations of objects, the operator that builds them.
func Unions(m *ir.Module) map[*ir.Sort]*ir.Op {
	holdsObjects, unions := map[*ir.Sort]bool{}, map[*ir.Sort]*ir.Op{}
	for _, op := range m.Ops {
		if IsObject(op) {
			holdsObjects[op.Kind()] = true
		}
	}
	for _, op := range m.Ops {
		if op.Assoc && unions[op.Kind()] == nil && (op.Config || op.Comm && holdsObjects[op.Kind()]) {
			unions[op.Kind()] = op
		}
	}
	return unions
}
