// Package soundness finds the names that a system cannot tell apart.
//
// Exchanging names maps runs to runs, and keeps the truth of a formula, if every statement that can come into play
// does no more than copy them and compare them for equality. The analysis reads the rules, the formula, and the
// equations and memberships that those and the initial state can reach. Four things break the symmetry:
//
//   - a statement mentions a name, which then stays fixed while the others may still be exchanged;
//   - a statement takes names apart or computes them, or a rule rewrites inside them (names.go);
//   - a built-in receives or returns them (names.go);
//   - an equation's result depends on which matcher the engine finds first, for the engine tries the members of a
//     multiset in the order of their names (matchers.go, folds.go, splits.go).
//
// Whatever it cannot prove harmless counts as harmful. It takes for granted what Maude asks of any module: that
// equations terminate, and that functions are defined for the arguments that they get.
package soundness

import (
	"fmt"
	"iter"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A System is what the analysis reads.
type System struct {
	Signature *term.Signature
	Initial   *term.Term      // in normal form
	Rules     []*ir.Statement // the user's, as opposed to a dialect's own
	NameSorts []*ir.Sort      // those of identifiers: Oid, or Element
	Allocated []*term.Term    // a name of each class for which "new" finds names
	Observers []formula.Mention
}

// An Objection says where and how names are told apart.
type Objection struct {
	Pos    ir.Position
	Reason string
	Makes  bool // the statement may also bring new names into being
}

// A Mention is a name that a statement spells out.
type Mention struct {
	Name *term.Term
	Objection
}

// A Report is the outcome of the analysis. A name is a term of the name sort that holds no other, such as
// node(3), boss or 'a. Other identifiers, such as worker(node(3)), only wrap names.
type Report struct {
	Constructors []*term.Symbol // of the names that may occur, in order of declaration
	Wrapped      []*term.Symbol // those of them whose names may be a part of another identifier
	Mentions     []Mention
	// Objections holds the first reason, if there is one, why a constructor's names must not be exchanged.
	Objections map[*term.Symbol]*Objection
	// Tested holds the constructors that a statement tells from others, though it never looks inside their names.
	Tested map[*term.Symbol]bool
	// ClassesChange is set if a statement may give an identifier to an object of another class than before.
	ClassesChange bool

	nameSorts []*ir.Sort
}

// IsName reports whether t is a name.
func (r *Report) IsName(t *term.Term) bool {
	return slices.Contains(r.Constructors, t.Symbol()) && slices.ContainsFunc(r.nameSorts, t.Sort().Leq)
}

// Analyse reports what tells the names of a system apart.
func Analyse(system System) *Report {
	a := &analysis{
		System: system,
		Report: Report{Objections: map[*term.Symbol]*Objection{}, Tested: map[*term.Symbol]bool{}, nameSorts: system.NameSorts},
	}
	a.reach()
	a.findConstructors()
	a.readObjects()
	for _, s := range a.statements {
		a.checkNames(s)
		if s.role == equation {
			a.checkMatchers(s)
			a.checkOverlaps(s)
		}
	}
	a.checkIdentities()
	a.checkBuiltins()
	a.checkRewritesInsideNames()
	return &a.Report
}

type analysis struct {
	System
	Report

	statements []*statement                  // those that can come into play, rules first
	equations  map[*term.Symbol][]*statement // by their top symbol, in the order in which the engine tries them
	symbols    []*term.Symbol                // those that can occur, in order of declaration
	reachedBy  map[*term.Symbol]*statement   // the user's statement that first leads to each; nil for the initial state
	data       map[*term.Symbol]bool         // the symbols that may stay in a normal form
	contents   map[*ir.Sort]map[*term.Symbol]bool
	objects
}

// object records why the given constructors' names must not be exchanged. The format's first verb is the statement.
func (a *analysis) object(constructors []*term.Symbol, s *statement, makes bool, format string, args ...any) {
	for _, c := range constructors {
		if a.Objections[c] == nil {
			reason := fmt.Sprintf(format, append([]any{s.blame.describe()}, args...)...)
			a.Objections[c] = &Objection{Pos: s.blame.pos, Reason: reason}
		}
		a.Objections[c].Makes = a.Objections[c].Makes || makes
	}
}

// Subterms yields the terms and all those below them, parents first. Nil terms are skipped.
func Subterms(terms ...*term.Term) iter.Seq[*term.Term] {
	return func(yield func(*term.Term) bool) {
		pending := slices.Clone(terms)
		slices.Reverse(pending)
		for len(pending) > 0 {
			t := pending[len(pending)-1]
			pending = pending[:len(pending)-1]
			if t == nil {
				continue
			}
			if !yield(t) {
				return
			}
			for _, arg := range slices.Backward(t.Args()) {
				pending = append(pending, arg)
			}
		}
	}
}

func isVariable(t *term.Term) bool {
	_, ok := t.Variable()
	return ok
}

// variables returns each occurrence of a variable in the terms.
func variables(terms ...*term.Term) (found []ir.Variable) {
	for t := range Subterms(terms...) {
		if v, ok := t.Variable(); ok {
			found = append(found, v)
		}
	}
	return found
}

// Occurrences counts the subterms that equal part. Nil terms are skipped.
func Occurrences(part *term.Term, terms ...*term.Term) (n int) {
	for _, t := range terms {
		switch {
		case t == nil:
		case term.Equal(t, part):
			n++
		default:
			n += Occurrences(part, t.Args()...)
		}
	}
	return n
}
