// Package link compiles a module together with every built-in operation of lewis, and finds the kind of
// transition system that it describes.
package link

import (
	"runtime"

	"github.com/lewis-mc/lewis/internal/engine/builtin"
	"github.com/lewis-mc/lewis/internal/engine/builtin/native"
	"github.com/lewis-mc/lewis/internal/engine/dialect"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

// An Environment is all that built-in operations know of the world outside their module. Each package of built-ins
// gets its share when it is bound, so none imports this one. Time and memory are limited by a machine's context.
type Environment struct {
	Limits    statespace.Options // of the graphs that built-ins such as modelCheck explore
	Seed      uint32             // of the module RANDOM
	Colour    bool               // printTokens obeys colours
	Execution rewrite.Execution

	OnCheck func(*ltl.Result) // if not nil, called with each answer of modelCheck
}

// Compile returns the program of a module, whose built-ins use every core and know no limit.
func Compile(module *ir.Module) *rewrite.Program {
	return Environment{Limits: statespace.Options{Workers: runtime.GOMAXPROCS(0)}}.Compile(module)
}

// Compile returns the program of a module.
func (e Environment) Compile(module *ir.Module) *rewrite.Program {
	binders := []rewrite.Binder{
		builtin.Binder(e.Seed),
		builtin.LexicalBinder(e.Colour),
		ltl.Binder(e.Checker()),
		dialect.Binder(e.Limits),
	}
	program := rewrite.Compile(module, func(m *rewrite.Machine, sym *term.Symbol) rewrite.Builtin {
		if dialect.IsMark(sym.Op.Special.Name) || hook.IsInert(sym.Op.Special.Name) {
			return nil
		}
		for _, bind := range binders {
			if operation := bind(m, sym); operation != nil {
				return operation
			}
		}
		return builtin.Refusal(m, sym.Op)
	})
	program.Natives, program.Execution = native.Bind, e.Execution
	return program
}

// Checker returns the options of modelCheck.
func (e Environment) Checker() ltl.Options {
	return ltl.Options{Graph: e.Limits, Done: e.OnCheck}
}
