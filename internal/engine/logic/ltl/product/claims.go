package product

import (
	"iter"
	"math/bits"

	"github.com/lewis-mc/lewis/internal/engine/logic/ltl/buchi"
)

// A claimSet is a set of the automaton's states.
type claimSet []uint32

const wordBits = 32

func (s claimSet) has(q buchi.State) bool { return s[q/wordBits]>>(q%wordBits)&1 != 0 }
func (s claimSet) add(q buchi.State)      { s[q/wordBits] |= 1 << (q % wordBits) }

func (s claimSet) addTargets(moves []buchi.Move) {
	for _, m := range moves {
		s.add(m.To)
	}
}

func (s claimSet) all() iter.Seq[buchi.State] {
	return func(yield func(buchi.State) bool) {
		for i, word := range s {
			for ; word != 0; word &= word - 1 {
				if !yield(buchi.State(i*wordBits + bits.TrailingZeros32(word))) {
					return
				}
			}
		}
	}
}

func (s claimSet) isEmpty() bool { return !s.meets(s) }

func (s claimSet) meets(other claimSet) bool {
	for i, word := range s {
		if word&other[i] != 0 {
			return true
		}
	}
	return false
}

func (s claimSet) includes(other claimSet) bool {
	for i, word := range other {
		if word&^s[i] != 0 {
			return false
		}
	}
	return true
}

// common counts the claims below a bound that are in both sets.
func (s claimSet) common(other claimSet, bound int) (n int) {
	for i := 0; i*wordBits < bound; i++ {
		n += bits.OnesCount32(s[i] & other[i] & uint32(uint64(1)<<min(bound-i*wordBits, wordBits)-1))
	}
	return n
}

// A claimTable holds a claimSet for each of some numbers, in pages that are never copied for more rows.
type claimTable struct {
	pages [][]uint32
	width int // words
}

const pageRows = 1 << 10

func (t *claimTable) row(i uint32) claimSet {
	at := int(i%pageRows) * t.width
	return t.pages[i/pageRows][at : at+t.width]
}

// fit makes room for so many rows, of so many words.
func (t *claimTable) fit(rows, width int) {
	if width > t.width {
		for i, old := range t.pages {
			t.pages[i] = make([]uint32, pageRows*width)
			for row := range pageRows {
				copy(t.pages[i][row*width:], old[row*t.width:][:t.width])
			}
		}
		t.width = width
	}
	for len(t.pages)*pageRows < rows {
		t.pages = append(t.pages, make([]uint32, pageRows*t.width))
	}
}
