package hilbert

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
)

func vector(values ...int64) Vector {
	v := make(Vector, len(values))
	for i, value := range values {
		v[i].SetInt64(value)
	}
	return v
}

const box = 6

// inBox writes out the vectors whose coordinates all lie below box.
func inBox(vectors []Vector) []string {
	var texts []string
	for _, v := range vectors {
		if !slices.ContainsFunc(v, func(x big.Int) bool { return x.Int64() >= box }) {
			texts = append(texts, fmt.Sprint(v[0].Int64(), v[1].Int64(), v[2].Int64(), v[3].Int64()))
		}
	}
	return texts
}

// minimalInBox tries every vector from the given one on, in an order in which none comes after a larger one.
func minimalInBox(matrix []Vector, constants Vector, first int64) []Vector {
	var minimal []Vector
	for n := first; n < box*box*box*box; n++ {
		v := vector(n%box, n/box%box, n/box/box%box, n/box/box/box)
		solves := slices.EqualFunc(matrix, constants, func(row Vector, c big.Int) bool { return row.dot(v).Cmp(&c) == 0 })
		if solves && !slices.ContainsFunc(minimal, func(m Vector) bool { return m.fitsIn(v, 3) }) {
			minimal = append(minimal, v)
		}
	}
	return minimal
}

func TestSolveAgreesWithEnumeration(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	coefficient := func() int64 { return random.Int64N(9) - 4 }
	for range 200 {
		var matrix []Vector
		var constants Vector
		for range 1 + random.IntN(2) {
			matrix = append(matrix, vector(coefficient(), coefficient(), coefficient(), coefficient()))
			constants = append(constants, vector(coefficient())...)
		}
		particular, homogeneous := Solve(matrix, constants, func() {})
		assert.ElementsMatch(t, inBox(minimalInBox(matrix, constants, 0)), inBox(particular))
		assert.ElementsMatch(t, inBox(minimalInBox(matrix, make(Vector, len(matrix)), 1)), inBox(homogeneous))
	}
}

func TestSolveFindsLargeSolutions(t *testing.T) {
	particular, homogeneous := Solve([]Vector{vector(1000003, -999983)}, vector(1), func() {})
	assert.Len(t, particular, 1)
	assert.Equal(t, int64(1), vector(1000003, -999983).dot(particular[0]).Int64())
	assert.Less(t, particular[0][0].Int64(), int64(999983))
	assert.Equal(t, []Vector{vector(999983, 1000003)}, homogeneous)
}
