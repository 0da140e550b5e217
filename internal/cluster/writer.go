package cluster

import (
	"context"
	"encoding/binary"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/explore/sweep"
)

// A writer cuts candidates into segments, and logs those. It leaves out the repeats within each.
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
	seen    *statespace.Store
	order   []byte
	parts   [][]byte // without their atoms
	lens    []int
	parent  int
	size    int

	batch packedBatch
}

type entry struct {
	atom       uint32
	partitions uint64 // a bit for each that uses it
}

// A packedBatch is some states on their way into a [statespace.Store].
type packedBatch struct {
	bytes  []byte
	states [][]byte
}

func (b *packedBatch) reset() { b.bytes, b.states = b.bytes[:0], b.states[:0] }

func (b *packedBatch) add(state []uint32) {
	start := len(b.bytes)
	b.bytes = statespace.Pack(b.bytes, state)
	b.states = append(b.states, b.bytes[start:])
}

func newWriter(log Log, atoms statespace.Atoms, l layout) *writer {
	const partBytes = 256 << 10
	w := &writer{log: log, atoms: atoms, layout: l, mostBytes: l.Partitions * partBytes}
	w.entries, w.hashes, w.parts, w.lens = []entry{{}}, []uint32{0}, make([][]byte, l.Partitions), make([]int, l.Partitions)
	return w
}

// add takes the successors of consecutive states, and spoils them. The ends are those of a [sweep.Batch].
func (w *writer) add(ctx context.Context, successors *sweep.List, firstParent int, ends []int) error {
	w.batch.reset()
	for i := range successors.Len() {
		w.batch.add(w.renumber(successors.State(i)))
	}
	if w.seen == nil {
		w.seen = statespace.NewStore()
	}
	source := 0
	err := w.seen.AddPacked(ctx, w.batch.states, func(i int) {
		for i >= ends[source] {
			source++
		}
		w.append(successors.State(i), w.batch.states[i], firstParent+source, successors.Note(i))
	})
	if err == nil && w.size >= w.mostBytes {
		err = w.seal(ctx)
	}
	return err
}

func (w *writer) renumber(state []uint32) []uint32 {
	const atomBytes = 64 // a guess, lest the atoms alone make a segment huge
	within := w.atoms.Within(state)
	for i, atom := range within {
		if int(atom) >= len(w.numbers) || w.numbers[atom] == 0 {
			w.numbers = reach(w.numbers, atom)
			w.numbers[atom] = uint32(len(w.entries))
			w.entries, w.hashes, w.size = append(w.entries, entry{atom: atom}), append(w.hashes, w.atoms.Hash(atom)), w.size+atomBytes
		}
		within[i] = w.numbers[atom]
	}
	return state
}

func (w *writer) append(state []uint32, packed []byte, parent int, note statespace.Note) {
	within := w.atoms.Within(state)
	p := w.layout.partition(state, within, w.hashes)
	for _, n := range within {
		w.entries[n].partitions |= 1 << (p % MostPartitions)
	}
	w.order = binary.AppendUvarint(append(w.order, byte(p)), uint64(parent-w.parent))
	w.order = binary.AppendUvarint(binary.AppendUvarint(w.order, note[0]), note[1])
	w.parts[p], w.parent, w.size = appendCounted(w.parts[p], packed), parent, w.size+len(packed)
	w.lens[p]++
}

// seal logs the open segment, unless it is empty.
func (w *writer) seal(ctx context.Context) error {
	const mostInline = 4 << 10
	if len(w.order) == 0 {
		return nil
	}
	s, tables := segment{Parts: make([]part, len(w.parts))}, w.tables()
	err := sideBySide(len(w.parts)+1, func(p int) (err error) {
		if p == len(w.parts) {
			s.Order, err = put(ctx, w.log, mostInline, slices.Clone(w.order))
		} else if w.lens[p] > 0 {
			s.Parts[p].Len = w.lens[p]
			s.Parts[p].States, err = put(ctx, w.log, mostInline, slices.Concat(tables[p], []byte{0}, w.parts[p]))
			w.parts[p], w.lens[p] = w.parts[p][:0], 0
		}
		return err
	})
	for _, e := range w.entries[1:] {
		w.numbers[e.atom] = 0
	}
	w.written, w.entries, w.hashes, w.order = append(w.written, s), w.entries[:1], w.hashes[:1], w.order[:0]
	w.seen, w.parent, w.size = nil, 0, 0
	return err
}

// tables returns the atoms that each part opens with.
func (w *writer) tables() [][]byte {
	var encoded []byte
	tables := make([][]byte, len(w.parts))
	for n := 1; n < len(w.entries); n++ {
		encoded = w.atoms.Append(encoded[:0], w.entries[n].atom)
		for p := range tables {
			if w.entries[n].partitions>>p&1 != 0 {
				tables[p] = appendCounted(binary.AppendUvarint(tables[p], uint64(n)), encoded)
			}
		}
	}
	return tables
}

// finish returns all segments since it was last called.
func (w *writer) finish(ctx context.Context) ([]segment, error) {
	err := w.seal(ctx)
	written := w.written
	w.written = nil
	return written, err
}
