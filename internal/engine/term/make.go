package term

import (
	"math"

	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

// Make applies the symbol to args and returns the canonical form. It applies no equation, and does not
// keep the slice. An associative symbol takes any number of arguments; none give its identity.
func (s *Symbol) Make(args ...*Term) *Term { return s.make(nil, args) }

func (s *Symbol) make(heap *Nursery, args []*Term) *Term {
	switch {
	case s.constant != nil:
		return s.constant
	case s.Free:
		return s.makeFixed(heap, args)
	case s.form == towerForm:
		return s.raise(heap, 1, args[0])
	case s.Assoc && s.Comm:
		return s.makeMultiset(heap, args)
	case s.Assoc:
		return s.makeSequence(heap, args)
	}
	return s.makeBinary(heap, args[0], args[1])
}

func (s *Symbol) makeFixed(heap *Nursery, args []*Term) *Term {
	t := heap.newFixed(s)
	t.sym, t.sort, t.flags = s, s.sorts.of(args), s.initialFlags
	slots := t.fixedArgs()
	for i, arg := range args {
		slots[i] = arg
		t.flags &= arg.flags
	}
	return t
}

// makeBinary applies the axioms of a symbol that is not associative.
func (s *Symbol) makeBinary(heap *Nursery, left, right *Term) *Term {
	switch {
	case s.LeftID != nil && Equal(left, s.LeftID):
		return right
	case s.RightID != nil && Equal(right, s.RightID), s.Op.Idem && Equal(left, right):
		return left
	case s.Comm && Compare(left, right) > 0:
		left, right = right, left
	}
	return s.makeFixed(heap, []*Term{left, right})
}

// Text returns a string or a quoted identifier, given its symbol.
func (s *Symbol) Text(value string) *Term {
	node := &text{Term{sym: s, sort: s.literalSort(len(value) == 1 || s.Op.Is(hook.Qid)), flags: s.initialFlags}, value, s.textPrefix(value)}
	if len(s.Op.Special.Data) > 0 {
		node.sort = Sort((&ir.Term{Op: s.Op, Text: value}).Sort().Index)
	}
	return &node.Term
}

// Float returns a float, given its symbol. Maude has no negative zero.
func (s *Symbol) Float(value float64) *Term {
	if value == 0 {
		value = 0
	}
	node := &float{Term{sym: s, sort: s.literalSort(!math.IsInf(value, 0)), flags: s.initialFlags}, value}
	return &node.Term
}

// literalSort chooses between Char and String, or between FiniteFloat and Float.
func (s *Symbol) literalSort(narrow bool) Sort {
	if narrow {
		return s.sorts.ranges[0]
	}
	return s.sorts.ranges[len(s.sorts.decls)-1]
}

// With returns t with its arguments replaced. A tower keeps its count.
func (t *Term) With(args ...*Term) *Term {
	switch {
	case t.sym.Arity == 0:
		return t
	case t.flags&huge != 0:
		return t.sym.Iterate(t.hugeTower().count, args[0])
	case t.sym.form == towerForm:
		return t.sym.Raise(t.tower().count, args[0])
	}
	return t.sym.Make(args...)
}

// MapArgs returns t with f applied to each argument.
func (t *Term) MapArgs(f func(*Term) *Term) *Term {
	args := make([]*Term, 0, maxStaticArity)
	for _, arg := range t.Args() {
		args = append(args, f(arg))
	}
	return t.With(args...)
}

// Replace returns t with another term for argument i. It takes logarithmic time in a long list.
func (t *Term) Replace(i int, arg *Term) *Term {
	s, n := t.sym, t.Len()
	switch {
	case s.Assoc && s.Comm:
		return s.Make(s.Without(t, []int{i}), arg)
	case s.Assoc && i == 0:
		return s.Make(arg, s.Slice(t, 1, n))
	case s.Assoc && i == n-1:
		return s.Make(s.Slice(t, 0, i), arg)
	case s.Assoc:
		return s.Make(s.Slice(t, 0, i), arg, s.Slice(t, i+1, n))
	}
	args := append(make([]*Term, 0, maxStaticArity), t.fixedArgs()...)
	args[i] = arg
	return t.With(args...)
}
