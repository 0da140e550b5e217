package rewrite

// This file serves built-ins that lie outside the engine, and that may run machines of their own.

import (
	"github.com/lewis-mc/lewis/internal/engine/term"
)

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

// Surround puts a term in the place of a match with extension, given what [Clause.Surroundings] has said of it.
func Surround(top *term.Symbol, surroundings []*term.Term, t *term.Term) *term.Term {
	if surroundings[0] == nil && surroundings[1] == nil {
		return t
	}
	return surround(top, surroundings, t)
}
