package lists_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/lewis-mc/lewis/internal/base/lists"
)

func TestClosureIsBreadthFirstAndEndsOnACycle(t *testing.T) {
	edges := map[int][]int{1: {2, 3}, 2: {4, 1}, 3: {4}, 5: {1}}
	assert.Equal(t, []int{1, 2, 3, 4}, lists.Closure([]int{1, 1}, func(n int) []int { return edges[n] }))
}
