package builtin

import "math/big"

func (n *numerals) multiply(z, a, b *big.Int) *big.Int {
	return n.sized(float64(a.BitLen()+b.BitLen()), func() *big.Int { return z.Mul(a, b) })
}

func byNonzero(divide func(z, a, b *big.Int) *big.Int) func(z, a, b *big.Int) *big.Int {
	return func(z, a, b *big.Int) *big.Int {
		if b.Sign() == 0 {
			return nil
		}
		return divide(z, a, b)
	}
}

// power, like Maude, leaves a term alone whose exponent does not fit in a machine word.
func (n *numerals) power(z, base, exponent *big.Int) *big.Int {
	switch {
	case exponent.Sign() < 0:
		return nil
	case exponent.Sign() == 0:
		return z.SetInt64(1)
	case base.BitLen() <= 1 && exponent.Bit(0) == 0:
		return z.Abs(base)
	case base.BitLen() <= 1:
		return base
	case !exponent.IsUint64():
		return nil
	}
	if shift := uint(base.BitLen() - 1); base.Sign() > 0 && base.TrailingZeroBits() == shift {
		return n.shiftLeft(z, base, new(big.Int).Mul(z.Sub(exponent, big.NewInt(1)), big.NewInt(int64(shift))))
	}
	return n.sized(float64(base.BitLen())*float64(exponent.Uint64()), func() *big.Int { return z.Exp(base, exponent, nil) })
}

func (n *numerals) shiftLeft(z, a, count *big.Int) *big.Int {
	switch {
	case count.Sign() < 0:
		return nil
	case a.Sign() == 0:
		return a
	case !count.IsUint64():
		return nil
	}
	return n.sized(float64(a.BitLen())+float64(count.Uint64()), func() *big.Int { return z.Lsh(a, uint(count.Uint64())) })
}

func bigShiftRight(z, a, count *big.Int) *big.Int {
	if count.Sign() < 0 {
		return nil
	}
	shift := uint64(a.BitLen())
	if count.IsUint64() {
		shift = min(shift, count.Uint64())
	}
	return z.Rsh(a, uint(shift))
}

func bigGCD(z, a, b *big.Int) *big.Int { return z.GCD(nil, nil, a, b) }

func (n *numerals) lcm(z, a, b *big.Int) *big.Int {
	if a.Sign() == 0 || b.Sign() == 0 {
		return z
	}
	return z.Abs(n.multiply(z, new(big.Int).Quo(a, bigGCD(z, a, b)), b))
}

// extreme returns the minimum for -1 and the maximum for 1.
func extreme(side int) func(z, a, b *big.Int) *big.Int {
	return func(_, a, b *big.Int) *big.Int {
		if a.Cmp(b) == side {
			return a
		}
		return b
	}
}
