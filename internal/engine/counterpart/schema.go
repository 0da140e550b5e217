package counterpart

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A Schema says what the elements of a plain module's states are. It is immutable.
//
// Where the states can hold objects, their configurations hold the elements. Where they cannot, each multiset that
// rules rewrite under the state's wrappers does: a soup. Other lists and multisets hold elements only if a formula
// or a flag asks for their sort. What one formula asks for never changes what another ranges over.
type Schema struct {
	*signature
	options Options

	objects        bool // the states can hold objects
	idle           bool // nothing depends on the elements, so states are read as if they had none
	configurations map[*ir.Sort]*configuration
	everywhere     []Class
	holders        kinds // those whose terms may hold an element
	enclosing      kinds // those whose constructors may

	forms       map[*ir.Op]*form // of objects, and of members with keys
	wrapperKeys map[*ir.Op]int
	families    [][]Position   // the keys, in sets that are compared with each other
	joined      map[*ir.Op]int // the family of each constructor whose key is an element itself
}

// A configuration describes the collections of one kind, whose members are elements.
type configuration struct {
	style style
	joins []*ir.Op // the first is the union; objects that stand only in lists and tuples have none
}

type style uint8

const (
	ofObjects style = iota
	soup
	onRequest
)

// Infer returns the schema of the system that starts in a normal form.
func Infer(m *ir.Module, initial *term.Term, o Options) *Schema {
	s := &Schema{
		signature: newSignature(m, initial), options: o, configurations: map[*ir.Sort]*configuration{},
		forms: map[*ir.Op]*form{}, wrapperKeys: map[*ir.Op]int{}, joined: map[*ir.Op]int{},
	}
	if o.None {
		s.idle = true
		return s
	}
	s.findObjects()
	if !s.objects {
		s.findSoups()
	}
	s.dropSetsOfNames()
	var names []Position
	unasked := s.elementKinds()
	for _, class := range slices.Concat(o.Classes, o.Asked) {
		names = append(names, s.provide(class, unasked)...)
	}
	s.holders = s.above(s.elementKinds(), func(op *ir.Op) bool { return op.Special == nil })
	s.enclosing = s.above(s.elementKinds(), s.isConstructor)
	s.findKeys(names)
	s.idle = o.Formulas && len(o.Asked) == 0 && !s.objects
	return s
}

func (s *Schema) findObjects() {
	unions := Unions(s.module)
	for _, op := range s.module.Ops {
		if IsObject(op) {
			s.forms[op] = newForm(s.module, op, 0)
		}
		if IsObject(op) || unions[op.Kind()] == op {
			s.configurations[op.Kind()] = &configuration{style: ofObjects}
		}
	}
	for kind, union := range unions {
		s.configurations[kind].joins = []*ir.Op{union}
	}
	s.objects = s.above(s.elementKinds(), s.isConstructor)[s.stateKind()]
}

func (s *Schema) findSoups() {
	for _, union := range s.soups() {
		if s.configurations[union.Kind()] == nil {
			s.configurations[union.Kind()] = &configuration{style: soup}
		}
		c := s.configurations[union.Kind()]
		c.joins = append(c.joins, union)
	}
	for kind, c := range s.configurations {
		for _, list := range s.collections(kind) {
			if c.style == soup && !fits(list.Decls[0].Range, c.joins[0]) && !slices.Contains(c.joins, list) {
				c.joins = append(c.joins, list)
			}
		}
	}
}

// dropSetsOfNames keeps a set of keys, such as the processes that wait, from counting each of them a second time.
func (s *Schema) dropSetsOfNames() {
	for _, key := range slices.Concat(s.keysIn(s.elementKinds())...) {
		kind := key.Op.ArgKind(key.Arg)
		if c := s.configurations[kind]; c != nil && c.style == soup && kind != key.Op.Kind() {
			delete(s.configurations, kind)
		}
	}
}

func (s *Schema) elementKinds() kinds {
	found := kinds{}
	for kind := range s.configurations {
		found[kind] = true
	}
	for _, class := range s.everywhere {
		for _, op := range s.module.Ops {
			if s.builds(op, class) && (s.forms[op] != nil || !s.namesObjects(class)) {
				found[op.Kind()] = true
			}
		}
	}
	return found
}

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

// builds reports whether some terms of an operator could be elements of a class.
func (s *Schema) builds(op *ir.Op, class Class) bool {
	has := func(sort *ir.Sort) bool { return overlap(sort, class.Sort) }
	if class.Sort == nil && class.Constant == nil || slices.ContainsFunc(op.Decls, func(d ir.Decl) bool { return has(d.Range) }) {
		return true
	}
	if i := classArgument(s.module, op); i >= 0 {
		if class.Constant != nil && class.Constant.Kind() == op.ArgKind(i) || class.Sort != nil && class.Sort.Kind == op.ArgKind(i) {
			return true
		}
	}
	f := s.forms[op]
	return f != nil && s.isIdentified(op) && class.Constant == nil && has(op.Decls[0].Domain[f.name])
}

// isIdentified reports whether an operator that has a form builds objects, rather than members with keys.
func (s *Schema) isIdentified(op *ir.Op) bool {
	return IsObject(op) || isOwnObject(s.module, op) && hasKindOf(s.module, op.ArgKind(s.forms[op].name), "Oid")
}

// keysOfSort returns the keys, of the constructors of some kinds, that may be names of a sort.
func (s *Schema) keysOfSort(sort *ir.Sort, of kinds) []Position {
	var keys []Position
	for _, key := range slices.Concat(s.keysIn(of)...) {
		if overlap(key.Op.Decls[0].Domain[key.Arg], sort) && key.Op.Kind() != sort.Kind && !isOwnObject(s.module, key.Op) {
			keys = append(keys, key)
		}
	}
	return keys
}

// keysIn returns the keys of the constructors of some kinds, in sets that the statements relate.
func (s *Schema) keysIn(of kinds) [][]Position {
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
		return nil
	}
	f := newKeyFinder(s.signature, of)
	for _, op := range open {
		if arg := f.key(op, func(p Position) bool { return !s.takesConfiguration(p) }); arg >= 0 {
			keys = append(keys, Position{op, arg})
		}
	}
	var handed [][]Position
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
	sets := f.related(keys)
	for _, set := range handed {
		sets = unite(sets, func(p Position) bool { return slices.Contains(set, p) })
	}
	return sets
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
	sets := s.keysIn(members)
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

// isAsked reports whether a formula or a flag names a sort of a kind.
func (s *Schema) isAsked(kind *ir.Sort) bool {
	inKind := func(c Class) bool { return c.Sort != nil && c.Sort.Kind == kind }
	return slices.ContainsFunc(s.options.Asked, inKind) || slices.ContainsFunc(s.options.Classes, inKind)
}

// Spans reports whether a group may be made of parts of several atoms.
func (s *Schema) Spans() bool { return !s.idle && (len(s.joined) > 0 || s.options.pooled) }

// Key returns the argument by which the members that a constructor builds are followed, if they are no objects.
func (s *Schema) Key(op *ir.Op) (arg int, ok bool) {
	if f := s.forms[op]; f != nil && !IsObject(op) {
		return f.name, true
	}
	return 0, false
}

// Label returns the attribute's name of an argument of a constructor with a key, or "" if it has none.
func (s *Schema) Label(op *ir.Op, arg int) string { return s.forms[op].labels[arg] }

// IsNamed reports whether the key of a constructor names an element by itself.
func (s *Schema) IsNamed(op *ir.Op) bool {
	return s.hasJoinedKey(op) || s.forms[op] != nil && s.isIdentified(op)
}

// IsMember reports whether a term would be an element in a soup, rather than its wrapper.
func (s *Schema) IsMember(t *term.Term) bool {
	return s.hasMembers(t.Symbol().Kind) && s.isElement(t, s.top(t.Symbol().Kind))
}

// hasJoinedKey reports whether the key of a constructor is an element, of which its members are parts.
func (s *Schema) hasJoinedKey(op *ir.Op) bool {
	_, ok := s.joined[op]
	return ok
}

// hasMembers reports whether the terms of a kind are members of configurations other than those of objects.
func (s *Schema) hasMembers(kind *ir.Sort) bool {
	c := s.configurations[kind]
	return c != nil && c.style != ofObjects
}

// Encloses reports whether the terms of a kind may be elements, or hold some.
func (s *Schema) Encloses(kind *ir.Sort) bool { return s.enclosing[kind] }

// HasSoups reports whether the states have configurations, but no objects.
func (s *Schema) HasSoups() bool {
	return !s.objects && slices.ContainsFunc(s.module.Kinds, s.hasMembers)
}
