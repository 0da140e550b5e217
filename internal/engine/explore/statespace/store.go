package statespace

import (
	"bytes"
	"context"
	"hash/maphash"
	"math"

	"github.com/lewis-mc/lewis/internal/base/limit"
)

// An ID numbers a state. States are numbered from 0 as they are added.
type ID = uint32

// none is no state.
const none ID = math.MaxUint32

const errFull limit.Reached = "the table of states is full, at 16 GiB"

// A Store is a set of states, each a vector of numbers. It packs them, one byte for each small number,
// and finds them through an open-addressed table. A whole state is always compared, never its hash alone.
type Store struct {
	records
	// A slot is 0, or a state's hash above the address of its record. The hash's top bits give the slot
	// where probing starts, so the table grows in one pass that reads no record.
	slots []uint64
	shift uint
	// capacity is the number of states at which the table doubles.
	capacity int
}

// The eighths of the slots that may be taken: usually, and when the budget has no room for more slots.
const usualLoad, highLoad = 5, 7

var seed = maphash.MakeSeed()

func hashOf(packed []byte) uint32 { return uint32(maphash.Bytes(seed, packed)) }

// newStore returns an empty store.
func newStore() *Store {
	const bits = 8
	return &Store{records: newRecords(), slots: make([]uint64, 1<<bits), shift: 32 - bits, capacity: usualLoad << bits / 8}
}

// Add returns the ID of a state, and whether it is new. It panics with a [limit.Reached] if the store is full.
func (s *Store) Add(state []uint32) (id ID, isNew bool) {
	packed := pack(nil, state)
	hash := hashOf(packed)
	if id := s.find(hash, packed); id != none {
		return id, false
	}
	if s.full() {
		panic(errFull)
	}
	if s.Len() >= s.capacity {
		s.grow()
	}
	return s.insert(hash, packed), true
}

// Find returns the ID of a state, if it is in the store.
func (s *Store) Find(state []uint32) (id ID, ok bool) {
	packed := pack(nil, state)
	id = s.find(hashOf(packed), packed)
	return id, id != none
}

func (s *Store) find(hash uint32, packed []byte) ID {
	for i := int(hash >> s.shift); s.slots[i] != 0; i = (i + 1) & (len(s.slots) - 1) {
		if slot := s.slots[i]; uint32(slot>>32) == hash {
			if id, stored := s.record(address(slot)); bytes.Equal(stored, packed) {
				return id
			}
		}
	}
	return none
}

// touchSlot and touchRecord read what find will read. A loop of them has many loads from memory under way
// at once, where a loop of finds waits for each in turn.
func (s *Store) touchSlot(hash uint32) uint64 { return s.slots[hash>>s.shift] }

func (s *Store) touchRecord(hash uint32) uint64 {
	i := int(hash >> s.shift)
	slot := s.slots[i]
	if uint32(slot>>32) != hash {
		slot = s.slots[(i+1)&(len(s.slots)-1)]
	}
	if slot == 0 || uint32(slot>>32) != hash {
		return 0
	}
	return uint64(s.bytesAt(address(slot))[0])
}

// insert adds a state that is not in the store, which is below its capacity.
func (s *Store) insert(hash uint32, packed []byte) ID {
	at := s.add(packed)
	s.place(uint64(hash)<<32 | uint64(at))
	return ID(s.Len() - 1)
}

func (s *Store) place(slot uint64) {
	i := int(uint32(slot>>32) >> s.shift)
	for s.slots[i] != 0 {
		i = (i + 1) & (len(s.slots) - 1)
	}
	s.slots[i] = slot
}

// makeRoom raises the capacity, within the budget of ctx.
func (s *Store) makeRoom(ctx context.Context) error {
	err := limit.Reserve(ctx, 2*8*uint64(len(s.slots)))
	switch most := len(s.slots) / 8 * highLoad; {
	case err == nil:
		s.grow()
	case s.capacity < most:
		s.capacity, err = most, nil
	}
	return err
}

func (s *Store) grow() {
	old := s.slots
	s.slots, s.shift = make([]uint64, 2*len(old)), s.shift-1
	s.capacity = len(s.slots) / 8 * usualLoad
	adviseHugePages(s.slots)
	clear(s.slots) // a fresh page that is read before it is written faults twice, and the second fault stops all cores
	for _, slot := range old {
		if slot != 0 {
			s.place(slot)
		}
	}
}
