package cluster

import (
	"context"
	"encoding/binary"
	"math/bits"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
)

// A segment is some consecutive candidates for a level. It gives their atoms numbers of its own, from 1 on.
type segment struct {
	// Order has, for each candidate, its partition, the distance of its parent from that of the one before, and its note.
	Order blob
	Parts []part // by partition

	First, Len int // the numbers of its survivors, once it has been merged
}

// A part is a segment's candidates in one partition.
type part struct {
	// States opens with the number and the counted bytes of each atom that it uses, and a 0. Counted, packed states follow.
	States    blob
	Len       int
	Survivors bitmap // nil if there are none
}

type bitmap []byte

func newBitmap(n int) bitmap    { return make(bitmap, (n+7)/8) }
func (b bitmap) set(i int)      { b[i/8] |= 1 << (i % 8) }
func (b bitmap) has(i int) bool { return b[i/8]>>(i%8)&1 != 0 }

func (b bitmap) count() (n int) {
	for _, eight := range b {
		n += bits.OnesCount8(eight)
	}
	return n
}

// settle takes a merged segment's first number, and drops the parts that nobody needs.
func (s *segment) settle(first int) {
	s.First, s.Len = first, 0
	for i, p := range s.Parts {
		n := p.Survivors.count()
		if n == 0 {
			s.Parts[i] = part{}
		}
		s.Len += n
	}
}

// size returns the bytes that a segment takes in the log.
func (s *segment) size() int64 {
	size := s.Order.Size
	for _, p := range s.Parts {
		size += p.States.Size
	}
	return int64(size)
}

// A layout decides the partition of each state.
type layout struct {
	Version    string // of lewis, on which the hashes of atoms depend
	Partitions int
}

func scramble(word uint32) uint32 {
	return uint32((uint64(word) + 1) * 0x9e3779b97f4a7c15 >> 16 * 0xd6e8feb86659fd93 >> 32)
}

func (l layout) partition(hash uint32) int { return int(uint64(hash) * uint64(l.Partitions) >> 32) }

// hashOf takes a state, the atoms within it, and the hashes of those by their numbers.
func hashOf(state, atoms, hashes []uint32) uint32 {
	var sum uint32
	for _, atom := range atoms {
		sum += hashes[atom]
	}
	if len(atoms) < len(state) { // the other words count too
		for _, word := range state {
			sum += scramble(word)
		}
		for _, atom := range atoms {
			sum -= scramble(atom)
		}
	}
	return scramble(sum)
}

func appendCounted(into, data []byte) []byte {
	return append(binary.AppendUvarint(into, uint64(len(data))), data...)
}

// A cursor reads bytes whose checksum was right. Past their end it gives zeros.
type cursor []byte

func (c *cursor) number() uint64 {
	n, size := binary.Uvarint(*c)
	if size <= 0 {
		size = len(*c)
	}
	*c = (*c)[size:]
	return n
}

func (c *cursor) counted() []byte {
	if rest := *c; len(rest) > 0x80 && rest[0] < 0x80 { // the usual case
		*c = rest[1+rest[0]:]
		return rest[1 : 1+rest[0]]
	}
	size := c.number()
	data := (*c)[:min(size, uint64(len(*c)))]
	*c = (*c)[len(data):]
	return data
}

// reach returns a table that has an entry i.
func reach[T any](table []T, i uint32) []T {
	if missing := int(i) + 1 - len(table); missing > 0 {
		table = append(table, make([]T, missing)...)
	}
	return table
}

// A reader gives the atoms of parts the numbers of this process, on one goroutine.
type reader struct {
	atoms statespace.Atoms
	known map[string]uint32 // some atoms, by their bytes
}

func newReader(atoms statespace.Atoms) *reader { return &reader{atoms, map[string]uint32{}} }

// readAtoms enters those that a part opens with in a table, by their numbers.
func (r *reader) readAtoms(c *cursor, table []uint32) (_ []uint32, err error) {
	const mostKnown = 1 << 16
	for n := uint32(c.number()); n != 0; n = uint32(c.number()) {
		encoded := c.counted()
		atom, ok := r.known[string(encoded)]
		if !ok {
			atom, err = r.atoms.Read(encoded)
			if err != nil {
				return nil, ErrDamaged
			}
			if len(r.known) == mostKnown {
				clear(r.known)
			}
			r.known[string(encoded)] = atom
		}
		table = reach(table, n)
		table[n] = atom
	}
	return table, nil
}

// translate replaces each atom of a state by its entry in a table.
func translate(atoms statespace.Atoms, state, table []uint32) []uint32 {
	within := atoms.Within(state)
	for i, n := range within {
		within[i] = table[n]
	}
	return state
}

// survivors are those of a segment, in order.
type survivors struct {
	first  int
	atoms  []uint32 // by the segment's numbers
	parts  []cursor // past their atoms
	states []survivor
}

type survivor struct {
	partition, start uint32
	parent           int
	note             statespace.Note
}

// state returns one, in the memory of into if that is large enough.
func (all *survivors) state(atoms statespace.Atoms, s *survivor, into []uint32) []uint32 {
	c := all.parts[s.partition][s.start:]
	return translate(atoms, statespace.Unpack(into, c.counted()), all.atoms)
}

// read replaces some survivors by those of a segment.
func (r *reader) read(ctx context.Context, log Log, s *segment, all *survivors) error {
	blobs := []blob{s.Order}
	for _, p := range s.Parts {
		blobs = append(blobs, p.States)
	}
	data, err := getAll(ctx, log, blobs)
	all.first, all.parts = s.First, make([]cursor, len(s.Parts))
	for i := 0; i < len(s.Parts) && err == nil; i++ {
		all.parts[i] = data[1+i]
		all.atoms, err = r.readAtoms(&all.parts[i], all.atoms)
	}
	if err != nil {
		return err
	}
	states, rests, taken := slices.Grow(all.states[:0], s.Len), slices.Clone(all.parts), make([]int, len(s.Parts))
	for order, parent := cursor(data[0]), 0; len(order) > 0; {
		p := order[0]
		order = order[1:]
		parent += int(order.number())
		note, start := statespace.Note{order.number(), order.number()}, len(all.parts[p])-len(rests[p])
		if len(rests[p].counted()) > 0 && s.Parts[p].Survivors.has(taken[p]) {
			states = append(states, survivor{uint32(p), uint32(start), parent, note})
		}
		taken[p]++
	}
	all.states = states
	if len(states) != s.Len {
		return ErrDamaged
	}
	return nil
}
