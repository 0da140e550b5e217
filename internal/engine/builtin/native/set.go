package native

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

// A set is a collection whose elements are distinct, and sorted in the order of terms.
type set struct {
	collection
}

func (d *definition) set() set { return set{d.collection(joinsSets)} }

// index returns the place of an element in t, or -1.
func (s set) index(t, element *term.Term) int {
	i := s.Search(t, func(member *term.Term) bool { return term.Compare(member, element) < 0 })
	if i < s.Count(t) && term.Equal(s.Element(t, i), element) {
		return i
	}
	return -1
}

func (s set) has(t, element *term.Term) bool { return s.index(t, element) >= 0 }

// onElement returns an operation on an element and a set. It declines at once where isPlain would have to look at
// each member, since the equations take logarithmic time too.
func (s set) onElement(d *definition, operation func(element, t *term.Term) *term.Term) rewrite.Builtin {
	d.takes(s.elementSort, s.elementSort)
	return func(args []*term.Term) *term.Term {
		element, t := args[0], args[1]
		if !s.elements.has(element) || !s.elements[s.Bound(t)] {
			return nil
		}
		return operation(element, t)
	}
}

func in(d *definition) rewrite.Builtin {
	s, truth := d.set(), d.truth()
	d.lookUp = &rewrite.LookUp{Join: s.Symbol, Collection: 1, Keys: s.elements, Bounds: s.elements, Found: truth.yes, Missing: truth.no}
	return s.onElement(d, func(element, t *term.Term) *term.Term { return truth.of(s.has(t, element)) })
}

func remove(d *definition) rewrite.Builtin {
	s := d.set()
	return s.onElement(d, func(element, t *term.Term) *term.Term {
		if i := s.index(t, element); i >= 0 {
			return s.Without(t, []int{i})
		}
		return t
	})
}

func subset(d *definition) rewrite.Builtin {
	s, truth := d.set(), d.truth()
	d.takes(s.elementSort, s.elementSort)
	return func(args []*term.Term) *term.Term {
		part, whole := args[0], args[1]
		if !s.isPlain(part) || !s.isPlain(whole) {
			return nil
		}
		for i := range s.Count(part) {
			if !s.has(whole, s.Element(part, i)) {
				return truth.no
			}
		}
		return truth.yes
	}
}

func makeSet(d *definition) rewrite.Builtin {
	list, s := d.collection(joinsLists), d.set()
	d.takes(list.elementSort)
	return func(args []*term.Term) *term.Term {
		if !list.isPlain(args[0]) {
			return nil
		}
		items := list.items(args[0])
		slices.SortFunc(items, term.Compare)
		return s.MakeSorted(slices.CompactFunc(items, term.Equal))
	}
}
