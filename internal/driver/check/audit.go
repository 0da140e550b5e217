package check

import (
	"context"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
	"github.com/lewis-mc/lewis/internal/engine/logic/stuck"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A slip in a start or a formula must not look like a proof. The audit follows the search, and changes no verdict.

// grace is the time that the audit has once the search has used up its own.
const grace = 500 * time.Millisecond

// afterSearch returns the context of an audit: what is left of the budget of a search that began at the given time.
func (r *Request) afterSearch(parent context.Context, began time.Time) (context.Context, context.CancelFunc) {
	b := r.Budget
	if b.Time != 0 {
		b.Time = max(b.Time-time.Since(began), grace)
	}
	b.Memory = b.Ceiling()
	return b.Start(parent)
}

// warn adds a warning, unless it has been given.
func (r *Result) warn(w *diag.Diagnostic) {
	if !slices.ContainsFunc(r.Warnings, func(other *diag.Diagnostic) bool { return other.Message == w.Message }) {
		r.Warnings = append(r.Warnings, w)
	}
}

// warnOf adds warnings about a question. Each keeps its line, since all the formulas of one flag go by one name.
func (r *Result) warnOf(q Question, warnings ...*diag.Diagnostic) {
	for _, w := range warnings {
		if q.Kind != PropertyFile && q.at.Line == 0 && w.Pos.File == q.Source {
			if lines := strings.Split(q.Text, "\n"); w.Pos.Line >= 1 && w.Pos.Line <= len(lines) {
				w.Line = source.UTF8(strings.TrimSuffix(lines[w.Pos.Line-1], "\r"))
			}
		}
		r.warn(w)
	}
}

// auditStart warns of a reduced start that has variables or a stuck call, or from which nothing happens.
func (r *Request) auditStart(p *rewrite.Program, start *term.Term, isDead bool, result *Result) {
	finder := stuck.NewFinder(p)
	if r.Module.Lowered != nil {
		start = bare(start)
	}
	if free := ir.Variables(r.Initial); len(free) > 0 {
		w := diag.Warningf(r.InitialPos, "the start has the variable %s, which stands for itself and not for its values", free[0].Name)
		if call := finder.InState(start); call != nil {
			w.Message += ", so " + finder.Quote(call) + " does not reduce"
		}
		result.warn(w.WithHint("give it a value"))
	} else if call := finder.InState(start); call != nil {
		result.warn(diag.Warningf(r.InitialPos, "in the start, %s does not reduce", finder.Quote(call)).WithHint(finder.Hint(call)))
	}
	if !isDead {
		return
	}
	w := diag.Warningf(r.InitialPos, "no rule ever fires: the only state is %s", finder.Quote(start))
	if r.View != nil {
		w = diag.Warningf(ir.Position{}, "the design never leaves its first state")
	} else if len(usersRules(r.Module.Module)) == 0 {
		w.Hint = "the module " + r.Module.Name + " has no rule that can run; is another module meant?"
	}
	result.warn(w)
}

// auditSystem audits the start of the request's counterpart model. If steps is set, a run is expected of it.
func (r *Request) auditSystem(ctx context.Context, steps bool, result *Result) {
	if r.posed == nil {
		return
	}
	s, isDead := r.posed.System, false
	if m := result.Model; m != nil && steps {
		_, isDead = m.Deadlock(0)
	}
	r.auditStart(s.Program, s.Semantics(s.Program.NewMachine(context.WithoutCancel(ctx))).Term(s.Initial), isDead, result)
}

// auditBranching adds the warnings about the start and the formulas, and names the rules that never fired.
func (r *Request) auditBranching(parent context.Context, began time.Time, properties []branchingProperty, result *Result) error {
	ctx, cancel := r.afterSearch(parent, began)
	defer cancel()
	r.auditSystem(ctx, slices.ContainsFunc(properties, func(p branchingProperty) bool { return p.formula.IsTemporal() }), result)
	classes := make([][]*diag.Diagnostic, len(properties))
	for i := 0; i < len(properties) && result.Model != nil; i++ { // first, since it goes by the worlds that have been read
		var err error
		classes[i], err = mucalc.Audit(result.Model, properties[i].formula)
		if err != nil {
			return err
		}
	}
	own := r.ownModel(ctx, result)
	for i, p := range properties {
		result.warnOf(p.question, slices.Concat(p.formula.Warnings, classes[i], r.auditAtoms(ctx, own, p.formula, p.answer, result.tally != nil))...)
		if own != nil && p.answer.Verdict == mucalc.True {
			result.warnOf(p.question, mucalc.AuditPremises(ctx, own, p.formula, r.Logic)...)
		}
	}
	if t := result.tally; t != nil && t.IsComplete {
		result.NeverFired = neverFired(r.Module.Module, slices.Collect(maps.Keys(t.Firings)))
	} else if own != nil && own == result.Model && own.HasAllWorlds() {
		result.NeverFired = neverFired(r.Module.Module, firedRules(own))
	}
	return nil
}

func (r *Request) auditAtoms(ctx context.Context, own *counterpart.Model, f *formula.Formula, a *Answer, isExcerpt bool) []*diag.Diagnostic {
	switch {
	case own == nil:
		return nil
	case len(r.Over) > 0 || isExcerpt:
		return mucalc.AuditAtoms(ctx, own, f, nil, r.Logic)
	}
	return mucalc.AuditAtoms(ctx, own, f, a.Branching, r.Logic)
}

// sampleWorlds is how much of the system's own model the audit builds, where approximations have given every verdict.
const sampleWorlds = 1000

// ownModel returns some of the system's own model, or nil.
func (r *Request) ownModel(ctx context.Context, result *Result) *counterpart.Model {
	if result.Approximation == "" || r.posed == nil {
		return result.Model
	}
	limits := r.Limits
	limits.Progress = nil
	if limits.MaxStates == 0 || limits.MaxStates > sampleWorlds {
		limits.MaxStates = sampleWorlds
	}
	m, err := counterpart.New(ctx, r.posed.Reduced, limits)
	if err == nil {
		err = m.Complete(ctx)
	}
	if err != nil && !limit.Is(err) {
		return nil
	}
	return m
}
