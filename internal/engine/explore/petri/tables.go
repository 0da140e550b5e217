package petri

import (
	"math/bits"
	"slices"
)

// golden is the multiplier of Fibonacci hashing, 2^64 over the golden ratio.
const golden = 0x9e3779b97f4a7c15

func hashWords(words []uint32) uint32 {
	var h uint64
	for _, word := range words {
		h = (bits.RotateLeft64(h, 23) + uint64(word) + 1) * golden
	}
	return uint32(h >> 32)
}

// extended returns a table that is indexed by atom, made long enough to have an entry for a.
func extended[T any](table []T, a Atom) []T {
	if int(a) < len(table) {
		return table
	}
	return roomy(table, int(a)+1-len(table))[:a+1]
}

// roomy returns a table with room for n more entries. It doubles a long one, which append would copy many times over.
func roomy[T any](table []T, n int) []T {
	if len(table)+n <= cap(table) {
		return table
	}
	return slices.Grow(table, max(n, len(table)))
}
