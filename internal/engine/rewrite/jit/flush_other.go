//go:build !arm64

package jit

func flushInstructions(_, _ uintptr) {}
