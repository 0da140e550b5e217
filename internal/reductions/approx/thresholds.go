package approx

import (
	"math"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/ir"
)

// outrunsTest reports whether an atom holds a number that the test has not passed, in something that the atom reads
// and the abstraction changes. That {n(x) < 1000000} kept its value for a while says nothing.
func (s *simulation) outrunsTest(f *formula.Formula) bool {
	var threshold int64
	if err := s.relation.machine.Guard(func() { threshold = s.threshold(f) }); err != nil {
		return true
	}
	return threshold > 0 && slices.ContainsFunc(f.OwnTerms(), func(t *formula.Term) bool {
		seen := int64(-1)
		switch {
		case t.Form == formula.Attribute:
			seen = s.largestChanged(t.Name)
		case t.Form == formula.State, t.Form == formula.Data && f.Op == formula.Present:
			seen = s.largestReplaced()
		}
		return 0 <= seen && seen <= threshold
	})
}

// threshold returns the largest number in an atom, or in the equations that it may use.
func (s *simulation) threshold(f *formula.Formula) (largest int64) {
	var terms []*ir.Term
	for _, mention := range f.Mentions() {
		terms = append(terms, mention.Term)
	}
	used, unread := map[*ir.Op]bool{}, slices.Clone(s.System.Program.Module.Equations)
	for len(terms) > 0 {
		for _, t := range terms {
			for sub := range t.Subterms() {
				used[sub.Op], largest = true, max(largest, s.magnitude(sub))
			}
		}
		terms = nil
		unread = slices.DeleteFunc(unread, func(e *ir.Statement) bool {
			// All propositions share _|=_, but each has equations of its own.
			op := e.LHS.Op
			if op == nil || !used[op] || op.Name == "_|=_" && e.LHS.Args[1].Op != nil && !used[e.LHS.Args[1].Op] {
				return false
			}
			terms = append(append(terms, e.LHS, e.RHS), irutil.Sides(e.Conditions)...)
			return true
		})
	}
	return largest
}

// magnitude returns the largest number in a term's value, if the term is made of constants and built-ins, and else
// the number at its top. Other functions are not called, since they may not end outside the tests that guard them.
func (s *simulation) magnitude(t *ir.Term) int64 {
	for sub := range t.Subterms() {
		if sub.Op == nil || sub.Op.Special == nil && len(sub.Args) > 0 {
			return countOf(t)
		}
	}
	machine := s.relation.machine
	return largestNumber(machine.Reduce(machine.Program.Signature.FromIR(t)))
}

// largestChanged returns the largest number in the values of an attribute that the abstraction changed, or -1.
func (s *simulation) largestChanged(attribute string) int64 {
	seen := int64(-1)
	var from, to []counterpart.ElementGroup
	for _, l := range s.links {
		from, to = l.of.Elements(l.world, from[:0]), s.model.Elements(l.abstract, to[:0])
		for group, image := range l.m {
			for _, a := range from[group].Attributes {
				isKept := func(b counterpart.Attribute) bool { return a.Name == b.Name && term.Equal(a.Value, b.Value) }
				if a.Name == attribute && (image == counterpart.Deleted || !slices.ContainsFunc(to[image].Attributes, isKept)) {
					seen = max(seen, largestNumber(a.Value))
				}
			}
		}
	}
	return seen
}

// largestReplaced returns the largest number in the states that the abstraction changed, or -1.
func (s *simulation) largestReplaced() int64 {
	seen := int64(-1)
	for _, l := range s.links {
		if !slices.Equal(l.of.State(l.world), s.model.State(l.abstract)) {
			seen = max(seen, largestNumber(l.of.Term(l.world)))
		}
	}
	return seen
}

func largestNumber(t *term.Term) (largest int64) {
	for sub := range t.IR().Subterms() {
		largest = max(largest, countOf(sub))
	}
	return largest
}

func countOf(t *ir.Term) int64 {
	switch {
	case t.Count == nil:
		return 0
	case t.Count.IsInt64():
		return t.Count.Int64()
	}
	return math.MaxInt64
}
