package simulate

import (
	"cmp"
	"context"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/explore/walk"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/ir"
)

// Branching is the subject of [Universal] formulas of the mu-calculus.
type Branching struct {
	machine  *rewrite.Machine
	system   counterpart.System
	steps    statespace.System
	formulas []*formula.Formula
	logic    mucalc.Options
}

// NewBranching returns a subject that works with m. The system is not reduced.
func NewBranching(m *rewrite.Machine, s counterpart.System, formulas []*formula.Formula, o mucalc.Options) (*Branching, error) {
	s.Canonizer, o.Counterexample, o.Pairs, o.Witness, o.Refute = nil, true, false, false, true
	steps, err := s.Steps(m)
	return &Branching{m, s, steps, formulas, o}, err
}

// System implements [Subject].
func (b *Branching) System() statespace.System { return b.steps }

// Model returns the model that has just a graph's steps. Where its runs end, it has a frontier.
func (b *Branching) Model(ctx context.Context, g *walk.Graph) (*counterpart.Model, error) {
	return build(ctx, b.system.Part(g), g)
}

func build(ctx context.Context, s counterpart.System, g *walk.Graph) (*counterpart.Model, error) {
	s.Skip = g.IsOpen
	m, err := counterpart.New(ctx, s, statespace.Options{})
	if err != nil {
		return nil, err
	}
	return m, m.Complete(ctx)
}

// Refute implements [Subject]. Whether a cycle is fair depends on all the steps that its states enable, which in a dialect
// must be built. So they are looked at only if there is a violation at all.
func (b *Branching) Refute(i int, g *walk.Graph) (walk.Run, *mucalc.Result, error) {
	f, system, unfair := b.formulas[i], b.system.Part(g), b.logic
	matters, _ := b.logic.FairnessMatters(f)
	matters = matters && len(b.logic.Fairness) > 0
	unfair.Fairness, unfair.Counterexample = nil, !matters
	r, err := b.refute(f, system, g, unfair)
	if r != nil && matters {
		if system.Schema == nil {
			system = b.system
		}
		r, err = b.refute(f, system, g, b.logic)
	}
	if r == nil {
		return nil, nil, err
	}
	return runOf(r.Explanation), r, nil
}

// refute returns nil unless a formula is false on the steps that a system takes from a graph's states.
func (b *Branching) refute(f *formula.Formula, s counterpart.System, g *walk.Graph, o mucalc.Options) (*mucalc.Result, error) {
	m, err := build(b.machine.Context(), s, g)
	if err != nil {
		return nil, err
	}
	r, err := mucalc.Evaluate(b.machine.Context(), m, f, o)
	if err != nil || r.Verdict != mucalc.False {
		return nil, err
	}
	return r, nil
}

func runOf(e *mucalc.Explanation) (run walk.Run) {
	for i := 1; e != nil && i < len(e.Moments); i++ {
		if at := e.Moments[i]; at.Rule != nil {
			run = append(run, walk.Step{Rule: at.Rule, State: append([]uint32(nil), e.Model.State(at.World)...)})
		}
	}
	return run
}

// Take returns the first run of a seed, and whether it ends in a deadlock. With a limit as its error, it returns the steps before.
func (b *Branching) Take(seed uint64, depth int) (t *counterpart.Trace, isDeadlock bool, err error) {
	g, at := walk.NewGraph(b.steps), statespace.ID(0)
	var rules []*ir.Statement
	var states []statespace.ID
	cut := b.machine.Guard(func() {
		run := walk.NewWalker(b.machine, b.steps).Start(g, seed, 0, depth)
		for step, ok := run.Next(); ok; step, ok = run.Next() {
			at, _ = g.Find(step.State)
			rules, states = append(rules, step.Rule), append(states, at)
		}
	})
	if cut != nil && !limit.Is(cut) {
		return nil, false, cut
	}
	m := b.system.Program.NewMachine(context.WithoutCancel(b.machine.Context()))
	t, err = b.system.Part(g).Follow(m, len(rules), func(i int) (*ir.Statement, []uint32) { return rules[i], g.State(states[i], nil) })
	return t, cut == nil && g.IsDeadlock(at), cmp.Or(err, cut)
}

// Linear is the subject of one formula of linear time.
type Linear struct{ *ltl.Watch }

// Refute implements [Subject].
func (l Linear) Refute(_ int, g *walk.Graph) (walk.Run, *ltl.Trace, error) { return l.Watch.Refute(g) }
