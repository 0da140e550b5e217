package jit

import (
	"unsafe"

	"golang.org/x/sys/windows"
)

func mapPages(size int) ([]byte, error) {
	address, err := windows.VirtualAlloc(0, uintptr(size), windows.MEM_RESERVE|windows.MEM_COMMIT, windows.PAGE_READWRITE)
	if err != nil {
		return nil, err
	}
	return unsafe.Slice(*(**byte)(unsafe.Pointer(&address)), size), nil
}

// protect makes pages either executable or writable.
func protect(pages []byte, executable bool) error {
	access, earlier := uint32(windows.PAGE_READWRITE), uint32(0)
	if executable {
		access = windows.PAGE_EXECUTE_READ
	}
	return windows.VirtualProtect(uintptr(unsafe.Pointer(&pages[0])), uintptr(len(pages)), access, &earlier)
}

func unmapPages(block []byte) {
	_ = windows.VirtualFree(uintptr(unsafe.Pointer(&block[0])), 0, windows.MEM_RELEASE) // a failure only leaves the pages mapped
}
