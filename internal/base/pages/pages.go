// Package pages gets memory straight from the system, outside Go's heap.
package pages

import "unsafe"

// Bytes returns the memory of a slice.
func Bytes[T ~uintptr | ~uint32 | ~uint64](block []T) []byte {
	return unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(block))), len(block)*int(unsafe.Sizeof(T(0))))
}
