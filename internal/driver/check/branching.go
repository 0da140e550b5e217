package check

import (
	"cmp"
	"context"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/dialect"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
	"github.com/lewis-mc/lewis/internal/reductions/approx"
	"github.com/lewis-mc/lewis/internal/reductions/symmetry"
)

// problem returns the request's system, as it is and with the reductions that suit the formulas. It notes those in the result.
func (r *Request) problem(ctx context.Context, formulas []*formula.Formula, result *Result) (approx.Problem, error) {
	m := r.program(r.Module).NewMachine(ctx)
	system, err := r.system(m, result)
	p := approx.Problem{
		System: system, Reduced: system, Explicit: dialect.Detect(r.Module.Module) != nil,
		Formulas: formulas, Logic: r.Logic, Limits: r.Limits,
	}
	if err != nil {
		return p, err
	}
	pairs := r.Logic.Pairs
	for _, f := range formulas {
		pairs = pairs || len(f.Free()) > 0
	}
	outcome, err := symmetry.Apply(ctx, r.Reduce, &p.Reduced, formulas, pairs)
	result.Reductions, result.Assumed, result.Notes = outcome.Applied, outcome.Assumed, outcome.Notes
	result.gain = outcome.Gain
	if watched := p.Reduced.Program; err == nil && system.Strategy != nil && len(watched.Watches().Ops) > 0 {
		// The strategy finds its steps on a machine of its own, which must keep the watches too.
		p.Reduced, err = r.underStrategy(watched.NewMachine(ctx), watched.Signature.FromIR(r.Initial), p.Reduced)
	}
	if err == nil && r.restated {
		err = r.requireGain(&p, result)
	}
	r.posed = &p
	return p, err
}

// checkBranching answers the formulas of the mu-calculus, on one model unless approximations are asked for.
func (r *Request) checkBranching(parent context.Context, properties []branchingProperty, result *Result) error {
	var formulas []*formula.Formula
	var found []*mucalc.Result
	for _, p := range properties {
		formulas = append(formulas, p.formula)
		found = append(found, mucalc.Unanswered(p.formula))
	}
	if err := r.assumeFairness(properties); err != nil {
		return err
	}
	ctx, cancel := r.Budget.Start(parent)
	defer cancel()
	problem, err := r.problem(ctx, formulas, result)
	if err == nil && len(r.Over) > 0 && !r.Reduce.Order {
		cancel()
		problem.Context = func() (context.Context, context.CancelFunc) { return r.Budget.Start(parent) }
		return r.approximate(problem, properties, result)
	}
	var m *counterpart.Model
	if err == nil {
		m, err = r.decide(ctx, problem, found, result)
	}
	if err != nil && !limit.Is(err) {
		return err
	}
	result.setModel(m, err)
	hint := ""
	if r.Strategy.Text != "" { // no approximation goes with it
		hint = "raise the limits"
	}
	for i, p := range properties {
		result.answer(p.answer, found[i], hint)
	}
	return nil
}

// approximate checks the formulas on each over-approximation, and then on the system's own model.
func (r *Request) approximate(problem approx.Problem, properties []branchingProperty, result *Result) error {
	outcome, err := approx.Check(problem, r.Over)
	if err != nil {
		return err
	}
	if !outcome.Real {
		result.Reductions, result.Assumed, result.Notes = nil, false, nil
	}
	result.Approximation = outcome.Of
	result.Assumed = result.Assumed || outcome.Assumed
	result.Notes = append(result.Notes, outcome.Notes...)
	result.setModel(outcome.Model, outcome.Cut)
	for i, found := range outcome.Answers {
		a := properties[i].answer
		result.answer(a, found.Result, found.Hint)
		a.DecidedBy, a.Approximate = found.DecidedBy, a.Approximate || !outcome.Real
	}
	return nil
}

// answer fills in what the result's model has shown. If that is unknown it gets the hint, or for none the usual one.
func (r *Result) answer(a *Answer, found *mucalc.Result, hint string) {
	a.Branching, a.Verdict, a.Approximate = found, found.Verdict, !r.Complete
	if found.Unexplained != nil {
		a.Notes = append(a.Notes, "there is no trace: "+found.Unexplained.Error())
	}
	if e := found.Explanation; e != nil && e.MayBeFar {
		a.Notes = append(a.Notes, mayBeFar)
	}
	if a.IsUnknown() && r.Complete && r.Approximation == "" {
		a.Hint = advice(r.Cut, "the model is complete, but the formula was too costly; raise the limits, or use fewer variables and sets")
	} else if a.IsUnknown() {
		a.Hint = advice(r.Cut, cmp.Or(hint, "raise the limits; if the model is infinite, add --over fuse:Class, --over op:NAME or --fold NAME"))
	}
}
