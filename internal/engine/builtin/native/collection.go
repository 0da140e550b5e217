package native

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

// A collection is the operator that joins the elements of lists or of sets.
type collection struct {
	*term.Symbol
	elementSort *ir.Sort
	elements    sortSet
}

func joins(op *ir.Op) bool      { return op.Assoc && op.LeftID != nil && op.RightID != nil }
func joinsLists(op *ir.Op) bool { return joins(op) && !op.Comm }
func joinsSets(op *ir.Op) bool  { return joins(op) && op.Comm }

// collection returns the first wanted operator of the equations, whose elements they call A.
func (d *definition) collection(wanted func(*ir.Op) bool) collection {
	c := collection{Symbol: d.symbol(wanted), elementSort: d.sort("A")}
	c.elements = below(c.elementSort)
	d.require(!d.incomplete && c.Kind == c.elementSort.Kind && !mayJoinInto(c.Symbol, c.elementSort))
	return c
}

// mayJoinInto reports whether a variable of the sort could match no element or several, as after a user's subsort.
func mayJoinInto(join *term.Symbol, sort *ir.Sort) bool {
	return join.Identity().Sort().Leq(sort) || slices.ContainsFunc(join.Op.Decls, func(d ir.Decl) bool { return d.Range.Leq(sort) })
}

// isPlain reports whether t is made of elements alone, with no part that is unknown or has no sort.
func (c collection) isPlain(t *term.Term) bool {
	if c.Count(t) == 0 || c.elements[c.Bound(t)] {
		return true
	}
	return t.Symbol() == c.Symbol && !slices.ContainsFunc(t.Args(), func(arg *term.Term) bool { return !c.elements.has(arg) })
}

// items returns the elements of t in a new slice.
func (c collection) items(t *term.Term) []*term.Term {
	return c.AppendElements(make([]*term.Term, 0, c.Count(t)), t)
}

// size counts the elements of a list or set.
func size(d *definition) rewrite.Builtin {
	c, succ := d.collection(joins), d.symbol(func(op *ir.Op) bool { return op.Is(hook.Succ) })
	d.takes(c.elementSort)
	return func(args []*term.Term) *term.Term {
		if !c.isPlain(args[0]) {
			return nil
		}
		return succ.Natural(int64(c.Count(args[0])))
	}
}

func occurs(d *definition) rewrite.Builtin {
	list, truth := d.collection(joinsLists), d.truth()
	d.takes(list.elementSort, list.elementSort)
	return func(args []*term.Term) *term.Term {
		wanted, t := args[0], args[1]
		switch {
		case !list.elements.has(wanted) || !list.isPlain(t):
			return nil
		case t.Symbol() != list.Symbol:
			return truth.of(term.Equal(wanted, t))
		}
		for i := 0; i < t.Len(); {
			for _, item := range t.Stretch(i) {
				if term.Equal(wanted, item) {
					return truth.yes
				}
				i++
			}
		}
		return truth.no
	}
}

func reverse(d *definition) rewrite.Builtin {
	list := d.collection(joinsLists)
	d.takes(list.elementSort)
	return func(args []*term.Term) *term.Term {
		if !list.isPlain(args[0]) {
			return nil
		}
		items := list.items(args[0])
		slices.Reverse(items)
		return list.Make(items...)
	}
}

// filter keeps those elements of a list or set that are in a set, or those that are not.
func filter(keepMembers bool) binder {
	return func(d *definition) rewrite.Builtin {
		c, set := d.collection(joins), d.set()
		d.takes(c.elementSort, c.elementSort)
		return func(args []*term.Term) *term.Term {
			if !c.isPlain(args[0]) || !set.isPlain(args[1]) {
				return nil
			}
			kept := slices.DeleteFunc(c.items(args[0]), func(item *term.Term) bool { return set.has(args[1], item) != keepMembers })
			switch {
			case len(kept) == c.Count(args[0]):
				return args[0]
			case c.Comm:
				return c.MakeSorted(kept)
			}
			return c.Make(kept...)
		}
	}
}
