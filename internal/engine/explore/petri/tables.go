package petri

import (
	"math/bits"
	"slices"
)

// golden is the multiplier of Fibonacci hashing, 2^64 over the golden ratio.
const golden = 0x9e3779b97f4a7c15

func hashWords(words []uint32) uint32 {
	h := uint64(len(words))
	for ; len(words) >= 2; words = words[2:] {
		h = (bits.RotateLeft64(h, 29) ^ uint64(words[0]) ^ uint64(words[1])<<32) * golden
	}
	if len(words) > 0 {
		h = (bits.RotateLeft64(h, 29) ^ uint64(words[0])) * golden
	}
	return uint32((h ^ h>>32) * golden >> 32)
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
