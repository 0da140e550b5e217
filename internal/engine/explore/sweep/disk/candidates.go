package disk

import (
	"bytes"
	"encoding/binary"
	"slices"
)

// A table holds the latest successors of a level, each once, until they are written as a sorted run.
// Probing starts at the top bits of a hash and never wraps, so the slots are almost sorted as they stand.
type table struct {
	entries []byte   // each is the counted state and its place; offset 0 is not used
	slots   []uint64 // 0, or a hash above the offset of its entry
	shift   uint
	len     int
	touched byte // keeps the compiler from dropping the loads that warm the cache
}

const firstTableBits = 6

func (t *table) reset(bits uint) {
	t.slots = slices.Grow(t.slots[:0], 1<<bits+1<<(bits-4))[:1<<bits]
	clear(t.slots)
	t.entries, t.shift, t.len = append(t.entries[:0], 0), 32-bits, 0
}

func (t *table) bytes() int { return len(t.entries) + 8*len(t.slots) }

func (t *table) isCrowded() bool { return t.len >= 1<<(32-t.shift)/8*5 }

func (t *table) entry(slot uint64) (packed, rest []byte) { return counted(t.entries[uint32(slot):]) }

func (t *table) touch(hash uint32) { t.touched += byte(t.slots[hash>>t.shift]) }

// add reports whether a state is new to the table.
func (t *table) add(hash uint32, packed []byte, place uint64) bool {
	i := int(hash >> t.shift)
	for ; i < len(t.slots) && t.slots[i] != 0; i++ {
		if uint32(t.slots[i]>>32) == hash {
			if known, _ := t.entry(t.slots[i]); bytes.Equal(known, packed) {
				return false
			}
		}
	}
	t.put(i, uint64(hash)<<32|uint64(len(t.entries)))
	t.entries = binary.AppendUvarint(appendCounted(t.entries, packed), place)
	t.len++
	return true
}

func (t *table) put(i int, slot uint64) {
	if i == len(t.slots) {
		t.slots = append(t.slots, 0)
	}
	t.slots[i] = slot
}

func (t *table) double() {
	old, size := t.slots, 2<<(32-t.shift)
	t.slots, t.shift = make([]uint64, size, size+size/16), t.shift-1
	for _, slot := range old {
		if slot == 0 {
			continue
		}
		i := int(uint32(slot>>32) >> t.shift)
		for i < len(t.slots) && t.slots[i] != 0 {
			i++
		}
		t.put(i, slot)
	}
}

// sorted returns the slots that are taken, in the order of a run. It spoils the table.
func (t *table) sorted() []uint64 {
	n := 0
	for _, slot := range t.slots {
		t.slots[n] = slot
		n += int(min(slot, 1))
	}
	slots := t.slots[:n]
	for i, slot := range slots {
		for ; i > 0 && t.follows(slots[i-1], slot); i-- {
			slots[i] = slots[i-1]
		}
		slots[i] = slot
	}
	return slots
}

func (t *table) follows(a, b uint64) bool {
	if (a^b)>>32 != 0 {
		return a > b
	}
	first, _ := t.entry(a)
	second, _ := t.entry(b)
	return bytes.Compare(first, second) > 0
}

// spill appends the table to a file as a run, and spoils it.
func (t *table) spill(f *blockFile) (run, error) {
	const ahead = 64
	lo := len(f.keys)
	for some := range slices.Chunk(t.sorted(), ahead) {
		for _, slot := range some {
			t.touched += t.entries[uint32(slot)]
		}
		for _, slot := range some {
			packed, rest := t.entry(slot)
			place, _ := number(rest)
			appendEntry(f, uint32(slot>>32), packed)
			f.open = binary.AppendUvarint(f.open, place)
			if err := f.sealAt(runBlockLen); err != nil {
				return run{}, err
			}
		}
	}
	err := f.sealAt(1)
	return run{f, lo, len(f.keys)}, err
}
