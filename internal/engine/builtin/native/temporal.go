package native

// This file simplifies temporal formulas, by laws from Somenzi and Bloem, "Efficient Büchi automata from LTL formulae",
// and from Etessami and Holzmann, "Optimizing Büchi automata", both of 2000. Negation turns each law into another, so
// each is written once, and read a second time with every operator exchanged for its dual.

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

const (
	markAnd     = "and"
	markOr      = "or"
	markNext    = "next"
	markUntil   = "until"
	markRelease = "release"
	markImplies = "implies"
)

// A logic is the operators of LTL, as they are or in their dual reading.
type logic struct {
	machine                 *rewrite.Machine
	and, or, until, release *term.Symbol
	not, next, below        *term.Symbol
	top, bottom             *term.Term
	yes                     *term.Term
	formulas, pure          sortSet
	eventual                sortSet // those equivalent to <> of themselves
	isDual                  bool
	dual                    *logic
}

func (d *definition) logic() *logic {
	program, kind := d.machine.Program, d.sym.Op.ArgKind(0)
	marked := func(mark string, arity int) *term.Symbol {
		i := slices.IndexFunc(program.Module.Equations, func(s *ir.Statement) bool {
			return hook.Native(s) == mark && len(s.LHS.Args) == arity && s.LHS.Op.ArgKind(0) == kind
		})
		if i < 0 {
			d.incomplete = true
			return nil
		}
		op := program.Module.Equations[i].LHS.Op
		_, isSingle := markedEquations(program, op)
		d.require(isSingle)
		d.follow(op)
		return program.Signature.Symbol(op)
	}
	l := &logic{
		machine: d.machine, and: marked(markAnd, 2), or: marked(markOr, 2), until: marked(markUntil, 2),
		release: marked(markRelease, 2), next: marked(markNext, 1), below: marked(markImplies, 2),
		yes: d.constant(hook.True), formulas: below(d.sort("F")), pure: below(d.sort("Pure")), eventual: below(d.sort("Eventual")),
	}
	l.not = d.symbol(func(op *ir.Op) bool { return op.Arity() == 1 && op.Kind() == kind && l.next != nil && op != l.next.Op })
	l.bottom, l.top = d.result(l.and), d.result(l.or)
	dual := *l
	dual.and, dual.or, dual.until, dual.release, dual.top, dual.bottom = l.or, l.and, l.release, l.until, l.bottom, l.top
	dual.eventual, dual.isDual, dual.dual = below(d.sort("Universal")), true, l
	l.dual = &dual
	return l
}

// result returns the right side of the symbol's first marked equation, which must be ground.
func (d *definition) result(sym *term.Symbol) *term.Term {
	if d.incomplete {
		return nil
	}
	marked, _ := markedEquations(d.machine.Program, sym.Op)
	return d.ground(marked[0].RHS)
}

func simplify(d *definition) rewrite.Builtin {
	l := d.logic()
	if d.operation == markOr || d.operation == markRelease {
		l = l.dual
	}
	return func(args []*term.Term) *term.Term {
		switch {
		case !l.formulas.has(args[0]) || !l.formulas.has(args[len(args)-1]):
			return nil
		case d.sym == l.and:
			return l.conjunction(args[0], args[1])
		case d.sym == l.until:
			return l.eventuality(args[0], args[1])
		case l.pure.has(args[0]):
			return args[0]
		}
		return nil
	}
}

// conjunction returns a shorter form of a /\ b, or nil.
func (l *logic) conjunction(a, b *term.Term) *term.Term {
	if joined := l.joined(a, b); joined != nil {
		return joined
	}
	switch {
	case l.implies(a, b):
		return a
	case l.implies(b, a):
		return b
	case l.implies(a, l.not.Make(b)), l.implies(b, l.not.Make(a)):
		return l.bottom
	}
	return nil
}

// joined returns a /\ b under one temporal operator where each has its own, or nil.
func (l *logic) joined(a, b *term.Term) *term.Term {
	sym := a.Symbol()
	if sym != b.Symbol() {
		return nil
	}
	both := func(i int) *term.Term { return l.and.Make(a.Arg(i), b.Arg(i)) }
	switch {
	case sym == l.next:
		return sym.Make(both(0))
	case sym == l.until && term.Equal(a.Arg(1), b.Arg(1)):
		return sym.Make(both(0), a.Arg(1))
	case sym == l.release && term.Equal(a.Arg(0), b.Arg(0)):
		return sym.Make(a.Arg(0), both(1))
	case l.isPersistence(a) && l.isPersistence(b):
		return sym.Make(l.top, both(1))
	}
	return nil
}

// isPersistence reports whether t has the form <> [] F.
func (l *logic) isPersistence(t *term.Term) bool {
	return t.Symbol() == l.until && term.Equal(t.Arg(0), l.top) && t.Arg(1).Symbol() == l.release && term.Equal(t.Arg(1).Arg(0), l.bottom)
}

// eventuality returns a shorter form of a U b, or nil.
func (l *logic) eventuality(a, b *term.Term) *term.Term {
	isTop := term.Equal(a, l.top)
	switch {
	case l.eventual.has(b):
		return b
	case b.Symbol() == l.next && a.Symbol() == l.next:
		return l.next.Make(l.until.Make(a.Arg(0), b.Arg(0)))
	case b.Symbol() == l.next && isTop:
		return l.next.Make(l.until.Make(a, b.Arg(0)))
	case l.implies(a, b):
		return b
	case !isTop && l.implies(l.not.Make(b), a):
		return l.until.Make(l.top, b)
	case b.Symbol() == l.until && l.implies(a, b.Arg(0)):
		return b
	case b.Symbol() == l.until && isTop:
		return l.until.Make(a, b.Arg(1))
	}
	return nil
}

// implies asks the module, so that a user's own equations count.
func (l *logic) implies(a, b *term.Term) bool {
	if l.isDual {
		a, b = b, a
	}
	return term.Equal(l.machine.Reduce(l.below.Make(a, b)), l.yes)
}

// implication answers true where the form of two formulas shows that the first implies the second.
func implication(d *definition) rewrite.Builtin {
	l := d.logic()
	return func(args []*term.Term) *term.Term {
		a, b := args[0], args[1]
		if l.formulas.has(a) && l.formulas.has(b) && (term.Equal(a, b) || l.follows(a, b) || l.dual.follows(b, a)) {
			return l.yes
		}
		return nil
	}
}

// follows takes the conclusion apart. Its dual does so with the premise.
func (l *logic) follows(premise, t *term.Term) bool {
	from := func(i int) bool { return l.implies(premise, t.Arg(i)) }
	argumentwise := func() bool {
		return premise.Symbol() == t.Symbol() && l.implies(premise.Arg(0), t.Arg(0)) && l.implies(premise.Arg(1), t.Arg(1))
	}
	switch t.Symbol() {
	case l.or:
		return from(0) || from(1)
	case l.and, l.release:
		return from(0) && from(1)
	case l.until:
		return from(1) || argumentwise()
	}
	return term.Equal(t, l.top)
}
