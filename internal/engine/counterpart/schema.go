package counterpart

import (
	"slices"

	"github.com/lewis-mc/lewis/ir"
)

// A Position is an argument of an operator, counted from 0. All arguments of an associative operator are position 0.
type Position struct {
	Op  *ir.Op
	Arg int
}

// A Schema says what the elements of a plain module's states are. It is immutable.
type Schema struct {
	module *ir.Module
	unions map[*ir.Sort]*ir.Op
}

// Identifiers returns every position whose value names an element. Equal names are compared, when maps are inferred,
// only within one group, so a renaming must treat a group's positions alike.
func (s *Schema) Identifiers() [][]Position {
	var group []Position
	for _, op := range s.module.Ops {
		if IsObject(op) {
			group = append(group, Position{op, 0})
		}
	}
	if group == nil {
		return nil
	}
	return [][]Position{group}
}

// NamesOf returns the positions where the names of a class's elements may stand: those of a sort, those whose class
// identifier is a constant, or with neither, all elements.
func (s *Schema) NamesOf(sort *ir.Sort, constant *ir.Op) []Position {
	var positions []Position
	all := sort == nil && constant == nil
	for _, op := range s.module.Ops {
		has := func(kind *ir.Sort) bool {
			return op.Kind() == kind || op.ArgKind(0) == kind || op.Arity() == 3 && op.ArgKind(1) == kind
		}
		switch {
		case IsObject(op) && (all || sort != nil && has(sort.Kind) || constant != nil && has(constant.Kind())):
			positions = append(positions, Position{op, 0})
		case s.unions[op.Kind()] == op && (all || sort != nil && sort.Kind == op.Kind()):
			positions = append(positions, Position{op, 0})
		}
	}
	return positions
}

// Values returns the positions of the values that a formula reads under an attribute's name.
func (s *Schema) Values(attribute string) []Position {
	var positions []Position
	for _, object := range s.module.Ops {
		if !IsObject(object) || object.Arity() != 3 {
			continue
		}
		for _, op := range s.module.Ops {
			if op.Kind() != object.ArgKind(2) || op.Assoc || AttributeName(op) != attribute {
				continue
			}
			at := Position{op, 0}
			if op.Arity() != 1 { // the value is the whole attribute
				at = Position{object, 2}
			}
			if !slices.Contains(positions, at) {
				positions = append(positions, at)
			}
		}
	}
	return positions
}
