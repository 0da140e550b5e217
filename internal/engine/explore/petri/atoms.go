package petri

import (
	"cmp"
	"math/bits"
	"slices"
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
	key      uint64 // the place, then the start of [term.Term.Key]. Keys that differ order atoms without a look at their terms
	term     atomic.Pointer[term.Term]
	top      *term.Symbol // nil in a composite that is just a collection
	contents []uint32     // of a composite, whose term is nil until it is needed (composite.go)
	place    int32
	sort     term.Sort // in a composite that is just a collection, one above its own
}

// An atomTable interns atoms under a lock. Reading one takes no lock, since members never move.
type atomTable struct {
	pages     [32][]member // page i holds firstPage<<i members
	placeBits int
	keyOf     func(*term.Term) uint64
	anyRedex  atomic.Bool // a rule may apply within some member that is not a composite

	net        *Net
	composites atomic.Pointer[[]atomic.Uint64] // open addressing: a hash above an atom, or 0

	_        [64]byte // what follows is written often, and must not share a cache line with what all workers read
	mutex    sync.Mutex
	byPlace  []term.Map[Atom]
	len      Atom
	inserted int      // composites
	room     []uint32 // for their contents
	_        [64]byte
}

const firstPageBits = 8

func (t *atomTable) init(n *Net, places int, keyOf func(*term.Term) uint64) {
	t.net = n
	t.keyOf = keyOf
	t.byPlace = make([]term.Map[Atom], places)
	t.placeBits = bits.Len(uint(places - 1))
	t.pages[0] = make([]member, 1<<firstPageBits)
	t.len = countedMark + 1
	t.composites.Store(new(make([]atomic.Uint64, 1<<firstPageBits)))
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
		m.term.CompareAndSwap(nil, t.net.build(m.contents, nil).Freeze())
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
	m.place = int32(place)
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

// internComposite returns the atom with some contents. It takes the lock only for a new one.
func (t *atomTable) internComposite(contents []uint32) Atom {
	hash := hashWords(contents)
	if a, _ := t.findComposite(hash, contents); a != countedMark {
		return a
	}
	shape := t.net.shapes.get(contents[0])
	t.mutex.Lock()
	defer t.mutex.Unlock()
	if t.inserted >= len(*t.composites.Load())/2 {
		t.growComposites()
	}
	a, free := t.findComposite(hash, contents)
	if a != countedMark {
		return a
	}
	if len(t.room) < len(contents) {
		t.room = make([]uint32, max(len(contents), min(16*int(t.len), 1<<16)))
	}
	a, m := t.add()
	m.key, m.top, m.place, m.sort = shape.key, shape.top, shape.place, shape.sort
	m.contents = t.room[:copy(t.room, contents):len(contents)]
	t.room = t.room[len(contents):]
	t.inserted++
	free.Store(uint64(hash)<<32 | uint64(a))
	return a
}

// findComposite returns the atom with some contents, or else countedMark and the slot where it belongs.
func (t *atomTable) findComposite(hash uint32, contents []uint32) (a Atom, free *atomic.Uint64) {
	slots := *t.composites.Load()
	for i := int(hash); ; i++ {
		slot := &slots[i&(len(slots)-1)]
		switch entry := slot.Load(); {
		case entry == 0:
			return countedMark, slot
		case uint32(entry>>32) == hash && slices.Equal(t.get(Atom(entry)).contents, contents):
			return Atom(entry), nil
		}
	}
}

func (t *atomTable) growComposites() {
	old := *t.composites.Load()
	slots := make([]atomic.Uint64, 4*len(old))
	clear(slots) // a fresh page that is read before it is written faults twice
	for i := range old {
		if entry := old[i].Load(); entry != 0 {
			at := int(entry >> 32)
			for slots[at&(len(slots)-1)].Load() != 0 {
				at++
			}
			slots[at&(len(slots)-1)].Store(entry)
		}
	}
	t.composites.Store(&slots)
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
