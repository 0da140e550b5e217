package builtin

import (
	"cmp"
	"math"
	"math/big"
	"math/bits"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

// An arithmetic is an operation on two numbers, at each size. Only big is required.
type arithmetic struct {
	small    func(a, b int64) (int64, bool)  // false leaves it to big
	big      func(z, a, b *big.Int) *big.Int // nil where it is undefined
	fraction func(a, b *term.Term) *term.Term
}

func bindNumber(h *hooks) rewrite.Builtin {
	n := h.numerals()
	if answers, ok := h.orderings(); ok {
		return h.taking(2, n.comparison(answers))
	}
	switch h.name {
	case "abs":
		return h.taking(1, n.unary(func(a int64) int64 { return max(a, -a) }, (*big.Int).Abs))
	case "~":
		return h.taking(1, n.unary(func(a int64) int64 { return ^a }, (*big.Int).Not))
	case "divides":
		return h.taking(2, n.divides(h.truth()))
	case "modExp":
		return h.taking(3, n.modExp)
	}
	op := n.arithmetic(h.name)
	if op.big == nil {
		return nil
	}
	return h.taking(2, func(args []*term.Term) *term.Term {
		if len(args) > 2 {
			return n.fold(h.sym, &op, args)
		}
		return n.apply(&op, args[0], args[1])
	})
}

func (n *numerals) arithmetic(name string) arithmetic {
	switch name {
	case "+":
		return arithmetic{add, (*big.Int).Add, n.onFractions(fraction.add, (*big.Rat).Add)}
	case "-":
		return arithmetic{subtract, (*big.Int).Sub, n.onFractions(fraction.subtract, (*big.Rat).Sub)}
	case "*":
		return arithmetic{multiply, n.multiply, n.onFractions(fraction.multiply, (*big.Rat).Mul)}
	case "sd":
		return arithmetic{small: distance, big: func(z, a, b *big.Int) *big.Int { return z.Abs(z.Sub(a, b)) }}
	case "quo":
		return arithmetic{small: quotient, big: byNonzero((*big.Int).Quo)}
	case "rem":
		return arithmetic{small: remainder, big: byNonzero((*big.Int).Rem)}
	case "^":
		return arithmetic{small: power, big: n.power}
	case "gcd":
		return arithmetic{small: func(a, b int64) (int64, bool) { return gcd(a, b), true }, big: bigGCD}
	case "lcm":
		return arithmetic{small: lcm, big: n.lcm}
	case "min":
		return arithmetic{small: func(a, b int64) (int64, bool) { return min(a, b), true }, big: extreme(-1)}
	case "max":
		return arithmetic{small: func(a, b int64) (int64, bool) { return max(a, b), true }, big: extreme(1)}
	case "xor":
		return arithmetic{small: func(a, b int64) (int64, bool) { return a ^ b, true }, big: (*big.Int).Xor}
	case "&":
		return arithmetic{small: func(a, b int64) (int64, bool) { return a & b, true }, big: (*big.Int).And}
	case "|":
		return arithmetic{small: func(a, b int64) (int64, bool) { return a | b, true }, big: (*big.Int).Or}
	case "<<":
		return arithmetic{small: shiftLeft, big: n.shiftLeft}
	case ">>":
		return arithmetic{small: shiftRight, big: bigShiftRight}
	}
	return arithmetic{}
}

func (n *numerals) apply(op *arithmetic, left, right *term.Term) *term.Term {
	if a, ok := n.small(left); ok {
		if b, ok := n.small(right); ok {
			if result, ok := op.small(a, b); ok {
				return n.fromSmall(result)
			}
		}
	}
	if n.isNumber(left, false) && n.isNumber(right, false) {
		a, _ := n.integer(left)
		b, _ := n.integer(right)
		return n.fromInteger(op.big(new(big.Int), a, b))
	}
	if op.fraction == nil {
		return nil
	}
	return op.fraction(left, right)
}

// fold combines the numbers among the arguments of an associative and commutative operator.
func (n *numerals) fold(sym *term.Symbol, op *arithmetic, args []*term.Term) *term.Term {
	var total *term.Term
	var others []*term.Term
	for _, arg := range args {
		switch {
		case !n.isNumber(arg, op.fraction != nil):
			others = append(others, arg)
		case total == nil:
			total = arg
		default:
			total = n.apply(op, total, arg)
			if total == nil {
				return nil
			}
		}
	}
	switch {
	case len(args)-len(others) < 2:
		return nil
	case len(others) == 0:
		return total
	}
	return sym.Make(append(others, total)...)
}

func (n *numerals) unary(small func(int64) int64, large func(z, a *big.Int) *big.Int) rewrite.Builtin {
	return func(args []*term.Term) *term.Term {
		if a, ok := n.small(args[0]); ok {
			return n.fromSmall(small(a))
		}
		if a, ok := n.integer(args[0]); ok {
			return n.fromInteger(large(new(big.Int), a))
		}
		return nil
	}
}

func (n *numerals) comparison(answers [3]*term.Term) rewrite.Builtin {
	return func(args []*term.Term) *term.Term {
		if a, ok := n.small(args[0]); ok {
			if b, ok := n.small(args[1]); ok {
				return answers[1+cmp.Compare(a, b)]
			}
		}
		if order, ok := n.compare(args[0], args[1]); ok {
			return answers[1+order]
		}
		return nil
	}
}

// negate leaves the minus sign of a negative number, which is a constructor.
func (n *numerals) negate(args []*term.Term) *term.Term {
	t := args[0]
	switch {
	case isPositive(t) || !n.isNumber(t, true):
		return nil
	case t.Symbol() == n.minus:
		return t.Arg(0)
	case t.Symbol() != n.division:
		return t
	case isPositive(t.Arg(0)):
		return n.division.Make(n.minus.Make(t.Arg(0)), t.Arg(1))
	}
	return n.division.Make(t.Arg(0).Arg(0), t.Arg(1))
}

func (n *numerals) divides(t truth) rewrite.Builtin {
	remainder := n.arithmetic("rem")
	return func(args []*term.Term) *term.Term {
		if rest := n.apply(&remainder, args[1], args[0]); rest != nil {
			return t.of(!n.isNonzero(rest))
		}
		return nil
	}
}

func (n *numerals) modExp(args []*term.Term) *term.Term {
	base, isBase := n.integer(args[0])
	exponent, isExponent := args[1].Big()
	if !isBase || !isExponent || !isPositive(args[2]) {
		return nil
	}
	return n.fromInteger(new(big.Int).Exp(base, exponent, args[2].Count()))
}

func add(a, b int64) (int64, bool) {
	sum := a + b
	return sum, (sum > a) == (b > 0)
}

func subtract(a, b int64) (int64, bool) { return add(a, -b) }

func distance(a, b int64) (int64, bool) { return subtract(max(a, b), min(a, b)) }

func multiply(a, b int64) (int64, bool) {
	high, low := bits.Mul64(uint64(max(a, -a)), uint64(max(b, -b)))
	return a * b, high == 0 && low <= math.MaxInt64
}

func quotient(a, b int64) (int64, bool) {
	if b == 0 {
		return 0, false
	}
	return a / b, true
}

func remainder(a, b int64) (int64, bool) {
	if b == 0 {
		return 0, false
	}
	return a % b, true
}

func power(base, exponent int64) (int64, bool) {
	result, fits := int64(1), exponent >= 0
	for ; fits && exponent > 0; exponent >>= 1 {
		if exponent&1 == 1 {
			result, fits = multiply(result, base)
		}
		if fits && exponent > 1 {
			base, fits = multiply(base, base)
		}
	}
	return result, fits
}

func gcd(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return max(a, -a)
}

func lcm(a, b int64) (int64, bool) {
	if a == 0 || b == 0 {
		return 0, true
	}
	return multiply(max(a, -a)/gcd(a, b), max(b, -b))
}

func shiftLeft(a, count int64) (int64, bool) {
	if count < 0 || count > 62 {
		return 0, false
	}
	return multiply(a, 1<<count)
}

func shiftRight(a, count int64) (int64, bool) {
	if count < 0 {
		return 0, false
	}
	return a >> count, true
}
