package counterpart

import (
	"slices"

	"github.com/bits-and-blooms/bitset"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A Stray is a term of a class that is no element, so that a quantifier over the class passes it by.
type Stray struct {
	Term, In *term.Term
	// Stored is set in a system of objects, where what an object or a message holds is known to be data.
	Stored bool
}

// strays remembers, for each class, how far the search for a stray has come.
type strays map[Class]*straySearch

type straySearch struct {
	holders kinds
	seen    []bool // by atom
	found   *Stray
	atom    Atom // that holds it
}

// Stray returns a term of a class that is no element, from the worlds whose elements have been read, or nil.
func (m *Model) Stray(class Class) *Stray {
	reader, ok := m.reader.(interface{ inference() *Inference })
	if !ok || m.Schema == nil {
		return nil
	}
	in := reader.inference()
	search := in.searchFor(class)
	search.seen = append(search.seen, make([]bool, len(in.atoms)-len(search.seen))...)
	for i, c := range in.atoms {
		if c == nil || search.seen[i] {
			continue
		}
		search.seen[i] = true
		// The least atom is the same on every run, and its number is not.
		if atom := Atom(i); search.found == nil || in.net.Compare(atom, search.atom) < 0 {
			if found := in.strayIn(atom, class, search.holders); found != nil {
				search.found, search.atom = found, atom
			}
		}
	}
	return search.found
}

// StrayTest returns what tells whether the latest world holds a term of a class that is no element.
func (p *Probe) StrayTest(class Class) func() bool {
	reader, ok := p.World.reader.(interface{ inference() *Inference })
	if !ok || p.World.Schema == nil {
		return func() bool { return false }
	}
	in := reader.inference()
	var isClean bitset.BitSet // by atom
	return func() bool {
		for _, atom := range p.World.Atoms(p.World.state) {
			if isClean.Test(uint(atom)) {
				continue
			}
			in.of(atom)
			if in.strayIn(atom, class, in.searchFor(class).holders) != nil {
				return true
			}
			isClean.Set(uint(atom))
		}
		return false
	}
}

func (in *Inference) inference() *Inference { return in }

func (c *contents) searchFor(class Class) *straySearch {
	if c.strays == nil {
		c.strays = strays{}
	}
	if c.strays[class] == nil {
		own, elements := kinds{}, c.elementKinds()
		for _, op := range c.module.Ops {
			if elements[op.Kind()] && op.Poly == nil && c.builds(op, class) {
				own[op.Kind()] = true
			}
		}
		c.strays[class] = &straySearch{holders: c.above(own, func(op *ir.Op) bool { return op.Special == nil })}
	}
	return c.strays[class]
}

func (c *contents) strayIn(atom Atom, class Class, holders kinds) *Stray {
	_, whole := c.net.Member(atom)
	var known term.Map[bool] // true for an element, and false for another term that has been visited
	for _, s := range c.atoms[atom].named {
		known.Set(s.Term, true)
	}
	for _, s := range c.atoms[atom].slots {
		if s.Anonymous {
			known.Set(s.Term, true)
		}
	}
	var visit func(t *term.Term) *Stray
	visit = func(t *term.Term) *Stray {
		isElement, seen := known.Get(t)
		switch {
		case seen && !isElement || !holders[t.Symbol().Kind]:
			return nil
		case !isElement && c.isOf(t, class) && !c.isMereData(t):
			return &Stray{t, whole, c.objects}
		}
		known.Set(t, false)
		for _, arg := range t.Args() {
			if found := visit(arg); found != nil {
				return found
			}
		}
		return nil
	}
	return visit(whole)
}

// isMereData reports whether a term has the sort of some elements for another reason: it is a number, a string or a
// quoted identifier, or it wraps a configuration and has the sort of one.
func (s *Schema) isMereData(t *term.Term) bool {
	op := t.Symbol().Op
	if _, isNumber := t.Small(); isNumber || op.Special != nil {
		return true
	}
	c := s.configurations[op.Kind()]
	return c != nil && len(c.joins) > 0 && holdsOwnKind(t) && s.forms[op] == nil && yields(c.joins[0], t.Sort())
}

// Has reports whether some world that has been built holds an element of a class.
func (m *Model) Has(class Class) bool {
	var groups []ElementGroup
	for w := range m.Len() {
		groups = m.Elements(w, groups[:0])
		if slices.ContainsFunc(groups, func(g ElementGroup) bool { return class.Holds(g.Element) }) {
			return true
		}
	}
	return false
}
