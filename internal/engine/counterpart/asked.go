package counterpart

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// This file makes elements of the classes that a formula or a flag asks for.

// provide makes elements of a class, if it can. It returns the keys whose values are to be those elements.
// Unasked are the kinds that have elements in any case.
func (s *Schema) provide(class Class, unasked kinds) []Position {
	forced, sort := slices.Contains(s.options.Classes, class), class.Sort
	if sort == nil || unasked[sort.Kind] || s.namesObjects(class) {
		if forced && (sort == nil || !s.isBuiltIn(sort)) {
			s.everywhere = append(s.everywhere, class)
		}
		return nil
	}
	if keys := s.keysOfSort(sort, unasked); keys != nil {
		return keys
	}
	isData := s.isBuiltIn(sort)
	if !isData || forced || !s.objects {
		// Failing those, the keys of the collections that are nested deeper.
		if keys := s.keysOfSort(sort, s.collectionKinds()); keys != nil {
			for _, key := range keys {
				s.request(key.Op.Kind())
			}
			return keys
		}
	}
	switch collected := len(s.collections(sort.Kind)) > 0; {
	case !s.mayHold(sort.Kind):
	case collected && isData == forced:
		s.request(sort.Kind)
	case forced || !collected && !isData && s.standsInTuple(sort, s.initial, unasked):
		s.everywhere = append(s.everywhere, class)
	}
	return nil
}

func (s *Schema) request(kind *ir.Sort) {
	if s.configurations[kind] == nil {
		s.configurations[kind] = &configuration{onRequest, s.collections(kind)}
		s.keyings = nil
	}
}

// collectionKinds returns the kinds of the lists and multisets that a state may hold.
func (s *Schema) collectionKinds() kinds {
	found := kinds{}
	for _, op := range s.module.Ops {
		if op.Assoc && s.isUsed(op) && !found[op.Kind()] && s.mayHold(op.Kind()) {
			found[op.Kind()] = true
		}
	}
	return found
}

// standsInTuple reports whether t holds, under wrappers alone, a term of a sort that has arguments.
func (s *Schema) standsInTuple(sort *ir.Sort, t *term.Term, elements kinds) bool {
	return !elements[t.Symbol().Kind] && slices.ContainsFunc(t.Args(), func(arg *term.Term) bool {
		return arg.Len() > 0 && arg.Sort().Leq(sort) || s.standsInTuple(sort, arg, elements)
	})
}

// namesObjects reports whether a class is one of objects, or a sort of their identifiers.
func (s *Schema) namesObjects(class Class) bool {
	return s.objects && slices.ContainsFunc(s.module.Ops, func(op *ir.Op) bool {
		return IsObject(op) && s.builds(op, class)
	})
}

// keysOfSort returns the keys, of the constructors of some kinds, that may be names of a sort.
func (s *Schema) keysOfSort(sort *ir.Sort, of kinds) []Position {
	var keys []Position
	for _, key := range s.keysOf(of).all() {
		if overlap(key.Op.Decls[0].Domain[key.Arg], sort) && key.Op.Kind() != sort.Kind && !isOwnObject(s.module, key.Op) {
			keys = append(keys, key)
		}
	}
	return keys
}

// isAsked reports whether a formula or a flag names a sort of a kind.
func (s *Schema) isAsked(kind *ir.Sort) bool {
	inKind := func(c Class) bool { return c.Sort != nil && c.Sort.Kind == kind }
	return slices.ContainsFunc(s.options.Asked, inKind) || slices.ContainsFunc(s.options.Classes, inKind)
}
