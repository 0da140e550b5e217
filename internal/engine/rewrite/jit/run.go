//go:build amd64 || arm64

package jit

// Run runs machine code from the state's Resume. Each time that leaves, Run calls onExit, and goes on with the state
// that it returns, until that is nil.
//
// Machine code is entered and left by jumps, and Go is called from here. So calls and returns stay in pairs, which the
// processor needs to predict the returns, and a round trip takes a few nanoseconds.
func Run(state *State, onExit func() *State)
