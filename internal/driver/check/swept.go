package check

// A sweep keeps no graph. Its visitors count the transitions, and note the first world that shows each sign: a deadlock,
// a violation, or something that an audit would speak of. The paths to those worlds are the model that the result gets.

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/explore/sweep"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
	"github.com/lewis-mc/lewis/internal/ir/printer"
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

// swept is the sweep of a system for some invariants, which may be none.
type swept struct {
	system     counterpart.System
	invariants []mucalc.Invariant
	sought     []int // by invariant: the kind of its first sign
	job        *sweep.Job

	*sweep.Sweep
	found []sweep.Finding
}

// newSwept makes the job. The result says how the system is reduced.
func (r *Request) newSwept(ctx context.Context, s counterpart.System, formulas []*formula.Formula, result *Result) (*swept, error) {
	v := &swept{system: s}
	for _, f := range formulas {
		more, _ := mucalc.Invariants(f)
		v.invariants = append(v.invariants, more...)
	}
	p := printer.NewPrinter(s.Program.Module, printer.Options{NoFormat: true})
	question := slices.Concat([]string{"invariants", p.Term(r.Initial), fmt.Sprint(r.revisions, r.Elements, r.Keys)}, result.Reductions, result.Notes)
	for _, f := range formulas {
		question = append(question, f.Text)
	}
	for _, q := range r.Questions { // for their definitions
		question = append(question, q.Text)
	}
	v.job = &sweep.Job{
		Atoms: s.Net.Atoms(), Workers: r.Limits.Workers, Counters: ruleCounts + len(s.Program.Module.Rules), Firsts: deadlockSign + 1,
		NewVisitor:  func() sweep.Visitor { return v.newVisitor(ctx) },
		Fingerprint: func() string { return sweep.Fingerprint(s.Program.Module, question...) },
		Recipe:      func() (sweep.Recipe, error) { return r.recipe(formulas) },
	}
	probe := counterpart.NewProbe(ctx, s)
	return v, probe.Machine.Guard(func() {
		v.job.Initial = probe.Initial()
		for _, invariant := range v.invariants {
			v.sought = append(v.sought, v.job.Firsts)
			v.job.Firsts += len(mucalc.Signs(probe, invariant))
		}
	})
}

func (v *swept) newVisitor(ctx context.Context) sweep.Visitor {
	probe, counterOf := counterpart.NewProbe(ctx, v.system), map[*ir.Statement]int{}
	for i, rule := range v.system.Program.Module.Rules {
		counterOf[rule] = ruleCounts + i
	}
	var signs []mucalc.Sign
	visit := func(b *sweep.Batch, i int) {
		steps := probe.Visit(b.Sources.State(i))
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
		if len(steps) == 0 {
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

func (v *swept) first(kind int) (world int, ok bool) {
	if i := slices.IndexFunc(v.found, func(f sweep.Finding) bool { return f.Kind == kind }); i >= 0 {
		return v.found[i].State, true
	}
	return 0, false
}

// excerpt returns the model of the paths to the worlds that have shown a sign, up to a given one.
func (v *swept) excerpt(ctx context.Context, last int) (*counterpart.Model, error) {
	all := [][]uint32{v.job.Initial}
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

// judge answers the formulas from the worlds up to a given one, and returns their model.
func (v *swept) judge(ctx context.Context, last int, formulas []*formula.Formula, o mucalc.Options, found []*mucalc.Result) (*counterpart.Model, error) {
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

// sweep answers formulas, or with none explores, in the request's first store. It returns the model for their traces.
// It gives up once isBeaten, which may be nil, says that another search has answered.
func (r *Request) sweep(
	ctx context.Context, s counterpart.System, formulas []*formula.Formula, found []*mucalc.Result, result *Result, isBeaten func(states int) bool,
) (m *counterpart.Model, err error) {
	began := time.Now()
	v, err := r.newSwept(ctx, s, formulas, result)
	if err == nil {
		v.Sweep, err = sweep.Start(ctx, r.Storage.Openers[0], v.job, r.Limits)
	}
	if err != nil {
		return nil, err
	}
	defer v.Close() //nolint:errcheck // all that must last has been synced
	defer v.count(result)
	var cut error
	for turns := []int{0}; cut == nil && !v.IsComplete(); { // the worlds after which the formulas may be decided
		// As in memory, a small model is built whole.
		for ; len(turns) > 0 && len(formulas) > 0 && v.States >= firstLook && err == nil; turns = turns[1:] {
			m, err = v.judge(ctx, turns[0], formulas, r.Logic, found)
			if !slices.ContainsFunc(found, func(f *mucalc.Result) bool { return f.Verdict == mucalc.Unknown }) {
				return m, nil
			}
		}
		if err != nil || isBeaten != nil && isBeaten(v.States) {
			return m, err
		}
		var more []sweep.Finding
		more, cut = v.Advance(ctx)
		for _, f := range more {
			if slices.Contains(v.sought, f.Kind) {
				turns = append(turns, f.State)
			}
		}
		v.found = append(v.found, more...)
	}
	if cut != nil && !limit.Is(cut) {
		return nil, cut
	}
	afterwards, cancel := r.afterSearch(context.WithoutCancel(ctx), began)
	defer cancel()
	m, err = v.judge(afterwards, v.States, formulas, r.Logic, found)
	return m, cmp.Or(cut, err)
}

// A tally is what a sweep has counted, where its model cannot tell.
type tally struct {
	stats      counterpart.Stats
	isComplete bool
	firings    map[*ir.Statement]int
	deadlock   int // the number of the first
}

func (v *swept) count(result *Result) {
	t := &tally{isComplete: v.IsComplete(), firings: map[*ir.Statement]int{}}
	t.stats = counterpart.Stats{
		Worlds: v.States, Transitions: int(v.Counts[transitionCount]), Frontier: v.States - v.Expanded,
		Deadlocks: int(v.Counts[deadlockCount]), Depth: v.Depth,
	}
	t.deadlock, _ = v.first(deadlockSign)
	for i, rule := range v.system.Program.Module.Rules {
		t.firings[rule] = int(v.Counts[ruleCounts+i])
	}
	result.tally = t
}

func (t *tally) fired() (rules []*ir.Statement) {
	for rule, n := range t.firings {
		if n > 0 {
			rules = append(rules, rule)
		}
	}
	return rules
}
