package floatmath

import "math"

// A double is the exact sum of two floats, the second below the last place of the first: about 106 bits.
// The operations are those of Dekker, "A floating-point technique for extending the available precision",
// Numerische Mathematik 18, 1971. Each product is converted explicitly, which keeps the compiler from fusing it.
type double struct {
	hi, lo float64
}

func exact(x float64) double { return double{x, 0} }

// sum returns a + b without error.
func sum(a, b float64) double {
	s := a + b
	part := s - a
	return double{s, (a - (s - part)) + (b - part)}
}

func (a double) neg() double { return double{-a.hi, -a.lo} }

func (a double) add(b double) double {
	high, low := sum(a.hi, b.hi), sum(a.lo, b.lo)
	high = sum(high.hi, high.lo+low.hi)
	return sum(high.hi, high.lo+low.lo)
}

func (a double) sub(b double) double { return a.add(b.neg()) }

func (a double) mul(b double) double {
	p := float64(a.hi * b.hi)
	return sum(p, math.FMA(a.hi, b.lo, math.FMA(a.lo, b.hi, math.FMA(a.hi, b.hi, -p))))
}

func (a double) div(b double) double {
	q := a.hi / b.hi
	return sum(q, a.sub(b.mul(exact(q))).hi/b.hi)
}

func (a double) sqrt() double {
	if a.hi == 0 {
		return a
	}
	root := exact(math.Sqrt(a.hi))
	return sum(root.hi, a.sub(root.mul(root)).hi/(2*root.hi))
}

// scaled rounds a * 2^exponent to a float, once, even where that lies below the normal range.
func (a double) scaled(exponent int) float64 {
	result := math.Ldexp(a.hi, exponent)
	if math.Abs(result) >= 0x1p-1022 {
		return result
	}
	// A tie in hi alone is broken by lo.
	if rest := a.hi - math.Ldexp(result, -exponent); math.Abs(rest) == math.Ldexp(1, -1075-exponent) && rest*a.lo > 0 {
		return math.Nextafter(result, math.Copysign(1, rest))
	}
	return result
}
