// Package link compiles a module together with every built-in operation of lewis, and finds the kind of
// transition system that it describes.
//
// To add a built-in operation, bind its hook in package builtin, or add a binder to the list here.
package link

import (
	"cmp"
	"runtime"
	"sync"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/driver/meta"
	"github.com/lewis-mc/lewis/internal/engine/builtin"
	"github.com/lewis-mc/lewis/internal/engine/builtin/native"
	"github.com/lewis-mc/lewis/internal/engine/dialect"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/external"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/frontend/algebra"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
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

	// Modules are those that the meta-level can name. If it is nil, they are read from the compiled module's own Context.
	Modules *algebra.Database
	Cache   *meta.Cache // if nil, each program has its own

	OnCheck func(*ltl.Result)      // if not nil, called with each answer of modelCheck
	Warn    func(*diag.Diagnostic) // if not nil, called on any goroutine with the meta-level's warnings
}

// Compile returns the program of a module, whose built-ins use every core and know no limit.
func Compile(module *ir.Module) *rewrite.Program {
	return Environment{Limits: statespace.Options{Workers: runtime.GOMAXPROCS(0)}}.Compile(module)
}

// Load returns the program of a module, whose meta-level sees the other modules of its session.
func (e Environment) Load(m *loader.Module) *rewrite.Program {
	e.Modules = m.Database()
	return e.Compile(m.Module)
}

// Compile returns the program of a module.
func (e Environment) Compile(module *ir.Module) *rewrite.Program {
	if e.Cache == nil {
		e.Cache = meta.NewCache()
	}
	modules := func() *algebra.Database { return e.Modules }
	if e.Modules == nil {
		modules = sync.OnceValue(func() *algebra.Database { return loader.Context(module) })
	}
	lowered := func(m *ir.Module) *rewrite.Program {
		inner := e
		inner.Modules = modules()
		return inner.Compile(m)
	}
	binders := []rewrite.Binder{
		meta.Binder(meta.Environment{Modules: modules, Cache: e.Cache, Compile: lowered, System: Rewriting, Limits: e.Limits, Warn: e.Warn}),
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

// Interpreters returns the maker of meta-interpreters, whose modules are compiled in this environment.
func (e Environment) Interpreters() external.InterpreterMaker {
	return meta.Interpreters(func(db *algebra.Database) meta.Environment {
		inner := e
		inner.Modules, inner.Cache = db, cmp.Or(e.Cache, meta.NewCache())
		modules := func() *algebra.Database { return db }
		return meta.Environment{Modules: modules, Cache: inner.Cache, Compile: inner.Compile, System: Rewriting, Limits: e.Limits, Warn: e.Warn}
	})
}

// Checker returns the options of modelCheck.
func (e Environment) Checker() ltl.Options {
	return ltl.Options{Graph: e.Limits, Done: e.OnCheck}
}
