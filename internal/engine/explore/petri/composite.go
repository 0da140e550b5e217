package petri

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/term"
)

// An atom that holds a queue, or the set of all messages sent, is new in most states. Building, hashing and matching
// such a term costs as much as a step of the general path. So an atom with a list or a set in it is a composite: it is
// stored as numbers, and its term is built only if something asks for it. The atom queue(3 ; 1 ; 4) has the shape
// queue(HOLE), and its contents are the words
//
//	shape, site, 3, element, element, element
//
// with one such run for each hole, from the left. Shapes and elements are interned as atoms are. A rule runs once on an
// outline of such atoms, and later steps only copy numbers (view.go).
//
// Whether a term is a composite, and what its contents are, depends on the term alone. So equal terms are one atom.

// hiddenMark, with a number, stands among the elements of an outline or a template for a run of hidden ones.
const hiddenMark = 1 << 31

// A cutter takes terms apart, on one goroutine.
type cutter struct {
	net              *Net
	shapes, elements interner
	placeholders     map[*term.Term]placeholder // see view.go

	words []uint32
	stray bool // the term has a placeholder that is not in a site of its own collection
}

// intern returns the atom of a normal form in a place.
func (c *cutter) intern(place int, t *term.Term) Atom {
	if !c.cut(place, t) {
		return c.net.atoms.intern(place, t)
	}
	a := c.net.atoms.internComposite(c.words)
	if m := c.net.atoms.get(a); m.term.Load() == nil {
		m.term.CompareAndSwap(nil, t.Freeze())
	}
	return a
}

// cut reports whether a term is a composite, and if so leaves its contents in c.words.
func (c *cutter) cut(place int, t *term.Term) bool {
	c.words = append(c.words[:0], 0)
	c.stray = false
	if place == c.net.whole() {
		return false
	}
	shape := c.shape(t, c.net.places[place].site, maxSiteDepth)
	if shape == t || c.stray {
		return false
	}
	c.words[0] = c.shapes(place, shape)
	return true
}

// shape returns t with holes for the collections that it appends to the words. The site is the one at which t stands, or nil.
func (c *cutter) shape(t *term.Term, s *site, depth int) *term.Term {
	sym := t.Symbol()
	switch {
	case s != nil && c.appendElements(s, t):
		return s.hole
	case s != nil || depth == 0 || !c.net.sites.leadsToSite[sym.Index] || sym.Comm && !topsDiffer(t.Args()):
		c.stray = c.stray || !t.IsGround()
		return t
	}
	args, changed := append(make([]*term.Term, 0, 8), t.Args()...), false
	sites := c.net.sites.byArgument[sym]
	for i, arg := range args {
		var inner *site
		if sites != nil {
			inner = sites[i]
		}
		args[i] = c.shape(arg, inner, depth-1)
		changed = changed || args[i] != arg
	}
	if !changed {
		return t
	}
	return sym.Make(args...)
}

// topsDiffer reports whether the order of a multiset's members is fixed by their top symbols, and so not by their holes.
func topsDiffer(members []*term.Term) bool {
	for i := 1; i < len(members); i++ {
		if members[i].Symbol() == members[i-1].Symbol() {
			return false
		}
	}
	return true
}

// appendElements appends a site's run of words, unless some element does not belong in its collection.
func (c *cutter) appendElements(s *site, t *term.Term) bool {
	start, elements := len(c.words), s.sym.AppendElements(make([]*term.Term, 0, 32), t)
	c.words = append(c.words, s.number, uint32(len(elements)))
	for _, e := range elements {
		if e.IsGround() && s.accepts[e.SortIndex()] {
			c.words = append(c.words, c.elements(0, e))
		} else if p := c.placeholders[e]; p.collection == s.collection {
			c.words = append(c.words, hiddenMark|p.index)
		} else {
			c.words = c.words[:start]
			return false
		}
	}
	return true
}

// nextRun splits the first hole's words off some others.
func (n *Net) nextRun(words []uint32) (s *site, elements, rest []uint32) {
	end := 2 + words[1]
	return n.sites.all[words[0]], words[2:end], words[end:]
}

// build returns the term of some contents. For those of an outline it needs the placeholders.
func (n *Net) build(contents []uint32, hidden func(c *collection, index uint32) *term.Term) *term.Term {
	words := contents[1:]
	var fill func(shape *term.Term) *term.Term
	fill = func(shape *term.Term) *term.Term {
		if shape.IsGround() {
			return shape
		}
		if _, isHole := shape.Variable(); !isHole {
			return shape.MapArgs(fill)
		}
		s, elements, rest := n.nextRun(words)
		words = rest
		terms := make([]*term.Term, 0, 32)
		for _, e := range elements {
			if e >= hiddenMark {
				terms = append(terms, hidden(s.collection, e&^hiddenMark))
			} else {
				terms = append(terms, n.elements.term(e))
			}
		}
		return asNormal(s.sym.Make(terms...))
	}
	return fill(n.shapes.term(contents[0]))
}

func asNormal(t *term.Term) *term.Term {
	if t.IsNormal() {
		return t
	}
	return t.AsNormal()
}

// elementsHoldRedex reports whether a rule may apply within some element of a composite.
func (n *Net) elementsHoldRedex(contents []uint32) bool {
	for words := contents[1:]; len(words) > 0 && n.elements.anyRedex.Load(); {
		_, elements, rest := n.nextRun(words)
		if slices.ContainsFunc(elements, func(e uint32) bool { return !n.elements.term(e).IsQuiet() }) {
			return true
		}
		words = rest
	}
	return false
}

// holdsRedex reports whether a rule may apply within an atom.
func (n *Net) holdsRedex(a Atom) bool {
	contents := n.atoms.contents(a)
	if contents == nil {
		return n.Program.HoldsRedex(n.atoms.term(a))
	}
	return n.Program.HoldsRedex(n.shapes.term(contents[0])) || n.elementsHoldRedex(contents)
}
