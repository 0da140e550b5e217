package rewrite

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite/code"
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
	// A ground item in a canonical pattern is one element, and so is one that keeps a top other than the identity's.
	if id := sym.Identity(); !pattern.IsGround() && (it.top() == nil || id != nil && id.Symbol() == it.top()) {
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

func leastOf(items []item) (n int) {
	for _, it := range items {
		n += it.least()
	}
	return n
}

func (it item) isVariable() bool { return isVariable(it.pattern) }

// top returns the symbol of every element that a single item matches, or nil.
func (it item) top() *term.Symbol { return fixedTop(it.pattern) }

// sort returns a sort that everything the item matches has.
func (it item) sort() *ir.Sort {
	if v, ok := it.pattern.Variable(); ok {
		return v.Sort
	}
	return it.pattern.Symbol().Kind
}

// A cut is a place between two elements, or a number of them: an offset from the value of a register, or from 0.
type cut struct {
	base   code.Reg
	offset int
}

func (at cut) plus(n int) cut { return cut{at.base, at.offset + n} }

// requireOrder emits the test that one cut is not after another.
func (e *emitter) requireOrder(a, b cut) {
	if a.base != b.base || a.offset > b.offset {
		e.test(code.Instr{Op: code.AtMost, A: a.base, N: int64(a.offset - b.offset), B: b.base})
	}
}

// inRegister returns a register that holds a cut.
func (e *emitter) inRegister(at cut) code.Reg {
	if at.offset == 0 {
		return at.base
	}
	return e.value(code.Instr{Op: code.Add, A: at.base, N: int64(at.offset)})
}

// measure emits the tests that a subject has enough elements for the items, and not too many. It returns its length.
func (c *compiler) measure(sym *term.Symbol, items []item, subject code.Reg, extended bool) cut {
	known := c.facts[subject]
	if known.list == sym {
		c.requireTops(known.tops, items)
	} else {
		known.length = c.value(code.Instr{Op: code.Length, A: subject, Sym: sym})
	}
	length, least := cut{base: known.length}, cut{offset: leastOf(items)}
	if least.offset > 0 {
		c.requireOrder(least, length)
	}
	if !extended && !slices.ContainsFunc(items, func(it item) bool { return !it.Single() }) {
		c.requireOrder(length, least)
	}
	return length
}

// requireTops emits the test that a list, whose elements have a set of tops, has those that the single items want.
func (c *compiler) requireTops(tops code.Reg, items []item) {
	if wanted := topsOf(items); wanted != 0 {
		c.test(code.Instr{Op: code.HasTops, A: tops, N: int64(wanted)})
	}
}

func topsOf(items []item) (bits uint64) {
	for _, it := range items {
		if it.Single() && it.top() != nil {
			bits |= it.top().Bit()
		}
	}
	return bits
}

// A part is some of the elements of the list in a register, such as those that no pick has taken. It has as many as lie
// between two cuts.
type part struct {
	sym      *term.Symbol
	subject  code.Reg
	from, to cut
	build    func(into code.Reg) // emits what gives its term, which is nil for no elements and no identity
}

// requireSome emits the test that a part is not empty.
func (e *emitter) requireSome(p part) { e.requireOrder(p.from.plus(1), p.to) }

// orNothing emits the building of a part, or of nil if it is empty, and returns the register.
func (e *emitter) orNothing(p part) code.Reg {
	r := e.constant(nil)
	e.attempt(func() {
		e.requireSome(p)
		p.build(r)
	})
	return r
}

// matchPart matches an item against a part of a list that is long enough. A new variable's value, such as the rest of a
// configuration, is often not needed, or only once a condition has held. So if the sorts of the list's elements imply the
// variable's sort, its register is left nil, and the value is built at its first use.
func (c *compiler) matchPart(it item, p part) {
	c.flush()
	r := c.newRegs(1)
	c.facts[r].isNormal = c.hasNormalParts(p.subject, p.sym)
	v, isVariable := it.pattern.Variable()
	if !isVariable || c.known(it.pattern) {
		p.build(r)
		c.match(it.pattern, r)
		return
	}
	c.bound[v] = r
	c.emit(constant(r, nil))
	checked := c.Label()
	c.attempt(func() {
		if it.Empty {
			c.requireSome(p)
		}
		c.test(code.Instr{Op: code.HasBound, A: p.subject, Sym: p.sym, Detail: &code.Detail{Accepts: SortImplied(p.sym, v.Sort)}})
		c.jump(checked)
	})
	p.build(r)
	c.checkSort(r, v.Sort)
	c.flush()
	c.Place(checked)
	c.late = append(slices.Clip(c.late), lateValue{r, func() {
		c.attempt(func() {
			c.unless(func() { c.test(code.Instr{Op: code.IsSet, A: r}) })
			p.build(r)
		})
	}})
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
