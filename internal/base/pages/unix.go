//go:build unix

package pages

import "golang.org/x/sys/unix"

// Map returns writable pages of zeros, which take no memory until they are used.
func Map(size int) ([]byte, error) {
	return unix.Mmap(-1, 0, size, unix.PROT_READ|unix.PROT_WRITE, unix.MAP_PRIVATE|unix.MAP_ANON)
}

// Protect makes pages either executable or writable.
func Protect(pages []byte, executable bool) error {
	if executable {
		return unix.Mprotect(pages, unix.PROT_READ|unix.PROT_EXEC)
	}
	return unix.Mprotect(pages, unix.PROT_READ|unix.PROT_WRITE)
}

// Unmap gives back what Map has returned.
func Unmap(block []byte) { _ = unix.Munmap(block) } // a failure only leaves the pages mapped
