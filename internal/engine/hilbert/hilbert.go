// Package hilbert solves systems of linear equations over the natural numbers.
//
// The integer solutions of a homogeneous system form a lattice. Solve cuts that lattice with one half-space,
// x[c] >= 0, after another, and keeps the minimal generators of what is left. A cut adds generators on
// opposite sides until every sum is reducible. This is the completion procedure of Pottier, "The Euclidean
// algorithm in dimension n", ISSAC 1996. A system with a right side gets one more variable, which is cut first
// and never allowed above 1.
package hilbert

import (
	"math/big"
	"slices"
)

// A Vector is a row of integers.
type Vector []big.Int

// Solve returns the minimal natural solutions of matrix * x = constants, and the minimal nonzero ones of
// matrix * x = 0. The matrix must have a row. Solve calls poll often, so that poll can end it by a panic.
func Solve(matrix []Vector, constants Vector, poll func()) (particular, homogeneous []Vector) {
	size := len(matrix[0]) + 1 // coordinate 0 counts the right side
	lattice := make([]Vector, size)
	for i := range lattice {
		lattice[i] = make(Vector, size)
		lattice[i][i].SetInt64(1)
	}
	for i, row := range matrix {
		equation := append(Vector{*new(big.Int).Neg(&constants[i])}, row...)
		_, lattice = split(lattice, equation.dot, poll)
	}

	var generators []Vector
	for c := range size {
		var line Vector
		line, lattice = split(lattice, func(v Vector) *big.Int { return &v[c] }, poll)
		if line != nil {
			generators = append(generators, line, make(Vector, size).minus(big.NewInt(1), line))
		}
		generators = cut(generators, c, poll)
	}
	for _, g := range generators {
		if g[0].Sign() == 0 {
			homogeneous = append(homogeneous, g[1:])
		} else {
			particular = append(particular, g[1:])
		}
	}
	return particular, homogeneous
}

// split changes a lattice's basis, by Euclid's algorithm, so that a linear form is zero on all vectors but one.
// That one is nil if the form is zero throughout.
func split(basis []Vector, form func(Vector) *big.Int, poll func()) (odd Vector, kernel []Vector) {
	for _, v := range basis {
		poll()
		for form(v).Sign() != 0 {
			odd, v = v, odd
			if v == nil {
				break
			}
			v = v.minus(new(big.Int).Quo(form(v), form(odd)), odd)
		}
		if v != nil {
			kernel = append(kernel, v)
		}
	}
	return odd, kernel
}

// cut takes generators whose coordinates before c are natural, and returns the minimal generators of the
// part in which coordinate c is natural too. Coordinates after c do not count yet.
func cut(generators []Vector, c int, poll func()) []Vector {
	var found []Vector
	pending := queue{}
	for _, g := range generators {
		pending.push(g, c)
	}
	for len(pending) > 0 {
		poll()
		v := reduce(pending.pop(), found, c)
		if v == nil {
			continue
		}
		for _, other := range found {
			if v[c].Sign()*other[c].Sign() < 0 && (c == 0 || v[0].Sign() == 0 || other[0].Sign() == 0) {
				pending.push(v.minus(big.NewInt(-1), other), c)
			}
		}
		found = append(found, v)
	}
	var minimal []Vector
	for i, v := range found {
		poll()
		below := func(other Vector) bool { return other.fitsIn(v, c) }
		if v[c].Sign() >= 0 && v[0].BitLen() <= 1 && !slices.ContainsFunc(found[i+1:], below) {
			minimal = append(minimal, v)
		}
	}
	return minimal
}

// reduce subtracts generators from v while they fit in it. It returns nil if nothing is left up to coordinate c.
func reduce(v Vector, generators []Vector, c int) Vector {
	for _, g := range generators {
		if g.fitsIn(v, c) {
			var times *big.Int
			for i := range c + 1 {
				if g[i].Sign() != 0 {
					if q := new(big.Int).Quo(&v[i], &g[i]); times == nil || q.Cmp(times) < 0 {
						times = q
					}
				}
			}
			v = v.minus(times, g)
		}
	}
	if v.norm(c+1).Sign() == 0 {
		return nil
	}
	return v
}

// fitsIn reports whether v lies between zero and w, up to coordinate c.
func (v Vector) fitsIn(w Vector, c int) bool {
	for i := c; i >= 0; i-- {
		if v[i].CmpAbs(&w[i]) > 0 {
			return false
		}
	}
	return v[c].Sign()*w[c].Sign() >= 0
}

// minus returns v - times * w.
func (v Vector) minus(times *big.Int, w Vector) Vector {
	result := make(Vector, len(v))
	for i := range v {
		result[i].Sub(&v[i], result[i].Mul(times, &w[i]))
	}
	return result
}

func (v Vector) dot(w Vector) *big.Int {
	var sum, product big.Int
	for i := range v {
		sum.Add(&sum, product.Mul(&v[i], &w[i]))
	}
	return &sum
}

// norm adds the magnitudes of the first n coordinates.
func (v Vector) norm(n int) *big.Int {
	var sum, magnitude big.Int
	for i := range n {
		sum.Add(&sum, magnitude.Abs(&v[i]))
	}
	return &sum
}
