package engine

import (
	"context"
	"fmt"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/internal/reductions/symmetry"
)

// A Verdict is the value of a formula in the initial state.
type Verdict uint8

// The verdicts. Unknown always comes with an error.
const (
	Unknown Verdict = iota
	False
	True
)

// String returns "unknown", "false" or "true".
func (v Verdict) String() string {
	switch v {
	case False:
		return "false"
	case True:
		return "true"
	}
	return "unknown"
}

// A Result is what [System.Check] has found.
type Result struct {
	Verdict Verdict
	Assumed bool // the verdict rests on a reduction that lewis could not prove sound

	// Prefix and Cycle are a counterexample to a false formula, if one run can show it: steps from the initial
	// state, and then steps that repeat for ever. Either may be empty. Where a deadlock repeats, a step has no Rule.
	Prefix, Cycle []Step
}

// Check decides a closed formula of the quantified mu-calculus from an initial state, as "lewis check --formula"
// does; docs/properties.md gives the syntax. It explores only as far as it needs to, and reduces the model as
// [Options.Reduce] says. If a limit leaves the verdict open, that is [Unknown] and the error is [ErrLimit].
//
// For LTL, reduce a call of the module's modelCheck.
func (s *System) Check(ctx context.Context, initial Term, property string, o Options) (Result, error) {
	if err := s.accepts(ctx, initial); err != nil {
		return Result{}, err
	}
	var f *formula.Formula
	err := s.parse(func(p *mixfix.Parser) (err error) {
		f, err = formula.NewParser(s.module(), p).Formula("formula", property)
		return err
	})
	if err != nil {
		return Result{}, err
	}
	if free := f.Free(); len(free) > 0 {
		return Result{}, fmt.Errorf("the formula has the free variable %s: quantify it", free[0].Name)
	}
	var result Result
	err = s.limited(ctx, initial, o, func(m *rewrite.Machine, options statespace.Options) {
		system := s.counterparts(m, initial.term)
		request, err := symmetry.Parse(o.Reduce.String())
		must(m, err)
		request.Assume = o.Reduce.Assumed()
		reduced, err := symmetry.Apply(m.Context(), request, &system, f.Mentions(), false)
		must(m, err)
		result = s.result(initial, decide(m, system, f, options))
		result.Assumed = reduced.Assumed
	})
	return result, err
}

// decide returns a result that is true or false, or else fails.
func decide(m *rewrite.Machine, system counterpart.System, f *formula.Formula, o statespace.Options) *mucalc.Result {
	ctx := m.Context()
	worlds, err := counterpart.New(ctx, system, o)
	must(m, err)
	results, err := mucalc.Check(ctx, worlds, []*formula.Formula{f}, mucalc.Options{Counterexample: true})
	if err != nil && !limit.Is(err) {
		m.Fail(err)
	}
	if results[0].Verdict == mucalc.Unknown {
		must(m, err)
		m.Fail(limit.Reached("the model does not decide the formula"))
	}
	return results[0]
}

func (s *System) result(initial Term, r *mucalc.Result) Result {
	if r.Verdict == mucalc.True {
		return Result{Verdict: True}
	}
	result := Result{Verdict: False}
	if r.Explanation == nil {
		return result
	}
	for _, moment := range r.Explanation.Moments[1:] {
		result.Prefix = append(result.Prefix, Step{moment.Rule, s.wrap(like(initial.term, moment.Term))})
	}
	if loop := r.Explanation.Loop; loop >= 0 {
		result.Prefix, result.Cycle = result.Prefix[:loop:loop], result.Prefix[loop:]
	}
	return result
}
