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

// Under auto, the reduction by order races the model without it. It gets its first turn when that model's worlds hold
// firstTurn atoms in all, and another whenever the model has grown by growth. A turn has half as many states as the model,
// and a like share of the work. Whichever decides the formulas first is kept.
var firstTurn = 1 << 20

const (
	firstWork = 1 << 24 // of the first turn
	firstLook = 1000    // states; a reduced graph is checked then, and whenever it has grown by growth
	growth    = 8
)

// decide builds the model on which it answers a problem's formulas, and fills in what it has found of each.
func (r *Request) decide(ctx context.Context, p approx.Problem, found []*mucalc.Result, result *Result) (*counterpart.Model, error) {
	goal, err := r.orderGoal(p.Formulas)
	o := &ordered{request: r, problem: p, found: slices.Clone(found)}
	if err == nil {
		o.reduction = order.New(ctx, p.Reduced, goal)
	}
	switch {
	case r.Reduce.Order:
		for err == nil && !o.isDecided() {
			err = o.advance(ctx, max(firstLook, growth*o.size), math.MaxInt)
		}
		if refusal, ok := errors.AsType[*order.Refusal](err); ok {
			return nil, refusal.Diagnostic()
		}
		return o.adopt(found, result), err
	case r.Reduce.Explicit || err != nil || r.Limits.MaxDepth != nil:
		return r.checkOn(ctx, p.Reduced, p.Formulas, r.Limits, found)
	}
	race, stop := context.WithCancel(ctx)
	defer stop()
	limits, hasWon := r.Limits, false
	turn, work, mayWin := max(firstTurn/max(len(p.Reduced.Initial), 8), 1), firstWork, true
	limits.Progress = func(s statespace.Stats) {
		if r.Limits.Progress != nil {
			r.Limits.Progress(s)
		}
		for mayWin && !hasWon && s.States >= turn && s.Expanded < s.States {
			mayWin = o.takeTurn(ctx, max(turn/2, firstLook), work)
			hasWon, turn, work = mayWin && o.isDecided(), growth*turn, growth*work
		}
		if hasWon {
			stop()
		}
	}
	m, err := r.checkOn(race, p.Reduced, p.Formulas, limits, found)
	if hasWon {
		return o.adopt(found, result), nil
	}
	return m, err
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
	case r.Fair || len(r.Weak)+len(r.Strong) > 0:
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

// takeTurn lets the graph grow to a size, and reports whether it has decided the formulas, or may yet. The share of the
// enabled steps that it takes foretells its gain: it gives up if that is most, and gets far ahead if that is few.
func (o *ordered) takeTurn(ctx context.Context, states, work int) bool {
	err := o.grow(firstLook, work)
	if err == nil && !o.reduction.IsComplete() {
		switch enabled, taken := o.reduction.Steps(); {
		case 4*taken > 3*enabled:
			return false
		case growth*taken < enabled:
			states, work = growth*states, growth*work
		}
	}
	if err == nil {
		err = o.advance(ctx, states, work)
	}
	return err == nil || errors.Is(err, order.ErrSpent)
}

// adopt makes the check's answers those of a result, and returns its model.
func (o *ordered) adopt(found []*mucalc.Result, result *Result) *counterpart.Model {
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
