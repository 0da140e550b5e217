//go:build !amd64 && !arm64

package jit

// Run is never reached, since [NewMachine] fails.
func Run(*State, func() *State) { panic(errUnsupported) }
