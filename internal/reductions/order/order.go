// Package order is the partial-order reduction: of the many orders in which independent steps can be taken, it keeps few.
//
// It uses stubborn sets (Valmari, "The State Explosion Problem", 1998). Those must know every step that the future may
// hold, so the system is first unfolded into a Petri net whose places are atoms (unfold.go, join.go). The formulas say
// what has to be kept (goal.go), and which steps they can see (view.go). A search then takes only the steps of a
// stubborn set in each state (stubborn.go, search.go), and adds more where it would put a step off for ever (proviso.go).
// The graph that it finds becomes a system for package counterpart (system.go).
//
// The net need not describe all that the system could do. What it cannot describe, such as a rule that reads the whole
// state or an atom beyond its bound, is an obstacle: a step that must never be enabled. The search keeps every obstacle
// that can be reached, as it would a violation of an invariant. So if it meets none, the net was exact.
package order

import (
	"context"
	"errors"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/ir"
)

// Name is how a request and the output spell the reduction.
const Name = "order"

// A Refusal says why a system, or a formula, cannot be reduced by order.
type Refusal struct {
	Pos    ir.Position
	Reason string
}

func (r *Refusal) Error() string { return "cannot reduce by " + Name + ": " + r.Reason }

// Diagnostic returns the refusal as the error of a request that asked for the reduction.
func (r *Refusal) Diagnostic() *diag.Diagnostic {
	return diag.Errorf(r.Pos, "%s", r.Error()).WithHint("leave " + Name + " out of --reduce; auto applies it only where it is sound")
}

// A Reduction is the search of one system for one goal. It is not safe for concurrent use.
type Reduction struct {
	system  counterpart.System
	goal    *Goal
	machine *rewrite.Machine
	search  *search
}

// New returns the reduction of a system, which may have a canonizer. It has no graph until it has grown.
func New(ctx context.Context, s counterpart.System, g *Goal) *Reduction {
	return &Reduction{system: s, goal: g, machine: s.Program.NewMachine(ctx)}
}

// ErrSpent says that a reduction has done the work that it was allowed. It may go on with more.
var ErrSpent = errors.New("the reduction by order has used up its share of the work")

// Grow searches until there are more than the given number of states, or no more to find. A unit of work takes a few
// nanoseconds. The error may be a [*Refusal].
func (r *Reduction) Grow(states, work int) error {
	for {
		s := r.search
		if s == nil || s.obstacle != nil {
			if err := r.nextNet(min(work, maxWork)); err != nil {
				return err
			}
			continue
		}
		switch err := r.machine.Guard(func() { s.grow(states, work) }); {
		case err != nil:
			return err
		case s.obstacle != nil:
		case s.complete || len(s.nodes) > states:
			return nil
		default:
			return ErrSpent
		}
	}
}

// nextNet begins the search on the first net, or again on a larger one if it has met the bound.
func (r *Reduction) nextNet(work int) error {
	var n *net
	var err error
	switch s := r.search; {
	case s == nil:
		n, err = firstNet(r.machine.Context(), r.system, work)
	case s.obstacle == s.bounded:
		n, err = unfold(r.machine.Context(), r.system, s.bound*boundFactor, work)
	default:
		return s.obstacle
	}
	switch {
	case err == nil:
		return r.begin(n)
	case !errors.Is(err, errTooDear):
		return err
	case work < maxWork:
		return ErrSpent
	case r.search != nil:
		return r.search.obstacle
	}
	return err
}

func (r *Reduction) begin(n *net) error {
	err := withFuel(r.machine.Context(), r.system.Program, func(m *rewrite.Machine) { n.markVisible(m, r.system, r.goal) })
	if err != nil {
		return err
	}
	return r.machine.Guard(func() {
		var canonizer counterpart.Canonizer
		if r.system.Canonizer != nil && n.bounded == nil { // a bound does not treat symmetric atoms alike
			canonizer = r.system.Canonizer(r.machine)
		}
		r.search = newSearch(n, r.goal.linear, canonizer, r.machine.Poll)
	})
}

// IsComplete reports whether the search has ended.
func (r *Reduction) IsComplete() bool { return r.search.complete }

// IsSymmetric reports whether it merges states with the system's canonizer too.
func (r *Reduction) IsSymmetric() bool { return r.search.canonizer != nil }

// Steps returns how many steps were enabled in the states that the search has expanded, and how many of them it took.
func (r *Reduction) Steps() (enabled, taken int) { return r.search.offered, len(r.search.edges) }

// MayFire returns rules among which are all that can fire, once the search is complete.
func (r *Reduction) MayFire() (rules []*ir.Statement) {
	for i := range r.search.steps {
		if s := &r.search.steps[i]; s.obstacle == nil && !slices.Contains(rules, s.rule) {
			rules = append(rules, s.rule)
		}
	}
	return rules
}
