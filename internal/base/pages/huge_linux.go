package pages

import (
	"unsafe"

	"golang.org/x/sys/unix"
)

// PreferHuge asks for a large block to be mapped in pages of 2 MB. A fault for each 4 kB would cost more than filling it.
// It leaves a smaller block alone: a virtual machine may have to fetch large pages from its host, while it has small ones at hand.
func PreferHuge(block []byte) {
	const hugePage = 2 << 20
	if len(block) >= 4*hugePage {
		skipped := -int(uintptr(unsafe.Pointer(&block[0]))) & (hugePage - 1)
		_ = unix.Madvise(block[skipped:], unix.MADV_HUGEPAGE) // it is only advice
	}
}
