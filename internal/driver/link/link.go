// Package link compiles a module together with every built-in operation of lewis.
package link

import (
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/builtin"
	"github.com/lewis-mc/lewis/internal/engine/dialect"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// Compile returns the program of a module.
func Compile(module *ir.Module) *rewrite.Program { return CompileSeeded(module, 0) }

// CompileSeeded is [Compile] with a seed for the module RANDOM.
func CompileSeeded(module *ir.Module, seed uint32) *rewrite.Program {
	binders := []rewrite.Binder{
		builtin.Binder(seed),
		ltl.Binder,
		dialect.Binder,
	}
	return rewrite.Compile(module, func(m *rewrite.Machine, sym *term.Symbol) rewrite.Builtin {
		if dialect.IsMark(sym.Op.Special.Name) {
			return nil
		}
		for _, bind := range binders {
			if operation := bind(m, sym); operation != nil {
				return operation
			}
		}
		return refusal(m, sym.Op)
	})
}

// refusal ends the command that needs the operator. Leaving the term unreduced would be a wrong answer.
func refusal(m *rewrite.Machine, op *ir.Op) rewrite.Builtin {
	hook := strings.Join(append([]string{op.Special.Name}, op.Special.Data...), " ")
	return func([]*term.Term) *term.Term {
		m.Fail(diag.NotSupported(op.Decls[0].Pos, "the built-in operator "+op.Name+" ("+hook+")"))
		return nil
	}
}
