package approx

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/ir"
)

// termsOf returns the terms that a statement matches, and those that it builds.
func termsOf(s *ir.Statement) (patterns, values []*ir.Term) {
	patterns, values = []*ir.Term{s.LHS}, []*ir.Term{s.RHS}
	for _, c := range s.Conditions {
		switch c.Form {
		case ir.Assignment:
			patterns, values = append(patterns, c.LHS), append(values, c.RHS)
		case ir.Rewrite:
			patterns, values = append(patterns, c.RHS), append(values, c.LHS)
		default:
			values = append(values, c.LHS, c.RHS)
		}
	}
	return patterns, slices.DeleteFunc(values, func(t *ir.Term) bool { return t == nil })
}

// reach returns the equations and memberships that may apply to terms, or to what they reduce to.
func reach(p *rewrite.Program, terms []*ir.Term) []*ir.Statement {
	var reached []*ir.Statement
	seenOps, seen := map[*ir.Op]bool{}, map[*ir.Statement]bool{}
	for terms = slices.Clone(terms); len(terms) > 0; terms = terms[1:] {
		for t := range terms[0].Subterms() {
			if t.Op == nil || seenOps[t.Op] {
				continue
			}
			seenOps[t.Op] = true
			for _, s := range slices.Concat(p.Equations(t.Op), p.Memberships(t.Op)) {
				if _, values := termsOf(s); !seen[s] {
					seen[s], reached, terms = true, append(reached, s), append(terms, values...)
				}
			}
		}
	}
	return reached
}

// clashes reports whether a left side cannot match a call of its operator, since the two have different constructors
// in one argument. That tells the equations of one proposition from those of the others.
func clashes(p *rewrite.Program, pattern, call *ir.Term) bool {
	if pattern.Op != call.Op || !p.Signature.Symbol(call.Op).Free {
		return false
	}
	for i, arg := range call.Args {
		if arg.Op != nil && p.Signature.Symbol(arg.Op).Free && !p.Defined(arg.Op) && !slices.Contains(p.Tops(pattern.Args[i]), arg.Op) {
			return true
		}
	}
	return false
}
