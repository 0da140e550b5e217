// Package meta computes the built-in operators of META-LEVEL, by which a module reasons about others (Clavel and Meseguer,
// "Reflection in conditional rewriting logic", 2002).
//
// A meta-term such as '_+_['N:Nat, '0.Zero] is an ordinary term that stands for one of another module. It comes down to that
// module (down.go), the module's own machine works on it, and the answer goes up again (up.go). Modules are terms too, which
// come down through the front end (lower.go) and go up from its database (raise.go).
//
// Programs pass the whole module with every call, and ask for solutions one index at a time. So both are cached (cache.go),
// and no answer depends on what the caches hold.
//
// Errors are values: a call on a bad module, term or name stays unreduced, and programs test for that. What lewis lacks is
// never treated so. It fails the command, since an "owise" equation would otherwise turn it into a wrong answer.
package meta

import (
	"errors"
	"strings"
	"sync"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/frontend/algebra"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

// An Environment is what the meta-level needs of the world outside its module.
type Environment struct {
	Modules func() *algebra.Database // those that can be named; it gives the same each time
	Cache   *Cache

	Compile func(*ir.Module) *rewrite.Program
	System  func(*rewrite.Machine, *term.Term) (statespace.System, error) // of a long search
	Limits  statespace.Options

	Warn func(*diag.Diagnostic) // may be nil, and is called on any goroutine
}

// A level is the meta-level of one program. Its machines share it.
type level struct {
	Environment
	*vocabulary
	id  uint64
	own func() *index // of the program's own module
}

// Binder returns the binder of one program's meta-level. It returns nil for a function that lewis lacks, or whose hooks do not fit.
func Binder(env Environment) rewrite.Binder {
	var (
		mutex  sync.Mutex
		levels map[*ir.Op]*level // by the operator with the hooks, since a module may hold several renamed copies
	)
	levelOf := func(g *term.Signature, op *ir.Op) *level {
		mutex.Lock()
		defer mutex.Unlock()
		if levels == nil {
			levels = map[*ir.Op]*level{}
		}
		if levels[op] == nil {
			own := sync.OnceValue(func() *index { return newIndex(g.Module) })
			levels[op] = &level{env, newVocabulary(g, op.Special), env.Cache.newOwner(), own}
		}
		return levels[op]
	}
	return func(m *rewrite.Machine, sym *term.Symbol) rewrite.Builtin {
		op := sym.Op
		if !op.Is(hook.MetaLevelOp) {
			return nil
		}
		if shared := op.Special.Ops[hook.ShareWithOp]; shared != nil && shared.Special != nil {
			op = shared
		}
		l, f := levelOf(m.Program.Signature, op), functionNamed(strings.Join(sym.Op.Special.Data, " "))
		if l.vocabulary == nil || f.bind == nil || f.arity != sym.Arity || !sym.Free || f.result != 0 && l.kinds[f.result] != sym.Kind {
			return nil
		}
		return m.Fallible(f.bind(&caller{l, m, sym}))
	}
}

// A caller is one operator of the meta-level, in one machine.
type caller struct {
	*level
	outer *rewrite.Machine
	sym   *term.Symbol
}

// An operation returns nil if its arguments are bad, and an error only if the command is to fail.
type operation = func(args []*term.Term) (*term.Term, error)

type function struct {
	arity  int
	result kind // 0 for any
	bind   func(*caller) operation
}

func functionNamed(name string) function {
	switch name {
	case "metaUpTerm":
		return function{1, qids, (*caller).upTerm}
	case "metaDownTerm":
		return function{2, 0, (*caller).downTerm}
	case "metaWellFormedModule":
		return function{1, truths, (*caller).wellFormedModule}
	case "metaUpView":
		return function{1, views, (*caller).upView}
	}
	if f := ascentNamed(name); f.bind != nil {
		return f
	}
	if f := sortFunctionNamed(name); f.bind != nil {
		return f
	}
	if f := symbolicNamed(name); f.bind != nil {
		return f
	}
	return descentNamed(name)
}

// descending returns the function whose first argument is a module, and whose others go to a worker in that module.
func descending(arity int, result kind, work func(w *worker, args []*term.Term) (*term.Term, error)) function {
	return function{arity, result, func(c *caller) operation {
		return func(args []*term.Term) (*term.Term, error) {
			m, err := c.module(args[0])
			if m == nil {
				return nil, err
			}
			w := m.take(c.outer)
			answer, err := work(w, args[1:])
			if err == nil { // else its searches are spoilt, and are forgotten with it
				m.giveBack(w)
			}
			return answer, err
		}
	}}
}

// unlessBad returns nil for an error that shows a module or a name to be bad, and any other as that of the command.
func unlessBad(err error) error {
	d, ok := errors.AsType[*diag.Diagnostic](err)
	switch {
	case !ok:
		return err
	case d.Severity != diag.Unsupported:
		return nil
	case d.Pos == algebra.Reflected:
		placed := *d
		placed.Pos = ir.Position{}
		return &placed
	}
	return err
}

func (c *caller) upTerm() operation {
	w := newWriter(c.vocabulary, c.outer.Program.Module)
	return func(args []*term.Term) (*term.Term, error) { return w.term(args[0]), nil }
}

func (c *caller) downTerm() operation {
	r := newReader(c.vocabulary, c.own())
	return func(args []*term.Term) (*term.Term, error) {
		if t := r.subject(args[0], c.outer.Program.Signature); t != nil && t.Symbol().Kind == c.sym.Kind {
			return t, nil
		}
		if args[1].Symbol().Kind != c.sym.Kind {
			return nil, nil
		}
		return args[1], nil
	}
}

func (c *caller) wellFormedModule() operation {
	return func(args []*term.Term) (*term.Term, error) {
		m, err := c.module(args[0])
		return c.truth(m != nil), err
	}
}
