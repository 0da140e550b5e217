package native

import (
	"math"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

// fractions turns an operation on fractions into operations on their numerators and denominators, which are integers
// and need not be known. The results, also where they stay unreduced, are those of Maude.
type fractions struct {
	machine                                  *rewrite.Machine
	op                                       *term.Symbol // whose terms are being reduced
	succ, minus, over                        *term.Symbol
	plus, subtraction, times, quo, rem       *term.Symbol
	naturals, positives, integers, nonzeroes sortSet
	rationals, nonzeroRationals              sortSet
}

// A ratio is a fraction, or an integer, whose denominator is then nil.
type ratio struct {
	num, den *term.Term
}

func onFractions(arity int, operation func(*fractions, []*term.Term) *term.Term) binder {
	return func(d *definition) rewrite.Builtin {
		f := d.fractions()
		d.require(d.sym.Arity == arity)
		return func(args []*term.Term) *term.Term { return operation(f, args) }
	}
}

func (d *definition) fractions() *fractions {
	f := &fractions{machine: d.machine, op: d.sym, over: d.symbol(func(op *ir.Op) bool { return op.Is(hook.Division) })}
	if d.incomplete {
		return f
	}
	signature, hooks := d.machine.Program.Signature, f.over.Op.Special.Ops
	f.succ, f.minus = signature.Symbol(hooks[hook.SuccOp]), signature.Symbol(hooks[hook.MinusOp])
	integerOp := func(name string) *term.Symbol {
		i := slices.IndexFunc(signature.Symbols, func(s *term.Symbol) bool {
			special := s.Op.Special
			return special != nil && slices.Equal(special.Data, []string{name}) && special.Ops[hook.MinusOp] == f.minus.Op && s.Arity == 2
		})
		d.require(i >= 0)
		return signature.Symbols[max(i, 0)]
	}
	f.plus, f.subtraction, f.times, f.quo, f.rem = integerOp("+"), integerOp("-"), integerOp("*"), integerOp("quo"), integerOp("rem")
	d.follow(f.over.Op)
	d.follow(f.plus.Op)
	f.naturals, f.integers = below(f.succ.Op.Decls[0].Domain[0]), below(f.subtraction.Op.Decls[0].Range)
	f.nonzeroes, f.positives = below(d.sort("A")), below(d.sort("B"))
	f.nonzeroRationals, f.rationals = below(d.sort("Q")), below(d.sort("R"))
	return f
}

func (f *fractions) fraction(t *term.Term) (r ratio, ok bool) {
	if t.Symbol() != f.over || !f.nonzeroes.has(t.Arg(0)) || !f.positives.has(t.Arg(1)) {
		return r, false
	}
	return ratio{t.Arg(0), t.Arg(1)}, true
}

// ratio reads a fraction, or an integer of the given sorts.
func (f *fractions) ratio(t *term.Term, whole sortSet) (r ratio, ok bool) {
	if r, ok := f.fraction(t); ok {
		return r, true
	}
	return ratio{num: t}, whole.has(t)
}

// pair reads two arguments, of which at least one is a fraction.
func (f *fractions) pair(args []*term.Term, left, right sortSet) (a, b ratio, ok bool) {
	a, isLeft := f.ratio(args[0], left)
	b, isRight := f.ratio(args[1], right)
	return a, b, isLeft && isRight && (a.den != nil || b.den != nil)
}

// apply makes the term of an operator on integers. Small ones it computes at once, as the operator's built-in would.
func (f *fractions) apply(op *term.Symbol, a, b *term.Term) *term.Term {
	x, y, isSmall := f.smalls(a, b)
	switch {
	case !isSmall:
	case op == f.times:
		return f.integer(x * y)
	case op == f.plus:
		return f.integer(x + y)
	case op == f.subtraction:
		return f.integer(x - y)
	case op == f.quo && y != 0:
		return f.integer(x / y)
	case op == f.rem && y != 0:
		return f.integer(x % y)
	}
	return op.Make(a, b)
}

// product takes nil for 1.
func (f *fractions) product(a, b *term.Term) *term.Term {
	switch {
	case a == nil:
		return b
	case b == nil:
		return a
	}
	return f.apply(f.times, a, b)
}

// smalls reads two integers that are so small that their product is a machine's.
func (f *fractions) smalls(a, b *term.Term) (x, y int64, ok bool) {
	x, isLeft := f.small(a)
	y, isRight := f.small(b)
	return x, y, isLeft && isRight
}

func (f *fractions) small(t *term.Term) (int64, bool) {
	sign := int64(1)
	if t.Symbol() == f.minus {
		sign, t = -1, t.Arg(0)
	}
	n, ok := t.Small()
	return sign * n, ok && n <= math.MaxInt32
}

func (f *fractions) integer(n int64) *term.Term {
	if n < 0 {
		return f.minus.Make(f.succ.Natural(-n))
	}
	return f.succ.Natural(n)
}

// crosswise applies the operator to the numerators that two ratios have over a common denominator.
func (f *fractions) crosswise(a, b ratio) ratio {
	return ratio{f.apply(f.op, f.product(a.num, b.den), f.product(b.num, a.den)), f.product(a.den, b.den)}
}

func (f *fractions) term(r ratio) *term.Term { return f.over.Make(r.num, r.den) }

func (f *fractions) isZero(t *term.Term) bool {
	n, ok := t.Small()
	return ok && n == 0
}

func (f *fractions) isSmall(r ratio) bool {
	_, _, ok := f.smalls(r.num, r.den)
	return ok
}
