// Package survey counts a counterpart model and checks invariants on it, in a sweep that keeps no graph.
//
// The visitors count the transitions, and note the first world that shows each sign: a deadlock, a violation, or something that
// an audit would speak of. The paths to those worlds make a small model, from which verdicts, traces and warnings come as usual.
package survey

import (
	"cmp"
	"context"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/explore/sweep"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
	"github.com/lewis-mc/lewis/ir"
)

// The counters. One for each rule of the module follows them.
const (
	transitionCount = iota
	deadlockCount
	ruleCounts
)

// deadlockSign is the first kind of finding. The signs of each invariant follow it.
const deadlockSign = 0

// A Survey is the sweep of a system for the invariants of some formulas, which may be none.
type Survey struct {
	Job          *sweep.Job // the caller gives it its fingerprint
	*sweep.Sweep            // the caller starts it

	system     counterpart.System
	invariants []mucalc.Invariant
	sought     []int // by invariant: the kind of its first sign
	found      []sweep.Finding
}

// New returns a survey. Each formula must pass [mucalc.Invariants].
func New(ctx context.Context, s counterpart.System, formulas []*formula.Formula, workers int) (*Survey, error) {
	v := &Survey{system: s}
	for _, f := range formulas {
		more, _ := mucalc.Invariants(f)
		v.invariants = append(v.invariants, more...)
	}
	v.Job = &sweep.Job{
		Atoms: s.Net.Atoms(), Workers: workers, Counters: ruleCounts + len(s.Program.Module.Rules), Firsts: deadlockSign + 1,
		NewVisitor: func() sweep.Visitor { return v.newVisitor(ctx) },
	}
	probe := counterpart.NewProbe(ctx, s)
	return v, probe.Machine.Guard(func() {
		v.Job.Initial = probe.Initial()
		for _, invariant := range v.invariants {
			v.sought = append(v.sought, v.Job.Firsts)
			v.Job.Firsts += len(mucalc.Signs(probe, invariant))
		}
	})
}

// Advance visits some more worlds. It returns those that settle an invariant, even beside an error.
func (v *Survey) Advance(ctx context.Context) (worlds []int, err error) {
	more, err := v.Sweep.Advance(ctx)
	for _, f := range more {
		if slices.Contains(v.sought, f.Kind) {
			worlds = append(worlds, f.State)
		}
	}
	v.found = append(v.found, more...)
	return worlds, err
}

func (v *Survey) newVisitor(ctx context.Context) sweep.Visitor {
	probe, counterOf := counterpart.NewProbe(ctx, v.system), map[*ir.Statement]int{}
	for i, rule := range v.system.Program.Module.Rules {
		counterOf[rule] = ruleCounts + i
	}
	var signs []mucalc.Sign
	visit := func(b *sweep.Batch, i int) {
		var steps []counterpart.ProbeStep
		hasStep := b.IsLast && probe.Peek(b.Sources.State(i))
		if !b.IsLast {
			steps = probe.Visit(b.Sources.State(i))
		}
		for _, step := range steps {
			if step.IsNewTarget {
				b.Emit(step.Next, statespace.Note{})
			}
			if step.IsNewTransition {
				b.Counts[transitionCount]++
			}
			if counter, ok := counterOf[step.Rule]; ok && step.IsNewFiring {
				b.Counts[counter]++
			}
		}
		b.EndSource()
		if len(steps) == 0 && !hasStep {
			b.Counts[transitionCount]++ // its loop
			b.Counts[deadlockCount]++
			b.Find(i, deadlockSign)
		}
		for j, shows := range signs {
			if kind := deadlockSign + 1 + j; b.Wants(kind) && shows() {
				b.Find(i, kind)
			}
		}
	}
	return func(ctx context.Context, b *sweep.Batch) error {
		if probe.Machine.Context() != ctx {
			probe.Machine.SetContext(ctx)
		}
		return probe.Machine.Guard(func() {
			if signs == nil {
				for _, invariant := range v.invariants {
					signs = append(signs, mucalc.Signs(probe, invariant)...)
				}
			}
			for i := range b.Sources.Len() {
				visit(b, i)
			}
		})
	}
}

func (v *Survey) first(kind int) (world int, ok bool) {
	if i := slices.IndexFunc(v.found, func(f sweep.Finding) bool { return f.Kind == kind }); i >= 0 {
		return v.found[i].State, true
	}
	return 0, false
}

// excerpt returns the model of the paths to the worlds that have shown a sign, up to a given one.
func (v *Survey) excerpt(ctx context.Context, last int) (*counterpart.Model, error) {
	all := [][]uint32{v.Job.Initial}
	for _, f := range v.found {
		if f.State > last {
			break
		}
		states, _, err := v.Path(f.State)
		if err != nil {
			return nil, err
		}
		all = append(all, states...)
	}
	return counterpart.NewExcerpt(ctx, v.system, all, v.IsComplete())
}

// Judge answers the formulas from the worlds up to a given one, and returns their model.
func (v *Survey) Judge(ctx context.Context, last int, formulas []*formula.Formula, o mucalc.Options, found []*mucalc.Result) (*counterpart.Model, error) {
	m, err := v.excerpt(ctx, last)
	var unseen []mucalc.Invariant
	for i, invariant := range v.invariants {
		if _, isSeen := v.first(v.sought[i]); !isSeen && v.IsComplete() {
			unseen = append(unseen, invariant)
		}
	}
	for i := 0; i < len(formulas) && err == nil; i++ {
		var answer *mucalc.Result
		answer, err = mucalc.Evaluate(ctx, m, mucalc.Assuming(formulas[i], unseen), o)
		found[i] = cmp.Or(answer, found[i])
	}
	return m, err
}

// A Tally is what a survey has counted.
type Tally struct {
	counterpart.Stats
	IsComplete bool
	Firings    map[*ir.Statement]int // the transitions of each rule that has any
	Deadlock   int                   // the number of the first
}

// Tally returns the counts so far.
func (v *Survey) Tally() *Tally {
	t := &Tally{IsComplete: v.IsComplete(), Firings: map[*ir.Statement]int{}}
	t.Stats = counterpart.Stats{
		Worlds: v.States, Transitions: int(v.Counts[transitionCount]), Frontier: v.States - v.Expanded,
		Deadlocks: int(v.Counts[deadlockCount]), Depth: v.Depth,
	}
	t.Deadlock, _ = v.first(deadlockSign)
	for i, rule := range v.system.Program.Module.Rules {
		if n := v.Counts[ruleCounts+i]; n > 0 {
			t.Firings[rule] = int(n)
		}
	}
	return t
}
