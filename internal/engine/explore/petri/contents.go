package petri

import (
	"math"
	"slices"
	"sync/atomic"

	"github.com/lewis-mc/lewis/internal/base/limit"
)

// A compositeIndex finds the composites of an atomTable by their contents. Reading it takes no lock.
type compositeIndex struct {
	slots atomic.Pointer[[]atomic.Uint64] // open addressing: a hash above the address of a record, or 0
	pages [32][]uint32                    // as those of members. A record is an atom, a length and contents, within one page
}

const errContentsFull limit.Reached = "the table of lists and sets is full, at 16 GiB"

func (t *atomTable) initComposites() {
	t.composites.slots.Store(new(make([]atomic.Uint64, 1<<firstPageBits)))
	t.words = 1
}

func (x *compositeIndex) record(address uint32) (a Atom, contents []uint32) {
	page, index := locate(address)
	record := x.pages[page][index:]
	return record[0], record[2 : 2+record[1]]
}

// contents returns those of a composite, or nil for any other atom.
func (t *atomTable) contents(a Atom) (contents []uint32) {
	if address := t.get(a).contents; address != 0 {
		_, contents = t.composites.record(address)
	}
	return contents
}

// find returns the atom with some contents, or else countedMark and the slot where it belongs.
func (x *compositeIndex) find(hash uint32, contents []uint32) (_ Atom, free *atomic.Uint64) {
	slots := *x.slots.Load()
	for i := int(hash); ; i++ {
		slot := &slots[i&(len(slots)-1)]
		entry := slot.Load()
		if entry == 0 {
			return countedMark, slot
		}
		if uint32(entry>>32) == hash {
			if a, stored := x.record(uint32(entry)); slices.Equal(stored, contents) {
				return a, nil
			}
		}
	}
}

// internComposite returns the atom with some contents. It takes the lock only for a new one.
func (t *atomTable) internComposite(contents []uint32) Atom {
	x, hash := &t.composites, hashWords(contents)
	if a, _ := x.find(hash, contents); a != countedMark {
		return a
	}
	t.mutex.Lock()
	defer t.mutex.Unlock()
	if t.stored >= len(*x.slots.Load())/8*5 {
		x.grow()
	}
	a, free := x.find(hash, contents)
	if a != countedMark {
		return a
	}
	address, record := t.newRecord(2 + len(contents))
	a, m := t.add()
	shape := t.net.shapes.get(contents[0])
	m.key, m.top, m.place, m.sort, m.contents = shape.key, shape.top, shape.place, shape.sort, address
	record[0], record[1] = a, uint32(copy(record[2:], contents))
	t.stored++
	free.Store(uint64(hash)<<32 | uint64(address))
	return a
}

// newRecord returns the next words that lie within one page, for a caller that holds the lock.
func (t *atomTable) newRecord(size int) (address uint32, record []uint32) {
	for {
		page, index := locate(t.words)
		room := uint64(1)<<(page+firstPageBits) - index
		taken := min(room, uint64(size))
		if uint64(t.words)+taken > math.MaxUint32 {
			panic(errContentsFull)
		}
		address = t.words
		t.words += uint32(taken)
		if taken == uint64(size) {
			if t.composites.pages[page] == nil {
				t.composites.pages[page] = make([]uint32, room+index)
			}
			return address, t.composites.pages[page][index:][:size]
		}
	}
}

func (x *compositeIndex) grow() {
	old := *x.slots.Load()
	slots := make([]atomic.Uint64, 2*len(old))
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
	x.slots.Store(&slots)
}
