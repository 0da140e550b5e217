package rewrite

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite/code"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A subsetChooser numbers the sub-multisets that a collecting item may take, if it does not simply take the rest.
// There are exponentially many, so sorts prune them: an element that the item's sort cannot hold is never offered, and one
// that no later item can hold is always taken. So "OBJECTS MESSAGES" divides a configuration without any search.
type subsetChooser struct {
	sym    *term.Symbol
	copies int
	Width
	holds, othersHold []bool // by an element's sort: whether this item can take it, and whether a later one can
	largestFirst      bool
}

// A portion is a run of equal elements, which starts at index. Each copy of the item takes from least to most of them.
type portion struct {
	index, least, most int
}

// A portionCache holds the portions of the subject that a machine has divided last.
type portionCache struct {
	chooser  *subsetChooser
	subject  *term.Term
	portions []portion
	ok       bool
}

func (t *multisetTask) chooseSubset(it item) {
	c := t.c
	s := &subsetChooser{sym: t.sym, copies: it.copies, Width: it.Width, holds: c.holdable(t.sym, it.sort())}
	s.othersHold = slices.Repeat([]bool{t.around != nil}, len(s.holds))
	for _, other := range t.items {
		for sort, holds := range c.holdable(t.sym, other.sort()) {
			s.othersHold[sort] = s.othersHold[sort] || holds
		}
	}
	// Otherwise the smallest subset is first. The empty one is always last. That gives Maude's first matcher.
	s.largestFirst = len(t.items) == 0 && !c.allMatchers
	if it.copies > 1 && !it.Empty && len(t.picks) == 0 && t.length == t.wholeLength {
		// Most sets have no repeats, and this spares them the call of Go.
		c.flush()
		index := c.value(code.Instr{Op: code.Add, N: -1})
		c.value(code.Instr{Op: code.Pick, A: t.subject, Sym: t.sym, B: index, C: t.length.base, N: int64(it.copies), Detail: &code.Detail{}, To: c.fail})
	}
	from := t.unpicked()

	exhausted := c.fail
	value := c.enumerate(func(m *Machine, args []*term.Term, turn int) *term.Term { return s.subset(m, args[0], turn) }, from)
	c.match(it.pattern, value)
	c.flush()
	// Where nothing else looks at the variable and any value will do, a second value cannot help.
	if v, ok := it.pattern.Variable(); ok && s.largestFirst && c.mentions[v] == it.copies {
		c.fail = exhausted
	}
	t.subtract(from, value, it.copies)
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

// subset returns the sub-multiset of a given number, or nil if there are no more.
func (s *subsetChooser) subset(m *Machine, subject *term.Term, turn int) *term.Term {
	cache := &m.subsets
	if cache.chooser != s || cache.subject != subject {
		cache.chooser, cache.subject = s, subject
		cache.portions, cache.ok = s.portions(subject)
	}
	if !cache.ok {
		return nil
	}
	take := s.takeOne
	if s.Many {
		take = s.takeMany
	}
	switch elements, ok := take(subject, cache.portions, turn); {
	case !ok || len(elements) == 0 && !s.Empty:
		return nil
	case len(elements) == 0:
		return s.sym.Identity()
	default:
		return m.partOf(subject, s.sym.MakeSorted(elements))
	}
}

func isForced(p portion) bool { return p.least > 0 }

// takeMany reads the turn as a number with a digit for each portion. The first portion varies fastest.
func (s *subsetChooser) takeMany(subject *term.Term, portions []portion, turn int) (elements []*term.Term, ok bool) {
	emptyIsFirst := !s.largestFirst && !slices.ContainsFunc(portions, isForced)
	if emptyIsFirst {
		turn++
	}
	for _, p := range portions {
		ways := p.most - p.least + 1
		taken := p.least + turn%ways
		if s.largestFirst {
			taken = p.most - turn%ways
		}
		turn /= ways
		for range taken {
			elements = append(elements, s.sym.Element(subject, p.index))
		}
	}
	return elements, turn == 0 || emptyIsFirst && turn == 1 && len(elements) == 0
}

// takeOne is for an item that holds one element at most.
func (s *subsetChooser) takeOne(subject *term.Term, portions []portion, turn int) (elements []*term.Term, ok bool) {
	if i := slices.IndexFunc(portions, isForced); i >= 0 {
		ok = turn == 0 && portions[i].least == 1 && !slices.ContainsFunc(portions[i+1:], isForced)
		return []*term.Term{s.sym.Element(subject, portions[i].index)}, ok
	}
	if turn >= len(portions) {
		return nil, turn == len(portions)
	}
	if s.largestFirst {
		turn = len(portions) - 1 - turn
	}
	return []*term.Term{s.sym.Element(subject, portions[turn].index)}, true
}
