package cluster

import (
	"context"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
)

// A merge is the task of finding the new states among the candidates of some partitions.
type merge struct {
	Depth    int  // of the candidates
	Previous blob // the root of the level before them
	Shares   []share
	Owned    []int // the partitions that the worker should keep in memory
}

// A share is the candidates of one partition.
type share struct {
	Partition int
	Since     int // no level after this one has had a state there
	Parts     []part
}

// merged is the outcome of a merge: the survivors of each part of each share.
type merged struct{ Survivors [][]bitmap }

// A merger does the merges of one job, until one fails.
type merger struct {
	log        Log
	layout     layout
	partitions map[int]*partition
	sieves     chan *sieve // one for each thread
}

// A partition holds all its states up to some depth.
type partition struct {
	index int
	depth int
	seen  *statespace.Store
}

func newMerger(log Log, atoms statespace.Atoms, l layout, threads int) *merger {
	m := &merger{log: log, layout: l, partitions: map[int]*partition{}, sieves: make(chan *sieve, threads)}
	for range threads {
		m.sieves <- &sieve{reader: newReader(atoms), layout: l}
	}
	return m
}

func (m *merger) merge(ctx context.Context, task *merge) (*merged, error) {
	for index := range m.partitions {
		if !slices.Contains(task.Owned, index) {
			delete(m.partitions, index)
		}
	}
	var behind []*partition
	for _, s := range task.Shares {
		p := m.partitions[s.Partition]
		if p == nil || p.depth >= task.Depth { // an answer of this worker may have been lost
			p = &partition{index: s.Partition, depth: -1, seen: statespace.NewStore()}
			m.partitions[s.Partition] = p
		}
		if p.depth < s.Since {
			behind = append(behind, p)
		}
	}
	if err := m.catchUp(ctx, behind, task.Previous); err != nil {
		return nil, err
	}
	out := &merged{make([][]bitmap, len(task.Shares))}
	return out, sideBySide(len(task.Shares), func(i int) (err error) {
		p := m.partitions[task.Shares[i].Partition]
		p.depth = task.Depth
		out.Survivors[i], err = m.sift(ctx, p, task.Shares[i].Parts, false)
		return err
	})
}

// catchUp gives partitions what they lack of a level and of those before it.
func (m *merger) catchUp(ctx context.Context, behind []*partition, root blob) error {
	for len(behind) > 0 {
		l, err := readLevel(ctx, m.log, root)
		if err != nil {
			return err
		}
		err = sideBySide(len(behind), func(i int) error {
			var parts []part
			for _, s := range l.Segments {
				if l.Layout == m.layout {
					parts = append(parts, s.Parts[behind[i].index])
				} else {
					parts = append(parts, s.Parts...)
				}
			}
			_, err := m.sift(ctx, behind[i], parts, l.Layout != m.layout)
			return err
		})
		if err != nil {
			return err
		}
		behind, root = slices.DeleteFunc(behind, func(p *partition) bool { return p.depth >= l.Depth-1 }), l.Previous
	}
	return nil
}

// sift adds the states of some parts to a partition, and returns which were new. Mixed parts have those of others, too.
func (m *merger) sift(ctx context.Context, p *partition, parts []part, isMixed bool) (all []bitmap, err error) {
	const readAhead = 16
	s := <-m.sieves
	defer func() { m.sieves <- s }()
	for group := range slices.Chunk(parts, readAhead) {
		var blobs []blob
		for _, part := range group {
			blobs = append(blobs, part.States)
		}
		data, err := getAll(ctx, m.log, blobs)
		for i := 0; i < len(group) && err == nil; i++ {
			all = append(all, newBitmap(group[i].Len))
			err = s.sift(ctx, p, data[i], group[i].Len, isMixed, all[len(all)-1])
		}
		if err != nil {
			return nil, err
		}
	}
	return all, nil
}

// A sieve is what one thread needs to sift.
type sieve struct {
	*reader
	layout        layout
	table, hashes []uint32 // by a segment's numbers
	state         []uint32
	bytes         []byte
	batch         [][]byte // packed, in those bytes
}

func (s *sieve) sift(ctx context.Context, p *partition, c cursor, n int, isMixed bool, isNew bitmap) (err error) {
	const batchLen = 256
	s.table, err = s.readAtoms(&c, s.table[:0])
	if err == nil && isMixed {
		s.hashTable()
	}
	for first := 0; first < n && err == nil; first += batchLen {
		s.bytes, s.batch = s.bytes[:0], s.batch[:0]
		for range min(batchLen, n-first) {
			packed := c.counted()
			if len(packed) == 0 {
				return ErrDamaged
			}
			s.state = statespace.Unpack(s.state, packed)
			if !isMixed || s.layout.partition(hashOf(s.state, s.atoms.Within(s.state), s.hashes)) == p.index {
				start := len(s.bytes)
				s.bytes = statespace.Pack(s.bytes, translate(s.atoms, s.state, s.table))
				s.batch = append(s.batch, s.bytes[start:])
			}
		}
		err = p.seen.AddPacked(ctx, s.batch, func(i int) { isNew.set(first + i) })
	}
	if err != nil {
		return err
	}
	return limit.Of(ctx)
}

func (s *sieve) hashTable() {
	s.hashes = reach(s.hashes, uint32(len(s.table)))
	for n, atom := range s.table {
		if atom != 0 {
			s.hashes[n] = s.atoms.Hash(atom)
		}
	}
}
