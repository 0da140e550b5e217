package disk

import (
	"context"
	"encoding/binary"
	"errors"
	"slices"

	"github.com/bits-and-blooms/bitset"
)

// A level holds the candidates for the next level, while the present one is visited.
type level struct {
	log    *blockFile // the candidates in order, as the file of states has them
	len    uint64
	parent uint64 // of the last one

	sorted *blockFile
	runs   []run // of that file
}

const logBlockLen = 32 << 10

func (s *store) beginLevel() {
	s.level = level{log: s.newFile(logName), sorted: s.newFile(sortedName)}
	s.table.reset(firstTableBits)
}

func (l *level) remove() error {
	err := errors.Join(l.log.remove(), l.sorted.remove())
	l.log.file, l.sorted.file = nil, nil
	return err
}

// A record is a state in the log or in the file of states: how far its parent is beyond that of the record before it
// in the block, or beyond 0; then the counted bytes of its note, and those of the state.
type record struct {
	parent       uint64
	note, packed []byte
}

// next replaces a record by the one after it.
func (r *record) next(bytes []byte) (rest []byte) {
	advance, rest := number(bytes)
	r.parent += advance
	r.note, rest = counted(rest)
	r.packed, rest = counted(rest)
	return rest
}

func (r *record) appendTo(f *blockFile, previousParent uint64) {
	if len(f.open) == 0 {
		previousParent = 0
	}
	f.open = appendCounted(appendCounted(binary.AppendUvarint(f.open, r.parent-previousParent), r.note), r.packed)
}

// offer makes a successor a candidate, unless it is one of the latest.
func (s *store) offer(hash uint32, r *record) error {
	l, t := &s.level, &s.table
	if t.isCrowded() && t.bytes()+16*len(t.slots) < s.tableBytes {
		t.double()
	} else if t.isCrowded() || t.bytes() > s.tableBytes {
		if err := s.spill(); err != nil {
			return err
		}
		t.reset(32 - t.shift)
	}
	if !t.add(hash, r.packed, l.len) {
		return nil
	}
	r.appendTo(l.log, l.parent)
	l.len, l.parent = l.len+1, r.parent
	return l.log.sealAt(logBlockLen)
}

func (s *store) spill() error {
	r, err := s.table.spill(s.level.sorted)
	s.level.runs = append(s.level.runs, r)
	return err
}

// endLevel makes the candidates that are new the next level, and returns how many they are.
func (s *store) endLevel(ctx context.Context) (int, error) {
	if err := errors.Join(s.spill(), s.level.log.sealAt(1)); err != nil {
		return 0, err
	}
	survivors, err := s.sift(ctx)
	if err == nil {
		err = s.adopt(survivors)
	}
	if err != nil {
		return 0, err
	}
	return int(survivors.Count()), s.level.remove()
}

// sift merges the candidates with the runs of all states. Those that no run has become a run, and it returns their places.
func (s *store) sift(ctx context.Context) (*bitset.BitSet, error) {
	var old []*cursor
	for _, f := range slices.Backward(s.runs) {
		old = append(old, newCursor(run{f, 0, len(f.keys)}, false))
	}
	survivors, fresh := bitset.New(uint(s.level.len)), s.newRun()
	err := merge(ctx, s.level.runs, true, func(c *cursor) error {
		for _, known := range old {
			if known.seek(c.hash, c.packed) {
				return nil
			}
		}
		survivors.Set(uint(c.place))
		appendEntry(fresh, uint32(c.hash), c.packed)
		return fresh.sealAt(runBlockLen)
	})
	return survivors, errors.Join(err, firstError(old), fresh.sealAt(1))
}

// adopt copies the survivors from the log to the file of states. Each block there is one batch.
func (s *store) adopt(survivors *bitset.BitSet) error {
	_, batch := s.pool.Plan(int(survivors.Count()))
	log, place, id, parent := blockReader{file: s.level.log}, uint(0), s.len, uint64(0)
	for i := range log.file.keys {
		bytes, err := log.block(i)
		for r := (record{}); err == nil && len(bytes) > 0; place++ {
			bytes = r.next(bytes)
			if !survivors.Test(place) {
				continue
			}
			s.states.begin(uint64(id))
			r.appendTo(s.states, parent)
			id, parent = id+1, r.parent
			if id-int(s.states.openKey) == batch {
				err = s.states.seal()
			}
		}
		if err != nil {
			return err
		}
	}
	return s.states.sealAt(1)
}

// compact merges the latest runs once they outweigh the one before, so that a look-up meets few. Wide levels read all
// runs whole anyway, and so wait longer.
func (s *store) compact(ctx context.Context, isWide bool) error {
	first, later, patience := len(s.runs), int64(0), int64(1)
	if isWide {
		patience = 6
	}
	for i, f := range slices.Backward(s.runs) {
		if later >= patience*f.size() {
			first = i
		}
		later += f.size()
	}
	if first >= len(s.runs)-1 {
		return nil
	}
	var parts []run
	for _, f := range s.runs[first:] {
		parts = append(parts, run{f, 0, len(f.keys)})
	}
	whole := s.newRun()
	err := merge(ctx, parts, false, func(c *cursor) error {
		appendEntry(whole, uint32(c.hash), c.packed)
		return whole.sealAt(runBlockLen)
	})
	if err := errors.Join(err, whole.sealAt(1)); err != nil {
		return err
	}
	return s.retire(first, len(s.runs)-1)
}

// retire drops some runs. Those that the checkpoint lists stay on disk until the next.
func (s *store) retire(lo, hi int) (err error) {
	for _, f := range s.runs[lo:hi] {
		if f.synced > 0 {
			s.retired = append(s.retired, f)
		} else {
			err = errors.Join(err, f.remove())
		}
	}
	s.runs = slices.Delete(s.runs, lo, hi)
	return err
}
