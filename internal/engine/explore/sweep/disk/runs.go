package disk

import (
	"bytes"
	"cmp"
	"context"
	"encoding/binary"
	"math"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/limit"
)

// A run is some blocks of packed states, sorted by their hashes and then by their bytes. A block's key is its first hash.
// An entry is the hash and the counted bytes, and in a run of candidates then the state's place in the log.
type run struct {
	file   *blockFile
	lo, hi int
}

// runBlockLen is small, since a narrow level reads a block of each run for each of its states.
const runBlockLen = 4 << 10

func hashOf(packed []byte) uint32 { return checksum(packed) * 0x9e3779b1 }

func appendEntry(f *blockFile, hash uint32, packed []byte) {
	f.begin(uint64(hash))
	f.open = appendCounted(binary.LittleEndian.AppendUint32(f.open, hash), packed)
}

// A cursor goes through a run.
type cursor struct {
	blockReader
	block, end int
	isPlaced   bool
	rest       []byte // of the block
	err        error

	hash   uint64 // of the entry at hand, or pastEnd
	packed []byte
	place  uint64
}

const pastEnd = math.MaxUint64

// newCursor returns a cursor before the first entry.
func newCursor(r run, isPlaced bool) *cursor {
	return &cursor{blockReader: blockReader{file: r.file}, block: r.lo - 1, end: r.hi, isPlaced: isPlaced}
}

func (c *cursor) advance() {
	if len(c.rest) == 0 && !c.enter(c.block+1) {
		return
	}
	c.hash = uint64(binary.LittleEndian.Uint32(c.rest))
	c.packed, c.rest = counted(c.rest[4:])
	if c.isPlaced {
		c.place, c.rest = number(c.rest)
	}
}

func (c *cursor) enter(block int) bool {
	if block < c.end {
		c.block = block
		c.rest, c.err = c.blockReader.block(block)
	}
	if block >= c.end || c.err != nil {
		c.hash, c.block = pastEnd, c.end
	}
	return c.block < c.end
}

// seek moves up to a state, past whole blocks if it can, and reports whether the run has it. The run is not of candidates.
func (c *cursor) seek(hash uint64, packed []byte) bool {
	if c.hash > hash {
		return false
	}
	if c.block+1 < c.end && c.file.keys[c.block+1] < hash && c.enter(c.file.lastBefore(hash, c.block+1, c.end)) {
		c.advance()
	}
	if c.hash < hash || c.packed == nil {
		rest := c.rest
		for len(rest) > 4 && uint64(binary.LittleEndian.Uint32(rest)) < hash && rest[4] < 0x80 {
			rest = rest[5+rest[4]:]
		}
		c.rest = rest
		c.advance()
	}
	for c.hash < hash || c.hash == hash && bytes.Compare(c.packed, packed) < 0 {
		c.advance()
	}
	return c.hash == hash && bytes.Equal(c.packed, packed)
}

func (c *cursor) precedes(other *cursor) bool {
	if c.hash != other.hash || c.hash == pastEnd {
		return c.hash < other.hash
	}
	return cmp.Or(bytes.Compare(c.packed, other.packed), cmp.Compare(c.place, other.place)) < 0
}

// merge calls yield with each distinct state of some runs, in order. Of equal ones it takes that with the least place.
func merge(ctx context.Context, runs []run, isPlaced bool, yield func(*cursor) error) error {
	var heap []*cursor
	for _, r := range runs {
		heap = append(heap, newCursor(r, isPlaced))
		heap[len(heap)-1].advance()
	}
	for i := range slices.Backward(heap) {
		sink(heap, i)
	}
	var last []byte
	for n, lastHash := 0, uint64(pastEnd); len(heap) > 0 && heap[0].hash != pastEnd; n++ {
		c := heap[0]
		if c.hash != lastHash || !bytes.Equal(c.packed, last) {
			if err := yield(c); err != nil {
				return err
			}
			last, lastHash = append(last[:0], c.packed...), c.hash
		}
		if n%(1<<14) == 0 && ctx.Err() != nil {
			return limit.Of(ctx)
		}
		c.advance()
		sink(heap, 0)
	}
	return firstError(heap)
}

func sink(heap []*cursor, i int) {
	for child := 2*i + 1; child < len(heap); i, child = child, 2*child+1 {
		if child+1 < len(heap) && heap[child+1].precedes(heap[child]) {
			child++
		}
		if !heap[child].precedes(heap[i]) {
			return
		}
		heap[i], heap[child] = heap[child], heap[i]
	}
}

func firstError(cursors []*cursor) (err error) {
	for _, c := range cursors {
		err = cmp.Or(err, c.err)
	}
	return err
}
