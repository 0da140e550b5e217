package native

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

// A definition is what the library says of an operator. It may come from IR that was edited, so a reader that does
// not find what it wants notes that, and returns nil.
type definition struct {
	machine   *rewrite.Machine
	sym       *term.Symbol
	operation string

	ops       []*ir.Op        // the operator, and those that its equations lead to
	equations []*ir.Statement // the library's equations for those, in that order

	extended   bool            // other statements apply to some of those operators
	lookUp     *rewrite.LookUp // if the shortcut is one
	incomplete bool
}

// follow adds an operator's equations, and those of the operators that they mention.
func (d *definition) follow(op *ir.Op) {
	if slices.Contains(d.ops, op) {
		return
	}
	program := d.machine.Program
	d.ops = append(d.ops, op)
	marked, ok := markedEquations(program, op)
	all := program.Equations(op)
	own := slices.DeleteFunc(slices.Clone(all), func(s *ir.Statement) bool { return !source.InLibrary(s.Pos.File) })
	d.extended = d.extended || !ok || len(own) < len(all) || len(marked) > 0 && len(marked) < len(all) ||
		len(program.Memberships(op)) > 0 || len(op.Strategy) > 0
	d.equations = append(d.equations, own...)
	for _, s := range own {
		for _, t := range terms(s) {
			d.visit(t, orderTest(s))
		}
	}
}

// visit follows the operators of a term, but for a part that Go has the machine reduce. Nor does it follow a built-in
// that computes: on the arguments that Go accepts, that answers before any equation.
func (d *definition) visit(t, except *ir.Term) {
	if t == except || t.Op == nil {
		return
	}
	if t.Op.Special == nil || t.Op.Arity() == 0 || t.Op.Is(hook.Succ) {
		d.follow(t.Op)
	}
	for _, arg := range t.Args {
		d.visit(arg, except)
	}
}

func terms(s *ir.Statement) []*ir.Term {
	all := []*ir.Term{s.LHS, s.RHS}
	for _, c := range s.Conditions {
		all = append(all, c.LHS, c.RHS)
	}
	return slices.DeleteFunc(all, func(t *ir.Term) bool { return t == nil })
}

func (d *definition) require(holds bool) { d.incomplete = d.incomplete || !holds }

// find returns the first wanted subterm of the equations.
func (d *definition) find(wanted func(*ir.Term) bool) *ir.Term {
	for _, s := range d.equations {
		for _, t := range terms(s) {
			for sub := range t.Subterms() {
				if wanted(sub) {
					return sub
				}
			}
		}
	}
	d.incomplete = true
	return nil
}

// symbol returns the first wanted operator of the equations.
func (d *definition) symbol(wanted func(*ir.Op) bool) *term.Symbol {
	t := d.find(func(t *ir.Term) bool { return t.Op != nil && wanted(t.Op) })
	if t == nil {
		return nil
	}
	return d.machine.Program.Signature.Symbol(t.Op)
}

// sort returns the sort of the equations' first variable with the given name.
func (d *definition) sort(variable string) *ir.Sort {
	t := d.find(func(t *ir.Term) bool { return t.Op == nil && t.Var.Name == variable })
	if t == nil {
		return nil
	}
	return t.Var.Sort
}

// A truth holds the terms with which an operation answers yes and no.
type truth struct {
	yes, no *term.Term
}

func (d *definition) truth() truth {
	return truth{d.constant(hook.True), d.constant(hook.False)}
}

func (t truth) of(holds bool) *term.Term {
	if holds {
		return t.yes
	}
	return t.no
}

func (d *definition) constant(builtIn string) *term.Term {
	sym := d.symbol(func(op *ir.Op) bool { return op.Is(builtIn) })
	if sym == nil {
		return nil
	}
	return sym.Make()
}

// A sortSet tells, by index, which sorts of a kind lie at or below some sort.
type sortSet []bool

func below(sort *ir.Sort) sortSet {
	if sort == nil {
		return nil
	}
	set := make(sortSet, len(sort.Kind.Sorts))
	for i, s := range sort.Kind.Sorts {
		set[i] = s.Leq(sort)
	}
	return set
}

func (s sortSet) has(t *term.Term) bool { return s[t.SortIndex()] }

// takes requires the operator's arguments to lie in the kinds of the given sorts.
func (d *definition) takes(sorts ...*ir.Sort) {
	d.require(d.sym.Arity == len(sorts))
	for i, sort := range sorts {
		d.require(!d.incomplete && sort.Kind == d.sym.Op.ArgKind(i))
	}
}
