package rewrite

import (
	"math"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A subsetChooser is the step that tries each sub-multiset for a collecting item that does not simply take the rest.
// There are exponentially many, so sorts prune them: an element that the item's sort cannot hold is never offered, and one
// that no later item can hold is always taken. So "OBJECTS MESSAGES" divides a configuration without any search.
type subsetChooser struct {
	m        *Machine
	sym      *term.Symbol
	from, to int // the slots of the subject, and of what is left of it
	slot     int // where the item's value goes
	item
	holds, othersHold []bool // by an element's sort: whether this item can take it, and whether a later one can
	largestFirst      bool
	next              step
}

// A portion is a run of equal elements, which starts at index. Each copy of the item takes from least to most of
// them, and takes taken of them in the present attempt.
type portion struct {
	index, least, most, taken int
}

func (t *multisetTask) chooseSubset(it item) {
	c := t.c
	s := &subsetChooser{m: c.m, sym: t.sym, item: it, holds: c.holdable(t.sym, it.sort())}
	s.othersHold = slices.Repeat([]bool{t.around != nil}, len(s.holds))
	for _, other := range t.items {
		for sort, holds := range c.holdable(t.sym, other.sort()) {
			s.othersHold[sort] = s.othersHold[sort] || holds
		}
	}
	// Otherwise the smallest subset is first, and the empty one last. That gives Maude's first matcher.
	s.largestFirst = len(t.items) == 0 && !c.allMatchers
	s.from, s.to = t.rebase()
	s.slot = c.newSlots(1)

	// Where nothing else looks at the variable and any value will do, a second value cannot help.
	v, isVariable := it.pattern.Variable()
	once := isVariable && s.largestFirst && c.mentions[v] == it.copies
	accepts := sortsBelow(it.sort())
	c.stage(func(next step) step {
		s.next = next
		return func(e env) bool {
			found := false
			s.each(e, func() bool {
				found = s.next(e)
				return found || once && accepts[e[s.slot].SortIndex()]
			})
			return found
		}
	})
	c.match(it.pattern, s.slot)
}

// holdable returns, by sort index, the elements that may be in a list of the given sort.
func (c *compiler) holdable(sym *term.Symbol, sort *ir.Sort) []bool {
	holds := sortsBelow(sort)
	for i, element := range sort.Kind.Sorts {
		holds[i] = holds[i] || c.m.Program.hasMemberships || slices.ContainsFunc(sym.Op.Decls, func(d ir.Decl) bool {
			return d.Range.Leq(sort) && (element.Leq(d.Domain[0]) || element.Leq(d.Domain[1]))
		}) || c.nestsIn(sym, element, sort)
	}
	return holds
}

// nestsIn reports whether an element can be in a shorter list that is an argument of a list of the sort.
func (c *compiler) nestsIn(sym *term.Symbol, element, sort *ir.Sort) bool {
	for _, outer := range sym.Op.Decls {
		for _, inner := range sym.Op.Decls {
			if outer.Range.Leq(sort) && slices.ContainsFunc(outer.Domain, inner.Range.Leq) &&
				slices.ContainsFunc(inner.Domain, element.Leq) {
				return true
			}
		}
	}
	return false
}

// each puts each sub-multiset and its remainder in their slots and calls visit, until that returns true.
func (s *subsetChooser) each(e env, visit func() bool) {
	subject := e[s.from]
	portions, ok := s.portions(subject)
	if !ok {
		return
	}
	offer := func() bool {
		s.m.Tick()
		s.divide(e, subject, portions)
		return visit()
	}
	most := math.MaxInt
	if !s.Many {
		most = 1
	}
	postponed := false
	done := s.choose(portions, most, func(room int) bool {
		if room == most && (!s.Empty || !s.largestFirst) {
			postponed = s.Empty
			return false
		}
		return offer()
	})
	if !done && postponed {
		for i := range portions {
			portions[i].taken = 0
		}
		offer()
	}
}

// portions returns the runs that the item may take from, and false if some element can go to no item.
func (s *subsetChooser) portions(subject *term.Term) (portions []portion, ok bool) {
	sym, n := s.sym, count(s.sym, subject)
	onlyRepeats := s.copies > 1 && !slices.Contains(s.othersHold, false)
	for i := 0; i < n; {
		if onlyRepeats {
			i = sym.NextRepeat(subject, i)
			if i < 0 {
				break
			}
		}
		sort, run := sym.Element(subject, i).SortIndex(), sym.Run(subject, i)
		p := portion{index: i}
		if s.holds[sort] {
			p.most = run / s.copies
		}
		if !s.othersHold[sort] {
			p.least = p.most
			if p.most*s.copies != run {
				return nil, false
			}
		}
		if p.most > 0 {
			portions = append(portions, p)
		}
		i += run
	}
	return portions, true
}

// choose tries the ways to take at most room elements from the portions. The first portion varies fastest.
func (s *subsetChooser) choose(portions []portion, room int, visit func(room int) bool) bool {
	if len(portions) == 0 {
		return visit(room)
	}
	p := &portions[len(portions)-1]
	most := min(p.most, room)
	for i := 0; i <= most-p.least; i++ {
		p.taken = p.least + i
		if s.largestFirst {
			p.taken = most - i
		}
		if s.choose(portions[:len(portions)-1], room-p.taken, visit) {
			return true
		}
	}
	return false
}

// divide builds the item's value and the remainder, as the portions say.
func (s *subsetChooser) divide(e env, subject *term.Term, portions []portion) {
	var elements []*term.Term
	var indices []int
	for _, p := range portions {
		for i := range p.taken * s.copies {
			indices = append(indices, p.index+i)
			if i < p.taken {
				elements = append(elements, s.sym.Element(subject, p.index))
			}
		}
	}
	e[s.slot] = s.sym.Make(elements...)
	e[s.to] = subject
	if len(elements) > 0 {
		e[s.slot] = s.m.partOf(subject, e[s.slot])
		e[s.to] = s.m.partOf(subject, s.sym.Without(subject, indices))
	}
}
