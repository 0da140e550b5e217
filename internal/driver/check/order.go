package check

import (
	"cmp"
	"context"
	"errors"
	"math"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
	"github.com/lewis-mc/lewis/internal/reductions/approx"
	"github.com/lewis-mc/lewis/internal/reductions/order"
)

// A reduced graph is checked when it has firstLook states, and whenever it has grown by growth.
const (
	firstLook = 1000
	growth    = 8
)

// decide builds the model on which it answers a problem's formulas, and fills in what it has found of each.
func (r *Request) decide(ctx context.Context, p approx.Problem, found []*mucalc.Result, result *Result) (*counterpart.Model, error) {
	goal, err := r.orderGoal(p.Formulas)
	if refusal, ok := errors.AsType[*order.Refusal](err); ok && r.Reduce.Order {
		return nil, refusal.Diagnostic()
	}
	isUnordered := err != nil || !r.Reduce.Order && !r.mayRace()
	if isUnordered && r.Storage.SkipsGraph {
		return r.sweep(ctx, p.Reduced, p.Formulas, found, result, nil)
	} else if isUnordered {
		return r.checkOn(ctx, p.Reduced, p.Formulas, r.Limits, found)
	}
	o := &ordered{request: r, problem: p, reduction: order.New(ctx, p.Reduced, goal), found: slices.Clone(found)}
	if r.Storage.SkipsGraph {
		return o.raceSweep(ctx, found, result)
	}
	if !r.Reduce.Order {
		rival := newRace(ctx, r.Limits, len(p.Reduced.Initial), func(t turn) error { return o.take(ctx, t) })
		defer rival.stop()
		if m, err := r.checkOn(rival.ctx, p.Reduced, p.Formulas, rival.limits, found); !rival.hasWon {
			return m, err
		}
		return o.adopt(ctx, found, result), nil
	}
	if r.turn != nil {
		if err := o.take(ctx, *r.turn); err != nil {
			return nil, err
		}
	}
	for err == nil && !o.isDecided() {
		err = o.advance(ctx, max(firstLook, growth*o.size), math.MaxInt)
	}
	if refusal, ok := errors.AsType[*order.Refusal](err); ok {
		return nil, refusal.Diagnostic()
	}
	return o.adopt(ctx, found, result), err
}

// checkOn answers formulas on the model of a system.
func (r *Request) checkOn(
	ctx context.Context, s counterpart.System, formulas []*formula.Formula, limits statespace.Options, found []*mucalc.Result,
) (*counterpart.Model, error) {
	m, err := counterpart.New(ctx, s, limits)
	if err != nil {
		return nil, err
	}
	results, err := mucalc.Check(ctx, m, formulas, r.Logic)
	copy(found, results)
	return m, err
}

// orderGoal returns what a reduction by order has to keep, or else an [*order.Refusal].
func (r *Request) orderGoal(formulas []*formula.Formula) (*order.Goal, error) {
	switch {
	case r.Logic.Pairs || slices.ContainsFunc(formulas, func(f *formula.Formula) bool { return len(f.Free()) > 0 }):
		return nil, &order.Refusal{Reason: "pairs and queries speak of every world"}
	case r.Fair || len(r.Weak)+len(r.Strong)+len(r.Logic.Fairness) > 0:
		return nil, &order.Refusal{Reason: "whether a run is fair depends on the order of its steps"}
	case r.Logic.Semantics2010:
		return nil, &order.Refusal{Reason: "under --semantics 2010 a formula skips some steps"}
	case len(r.Over) > 0:
		return nil, &order.Refusal{Reason: "it does not go with approximations"}
	}
	return order.NewGoal(formulas)
}

// ordered is a check on the graph that is reduced by order.
type ordered struct {
	request *Request
	problem approx.Problem

	reduction *order.Reduction
	size      int // to which it has grown
	model     *counterpart.Model
	found     []*mucalc.Result
}

func (o *ordered) isDecided() bool {
	return !slices.ContainsFunc(o.found, func(r *mucalc.Result) bool { return r.Verdict == mucalc.Unknown })
}

func (o *ordered) grow(states, work int) error {
	o.size = min(states, cmp.Or(o.request.Limits.MaxStates, states))
	return o.reduction.Grow(o.size, work)
}

// advance grows the graph to a size, and checks the formulas on it. If that leaves some open for good, it returns a limit.
func (o *ordered) advance(ctx context.Context, states, work int) error {
	if err := o.grow(states, work); err != nil {
		return err
	}
	r := o.request
	found := slices.Clone(o.found)
	m, err := r.checkOn(ctx, o.reduction.System(), o.problem.Formulas, r.Limits, found)
	if m != nil {
		o.model, o.found = m, found
	}
	if err == nil && !o.isDecided() && (o.size == r.Limits.MaxStates || o.reduction.IsComplete()) {
		return limit.Worlds
	}
	return err
}

// take takes a turn of a race. The share of the enabled steps that the graph takes foretells its gain: it gives up
// if that is most, and gets far ahead if that is few.
func (o *ordered) take(ctx context.Context, t turn) error {
	if err := o.grow(firstLook, t.work); err != nil {
		return err
	}
	switch enabled, taken := o.reduction.Steps(); {
	case o.reduction.IsComplete():
	case 4*taken > 3*enabled:
		return &order.Refusal{Reason: "few steps are independent"}
	case growth*taken < enabled:
		t = turn{growth * t.states, growth * t.work}
	}
	if err := o.advance(ctx, t.states, t.work); err != nil || o.isDecided() {
		return err
	}
	return order.ErrSpent
}

// adopt makes the check's answers those of a result, and returns its model.
func (o *ordered) adopt(ctx context.Context, found []*mucalc.Result, result *Result) *counterpart.Model {
	o.shorten(ctx)
	copy(found, o.found)
	if o.model == nil {
		return nil
	}
	if o.problem.Reduced.Canonizer != nil && o.model.Canonizer == nil {
		result.Reductions, result.Assumed = nil, false
		result.Notes = []string{"left alone: all names, since the reduction by order could not list all the values that rules may give"}
	}
	result.Reductions = append(result.Reductions, order.Name)
	result.Notes = append(result.Notes, "proved: the orders of independent steps that are left out cannot change a verdict")
	if o.model.IsComplete() {
		result.NeverFired = neverFired(result.Module, o.reduction.MayFire())
	}
	return o.model
}
