package tree

import (
	"context"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/explore/sweep"
)

// A round is the states that the workers visit together. They read only what the store held when it began. Each writes down
// how its successors differ from their sources, so that the one who commits folds just those leaves.
type round struct {
	*store
	ctx      context.Context
	before   view
	sources  []pair
	sleeping []statespace.Note // by source
	batchLen int
	batches  []batch

	successors []pair
	probes     []probe
}

type batch struct {
	sources []nodes
	ends    []int
	changes []uint32
	notes   []statespace.Note
}

// begin takes the next states, and returns the number of their batches.
func (r *round) begin(ctx context.Context, states, batchLen int) int {
	r.ctx, r.before, r.batchLen, r.sources, r.sleeping = ctx, r.view(), batchLen, r.sources[:0], r.sleeping[:0]
	for i := range states {
		r.sources, r.sleeping = append(r.sources, r.roots.root(r.visited+i)), append(r.sleeping, r.notes.pop())
	}
	n := (states + batchLen - 1) / batchLen
	r.batches = slices.Grow(r.batches[:0], n)[:n]
	return n
}

func (r *round) Load(worker, i int, b *sweep.Batch) error {
	first, own := i*r.batchLen, &r.batches[i]
	n := min(r.batchLen, len(r.sources)-first)
	b.First, own.sources = r.visited+first, slices.Grow(own.sources[:0], n)[:n]
	reader := r.readers[worker]
	reader.from = slices.Grow(reader.from[:0], n)[:n]
	for j := range n {
		b.Sources.Add(reader.unfold(&r.before, r.sources[first+j], &own.sources[j], &reader.from[j]), r.sleeping[first+j])
	}
	return nil
}

func (r *round) Keep(worker, i int, b *sweep.Batch) error {
	own, reader, next := &r.batches[i], r.readers[worker], 0
	own.ends, own.changes, own.notes = append(own.ends[:0], b.Ends...), own.changes[:0], own.notes[:0]
	for source, end := range b.Ends {
		for ; next < end; next++ {
			reader.deal(b.Successors.State(next), &reader.to)
			own.changes, own.notes = appendChange(own.changes, &reader.from[source], &reader.to), append(own.notes, b.Successors.Note(next))
		}
	}
	return nil
}

func (r *round) Commit(i int) error {
	own, changes := &r.batches[i], r.batches[i].changes
	r.successors = r.successors[:0]
	for source, end := range own.ends {
		for len(r.successors) < end {
			var root pair
			root, changes = r.apply(own.sources[source], changes)
			r.successors = append(r.successors, root)
		}
	}
	most := r.roots.len() + len(r.successors)
	isRoomy := most <= r.set.capacity() && r.set.admits(r.left.len, r.right.len)
	for next := 0; next < len(r.successors); isRoomy = false {
		if !isRoomy {
			if err := r.reindex(r.ctx, most*3/2); err != nil {
				return err
			}
		}
		next, most = r.addFrom(next, r.visited+i*r.batchLen, own), most*3/2
	}
	return nil
}

// addFrom adds the new states among a batch's successors, and returns how far it got before a shard was full.
func (r *round) addFrom(next, firstSource int, own *batch) int {
	r.probes = r.probes[:0]
	for _, root := range r.successors {
		r.probes = append(r.probes, r.set.probe(root))
	}
	r.set.touch(r.probes)
	for source, end := range own.ends {
		for ; next < end; next++ {
			isNew, ok := r.set.add(r.probes[next])
			if !ok {
				return next
			}
			if isNew {
				r.roots.push(r.successors[next], firstSource+source)
				r.notes.push(own.notes[next])
			}
		}
	}
	return next
}

const notesPerPage = 1 << 10

// A noteQueue holds the notes of the frontier, and uses its pages again.
type noteQueue struct {
	pages, spare []*[notesPerPage]statespace.Note
	head, tail   int // counted from the start of the first page
}

func (q *noteQueue) push(note statespace.Note) {
	if q.tail == len(q.pages)*notesPerPage {
		if len(q.spare) == 0 {
			q.spare = append(q.spare, new([notesPerPage]statespace.Note))
		}
		q.pages, q.spare = append(q.pages, q.spare[len(q.spare)-1]), q.spare[:len(q.spare)-1]
	}
	q.pages[q.tail/notesPerPage][q.tail%notesPerPage] = note
	q.tail++
}

func (q *noteQueue) pop() statespace.Note {
	const mostSpare = 64
	note := q.pages[0][q.head]
	q.head++
	if q.head == notesPerPage {
		if len(q.spare) < mostSpare {
			q.spare = append(q.spare, q.pages[0])
		}
		q.pages[0] = nil
		q.pages, q.head, q.tail = q.pages[1:], 0, q.tail-notesPerPage
	}
	return note
}
