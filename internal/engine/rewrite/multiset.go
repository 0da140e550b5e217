package rewrite

// Matching modulo associativity and commutativity, after Eker, "Associative-Commutative Rewriting on Large
// Terms" (2003). The general problem is NP-complete, but most patterns are a few single items and one variable for the
// rest, as "msg(O, V) < O | A > REST" is. The subject is sorted, so the elements that start with msg are adjacent, and
// once O is bound, binary search finds its object (pick.go). The subject is not rebuilt between picks: each pick is an
// index on the machine's stack, and the rest is the subject without those indices.
//
// A collecting item whose value is known is subtracted. Only an unknown one that does not simply take the rest
// needs an enumeration of sub-multisets (subset.go).

import (
	"cmp"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A multisetTask places the items of a multiset pattern, the cheapest first.
type multisetTask struct {
	c        *compiler
	sym      *term.Symbol
	whole    int // the slot of the original subject
	subject  int // the slot of what the picks refer to
	items    []item
	picked   []picked
	around   *leftovers
	mayBeOne bool // the items might match fewer than two elements
}

// picked describes a pick that has been emitted.
type picked struct {
	pick, copies int
	top          *term.Symbol // nil if it is not known
}

func (c *compiler) matchMultiset(sym *term.Symbol, patterns []*term.Term, subject int, around *leftovers) {
	t := &multisetTask{c: c, sym: sym, whole: subject, subject: subject, around: around}
	least := 0
	for i, pattern := range patterns {
		if i > 0 && term.Equal(pattern, patterns[i-1]) {
			t.items[len(t.items)-1].copies++
		} else {
			t.items = append(t.items, c.newItem(sym, pattern))
		}
	}
	t.orderVariables()
	for _, it := range t.items {
		least += it.least()
	}
	t.mayBeOne = least < 2
	c.checkLength(sym, t.items, subject, around != nil)
	c.tasks = append(c.tasks, t)
}

// orderVariables lets a statement's variables choose in the order that they do in Maude. Specifications
// that "pick any element" by an equation depend on it.
func (t *multisetTask) orderVariables() {
	start := slices.IndexFunc(t.items, item.isVariable)
	if start < 0 || !t.c.inStatement {
		return
	}
	end := start + 1
	for end < len(t.items) && t.items[end].isVariable() {
		end++
	}
	variables, g := t.items[start:end], t.c.m.Program.Signature
	slices.SortStableFunc(variables, func(a, b item) int { // a repeated variable has far fewer choices
		return cmp.Or(b.copies-a.copies, term.Compare(g.FromIR(a.pattern.IR()), g.FromIR(b.pattern.IR())))
	})
	if len(t.items) == 2 && len(variables) == 2 && variables[0].copies == 1 && t.around == nil && !t.c.allMatchers && !variables[1].Empty {
		slices.Reverse(variables) // the second strips one element, and the first collects the rest
	}
}

// HeadVariable returns which of two variables takes only the first element, in an equation's first matcher of a multiset
// that is just those two. Neither may match the identity. It must agree with orderVariables.
func (p *Program) HeadVariable(a, b ir.Variable) ir.Variable {
	if term.Compare(p.Signature.Variable(a), p.Signature.Variable(b)) > 0 {
		return a
	}
	return b
}

func (t *multisetTask) cost() cost {
	if len(t.items) == 0 {
		return lookUp
	}
	return t.costOf(t.items[t.cheapest()])
}

func (t *multisetTask) cheapest() int {
	best := 0
	for i, it := range t.items {
		if t.costOf(it) < t.costOf(t.items[best]) {
			best = i
		}
	}
	return best
}

func (t *multisetTask) costOf(it item) cost {
	switch {
	case t.c.known(it.pattern):
		return lookUp
	case !it.Single() && t.takesAll(it):
		return remainder
	case !it.Single():
		return enumeration
	case len(t.keys(it)) > 0:
		return keyedScan
	case it.top() != nil:
		return scan
	}
	return blindScan
}

func (t *multisetTask) takesAll(it item) bool {
	return len(t.items) == 1 && it.copies == 1 && t.around == nil
}

// keys returns the leading arguments of an item whose values are known.
func (t *multisetTask) keys(it item) []*term.Term {
	if !it.pattern.Symbol().Free {
		return nil
	}
	args := it.pattern.Args()
	if i := slices.IndexFunc(args, func(arg *term.Term) bool { return !t.c.known(arg) }); i >= 0 {
		return args[:i]
	}
	return args
}

func (t *multisetTask) advance() bool {
	if len(t.items) == 0 {
		t.finish()
		return true
	}
	i := t.cheapest()
	it := t.items[i]
	if !it.Single() && t.takesAll(it) {
		t.c.matchPart(it, t.rest())
		return true
	}
	t.items = slices.Delete(t.items, i, i+1)
	switch {
	case it.Single():
		t.pickFor(it)
	case t.c.known(it.pattern):
		t.subtract(it)
	default:
		t.chooseSubset(it)
	}
	return false
}

// finish deals with the elements that no item has taken.
func (t *multisetTask) finish() {
	rest, sym, whole := t.rest(), t.sym, t.whole
	size := rest.size()
	switch {
	case t.around != nil:
		t.around.after = func() builder { return orNothing(rest) }
		if t.mayBeOne { // one element is matched at its own position
			t.c.test(func(e env) bool { return sym.Count(e[whole])-size(e) >= 2 })
		}
	case t.subject != t.whole:
		t.c.test(func(e env) bool { return size(e) == 0 })
	}
}

func orNothing(p part) builder {
	size, build := p.size(), p.build()
	return func(e env) *term.Term {
		if size(e) == 0 {
			return nil
		}
		return build(e)
	}
}

// rest returns the elements that have not been picked.
func (t *multisetTask) rest() part {
	c, m, sym, subject, picks := t.c, t.c.m, t.sym, t.subject, t.picked
	taken := 0
	for _, p := range picks {
		taken += p.copies
	}
	size := func(e env) int { return count(sym, e[subject]) - taken }
	return part{sym, subject, func() func(env) int { return size }, func() builder {
		var ages []int
		for _, p := range picks {
			ages = append(ages, slices.Repeat([]int{c.age(p.pick)}, p.copies)...)
		}
		return func(e env) *term.Term {
			if e[subject] == nil {
				return nil
			}
			indices := make([]int, 0, 16)
			for _, age := range ages {
				indices = append(indices, m.pick(age))
			}
			return m.partOf(e[subject], sym.Without(e[subject], distinct(indices)))
		}
	}}
}

// count is [term.Symbol.Count] for a remainder, which is nil if it is empty and there is no identity.
func count(sym *term.Symbol, t *term.Term) int {
	if t == nil {
		return 0
	}
	return sym.Count(t)
}

// distinct turns picks into ascending indices. A pick from a run of equal elements names the first of the run, so
// two picks 3, 3 become 3, 4.
func distinct(indices []int) []int {
	slices.Sort(indices)
	for i := 1; i < len(indices); i++ {
		indices[i] = max(indices[i], indices[i-1]+1)
	}
	return indices
}

// rebase prepares for a step that removes several elements at once. It builds the unpicked elements as a term, and
// returns the slot of that, and a new slot for what the step will leave. Later picks refer to the new slot.
func (t *multisetTask) rebase() (from, to int) {
	from = t.subject
	if len(t.picked) > 0 {
		from = t.c.newSlots(1)
		t.c.assign(from, t.rest().build())
	}
	t.subject = t.c.newSlots(1)
	t.picked = nil
	return from, t.subject
}

// subtract removes the known value of a collecting item.
func (t *multisetTask) subtract(it item) {
	t.c.need(it.pattern)
	m, sym, value := t.c.m, t.sym, t.c.unreduced(it.pattern)
	from, to := t.rebase()
	t.c.test(func(e env) bool {
		subject, removed := e[from], value(e)
		n := sym.Count(removed)
		if n*it.copies > count(sym, subject) {
			return false
		}
		indices := make([]int, 0, 16)
		for i := 0; i < n; {
			element, run := sym.Element(removed, i), sym.Run(removed, i)
			at := sym.Search(subject, func(u *term.Term) bool { return term.Compare(u, element) < 0 })
			if at == sym.Count(subject) || !term.Equal(sym.Element(subject, at), element) || sym.Run(subject, at) < run*it.copies {
				return false
			}
			for j := range run * it.copies {
				indices = append(indices, at+j)
			}
			i += run
		}
		e[to] = subject
		if n > 0 {
			e[to] = m.partOf(subject, sym.Without(subject, indices))
		}
		return true
	})
}
