package approx

import (
	"maps"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// changes says how a state may differ from its abstraction. Two terms are similar if they differ in no other way.
// Similarity is an equivalence, and constructors keep it.
type changes struct {
	program *rewrite.Program
	// fields holds the arguments of constructors whose values may differ, each with a floor. If that is positive,
	// two values that differ are both natural numbers, and at least as large. So min(N, 3) has the floor 3.
	fields map[field]int64
	// counts holds the members of multisets whose number may differ, again with a floor.
	counts map[species]int
	whole  bool // if states may differ in some way that those cannot describe
}

type field = counterpart.Position

// A species is the members of one multiset that have one operator on top and, if they are objects, one class.
type species struct {
	union, op *ir.Op
	class     *ir.Op // or nil for any
}

func newChanges(p *rewrite.Program) *changes {
	return &changes{program: p, fields: map[field]int64{}, counts: map[species]int{}}
}

// change adds a field, or with none, the whole state.
func (c *changes) change(at field, floor int64) {
	if at.Op == nil {
		c.whole = true
		return
	}
	if known, ok := c.fields[at]; !ok || floor < known {
		c.fields[at] = floor
	}
}

// compare adds what it takes for two terms in a field to be similar. Their variables count as constants.
func (c *changes) compare(a, b *term.Term, at field) {
	if term.Equal(a, b) {
		return
	}
	if union := c.multisetOf(a, b, at); union != nil {
		c.compareMembers(union, union.AppendElements(nil, a), union.AppendElements(nil, b), at)
	} else if areVersions(a, b) {
		c.compareArguments(a, b)
	} else {
		c.change(at, floorOf(a, b))
	}
}

func (c *changes) compareArguments(a, b *term.Term) {
	for i, arg := range a.Args() {
		c.compare(arg, b.Arg(i), field{Op: a.Symbol().Op, Arg: i})
	}
}

// areVersions reports whether two terms may be compared argument by argument.
func areVersions(a, b *term.Term) bool {
	symbol := a.Symbol()
	return symbol == b.Symbol() && symbol.Free && a.Len() > 0 && !isLiteral(a) && (!counterpart.IsObject(symbol.Op) || term.Equal(a.Arg(0), b.Arg(0)))
}

func isLiteral(t *term.Term) bool {
	_, isNumber := t.Small()
	return isNumber || isBuiltIn(t.Symbol().Op)
}

func isBuiltIn(op *ir.Op) bool { return op.Special != nil && !counterpart.IsObject(op) }

func isMultiset(op *ir.Op) bool { return op.Assoc && op.Comm && op.Special == nil }

// floorOf returns the lesser of two natural numbers, or k for N and min(N, k), or else 0.
func floorOf(a, b *term.Term) int64 {
	x, isNumber := a.Small()
	y, isAlsoNumber := b.Small()
	if isNumber && isAlsoNumber {
		return min(x, y)
	}
	if operation(b.Symbol().Op) == "min" && b.Len() == 2 && a.Sort().Name == "Nat" {
		for i, arg := range b.Args() {
			if bound, ok := b.Arg(1 - i).Small(); ok && term.Equal(arg, a) {
				return bound
			}
		}
	}
	return 0
}

// multisetOf returns the multiset operator that has built one of two terms, or else one that their field is declared for.
func (c *changes) multisetOf(a, b *term.Term, at field) *term.Symbol {
	for _, t := range []*term.Term{a, b} {
		if isMultiset(t.Symbol().Op) {
			return t.Symbol()
		}
	}
	if areVersions(a, b) {
		return nil
	}
	for _, op := range c.program.Module.Ops {
		if isMultiset(op) && op.Kind() == a.Sort().Kind && holdsMany(at, op) {
			return c.program.Signature.Symbol(op)
		}
	}
	return nil
}

// domains returns the sorts that a field is declared with.
func domains(at field) (sorts []*ir.Sort) {
	for _, d := range at.Op.Decls {
		sorts = append(sorts, d.Domain[min(at.Arg, len(d.Domain)-1)])
	}
	return sorts
}

// holdsMany reports whether a field, or with none a whole term, is declared to hold the multisets of an operator.
func holdsMany(at field, union *ir.Op) bool {
	return at.Op == nil || slices.ContainsFunc(union.Decls, func(d ir.Decl) bool { return slices.ContainsFunc(domains(at), d.Range.Leq) })
}

// compareMembers pairs the members of two multisets. Any pairing would be sound; a good one finds few changes.
func (c *changes) compareMembers(union *term.Symbol, left, right []*term.Term, at field) {
	var shared, unpaired []*term.Term
	for _, a := range left {
		if i := slices.IndexFunc(right, func(b *term.Term) bool { return term.Equal(a, b) }); i >= 0 {
			shared, right = append(shared, a), slices.Delete(right, i, i+1)
		} else {
			unpaired = append(unpaired, a)
		}
	}
	var single []*term.Term
	for _, a := range unpaired {
		best := -1
		for i, b := range right {
			if areVersions(a, b) && (best < 0 || agreement(a, b) > agreement(a, right[best])) {
				best = i
			}
		}
		if best < 0 {
			single = append(single, a)
			continue
		}
		c.compareArguments(a, right[best])
		right = slices.Delete(right, best, best+1)
	}
	for _, t := range append(single, right...) {
		copies := 0
		for _, other := range shared {
			if term.Equal(t, other) {
				copies++
			}
		}
		c.recount(union.Op, t, copies, at)
	}
}

// agreement counts the equal arguments of two terms.
func agreement(a, b *term.Term) (n int) {
	for i, arg := range a.Args() {
		if term.Equal(arg, b.Arg(i)) {
			n++
		}
	}
	return n
}

// recount adds a member that only one of two multisets has, beside some copies that both have.
func (c *changes) recount(union *ir.Op, t *term.Term, floor int, at field) {
	ops, class := []*ir.Op{t.Symbol().Op}, (*ir.Op)(nil)
	_, isVariable := t.Variable()
	switch {
	case isVariable:
		ops = c.program.Tops(t.IR())[1:]
	case counterpart.IsObject(ops[0]) && t.Len() == 3 && t.Arg(1).IsGround():
		class = t.Arg(1).Symbol().Op
	}
	// A set of numbers is one value, and so is whatever a function or another multiset may hide.
	if isLiteral(t) || !isVariable && (ops[0].Assoc || !t.IsGround() && !isConstructor(c.program, ops[0])) {
		c.change(at, 0)
		return
	}
	for _, op := range ops {
		s := species{union, op, class}
		if known, ok := c.counts[s]; op != union && (!ok || floor < known) {
			c.counts[s] = floor
		}
	}
}

func isConstructor(p *rewrite.Program, op *ir.Op) bool {
	return !isBuiltIn(op) && (!p.Defined(op) || slices.ContainsFunc(op.Decls, func(d ir.Decl) bool { return d.Ctor }))
}

// hasField reports whether some argument of an operator may differ.
func (c *changes) hasField(op *ir.Op) bool {
	for i := range op.Arity() {
		if _, ok := c.fields[field{Op: op, Arg: i}]; ok {
			return true
		}
	}
	return false
}

// isShifted reports whether two states differ only by one number, which is added to every field that may differ.
func (c *changes) isShifted(a, b *term.Term) bool {
	return term.Equal(c.lowered(a), c.lowered(b))
}

// lowered takes the least of the numbers in the changed fields from each of them.
func (c *changes) lowered(state *term.Term) *term.Term {
	least := int64(-1)
	c.mapFields(state, func(t *term.Term) *term.Term {
		if n, ok := t.Small(); !ok {
			least = 0
		} else if least < 0 || n < least {
			least = n
		}
		return t
	})
	if least <= 0 {
		return state
	}
	return c.mapFields(state, func(t *term.Term) *term.Term { return t.Lower(least) })
}

func (c *changes) mapFields(t *term.Term, f func(*term.Term) *term.Term) *term.Term {
	if t.Len() == 0 || t.Symbol().IsTower() {
		return t
	}
	args := slices.Clone(t.Args())
	for i, arg := range args {
		if _, ok := c.fields[field{Op: t.Symbol().Op, Arg: i}]; ok {
			args[i] = f(arg)
		} else {
			args[i] = c.mapFields(arg, f)
		}
	}
	return t.With(args...)
}

// String lists what may differ, for a message.
func (c *changes) String() string {
	found := map[string]bool{}
	for at := range c.fields {
		if at.Op.Arity() == 1 {
			found[counterpart.AttributeName(at.Op)] = true
		} else {
			found["an argument of "+strings.ReplaceAll(at.Op.Name, "`", "")] = true
		}
	}
	for s := range c.counts {
		name := counterpart.AttributeName(s.op)
		if s.class != nil {
			name = s.class.Name
		}
		found["the number of "+name] = true
	}
	return strings.Join(slices.Sorted(maps.Keys(found)), ", ")
}
