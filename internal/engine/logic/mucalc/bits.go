package mucalc

import (
	"iter"
	"math/bits"
)

// A row is a set of assignments in one world, as bits. Bits beyond the number of assignments are zero.
type row []uint64

func words(size int) int { return (size + 63) >> 6 }

// resized returns an empty row of size bits, in r's memory if that is large enough.
func (r row) resized(size int) row {
	if size <= 64 && cap(r) > 0 {
		r = r[:1]
		r[0] = 0
		return r
	}
	n := words(size)
	if n > cap(r) {
		return make(row, n)
	}
	clear(r[:n])
	return r[:n]
}

func (r row) has(i int) bool { return r[i>>6]>>(i&63)&1 != 0 }
func (r row) add(i int)      { r[i>>6] |= 1 << (i & 63) }
func (r row) remove(i int)   { r[i>>6] &^= 1 << (i & 63) }

// low returns a word whose lowest n bits are set, or all of them.
func low(n int) uint64 { return 1<<uint(n) - 1 }

// addRange adds n members from the given one on.
func (r row) addRange(from, n int) {
	for n > 0 {
		chunk := min(n, 64-from&63)
		r[from>>6] |= low(chunk) << (from & 63)
		from, n = from+chunk, n-chunk
	}
}

// addBlock adds, from position to on, the n bits of source that start at from.
func (r row) addBlock(to int, source row, from, n int) {
	for n > 0 {
		chunk := min(n, 64-to&63, 64-from&63)
		r[to>>6] |= source[from>>6] >> (from & 63) & low(chunk) << (to & 63)
		to, from, n = to+chunk, from+chunk, n-chunk
	}
}

func (r row) complement(size int) {
	for i := range r {
		r[i] = ^r[i] & low(size-i<<6)
	}
}

// all reports whether each of the size bits has the given value.
func (r row) all(value bool, size int) bool {
	for i, word := range r {
		if value {
			word ^= low(size - i<<6)
		}
		if word != 0 {
			return false
		}
	}
	return true
}

// take overwrites r and reports whether that changed it.
func (r row) take(source row) bool {
	var difference uint64
	for i, word := range source {
		difference |= r[i] ^ word
		r[i] = word
	}
	return difference != 0
}

func (r row) members() iter.Seq[int] {
	return func(yield func(int) bool) {
		for i, word := range r {
			for ; word != 0; word &= word - 1 {
				if !yield(i<<6 + bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}
