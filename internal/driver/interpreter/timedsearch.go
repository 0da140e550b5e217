package interpreter

// Real-Time Maude's tsearch and utsearch.

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/engine/explore/search"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	engine "github.com/lewis-mc/lewis/internal/engine/timed"
	"github.com/lewis-mc/lewis/internal/frontend/timed"
	"github.com/lewis-mc/lewis/ir"
)

func (r *timedRun) newSearch(goal timed.Pattern, isSpent func(depth, states int) bool) (*search.Search, error) {
	system, err := link.Rewriting(r.engine, r.initial())
	if err != nil {
		return nil, err
	}
	query := r.stored(r.initial().IR, search.Query{Arrow: search.Arrow(r.Arrow), Pattern: goal.Term, Conditions: goal.Conditions, IsSpent: isSpent})
	return search.New(r.engine, system, query, r.in.options.Limits), nil
}

// ending returns the [search.Query.IsSpent] of a search that only the clock may keep going, and else nil.
func (r *timedRun) ending() (func(depth, states int) bool, error) {
	if !r.Lowered.Clocked || r.Upper.IsSet() || r.Goal.ReadsClock(r.Lowered.Signature) {
		return nil, nil
	}
	untimed, err := r.withoutClock()
	if err != nil {
		return nil, err
	}
	goal := untimed.Lowered.Pattern(r.Goal)
	s, err := untimed.newSearch(goal, nil)
	if err != nil {
		return nil, err
	}
	if solution, err := s.Next(); solution == nil {
		return func(int, int) bool { return true }, err
	}
	// The graph without a clock may have no end either, so it gets only a share of the states that the search has.
	const growth = 4
	q := engine.Question{Start: untimed.start, Goal: engine.Pattern(goal), Limits: statespace.Options{Workers: r.in.options.Limits.Workers}}
	horizon, due := engine.Endless, 64
	return func(depth, states int) bool {
		if states >= due {
			q.Limits.MaxStates, due = states/growth, states*growth
			if steps, err := engine.Horizon(untimed.engine, q); err == nil { // the search meets any fault by itself
				horizon, due = steps, math.MaxInt
			}
		}
		return horizon != engine.Endless && depth >= horizon
	}, nil
}

func (r *timedRun) search() error {
	isSpent, err := r.ending()
	if err != nil {
		return err
	}
	s, err := r.newSearch(timed.Pattern{Term: r.source.Pattern, Conditions: r.source.Conditions}, isSpent)
	written := int64(0)
	for ; err == nil && written != r.source.Bound; written++ {
		var solution *search.Solution
		solution, err = s.Next()
		if solution == nil {
			break
		}
		fmt.Fprintf(r.in.out, "\nSolution %d\n", written+1)
		r.writeSolution(solution)
	}
	if err != nil || written == r.source.Bound {
		return err
	}
	r.outcome.Exhausted = true
	if written == 0 {
		fmt.Fprintln(r.in.out, "\nNo solution")
	} else {
		fmt.Fprintln(r.in.out, "\nNo more solutions")
	}
	r.qualify()
	return nil
}

func (r *timedRun) writeSolution(s *search.Solution) {
	name := func(b rewrite.Binding) string { return r.text(&ir.Term{Var: b.Var}) }
	bindings := slices.DeleteFunc(s.Bindings, func(b rewrite.Binding) bool { return timed.IsPrivate(b.Var) })
	slices.SortFunc(bindings, func(a, b rewrite.Binding) int { return strings.Compare(name(a), name(b)) })
	if len(bindings) > 0 {
		r.writeBindings(bindings)
	}
	r.outcome.record(r.in, Solution{State: s.State, Bindings: bindings})
}
