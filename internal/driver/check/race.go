package check

// Under auto, the reduction by order races the search without it. It gets its first turn when that search's states hold
// firstTurn atoms in all, and another whenever they have grown by growth. A turn has half as many states as the search,
// and a like share of the work. Whichever decides the formulas first is kept.

import (
	"context"
	"errors"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
	"github.com/lewis-mc/lewis/internal/reductions/order"
)

var firstTurn = 1 << 20

const (
	firstWork  = 1 << 24
	usualAtoms = 16 // of a state whose size is not known
)

// A turn says how far the reduction by order may go.
type turn struct{ states, work int }

// A race gives a search the context and the limits under which the reduction takes its turns, and ends it if that wins.
type race struct {
	ctx    context.Context
	stop   context.CancelFunc
	limits statespace.Options
	hasWon bool
}

// mayRace leaves out a search to some depth, since the reduced graph may reach a state only by a longer path.
func (r *Request) mayRace() bool {
	return !r.Reduce.Explicit && len(r.Over) == 0 && r.Limits.MaxDepth == nil && r.Strategy.Text == ""
}

// firstDue returns how many states a search has when the first turn comes.
func firstDue(atoms int) int { return max(firstTurn/max(atoms, 8), 1) }

// raceSweep sweeps the system, and gives the reduction only its first turn, since later ones would take more and more memory.
func (o *ordered) raceSweep(ctx context.Context, found []*mucalc.Result, result *Result) (*counterpart.Model, error) {
	due, hasWon := firstDue(len(o.problem.Reduced.Initial)), false
	m, err := o.request.sweep(ctx, o.problem.Reduced, o.problem.Formulas, found, result, func(states int) bool {
		if due > 0 && states >= due {
			hasWon, due = o.take(ctx, turn{max(due/2, firstLook), firstWork}) == nil, 0
		}
		return hasWon
	})
	if !hasWon {
		return m, err
	}
	result.tally = nil
	return o.adopt(ctx, found, result), nil
}

// newRace calls take for each turn. That returns nil if it has won, [order.ErrSpent] if it may yet, and else why it cannot.
func newRace(ctx context.Context, limits statespace.Options, atoms int, take func(turn) error) *race {
	r := &race{limits: limits}
	r.ctx, r.stop = context.WithCancel(ctx)
	due, work, latest := firstDue(atoms), firstWork, order.ErrSpent
	r.limits.Progress = func(s statespace.Stats) {
		if limits.Progress != nil {
			limits.Progress(s)
		}
		for ; errors.Is(latest, order.ErrSpent) && s.States >= due && s.Expanded < s.States; due, work = growth*due, growth*work {
			latest = take(turn{max(due/2, firstLook), work})
		}
		if latest == nil {
			r.hasWon = true
			r.stop()
		}
	}
	return r
}

// checkRacing answers a formula of linear time on the system itself, unless the reduction by order gets there first.
func (r *Request) checkRacing(parent context.Context, p linearProperty) (*Result, error) {
	if !r.mayRace() {
		return r.checkUnreduced(parent, p)
	}
	ctx, cancel := r.Budget.Start(parent)
	defer cancel()
	var reduced *Result
	rival := newRace(ctx, r.Limits, usualAtoms, func(t turn) (err error) {
		sub := *r
		sub.Reduce.Order, sub.turn = true, &t
		reduced, err = sub.checkRestated(ctx, p)
		if err == nil && reduced.Answers[0].IsUnknown() {
			return &order.Refusal{Reason: "a limit was reached"}
		}
		return err
	})
	defer rival.stop()
	own := *r
	own.Limits = rival.limits
	if result, err := own.checkUnreduced(rival.ctx, p); !rival.hasWon {
		return result, err
	}
	return reduced, nil
}
