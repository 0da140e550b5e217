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
	handedOn    map[*ir.Op]Position // one position for all the constructors among which a key passes
	families    [][]Position        // the keys, in sets that are compared with each other
	joined      map[*ir.Op]int      // the family of each constructor whose key is an element itself
	keyings     []keying            // those inferred since the configurations last changed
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
		forms: map[*ir.Op]*form{}, wrapperKeys: map[*ir.Op]int{}, handedOn: map[*ir.Op]Position{}, joined: map[*ir.Op]int{},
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
	s.idle = s.isUnasked() && !o.Drawn
	return s
}

// isUnasked reports whether no verdict depends on the elements. A dialect's always may.
func (s *Schema) isUnasked() bool {
	return s != nil && s.options.Formulas && len(s.options.Asked) == 0 && !s.objects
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
	for _, key := range s.keysOf(s.elementKinds()).all() {
		kind := key.Op.ArgKind(key.Arg)
		if c := s.configurations[kind]; c != nil && c.style == soup && kind != key.Op.Kind() {
			delete(s.configurations, kind)
			s.keyings = nil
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
