package statespace

import (
	"syscall"
	"unsafe"
)

// adviseHugePages asks for large pages under a block that will be read at random. With small ones, each
// look-up in a large store also misses in the processor's table of pages.
func adviseHugePages[T byte | uint64](block []T) {
	size := cap(block) * int(unsafe.Sizeof(block[0]))
	if size >= hugeBlock {
		// Without them the store is only slower.
		_ = syscall.Madvise(unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(block))), size), syscall.MADV_HUGEPAGE)
	}
}
