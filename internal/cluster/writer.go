package cluster

import (
	"bytes"
	"context"
	"encoding/binary"
	"math/bits"

	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/explore/sweep"
)

// A writer cuts candidates into segments, and logs those. It leaves out most repeats within each.
type writer struct {
	log       Log
	atoms     statespace.Atoms
	layout    layout
	mostBytes int // of a segment, roughly
	written   []segment

	// The open segment.
	numbers []uint32 // by atom, or 0
	entries []entry  // by number
	hashes  []uint32 // likewise
	recent  [1 << 16]recentState
	order   []byte
	parts   []openPart
	parent  int
	size    int
}

type entry struct {
	atom       uint32
	partitions uint64 // a bit for each that uses it
}

// A recentState is the latest of those whose hashes end alike.
type recentState struct {
	hash  uint32
	start uint32 // in the states of its part
}

type openPart struct {
	atoms, states []byte
	len           int
}

func newWriter(log Log, atoms statespace.Atoms, l layout) *writer {
	const partBytes = 256 << 10
	return &writer{
		log: log, atoms: atoms, layout: l, mostBytes: l.Partitions * partBytes,
		entries: []entry{{}}, hashes: []uint32{0}, parts: make([]openPart, l.Partitions),
	}
}

// add takes the successors of consecutive states, and spoils them. The ends are those of a [sweep.Batch].
func (w *writer) add(ctx context.Context, successors *sweep.List, firstParent int, ends []int) error {
	var packed []byte
	i := 0
	for source, end := range ends {
		for ; i < end; i++ {
			state := successors.State(i)
			within := w.renumber(w.atoms.Within(state))
			packed = statespace.Pack(packed[:0], state)
			if p, isNew := w.addToPart(packed, within, hashOf(state, within, w.hashes)); isNew {
				w.addToOrder(p, firstParent+source, successors.Note(i))
			}
		}
	}
	if w.size < w.mostBytes {
		return nil
	}
	return w.seal(ctx)
}

func (w *writer) renumber(atoms []uint32) []uint32 {
	numbers := w.numbers
	for i, atom := range atoms {
		if int(atom) >= len(numbers) || numbers[atom] == 0 {
			w.enter(atom)
			numbers = w.numbers
		}
		atoms[i] = numbers[atom]
	}
	return atoms
}

func (w *writer) enter(atom uint32) {
	const atomBytes = 64 // a guess, lest the atoms alone make a segment huge
	w.numbers = reach(w.numbers, atom)
	w.numbers[atom] = uint32(len(w.entries))
	w.entries, w.hashes, w.size = append(w.entries, entry{atom: atom}), append(w.hashes, w.atoms.Hash(atom)), w.size+atomBytes
}

func (w *writer) addToPart(packed []byte, atoms []uint32, hash uint32) (partition int, isNew bool) {
	partition = w.layout.partition(hash)
	p, recent := &w.parts[partition], &w.recent[uint16(hash)]
	if recent.hash == hash {
		if earlier := cursor(p.states[recent.start:]); bytes.Equal(earlier.counted(), packed) {
			return partition, false
		}
	}
	*recent = recentState{hash, uint32(len(p.states))}
	p.states, p.len, w.size = appendCounted(p.states, packed), p.len+1, w.size+len(packed)
	entries, bit := w.entries, uint64(1)<<partition
	for _, n := range atoms {
		if e := &entries[n]; e.partitions&bit == 0 {
			e.partitions |= bit
		}
	}
	return partition, true
}

func (w *writer) addToOrder(partition, parent int, note statespace.Note) {
	order := binary.AppendUvarint(append(w.order, byte(partition)), uint64(parent-w.parent))
	w.order, w.parent = binary.AppendUvarint(binary.AppendUvarint(order, note[0]), note[1]), parent
}

// seal logs the open segment, unless it is empty.
func (w *writer) seal(ctx context.Context) error {
	const mostInline = 4 << 10
	if len(w.order) == 0 {
		return nil
	}
	w.listAtoms()
	s := segment{Parts: make([]part, len(w.parts))}
	err := sideBySide(len(w.parts)+1, func(i int) (err error) {
		if i == len(w.parts) {
			s.Order, err = put(ctx, w.log, mostInline, w.order)
		} else if p := &w.parts[i]; p.len > 0 {
			whole := append(append(p.atoms, 0), p.states...)
			s.Parts[i].Len = p.len
			s.Parts[i].States, err = put(ctx, w.log, mostInline, whole)
			*p = openPart{atoms: whole[:0], states: p.states[:0]}
		}
		return err
	})
	w.written, w.entries, w.hashes, w.order = append(w.written, s), w.entries[:1], w.hashes[:1], w.order[:0]
	w.parent, w.size = 0, 0
	clear(w.recent[:])
	return err
}

// listAtoms gives each part those that it uses, and forgets their numbers.
func (w *writer) listAtoms() {
	var encoded []byte
	for n := 1; n < len(w.entries); n++ {
		e := w.entries[n]
		encoded, w.numbers[e.atom] = w.atoms.Append(encoded[:0], e.atom), 0
		for users := e.partitions; users != 0; users &= users - 1 {
			p := &w.parts[bits.TrailingZeros64(users)]
			p.atoms = appendCounted(binary.AppendUvarint(p.atoms, uint64(n)), encoded)
		}
	}
}

// finish returns all segments since it was last called.
func (w *writer) finish(ctx context.Context) ([]segment, error) {
	err := w.seal(ctx)
	written := w.written
	w.written = nil
	return written, err
}
