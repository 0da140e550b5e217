package petri

import (
	"cmp"
	"math/bits"
	"sync"

	"github.com/lewis-mc/lewis/internal/engine/term"
)

// An Atom numbers a term in a place. Workers intern atoms as they meet them, so the numbers differ from
// run to run, and their order must not reach any output.
type Atom = uint32

type interner func(place int, t *term.Term) Atom

// A member is what an atom stands for.
type member struct {
	key   uint64 // the place, then the start of [term.Term.Key]. Keys that differ order atoms without a look at their terms
	term  *term.Term
	top   *term.Symbol
	place int
}

func (a *member) compare(b *member) int {
	if a.key != b.key || a == b {
		return cmp.Compare(a.key, b.key)
	}
	return term.Compare(a.term, b.term)
}

// An atomTable interns atoms under a lock. Reading one takes no lock, since members never move.
type atomTable struct {
	pages     [32][]member // page i holds firstPage<<i members
	placeBits int

	mutex   sync.Mutex
	byPlace []term.Map[Atom]
	len     Atom
}

const firstPageBits = 10

func (t *atomTable) init(places int) {
	t.byPlace = make([]term.Map[Atom], places)
	t.placeBits = bits.Len(uint(places - 1))
	t.pages[0] = make([]member, 1<<firstPageBits)
	t.len = countedMark + 1
}

func locate(a Atom) (page int, index uint64) {
	n := uint64(a) + 1<<firstPageBits
	top := bits.Len64(n) - 1
	return top - firstPageBits, n - 1<<top
}

func (t *atomTable) get(a Atom) *member {
	page, index := locate(a)
	return &t.pages[page][index]
}

func (t *atomTable) term(a Atom) *term.Term { return t.get(a).term }

func (t *atomTable) intern(place int, value *term.Term) Atom {
	value.Hash() // outside the lock
	t.mutex.Lock()
	defer t.mutex.Unlock()
	a, ok := t.byPlace[place].Get(value)
	if ok {
		return a
	}
	a = t.len
	if page, index := locate(a); index == 0 {
		t.pages[page] = make([]member, 1<<(page+firstPageBits))
	}
	*t.get(a) = member{uint64(place)<<(64-t.placeBits) | value.Key()>>t.placeBits, value.Freeze(), value.Symbol(), place}
	t.byPlace[place].Set(value, a)
	t.len++
	return a
}

// recentAtoms spares a worker the table's lock for the atoms that it has met lately.
type recentAtoms struct {
	table *atomTable
	slots [1 << 13]recentAtom // by hash
}

type recentAtom struct {
	hash uint32 // so that a miss does not follow a pointer
	atom Atom
}

func (r *recentAtoms) intern(place int, t *term.Term) Atom {
	hash := t.Hash()
	slot := &r.slots[(hash+uint32(place))%uint32(len(r.slots))]
	if slot.hash == hash {
		if m := r.table.get(slot.atom); m.place == place && term.Equal(m.term, t) {
			return slot.atom
		}
	}
	*slot = recentAtom{hash, r.table.intern(place, t)}
	return slot.atom
}
