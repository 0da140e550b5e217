package petri

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A layout is the shape that states are expected to have. It is a guess from the initial state, and only
// speed depends on it.
type layout struct {
	root   *node
	places []*node // the leaves from left to right, then the place of whole states
}

// A node is a part of that shape. An inner node is a wrapper: an operator without axioms, with a child for each
// argument. A leaf is a place. It holds the members of a multiset if it has a symbol, and otherwise one term.
type node struct {
	sym      *term.Symbol
	children []*node
	frozen   bool // rules do not reach it

	place         int
	site          *site  // if its one term is a collection that is cut into elements
	expectedSorts []bool // by sort index: whether the place is declared to hold that sort. Other atoms take longer
}

const maxPlaces = 1 << 16

func newLayout(m *rewrite.Machine, initial *term.Term) layout {
	var l layout
	if multisetFor(m, initial) == nil && !wraps(m, initial) {
		l.root = l.addPlace(&node{})
		return l
	}
	l.root = l.add(m, initial, nil, false)
	l.addPlace(&node{})
	return l
}

// whole returns the last place, which holds any state that lacks the shape.
func (l *layout) whole() int { return len(l.places) - 1 }

func (l *layout) addPlace(leaf *node) *node {
	leaf.place = len(l.places)
	l.places = append(l.places, leaf)
	return leaf
}

// add lays out t. The sorts are those that its wrapper declares for it, or nil at the root.
func (l *layout) add(m *rewrite.Machine, t *term.Term, sorts []*ir.Sort, frozen bool) *node {
	sym, multiset := t.Symbol(), multisetFor(m, t)
	if wraps(m, t) && len(l.places) < maxPlaces/2 && (holdsMultiset(m, t) && !sym.Op.Object || sorts == nil && multiset == nil) {
		wrapper := &node{sym: sym, frozen: frozen}
		for i, arg := range t.Args() {
			var declared []*ir.Sort
			for _, d := range sym.Op.Decls {
				declared = append(declared, d.Domain[i])
			}
			wrapper.children = append(wrapper.children, l.add(m, arg, declared, frozen || rewrite.Frozen(sym.Op, i)))
		}
		return wrapper
	}
	if sorts == nil {
		for _, d := range multiset.Op.Decls {
			sorts = append(sorts, d.Range)
		}
	}
	// A sort that is not at or below a declared one belongs to a term in error, which is rare.
	leaf := &node{sym: multiset, frozen: frozen}
	for _, sort := range sym.Kind.Sorts {
		leaf.expectedSorts = append(leaf.expectedSorts, slices.ContainsFunc(sorts, sort.Leq))
	}
	return l.addPlace(leaf)
}

// An Argument is one argument of an operator, counted from 0.
type Argument struct {
	Op    *ir.Op
	Index int
}

// Path returns the wrappers' arguments that lead from the top of a state down to a place.
func (n *Net) Path(place int) []Argument {
	path, _ := n.root.pathTo(place)
	return path
}

func (n *node) pathTo(place int) (path []Argument, found bool) {
	for i, child := range n.children {
		if below, ok := child.pathTo(place); ok {
			return slices.Insert(below, 0, Argument{n.sym.Op, i}), true
		}
	}
	return nil, n.children == nil && n.place == place
}

// plain reports whether the symbol's terms are made normal by equations alone, arguments first.
func plain(m *rewrite.Machine, sym *term.Symbol) bool {
	op := sym.Op
	for i := range sym.Arity {
		if !rewrite.Eager(op, i) {
			return false
		}
	}
	return len(m.Program.Memberships(op)) == 0 && !m.HasBuiltin(sym)
}

// wraps reports whether the top of t can be a wrapper.
func wraps(m *rewrite.Machine, t *term.Term) bool {
	return t.Symbol().Free && t.Len() > 0 && plain(m, t.Symbol())
}

// isMultiset reports whether a symbol's terms can be cut into atoms.
func isMultiset(m *rewrite.Machine, sym *term.Symbol) bool {
	return sym.Assoc && sym.Comm && plain(m, sym) && len(sym.Op.Frozen) == 0 &&
		(sym.Identity() == nil || !m.Program.Defined(sym.Identity().Symbol().Op))
}

// holdsMultiset reports whether a wrapper leads to a multiset, within a few levels.
func holdsMultiset(m *rewrite.Machine, t *term.Term) bool {
	const maxLevels = 4
	level := []*term.Term{t}
	for range maxLevels {
		var below []*term.Term
		for _, u := range level {
			if wraps(m, u) {
				below = append(below, u.Args()...)
			}
		}
		level = below
		if slices.ContainsFunc(level, func(u *term.Term) bool { return isMultiset(m, u.Symbol()) }) {
			return true
		}
	}
	return false
}

// multisetFor returns the multiset symbol at the top of t. A state may also start with one member or none,
// so failing that it returns the one of t's kind that the rules use.
func multisetFor(m *rewrite.Machine, t *term.Term) *term.Symbol {
	if isMultiset(m, t.Symbol()) {
		return t.Symbol()
	}
	for _, rule := range m.Program.Module.Rules {
		for _, side := range []*ir.Term{rule.LHS, rule.RHS} {
			for sub := range side.Subterms() {
				if op := sub.Op; op != nil && op.Assoc && op.Kind() == t.Symbol().Kind && isMultiset(m, m.Program.Signature.Symbol(op)) {
					return m.Program.Signature.Symbol(op)
				}
			}
		}
	}
	return nil
}

// nodes returns the wrappers and multisets, breadth first.
func (l *layout) nodes() []*node {
	all := []*node{l.root}
	for i := 0; i < len(all); i++ {
		all = append(all, all[i].children...)
	}
	return slices.DeleteFunc(all, func(n *node) bool { return n.sym == nil })
}

// alwaysMatches reports whether a pattern is a variable that matches whatever the place holds, so long as the
// atoms have expected sorts. Whether it matches the empty multiset is a separate question.
func (n *node) alwaysMatches(pattern *ir.Term) bool {
	if pattern.Op != nil {
		return false
	}
	sort := pattern.Var.Sort
	var implied []bool
	if n.sym != nil {
		implied = rewrite.SortImplied(n.sym, sort)
	}
	// Look for a sort above all expected ones, such that any multiset of its terms has the variable's sort.
	return slices.ContainsFunc(sort.Kind.Sorts, func(bound *ir.Sort) bool {
		return bound.Leq(sort) && (n.sym == nil || implied[bound.Index]) &&
			!slices.ContainsFunc(sort.Kind.Sorts, func(s *ir.Sort) bool { return n.expectedSorts[s.Index] && !s.Leq(bound) })
	})
}

// subMultiset joins some members of a normal multiset, given in order, and marks the result as normal.
func (n *node) subMultiset(members []*term.Term) *term.Term {
	return asNormal(n.sym.MakeSorted(members))
}

// cut appends the atoms of t, and reports whether t has the node's shape. A leaf has no shape to miss.
func (n *node) cut(t *term.Term, state []Atom, intern interner) (_ []Atom, ok bool) {
	switch {
	case n.children != nil:
		ok = t.Symbol() == n.sym
		for i := 0; ok && i < len(n.children); i++ {
			state, ok = n.children[i].cut(t.Arg(i), state, intern)
		}
		return state, ok
	case n.sym == nil:
		return append(state, intern(n.place, t)), true
	}
	for i := range n.sym.Count(t) {
		state = append(state, intern(n.place, n.sym.Element(t, i)))
	}
	return state, true
}

// assemble builds the node's term from the first atoms of state, and returns the others.
func (n *node) assemble(atoms *atomTable, state []Atom, normal bool) (t *term.Term, rest []Atom) {
	if n.sym == nil {
		return atoms.term(state[0]), state[1:]
	}
	args := make([]*term.Term, 0, 32)
	if n.children == nil {
		for ; len(state) > 0 && int(atoms.get(state[0]).place) == n.place; state = state[1:] {
			args = append(args, atoms.term(state[0]))
		}
		t = n.sym.MakeSorted(args)
	} else {
		for _, child := range n.children {
			t, state = child.assemble(atoms, state, normal)
			args = append(args, t)
		}
		t = n.sym.Make(args...)
	}
	if normal && !t.IsNormal() {
		t = t.AsNormal()
	}
	return t, state
}
