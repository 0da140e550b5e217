package counterpart

import (
	"slices"

	"github.com/lewis-mc/lewis/ir"
)

// This file settles the keys of a schema, and sorts them into families. The members with one key of a family may be
// joined into one element, which is that key.

// keysIn returns the keys of the constructors of some kinds, in sets that the statements relate.
func (s *Schema) keysIn(of kinds) [][]Position {
	sets, _ := s.keysAndHandovers(of)
	return sets
}

// keysAndHandovers also returns the sets of those keys that pass from one constructor to another.
func (s *Schema) keysAndHandovers(of kinds) (sets, handed [][]Position) {
	var open []*ir.Op
	var keys []Position
	for _, op := range s.module.Ops {
		switch arg, given := s.options.Keys[op]; {
		case !of[op.Kind()] || given && arg < 0:
		case given:
			keys = append(keys, Position{op, arg})
		case s.isUsed(op) && !IsObject(op) && (!s.hasObjectsIn(op.Kind()) || isOwnObject(s.module, op) || s.wraps(op)):
			open = append(open, op)
		}
	}
	if len(open)+len(keys) == 0 {
		return nil, nil
	}
	f := newKeyFinder(s.signature, of)
	for _, op := range open {
		if arg := f.key(op, func(p Position) bool { return !s.takesConfiguration(p) }); arg >= 0 {
			keys = append(keys, Position{op, arg})
		}
	}
	for _, set := range f.handovers(open) {
		all := slices.Concat(keys, set)
		clashes := func(p Position) bool {
			return s.takesConfiguration(p) || slices.ContainsFunc(all, func(q Position) bool { return q.Op == p.Op && q != p })
		}
		if !slices.ContainsFunc(set, clashes) {
			handed = append(handed, set)
			keys = append(slices.DeleteFunc(keys, func(p Position) bool { return slices.Contains(set, p) }), set...)
		}
	}
	slices.SortFunc(keys, func(a, b Position) int { return a.Op.Index - b.Op.Index })
	sets = f.related(keys)
	for _, set := range handed {
		sets = unite(sets, func(p Position) bool { return slices.Contains(set, p) })
	}
	return sets, handed
}

// hasObjectsIn reports whether the system's configurations of a kind hold declared objects. Their other members are
// then anonymous.
func (s *Schema) hasObjectsIn(kind *ir.Sort) bool {
	return slices.ContainsFunc(s.module.Ops, func(op *ir.Op) bool { return IsObject(op) && op.Kind() == kind && s.isUsed(op) })
}

// wraps reports whether a constructor has an argument that is declared to take a configuration of its own kind.
func (s *Schema) wraps(op *ir.Op) bool {
	for i := range op.Arity() {
		if op.ArgKind(i) == op.Kind() && s.takesConfiguration(Position{op, i}) {
			return true
		}
	}
	return false
}

func (s *Schema) takesConfiguration(at Position) bool {
	c := s.configurations[at.Op.ArgKind(at.Arg)]
	return c != nil && (c.style == ofObjects || at.Op.ArgKind(at.Arg) == at.Op.Kind() && admits(at, c.joins))
}

// findKeys settles the keys of members and of wrappers. The values at the given ones are elements.
func (s *Schema) findKeys(names []Position) {
	members := s.elementKinds()
	sets, handed := s.keysAndHandovers(members)
	for _, set := range handed {
		for _, p := range set {
			s.handedOn[p.Op] = set[0]
		}
	}
	for _, class := range slices.Concat(s.options.Classes, s.options.Asked) {
		sets = unite(sets, func(p Position) bool {
			return slices.Contains(names, p) && overlap(p.Op.Decls[0].Domain[p.Arg], class.Sort)
		})
	}
	for _, set := range sets {
		for _, p := range set {
			s.forms[p.Op] = newForm(s.module, p.Op, p.Arg)
		}
		set = slices.DeleteFunc(set, func(p Position) bool { return s.isIdentified(p.Op) })
		if len(set) > 0 {
			s.families = append(s.families, set)
		}
		if slices.ContainsFunc(set, func(p Position) bool { return slices.Contains(names, p) }) || s.joinsUnasked(set) {
			for _, p := range set {
				s.joined[p.Op] = len(s.families) - 1
			}
		}
	}
	var f *keyFinder
	for _, op := range s.module.Ops {
		if op.Arity() < 2 || !s.isUsed(op) || members[op.Kind()] || !s.enclosing[op.Kind()] {
			continue
		}
		if f == nil {
			f = newKeyFinder(s.signature, members)
		}
		arg, given := s.options.Keys[op]
		if !given {
			arg = f.key(op, func(p Position) bool { return !s.enclosing[op.ArgKind(p.Arg)] })
		}
		if arg >= 0 {
			s.wrapperKeys[op] = arg
		}
	}
}

// joinsUnasked reports whether several constructors describe the same things, which are then best shown as one.
func (s *Schema) joinsUnasked(set []Position) bool {
	return len(set) > 1 && !s.objects && !s.options.Apart && !slices.ContainsFunc(set, func(p Position) bool {
		return s.configurations[p.Op.ArgKind(p.Arg)] != nil || s.isAsked(p.Op.ArgKind(p.Arg))
	})
}
