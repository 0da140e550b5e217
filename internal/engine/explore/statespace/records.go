package statespace

import (
	"encoding/binary"
	"math/bits"
)

// records are packed states, in pages that hold no pointer and never move. So a copy of the value reads the states
// that it had, on any goroutine, while the original takes more.
type records struct {
	pages     [][]byte // a record is the state's ID, the length of its bytes, and those
	used      int      // words of the last page
	arena     *arena
	addresses paged[address]
}

// An address counts words from the start of the first page. Address 0 is not used.
type address uint32

const (
	wordSize  = 4
	pageWords = 1 << 16
	pageSize  = pageWords * wordSize
)

func newRecords() records {
	a := &arena{}
	return records{pages: [][]byte{take[byte](a, pageSize)}, used: 1, arena: a, addresses: paged[address]{arena: a}}
}

// Len returns the number of states.
func (r *records) Len() int { return r.addresses.len }

// State returns a state, in the memory of into if that is large enough.
func (r *records) State(id ID, into []uint32) []uint32 {
	_, packed := r.record(*r.addresses.at(int(id)))
	return Unpack(into, packed)
}

func (r *records) bytesAt(at address) []byte { return r.pages[at/pageWords][at%pageWords*wordSize:] }

func (r *records) record(at address) (ID, []byte) {
	record := r.bytesAt(at)
	n, width := uint64(record[wordSize]), 1
	if n >= 0x80 {
		n, width = binary.Uvarint(record[wordSize:])
	}
	return binary.LittleEndian.Uint32(record), record[wordSize+width:][:n]
}

func (r *records) full() bool { return len(r.pages) >= (1<<32)/pageWords-1024 }

// recordWords returns the size of a record, given that of its packed state.
func recordWords(size int) int { return 1 + ((bits.Len(uint(size))+6)/7+size+wordSize-1)/wordSize }

// reserve returns the address of so many words in one page. Only a single record may need more than a usual page.
func (r *records) reserve(words int) address {
	if r.used+words >= pageWords {
		r.pages, r.used = append(r.pages, take[byte](r.arena, max(words, pageWords)*wordSize)), 0
	}
	r.used += words
	return address((len(r.pages)-1)*pageWords + r.used - words)
}

func (r *records) write(at address, id ID, packed []byte) {
	room := r.bytesAt(at)
	binary.LittleEndian.PutUint32(room, id)
	copy(room[wordSize+binary.PutUvarint(room[wordSize:], uint64(len(packed))):], packed)
}

func (r *records) add(packed []byte) address {
	at := r.reserve(recordWords(len(packed)))
	r.write(at, ID(r.Len()), packed)
	r.addresses.push(at)
	return at
}
