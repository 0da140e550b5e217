package check

import (
	"context"
	"errors"
	"time"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/reductions/approx"
	"github.com/lewis-mc/lewis/internal/reductions/order"
)

// Check answers a request's questions, and builds only as much as they need. A limit is no error: it leaves some
// verdicts unknown, and is the result's Cut.
func Check(ctx context.Context, r Request) (*Result, error) { return inStores(ctx, r, checkOnce) }

func checkOnce(ctx context.Context, r Request) (*Result, error) {
	asked, err := r.parseWithin(ctx)
	switch {
	case err != nil:
		return nil, err
	case len(asked.answers) == 0:
		return nil, errors.New("there is nothing to check: give --formula, --ltl, or --properties with a file that has a check")
	}
	if err := r.refuseSymbolic(asked); err != nil {
		return nil, err
	}
	complete, err := r.chooseStore(func() string { return r.obstacleIn(ctx, asked) })
	if err != nil {
		return nil, err
	}
	result := &Result{Module: r.Module.Module, Answers: asked.answers}
	if len(asked.branching) > 0 {
		began := time.Now()
		if err := r.checkBranching(ctx, asked.branching, result); err != nil {
			return nil, err
		}
		if err := r.auditBranching(ctx, began, asked.branching, result); err != nil {
			return nil, err
		}
		if err := r.recheckUnlabelled(ctx, asked.branching, result); err != nil {
			return nil, err
		}
	}
	if err := r.checkLinear(ctx, asked.linear, result); err != nil {
		return nil, err
	}
	r.auditFairness(result)
	complete(result)
	return result, nil
}

// Explore builds the whole model of a request's system, or that of its one approximation. A limit is the result's Cut.
func Explore(ctx context.Context, r Request) (*Result, error) { return inStores(ctx, r, exploreOnce) }

func exploreOnce(parent context.Context, r Request) (*Result, error) {
	if len(r.Over) > 1 {
		return nil, errors.New("only one approximation can be explored at a time")
	}
	if r.Reduce.Order {
		return nil, (&order.Refusal{Reason: "it leaves out states, so it is for check alone"}).Diagnostic()
	}
	complete, err := r.chooseStore(r.obstacle)
	if err != nil {
		return nil, err
	}
	began := time.Now()
	ctx, cancel := r.Budget.Start(parent)
	defer cancel()
	result := &Result{Module: r.Module.Module}
	var m *counterpart.Model
	p, err := r.problem(ctx, nil, result)
	switch {
	case err != nil:
	case r.Storage.SkipsGraph:
		m, err = r.sweep(ctx, p.Reduced, nil, nil, result, nil)
	case len(r.Over) == 0:
		m, err = counterpart.New(ctx, p.Reduced, r.Limits)
	default:
		var built approx.Built
		built, err = approx.Model(ctx, p, r.Over[0])
		m, result = built.Model, &Result{Module: result.Module, Approximation: r.Over[0].String(), Assumed: built.Assumed, Notes: built.Notes}
	}
	if err == nil {
		err = m.Complete(ctx)
	}
	if err != nil && !limit.Is(err) {
		return nil, err
	}
	result.setModel(m, err)
	cancel()
	r.survey(parent, began, result)
	complete(result)
	return result, nil
}
