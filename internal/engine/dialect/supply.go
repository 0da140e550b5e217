package dialect

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/ir"
)

// A Supply is the names that a class hands out, as the user's equations define them. It belongs to one machine,
// through which it may abort.
type Supply struct {
	Class *term.Term

	x     terms
	pos   ir.Position // of what needs the names
	names []*term.Term
}

func (x terms) newSupply(class *term.Term, pos ir.Position) *Supply {
	return &Supply{Class: class, x: x, pos: pos}
}

// Allocations returns a supply for each constant class of which the rules may make new elements.
// It must be called inside the machine's Guard.
func (s *Spec) Allocations(m *rewrite.Machine) []*Supply {
	var supplies []*Supply
	x := terms{s, m}
	for _, op := range s.Module.Ops {
		if op.Arity() == 0 && op.Kind() == s.hooks["FirstName"].ArgKind(0) && !m.Program.Defined(op) && x.mayAllocate(op) {
			if class := x.make(op); x.isName(x.call("FirstName", class)) {
				supplies = append(supplies, x.newSupply(class, op.Decls[0].Pos))
			}
		}
	}
	return supplies
}

// mayAllocate reports whether some statement of the user's has a "new" that is not plainly of another class.
func (x terms) mayAllocate(class *ir.Op) bool {
	for _, statement := range slices.Concat(x.Rules, x.Module.Equations) {
		if _, isLibrary := hookOf(statement.LHS.Op); isLibrary {
			continue
		}
		for _, side := range append(irutil.Sides(statement.Conditions), statement.RHS) {
			for t := range side.Subterms() {
				if t.Op != x.hooks["New"] {
					continue
				}
				if named := t.Args[0].Op; x.Objects || named == nil || named == class || x.m.Program.Defined(named) {
					return true
				}
			}
		}
	}
	return false
}

// Name returns the name in place i, counted from 0.
func (s *Supply) Name(i int) *term.Term {
	for len(s.names) <= i {
		hook, arg := "FirstName", s.Class
		if len(s.names) > 0 {
			hook, arg = "NextName", s.names[len(s.names)-1]
		}
		// The libraries declare these functions above every name, so one that is stuck has no name's sort.
		next := s.x.call(hook, arg)
		if !s.x.isName(next) {
			s.x.fail(s.pos, "add an equation for it", "class %s needs a name, but %s does not reduce to one", s.Class, next)
		}
		if slices.ContainsFunc(s.names, func(t *term.Term) bool { return term.Equal(t, next) }) {
			s.x.fail(s.pos, "", "class %s has run out of names: after %s comes %s again", s.Class, arg, next)
		}
		s.names = append(s.names, next.Freeze())
	}
	return s.names[i]
}
