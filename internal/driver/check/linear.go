package check

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/strategy"
	"github.com/lewis-mc/lewis/ir"
)

// checkLinear answers the formulas of linear time, each on a graph of its own. Without approximations they share one budget.
func (r *Request) checkLinear(ctx context.Context, properties []linearProperty, result *Result) error {
	if len(r.Over) == 0 {
		var cancel context.CancelFunc
		ctx, cancel = r.Budget.Start(ctx)
		defer cancel()
	}
	for _, p := range properties {
		p.alone = len(properties) == len(result.Answers)
		own, err := r.checkOneLinear(ctx, p)
		if err != nil {
			return err
		}
		*p.answer = *own.Answers[0]
		p.answer.Assumed, p.answer.Counts, p.answer.Reductions = own.Assumed, &own.Counts, own.Reductions
		result.include(own)
	}
	return nil
}

// include adds what the check of one formula has built and noticed. The result keeps the counts and the reductions
// of its model, or if it has none, of the largest graph.
func (r *Result) include(other *Result) {
	if r.Model == nil && other.Counts.Worlds >= r.Counts.Worlds {
		r.Counts, r.Complete, r.Reductions, r.Approximation = other.Counts, other.Complete, other.Reductions, other.Approximation
	}
	if other.Answers[0].IsUnknown() {
		r.Cut = cmp.Or(other.Cut, r.Cut)
	}
	r.Complete, r.Assumed = r.Complete && r.Cut == nil, r.Assumed || other.Assumed
	r.Notes = including(r.Notes, other.Notes)
	for _, w := range other.Warnings {
		r.warn(w)
	}
	if other.NeverFired != nil {
		r.NeverFired = other.NeverFired
	}
}

func including(lines, more []string) []string {
	return append(lines, slices.DeleteFunc(more, func(line string) bool { return slices.Contains(lines, line) })...)
}

// checkUnreduced answers a formula of linear time on the system itself.
func (r *Request) checkUnreduced(parent context.Context, p linearProperty) (*Result, error) {
	ctx, cancel := r.Budget.Start(parent)
	defer cancel()
	m := r.program(p.module).NewMachine(ctx)
	query, err := r.query(m, p)
	if err != nil {
		return nil, err
	}
	initial, found := m.Program.Signature.FromIR(p.initial), &ltl.Result{}
	system, err := r.transitions(m, initial)
	if errors.Is(err, strategy.ErrNoRun) {
		a := new(*p.answer)
		a.Verdict, a.Notes = mucalc.True, []string{"the strategy can only fail, so it has no run, and every formula of linear time holds"}
		return &Result{Module: r.Module.Module, Answers: []*Answer{a}, Complete: true}, nil
	}
	if err == nil {
		found, err = ltl.Check(m, system, query, ltl.Options{Graph: r.Limits, Finite: true, Audit: true, Explain: true})
	}
	if err != nil && !limit.Is(err) {
		return nil, err
	}
	a := new(*p.answer)
	result := &Result{Module: r.Module.Module, Answers: []*Answer{a}}
	if system != nil && found.Stats.States > 0 {
		r.auditStart(m.Program, system.Term(system.Initial()), found.Audit.IsDead, result)
	}
	if found.Audit.Stops && r.View != nil && r.View.Stuck != "" {
		result.warn(diag.Warningf(ir.Position{}, "in some state, %s", r.View.Stuck).WithHint("the run stays there for ever; lewis explore shows the way to it"))
	}
	result.answerLinear(a, found, err)
	result.auditLinear(p, found)
	if r.Draw > 0 && err == nil {
		r.addDrawing(m, initial, result)
	}
	if r.Fair && a.Verdict != mucalc.Unknown && found.Conditions == 0 {
		a.Notes = append(a.Notes, noneDeclared)
	}
	return result, nil
}

func (r *Request) query(m *rewrite.Machine, p linearProperty) (ltl.Query, error) {
	assumed, err := r.assumed(p.module.Module)
	return ltl.Query{Formula: m.Program.Signature.FromIR(p.formula), RuleFairness: r.Fair, Assumed: assumed, Labels: r.Strategy.stepLabels()}, err
}

// newWatch returns a watch for a formula on the system itself.
func (r *Request) newWatch(m *rewrite.Machine, p linearProperty) (*ltl.Watch, error) {
	query, err := r.query(m, p)
	if err != nil {
		return nil, err
	}
	system, err := r.transitions(m, m.Program.Signature.FromIR(p.initial))
	if err != nil {
		return nil, err
	}
	return ltl.NewWatch(m, system, query)
}

const mayBeFar = "the trace is the shortest that a bounded search found; a violation may be nearer"

// answerLinear fills in what a check has found before the cut, if any.
func (r *Result) answerLinear(a *Answer, found *ltl.Result, cut error) {
	a.Verdict = mucalc.True
	switch {
	case cut != nil:
		a.Verdict, a.Hint, r.Cut = mucalc.Unknown, advice(cut, "raise the limits"), cut
	case found.Counterexample != nil:
		a.Verdict, a.Counterexample = mucalc.False, found.Counterexample
		if found.Counterexample.MayBeFar {
			a.Notes = []string{mayBeFar}
		}
	case found.Vacuous:
		a.Notes = []string{"no run meets the fairness conditions, so every formula holds"}
	}
	built := found.Stats
	r.Counts = counterpart.Stats{Worlds: built.States, Transitions: int(built.Transitions)}
	r.Complete = cut == nil && (found.Counterexample == nil || built.Expanded == built.States)
}
