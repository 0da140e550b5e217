package disk

import (
	"encoding/binary"

	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/explore/sweep"
)

// A round is the blocks of the file of states that the workers visit together.
type round struct {
	*store
	first   int // block
	end     int // state
	byStore []uint32
	batches []batch
}

// A batch is the successors of one block.
type batch struct {
	bytes      []byte
	successors []successor
}

type successor struct {
	parent       uint64
	noteEnd, end int // in the bytes
	hash         uint32
}

// A worker is what one goroutine reads and writes with.
type worker struct {
	translator
	buffer []byte
}

func (r *round) Load(worker, i int, b *sweep.Batch) (err error) {
	w, block := &r.workers[worker], r.first+i
	w.buffer, err = r.states.read(block, block+1, w.buffer)
	if err != nil {
		return err
	}
	bytes, err := r.states.contents(block, w.buffer)
	b.First = int(r.states.keys[block])
	for source := (record{}); len(bytes) > 0 && b.First+b.Sources.Len() < r.end; {
		bytes = source.next(bytes)
		b.Sources.Add(w.unpack(source.packed, r.byStore), readNote(source.note))
	}
	return err
}

// appendNote leaves out the zeros at the end.
func appendNote(into []byte, note statespace.Note) []byte {
	if note != (statespace.Note{}) {
		into = binary.AppendUvarint(into, note[0])
	}
	if note[1] != 0 {
		into = binary.AppendUvarint(into, note[1])
	}
	return into
}

func readNote(bytes []byte) (note statespace.Note) {
	for i := 0; len(bytes) > 0; i++ {
		note[i], bytes = number(bytes)
	}
	return note
}

func (r *round) Keep(worker, i int, b *sweep.Batch) (err error) {
	own := &r.batches[i]
	own.bytes, own.successors = own.bytes[:0], own.successors[:0]
	for source, end := range b.Ends {
		for next := len(own.successors); next < end; next++ {
			own.bytes = appendNote(own.bytes, b.Successors.Note(next))
			noteEnd := len(own.bytes)
			own.bytes, err = r.workers[worker].pack(own.bytes, b.Successors.State(next))
			if err != nil {
				return err
			}
			own.successors = append(own.successors, successor{parent: uint64(b.First + source), noteEnd: noteEnd, end: len(own.bytes)})
		}
	}
	for i, s := range own.successors {
		own.successors[i].hash = hashOf(own.bytes[s.noteEnd:s.end])
	}
	return nil
}

func (r *round) Commit(i int) error {
	own, start := &r.batches[i], 0
	for _, s := range own.successors {
		r.table.touch(s.hash)
	}
	for _, s := range own.successors {
		if err := r.offer(s.hash, &record{s.parent, own.bytes[start:s.noteEnd], own.bytes[s.noteEnd:s.end]}); err != nil {
			return err
		}
		start = s.end
	}
	return nil
}
