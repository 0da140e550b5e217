package meta

// This file has the functions and the messages that unify modulo the axioms alone.

import (
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/engine/unify"
	"github.com/lewis-mc/lewis/internal/engine/variant"
)

func unificationNamed(name string) inquiry {
	var f form
	switch name {
	case "metaUnify", "metaDisjointUnify":
	case "legacyMetaUnify", "legacyMetaDisjointUnify":
		f.isNumbered = true
	case "metaIrredundantUnify", "metaIrredundantDisjointUnify":
		f.isIrredundant = true
	default:
		return inquiry{}
	}
	result := matchPairs
	if strings.Contains(name, "Disjoint") {
		f.isDisjoint, result = true, unifierTriples
	}
	return inquiry{name, 4, result, func(w *worker, args []*term.Term) (*answers, error) { return w.unifiers(f, args) }}
}

// unifiers reads a problem and a convention.
func (w *worker) unifiers(f form, args []*term.Term) (*answers, error) {
	c, err := w.convention(args[1], f.isNumbered)
	if err != nil {
		return nil, err
	}
	left, right, ok := w.pairs(w.symbolic.unificands, w.symbolic.unificand, args[0])
	const badProblem = fault("Bad unification problem.")
	sides := slices.Concat(left, right)
	if !ok || !w.allows(c, sides...) {
		return nil, badProblem
	}
	if t := unify.Unsupported(sides...); t != nil {
		w.warnf("there is no unification modulo the axioms of %s, so the call has no answer", t.Symbol())
		return nil, badProblem
	}
	if f.isDisjoint {
		right = w.apart(right)
	}
	p := unify.Problem{Family: c.Family(0), Base: c.Base, Irredundant: f.isIrredundant, Exhaustive: true}
	for i := range left {
		p.Equations = append(p.Equations, unify.Equation{Left: left[i], Right: right[i]})
	}
	search, gaps := w.solver().Axioms.Unify(p), &variant.Gaps{}
	next := func() *unify.Unifier {
		if u, ok := search.Next(); ok {
			return &u
		}
		gaps.Incomplete = search.Incomplete()
		return nil
	}
	return answersOf(w, gaps, next, func(u *unify.Unifier) *term.Term {
		s, ofLeft := u.Substitution, 0
		if f.isDisjoint {
			s.Variables = unify.Variables(slices.Concat(left, right)...)
			s.Values, ofLeft = u.ApplyAll(s.Variables), len(unify.Variables(left...))
		}
		return w.unifier(f, c, &variant.Unifier{Substitution: s, Family: p.Family, Fresh: u.Fresh}, ofLeft)
	}), nil
}

func unificationQuestionNamed(message string) question {
	switch message {
	case "getUnifier", "getDisjointUnifier", "getIrredundantUnifier", "getIrredundantDisjointUnifier":
		adjectives := strings.TrimSuffix(strings.TrimPrefix(message, "get"), "Unifier")
		q := unificationNamed("meta" + adjectives + "Unify")
		return question{q.arity, 0, "got" + adjectives + "Unifier", false, func(w *worker, args []*term.Term) outcome { return w.outcomeOf(q, args) }}
	}
	return question{}
}
