package counterpart

import (
	"github.com/lewis-mc/lewis/internal/engine/counterpart/canon"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// An Atom is an interned part of a state, as in package petri.
type Atom = uint32

// A Semantics reads the states of a system as worlds. Each worker has its own, and its methods may abort
// through that worker's machine.
//
// A world's groups come in the order of its atoms, Width of them for each. Equal atoms are adjacent and count once.
// If the system's schema [Schema.Spans], several atoms may contribute to a group, which stands where the first does.
type Semantics interface {
	// Expand emits the steps from a state, in a defined order. Next and m are valid only during the call.
	Expand(state []Atom, emit func(next []Atom, rule *ir.Statement, m Map))
	// Elements appends a state's groups to into.
	Elements(state []Atom, into []ElementGroup) []ElementGroup
	// Width returns how many groups an atom holds: none for an operation or a wrapper's other parts,
	// and more than one only if objects are nested. It must be cheap.
	Width(Atom) int
	// Term returns a state as the user would write it.
	Term(state []Atom) *term.Term
}

// A Canonizer takes worlds to isomorphic representatives. Each worker has its own.
type Canonizer interface {
	// Canonize returns the representative of a state, and for each place in the state the place in the
	// representative that its atom has moved to. Equal atoms may move in any order, and the entries of atoms
	// that hold no element are ignored. A nil moved means that the state is its own representative.
	// A user's own reducer may also merge atoms, or drop one, which moves to [Deleted].
	// It must not change state. Both results are valid until the next call.
	Canonize(state []Atom) (representative []Atom, moved []int32)
	// Renaming returns the names that the last call of Canonize replaced, all at once and wherever they
	// occurred. Only traces and nested objects need it, so it may be slow.
	Renaming() canon.Renaming
}

// A Chooser is a canonizer that can tell its renamings apart without making them.
type Chooser interface {
	// AppendChoice appends bytes that are equal after two calls of Canonize only if their renamings are.
	AppendChoice(key []byte) []byte
}
