package statespace

import (
	"encoding/binary"
	"math/bits"
	"slices"
)

// pack appends a state as a width, then each number in that many bytes. Unlike numbers of varying length,
// this takes no branch for each number.
func pack(packed []byte, state []uint32) []byte {
	start := len(packed) + 1
	packed = append(slices.Grow(packed, wordSize*(len(state)+1)+1), 1)
	room := packed[start : start+wordSize*(len(state)+1)]
	var all uint32
	i := 0
	for ; i+4 <= len(state); i += 4 { // one byte for each is the usual case
		four := (*[4]uint32)(state[i:])
		all |= four[0] | four[1] | four[2] | four[3]
		binary.LittleEndian.PutUint32(room[i:], four[0]|four[1]<<8|four[2]<<16|four[3]<<24)
	}
	for ; i < len(state); i++ {
		all, room[i] = all|state[i], byte(state[i])
	}
	width := max((bits.Len32(all)+7)/8, 1)
	if width > 1 {
		packed[start-1] = byte(width)
		for i, n := range state {
			binary.LittleEndian.PutUint32(room[i*width:], n)
		}
	}
	return packed[:start+width*len(state)]
}

// unpack returns the numbers of a packed state, in the memory of into if that is large enough.
func unpack(into []uint32, packed []byte) []uint32 {
	width, packed := int(packed[0]), packed[1:]
	if width == 1 {
		state := slices.Grow(into[:0], len(packed))[:len(packed)]
		for i, b := range packed {
			state[i] = uint32(b)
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
