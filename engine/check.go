package engine

import (
	"cmp"
	"context"
	"slices"

	"github.com/lewis-mc/lewis/internal/driver/check"
	"github.com/lewis-mc/lewis/internal/frontend/loader"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/limit"
)

// A Verdict is the value of a formula in the initial state.
type Verdict uint8

// The verdicts. Unknown always comes with an error.
const (
	Unknown Verdict = iota
	False
	True
	Open // of a query: a formula with free variables, whose answer is its pairs
)

// String returns "unknown", "false", "true" or "open".
func (v Verdict) String() string {
	switch v {
	case False:
		return "false"
	case True:
		return "true"
	case Open:
		return "open"
	}
	return "unknown"
}

// A Result is what [System.Check] has found.
type Result struct {
	Verdict Verdict
	Assumed bool // the verdict rests on a reduction or an approximation that lewis could not prove sound

	// Prefix and Cycle are a counterexample to a false formula, or the witness that was asked for, if one run can show it:
	// steps from the initial state, and then steps that repeat for ever. Either may be empty. Where a deadlock repeats, a step has no Rule.
	Prefix, Cycle []Step
}

// Check decides a closed formula of the quantified mu-calculus from an initial state, as "lewis check --formula"
// does; docs/properties.md gives the syntax. It explores only as far as it needs to, and reduces the model as
// [Options.Reduce] says. If a limit leaves the verdict open, that is [Unknown] and the error is [ErrLimit].
//
// [System.CheckAll] answers every other kind of question.
func (s *System) Check(ctx context.Context, initial Term, property string, o Options) (Result, error) {
	r := Request{Initial: initial, Properties: []Property{Formula(property)}, Options: o}
	report, err := s.answer(ctx, r, check.Request{Closed: true}, check.Check)
	if report == nil {
		return Result{}, err
	}
	return report.Answers[0].Result, err
}

// CheckAll answers a request, as "lewis check" does. If a verdict stays [Unknown], the error is [ErrLimit], and the
// report holds what is known. With any other error the report is nil.
func (s *System) CheckAll(ctx context.Context, r Request) (*Report, error) {
	return s.answer(ctx, r, check.Request{}, check.Check)
}

// answer puts a request to the driver. Of more it takes the fields that a [Request] lacks.
func (s *System) answer(parent context.Context, r Request, more check.Request, ask func(context.Context, check.Request) (*check.Result, error)) (*Report, error) {
	if err := s.accepts(parent, r.Initial); err != nil {
		return nil, err
	}
	request, err := r.internal()
	if err != nil {
		return nil, err
	}
	request.Program, request.Closed, request.Runs, request.Seed = s.program, more.Closed, more.Runs, more.Seed
	if err := r.applySettings(&request); err != nil {
		return nil, fault(err)
	}
	ctx, cancel := context.WithCancel(parent)
	defer cancel()
	var misread error // a caller would not see a warning that a property is ambiguous
	request.Module, err = loader.Adopt(s.module(), func(d *diag.Diagnostic) {
		isAsked := func(q check.Question) bool { return q.Source == d.Pos.File }
		if misread == nil && (d.Severity == diag.Error || slices.ContainsFunc(request.Questions, isAsked)) {
			misread = d
			cancel()
		}
	})
	if err != nil {
		return nil, fault(err)
	}
	result, err := ask(ctx, request)
	if err == nil { // else the parser may still be running
		err = misread
	}
	if err != nil {
		return nil, exported(parent, err)
	}
	switch isUnknown := slices.ContainsFunc(result.Answers, (*check.Answer).IsUnknown); {
	case len(result.Answers) == 0:
		err = result.Cut
	case isUnknown && result.Simulation != nil:
		err = cmp.Or[error](result.Cut, limit.Reached("the runs do not refute the formula"))
	case isUnknown:
		err = cmp.Or[error](result.Cut, limit.Reached("the model does not decide the formula"))
	}
	return s.report(r.Initial, result), exported(parent, err)
}
