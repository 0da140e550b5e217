package rewrite

import (
	"maps"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/term"
)

// An index narrows a symbol's statements to those that may match a subject, and keeps their order. It is a decision
// tree. For the left sides f(a, X), f(b, c) and f(Y, d), the root may test the symbol of the first argument: a leads to the
// first and third, b to the second and third, and any other symbol to the third. A statement with a variable at the tested
// position is copied to every child, so the whole tree can be of exponential size. Therefore a node is built only
// when a subject first reaches it.
type index struct {
	clauses []*clause
	spread  bool   // the subject's arguments are in the first slots; see [function]
	open    []path // the positions that may be tested next; nil at a leaf

	test     path // nil until the node is built
	byValue  bool // the test is of a literal's hash, rather than of the top symbol
	lowest   int  // the symbol index of bySymbol[0]
	bySymbol []*index
	byHash   map[uint32]*index
	other    *index
}

// A path leads from the subject down through free symbols, by argument numbers.
type path []int

// fewClauses is how many statements are simply tried in turn.
const fewClauses = 3

func newIndex(clauses []*clause, sym *term.Symbol, spread bool) index {
	x := index{clauses: clauses, spread: spread}
	if sym.Free && len(clauses) > fewClauses {
		x.open = path{}.children(sym)
	}
	return x
}

func (p path) children(sym *term.Symbol) (children []path) {
	for i := range sym.Arity {
		children = append(children, append(slices.Clone(p), i))
	}
	return children
}

// firstMatch returns the first equation that applies, with its variables bound in e.
func (x *index) firstMatch(m *Machine, e env, owise bool) *clause {
	clauses := x.clauses
	if x.open != nil {
		clauses = x.candidates(e)
	}
	for _, c := range clauses {
		if c.guard != nil && e[c.guardSlot].Symbol() != c.guard {
			continue
		}
		passed, failed := checkQuickly(c.checks, e)
		if !failed && (passed == len(c.checks) || m.check(c.checks[passed:], e)) && (owise || !c.owise) && (c.rest == nil || c.rest(e)) {
			return c
		}
	}
	return nil
}

func (x *index) candidates(e env) []*clause {
	for x.open != nil {
		if x.test == nil {
			x.build()
			continue
		}
		t := e[0]
		if x.spread {
			t = e[x.test[0]]
		} else {
			t = t.FixedArg(x.test[0])
		}
		for _, i := range x.test[1:] {
			t = t.FixedArg(i)
		}
		x = x.child(t)
	}
	return x.clauses
}

func (x *index) child(t *term.Term) *index {
	var child *index
	if x.byValue {
		if isLiteral(t) {
			child = x.byHash[t.Hash()]
		}
	} else if i := t.Symbol().Index - x.lowest; uint(i) < uint(len(x.bySymbol)) {
		child = x.bySymbol[i]
	}
	if child == nil {
		return x.other
	}
	return child
}

// isLiteral reports whether t is a number, a string or the like: a term that is ground and quick to hash.
func isLiteral(t *term.Term) bool {
	if _, isVariable := t.Variable(); isVariable {
		return false
	}
	_, isNumber := t.Small()
	return isNumber || t.Symbol().Arity == 0
}

// demand returns the clause's pattern at a position, or nil if that may match terms with various tops.
func (c *clause) demand(at path) *term.Term {
	t := c.lhs
	for _, i := range at {
		if !t.Symbol().Free {
			return nil
		}
		t = t.Arg(i)
	}
	if _, isVariable := t.Variable(); isVariable || mayCollapse(t.Symbol().Op) {
		return nil
	}
	return t
}

// build chooses the position at which most clauses demand something, and divides the clauses among the children by that.
func (x *index) build() {
	best, most := 0, 0
	for i, at := range x.open {
		if n := countFunc(x.clauses, func(c *clause) bool { return c.demand(at) != nil }); n > most {
			best = i
			most = n
		}
	}
	if most == 0 {
		x.open = nil
		return
	}
	x.test = x.open[best]
	x.other = x.newChild(slices.Delete(slices.Clone(x.open), best, best+1))
	x.byValue = countFunc(x.clauses, func(c *clause) bool {
		t := c.demand(x.test)
		return t != nil && !t.Symbol().Free && isLiteral(t)
	}) > max(most/2, 2*fewClauses)

	bySymbol, children := map[int]*index{}, []*index{x.other}
	x.byHash = map[uint32]*index{}
	for _, c := range x.clauses {
		t := c.demand(x.test)
		if t == nil || x.byValue && !isLiteral(t) {
			for _, child := range children {
				child.clauses = append(child.clauses, c)
			}
			continue
		}
		child := bySymbol[t.Symbol().Index]
		if x.byValue {
			child = x.byHash[t.Hash()]
		}
		if child == nil {
			child = x.newChild(x.other.open)
			child.clauses = slices.Clone(x.other.clauses)
			children = append(children, child)
			if x.byValue {
				x.byHash[t.Hash()] = child
			} else {
				bySymbol[t.Symbol().Index] = child
				if t.Symbol().Free {
					child.open = append(x.test.children(t.Symbol()), child.open...)
				}
			}
		}
		child.clauses = append(child.clauses, c)
	}
	x.tabulate(bySymbol)
	for _, child := range children {
		if len(child.open) == 0 || len(child.clauses) < fewClauses {
			child.open = nil
		}
	}
}

func (x *index) newChild(open []path) *index { return &index{spread: x.spread, open: open} }

func (x *index) tabulate(children map[int]*index) {
	if len(children) == 0 {
		return
	}
	symbols := slices.Sorted(maps.Keys(children))
	x.lowest = symbols[0]
	x.bySymbol = make([]*index, symbols[len(symbols)-1]-x.lowest+1)
	for _, i := range symbols {
		x.bySymbol[i-x.lowest] = children[i]
	}
}

func countFunc(clauses []*clause, test func(*clause) bool) (n int) {
	for _, c := range clauses {
		if test(c) {
			n++
		}
	}
	return n
}
