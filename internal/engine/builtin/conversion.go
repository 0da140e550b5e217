package builtin

import (
	"cmp"
	"math"
	"math/big"
	"strconv"
	"strings"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
)

// bindConversion binds the conversions between strings and numbers.
func bindConversion(h *hooks, s texts) rewrite.Builtin {
	switch {
	case h.name == "string" && h.sym.Arity == 1:
		return onFloats(h.floats(), func(x, _ float64) *term.Term { return s.Text(mixfix.FormatFloat(x)) })
	case h.name == "string":
		return h.taking(2, formatRational(h.numerals(), s))
	case h.name == "rat":
		return h.taking(2, s.unary(h.numerals().parseRational))
	case h.name == "decFloat":
		return h.taking(2, decFloat(h, s))
	case h.name == "float":
		floats := h.floats()
		return h.taking(1, s.unary(func(text string, _ []*term.Term) *term.Term {
			if value, ok := mixfix.ParseFloat(text); ok {
				return floats.Float(value)
			}
			return nil
		}))
	}
	return nil
}

func radix(t *term.Term) (int, bool) {
	base, ok := index(t)
	return base, ok && 2 <= base && base <= 36
}

func formatRational(n *numerals, s texts) rewrite.Builtin {
	return func(args []*term.Term) *term.Term {
		r, isNumber := n.rational(args[0])
		base, isBase := radix(args[1])
		if !isNumber || !isBase {
			return nil
		}
		text := r.Num().Text(base)
		if !r.IsInt() {
			text += "/" + r.Denom().Text(base)
		}
		return s.Text(text)
	}
}

func (n *numerals) parseRational(text string, rest []*term.Term) *term.Term {
	base, ok := radix(rest[0])
	if !ok {
		return nil
	}
	text, negative := strings.CutPrefix(text, "-")
	above, below, isFraction := strings.Cut(text, "/")
	if !isFraction {
		below = "1"
	}
	num, den := parseDigits(above, base), parseDigits(below, base)
	if num == nil || den == nil || den.Sign() == 0 {
		return nil
	}
	if negative {
		num.Neg(num)
	}
	return n.fromRational(new(big.Rat).SetFrac(num, den))
}

// parseDigits returns nil unless the text is digits alone.
func parseDigits(text string, base int) *big.Int {
	if text == "" || !isAlphanumeric(text[0]) {
		return nil
	}
	value, _ := new(big.Int).SetString(text, base)
	return value
}

func decFloat(h *hooks, s texts) rewrite.Builtin {
	n, floats, triple := h.numerals(), h.floats(), h.constructor("decFloatSymbol", 3)
	h.incomplete = h.incomplete || n.minus == nil
	return func(args []*term.Term) *term.Term {
		precision, ok := index(args[1])
		if !ok || args[0].Symbol() != floats {
			return nil
		}
		x := args[0].Float()
		digits, exponent := decimal(math.Abs(x), precision)
		return triple.Make(n.fromSmall(int64(cmp.Compare(x, 0))), s.Text(digits), n.fromSmall(int64(exponent)))
	}
}

// decimal writes x as 0.digits * 10^exponent. A precision of 0 gives the exact value.
func decimal(x float64, precision int) (digits string, exponent int) {
	const most = 1074 // enough for any float
	if math.IsInf(x, 0) {
		return "Infinity", 0
	}
	mantissa, power, _ := strings.Cut(strconv.FormatFloat(x, 'e', min(cmp.Or(precision, most), most)-1, 64), "e")
	digits = strings.Replace(mantissa, ".", "", 1)
	if precision == 0 {
		digits = strings.TrimRight(digits, "0")
	}
	if x == 0 {
		return digits, 0
	}
	exponent, _ = strconv.Atoi(power)
	return digits, exponent + 1
}
