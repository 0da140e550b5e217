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

// Identifiers returns every position whose value names an element. Equal names are compared, when maps are inferred,
// only within one group, so a renaming must treat a group's positions alike.
func (s *Schema) Identifiers() [][]Position {
	var groups [][]Position
	var objects []Position
	for _, op := range s.module.Ops {
		if f := s.forms[op]; f != nil && s.isIdentified(op) {
			objects = append(objects, Position{op, f.name})
		} else if f != nil && !s.hasJoinedKey(op) {
			groups = append(groups, []Position{{op, f.name}})
		}
	}
	for _, family := range s.families {
		if s.hasJoinedKey(family[0].Op) {
			groups = append(groups, family)
		}
	}
	for _, kind := range s.module.Kinds { // a member without arguments may be a name itself
		if holders := s.holdersOf(kind); len(holders) > 1 {
			groups = append(groups, holders)
		}
	}
	if objects != nil {
		groups = slices.Insert(groups, 0, objects)
	}
	return groups
}

// holdersOf returns the positions at which the anonymous members of a kind may stand.
func (s *Schema) holdersOf(kind *ir.Sort) []Position {
	c := s.configurations[kind]
	anywhere := slices.ContainsFunc(s.everywhere, func(class Class) bool { return class.Sort != nil && class.Sort.Kind == kind })
	var positions []Position
	for _, op := range s.module.Ops {
		for i := range op.Arity() {
			at := positionOf(op, i)
			switch {
			case op.ArgKind(i) != kind || at.Arg != i:
			case c != nil && slices.Contains(c.joins, op),
				s.isUsed(op) && (anywhere || c != nil && c.style != ofObjects && admits(at, c.joins)):
				positions = append(positions, at)
			}
		}
	}
	return positions
}

// NamesOf returns the positions where the names of a class's elements may stand: those of a sort, those whose class
// identifier is a constant, or with neither, all elements. A member with a key has the position of its key, and those
// of its whole term, for which a variable stands.
func (s *Schema) NamesOf(sort *ir.Sort, constant *ir.Op) []Position {
	class := Class{Sort: sort, Constant: constant}
	all := sort == nil && constant == nil
	var positions []Position
	for _, op := range s.module.Ops {
		f := s.forms[op]
		if f != nil && (s.builds(op, class) || s.hasJoinedKey(op) && overlap(op.Decls[0].Domain[f.name], sort)) {
			positions = append(positions, Position{op, f.name})
		}
	}
	for _, kind := range s.module.Kinds {
		if all || sort != nil && sort.Kind == kind {
			positions = append(positions, s.holdersOf(kind)...)
		}
	}
	return positions
}

// Values returns the positions of the values that a formula reads under an attribute's name.
func (s *Schema) Values(attribute string) []Position {
	var positions []Position
	for _, op := range s.module.Ops {
		f := s.forms[op]
		if f == nil {
			continue
		}
		for _, field := range f.fields(s.module, op) {
			at := field.At
			if at.Arg < 0 { // the value is the whole attribute
				at = Position{op, f.sets[slices.IndexFunc(f.sets, func(i int) bool { return op.ArgKind(i) == at.Op.Kind() })]}
			}
			if field.Name == attribute && !slices.Contains(positions, at) {
				positions = append(positions, at)
			}
		}
	}
	return positions
}

// Reads reports whether some elements have an attribute with values of a kind, which may be nil for any.
func (s *Schema) Reads(attribute string, kind *ir.Sort) bool {
	return slices.ContainsFunc(s.Values(attribute), func(p Position) bool { return kind == nil || p.Op.ArgKind(p.Arg) == kind })
}

// Provides reports whether a class is of a kind that has elements.
func (s *Schema) Provides(class Class) bool {
	return !s.options.None && (len(s.NamesOf(class.Sort, class.Constant)) > 0 || slices.Contains(s.everywhere, class) ||
		class.Sort != nil && s.configurations[class.Sort.Kind] != nil)
}
