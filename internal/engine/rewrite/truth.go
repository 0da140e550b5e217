package rewrite

import (
	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
)

// equality returns the built-in of _==_ or _=/=_.
func (m *Machine) equality(sym *term.Symbol) Builtin {
	equal, different := m.hookTerm(sym, hook.EqualTerm), m.hookTerm(sym, hook.NotEqualTerm)
	return func(args []*term.Term) *term.Term {
		if term.Equal(args[0], args[1]) {
			return equal
		}
		return different
	}
}

// sortTest returns the built-in of _:: S.
func (m *Machine) sortTest(sym *term.Symbol) Builtin {
	yes, no := m.hookTerm(sym, hook.TrueTerm), m.hookTerm(sym, hook.FalseTerm)
	data := sym.Op.Special.Data
	if len(data) == 0 || m.Program.Module.Sort(data[0]) == nil {
		m.Fail(diag.Errorf(sym.Op.Decls[0].Pos, "the sort test %s names no sort", sym))
	}
	sort := m.Program.Module.Sort(data[0])
	return func(args []*term.Term) *term.Term {
		if args[0].Sort().Leq(sort) {
			return yes
		}
		return no
	}
}

func (m *Machine) hookTerm(sym *term.Symbol, name string) *term.Term {
	t := sym.Op.Special.Terms[name]
	if t == nil {
		m.Fail(diag.Errorf(sym.Op.Decls[0].Pos, "the built-in operator %s lacks the term-hook %s", sym, name))
	}
	return m.Program.Signature.FromIR(t)
}
