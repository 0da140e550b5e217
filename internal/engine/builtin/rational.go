package builtin

import (
	"cmp"
	"math/big"

	"github.com/lewis-mc/lewis/internal/engine/term"
)

// A fraction is a rational number whose parts are so small that no operation on two of them overflows.
type fraction struct {
	num, den int64
}

func (a fraction) add(b fraction) fraction {
	return fraction{a.num*b.den + b.num*a.den, a.den * b.den}
}
func (a fraction) subtract(b fraction) fraction { return a.add(fraction{-b.num, b.den}) }
func (a fraction) multiply(b fraction) fraction { return fraction{a.num * b.num, a.den * b.den} }
func (a fraction) divide(b fraction) fraction   { return a.multiply(fraction{b.den, b.num}) }

func (n *numerals) fraction(t *term.Term) (fraction, bool) {
	const bound = 1 << 31
	den := int64(1)
	if t.Symbol() == n.division {
		den, _ = t.Arg(1).Small()
		t = t.Arg(0)
	}
	num, ok := n.small(t)
	return fraction{num, den}, ok && -bound < num && num < bound && 0 < den && den < bound
}

func (n *numerals) fromFraction(f fraction) *term.Term {
	common := gcd(f.num, f.den)
	if f.den < 0 {
		common = -common
	}
	if f.den == common {
		return n.fromSmall(f.num / common)
	}
	return n.over(n.fromSmall(f.num/common), n.succ.Natural(f.den/common))
}

// over returns a fraction whose parts have no common divisor.
func (n *numerals) over(num, den *term.Term) *term.Term {
	if n.inertDivision && num.IsNormal() && den.IsNormal() {
		return n.division.Make(num, den).AsNormal()
	}
	return n.division.Make(num, den)
}

func (n *numerals) rational(t *term.Term) (*big.Rat, bool) {
	if !n.isNumber(t, true) {
		return nil, false
	}
	if t.Symbol() != n.division {
		whole, _ := n.integer(t)
		return new(big.Rat).SetInt(whole), true
	}
	num, _ := n.integer(t.Arg(0))
	return new(big.Rat).SetFrac(num, t.Arg(1).Count()), true
}

func (n *numerals) fromRational(r *big.Rat) *term.Term {
	if r.IsInt() {
		return n.fromInteger(r.Num())
	}
	if n.division == nil {
		return nil
	}
	return n.over(n.fromInteger(r.Num()), n.fromInteger(r.Denom()))
}

// onFractions returns an operation on terms, or nil if the module has no fractions.
func (n *numerals) onFractions(small func(a, b fraction) fraction, large func(z, a, b *big.Rat) *big.Rat) func(a, b *term.Term) *term.Term {
	if n.division == nil {
		return nil
	}
	return func(left, right *term.Term) *term.Term { return n.combine(small, large, left, right) }
}

func (n *numerals) combine(small func(a, b fraction) fraction, large func(z, a, b *big.Rat) *big.Rat, left, right *term.Term) *term.Term {
	if !n.isNumber(left, true) || !n.isNumber(right, true) {
		return nil
	}
	if a, ok := n.fraction(left); ok {
		if b, ok := n.fraction(right); ok {
			return n.fromFraction(small(a, b))
		}
	}
	a, _ := n.rational(left)
	b, _ := n.rational(right)
	return n.fromRational(large(a, a, b))
}

// divide leaves a fraction in lowest terms, which is a constructor.
func (n *numerals) divide(args []*term.Term) *term.Term {
	num, den := args[0], args[1]
	if n.division == nil || !n.isNonzero(den) && den.Symbol() != n.division || n.inLowestTerms(num, den) {
		return nil
	}
	return n.combine(fraction.divide, (*big.Rat).Quo, num, den)
}

func (n *numerals) inLowestTerms(num, den *term.Term) bool {
	if a, ok := n.small(num); ok {
		if b, ok := n.small(den); ok {
			return b > 1 && gcd(a, b) == 1
		}
	}
	a, isInteger := n.integer(num)
	b, isNatural := den.Big()
	return isInteger && isNatural && b.BitLen() > 1 && bigGCD(new(big.Int), a, b).BitLen() == 1
}

// compare orders any two numbers.
func (n *numerals) compare(left, right *term.Term) (order int, ok bool) {
	if !n.isNumber(left, true) || !n.isNumber(right, true) {
		return 0, false
	}
	if a, ok := n.fraction(left); ok {
		if b, ok := n.fraction(right); ok {
			return cmp.Compare(a.subtract(b).num, 0), true
		}
	}
	if a, ok := n.integer(left); ok {
		if b, ok := n.integer(right); ok {
			return a.Cmp(b), true
		}
	}
	a, _ := n.rational(left)
	b, _ := n.rational(right)
	return a.Cmp(b), true
}
