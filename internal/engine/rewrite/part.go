package rewrite

import (
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// An item is an argument of an associative pattern. It is single if it always matches exactly one element of the
// subject. Otherwise it collects: it may match several elements, or none, and then its value is the identity.
type item struct {
	pattern *term.Term // nil for what surrounds a match with extension
	copies  int        // how often a multiset pattern repeats it
	Width
	padded bool // its value may end in a one-sided identity that the subject does not show; see matchPadded
}

func (c *compiler) newItem(sym *term.Symbol, pattern *term.Term) item {
	it := item{pattern: pattern, copies: 1}
	if !pattern.IsGround() { // a ground item in a canonical pattern is one element
		it.Width = c.m.Program.Width(sym.Op, pattern.IR())
	}
	return it
}

// least returns how many elements the item needs.
func (it item) least() int {
	if it.Empty {
		return 0
	}
	return it.copies
}

func (it item) isVariable() bool {
	_, ok := it.pattern.Variable()
	return ok
}

// top returns the symbol of every element that a single item matches, or nil.
func (it item) top() *term.Symbol {
	if it.isVariable() || mayCollapse(it.pattern.Symbol().Op) {
		return nil
	}
	return it.pattern.Symbol()
}

// sort returns a sort that everything the item matches has.
func (it item) sort() *ir.Sort {
	if v, ok := it.pattern.Variable(); ok {
		return v.Sort
	}
	return it.pattern.Symbol().Kind
}

// checkLength emits the test that a subject has enough elements for the items, and not too many.
func (c *compiler) checkLength(sym *term.Symbol, items []item, subject int, extended bool) {
	k := check{op: hasExactly, slot: subject, sym: sym}
	for _, it := range items {
		k.n += it.least()
		if extended || !it.Single() {
			k.op = hasAtLeast
		}
	}
	if k.op == hasExactly || k.n > 0 {
		c.check(k)
	}
}

// A part is some of the elements of the list in a slot, such as those that no pick has taken. Which they are depends on
// earlier choices, and where a choice lies on the stack depends on the step that asks. So size and build are
// called when a step is emitted, and return the code for that step.
type part struct {
	sym     *term.Symbol
	subject int
	size    func() func(env) int
	build   func() builder // gives nil for no elements and no identity
}

// matchPart matches an item against a part of a list. A new variable's value, such as the rest of a configuration, is
// often not needed, or only once a condition has held. So if the sorts of the list's elements imply the variable's sort, its
// slot is left nil, and the value is built at its first use.
func (c *compiler) matchPart(it item, p part) {
	m, slot, build, size, least := c.m, c.newSlots(1), p.build(), p.size(), it.least()
	v, isVariable := it.pattern.Variable()
	if !isVariable || c.known(it.pattern) {
		c.test(func(e env) bool {
			e[slot] = build(e)
			return size(e) >= least
		})
		c.match(it.pattern, slot)
		return
	}
	accepts, implied := sortsBelow(v.Sort), SortImplied(p.sym, v.Sort)
	c.test(func(e env) bool {
		switch n := size(e); {
		case n < least:
			return false
		case n > 0 && implied[p.sym.Bound(e[p.subject])]:
			e[slot] = nil
			return true
		}
		t := build(e)
		e[slot] = t
		return accepts[t.SortIndex()] || m.hasSort(t, accepts)
	})
	c.bound[v] = slot
	c.late[v] = func() {
		build := p.build()
		c.stage(func(next step) step {
			return func(e env) bool {
				if e[slot] == nil {
					e[slot] = build(e)
				}
				return next(e)
			}
		})
	}
}

// SortImplied tells when a sort check can be skipped. Entry i is true if a nonempty list of elements of sort i
// always has the wanted sort, as a list of Nats is always a NatList.
func SortImplied(sym *term.Symbol, sort *ir.Sort) []bool {
	implied := sortsBelow(sort)
	for i, bound := range sort.Kind.Sorts {
		implied[i] = implied[i] && sym.ListSort(bound).Leq(sort)
	}
	return implied
}
