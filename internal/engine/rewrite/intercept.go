package rewrite

import "github.com/lewis-mc/lewis/internal/engine/term"

// CanIntercept reports whether the symbol is a plain function: its arguments are reduced, and then equations apply.
func (m *Machine) CanIntercept(sym *term.Symbol) bool {
	f := m.function(sym)
	_, watched := m.Program.watches.Ops[sym.Op]
	return !watched && f.spread && f.builtin == nil && len(m.Program.Equations(sym.Op)) > 0
}

// Intercept has answer see each call of a plain function before the equations do. It returns a normal form,
// or nil to leave the call to them. It may use the machine, but must not keep the slice.
func (m *Machine) Intercept(sym *term.Symbol, answer func(args []*term.Term) *term.Term) {
	f := m.function(sym)
	f.prepare()
	proceed := f.custom
	if proceed == nil {
		proceed = f.finish
	}
	f.custom = func(e env) *term.Term {
		if result := answer(e[:f.width]); result != nil {
			return result
		}
		return proceed(e)
	}
}
