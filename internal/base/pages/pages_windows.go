package pages

import (
	"unsafe"

	"golang.org/x/sys/windows"
)

// Map returns writable pages of zeros, which take no memory until they are used.
func Map(size int) ([]byte, error) {
	address, err := windows.VirtualAlloc(0, uintptr(size), windows.MEM_RESERVE|windows.MEM_COMMIT, windows.PAGE_READWRITE)
	if err != nil {
		return nil, err
	}
	return unsafe.Slice(*(**byte)(unsafe.Pointer(&address)), size), nil
}

// Protect makes pages either executable or writable.
func Protect(pages []byte, executable bool) error {
	access, earlier := uint32(windows.PAGE_READWRITE), uint32(0)
	if executable {
		access = windows.PAGE_EXECUTE_READ
	}
	return windows.VirtualProtect(uintptr(unsafe.Pointer(&pages[0])), uintptr(len(pages)), access, &earlier)
}

// Unmap gives back what Map has returned.
func Unmap(block []byte) {
	_ = windows.VirtualFree(uintptr(unsafe.Pointer(&block[0])), 0, windows.MEM_RELEASE) // a failure only leaves the pages mapped
}
