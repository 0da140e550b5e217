package statespace

import (
	"bytes"
	"context"
	"hash/maphash"
	"math"
	"sync/atomic"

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
	slots   []uint64
	shift   uint
	refused bool // the budget has had no room for more slots
}

// The eighths of the slots that may be taken: usually, and within a batch or when the budget has no room for more slots.
const usualLoad, highLoad = 5, 7

// capacity returns the number of states at which the table must double.
func (s *Store) capacity() int { return len(s.slots) / 8 * highLoad }

func slotOf(hash uint32, at address) uint64 { return uint64(hash)<<32 | uint64(at) }

var seed = maphash.MakeSeed()

func hashOf(packed []byte) uint32 { return uint32(maphash.Bytes(seed, packed)) }

// NewStore returns an empty store.
func NewStore() *Store {
	const bits = 8
	return &Store{records: newRecords(), slots: make([]uint64, 1<<bits), shift: 32 - bits}
}

// Add returns the ID of a state, and whether it is new. It panics with a [limit.Reached] if the store is full.
func (s *Store) Add(state []uint32) (id ID, isNew bool) {
	packed := Pack(nil, state)
	hash := hashOf(packed)
	if id := s.find(hash, packed); id != none {
		return id, false
	}
	if s.full() {
		panic(errFull)
	}
	if s.Len() >= s.capacity() {
		s.double(inTurn)
	}
	return s.insert(hash, packed), true
}

// Find returns the ID of a state, if it is in the store.
func (s *Store) Find(state []uint32) (id ID, ok bool) {
	packed := Pack(nil, state)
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

// touchSlot reads what find will read first. A loop of them has many loads from memory under way
// at once, where a loop of finds waits for each in turn.
func (s *Store) touchSlot(hash uint32) uint64 { return s.slots[hash>>s.shift] }

// touchRecord does the same for the likely record. It has no branch to mispredict: without a candidate it reads address 0.
func (s *Store) touchRecord(hash uint32) uint64 {
	i, wanted := int(hash>>s.shift), slotOf(hash, 0)
	at := min(s.slots[i]^wanted, s.slots[(i+1)&(len(s.slots)-1)]^wanted)
	at &= uint64(int64(at>>32-1) >> 63)
	return uint64(s.pages[at/pageWords][at%pageWords*wordSize])
}

// insert adds a state that is not in the store, which is below its capacity.
func (s *Store) insert(hash uint32, packed []byte) ID {
	s.place(slotOf(hash, s.add(packed)))
	return ID(s.Len() - 1)
}

func (s *Store) place(slot uint64) {
	i := int(uint32(slot>>32) >> s.shift)
	for s.slots[i] != 0 {
		i = (i + 1) & (len(s.slots) - 1)
	}
	s.slots[i] = slot
}

// claim is place for one of several goroutines.
func (s *Store) claim(slot uint64) {
	i := int(uint32(slot>>32) >> s.shift)
	for atomic.LoadUint64(&s.slots[i]) != 0 || !atomic.CompareAndSwapUint64(&s.slots[i], 0, slot) {
		i = (i + 1) & (len(s.slots) - 1)
	}
}

// A runner does jobs 0 to n-1, perhaps at the same time.
type runner func(n int, job func(i int))

func inTurn(n int, job func(i int)) {
	for i := range n {
		job(i)
	}
}

// loosen doubles a table that has passed its usual load, if the budget of ctx allows.
func (s *Store) loosen(ctx context.Context, run runner) {
	if !s.refused && s.Len() > len(s.slots)/8*usualLoad {
		s.refused = s.grow(ctx, run) != nil
	}
}

// grow doubles the table, within the budget of ctx.
func (s *Store) grow(ctx context.Context, run runner) error {
	err := limit.Reserve(ctx, 2*8*uint64(len(s.slots)))
	if err == nil {
		s.double(run)
	}
	return err
}

// double fills each part of the new table from the old slots whose probing starts there. Few of them spill over its end.
func (s *Store) double(run runner) {
	old := s.slots
	s.slots, s.shift, s.refused = s.arena.aligned(2*len(old)), s.shift-1, false
	partLen := min(len(s.slots), max(min(len(s.slots)/2, hugePage/8), 1<<15))
	spilt := make([][]uint64, len(s.slots)/partLen)
	run(len(spilt), func(i int) { spilt[i] = s.fillPart(old, i*partLen, partLen) })
	for _, slots := range spilt {
		for _, slot := range slots {
			s.place(slot)
		}
	}
	s.arena.recycle(old)
}

func (s *Store) fillPart(old []uint64, start, length int) (spilt []uint64) {
	part, shift := s.slots[start:start+length], 32+s.shift
	clear(part) // a fresh page that is read before it is written faults twice, and the second fault stops all cores
	for i := start / 2; i < (start+length)/2 || old[i&(len(old)-1)] != 0 && length < len(s.slots); i++ {
		slot := old[i&(len(old)-1)]
		at := uint(slot>>shift) - uint(start)
		if slot == 0 || at >= uint(length) {
			continue
		}
		for at < uint(length) && part[at] != 0 {
			at++
		}
		if at < uint(length) {
			part[at] = slot
		} else {
			spilt = append(spilt, slot)
		}
	}
	return spilt
}
