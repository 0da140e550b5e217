//go:build !linux

package statespace

// adviseHugePages has an effect only on Linux.
func adviseHugePages([]uint64) {}
