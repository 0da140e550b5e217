package petri

import (
	"cmp"
	"math/bits"
	"sync"
	"sync/atomic"

	"github.com/lewis-mc/lewis/internal/engine/term"
)

// An Atom numbers a term in a place. Workers intern atoms as they meet them, so the numbers differ from
// run to run, and their order must not reach any output.
type Atom = uint32

type interner func(place int, t *term.Term) Atom

// A member is what an atom stands for.
type member struct {
	key      uint64                    // the place, then the start of [term.Term.Key]. Keys that differ order atoms without a look at their terms
	term     atomic.Pointer[term.Term] // of a composite, nil until it is needed
	top      *term.Symbol              // nil in a composite that is just a collection
	contents uint32                    // where they are stored, in a composite (composite.go); else 0
	place    uint16
	sort     term.Sort // in a composite that is just a collection, one above its own
}

// An atomTable interns atoms under a lock. Reading one takes no lock, since members never move.
type atomTable struct {
	pages     [32][]member // page i holds firstPage<<i members
	placeBits int
	keyOf     func(*term.Term) uint64
	anyRedex  atomic.Bool // a rule may apply within some member that is not a composite

	net        *Net
	composites compositeIndex

	_       [64]byte // what follows is written often, and must not share a cache line with what all workers read
	mutex   sync.Mutex
	byPlace []term.Map[Atom]
	len     Atom
	stored  int    // composites
	words   uint32 // where the next one's contents go
	_       [64]byte
}

const firstPageBits = 8

func (t *atomTable) init(n *Net, places int, keyOf func(*term.Term) uint64) {
	t.net = n
	t.keyOf = keyOf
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

// term returns an atom's term, always as the same pointer.
func (t *atomTable) term(a Atom) *term.Term {
	m := t.get(a)
	if m.term.Load() == nil {
		m.term.CompareAndSwap(nil, t.net.build(t.contents(a), nil).Freeze())
	}
	return m.term.Load()
}

func (t *atomTable) compare(a, b Atom) int {
	if x, y := t.get(a).key, t.get(b).key; x != y || a == b {
		return cmp.Compare(x, y)
	}
	return term.Compare(t.term(a), t.term(b))
}

// add returns a new atom and its member, for a caller that holds the lock.
func (t *atomTable) add() (Atom, *member) {
	a := t.len
	if page, index := locate(a); index == 0 {
		t.pages[page] = make([]member, 1<<(page+firstPageBits))
	}
	t.len++
	return a, t.get(a)
}

// intern returns the atom of a term that is not a composite.
func (t *atomTable) intern(place int, value *term.Term) Atom {
	value.Hash() // outside the lock
	t.mutex.Lock()
	defer t.mutex.Unlock()
	if a, ok := t.byPlace[place].Get(value); ok {
		return a
	}
	a, m := t.add()
	m.key = uint64(place)<<(64-t.placeBits) | t.keyOf(value)>>t.placeBits
	m.term.Store(value.Freeze())
	m.place = uint16(place)
	m.sort = value.SortIndex()
	if _, isHole := value.Variable(); !isHole || t == &t.net.atoms {
		m.top = value.Symbol()
	}
	if !value.IsQuiet() && !t.anyRedex.Load() {
		t.anyRedex.Store(true)
	}
	t.byPlace[place].Set(value, a)
	return a
}

// recentAtoms spares a worker the table's lock, and the cutting of composites, for the terms that it has met lately.
type recentAtoms struct {
	table  *atomTable
	miss   interner
	slots  []recentAtom // by hash
	misses int
}

type recentAtom struct {
	hash uint32 // so that a miss does not follow a pointer
	atom Atom
}

const maxRecentAtoms = 1 << 13

func newRecentAtoms(table *atomTable, miss interner) *recentAtoms {
	return &recentAtoms{table: table, miss: miss, slots: make([]recentAtom, 1<<7)}
}

func (r *recentAtoms) intern(place int, t *term.Term) Atom {
	hash := t.Hash()
	slot := &r.slots[int(hash+uint32(place))&(len(r.slots)-1)]
	if slot.hash == hash {
		if int(r.table.get(slot.atom).place) == place && term.Equal(r.table.term(slot.atom), t) {
			return slot.atom
		}
	}
	*slot = recentAtom{hash, r.miss(place, t)}
	r.misses++
	if r.misses > len(r.slots) && len(r.slots) < maxRecentAtoms {
		r.slots = make([]recentAtom, maxRecentAtoms)
	}
	return slot.atom
}
