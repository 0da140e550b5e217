package term

import (
	"math"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/limit"
)

// A list is the node of an associative symbol. It has two or more elements, none with that symbol on top.
type list struct {
	Term
	items seq
	bound Sort // at or above the sort of every element

	// In a multiset the items are sorted, and equal ones are the same pointer.

	repeats     int32 // how many items equal their predecessor
	firstRepeat int32 // no item before this index equals its successor
}

// A summary is what a list must know of its elements. Gathered over a whole list, it holds for any part.
type summary struct {
	bound Sort
	flags flags // among ofArgs
	n     int
}

func (s *Symbol) summarize(sum *summary, t *Term) {
	bound, flags, n := t.sort, t.flags&inherited<<1, 1
	if t.sym == s {
		bound = t.list().bound
		flags = t.flags & ofArgs
		n = t.list().items.len()
	}
	if sum.n > 0 {
		bound = s.join(sum.bound, bound)
		flags = sum.flags & flags
	}
	n += sum.n
	if n > math.MaxInt32 {
		panic(limit.Reached("a list or multiset has grown past 2,147,483,647 elements"))
	}
	*sum = summary{bound, flags, n}
}

// finish fills in the header of a list whose items are in place.
func (s *Symbol) finish(l *list, bound Sort, elements flags) *Term {
	l.sym = s
	l.bound = bound
	l.sort = s.sorts.uniform[bound]
	l.flags = elements&ofArgs | elements>>1&s.initialFlags
	if l.sort == mixed {
		items := l.items.flat()
		l.sort = items[0].sort
		l.bound = items[0].sort
		for _, item := range items[1:] {
			l.sort = s.sorts.binary(l.sort, item.sort)
			l.bound = s.join(l.bound, item.sort)
		}
	}
	return &l.Term
}

// Count returns how many elements t has as a list of the associative symbol s: none if it is the
// identity, and one if it has another symbol on top. A one-sided identity counts as an element.
func (s *Symbol) Count(t *Term) int {
	switch {
	case t.sym == s:
		return t.list().items.len()
	case s.LeftID != nil && s.RightID != nil && s.IsIdentity(t):
		return 0
	}
	return 1
}

// Element returns element i of t as a list of the associative symbol s.
func (s *Symbol) Element(t *Term, i int) *Term {
	if t.sym == s {
		return t.list().items.at(i)
	}
	return t
}

// Stretch returns element i of a list and some that follow it. The caller must not change them.
func (t *Term) Stretch(i int) []*Term { return t.list().items.from(i) }

// AppendElements appends the elements of t as a list of the associative symbol s.
func (s *Symbol) AppendElements(elements []*Term, t *Term) []*Term {
	switch s.Count(t) {
	case 0:
		return elements
	case 1:
		return append(elements, t)
	}
	return t.list().items.appendTo(elements)
}

// Bound returns a sort at or above those of all the elements of t as a list of the associative symbol s.
func (s *Symbol) Bound(t *Term) Sort {
	if t.sym == s {
		return t.list().bound
	}
	return t.sort
}

// Slice returns the elements of t from lo up to hi, for a symbol that is associative but not commutative.
// No elements give the identity, or nil if there is none.
func (s *Symbol) Slice(t *Term, lo, hi int) *Term { return s.slice(nil, t, lo, hi) }

func (s *Symbol) slice(heap *Nursery, t *Term, lo, hi int) *Term {
	switch n := hi - lo; {
	case n == 0:
		return s.Identity()
	case n == 1:
		return s.Element(t, lo)
	case n == t.list().items.len():
		return t
	}
	return s.finish(heap.listOf(t.list().items.slice(lo, hi)), t.list().bound, t.flags)
}

// makeSequence applies a symbol that is associative but not commutative.
func (s *Symbol) makeSequence(heap *Nursery, args []*Term) *Term {
	var buffer [8]*Term
	parts, sum := buffer[:0], summary{}
	for i, arg := range args {
		arg = s.trimIdentity(arg, i == 0, i == len(args)-1)
		if arg != nil {
			parts = append(parts, arg)
			s.summarize(&sum, arg)
		}
	}
	switch {
	case len(parts) == 0:
		return s.Identity()
	case len(parts) == 1:
		return parts[0]
	case sum.n <= 5 || sum.n <= 2*len(parts) || heap != nil && sum.n <= shortLeaf:
		l, items := heap.newList(sum.n)
		items = items[:0]
		for _, part := range parts {
			items = s.AppendElements(items, part)
		}
		return s.finish(l, sum.bound, sum.flags)
	}
	// Growing outwards from the first list lets the elements around it use that list's spare room.
	start := slices.IndexFunc(parts, func(part *Term) bool { return part.sym == s })
	items := parts[start].list().items.precededBy(parts[:start])
	for i, part := range parts[start+1:] {
		if part.sym == s {
			items = concat(items, part.list().items)
		} else {
			items = items.extendedBy(parts[start+1+i:][:1])
		}
	}
	return s.finish(heap.listOf(items), sum.bound, sum.flags)
}

// trimIdentity removes from an argument the identity that vanishes in its place, and returns nil if nothing
// is left. A left identity stays only at the very end of a list, and a right identity at the very start.
func (s *Symbol) trimIdentity(arg *Term, first, last bool) *Term {
	dropsLeft, dropsRight := s.LeftID != nil && !last, s.RightID != nil && !first
	if arg.sym != s {
		if (dropsLeft || dropsRight) && s.IsIdentity(arg) {
			return nil
		}
		return arg
	}
	switch n := arg.Len(); {
	case dropsLeft && s.RightID == nil && s.IsIdentity(arg.Arg(n-1)):
		return s.Slice(arg, 0, n-1)
	case dropsRight && s.LeftID == nil && s.IsIdentity(arg.Arg(0)):
		return s.Slice(arg, 1, n)
	}
	return arg
}
