package native

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

// The marks of merge. Its equation tests A from the left list and B from the right one, by B < A or by A <= B.
const (
	mergeByLess   = "merge <"
	mergeByAtMost = "merge <="
)

// orderTest returns the test in the main equation of merge, or nil. A view may have made it any term.
func orderTest(s *ir.Statement) *ir.Term {
	mark := hook.Native(s)
	if mark != mergeByLess && mark != mergeByAtMost || s.RHS.Op == nil || !s.RHS.Op.Is(hook.Branch) {
		return nil
	}
	return s.RHS.Args[0]
}

// An order sorts by the user's comparison, which the machine reduces.
type order struct {
	list        collection
	machine     *rewrite.Machine
	test        *term.Term
	left, right *term.Term // the values of the test under which each side goes first
}

func (d *definition) order() *order {
	o := &order{list: d.collection(joinsLists), machine: d.machine}
	i := slices.IndexFunc(d.equations, func(s *ir.Statement) bool { return orderTest(s) != nil })
	d.require(i >= 0)
	if d.incomplete {
		return o
	}
	s, convert := d.equations[i], d.machine.Program.Signature.FromIR
	values := s.RHS.Op.Special.Terms
	o.test, o.left, o.right = convert(orderTest(s)), convert(values["1"]), convert(values["2"])
	if hook.Native(s) == mergeByLess {
		o.left, o.right = o.right, o.left
	}
	return o
}

// instance returns a part of the test, with a for A and b for B.
func instance(t, a, b *term.Term) *term.Term {
	v, isVariable := t.Variable()
	switch {
	case isVariable && v.Name == "A":
		return a
	case isVariable:
		return b
	case t.Len() == 2:
		return t.With(instance(t.Arg(0), a, b), instance(t.Arg(1), a, b))
	}
	return t.MapArgs(func(arg *term.Term) *term.Term { return instance(arg, a, b) })
}

// merge appends the merge of two runs to into. It fails if a test is neither true nor false.
func (o *order) merge(into, left, right []*term.Term) (merged []*term.Term, ok bool) {
	for len(left) > 0 && len(right) > 0 {
		switch value := o.machine.Reduce(instance(o.test, left[0], right[0])); {
		case term.Equal(value, o.left):
			into, left = append(into, left[0]), left[1:]
		case term.Equal(value, o.right):
			into, right = append(into, right[0]), right[1:]
		default:
			return nil, false
		}
	}
	return append(append(into, left...), right...), true
}

// sort sorts in place, given as much spare room. Every stable sort gives the same under an order that obeys its
// theory. With the odd element in the first half, the result is Maude's under any other too.
func (o *order) sort(items, spare []*term.Term) (ok bool) {
	if len(items) < 2 {
		return true
	}
	left, right := items[:(len(items)+1)/2], items[(len(items)+1)/2:]
	if !o.sort(left, spare) || !o.sort(right, spare) {
		return false
	}
	merged, ok := o.merge(spare[:0], left, right)
	copy(items, merged)
	return ok
}

func (o *order) sorted(items []*term.Term) *term.Term {
	if !o.sort(items, make([]*term.Term, len(items))) {
		return nil
	}
	return o.list.Make(items...)
}

func sortList(d *definition) rewrite.Builtin {
	o := d.order()
	d.takes(o.list.elementSort)
	return func(args []*term.Term) *term.Term {
		if !o.list.isPlain(args[0]) {
			return nil
		}
		return o.sorted(o.list.items(args[0]))
	}
}

func merge(d *definition) rewrite.Builtin {
	o := d.order()
	d.takes(o.list.elementSort, o.list.elementSort)
	return func(args []*term.Term) *term.Term {
		if !o.list.isPlain(args[0]) || !o.list.isPlain(args[1]) {
			return nil
		}
		merged, ok := o.merge(nil, o.list.items(args[0]), o.list.items(args[1]))
		if !ok {
			return nil
		}
		return o.list.Make(merged...)
	}
}

// makeList sorts a set. Elements that the order does not tell apart come out against the order of terms.
func makeList(d *definition) rewrite.Builtin {
	o, s := d.order(), d.set()
	d.takes(s.elementSort)
	return func(args []*term.Term) *term.Term {
		if !s.isPlain(args[0]) {
			return nil
		}
		items := s.items(args[0])
		slices.Reverse(items)
		return o.sorted(items)
	}
}
