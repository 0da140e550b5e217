package statespace

import (
	"syscall"
	"unsafe"
)

// adviseHugePages asks for large pages under a block. With small ones, filling it takes many faults, and each
// look-up in a large store also misses in the processor's table of pages.
func adviseHugePages(block []uint64) {
	// Without them the store is only slower.
	_ = syscall.Madvise(unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(block))), 8*len(block)), syscall.MADV_HUGEPAGE)
}
