// Package symbolic checks formulas of linear time for all ground instances of a term at once.
//
// It builds an abstract system that simulates the real one, so that a formula which holds there holds of each instance.
// Its states are terms with variables, which step by narrowing, or sets of propositions (Bae, "Rewriting-based model
// checking methods", 2014, sections 5.5 and 5.6). Both kinds get their steps in one way (step.go): by splitting a term into
// cases until its functions and atoms have values (cases.go). A case is dropped only if it is shown to have no instance
// (exclusion.go), so whatever cannot be decided adds steps. The product with the formula's automaton is searched breadth
// first (search.go, lasso.go). A counterexample counts only once an ordinary check finds one from a ground instance (replay.go).
package symbolic

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/engine/variant"
)

// A Method says when one abstract state stands in for another.
type Method string

// The methods, as the command line names them.
const (
	Narrow     Method = "narrow"     // if they differ only in the names of their variables
	Fold       Method = "fold"       // if it is more general
	Predicates Method = "predicates" // if the same propositions hold
)

// A Query asks whether a formula holds of every ground instance of a state.
type Query struct {
	Method           Method
	Initial, Formula *term.Term
	Predicates       []*term.Term // propositions that tell states apart, besides the formula's
	Limits           statespace.Options
	// System returns the real system that starts in a ground state.
	System func(*rewrite.Machine, *term.Term) (statespace.System, error)
}

// A Result says that the formula holds, or refutes it, or else has a Doubt or a Cut.
type Result struct {
	Holds      bool
	Refutation *ltl.Result // the check of a ground instance, with its counterexample
	Doubt      *Doubt
	Cut        error      // the limit that was reached
	Abstract   *ltl.Trace // a counterexample of the abstract system for which no real one was found

	Notes    []string // what the verdict rests on, or what has made the abstraction coarser
	Warnings []*diag.Diagnostic

	States, Transitions int // of the abstract system, without the loops of deadlocks
	IsComplete          bool
}

// A Doubt is a reason, other than a limit, for which there is no verdict.
type Doubt struct{ Reason, Hint string }

func (d *Doubt) Error() string { return d.Reason }

func doubtf(hint, format string, args ...any) *Doubt {
	return &Doubt{Reason: fmt.Sprintf(format, args...), Hint: hint}
}

// Check answers a query in a module that has an [ltl.FormulaSort], under the machine's context. A limit is no error.
func Check(m *rewrite.Machine, q Query) (*Result, error) {
	r := &Result{}
	err := r.check(m, q)
	if limit.Is(err) {
		r.Cut, err = err, nil
	}
	return r, err
}

func (r *Result) check(m *rewrite.Machine, q Query) error {
	formula, err := ltl.NewOpen(m, q.Formula, q.Initial, q.Predicates)
	if err != nil {
		return err
	}
	r.Warnings = formula.Warnings
	s := &search{Query: q, solver: variant.NewSolver(m, q.Limits.Workers)}
	var found []*violation
	err = m.Guard(func() {
		s.theory = newTheory(s.solver, formula, q)
		w := s.newWorker(s.solver)
		w.findCommuting()
		w.findPartial()
		w.findHiddenCalls()
		found = s.run()
	})
	r.States, r.Transitions = s.counts()
	r.IsComplete = err == nil && found == nil
	doubt, isDoubt := errors.AsType[*Doubt](err)
	switch {
	case err != nil && !isDoubt:
		return err
	case found != nil:
		doubt = s.spurious(found[0])
	case doubt == nil && s.gaps.Incomplete != nil:
		doubt = doubtf("use multisets in place of lists", "unification modulo the axioms of %s may have missed some steps", s.gaps.Incomplete)
	case doubt == nil:
		r.Holds, r.Notes = true, s.assumptions()
		return nil
	}
	r.Refutation, err = s.refute(found)
	if r.Refutation != nil {
		r.Notes = s.abstractionNotes("the run is one of the module with it, and may be none without it")
		return nil
	}
	r.Doubt = doubt
	if found != nil {
		r.Abstract = s.trace(found[0])
	}
	if s.guessed != nil {
		r.Notes = []string{fmt.Sprintf("%s is built in or recursive, so a call of it on variables may have any value", s.guessed)}
	}
	return err
}

func (s *search) spurious(v *violation) *Doubt {
	const reason = "the abstract counterexample may be spurious: no ground instance that was tried violates the formula"
	if s.nodes[v.end].isDead {
		return doubtf("if no instance deadlocks, assume so in the formula: [] ~ deadlock -> ...", "%s; it ends in a deadlock that could not be ruled out", reason)
	}
	hints := map[Method]string{Predicates: "add predicates that tell its states apart", Fold: "try without folding, or from a less general state"}
	return &Doubt{reason, cmp.Or(hints[s.Method], "try from a less general state")}
}

func (s *search) assumptions() []string {
	return append([]string{"assumed: the equations are confluent, terminating and sort-decreasing"},
		s.abstractionNotes("the verdict holds without it too if it keeps the atoms' values, hides no deadlock, and the rules are coherent with it")...)
}

// abstractionNotes names the first equation that merges states, since the user may have the system without it in mind.
func (s *search) abstractionNotes(consequence string) []string {
	for _, e := range s.program.Module.Equations {
		if op := e.LHS.Op; op != nil && !e.Library && !e.Nonexec && op.Kind() == s.stateSort.Kind && s.isConstructor[op.Index] {
			return []string{fmt.Sprintf("the equation at %s merges states: %s", e.Pos, consequence)}
		}
	}
	return nil
}
