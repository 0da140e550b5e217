package rewrite

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// Tops returns the operators that can be at the top of a term that the pattern matches, with nil for a
// variable. There is more than one if the pattern is a variable, or can collapse: under an identity,
// "a X" matches a bare "a". The answer may be too large, never too small.
func (p *Program) Tops(pattern *ir.Term) []*ir.Op {
	op := pattern.Op
	if op == nil {
		tops := []*ir.Op{nil}
		for _, candidate := range p.opsOfKind[pattern.Kind()] {
			if p.CanHave(candidate, pattern.Var.Sort) {
				tops = append(tops, candidate)
			}
		}
		return tops
	}
	tops := []*ir.Op{op}
	if !mayCollapse(op) {
		return tops
	}
	for _, survivor := range p.survivors(op, term.Operands(pattern)) {
		for _, top := range p.Tops(survivor) {
			if !slices.Contains(tops, top) {
				tops = append(tops, top)
			}
		}
	}
	return tops
}

func mayCollapse(op *ir.Op) bool {
	return op.LeftID != nil || op.RightID != nil || op.Idem && !op.Assoc
}

// survivors returns the arguments that can be all that is left of a pattern.
func (p *Program) survivors(op *ir.Op, args []*ir.Term) []*ir.Term {
	if op.Idem && !op.Assoc {
		return args
	}
	var solid []*ir.Term
	for _, arg := range args {
		if !p.canVanish(arg, op.LeftID) && !p.canVanish(arg, op.RightID) {
			solid = append(solid, arg)
		}
	}
	switch len(solid) {
	case 0:
		return args
	case 1:
		return solid
	}
	return nil
}

// canVanish reports whether the pattern may match an identity, which is nil if there is none.
func (p *Program) canVanish(pattern, identity *ir.Term) bool {
	switch {
	case identity == nil || pattern.Kind() != identity.Kind():
		return false
	case pattern.Op == nil:
		return identity.Sort().Leq(pattern.Var.Sort) || p.membershipGives(identity.Op, pattern.Var.Sort)
	}
	return slices.Contains(p.Tops(pattern), identity.Op)
}

// CanHave reports whether some term with op at its top may have the sort.
func (p *Program) CanHave(op *ir.Op, sort *ir.Sort) bool {
	return sort == op.Kind() || p.membershipGives(op, sort) ||
		slices.ContainsFunc(op.Decls, func(d ir.Decl) bool { return d.Range.Leq(sort) })
}

func (p *Program) membershipGives(op *ir.Op, sort *ir.Sort) bool {
	return slices.ContainsFunc(p.Module.Memberships, func(s *ir.Statement) bool {
		top := s.LHS.Op
		return !s.Nonexec && s.Sort.Leq(sort) && (top == op || top == nil || mayCollapse(top))
	})
}

// A Width says how many elements of a list a pattern can match, as an argument of the list's operator.
type Width struct {
	Empty bool // it may match the identity
	Many  bool // it may match two or more elements
}

// Single reports whether the pattern always matches exactly one element.
func (w Width) Single() bool { return w == Width{} }

// Width returns the width of a pattern under the associative operator.
func (p *Program) Width(op *ir.Op, pattern *ir.Term) Width {
	w := Width{Empty: p.canVanish(pattern, op.LeftID) || p.canVanish(pattern, op.RightID)}
	if pattern.Op == nil {
		w.Many = p.CanHave(op, pattern.Var.Sort)
	} else {
		w.Many = slices.Contains(p.Tops(pattern), op)
	}
	return w
}
