package jit

import (
	"os"
	"unsafe"

	"github.com/lewis-mc/lewis/internal/base/pages"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

// A memory is the pages that hold one thread's code. Only that thread runs them, so they can be opened for writing at any time.
type memory struct {
	blocks [][]byte
	used   int // of the last block
}

const (
	blockSize = 256 << 10
	alignment = 64 // a line of the cache
)

// install returns the address of an executable copy of the bytes.
func (m *memory) install(bytes []byte) (term.Word, error) {
	page := os.Getpagesize()
	if len(m.blocks) == 0 || m.used+len(bytes) > len(m.blocks[len(m.blocks)-1]) {
		block, err := pages.Map(roundUp(max(len(bytes), blockSize), page))
		if err != nil {
			return 0, err
		}
		m.blocks = append(m.blocks, block)
		m.used = 0
	}
	block, start := m.blocks[len(m.blocks)-1], m.used
	touched := block[start/page*page : roundUp(start+len(bytes), page)]
	if err := pages.Protect(touched, false); err != nil {
		return 0, err
	}
	copy(block[start:], bytes)
	if err := pages.Protect(touched, true); err != nil {
		if start%page != 0 { // earlier code shares a page with it, and may be running
			panic(err)
		}
		return 0, err
	}
	m.used = roundUp(start+len(bytes), alignment)
	address := uintptr(unsafe.Pointer(&block[start]))
	flushInstructions(address, address+uintptr(len(bytes)))
	return term.Word(address), nil
}

func (m *memory) release() {
	for _, block := range m.blocks {
		pages.Unmap(block)
	}
}

func roundUp(n, unit int) int { return (n + unit - 1) / unit * unit }
