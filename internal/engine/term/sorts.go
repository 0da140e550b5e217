package term

import (
	"math/bits"
	"slices"

	"github.com/lewis-mc/lewis/ir"
)

// A Sort is a sort's index in its kind. The kind itself is 0, and a supersort comes before its subsorts.
type Sort uint16

// mixed says that a bound on the sorts of a list's elements does not decide the list's sort.
const mixed = ^Sort(0)

// A sortTable finds the least sort of an application without searching the declarations. They are ordered least range
// first, and each has a bit. For each argument and sort, a word holds the bits of the declarations that accept that sort
// there. The lowest bit that all the arguments' words share gives the sort. With _+_ declared on NzNat Nat (bit 0) and on
// Nat Nat (bit 1), a first argument of sort Zero has only bit 1, so the sum is a Nat. One further bit is in every word,
// and stands for the kind.
type sortTable struct {
	accepts [][]uint64 // by argument and sort; nil if there are too many declarations for a word
	ranges  []Sort     // by declaration, then the kind
	decls   []ir.Decl

	unary   []Sort // of a unary symbol: the result, by the argument's sort
	uniform []Sort // of an associative symbol: the sort of every list with elements below a bound, or mixed
}

// sortRows holds what the tables of a signature share. Most operators have one declaration.
type sortRows struct {
	accepts  map[*ir.Sort][]uint64  // of an operator with one declaration, by the declared sort
	unary    map[[2]*ir.Sort][]Sort // of such an operator, by its domain and range
	extremes map[*ir.Sort][][]Sort  // by kind; see extremesOf
}

func newSortRows() sortRows {
	return sortRows{map[*ir.Sort][]uint64{}, map[[2]*ir.Sort][]Sort{}, map[*ir.Sort][][]Sort{}}
}

func newSortTable(op *ir.Op, shared sortRows) sortTable {
	t := sortTable{decls: leastFirst(op)}
	t.ranges = make([]Sort, len(t.decls)+1)
	for i := range t.decls {
		t.ranges[i] = Sort(t.decls[i].Range.Index)
	}
	if len(t.decls) < 64 {
		t.accepts = make([][]uint64, op.Arity())
		for i := range t.accepts {
			t.accepts[i] = t.row(i, shared)
		}
	}
	if op.Arity() == 1 {
		t.unary = t.unarySorts(shared)
	}
	if op.Assoc {
		t.uniform = t.uniformSorts(shared.extremesOf(op.Kind()))
	}
	return t
}

// leastFirst orders the declarations so that none comes after one with a higher range.
func leastFirst(op *ir.Op) []ir.Decl {
	swaps := func(d *ir.Decl) bool { return op.Comm && d.Domain[0] != d.Domain[1] }
	if len(op.Decls) == 1 && !swaps(&op.Decls[0]) {
		return op.Decls
	}
	order := make([]*ir.Decl, 0, len(op.Decls))
	for i := range op.Decls {
		d := &op.Decls[i]
		at := slices.IndexFunc(order, func(e *ir.Decl) bool { return d.Range != e.Range && d.Range.Leq(e.Range) })
		if at < 0 {
			at = len(order)
		}
		order = slices.Insert(order, at, d)
	}
	ordered := make([]ir.Decl, 0, len(order))
	for _, d := range order {
		if swaps(d) {
			ordered = append(ordered, ir.Decl{Domain: []*ir.Sort{d.Domain[1], d.Domain[0]}, Range: d.Range})
		}
		ordered = append(ordered, *d)
	}
	return ordered
}

func (t *sortTable) unarySorts(shared sortRows) []Sort {
	rank := [2]*ir.Sort{t.decls[0].Domain[0], t.decls[0].Range}
	if results, ok := shared.unary[rank]; ok && len(t.decls) == 1 {
		return results
	}
	results := make([]Sort, len(rank[0].Kind.Sorts))
	for arg := range results {
		results[arg] = t.search([]Sort{Sort(arg)})
	}
	if len(t.decls) == 1 {
		shared.unary[rank] = results
	}
	return results
}

func (t *sortTable) row(arg int, shared sortRows) []uint64 {
	domain := t.decls[0].Domain[arg]
	if row, ok := shared.accepts[domain]; ok && len(t.decls) == 1 {
		return row
	}
	row := make([]uint64, len(domain.Kind.Sorts))
	for i, sort := range domain.Kind.Sorts {
		row[i] = 1 << len(t.decls)
		for j := range t.decls {
			if sort.Leq(t.decls[j].Domain[arg]) {
				row[i] |= 1 << j
			}
		}
	}
	if len(t.decls) == 1 {
		shared.accepts[domain] = row
	}
	return row
}

// of returns the least sort of the symbol applied to args.
func (t *sortTable) of(args []*Term) Sort {
	if t.accepts == nil {
		sorts := make([]Sort, len(args))
		for i, arg := range args {
			sorts[i] = arg.sort
		}
		return t.search(sorts)
	}
	set := ^uint64(0)
	for i, arg := range args {
		set &= t.accepts[i][arg.sort]
	}
	return t.first(set)
}

// first returns the range of the first in a set of declarations.
func (t *sortTable) first(set uint64) Sort { return t.ranges[bits.TrailingZeros64(set)] }

func (t *sortTable) binary(left, right Sort) Sort {
	if t.accepts == nil {
		return t.search([]Sort{left, right})
	}
	return t.ranges[bits.TrailingZeros64(t.accepts[0][left]&t.accepts[1][right])]
}

// search is the plain way to the least sort.
func (t *sortTable) search(args []Sort) Sort {
next:
	for _, d := range t.decls {
		for i, domain := range d.Domain {
			if !domain.Kind.Sorts[args[i]].Leq(domain) {
				continue next
			}
		}
		return Sort(d.Range.Index)
	}
	return 0
}

// uniformSorts finds, for each sort, whether all lists of elements at or below it have one and the same sort, as all
// lists of two or more Nats are NeLists. A slice of a long list then gets its sort without a look at its elements.
// Smaller arguments never give a larger result, so it is enough to try the sort itself and the minimal sorts below it.
func (t *sortTable) uniformSorts(extremes [][]Sort) []Sort {
	uniform := make([]Sort, len(extremes))
	for bound := range uniform {
		uniform[bound] = t.commonSort(extremes[bound])
	}
	return uniform
}

// extremesOf returns, for each sort of a kind, the sort itself and then the minimal sorts below it.
func (shared sortRows) extremesOf(kind *ir.Sort) [][]Sort {
	if extremes, ok := shared.extremes[kind]; ok {
		return extremes
	}
	var minimal []*ir.Sort
	for i, s := range kind.Sorts {
		if !slices.ContainsFunc(kind.Sorts[i+1:], func(lower *ir.Sort) bool { return lower.Leq(s) }) {
			minimal = append(minimal, s)
		}
	}
	extremes := make([][]Sort, len(kind.Sorts))
	for i, bound := range kind.Sorts {
		extremes[i] = []Sort{Sort(i)}
		for _, s := range minimal {
			if s.Leq(bound) {
				extremes[i] = append(extremes[i], Sort(s.Index))
			}
		}
	}
	shared.extremes[kind] = extremes
	return extremes
}

// commonSort returns the sort of every list of elements of the given sorts, or mixed if there is no one such sort.
func (t *sortTable) commonSort(elements []Sort) Sort {
	common := t.binary(elements[0], elements[0])
	for _, a := range elements {
		if t.binary(common, a) != common || t.binary(a, common) != common {
			return mixed
		}
		for _, b := range elements {
			if t.binary(a, b) != common {
				return mixed
			}
		}
	}
	return common
}

// join returns a minimal sort of the symbol's kind that is above both a and b.
func (s *Symbol) join(a, b Sort) Sort {
	if a == b {
		return a
	}
	if joins := s.joins; joins != nil {
		return joins[int(a)*len(s.Kind.Sorts)+int(b)]
	}
	return searchJoin(s.Kind, a, b)
}

func searchJoin(kind *ir.Sort, a, b Sort) Sort {
	above := min(a, b)
	for !kind.Sorts[a].Leq(kind.Sorts[above]) || !kind.Sorts[b].Leq(kind.Sorts[above]) {
		above--
	}
	return above
}

// joinTable tabulates searchJoin, unless the kind is so large that the table would slow the start.
func joinTable(kind *ir.Sort) []Sort {
	n := len(kind.Sorts)
	if n > 48 {
		return nil
	}
	joins := make([]Sort, n*n)
	for i := range joins {
		joins[i] = searchJoin(kind, Sort(i/n), Sort(i%n))
	}
	return joins
}

// ListSort returns a sort above every list of two or more elements that are at or below bound.
// The symbol must be associative.
func (s *Symbol) ListSort(bound *ir.Sort) *ir.Sort {
	element := Sort(bound.Index)
	above := s.sorts.binary(element, element)
	for {
		next := s.join(above, s.sorts.binary(above, element))
		if next == above {
			return s.Kind.Sorts[above]
		}
		above = next
	}
}

// Preserves reports whether a binary symbol gives a term of the sort from any two. It tries each pair of
// subsorts, so it holds even where the declarations are not preregular.
func (s *Symbol) Preserves(sort *ir.Sort) bool {
	below := slices.DeleteFunc(slices.Clone(s.Kind.Sorts), func(other *ir.Sort) bool { return !other.Leq(sort) })
	for _, a := range below {
		for _, b := range below {
			if !s.Kind.Sorts[s.sorts.binary(Sort(a.Index), Sort(b.Index))].Leq(sort) {
				return false
			}
		}
	}
	return true
}
