// Package stuck finds the calls that equations have left unreduced, and the propositions that they never decide.
//
// Maude takes such a call for data, and such a Boolean for "not true", so a missing equation can pass for a proof.
// Nothing marks a function as one, since "ctor" is optional. Here an operator is a function if equations or a built-in
// define it, and no statement matches its terms as data. What this package finds is a warning, never a verdict.
package stuck

import (
	"fmt"
	"slices"
	"sync"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/internal/ir/printer"
	"github.com/lewis-mc/lewis/ir"
)

// A Finder looks into the normal forms of one program. Goroutines may share it.
type Finder struct {
	program *rewrite.Program
	matched func() map[*ir.Op]bool
}

// NewFinder returns the finder of a program.
func NewFinder(p *rewrite.Program) *Finder {
	return &Finder{p, sync.OnceValue(func() map[*ir.Op]bool { return matchedOps(p.Module) })}
}

// matchedOps returns the operators that the user's statements match as data.
func matchedOps(m *ir.Module) map[*ir.Op]bool {
	matched := map[*ir.Op]bool{}
	add := func(patterns ...*ir.Term) {
		for _, pattern := range patterns {
			for t := range pattern.Subterms() {
				matched[t.Op] = true
			}
		}
	}
	for i, s := range slices.Concat(m.Equations, m.Memberships, m.Rules) {
		if s.Library || s.Nonexec {
			continue
		}
		if i < len(m.Equations) {
			add(s.LHS.Args...)
		} else {
			add(s.LHS)
		}
		for _, c := range s.Conditions {
			switch c.Form {
			case ir.Assignment:
				add(c.LHS)
			case ir.Rewrite:
				add(c.RHS)
			default:
			}
		}
	}
	return matched
}

func isConstructor(op *ir.Op) bool {
	return slices.ContainsFunc(op.Decls, func(d ir.Decl) bool { return d.Ctor }) || op.Is(hook.Minus) || op.Is(hook.Division)
}

func (f *Finder) isFunction(op *ir.Op) bool {
	if op.Index < 0 || isConstructor(op) || !f.program.Defined(op) {
		return false
	}
	if op.Special != nil {
		return !f.matched()[op]
	}
	// Equations that only tidy a collection, or that give the same operator again, leave it a constructor.
	eliminates := func(e *ir.Statement) bool { return e.LHS.Op == op && e.RHS.Op != op }
	return !op.Assoc && slices.ContainsFunc(f.program.Equations(op), eliminates) && !f.matched()[op]
}

// How many subterms a search may visit. Shared subterms can make a small term huge.
const (
	stateSize = 1 << 20
	valueSize = 1 << 8
)

// innermost returns the first subterm that is wanted and has none such below it. It passes lazy arguments by.
func innermost(t *term.Term, budget *int, wanted func(*term.Term) bool) *term.Term {
	*budget--
	if op := t.Symbol().Op; t.Len() > 0 && op.Strategy == nil {
		args := t.Args()
		if op.Is(hook.Branch) {
			args = args[:1]
		}
		for _, arg := range args {
			if *budget <= 0 {
				break
			}
			if found := innermost(arg, budget, wanted); found != nil {
				return found
			}
		}
	}
	if wanted(t) {
		return t
	}
	return nil
}

// InState returns a stuck call of a state, or nil. A call whose arguments rules may rewrite is only waiting.
func (f *Finder) InState(state *term.Term) *term.Term {
	return innermost(state, new(stateSize), func(t *term.Term) bool {
		return f.isFunction(t.Symbol().Op) && !slices.ContainsFunc(t.Args(), f.program.HoldsRedex)
	})
}

// InValue returns a stuck call of a value, or nil.
func (f *Finder) InValue(value *term.Term) *term.Term {
	return innermost(value, new(valueSize), func(t *term.Term) bool { return f.isFunction(t.Symbol().Op) })
}

func isTruthValue(op *ir.Op) bool { return op != nil && (op.Is(hook.True) || op.Is(hook.False)) }

// InBoolean returns nil for true and false. For any other Boolean it returns the call to blame, or else all of it.
func (f *Finder) InBoolean(value *term.Term) *term.Term {
	if isTruthValue(value.Symbol().Op) {
		return nil
	}
	if call := f.InValue(value); call != nil {
		return call
	}
	return value
}

// IsSatisfaction reports whether an operator says that a state satisfies a proposition.
func IsSatisfaction(op *ir.Op) bool { return op != nil && op.Name == "_|=_" }

// InProposition is [Finder.InBoolean] for the value of a proposition. There it is the custom to say only when a
// predicate is true, which does no harm as long as the value would be false if the predicate were.
func (f *Finder) InProposition(m *rewrite.Machine, value *term.Term) *term.Term {
	if op := value.Symbol().Op; isTruthValue(op) || f.onlyAffirms(op) {
		return nil
	}
	i := slices.IndexFunc(f.program.Module.Ops, func(op *ir.Op) bool { return op.Is(hook.False) })
	if i < 0 {
		return nil
	}
	falsity := f.program.Signature.Symbol(f.program.Module.Ops[i]).Make()
	switch completed := m.Reduce(f.complete(value, falsity)); {
	case term.Equal(completed, falsity):
		return nil
	case isTruthValue(completed.Symbol().Op):
		return value
	default:
		return f.InBoolean(completed)
	}
}

func (f *Finder) onlyAffirms(op *ir.Op) bool {
	if IsSatisfaction(op) {
		return true
	}
	return op.Index >= 0 && op.Special == nil && len(f.program.Equations(op)) > 0 && allTrue(f.program.Equations(op))
}

func allTrue(equations []*ir.Statement) bool {
	return !slices.ContainsFunc(equations, func(e *ir.Statement) bool { return e.RHS.Op == nil || !e.RHS.Op.Is(hook.True) })
}

// complete puts false for the predicates that only affirm, below the library's connectives.
func (f *Finder) complete(t, falsity *term.Term) *term.Term {
	op := t.Symbol().Op
	switch {
	case t.Symbol().Kind != falsity.Symbol().Kind:
		return t
	case f.onlyAffirms(op):
		return falsity
	case t.Len() == 0 || !op.Decls[0].Library && op.Special == nil:
		return t
	}
	args := slices.Clone(t.Args())
	for i, arg := range args {
		args[i] = f.complete(arg, falsity)
	}
	return t.Symbol().Make(args...)
}

// Quote returns a term's text for a warning, without its middle if it is long.
func (f *Finder) Quote(t *term.Term) string { return f.quote(t.IR()) }

func (f *Finder) quote(t *ir.Term) string {
	const head, tail = 120, 60
	text := []rune(printer.NewPrinter(f.program.Module, printer.Options{NoFormat: true}).Abridged(t))
	if len(text) > head+tail {
		return string(text[:head]) + " ... " + string(text[len(text)-tail:])
	}
	return string(text)
}

// Hint says where to mend a stuck term.
func (f *Finder) Hint(t *term.Term) string {
	op := t.Symbol().Op
	if op.Index < 0 {
		return ""
	}
	if d := op.Decls[0]; !d.Library && op.Special == nil && !IsSatisfaction(op) {
		return fmt.Sprintf("no equation of %s, which is declared at %s, applies to it", op.Name, d.Pos)
	}
	if innermost(t, new(stateSize), func(sub *term.Term) bool { return IsSatisfaction(sub.Symbol().Op) }) != nil {
		return "a proposition that an equation negates needs equations for false too"
	}
	return op.Name + " has no value for these arguments"
}
