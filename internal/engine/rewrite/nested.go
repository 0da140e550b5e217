package rewrite

// This file serves built-ins that lie outside the engine, and that may run machines of their own.

import "github.com/lewis-mc/lewis/internal/engine/term"

// Fallible returns the built-in of an operation whose error abandons the machine's work.
func (m *Machine) Fallible(operation func(args []*term.Term) (*term.Term, error)) Builtin {
	return func(args []*term.Term) *term.Term {
		result, err := operation(args)
		if err != nil {
			m.Fail(err)
		}
		return result
	}
}

// Footprint estimates the bytes that the machine holds while it is idle.
func (m *Machine) Footprint() int {
	const perSymbol, fixed = 32, 16 << 10
	return fixed + perSymbol*len(m.functions) + m.thread.Heap.Size() + m.memo.bytes
}
