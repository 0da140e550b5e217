// Package irutil compares and instantiates terms of the IR as they are written, with no regard to axioms.
// It stands apart from ir because whatever that package exports is promised for good.
package irutil

import (
	"slices"

	"github.com/lewis-mc/lewis/ir"
)

// Equal reports whether two terms are written alike.
func Equal(a, b *ir.Term) bool {
	sameCount := a.Count == b.Count || a.Count != nil && b.Count != nil && a.Count.Cmp(b.Count) == 0
	return a.Op == b.Op && a.Var == b.Var && a.Text == b.Text && a.Float == b.Float && sameCount &&
		slices.EqualFunc(a.Args, b.Args, Equal)
}

// Substitute returns a copy of t in which each variable is replaced by its value, unless that is nil.
// A nil term, such as the right side of a sort test, stays nil.
func Substitute(t *ir.Term, value func(ir.Variable) *ir.Term) *ir.Term {
	if t == nil {
		return nil
	}
	if t.Op == nil {
		if v := value(t.Var); v != nil {
			return v
		}
	}
	instance := *t
	instance.Args = nil
	for _, arg := range t.Args {
		instance.Args = append(instance.Args, Substitute(arg, value))
	}
	return &instance
}

// Sides returns the terms of the conditions, from left to right.
func Sides(conditions []ir.Condition) []*ir.Term {
	var terms []*ir.Term
	for _, c := range conditions {
		terms = append(terms, c.LHS)
		if c.RHS != nil {
			terms = append(terms, c.RHS)
		}
	}
	return terms
}

// Mentions counts how often each variable occurs in the terms. Nil terms are skipped.
func Mentions(terms ...*ir.Term) map[ir.Variable]int {
	mentions := map[ir.Variable]int{}
	for _, t := range terms {
		if t == nil {
			continue
		}
		for sub := range t.Subterms() {
			if sub.Op == nil {
				mentions[sub.Var]++
			}
		}
	}
	return mentions
}
