package check

import (
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/simulate"
	"github.com/lewis-mc/lewis/internal/reductions/approx"
)

// The defaults of a simulation. A run that is only shown is shorter.
const (
	DefaultRuns  = 100
	DefaultDepth = 1000
	ShownDepth   = 100
)

// A Simulation says which random runs were taken.
type Simulation struct {
	Seed  uint64
	Depth int
	simulate.Counts

	// Run is the one run that is taken if nothing is asked.
	Run        *counterpart.Trace
	IsDeadlock bool // it ends in one
	Timeline   Timeline
}

// Simulate looks for violations on random runs of the unreduced system, so each verdict is false or unknown.
// Without a question it takes one run. A limit is the result's Cut.
func Simulate(ctx context.Context, r Request) (*Result, error) {
	r.isSimulation = true
	r.Closed, r.Over = true, nil
	return showing(ctx, r, simulateOnce)
}

func simulateOnce(parent context.Context, r Request) (*Result, error) {
	asked, err := r.parseWithin(parent)
	if err != nil {
		return nil, err
	}
	ctx, cancel := r.Budget.Start(parent)
	defer cancel()
	result := &Result{Module: r.Module.Module, Answers: asked.answers, Simulation: &Simulation{Seed: r.Seed, Depth: DefaultDepth}}
	if len(asked.answers) == 0 {
		result.Simulation.Depth = ShownDepth
	}
	if r.Limits.MaxDepth != nil {
		result.Simulation.Depth = *r.Limits.MaxDepth
	}
	if len(asked.answers) == 0 {
		return result, result.cutBy(r.takeRun(ctx, result))
	}
	if err := result.cutBy(r.simulateBranching(parent, ctx, asked.branching, result)); err != nil {
		return nil, err
	}
	for _, p := range asked.linear {
		if err := result.cutBy(r.simulateLinear(ctx, p, result)); err != nil {
			return nil, err
		}
	}
	r.auditFairness(result)
	for _, a := range result.Answers {
		if a.Verdict == mucalc.Unknown && a.Hint == "" {
			a.Hint = advice(result.Cut, "no run that was taken refutes it; try more or longer runs, or another seed, or prove it with lewis check")
		}
	}
	return result, nil
}

// cutBy records a limit, and returns any other error.
func (r *Result) cutBy(err error) error {
	if limit.Is(err) {
		r.Cut = cmp.Or(r.Cut, err)
		return nil
	}
	return err
}

func (r *Request) runOptions(s *Simulation) simulate.Options {
	return simulate.Options{Runs: cmp.Or(r.Runs, DefaultRuns), Depth: s.Depth, Seed: s.Seed, Workers: max(r.Limits.Workers, 1), Progress: r.OnRuns}
}

// count keeps the counts of the formula that has needed most steps.
func (s *Simulation) count(c simulate.Counts) {
	if c.Steps >= s.Steps {
		s.Counts = c
	}
}

// newBranching sets up a copy of the system.
func (r *Request) newBranching(m *rewrite.Machine, formulas []*formula.Formula, result *Result) (*simulate.Branching, error) {
	system, err := r.system(m, result)
	if err != nil {
		return nil, err
	}
	if r.posed == nil {
		r.posed = &approx.Problem{System: system}
	}
	return simulate.NewBranching(m, system, formulas, r.Logic)
}

func (r *Request) takeRun(ctx context.Context, result *Result) error {
	r.parser = nil // so that the run shows all its elements
	b, err := r.newBranching(r.program(r.Module).NewMachine(ctx), nil, result)
	if err != nil {
		return err
	}
	s := result.Simulation
	s.Run, s.IsDeadlock, err = b.Take(s.Seed, s.Depth)
	if s.Run != nil && len(s.Run.Moments) > 0 {
		s.Counts = simulate.Counts{Runs: 1, Steps: int64(len(s.Run.Moments) - 1)}
		r.auditStart(r.posed.System.Program, s.Run.Moments[0].Term, s.IsDeadlock && s.Steps == 0, result)
	}
	return err
}

func (r *Request) simulateBranching(parent, ctx context.Context, properties []branchingProperty, result *Result) error {
	began := time.Now()
	if err := r.assumeFairness(properties); err != nil {
		return err
	}
	var formulas []*formula.Formula
	var answers []*Answer
	for _, p := range properties {
		result.warnOf(p.question, p.formula.Warnings...)
		if f := simulate.Universal(p.formula); f != nil {
			formulas, answers = append(formulas, f), append(answers, p.answer)
		} else {
			p.answer.Hint = "no run can refute this formula, since it only asks that some steps or runs exist; use lewis check"
		}
	}
	if len(formulas) == 0 {
		return nil
	}
	newSubject := func(m *rewrite.Machine) (simulate.Subject[*mucalc.Result], error) {
		return r.newBranching(m, formulas, result)
	}
	found, err := simulate.Run(ctx, r.program(r.Module), len(formulas), newSubject, r.runOptions(result.Simulation))
	if err != nil && !limit.Is(err) {
		return err
	}
	result.Simulation.count(found.Counts)
	for i, violation := range found.Violations {
		if violation != nil {
			result.answer(answers[i], violation, "")
		}
	}
	if found.Sample == nil {
		return err
	}
	audit, stop := r.afterSearch(parent, began)
	defer stop()
	sample, failure := found.Subject.(*simulate.Branching).Model(audit, found.Sample)
	if failure == nil {
		failure = r.auditSample(audit, sample, properties, result)
	}
	if !limit.Is(failure) && failure != nil {
		return failure
	}
	return err
}

// auditSample adds the warnings about the start and the formulas that the model of the first runs gives.
func (r *Request) auditSample(ctx context.Context, m *counterpart.Model, properties []branchingProperty, result *Result) error {
	_, isDead := m.Deadlock(0)
	isDead = isDead && slices.ContainsFunc(properties, func(p branchingProperty) bool { return p.formula.IsTemporal() })
	r.auditStart(m.Program, m.Term(0), isDead, result)
	logic := r.Logic
	logic.Fairness = nil // which the model cannot tell
	for _, p := range properties {
		if p.answer.Verdict == mucalc.False {
			continue
		}
		classes, err := mucalc.Audit(m, p.formula)
		if err != nil {
			return err
		}
		result.warnOf(p.question, slices.Concat(classes, mucalc.AuditAtoms(ctx, m, p.formula, nil, logic))...)
	}
	return nil
}

func (r *Request) simulateLinear(ctx context.Context, p linearProperty, result *Result) error {
	program := r.program(p.module)
	newSubject := func(m *rewrite.Machine) (simulate.Subject[*ltl.Trace], error) {
		watch, err := r.newWatch(m, p)
		return simulate.Linear{Watch: watch}, err
	}
	found, err := simulate.Run(ctx, program, 1, newSubject, r.runOptions(result.Simulation))
	if err != nil && !limit.Is(err) {
		return err
	}
	result.Simulation.count(found.Counts)
	if t := found.Violations[0]; t != nil {
		p.answer.Verdict, p.answer.Counterexample = mucalc.False, t
	}
	if g := found.Sample; g != nil {
		audit := found.Subject.(simulate.Linear).Audit(g)
		r.auditStart(program, g.Term(g.Initial()), audit.Audit.IsDead, result)
		if p.answer.Verdict == mucalc.False {
			audit.Audit.Slips = nil // the first runs need not be all that were taken
		}
		result.auditLinear(p, audit)
	}
	return err
}
