package check

import (
	"context"
	"errors"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/explore/sweep"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/reductions/symmetry"
	"github.com/lewis-mc/lewis/ir"
)

// A Recipe is a sweep for another process to help with: all of a request that its job depends on.
type Recipe struct {
	link.Parcel // its clauses are the start, and the formula of linear time if there is one
	Questions   []Question
	Only        []string
	Restated    string // the text of that formula

	Elements, Keys []string
	Reduce         symmetry.Request // without what it has learnt
	Draw           int

	Revisions int
	Setbacks  []Setback
}

// A Setback is an error that has made a request start again, as plain data.
type Setback struct {
	Op int // the index of the operator that it speaks of, or -1

	IsRevision, None          bool // see [counterpart.Revision]
	IsDisagreement, Undecided bool // see [rewrite.Disagreement]
}

func setbackOf(m *ir.Module, err error) Setback {
	if r, ok := errors.AsType[*counterpart.Revision](err); ok {
		return Setback{Op: slices.Index(m.Ops, r.Unkeyed), IsRevision: true, None: r.None}
	}
	if d, ok := errors.AsType[*rewrite.Disagreement](err); ok {
		return Setback{Op: slices.Index(m.Ops, d.Op), IsDisagreement: true, Undecided: d.Undecided}
	}
	return Setback{Op: -1}
}

func (s Setback) apply(r *Request) {
	var op *ir.Op
	if s.Op >= 0 {
		op = r.Module.Ops[s.Op]
	}
	switch {
	case s.IsRevision:
		r.elements = (&counterpart.Revision{Unkeyed: op, None: s.None}).Apply(r.elements)
	case s.IsDisagreement:
		r.Reduce, _ = r.Reduce.After(&rewrite.Disagreement{Op: op, Undecided: s.Undecided})
	default:
		r.Reduce, _ = r.Reduce.After(counterpart.ErrNoRun)
	}
}

func (r *Request) recipe(formulas []*formula.Formula) (_ sweep.Recipe, err error) {
	p := &Recipe{Questions: r.Questions, Only: r.Only, Elements: r.Elements, Keys: r.Keys, Draw: r.Draw, Revisions: r.revisions}
	p.Reduce = symmetry.Request{Explicit: r.Reduce.Explicit, Items: r.Reduce.Items, Assume: r.Reduce.Assume}
	for _, setback := range slices.Concat(r.elementSetbacks, r.reductionSetbacks) {
		p.Setbacks = append(p.Setbacks, setbackOf(r.Module.Module, setback))
	}
	clauses := []link.Clause{{Term: r.Initial}}
	if r.restated {
		clauses, p.Restated = append(clauses, link.Clause{Term: r.linear}), formulas[0].Text
	}
	p.Parcel, err = link.Environment{Execution: r.Execution}.Pack(r.Module, clauses...)
	if r.omissions != nil && r.Module.Lowered != nil {
		p.Watch(r.omissions, r.Module.Lowered, r.View)
	}
	return p, err
}

// Job implements [sweep.Recipe].
func (p *Recipe) Job(ctx context.Context, workers int) (*sweep.Job, error) {
	program, clauses, err := p.Unpack(workers)
	if err != nil {
		return nil, err
	}
	r := &Request{
		Program: program, Initial: clauses[0].Term, Questions: p.Questions, Only: p.Only, Elements: p.Elements, Keys: p.Keys,
		Reduce: p.Reduce, Draw: p.Draw, Storage: sweep.Storage{SkipsGraph: true}, revisions: p.Revisions,
	}
	r.Limits.Workers = workers
	r.Module, err = loader.Adopt(program.Module, func(*diag.Diagnostic) {})
	if err == nil {
		r.elements, err = counterpart.ParseOptions(program.Module, r.Elements, r.Keys)
	}
	if err != nil {
		return nil, err
	}
	for _, setback := range p.Setbacks {
		setback.apply(r)
	}
	formulas, err := p.formulas(ctx, r, clauses[1:])
	if err != nil {
		return nil, err
	}
	result := &Result{}
	problem, err := r.problem(ctx, formulas, result)
	if err != nil {
		return nil, err
	}
	v, err := r.newSwept(ctx, problem.Reduced, formulas, result)
	return v.Job, err
}

// formulas returns those of the sweep, and tells the request of them as a check would.
func (p *Recipe) formulas(ctx context.Context, r *Request, linear []link.Clause) (formulas []*formula.Formula, err error) {
	if len(linear) > 0 {
		g := r.Program.Signature
		nowhere := func(*ir.Term) ir.Position { return ir.Position{} }
		f, _, err := ltl.Restate(r.Program.NewMachine(ctx), ltl.Query{Formula: g.FromIR(linear[0].Term)}, g.FromIR(r.Initial), nowhere)
		if err != nil {
			return nil, err
		}
		f.Text, r.restated, r.observed = p.Restated, true, f.Parameters()
		return []*formula.Formula{f}, nil
	}
	if len(r.Questions) == 0 {
		return nil, nil
	}
	checks, err := r.parseBranching()
	for _, check := range slices.Concat(checks...) {
		if check.Formula != nil {
			formulas = append(formulas, check.Formula)
		}
	}
	return formulas, err
}
