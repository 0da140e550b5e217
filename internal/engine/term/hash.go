package term

import (
	"math"

	"github.com/lewis-mc/lewis/internal/base/stack"
)

// Hash returns a hash that equal terms share. It depends on the term and its module alone, so it is the
// same on every run.
func (t *Term) Hash() uint32 {
	if t.hash == 0 {
		t.hashAndMark(0, 0)
	}
	return t.hash
}

// KnownHash returns the hash if it has been computed, and else 0.
func (t *Term) KnownHash() uint32 { return t.hash }

// Freeze makes t safe to share between goroutines, and returns it.
func (t *Term) Freeze() *Term {
	if t.flags&frozen == 0 {
		t.hashAndMark(frozen, 0)
	}
	return t
}

// hashAndMark computes the hashes in t, and sets the given flag throughout.
func (t *Term) hashAndMark(flag flags, depth int) uint32 {
	if t.hash != 0 && t.flags&flag == flag {
		return t.hash
	}
	if depth == stack.Segment {
		return t.hashAndMarkFresh(flag)
	}
	h := uint32(mix(t.sym.order, t.payload()) >> 32)
	if t.sym.form == listForm && flag == frozen {
		// A flat leaf without room is one that no other list can write to.
		t.list().items = leafOf(t.list().items.flat())
	}
	for _, arg := range t.Args() {
		h = shuffle(h + arg.hashAndMark(flag, depth+1))
	}
	t.hash = max(h, 1)
	t.flags |= flag
	return t.hash
}

func (t *Term) hashAndMarkFresh(flag flags) uint32 {
	return stack.Fresh(func() uint32 { return t.hashAndMark(flag, 0) })
}

// payload hashes what a node holds besides its symbol and arguments.
func (t *Term) payload() uint64 {
	switch form := t.sym.form; {
	case t.flags&huge != 0:
		return hashText(string(t.hugeTower().count.Bytes()))
	case form == towerForm:
		return uint64(t.tower().count)
	case form == textForm:
		return hashText(t.text().text)
	case form == floatForm:
		return math.Float64bits(t.float().value)
	case form == variableForm:
		return hashText(t.variable().Name)
	}
	return 0
}

func hashText(text string) uint64 {
	h := uint64(len(text))
	for i := range len(text) {
		h = mix(h, uint64(text[i]))
	}
	return h
}

func mix(h, word uint64) uint64 {
	const odd = 0x9e3779b97f4a7c15
	h = (h*odd + word + 1) * odd
	return h ^ h>>29
}

// shuffle is a permutation. With any other function, the hashes along a chain such as n(n(n(...))) would
// begin to repeat after some 80,000 links.
func shuffle(h uint32) uint32 {
	const odd = 0x9e3779b1
	h = (h ^ h>>16) * odd
	h = (h ^ h>>15) * odd
	return h ^ h>>16
}
