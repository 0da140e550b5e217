package meta

// This file has the functions on narrowing.

import (
	"cmp"
	"iter"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/descent"
	"github.com/lewis-mc/lewis/internal/engine/explore/search"
	"github.com/lewis-mc/lewis/internal/engine/narrow"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/engine/variant"
)

func (w *worker) markedRules() *narrow.Rules {
	w.solver()
	if w.solving.marked == nil {
		w.solving.marked = narrow.MarkedRules(w.program())
	}
	return w.solving.marked
}

// narrowingSteps reads a term, constraints, a family and options.
func (w *worker) narrowingSteps(f form, args []*term.Term) (*answers, error) {
	t := w.subject(args[0])
	p, _, badProblem := w.variantProblem(f, nil, args[1:])
	selection, badOption := w.selection(args[3])
	if t == nil || cmp.Or(badProblem, badOption) != nil {
		return nil, fault("Bad narrowing problem.")
	}
	t, err := w.machine().Normalise(t)
	if err != nil {
		return nil, err
	}
	steps := w.markedRules().Steps(w.solver(), narrow.Source{Term: t, Family: p.Taken, Irreducible: p.Irreducible, Selection: selection})
	return answersOf(w, &steps.Gaps, steps.Next, func(s *narrow.Step) *term.Term {
		return w.symbolic.applied.Make(w.up.term(s.Result), w.up.typeOf(s.Result.Sort()), w.up.context(layersAround(s.Position)),
			w.qid.Text(s.Rule.Label), w.up.assignments(s.Unifier), w.up.assignments(s.RuleUnifier), w.family(s.Family))
	}), nil
}

func layersAround(position *variant.Position) iter.Seq[descent.Layer] {
	return func(yield func(descent.Layer) bool) {
		for p := position; p.Parent != nil && yield(descent.Around(p.Parent.Term, p.Index)); {
			p = p.Parent
		}
	}
}

const errBadSearch = fault("Bad narrowing search problem.")

// narrowingQuery reads a term, a goal, an arrow and a bound.
func (w *worker) narrowingQuery(args []*term.Term) (q narrow.Query, ok bool) {
	initial := w.subject(args[0])
	q = narrow.Query{Initial: []*term.Term{initial}, Goal: w.subject(args[1]), Arrow: search.Arrow("=>" + w.word(args[2])), MaxDepth: w.bound(args[3])}
	isArrow := slices.Contains([]search.Arrow{search.AnySteps, search.SomeSteps, search.Final}, q.Arrow)
	return q, initial != nil && q.Goal != nil && initial.Symbol().Kind == q.Goal.Symbol().Kind && isArrow && q.MaxDepth >= 0
}

// narrowingSolutions reads a query, a way to fold and options.
func (w *worker) narrowingSolutions(f form, args []*term.Term) (*answers, error) {
	q, isQuery := w.narrowingQuery(args)
	folding, isFolding := map[string]narrow.Folding{"none": narrow.NoFolding, "match": narrow.ModuloAxioms}[w.word(args[4])]
	selection, err := w.selection(args[5])
	if nothingFresh := (convention{isNumbered: true}); !isQuery || !isFolding || err != nil || !w.allows(nothingFresh, q.Initial[0], q.Goal) {
		return nil, errBadSearch
	}
	q.Folding, q.Selection, q.KeepsPaths = folding, selection, f.hasPath
	solutions := w.markedRules().Search(w.solver(), q)
	return answersOf(w, &solutions.Gaps, solutions.Next, func(s *narrow.Solution) *term.Term {
		constructor, shown, between := w.symbolic.reached, s.State, w.family(s.Family)
		if f.hasPath {
			path := s.Path()
			constructor, shown, between = w.symbolic.reachedBy, path[0], collect(w.symbolic.narrowingTrace, path[1:], w.narrowedStep)
		}
		return constructor.Make(w.up.term(shown.Term), w.up.typeOf(shown.Term.Sort()), w.up.assignments(shown.Accumulated), between,
			w.up.assignments(s.Unifier.Substitution), w.family(s.Unifier.Family))
	}), nil
}

// narrowedStep takes up the step that has led to a state.
func (w *worker) narrowedStep(to *narrow.State) *term.Term {
	s := to.Step
	return w.symbolic.narrowedStep.Make(w.up.context(layersAround(s.Position)), w.qid.Text(s.Rule.Label), w.up.assignments(s.RuleUnifier, s.Unifier),
		w.family(s.Family), w.up.term(to.Term), w.up.typeOf(to.Term.Sort()), w.up.assignments(to.Accumulated))
}

func (w *worker) legacySolutions(_ form, args []*term.Term) (*answers, error) {
	q, ok := w.narrowingQuery(args)
	if !ok {
		return nil, errBadSearch
	}
	solver := w.solver()
	if w.solving.legacy == nil {
		w.solving.legacy = narrow.LegacyRules(w.program())
	}
	solutions := w.solving.legacy.LegacySearch(solver, q)
	return answersOf(w, &solutions.Gaps, solutions.Next, func(s *narrow.Solution) *term.Term {
		return w.triple.Make(w.up.term(s.Term), w.up.typeOf(s.Term.Sort()), w.up.assignments(s.Unifier.Substitution))
	}), nil
}
