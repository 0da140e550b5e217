package mucalc

import (
	"context"
	"errors"
	"math"
	"slices"
	"time"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
)

// A model is looked at when it first has firstLook worlds, and then whenever it has grown by lookFactor.
// All those looks together cost little more than one look at the whole model.
const (
	firstLook  = 1000
	lookFactor = 8
)

// overtime is how long a model that the time limit has cut short may still be checked.
const overtime = time.Second

// Check grows a model until every formula has its verdict, the model is complete, or a limit is reached.
// With a [limit.Reached] as its error it still returns the results, some of which may be unknown.
func Check(ctx context.Context, m *counterpart.Model, formulas []*formula.Formula, o Options) ([]*Result, error) {
	results := make([]*Result, len(formulas))
	for i, f := range formulas {
		results[i] = Unanswered(f)
	}
	size := firstLook
	if o.Pairs || slices.ContainsFunc(results, func(r *Result) bool { return r.Verdict == Open }) {
		size = math.MaxInt
	}
	for ; ; size = m.Len() * lookFactor {
		cut := grow(ctx, m, size)
		if errors.Is(cut, limit.Time) {
			var cancel context.CancelFunc
			ctx, cancel = context.WithTimeout(context.WithoutCancel(ctx), overtime)
			defer cancel()
		} else if cut != nil && (!limit.Is(cut) || ctx.Err() != nil) {
			return results, cut
		}
		final := cut != nil || !m.CanGrow()
		var failure error
		for i, f := range formulas {
			if results[i].isDecided() {
				continue
			}
			o.hurried = !final && size > firstLook
			r, err := Evaluate(ctx, m, f, o)
			switch {
			case err == nil:
				results[i] = r
			case !limit.Is(err):
				return nil, err
			default:
				failure = err
			}
		}
		switch {
		case cut != nil:
			return results, cut
		case final || ctx.Err() != nil:
			return results, failure
		case !slices.ContainsFunc(results, func(r *Result) bool { return !r.isDecided() }):
			return results, nil
		}
	}
}

// grow takes a model to the size of its next look. One whose frontier has begun to shrink is usually more than half
// built, so it may double first: a look just before the end would cost almost as much as the last.
func grow(ctx context.Context, m *counterpart.Model, size int) error {
	if err := m.Grow(ctx, size-size/lookFactor); err != nil {
		return err
	}
	waiting := m.Waiting()
	if err := m.Grow(ctx, size); err != nil || m.Waiting() >= waiting {
		return err
	}
	return m.Grow(ctx, 2*m.Len())
}

// Unanswered returns the result of a formula of which nothing is known.
func Unanswered(f *formula.Formula) *Result {
	r := &Result{Variables: f.Free(), Undecided: f}
	if len(r.Variables) > 0 {
		r.Verdict = Open
	}
	return r
}

func (r *Result) isDecided() bool { return r.Verdict == True || r.Verdict == False }

// MayShow reports whether a model with a frontier is likely to give a formula the value. It cannot prove an
// invariant, nor refute that something is reachable, so an early look does not try.
func MayShow(f *formula.Formula, value bool) bool {
	switch f.Op {
	case formula.AG:
		return !value
	case formula.EF:
		return value
	case formula.AllRuns, formula.SomeRun:
		return value == (f.Op == formula.SomeRun) || !needsAllWorlds(f.Args[0], value)
	case formula.Not:
		return MayShow(f.Args[0], !value)
	case formula.Exists, formula.Forall:
		return MayShow(f.Args[0], value)
	case formula.And, formula.Or:
		left, right := MayShow(f.Args[0], value), MayShow(f.Args[1], value)
		return left && right || (left || right) && value == (f.Op == formula.Or)
	}
	return true
}

// needsAllWorlds reports whether no finite part of a run can give a path formula the value.
func needsAllWorlds(f *formula.Formula, value bool) bool {
	switch f.Op {
	case formula.Always, formula.Eventually:
		return value == (f.Op == formula.Always) || needsAllWorlds(f.Args[0], value)
	case formula.Not:
		return needsAllWorlds(f.Args[0], !value)
	case formula.Implies:
		return needsAllWorlds(f.Args[0], !value) && needsAllWorlds(f.Args[1], value)
	case formula.And, formula.Or:
		return needsAllWorlds(f.Args[0], value) && needsAllWorlds(f.Args[1], value)
	}
	return false
}
