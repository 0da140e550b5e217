// Package floatmath computes exponentials, logarithms and trigonometric functions, rounded to the nearest float.
//
// Maude prints floats to 17 digits, so a last bit shows. Package math is often one bit off, and differs between
// processors; the C library that Maude uses almost never is. Here each function is computed with about 80 bits,
// in pairs of floats except for the far terms of a series, and rounded once.
// Arguments for which the result is exact or undefined go to package math.
package floatmath

import (
	"math"
	"math/big"
	"sync"
)

func ln2() double    { return double{0x1.62e42fefa39efp-1, 0x1.abc9e3b39803fp-56} }
func halfPi() double { return double{0x1.921fb54442d18p+0, 0x1.1a62633145c07p-54} }

func regular(x float64) bool { return x != 0 && !math.IsInf(x, 0) && !math.IsNaN(x) }

// Exp returns e to the power x.
func Exp(x float64) float64 {
	if !regular(x) {
		return math.Exp(x)
	}
	return exp(exact(x))
}

// Log returns the natural logarithm of x.
func Log(x float64) float64 {
	if !regular(x) || x < 0 {
		return math.Log(x)
	}
	return log(x).hi
}

// Pow returns x to the power y.
func Pow(x, y float64) float64 {
	if !regular(x) || !regular(y) || x < 0 && y != math.Trunc(y) {
		return math.Pow(x, y)
	}
	// Small whole powers are multiplied out, since they may lie exactly halfway between two floats.
	if fraction, exponent := math.Frexp(x); y == math.Trunc(y) && 0 < y && y <= 64 {
		product := exact(fraction)
		for range int(y) - 1 {
			product = product.mul(exact(fraction))
		}
		return product.scaled(exponent * int(y))
	}
	sign := 1.0
	if x < 0 && math.Mod(y, 2) != 0 {
		sign = -1
	}
	const huge = 0x1p900 // as good as any larger exponent, and its product does not overflow
	return sign * exp(log(math.Abs(x)).mul(exact(max(-huge, min(y, huge)))))
}

// exp takes out a power of two, and sums the Taylor series of the rest.
func exp(x double) float64 {
	if math.Abs(x.hi) > 800 {
		return math.Exp(x.hi)
	}
	twos := math.Round(x.hi / math.Ln2)
	x = x.sub(ln2().mul(exact(twos)))
	tail := 1.0
	for n := 19.0; n > 7; n-- {
		tail = math.FMA(tail, x.hi/n, 1)
	}
	series := exact(tail)
	for n := 7.0; n > 0; n-- {
		series = exact(1).add(series.mul(x.div(exact(n))))
	}
	return series.scaled(int(twos))
}

// log takes out a power of two, and sums the series of 2 atanh((x-1)/(x+1)) for the rest.
func log(x float64) double {
	x, twos := math.Frexp(x)
	if x < math.Sqrt2/2 {
		x, twos = 2*x, twos-1
	}
	ratio := exact(x - 1).div(sum(x, 1))
	square, tail := ratio.mul(ratio), 0.0
	for n := 35.0; n > 11; n -= 2 {
		tail = math.FMA(tail, square.hi, 2/n)
	}
	series := exact(tail)
	for n := 11.0; n > 0; n -= 2 {
		series = exact(2).div(exact(n)).add(series.mul(square))
	}
	return ln2().mul(exact(float64(twos))).add(series.mul(ratio))
}

// Sin returns the sine of x.
func Sin(x float64) float64 {
	if !regular(x) {
		return math.Sin(x)
	}
	sin, _ := sinCos(x)
	return sin.hi
}

// Cos returns the cosine of x.
func Cos(x float64) float64 {
	if !regular(x) {
		return math.Cos(x)
	}
	_, cos := sinCos(x)
	return cos.hi
}

// Tan returns the tangent of x.
func Tan(x float64) float64 {
	if !regular(x) {
		return math.Tan(x)
	}
	sin, cos := sinCos(x)
	return sin.div(cos).hi
}

func sinCos(x float64) (sin, cos double) {
	rest, quarters := quarterTurns(x)
	square, tail := rest.mul(rest), 1.0
	for n := 24.0; n > 10; n -= 2 {
		tail = math.FMA(tail, -square.hi/(n*(n+1)), 1)
	}
	series := exact(tail)
	for n := 10.0; n > 0; n -= 2 {
		series = exact(1).sub(series.mul(square.div(exact(n * (n + 1)))))
	}
	sin = rest.mul(series)
	cos = exact(1).sub(sin.mul(sin)).sqrt()
	for range quarters {
		sin, cos = cos, sin.neg()
	}
	return sin, cos
}

// quarterTurns writes x, modulo a full turn, as up to three right angles and a rest of at most half of one.
func quarterTurns(x float64) (rest double, quarters int64) {
	if math.Abs(x) < 1<<20 {
		turns := exact(math.Round(x / halfPi().hi))
		const third = -0x1.f1976b7ed8fbcp-110 // the next 53 bits of pi/2
		rest = exact(x).sub(turns.mul(exact(halfPi().hi))).sub(turns.mul(double{halfPi().lo, third}))
		return rest, int64(turns.hi) & 3
	}
	fixed, _ := new(big.Float).SetMantExp(big.NewFloat(x), piBits).Int(nil)
	eighth := new(big.Int).Rsh(fixedHalfPi(), 1)
	turns, remainder := new(big.Int).DivMod(fixed.Add(fixed, eighth), fixedHalfPi(), new(big.Int))
	precise := new(big.Float).SetInt(remainder.Sub(remainder, eighth))
	rest.hi, _ = precise.SetMantExp(precise, -piBits).Float64()
	rest.lo, _ = precise.Sub(precise, big.NewFloat(rest.hi)).Float64()
	return rest, int64(turns.Bit(0) + 2*turns.Bit(1))
}

const piBits = 1280

// fixedHalfPi returns pi/2 * 2^piBits, as 2 (atan(1/2) + atan(1/3)).
var fixedHalfPi = sync.OnceValue(func() *big.Int {
	total := new(big.Int)
	for _, base := range []int64{2, 3} {
		power := new(big.Int).Lsh(big.NewInt(2), piBits)
		power.Quo(power, big.NewInt(base))
		for n := int64(1); power.Sign() != 0; n += 2 {
			total.Add(total, new(big.Int).Quo(power, big.NewInt(n)))
			power.Quo(power, big.NewInt(-base*base))
		}
	}
	return total
})

// Atan returns the angle whose tangent is x.
func Atan(x float64) float64 { return Atan2(x, 1) }

// Atan2 returns the angle of the point (x, y).
func Atan2(y, x float64) float64 {
	if !regular(x) || !regular(y) {
		return math.Atan2(y, x)
	}
	if slope := y / x; x > 0 && math.Abs(slope) < 0x1p-60 {
		return slope
	}
	_, exponent := math.Frexp(max(math.Abs(x), math.Abs(y)))
	return math.Copysign(angle(exact(math.Ldexp(math.Abs(y), -exponent)), exact(math.Ldexp(x, -exponent))), y)
}

// Asin returns the angle whose sine is x.
func Asin(x float64) float64 {
	if !regular(x) || math.Abs(x) >= 1 {
		return math.Asin(x)
	}
	return angle(exact(x), otherSide(x))
}

// Acos returns the angle whose cosine is x.
func Acos(x float64) float64 {
	if !regular(x) || math.Abs(x) >= 1 {
		return math.Acos(x)
	}
	return angle(otherSide(x), exact(x))
}

// otherSide returns sqrt(1 - x*x).
func otherSide(x float64) double { return sum(1, -x).mul(sum(1, x)).sqrt() }

// angle improves math.Atan2 by one step of Newton's method.
func angle(y, x double) float64 {
	guess := math.Atan2(y.hi, x.hi)
	sin, cos := sinCos(guess)
	return guess + y.mul(cos).sub(x.mul(sin)).div(x.mul(cos).add(y.mul(sin))).hi
}
