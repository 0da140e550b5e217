//go:build !linux && !darwin && !windows

package limit

func allowedMemory() uint64 { return assumedMemory }
