package engine

import (
	"context"
	"errors"

	"github.com/lewis-mc/lewis/internal/driver/check"
)

// Runs fix the runs of a simulation, together with [Options.MaxDepth], which by default is 1,000.
type Runs struct {
	Count int // by default, 100
	Seed  uint64
}

// Simulate looks for violations of a request's closed formulas on random runs, as "lewis simulate" does. No model is
// built, so it ignores [Options.MaxStates], reductions and approximations. A verdict is [False] or [Unknown]; with
// any that is unknown the error is [ErrLimit], as for [System.CheckAll].
//
// Without a property it takes one run, by default of at most 100 steps, which is [Report.Run].
func (s *System) Simulate(ctx context.Context, r Request, runs Runs) (*Report, error) {
	if runs.Count < 0 {
		return nil, errors.New("the count of runs is negative")
	}
	return s.answer(ctx, r, check.Request{Runs: runs.Count, Seed: runs.Seed}, check.Simulate)
}
