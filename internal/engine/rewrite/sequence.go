package rewrite

// Matching modulo associativity alone. Take the pattern "a L b X M c", in which L and M match lists and X one element.
// The single items at the ends, a and c, are at fixed offsets from the ends of the subject. Between those, each collecting
// item but the last tries every length (splitpoint.go), and the single items after it follow at fixed offsets
// again: L ends at some i, so b is at i and X at i+1. The last one, M, takes what is left. The slices for L and M are
// matched last, when all the cuts are known, since most cuts fail before that.
//
// With extension, the pattern gets one more collecting item at each end, for what surrounds the match.

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/term"
)

// A sequenceTask places the items of a list pattern, from left to right.
type sequenceTask struct {
	c       *compiler
	sym     *term.Symbol
	subject int
	items   []item // between from and to, not yet placed; the first and the last collect
	from    cut
	to      cut
	around  *leftovers
	start   cut // with extension: where the match begins
}

// A cut is a place between two elements: an offset from the start, from the end, or from an earlier choice.
type cut struct {
	base   int // atStart, atEnd or a pick
	offset int
}

const (
	atStart = -1
	atEnd   = -2
)

func (c *compiler) matchSequence(sym *term.Symbol, patterns []*term.Term, subject int, around *leftovers) {
	t := &sequenceTask{c: c, sym: sym, subject: subject, from: cut{atStart, 0}, to: cut{atEnd, 0}, around: around}
	for i, pattern := range patterns {
		it := c.newItem(sym, pattern)
		// A left identity vanishes only before something, and a right identity only after something.
		it.Empty = it.Empty && (sym.LeftID != nil && i < len(patterns)-1 || sym.RightID != nil && i > 0 || len(patterns) == 1)
		it.padded = it.Many && !t.exactLength() && (sym.LeftID != nil && i < len(patterns)-1 || sym.RightID != nil && i > 0)
		t.items = append(t.items, it)
	}
	c.checkLength(sym, t.items, subject, around != nil)
	if around != nil {
		outside := []item{{copies: 1, Width: Width{Empty: true, Many: true}}}
		t.items = slices.Concat(outside, t.items, outside)
	}
	for ; len(t.items) > 0 && t.items[0].Single(); t.items = t.items[1:] {
		t.placeAt(t.items[0], t.from)
		t.from.offset++
	}
	for len(t.items) > 0 && t.items[len(t.items)-1].Single() {
		t.to.offset--
		t.placeAt(t.items[len(t.items)-1], t.to)
		t.items = t.items[:len(t.items)-1]
	}
	for _, it := range t.items {
		// Most subjects lack some item's symbol altogether, and one scan for it saves trying every cut.
		if it.Single() && it.top() != nil {
			c.check(check{op: hasElement, slot: subject, sym: sym, pattern: it.pattern})
		}
	}
	if len(t.items) > 0 {
		c.tasks = append(c.tasks, t)
	}
}

// placeAt matches a single item at a fixed distance from one end.
func (t *sequenceTask) placeAt(it item, at cut) {
	slot := t.c.newSlots(1)
	t.c.check(check{op: element, slot: t.subject, sym: t.sym, n: at.offset, other: slot})
	t.c.match(it.pattern, slot)
}

// index returns the code that finds a cut in the step that is emitted next.
func (t *sequenceTask) index(at cut) func(env) int {
	m, sym, subject := t.c.m, t.sym, t.subject
	switch at.base {
	case atStart:
		return func(env) int { return at.offset }
	case atEnd:
		return func(e env) int { return sym.Count(e[subject]) + at.offset }
	}
	age := t.c.age(at.base)
	return func(env) int { return m.pick(age) + at.offset }
}

func (t *sequenceTask) cost() cost {
	if first := t.items[0].pattern; len(t.items) == 1 || first != nil && t.c.known(first) && t.exactLength() {
		return lookUp
	}
	return blindScan
}

// exactLength reports whether a known value has as many elements as it takes from the subject.
func (t *sequenceTask) exactLength() bool { return (t.sym.LeftID == nil) == (t.sym.RightID == nil) }

func (t *sequenceTask) advance() bool {
	it, from, to := t.items[0], t.from, t.to
	last := len(t.items) == 1
	t.items = t.items[1:]
	if !last {
		to = t.chooseEnd(it)
	}
	switch slice := t.slice(from, to); {
	case it.pattern != nil:
		t.c.tasks = append(t.c.tasks, &sliceTask{t.c, it, slice})
	case !last:
		t.start = to
		t.around.before = func() builder { return orNothing(slice) }
	default:
		t.around.after = func() builder { return orNothing(slice) }
		matched := t.slice(t.start, from).size()
		t.c.test(func(e env) bool { return matched(e) >= 2 }) // one element is matched at its own position
	}
	return last
}

func (t *sequenceTask) slice(from, to cut) part {
	m, sym, subject := t.c.m, t.sym, t.subject
	size := func() func(env) int {
		lo, hi := t.index(from), t.index(to)
		return func(e env) int { return hi(e) - lo(e) }
	}
	build := func() builder {
		lo, hi := t.index(from), t.index(to)
		return func(e env) *term.Term { return m.partOf(e[subject], sym.Slice(e[subject], lo(e), hi(e))) }
	}
	return part{sym, subject, size, build}
}

// A sliceTask matches a collecting item against its slice.
type sliceTask struct {
	c *compiler
	item
	slice part
}

func (t *sliceTask) cost() cost {
	if v, ok := t.pattern.Variable(); ok && t.c.mentions[v] == 1 {
		return remainder
	}
	return keyedScan
}

func (t *sliceTask) advance() bool {
	if t.padded {
		t.matchPadded()
	} else {
		t.c.matchPart(t.item, t.slice)
	}
	return true
}

// matchPadded matches an item under a one-sided identity. With "left id: e", the pattern "L b" matches "a b" with a for L,
// but also with "a e", whose e vanishes once b follows it. So it tries the slice, and then the slice with the identity added.
func (t *sliceTask) matchPadded() {
	sym, size, build, slot := t.slice.sym, t.slice.size(), t.slice.build(), t.c.newSlots(1)
	t.c.stage(func(next step) step {
		return func(e env) bool {
			value := build(e)
			e[slot] = value
			if size(e) >= t.least() && next(e) {
				return true
			}
			e[slot] = sym.Make(value, sym.Identity())
			if sym.RightID != nil {
				e[slot] = sym.Make(sym.RightID, value)
			}
			return size(e) > 0 && next(e)
		}
	})
	t.c.match(t.pattern, slot)
}
