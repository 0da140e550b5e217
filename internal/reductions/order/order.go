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

// New prepares the reduction of a system, which may have a canonizer. Its error may be a [*Refusal].
func New(ctx context.Context, s counterpart.System, g *Goal) (*Reduction, error) {
	r := &Reduction{system: s, goal: g, machine: s.Program.NewMachine(ctx)}
	n, err := firstNet(ctx, s)
	if err != nil {
		return nil, err
	}
	return r, r.begin(n)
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

// Grow searches until there are more than the given number of states, or no more to find. Its error may be a [*Refusal].
func (r *Reduction) Grow(states int) error {
	for {
		var obstacle *Refusal
		if err := r.machine.Guard(func() { obstacle = r.search.grow(states) }); err != nil || obstacle == nil {
			return err
		}
		if obstacle != r.search.bounded {
			return obstacle
		}
		larger, err := unfold(r.machine.Context(), r.system, r.search.bound*boundFactor, maxWork)
		if errors.Is(err, errTooDear) {
			return obstacle
		} else if err == nil {
			err = r.begin(larger)
		}
		if err != nil {
			return err
		}
	}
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
