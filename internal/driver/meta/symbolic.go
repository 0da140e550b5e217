package meta

// This file holds what the functions on variants and narrowing share: their constructors, the two conventions for
// fresh variables, and their answers by index.

import (
	"errors"
	"maps"
	"math"
	"strconv"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/descent"
	"github.com/lewis-mc/lewis/internal/engine/narrow"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/engine/unify"
	"github.com/lewis-mc/lewis/internal/engine/variant"
	"github.com/lewis-mc/lewis/ir"
)

const (
	unifierTriples kind = 'U'
	variants       kind = 'v'
	narrowings     kind = 'A'
	searchResults  kind = 'N'
	pathResults    kind = 'H'
)

// A symbolicVocabulary holds the constructors of symbolic problems and their answers.
type symbolicVocabulary struct {
	unificands, matchands, optionSet          collection
	unificand, matchand, delay, filter        *term.Symbol
	unifierTriple, legacyPair, legacyTriple   *term.Symbol
	variant, legacyVariant, noParent          *term.Symbol
	applied, reached, reachedBy, narrowedStep *term.Symbol
	narrowingTrace                            collection

	endings map[kind]ending
}

// An ending is what a function gives after its last answer.
type ending struct{ complete, incomplete *term.Symbol }

// readSymbolic returns nil if some hook is lacking or does not fit. The rest of the meta-level works without them.
func (v *vocabulary) readSymbolic(others *hooks) *symbolicVocabulary {
	h := &hooks{g: others.g, special: others.special, kinds: maps.Clone(v.kinds)}
	end := func(result kind, complete, incomplete string) ending {
		return ending{h.op(complete, string(result)), h.op(incomplete, string(result))}
	}
	s := &symbolicVocabulary{
		unificands: h.nonEmpty("unificationConjunction", 'x'), unificand: h.op("unificandPair", "qqx"),
		matchands: h.nonEmpty("matchingConjunction", 'y'), matchand: h.op("patternSubjectPair", "qqy"),
		optionSet: h.collection("variantOptionSet", 'z'), delay: h.op("delay", "z"), filter: h.op("filter", "z"),
		unifierTriple: h.op("unificationTriple", "ssqU"),
		legacyPair:    h.op("legacyUnificationPair", "snP"), legacyTriple: h.op("legacyUnificationTriple", "ssnU"),
		variant: h.op("variant", "qsqnbv"), legacyVariant: h.op("legacyVariant", "qsnnbv"), noParent: h.op("noParent", "n"),
		applied: h.op("narrowingApplyResult", "qqqqssqA"), reached: h.op("narrowingSearchResult", "qqsqsqN"),
		reachedBy: h.op("narrowingSearchPathResult", "qqsLsqH"), narrowedStep: h.op("narrowingStep", "qqsqqqsL"),
		narrowingTrace: h.collection("narrowingTrace", 'L'),
		endings: map[kind]ending{
			matchPairs:     end(matchPairs, "noUnifierPair", "noUnifierIncompletePair"),
			unifierTriples: end(unifierTriples, "noUnifierTriple", "noUnifierIncompleteTriple"),
			substitutions:  end(substitutions, "noMatchSubst", "noMatchIncompleteSubst"),
			variants:       end(variants, "noVariant", "noVariantIncomplete"),
			narrowings:     end(narrowings, "narrowingApplyFailure", "narrowingApplyFailureIncomplete"),
			searchResults:  end(searchResults, "narrowingSearchFailure", "narrowingSearchFailureIncomplete"),
			pathResults:    end(pathResults, "narrowingSearchPathFailure", "narrowingSearchPathFailureIncomplete"),
			triples:        end(triples, "failure3", "failureIncomplete3"),
		},
	}
	if h.misfit {
		return nil
	}
	maps.Copy(v.kinds, h.kinds)
	return s
}

// An inquiry is a function whose last argument numbers an answer.
type inquiry struct {
	name   string
	arity  int // with the module and that number
	result kind
	pose   func(w *worker, args []*term.Term) (*answers, error) // gets the arguments between them
}

// A fault says what is bad about some arguments, in the words of a meta-interpreter.
type fault string

func (f fault) Error() string { return string(f) }

func symbolicNamed(name string) function {
	q := inquiryNamed(name)
	if q.pose == nil {
		return function{}
	}
	return descending(q.arity, q.result, func(w *worker, args []*term.Term) (*term.Term, error) {
		answer, err := w.inquire(q, args)
		if _, isFault := errors.AsType[fault](err); isFault {
			return nil, nil
		}
		return answer, err
	})
}

// inquire takes the arguments after the module.
func (w *worker) inquire(q inquiry, args []*term.Term) (*term.Term, error) {
	if w.symbolic == nil {
		return nil, diag.NotSupported(ir.Position{}, q.name+" in a meta-level that lacks its hooks")
	}
	all, solution, err := w.nth(q.name, args, func() (descent.Solutions, error) {
		a, err := q.pose(w, args[:len(args)-1])
		if err != nil {
			return nil, err
		}
		return a, nil
	})
	switch end := w.symbolic.endings[q.result]; {
	case err != nil:
		return nil, err
	case all == nil:
		return nil, fault("Bad solution number.")
	case solution != nil:
		return solution.Term, nil
	case all.(*answers).gaps.Incomplete != nil:
		w.warnf("some answers may be missing, since unification modulo the axioms of %s was incomplete", all.(*answers).gaps.Incomplete)
		return end.incomplete.Make(), nil
	default:
		return end.complete.Make(), nil
	}
}

func (w *worker) warnf(format string, args ...any) {
	if w.Warn != nil {
		w.Warn(diag.Warningf(ir.Position{}, format, args...))
	}
}

// answers are those of an inquiry. The term of each solution is at the meta-level already.
type answers struct {
	gaps  *variant.Gaps
	next  func() (raise func() *term.Term, err error) // nil after the last
	found []func() *term.Term
}

// answersOf returns the answers of a search, given its method Next.
func answersOf[Answer comparable](w *worker, gaps *variant.Gaps, next func() Answer, raise func(Answer) *term.Term) *answers {
	solver := w.solver()
	return &answers{gaps: gaps, next: func() (func() *term.Term, error) {
		var none Answer
		answer, err := variant.Next(solver, next)
		if answer == none {
			return nil, err
		}
		return func() *term.Term { return raise(answer) }, nil
	}}
}

// noAnswers is what Maude gives for a problem with a variable that could be taken for a fresh one.
func noAnswers() *answers { return &answers{gaps: &variant.Gaps{}} }

func (a *answers) Nth(n int) (*descent.Solution, error) {
	for len(a.found) <= n && a.next != nil {
		raise, err := a.next()
		switch {
		case err != nil:
			return nil, err
		case raise == nil:
			a.next = nil
		default:
			a.found = append(a.found, raise)
		}
	}
	if n >= len(a.found) {
		return nil, nil
	}
	return &descent.Solution{Term: a.found[n]()}, nil
}

func (a *answers) Footprint() int {
	const perAnswer = 4 << 10
	return perAnswer * (1 + len(a.found))
}

// solving is what a worker keeps for symbolic functions.
type solving struct {
	*variant.Solver
	marked, legacy *narrow.Rules // made when they are first needed
}

func (w *worker) solver() *variant.Solver {
	if m := w.machine(); w.solving == nil || w.solving.Machine != m {
		w.solving = &solving{Solver: variant.NewSolver(m, w.Limits.Workers)}
	}
	return w.solving.Solver
}

// A convention says which fresh variables a problem may have, and how an answer tells of its own.
// One names a family for each. The older one gives the highest number that is in use.
type convention struct {
	variant.Naming
	isNumbered bool
}

func (w *worker) convention(t *term.Term, isNumbered bool) (convention, error) {
	family, isFamily := unify.ParseFamily(w.word(t))
	switch base := count(t); {
	case isNumbered && base > math.MaxInt/2:
		return convention{}, diag.NotSupported(ir.Position{}, "so high a number for fresh variables")
	case isNumbered && base >= 0:
		return convention{variant.Naming{Taken: unify.At, Base: base}, true}, nil
	case !isNumbered && isFamily:
		return convention{variant.Naming{Taken: family}, false}, nil
	}
	return convention{}, fault("Bad variable family.")
}

// allows reports whether the terms have no variable that could be taken for a fresh one.
func (w *worker) allows(c convention, terms ...*term.Term) bool {
	for _, t := range unify.Variables(terms...) {
		v, _ := t.Variable()
		family, isFresh := unify.FamilyOf(v.Name)
		if !isFresh || !c.isNumbered && family == c.Taken {
			continue
		}
		if n, err := strconv.Atoi(strings.TrimPrefix(v.Name, family.String())); !c.isNumbered || err != nil || n > c.Base {
			w.warnf("the name of %s:%s is kept for fresh variables, so the call has no answer", v.Name, v.Sort.Name)
			return false
		}
	}
	return true
}

// mark returns what an answer tells of its fresh variables.
func (w *worker) mark(c convention, u *variant.Unifier) *term.Term {
	if c.isNumbered {
		return w.natural(c.Base + u.Fresh)
	}
	return w.family(u.Family)
}

func (w *worker) family(f unify.Family) *term.Term { return w.qid.Text(f.String()) }

// assignments takes substitutions up, as one.
func (w *writer) assignments(parts ...unify.Substitution) *term.Term {
	var all []*term.Term
	for _, s := range parts {
		for i, v := range s.Variables {
			all = append(all, w.assignment.Make(w.term(v), w.term(s.Values[i])))
		}
	}
	return w.substitution.of(all...)
}

// constraints brings down the terms that must stay irreducible.
func (w *worker) constraints(list *term.Term) (terms []*term.Term, err error) {
	for _, item := range w.termList.items(list) {
		t := w.subject(item)
		if t == nil {
			return nil, fault("Bad reducibility constraint.")
		}
		terms = append(terms, t)
	}
	return terms, nil
}

// pairs brings down the sides of a conjunction, if each pair has one kind.
func (w *worker) pairs(conjunction collection, pair *term.Symbol, t *term.Term) (left, right []*term.Term, ok bool) {
	for _, item := range conjunction.items(t) {
		if item.Symbol() != pair {
			return nil, nil, false
		}
		l, r := w.subject(item.Arg(0)), w.subject(item.Arg(1))
		if l == nil || r == nil || l.Symbol().Kind != r.Symbol().Kind {
			return nil, nil, false
		}
		left, right = append(left, l), append(right, r)
	}
	return left, right, true
}

func (w *worker) selection(options *term.Term) (s variant.Selection, err error) {
	for _, option := range w.symbolic.optionSet.items(options) {
		switch option.Symbol() {
		case w.symbolic.delay:
			s.Delay = true
		case w.symbolic.filter:
			s.Filter = true
		default:
			return s, fault("Bad option.")
		}
	}
	return s, nil
}
