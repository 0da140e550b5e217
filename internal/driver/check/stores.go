package check

import (
	"context"
	"errors"
	"runtime"
	"time"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/explore/sweep"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
	"github.com/lewis-mc/lewis/ir"
)

// inStores runs a request, and runs it again in the next store for as long as memory is all that keeps it from an answer.
func inStores(ctx context.Context, r Request, run func(context.Context, Request) (*Result, error)) (*Result, error) {
	began, allowed := time.Now(), r.Budget.Time
	r.Storage = r.Storage.For(nil)
	for {
		result, err := showing(ctx, r, run)
		if r.Storage.SkipsGraph {
			r.Storage.Openers = r.Storage.Openers[1:]
		}
		if allowed != 0 {
			r.Budget.Time = allowed - time.Since(began)
		}
		if err != nil || !result.suitsStore || len(r.Storage.Openers) == 0 || allowed != 0 && r.Budget.Time <= 0 {
			return result, err
		}
		r.Storage.SkipsGraph = true
		runtime.GC() // the new budget must not count the old graph
	}
}

// chooseStore settles whether the request is swept. Obstacle returns what in it needs the graph, or "".
// The function that it returns completes the result.
func (r *Request) chooseStore(obstacle func() string) (complete func(*Result), err error) {
	why := ""
	if r.Storage.SkipsGraph {
		why = obstacle()
	}
	if why != "" && r.Storage.Only != "" {
		return nil, r.Storage.Refusal(why)
	} else if why != "" {
		r.Storage = sweep.Storage{}
	}
	return func(result *Result) {
		if why != "" {
			result.warn(diag.Warningf(ir.Position{}, "the states are not compressed, since %s needs the whole graph", why))
		}
		// A formula of linear time has dropped its graph, so that is guessed from the counts.
		graph := uint64(64*result.Counts.Worlds + 8*result.Counts.Transitions)
		if result.Model != nil {
			graph = max(graph, result.Model.Bytes())
		}
		result.suitsStore = errors.Is(result.Cut, limit.Memory) && !result.Complete && len(r.Storage.Openers) > 0 &&
			(r.Storage.SkipsGraph || sweep.IsWorthLeaving(graph, r.Budget)) && obstacle() == ""
	}, nil
}

// obstacle returns a part of the request, other than its formulas, that needs the graph, or "".
func (r *Request) obstacle() string {
	switch {
	case r.ListsWorlds:
		return "a list or a drawing of the worlds"
	case len(r.Over) > 0:
		return "an approximation"
	case r.Reduce.Order:
		return "the reduction by order"
	case r.Strategy.Text != "":
		return "a strategy"
	case r.Symbolic.Method != "":
		return "a symbolic check"
	case r.Logic.Pairs:
		return "--pairs"
	case r.Fair || len(r.Weak)+len(r.Strong) > 0:
		return "fairness"
	}
	return ""
}

// obstacleIn also looks at the formulas.
func (r *Request) obstacleIn(ctx context.Context, asked *properties) string {
	if why := r.obstacle(); why != "" {
		return why
	}
	isInvariant := func(f *formula.Formula) bool {
		_, ok := mucalc.Invariants(f)
		return ok
	}
	for _, p := range asked.branching {
		if !isInvariant(p.formula) {
			return "the formula " + p.answer.Formula
		}
	}
	for _, p := range asked.linear {
		if f, _, err := r.restate(r.program(p.module).NewMachine(ctx), p); err != nil || !isInvariant(f) {
			return "the formula " + p.answer.Formula
		}
	}
	return ""
}
