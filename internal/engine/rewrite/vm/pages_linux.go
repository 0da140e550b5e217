package vm

import (
	"unsafe"

	"golang.org/x/sys/unix"

	"github.com/lewis-mc/lewis/internal/engine/term"
)

// preferHugePages asks for a large block to be mapped in pages of 2 MB. A fault for each 4 kB would cost more than filling it.
func preferHugePages(block []term.Word) {
	const hugePage = 2 << 20
	bytes := unsafe.Slice((*byte)(unsafe.Pointer(&block[0])), len(block)*int(wordSize))
	if len(bytes) >= 2*hugePage {
		skipped := -int(uintptr(unsafe.Pointer(&block[0]))) & (hugePage - 1)
		_ = unix.Madvise(bytes[skipped:], unix.MADV_HUGEPAGE) // it is only advice
	}
}
