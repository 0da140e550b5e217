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
	f := &fractions{op: d.sym, over: d.symbol(func(op *ir.Op) bool { return op.Is(hook.Division) })}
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

// product takes nil for 1.
func (f *fractions) product(a, b *term.Term) *term.Term {
	switch {
	case a == nil:
		return b
	case b == nil:
		return a
	}
	if x, y, ok := f.smalls(a, b); ok {
		return f.integer(x * y)
	}
	return f.times.Make(a, b)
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
	return ratio{f.op.Make(f.product(a.num, b.den), f.product(b.num, a.den)), f.product(a.den, b.den)}
}

func (f *fractions) term(r ratio) *term.Term { return f.over.Make(r.num, r.den) }

func (f *fractions) compare(args []*term.Term) *term.Term {
	a, b, ok := f.pair(args, f.integers, f.integers)
	if !ok {
		return nil
	}
	return f.crosswise(a, b).num
}

func (f *fractions) subtract(args []*term.Term) *term.Term { return f.overCommon(args, f.integers) }

func (f *fractions) remainder(args []*term.Term) *term.Term { return f.overCommon(args, f.nonzeroes) }

func (f *fractions) overCommon(args []*term.Term, right sortSet) *term.Term {
	a, b, ok := f.pair(args, f.integers, right)
	if !ok {
		return nil
	}
	return f.term(f.crosswise(a, b))
}

// quotient clears one denominator, and leaves the other to the next round.
func (f *fractions) quotient(args []*term.Term) *term.Term {
	if a, ok := f.fraction(args[0]); ok && f.nonzeroRationals.has(args[1]) {
		return f.crosswise(a, ratio{num: args[1]}).num
	}
	if b, ok := f.fraction(args[1]); ok && f.integers.has(args[0]) {
		return f.crosswise(ratio{num: args[0]}, b).num
	}
	return nil
}

// divides is quotient with the divisor on the left.
func (f *fractions) divides(args []*term.Term) *term.Term {
	if b, ok := f.fraction(args[1]); ok && f.nonzeroRationals.has(args[0]) {
		return f.crosswise(ratio{num: args[0]}, b).num
	}
	if a, ok := f.fraction(args[0]); ok && f.integers.has(args[1]) {
		return f.crosswise(a, ratio{num: args[1]}).num
	}
	return nil
}

func (f *fractions) divide(args []*term.Term) *term.Term {
	num, den := args[0], args[1]
	if f.isZero(num) && f.nonzeroRationals.has(den) {
		return num
	}
	if den.Symbol() == f.minus && f.positives.has(den.Arg(0)) && f.nonzeroes.has(num) {
		return f.over.Make(f.minus.Make(num), den.Arg(0))
	}
	a, b, ok := f.pair(args, f.nonzeroes, f.nonzeroes)
	if !ok {
		return nil
	}
	return f.over.Make(f.product(a.num, b.den), f.product(a.den, b.num))
}

func (f *fractions) isZero(t *term.Term) bool {
	n, ok := t.Small()
	return ok && n == 0
}

// onNumerator moves the operator into a fraction.
func (f *fractions) onNumerator(args []*term.Term) *term.Term {
	a, ok := f.fraction(args[0])
	if !ok {
		return nil
	}
	return f.over.Make(f.op.Make(a.num), a.den)
}

func (f *fractions) power(args []*term.Term) *term.Term {
	a, ok := f.fraction(args[0])
	if !ok || !f.naturals.has(args[1]) {
		return nil
	}
	return f.over.Make(f.op.Make(a.num, args[1]), f.op.Make(a.den, args[1]))
}

// partition divides the arguments of an associative and commutative operator by a test.
func partition(args []*term.Term, test func(*term.Term) bool) (passed, failed []*term.Term) {
	for _, arg := range args {
		if test(arg) {
			passed = append(passed, arg)
		} else {
			failed = append(failed, arg)
		}
	}
	return passed, failed
}

func (f *fractions) firstFraction(args []*term.Term) (r ratio, others []*term.Term, ok bool) {
	for i, arg := range args {
		if r, ok := f.fraction(arg); ok {
			return r, slices.Concat(args[:i], args[i+1:]), true
		}
	}
	return r, args, false
}

// combine joins a fraction among many arguments with another, or else with all the integers.
func (f *fractions) combine(args []*term.Term, join func(a, b ratio) ratio) *term.Term {
	a, others, ok := f.firstFraction(args)
	if !ok {
		return nil
	}
	b, others, ok := f.firstFraction(others)
	if !ok {
		var whole []*term.Term
		whole, others = partition(others, f.integers.has)
		if len(whole) == 0 {
			return nil
		}
		b = ratio{num: f.op.Make(whole...)}
	}
	return f.op.Make(append(others, f.term(join(a, b)))...)
}

func (f *fractions) add(args []*term.Term) *term.Term { return f.combine(args, f.crosswise) }

func (f *fractions) multiply(args []*term.Term) *term.Term {
	if slices.ContainsFunc(args, f.isZero) && slices.ContainsFunc(args, f.nonzeroRationals.has) {
		return f.op.Make(slices.DeleteFunc(slices.Clone(args), f.nonzeroRationals.has)...)
	}
	return f.combine(args, func(a, b ratio) ratio { return ratio{f.product(a.num, b.num), f.product(a.den, b.den)} })
}

// scale serves gcd, lcm, min and max, which commute with multiplying all their arguments by a positive number.
func (f *fractions) scale(args []*term.Term) *term.Term {
	a, others, ok := f.firstFraction(args)
	if !ok {
		return nil
	}
	if len(others) == 1 && f.rationals.has(others[0]) {
		return f.scalePair(a, others[0])
	}
	rationals, others := partition(others, f.rationals.has)
	if len(rationals) == 0 {
		return nil
	}
	return f.op.Make(append(others, f.term(f.crosswise(a, ratio{num: f.op.Make(rationals...)})))...)
}

// scalePair clears both denominators at once where they are known.
func (f *fractions) scalePair(a ratio, other *term.Term) *term.Term {
	b, isFraction := f.fraction(other)
	if !isFraction || !f.isSmall(a) || !f.isSmall(b) {
		b = ratio{num: other}
	}
	return f.term(f.crosswise(a, b))
}

func (f *fractions) isSmall(r ratio) bool {
	_, _, ok := f.smalls(r.num, r.den)
	return ok
}

func (f *fractions) trunc(args []*term.Term) *term.Term {
	a, ok := f.ratio(args[0], f.integers)
	switch {
	case !ok:
		return nil
	case a.den == nil:
		return a.num
	}
	return f.quo.Make(a.num, a.den)
}

func (f *fractions) frac(args []*term.Term) *term.Term {
	a, ok := f.ratio(args[0], f.integers)
	switch {
	case !ok:
		return nil
	case a.den == nil:
		return f.succ.Natural(0)
	}
	return f.over.Make(f.rem.Make(a.num, a.den), a.den)
}

func (f *fractions) floor(args []*term.Term) *term.Term   { return f.round(args[0], false) }
func (f *fractions) ceiling(args []*term.Term) *term.Term { return f.round(args[0], true) }

// round rounds the magnitude of a fraction whose sign is known.
func (f *fractions) round(t *term.Term, up bool) *term.Term {
	a, ok := f.ratio(t, f.integers)
	switch {
	case !ok:
		return nil
	case a.den == nil:
		return t
	case f.positives.has(a.num):
		return f.roundPositive(a.num, a.den, up)
	case a.num.Symbol() == f.minus && f.positives.has(a.num.Arg(0)):
		return f.minus.Make(f.roundPositive(a.num.Arg(0), a.den, !up))
	}
	return nil
}

func (f *fractions) roundPositive(num, den *term.Term, up bool) *term.Term {
	n, d, isSmall := f.smalls(num, den)
	switch {
	case isSmall && up:
		return f.integer((n + d - 1) / d)
	case isSmall:
		return f.integer(n / d)
	case up:
		num = f.subtraction.Make(f.plus.Make(num, den), f.succ.Natural(1))
	}
	return f.quo.Make(num, den)
}
