package statespace

import (
	"unsafe"

	"github.com/lewis-mc/lewis/internal/base/pages"
)

// An arena gives out memory for values that hold no pointer and live as long as their graph. Fresh memory costs
// a fault for each page, so the arena takes over the tables that the store outgrows, and asks for large pages.
type arena struct {
	spare [][]uint64
	given int // bytes
}

const (
	hugePage = 2 << 20
	// hugeBlock is the size from which memory is worth backing with large pages. A virtual machine
	// may have to fetch each of them from its host, while it has small ones at hand.
	hugeBlock = 8 << 20
)

// take returns n values, which need not be zero.
func take[T any](a *arena, n int) []T {
	words := a.words((n*int(unsafe.Sizeof(*new(T))) + 7) / 8)
	return unsafe.Slice((*T)(unsafe.Pointer(unsafe.SliceData(words))), n)
}

func (a *arena) words(n int) []uint64 {
	a.given += 8 * n
	if 8*n > hugePage/4 {
		return make([]uint64, n)
	}
	for i, block := range a.spare {
		if len(block) >= n {
			a.spare[i] = block[n:]
			return block[:n:n]
		}
	}
	if a.given < 2*hugeBlock {
		return make([]uint64, n)
	}
	a.spare = nil
	block := a.aligned(hugeBlock / 8)
	a.spare = append([][]uint64{block[n:]}, a.spare...)
	return block[:n:n]
}

func (a *arena) recycle(block []uint64) {
	if len(block) >= pageLen/2 {
		a.spare = append(a.spare, block)
	}
}

// aligned returns n words of zeros that lie on large pages, if they are many. It keeps what aligning them leaves over.
func (a *arena) aligned(n int) []uint64 {
	if 8*n < hugeBlock {
		return make([]uint64, n)
	}
	block := make([]uint64, n+hugePage/8)
	start := int(-uintptr(unsafe.Pointer(&block[0])) % hugePage / 8)
	pages.PreferHuge(pages.Bytes(block[start : start+n]))
	a.recycle(block[:start])
	a.recycle(block[start+n:])
	return block[start : start+n : start+n]
}
