package symmetry

import (
	"context"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/counterpart/canon"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/reductions/soundness"
	"github.com/lewis-mc/lewis/ir"
)

// A trial runs each computation on all the values that can reach it, and compares: turning its inputs must turn its
// result. For "s I rem N", with I from 0 to 4 and N at 5, that is five pairs of reductions.
//
// The values are those that the initial state and the statements hold, and then whatever the computations give, until
// nothing new comes. They include the whole ring, so one step of it stands for all.
type trial struct {
	report  *soundness.Report
	machine *rewrite.Machine
	turn    canon.Renaming

	domains  []*canon.Domain // those that the computations read or give, in the order met
	involved map[*canon.Domain]*soundness.Objection
	values   map[*canon.Domain][]*term.Term
	ran      map[*soundness.Computation]bool
	grown    bool
	runsLeft int
	results  term.Map[*term.Term] // by instance
}

// Beyond these a trial gives up.
const (
	maxValues    = 256     // of one domain
	maxRuns      = 1 << 14 // unless the user asks for a ring, since most trials find none
	maxAskedRuns = 1 << 20
	maxRewrites  = 1 << 21 // a computation need not end on values that never meet
)

// try reports whether the computations commute with turning a ring. With no ring it only finds their values.
func (p *planner) try(ring []canon.Family) (*trial, bool) {
	ctx, cancel := context.WithCancelCause(p.machine.Context())
	defer cancel(nil)
	fuel := &fuelled{Context: ctx, stop: cancel}
	fuel.machine = p.Program.NewMachine(fuel)
	t := &trial{
		report: p.report, machine: fuel.machine, turn: turn(ring),
		involved: map[*canon.Domain]*soundness.Objection{}, values: map[*canon.Domain][]*term.Term{},
		ran: map[*soundness.Computation]bool{}, runsLeft: maxRuns,
	}
	if p.Explicit {
		t.runsLeft = maxAskedRuns
	}
	for _, step := range t.turn {
		t.add(step.In, step.From)
	}
	ok := false
	err := t.machine.Guard(func() { ok = t.run() })
	p.machine.Poll()
	return t, ok && err == nil && t.machine.Rewrites <= maxRewrites
}

// fuelled is a context that ends after so many rewrites, which unlike a time is the same on every run.
// Only its machine may ask it.
type fuelled struct {
	context.Context
	machine *rewrite.Machine
	stop    context.CancelCauseFunc
}

func (f *fuelled) Err() error {
	if f.machine.Rewrites > maxRewrites {
		f.stop(limit.Reached("a trial took too long"))
	}
	return f.Context.Err()
}

func (t *trial) run() bool {
	for _, c := range t.report.Computations {
		for _, input := range c.Variables {
			values, all := t.report.Values(input.Domain, input.Sort)
			if !all {
				return false
			}
			t.involve(input.Domain, c)
			for _, value := range values {
				t.add(input.Domain, t.machine.Reduce(value))
			}
		}
	}
	// Those with few variables go first, so that a counter without end is found out before its values are combined.
	computations := slices.SortedStableFunc(slices.Values(t.report.Computations), func(a, b *soundness.Computation) int {
		return len(a.Variables) - len(b.Variables)
	})
	for t.grown = true; t.grown; {
		t.grown = false
		for _, c := range computations {
			if !t.runAll(c, nil) {
				return false
			}
		}
	}
	// A computation that never ran has shown nothing.
	return len(t.ran) == len(computations)
}

// runAll runs a computation with the given values for its first variables, and with all values for the others.
func (t *trial) runAll(c *soundness.Computation, inputs []*term.Term) bool {
	if len(inputs) == len(c.Variables) {
		turned := make([]*term.Term, len(inputs))
		for i, input := range inputs {
			turned[i] = t.turn.ApplyIn(c.Variables[i].Domain, input)
		}
		t.machine.Poll()
		t.runsLeft--
		t.ran[c] = true
		result := t.result(c, inputs)
		return t.runsLeft >= 0 && t.record(c, result, c.Result) && term.Equal(t.turn.ApplyIn(c.Result, result), t.result(c, turned))
	}
	next := c.Variables[len(inputs)]
	for i := 0; i < len(t.values[next.Domain]); i++ { // which grow meanwhile
		value := t.values[next.Domain][i]
		if value.Sort().Leq(next.Sort) && !t.runAll(c, append(inputs, value)) {
			return false
		}
	}
	return true
}

func (t *trial) result(c *soundness.Computation, inputs []*term.Term) *term.Term {
	instance := t.machine.Program.Signature.Instantiate(c.Term, func(v ir.Variable) *term.Term {
		return inputs[slices.IndexFunc(c.Variables, func(input soundness.Input) bool { return input.Variable == v })]
	})
	result, ok := t.results.Get(instance)
	if !ok {
		result = t.machine.Reduce(instance)
		t.results.Set(instance, result)
	}
	return result
}

// record adds a result and its parts to the values of their domains. It fails on one that the analysis has not foreseen.
func (t *trial) record(c *soundness.Computation, result *term.Term, in *canon.Domain) bool {
	if !t.report.Admits(result, in) {
		return false
	}
	t.involve(in, c)
	t.add(in, result)
	if !soundness.IsLiteral(result.Symbol()) {
		for i, arg := range result.Args() {
			if !t.record(c, arg, in.Typing().Within(result, i, in)) {
				return false
			}
		}
	}
	return len(t.values[in]) <= maxValues
}

func (t *trial) involve(in *canon.Domain, c *soundness.Computation) {
	if t.involved[in] == nil {
		t.involved[in] = &c.Objection
		t.domains = append(t.domains, in)
	}
}

func (t *trial) add(in *canon.Domain, value *term.Term) {
	if !contains(t.values[in], value) {
		t.values[in] = append(t.values[in], value)
		t.grown = true
	}
}
