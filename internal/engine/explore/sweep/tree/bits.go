package tree

import "encoding/binary"

// A bitArray holds numbers of one width, which is at most 57 bits.
type bitArray struct {
	bytes []byte
	width uint
}

func bytesFor(n int, width uint) int { return (n*int(width))>>3 + 8 }

func newBitArray(n int, width uint) bitArray {
	return bitArray{make([]byte, bytesFor(n, width)), width}
}

func (a *bitArray) get(i int) uint64 {
	bit := uint(i) * a.width
	return binary.LittleEndian.Uint64(a.bytes[bit>>3:]) >> (bit & 7) & (1<<a.width - 1)
}

// set replaces a zero.
func (a *bitArray) set(i int, value uint64) {
	bit := uint(i) * a.width
	word := a.bytes[bit>>3:]
	binary.LittleEndian.PutUint64(word, binary.LittleEndian.Uint64(word)|value<<(bit&7))
}
