package check

import (
	"context"
	"errors"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/dialect"
	"github.com/lewis-mc/lewis/internal/engine/logic/fairness"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/reductions/approx"
	"github.com/lewis-mc/lewis/ir"
)

// revising runs a request until the search refutes neither what was inferred about its elements, nor a reduction.
// Each new start gives up one of those, and leaves a note.
func revising(ctx context.Context, r Request, run func(context.Context, Request) (*Result, error)) (*Result, error) {
	var err error
	r.elements, err = counterpart.ParseOptions(r.Module.Module, r.Elements, r.Keys)
	if err != nil {
		return nil, err
	}
	if (r.elements.None || len(r.elements.Classes)+len(r.Keys) > 0) && r.isDialect() {
		return nil, errors.New("--elements and --key are for ordinary modules; this one declares its elements and their maps")
	}
	notes, err := r.prepareStrategy()
	if err != nil {
		return nil, err
	}
	for r.elementSetbacks = nil; ; r.revisions++ {
		result, err := run(ctx, r)
		if revision := (*counterpart.Revision)(nil); errors.As(err, &revision) {
			r.elements, notes = revision.Apply(r.elements), append(notes, revision.Reason)
			r.elementSetbacks = append(r.elementSetbacks, err)
			continue
		}
		if err == nil {
			err = result.unreal()
		}
		if reduce, again := r.Reduce.After(err); again {
			r.Reduce, r.reductionSetbacks = reduce, append(slices.Clip(r.reductionSetbacks), err)
			continue
		}
		if err != nil {
			return nil, err
		}
		result.Notes = append(notes, result.Notes...)
		result.HasStrategy = r.Strategy.Text != ""
		if len(r.Strategy.Opaque) > 0 {
			result.NeverFired = nil // rules fire out of sight
		}
		if !r.restated && result.restsOnUnseenKeys() {
			result.Notes = append(result.Notes, "the keys are inferred, and known to be unique only in the worlds that were built")
		}
		return result, nil
	}
}

// restsOnUnseenKeys reports whether a verdict follows elements by keys that a world beyond the model could refute.
func (r *Result) restsOnUnseenKeys() bool {
	follows := func(a *Answer) bool { return a.Branching != nil && !a.IsUnknown() }
	if r.Complete || r.Schema == nil || !slices.ContainsFunc(r.Answers, follows) {
		return false
	}
	d := r.Schema.Describe()
	return d != nil && slices.ContainsFunc(d.Keys, func(k counterpart.KeyUse) bool { return !k.Given })
}

// unreal returns [counterpart.ErrNoRun] if a verdict or a deadlock rests on a trace that is no run of the system.
func (r *Result) unreal() error {
	if r.Deadlock != nil && errors.Is(r.Deadlock.unexplained, counterpart.ErrNoRun) {
		return r.Deadlock.unexplained
	}
	for _, a := range r.Answers {
		if a.Branching != nil && errors.Is(a.Branching.Unexplained, counterpart.ErrNoRun) {
			return a.Branching.Unexplained
		}
	}
	return nil
}

func (r *Request) isDialect() bool { return dialect.Detect(r.Module.Module) != nil }

// newParser returns the parser of the request's formulas, and keeps it to learn what they ask for.
func (r *Request) newParser() *formula.Parser {
	r.parser = formula.NewParser(r.Module.Module, r.Module.Parser)
	r.parser.AllowLabels(r.Strategy.stepLabels())
	if !r.isDialect() {
		r.parser.Over(r.Initial.Kind())
	}
	return r.parser
}

// system returns the request's system, with the elements that its flags and formulas ask for.
func (r *Request) system(m *rewrite.Machine, result *Result) (counterpart.System, error) {
	o := r.elements
	o.Optional = r.parser == nil && len(r.Over)+len(o.Classes)+len(r.Keys) == 0
	o.Formulas, o.Parameters = r.restated, append(fairness.Parameters(r.Logic.Fairness), r.observed...)
	o.Drawn = r.Draw > 0
	if r.parser != nil {
		o.Formulas, o.Asked = true, r.parser.Asked()
	}
	for _, over := range r.Over {
		class, err := formula.ClassNamed(r.Module.Module, over.Name, ir.Position{})
		if over.Method == approx.Fuse && err == nil {
			o.Asked, o.Apart = append(o.Asked, class), true
		}
	}
	var err error
	o.Obscurity, err = r.obscurity()
	if err != nil {
		return counterpart.System{}, err
	}
	system, err := r.counterparts(m, m.Program.Signature.FromIR(r.Initial), o)
	result.Schema = system.Schema
	if err == nil && r.parser != nil && system.Schema != nil {
		err = r.parser.Require(system.Schema)
	}
	return system, err
}
