package meta

// This file has the functions on variants, the table of those and of the ones on narrowing, and the messages that ask a
// meta-interpreter the same.

import (
	"cmp"
	"errors"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/engine/unify"
	"github.com/lewis-mc/lewis/internal/engine/variant"
)

// A form tells the relatives of a function apart.
type form struct{ isNumbered, isIrredundant, isDisjoint, hasPath bool }

func inquiryNamed(name string) inquiry {
	of := func(arity int, result kind, pose func(*worker, form, []*term.Term) (*answers, error), f form) inquiry {
		return inquiry{name, arity, result, func(w *worker, args []*term.Term) (*answers, error) { return pose(w, f, args) }}
	}
	switch name {
	case "metaGetVariant":
		return of(5, variants, (*worker).variants, form{})
	case "metaGetIrredundantVariant":
		return of(5, variants, (*worker).variants, form{isIrredundant: true})
	case "legacyMetaGetVariant":
		return of(5, variants, (*worker).variants, form{isNumbered: true})
	case "legacyMetaGetIrredundantVariant":
		return of(5, variants, (*worker).variants, form{isNumbered: true, isIrredundant: true})
	case "metaVariantUnify":
		return of(6, matchPairs, (*worker).variantUnifiers, form{})
	case "metaVariantDisjointUnify":
		return of(6, unifierTriples, (*worker).variantUnifiers, form{isDisjoint: true})
	case "legacyMetaVariantUnify":
		return of(5, matchPairs, (*worker).variantUnifiers, form{isNumbered: true})
	case "legacyMetaVariantDisjointUnify":
		return of(5, unifierTriples, (*worker).variantUnifiers, form{isNumbered: true, isDisjoint: true})
	case "metaVariantMatch":
		return of(6, substitutions, (*worker).variantMatchers, form{})
	case "metaNarrowingApply":
		return of(6, narrowings, (*worker).narrowingSteps, form{})
	case "metaNarrowingSearch":
		return of(8, searchResults, (*worker).narrowingSolutions, form{})
	case "metaNarrowingSearchPath":
		return of(8, pathResults, (*worker).narrowingSolutions, form{hasPath: true})
	case "metaNarrow":
		return of(6, triples, (*worker).legacySolutions, form{})
	}
	return unificationNamed(name)
}

// variantProblem reads the constraints and the convention, which are the two arguments after the terms.
func (w *worker) variantProblem(f form, terms, args []*term.Term) (variant.Problem, convention, error) {
	irreducible, badConstraint := w.constraints(args[0])
	c, badConvention := w.convention(args[1], f.isNumbered)
	return variant.Problem{Terms: terms, Irreducible: irreducible, Naming: c.Naming, Irredundant: f.isIrredundant}, c, cmp.Or(badConstraint, badConvention)
}

func (w *worker) variants(f form, args []*term.Term) (*answers, error) {
	t := w.subject(args[0])
	if t == nil {
		return nil, fault("Bad term.")
	}
	p, c, err := w.variantProblem(f, []*term.Term{t}, args[1:])
	if err != nil || !w.allows(c, t) || !w.allows(c, p.Irreducible...) {
		return noAnswers(), err
	}
	search, constructor := w.solver().Variants(p), w.symbolic.variant
	if f.isNumbered {
		constructor = w.symbolic.legacyVariant
	}
	return answersOf(w, &search.Gaps, search.Next, func(v *variant.Variant) *term.Term {
		parent := w.symbolic.noParent.Make()
		if v.Parent >= 0 {
			parent = w.natural(v.Parent)
		}
		return constructor.Make(w.up.term(v.Terms[0]), w.up.assignments(v.Substitution), w.mark(c, &v.Unifier), parent, w.truth(v.MoreInLayer))
	}), nil
}

func (w *worker) variantUnifiers(f form, args []*term.Term) (*answers, error) {
	left, right, ok := w.pairs(w.symbolic.unificands, w.symbolic.unificand, args[0])
	if !ok {
		return nil, fault("Bad unification problem.")
	}
	p, c, err := w.variantProblem(f, left, args[1:])
	system := variant.System{Irreducible: p.Irreducible, Naming: p.Naming}
	if err == nil && !f.isNumbered {
		system.Selection, err = w.selection(args[3])
	}
	if err != nil || !w.allows(c, slices.Concat(left, right, p.Irreducible)...) {
		return noAnswers(), err
	}
	if f.isDisjoint {
		right = w.apart(right)
	}
	for i := range left {
		system.Equations = append(system.Equations, unify.Equation{Left: left[i], Right: right[i]})
	}
	search, ofLeft := w.solver().Unify(system), len(unify.Variables(left...))
	return answersOf(w, &search.Gaps, search.Next, func(u *variant.Unifier) *term.Term { return w.unifier(f, c, u, ofLeft) }), nil
}

// apart returns the terms with other variables, of the same names.
func (w *worker) apart(terms []*term.Term) []*term.Term {
	const mark = 1 << 60 // a bit that no other variable's number has
	renaming := unify.Substitution{Variables: unify.Variables(terms...)}
	for _, t := range renaming.Variables {
		v, _ := t.Variable()
		renaming.Values = append(renaming.Values, w.program().Signature.NumberedVariable(v, t.VariableNumber()|mark))
	}
	return renaming.ApplyAll(terms)
}

// unifier takes a unifier up. So many of its variables are those of the left sides.
func (w *worker) unifier(f form, c convention, u *variant.Unifier, ofLeft int) *term.Term {
	pair, triple := w.matchPair, w.symbolic.unifierTriple
	if f.isNumbered {
		pair, triple = w.symbolic.legacyPair, w.symbolic.legacyTriple
	}
	if !f.isDisjoint {
		return pair.Make(w.up.assignments(u.Substitution), w.mark(c, u))
	}
	left := unify.Substitution{Variables: u.Variables[:ofLeft], Values: u.Values[:ofLeft]}
	right := unify.Substitution{Variables: u.Variables[ofLeft:], Values: u.Values[ofLeft:]}
	return triple.Make(w.up.assignments(left), w.up.assignments(right), w.mark(c, u))
}

func (w *worker) variantMatchers(f form, args []*term.Term) (*answers, error) {
	patterns, subjects, ok := w.pairs(w.symbolic.matchands, w.symbolic.matchand, args[0])
	if !ok {
		return nil, fault("Bad matching problem.")
	}
	p, c, err := w.variantProblem(f, patterns, args[1:])
	if err == nil && !w.symbolic.optionSet.IsIdentity(args[3]) {
		err = fault("Bad option.")
	}
	if err != nil || !w.allows(c, slices.Concat(patterns, p.Irreducible)...) {
		return noAnswers(), err
	}
	search := w.solver().Match(p, subjects)
	return answersOf(w, &search.Gaps, search.Next, func(matcher *unify.Substitution) *term.Term { return w.up.assignments(*matcher) }), nil
}

func symbolicQuestionNamed(message string) question {
	like := func(name, reply string) question {
		q := inquiryNamed(name)
		return question{q.arity, 0, reply, true, func(w *worker, args []*term.Term) outcome { return w.outcomeOf(q, args) }}
	}
	switch message {
	case "getVariant":
		return question{6, 0, "gotVariant", true, gettingVariant}
	case "getVariantUnifier":
		return like("metaVariantUnify", "gotVariantUnifier")
	case "getDisjointVariantUnifier":
		return like("metaVariantDisjointUnify", "gotDisjointVariantUnifier")
	case "getVariantMatcher":
		return like("metaVariantMatch", "gotVariantMatcher")
	case "getOneStepNarrowing":
		return like("metaNarrowingApply", "gotOneStepNarrowing")
	case "getNarrowingSearchResult":
		return like("metaNarrowingSearch", "gotNarrowingSearchResult")
	case "getNarrowingSearchResultAndPath":
		return like("metaNarrowingSearchPath", "gotNarrowingSearchResultAndPath")
	}
	return unificationQuestionNamed(message)
}

// gettingVariant has a flag that chooses between two functions.
func gettingVariant(w *worker, args []*term.Term) outcome {
	name := "metaGetVariant"
	switch flag := args[2]; {
	case term.Equal(flag, w.yes):
		name = "metaGetIrredundantVariant"
	case !term.Equal(flag, w.no):
		return outcome{failure: "Bad flag."}
	}
	return w.outcomeOf(inquiryNamed(name), slices.Delete(args, 2, 3))
}

// outcomeOf answers with the components of an inquiry's result.
func (w *worker) outcomeOf(q inquiry, args []*term.Term) outcome {
	t, err := w.inquire(q, args)
	if f, ok := errors.AsType[fault](err); ok {
		return outcome{failure: string(f)}
	}
	if err != nil {
		return outcome{err: err}
	}
	switch end := w.symbolic.endings[q.result]; {
	case t.Symbol() == end.complete || t.Symbol() == end.incomplete:
		return outcome{isComplete: w.truth(t.Symbol() == end.complete)}
	case q.result == substitutions:
		return outcome{args: []*term.Term{t}}
	}
	return outcome{args: slices.Clone(t.Args())}
}
