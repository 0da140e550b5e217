package rewrite

import (
	"slices"
	"sync"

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

// survivors returns the arguments that can be all that is left of a pattern when it collapses. If just one argument
// cannot match the identity, it is that one. If two cannot, the pattern never collapses.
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
	return identity != nil && pattern.Kind() == identity.Kind() && p.mayMatch(pattern, p.identities[identity])
}

// mayMatch reports whether a pattern may match a ground term in canonical form. It is never wrong when it says no.
func (p *Program) mayMatch(pattern, ground *ir.Term) bool {
	switch op := pattern.Op; {
	case op == nil:
		return p.mayHaveSort(ground, pattern.Var.Sort)
	case mayCollapse(op):
		return op == ground.Op || slices.ContainsFunc(p.survivors(op, term.Operands(pattern)),
			func(survivor *ir.Term) bool { return p.mayMatch(survivor, ground) })
	case op != ground.Op:
		return false
	case op.Assoc || op.Comm || op.Iter:
		return true
	}
	for i, arg := range pattern.Args {
		if !p.mayMatch(arg, ground.Args[i]) {
			return false
		}
	}
	return pattern.Text == ground.Text && pattern.Float == ground.Float
}

// mayHaveSort reports whether a ground term may have a sort, once memberships have applied to it and to its subterms.
func (p *Program) mayHaveSort(ground *ir.Term, sort *ir.Sort) bool {
	return ground.Sort().Leq(sort) || p.membershipGives(ground.Op, sort) ||
		len(ground.Args) > 0 && len(p.Module.Memberships) > 0 && p.CanHave(ground.Op, sort)
}

// canonicalIdentities maps each identity, as it is declared, to its canonical form. That may have another operator at
// its top, as f(a, e) does if e is the identity of f.
func canonicalIdentities(module *ir.Module) map[*ir.Term]*ir.Term {
	signature := sync.OnceValue(func() *term.Signature {
		return term.NewSignature(module, func(*ir.Op) term.Activity { return term.Activity{} })
	})
	identities := map[*ir.Term]*ir.Term{}
	for _, op := range module.Ops {
		for _, id := range []*ir.Term{op.LeftID, op.RightID} {
			identities[id] = id
			if id != nil && len(id.Args) > 0 {
				identities[id] = signature().FromIR(id).IR()
			}
		}
	}
	return identities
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
