package counterpart

import (
	"cmp"
	"strings"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// IsObject reports whether op builds objects, whose first argument is their identifier.
func IsObject(op *ir.Op) bool {
	return op.Object && op.Arity() > 0 || op.Name == "<_:_|_>"
}

// NewObject returns the element that an object is.
func NewObject(t *term.Term) *Element {
	e := &Element{Term: t, Name: t.Arg(0), NameAt: Position{t.Symbol().Op, 0}}
	if t.Len() == 3 {
		e.Class = t.Arg(1)
		e.Attributes = appendAttributes(nil, t.Arg(2))
	}
	return e
}

func appendAttributes(attributes []Attribute, t *term.Term) []Attribute {
	symbol := t.Symbol()
	switch {
	case symbol.Assoc:
		for _, arg := range t.Args() {
			attributes = appendAttributes(attributes, arg)
		}
		return attributes
	case t.Len() == 1:
		return append(attributes, Attribute{Name: AttributeName(symbol.Op), Value: t.Arg(0)})
	case t.Len() == 0 && t.Sort().Name == "AttributeSet":
		return attributes
	}
	return append(attributes, Attribute{Name: AttributeName(symbol.Op), Value: t})
}

// AttributeName returns the name by which formulas know an attribute's operator: "mode" for "mode :_".
func AttributeName(op *ir.Op) string {
	name := strings.TrimLeft(op.Name, "_`")
	if end := strings.IndexAny(name, "_`"); end >= 0 {
		name = name[:end]
	}
	return cmp.Or(strings.TrimRight(name, ":="), op.Name)
}

// Unions returns, for each kind that has configurations, the operator that builds them.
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
