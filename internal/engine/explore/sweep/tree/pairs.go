package tree

import (
	"math"
	"math/bits"
)

// A pair is two numbers.
type pair struct{ left, right uint32 }

const golden = 0x9e3779b97f4a7c15

func (p pair) hash() uint64 {
	h := (uint64(p.left)<<32 | uint64(p.right)) * golden
	return (h ^ h>>32) * golden
}

const pairsPerPage = 1 << 12

// pairPages never move, so a copy of the slice reads the pairs that it had while its table takes more.
type pairPages []*[pairsPerPage]pair

func (p pairPages) at(id uint32) pair { return p[id/pairsPerPage][id%pairsPerPage] }

// A pairTable numbers pairs from 0.
type pairTable struct {
	pairPages
	len   uint32
	slots []uint32 // open addressing: one more than a pair's number, or 0
}

// isFull leaves room for all that one round can add.
func (t *pairTable) isFull() bool { return t.len > math.MaxUint32/4*3 }

func (t *pairTable) intern(p pair) uint32 {
	if int(t.len) >= len(t.slots)/4*3 {
		t.grow()
	}
	i := t.home(p)
	for ; t.slots[i] != 0; i = t.after(i) {
		if id := t.slots[i] - 1; t.at(id) == p {
			return id
		}
	}
	if t.len%pairsPerPage == 0 {
		t.pairPages = append(t.pairPages, new([pairsPerPage]pair))
	}
	t.pairPages[t.len/pairsPerPage][t.len%pairsPerPage] = p
	t.len++
	t.slots[i] = t.len
	return t.len - 1
}

func (t *pairTable) home(p pair) int {
	i, _ := bits.Mul64(p.hash(), uint64(len(t.slots)))
	return int(i)
}

func (t *pairTable) after(i int) int {
	if i+1 == len(t.slots) {
		return 0
	}
	return i + 1
}

func (t *pairTable) grow() {
	t.slots = make([]uint32, max(len(t.slots)/2*3, 1<<12))
	for id := range t.len {
		i := t.home(t.at(id))
		for t.slots[i] != 0 {
			i = t.after(i)
		}
		t.slots[i] = id + 1
	}
}

// fold returns a number for a vector that is not empty, from which [pairPages.unfold] restores it, given its length.
func (t *pairTable) fold(vector []uint32) uint32 {
	if len(vector) == 1 {
		return vector[0]
	}
	half := len(vector) / 2
	return t.intern(pair{t.fold(vector[:half]), t.fold(vector[half:])})
}

func (p pairPages) unfold(into []uint32, id, length uint32) []uint32 {
	if length == 1 {
		return append(into, id)
	}
	halves := p.at(id)
	if length == 2 {
		return append(into, halves.left, halves.right)
	}
	return p.unfold(p.unfold(into, halves.left, length/2), halves.right, length-length/2)
}
