package rewrite

import (
	"slices"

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
}

// A NativeBinder returns a symbol's native code, or the zero value. It is called when a machine first runs the symbol.
type NativeBinder func(m *Machine, sym *term.Symbol) Native

// bindNative gives the function its native code, and returns the equations that remain to be compiled.
func (f *function) bindNative() []*ir.Statement {
	program := f.m.Program
	equations := program.Equations(f.sym.Op)
	if program.Natives == nil || len(equations) == 0 {
		return equations
	}
	native := program.Natives(f.m, f.sym)
	if len(native.Replaces) == 0 {
		f.shortcut = native.Apply
		return equations
	}
	f.lastResort = native.Apply
	return slices.DeleteFunc(slices.Clone(equations), func(s *ir.Statement) bool { return slices.Contains(native.Replaces, s) })
}

// firstResort returns the Go code that comes before the equations, or nil.
func (f *function) firstResort() Builtin {
	if f.builtin != nil || f.watcher != nil {
		return f.builtin
	}
	return f.shortcut
}

// compute offers the loaded application to Go code, and returns the normal form of its answer, or nil.
func (f *function) compute(code Builtin, e env) *term.Term {
	args := e[:f.width]
	if !f.spread {
		args = e[0].Args()
	}
	t := code(args)
	if t == nil {
		return nil
	}
	f.m.countRewrite()
	return f.m.reduce(t, e[1:])
}
