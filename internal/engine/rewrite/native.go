package rewrite

import (
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A Native does in Go the work of equations that the library gives an operator. Unlike a built-in, it leaves no
// trace in the signature, so analyses and translations go by the equations.
type Native struct {
	Apply Builtin
	// Replaces lists equations that are never tried: Apply takes their turn, after all others but those with owise. If there are none,
	// Apply is a shortcut. It comes first, and gives what the equations would, or leaves the call to them.
	Replaces []*ir.Statement
	// LookUp, if not nil, describes a shortcut so that compiled code can do its usual cases without a call of Apply.
	LookUp *LookUp
}

func (n Native) isShortcut() bool { return n.Apply != nil && len(n.Replaces) == 0 }

// A NativeBinder returns a symbol's native code, or the zero value. It is called when a machine first runs the symbol,
// and must not reduce terms.
type NativeBinder func(m *Machine, sym *term.Symbol) Native
