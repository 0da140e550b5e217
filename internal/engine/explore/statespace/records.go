package statespace

import "encoding/binary"

// records are packed states, in pages that hold no pointer and never move. So a copy of the value reads the states
// that it had, on any goroutine, while the original takes more.
type records struct {
	pages     [][]byte // a record is the state's ID, the length of its bytes, and those
	used      int      // bytes of the last page
	spare     []byte   // for the next pages
	addresses paged[address]
}

// An address counts words from the start of the first page. Address 0 is not used.
type address uint32

const (
	wordSize  = 4
	pageWords = 1 << 16
	pageSize  = pageWords * wordSize
	// hugeBlock is the size from which memory is worth backing with large pages.
	hugeBlock = 8 << 20
)

func newRecords() records { return records{pages: [][]byte{make([]byte, pageSize)}, used: wordSize} }

// Len returns the number of states.
func (r *records) Len() int { return r.addresses.len }

// State returns a state, in the memory of into if that is large enough.
func (r *records) State(id ID, into []uint32) []uint32 {
	_, packed := r.record(*r.addresses.at(int(id)))
	return unpack(into, packed)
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

func (r *records) add(packed []byte) address {
	if need := len(packed) + 2*wordSize + binary.MaxVarintLen32; r.used+need > pageSize {
		r.pages, r.used = append(r.pages, r.newPage(max(need, pageSize))), 0
	}
	last := len(r.pages) - 1
	at, room := address(last*pageWords+r.used/wordSize), r.pages[last][r.used:]
	binary.LittleEndian.PutUint32(room, ID(r.Len()))
	size := wordSize + binary.PutUvarint(room[wordSize:], uint64(len(packed)))
	size += copy(room[size:], packed)
	r.used += (size + wordSize - 1) &^ (wordSize - 1)
	r.addresses.push(at)
	return at
}

// newPage cuts pages from large blocks once there are many.
func (r *records) newPage(size int) []byte {
	if size > pageSize || len(r.pages)*pageSize < hugeBlock {
		return make([]byte, size)
	}
	if len(r.spare) == 0 {
		r.spare = make([]byte, 2*hugeBlock)
		adviseHugePages(r.spare)
	}
	page := r.spare[:size:size]
	r.spare = r.spare[size:]
	return page
}
