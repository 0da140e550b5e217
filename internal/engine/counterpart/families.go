package counterpart

import (
	"maps"
	"slices"

	"github.com/lewis-mc/lewis/ir"
)

// This file settles the keys of a schema, and sorts them into families. The members with one key of a family may be
// joined into one element, which is that key.

// A keying is what has been inferred of the keys of the constructors of some kinds.
type keying struct {
	*keyFinder
	of     kinds
	sets   [][]Position // the keys, in sets that the statements relate
	handed [][]Position // the sets of those keys that pass from one constructor to another
}

// keysOf infers the keys of the constructors of some kinds, once for as long as the configurations stay the same.
func (s *Schema) keysOf(of kinds) keying {
	if i := slices.IndexFunc(s.keyings, func(k keying) bool { return maps.Equal(k.of, of) }); i >= 0 {
		return s.keyings[i]
	}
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
	k := keying{keyFinder: newKeyFinder(s.signature, of), of: of}
	for _, op := range open {
		if arg := k.key(op, func(p Position) bool { return !s.takesConfiguration(p) }); arg >= 0 {
			keys = append(keys, Position{op, arg})
		}
	}
	for _, set := range k.handovers(open) {
		all := slices.Concat(keys, set)
		clashes := func(p Position) bool {
			return s.takesConfiguration(p) || slices.ContainsFunc(all, func(q Position) bool { return q.Op == p.Op && q != p })
		}
		if !slices.ContainsFunc(set, clashes) {
			k.handed = append(k.handed, set)
			keys = append(slices.DeleteFunc(keys, func(p Position) bool { return slices.Contains(set, p) }), set...)
		}
	}
	slices.SortFunc(keys, func(a, b Position) int { return a.Op.Index - b.Op.Index })
	k.sets = k.related(keys)
	for _, set := range k.handed {
		k.sets = unite(k.sets, func(p Position) bool { return slices.Contains(set, p) })
	}
	s.keyings = append(s.keyings, k)
	return k
}

func (k keying) all() []Position { return slices.Concat(k.sets...) }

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
	members := s.keysOf(s.elementKinds())
	sets := members.sets
	for _, set := range members.handed {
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
		set = slices.DeleteFunc(slices.Clone(set), func(p Position) bool { return s.isIdentified(p.Op) })
		if len(set) > 0 {
			s.families = append(s.families, set)
		}
		if slices.ContainsFunc(set, func(p Position) bool { return slices.Contains(names, p) }) || s.joinsUnasked(set) {
			for _, p := range set {
				s.joined[p.Op] = len(s.families) - 1
			}
		}
	}
	for _, op := range s.module.Ops {
		if op.Arity() < 2 || !s.isUsed(op) || members.of[op.Kind()] || !s.enclosing[op.Kind()] {
			continue
		}
		arg, given := s.options.Keys[op]
		if !given {
			arg = members.key(op, func(p Position) bool { return !s.enclosing[op.ArgKind(p.Arg)] })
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
