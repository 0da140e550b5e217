package statespace

import (
	"encoding/binary"
	"math/bits"
	"slices"
)

// Pack appends a state as a width, then each number in that many bytes. Unlike numbers of varying length,
// this takes no branch for each number. The store on disk writes these bytes, so they must not change.
func Pack(packed []byte, state []uint32) []byte {
	start := len(packed) + 1
	packed = append(slices.Grow(packed, wordSize*(len(state)+1)+1), 1)
	room := packed[start : start+wordSize*(len(state)+1)]
	all := narrow(room, state)
	width := max((bits.Len32(all)+7)/8, 1)
	if width > 1 {
		packed[start-1] = byte(width)
		for i, n := range state {
			binary.LittleEndian.PutUint32(room[i*width:], n)
		}
	}
	return packed[:start+width*len(state)]
}

// narrow writes each number's lowest byte, which is right in the usual case, and returns the union of their bits.
func narrow(room []byte, state []uint32) (all uint32) {
	for ; len(state) >= 8 && len(room) >= 8; state, room = state[8:], room[8:] {
		first := uint64(state[0]) | uint64(state[4])<<32
		second := uint64(state[1]) | uint64(state[5])<<32
		third := uint64(state[2]) | uint64(state[6])<<32
		last := uint64(state[3]) | uint64(state[7])<<32
		union := first | second | third | last
		all |= uint32(union) | uint32(union>>32)
		binary.LittleEndian.PutUint64(room, first|second<<8|third<<16|last<<24)
	}
	room = room[:len(state)]
	for i, n := range state {
		all, room[i] = all|n, byte(n)
	}
	return all
}

// Unpack returns the numbers of a packed state, in the memory of into if that is large enough.
func Unpack(into []uint32, packed []byte) []uint32 {
	width, packed := int(packed[0]), packed[1:]
	if width == 1 {
		state := slices.Grow(into[:0], len(packed))[:len(packed)]
		for i, b := range packed {
			state[i] = uint32(b)
		}
		return state
	}
	if width == 2 {
		state := slices.Grow(into[:0], len(packed)/2)[:len(packed)/2]
		for i := range state {
			state[i] = uint32(binary.LittleEndian.Uint16(packed[2*i:]))
		}
		return state
	}
	state := into[:0]
	for ; len(packed) > 0; packed = packed[width:] {
		var n uint32
		for i, b := range packed[:width] {
			n |= uint32(b) << (8 * i)
		}
		state = append(state, n)
	}
	return state
}
