package native

// This file holds the operations of RAT, on the fractions of fraction.go.

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/term"
)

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

// onNumerator moves the operator into a fraction.
func (f *fractions) onNumerator(args []*term.Term) *term.Term {
	a, ok := f.fraction(args[0])
	if !ok {
		return nil
	}
	return f.over.Make(f.machine.Reduce(f.op.Make(a.num)), a.den)
}

func (f *fractions) power(args []*term.Term) *term.Term {
	a, ok := f.fraction(args[0])
	if !ok || !f.naturals.has(args[1]) {
		return nil
	}
	return f.over.Make(f.machine.Reduce(f.op.Make(a.num, args[1])), f.machine.Reduce(f.op.Make(a.den, args[1])))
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

func (f *fractions) trunc(args []*term.Term) *term.Term {
	a, ok := f.ratio(args[0], f.integers)
	switch {
	case !ok:
		return nil
	case a.den == nil:
		return a.num
	}
	return f.apply(f.quo, a.num, a.den)
}

func (f *fractions) frac(args []*term.Term) *term.Term {
	a, ok := f.ratio(args[0], f.integers)
	switch {
	case !ok:
		return nil
	case a.den == nil:
		return f.succ.Natural(0)
	}
	return f.over.Make(f.apply(f.rem, a.num, a.den), a.den)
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
	if up {
		num = f.apply(f.subtraction, f.apply(f.plus, num, den), f.succ.Natural(1))
	}
	return f.apply(f.quo, num, den)
}
