package check

// A timed module is lowered to an ordinary one before anything else sees it, and its traces get their times afterwards.
// A formula with a time bound of its own, or a metric pattern, stands in a lowering of its own.

import (
	"context"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/frontend/timed"
	"github.com/lewis-mc/lewis/internal/ir/clock"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

// Timing says how time passes in a timed module. A module that declares the timed prelude by itself is timed only if
// one of the two is set.
type Timing struct {
	Mode  *timed.Mode // nil for the one that the module's file has set
	Bound timed.Limit // without one, states have no clock
}

// Options returns how to lower a module, and false if it is not timed.
func (t Timing) Options(m *loader.Module) (timed.Options, bool) {
	o := timed.Options{Mode: m.TickMode(), Clocked: t.Bound.IsSet(), Bound: t.Bound, AtBound: timed.Stay}
	if t.Mode != nil {
		o.Mode = *t.Mode
	}
	return o, t.Mode != nil || t.Bound.IsSet() || clock.IsTimed(m.Module)
}

// inTime runs a request, on the lowering of its module if that is timed.
func inTime(ctx context.Context, r Request, run func(context.Context, Request) (*Result, error)) (*Result, error) {
	o, isTimed := r.Timing.Options(r.Module)
	if !isTimed {
		return revising(ctx, r, run)
	}
	if r.Strategy.Text != "" {
		return nil, diag.NotSupported(r.Strategy.Pos, "a strategy for a timed module")
	}
	if r.isSimulation && len(r.Questions) == 0 { // the one run ends at the bound
		o.AtBound = timed.Stop
	}
	if r.View != nil { // the objects of a translation mean nothing to its user
		r.Draw = 0
	}
	r.written, r.omissions, o.Watched = r.Initial, &link.Omissions{}, r.View == nil
	if err := r.lower(ctx, r.Module, o); err != nil {
		return nil, err
	}
	result, err := revising(ctx, r, run)
	if err != nil {
		return nil, err
	}
	l := r.Module.Lowered
	result.Lowered, result.View, result.Notes = l, r.View, slices.Concat(result.Notes, l.Notes("true"))
	result.Warnings = append(r.omissions.Take(), result.Warnings...)
	r.warnOfClock(result)
	noteDeadlines(result)
	if r.View != nil {
		result.reword(r.View)
	}
	return result, r.addTimelines(context.WithoutCancel(ctx), result)
}

// lower makes the request's module a lowering of m, which is the written module or an extension of it.
func (r *Request) lower(parent context.Context, m *loader.Module, o timed.Options, more ...timed.Assumption) error {
	lowered, err := m.Lower(o)
	if err != nil {
		return err
	}
	l, initial := lowered.Lowered, irutil.Transport(r.written, lowered.Module)
	if initial == nil || initial.Kind() != l.Global.Kind {
		return diag.Errorf(r.InitialPos, "expected a state of sort GlobalSystem, found one of sort %s", r.written.Sort()).
			WithHint("a whole state stands in braces")
	}
	ctx, cancel := r.Budget.Start(parent)
	defer cancel()
	r.Program = nil
	r.Module, r.Program = lowered, r.program(lowered)
	machine := r.Program.NewMachine(ctx)
	start, err := link.TimedStart(machine, l, initial, more...)
	if err != nil {
		return err
	}
	r.Initial, r.startTime = start.State.IR(), start.Time.IR()
	if o.Clocked {
		r.Initial = clock.Apply(l.Clock, r.Initial, r.startTime)
	}
	return nil
}

// parseTimed parses a formula of linear time that may close with a time bound, and may be a metric pattern.
func (r *Request) parseTimed(ctx context.Context, q Question) (p linearProperty, err error) {
	tokens, err := q.lex(r.Module)
	if err != nil {
		return p, err
	}
	own, o := *r, r.Module.Lowered.Options
	body, span, hasBound := timed.CutRange(tokens)
	switch {
	case len(body) == 0:
		return p, diag.Errorf(tokens[0].Pos, "expected a formula")
	case span.Lower.IsSet():
		return p, diag.Errorf(span.Lower.Time[0].Pos, "a formula takes only an upper bound on time")
	case hasBound:
		q.tokens, o.Clocked, o.Bound = &body, span.Upper.IsSet(), span.Upper
		err = own.lower(ctx, r.Module, o)
	}
	if err != nil {
		return p, err
	}
	metric, err := timed.ParseMetric(body)
	if metric != nil {
		return own.parseMetric(ctx, q, metric)
	} else if err == nil {
		p, err = own.parseUntimed(q)
	}
	if err != nil {
		return p, err
	}
	p.answer.lowered = p.module
	return p, requireClock(p, p.formula)
}

// requireClock fails if a formula reads a clock that the states lack, since it would be answered as if no time ever came.
func requireClock(p linearProperty, formula *ir.Term) error {
	if reader := p.module.Lowered.MissesClock(formula); reader != nil {
		return diag.Errorf(p.place(&ir.Term{Op: reader}), "%s reads the clock, which only a check with a time bound has", reader.Name).
			WithHint("give --time-bound B, or end the formula with: in time <= B")
	}
	return nil
}

// parseMetric restates a metric pattern as an invariant of the system with an observer. It changes the request.
func (r *Request) parseMetric(ctx context.Context, q Question, metric *timed.Metric) (p linearProperty, err error) {
	o := r.Module.Lowered.Options
	o.Observed = true
	plain, err := r.Module.Written().Including("TIMED-OBSERVER")
	logic := plain
	if err == nil && metric.Response != nil && ltl.Deadlock(plain.Module) == nil {
		logic, err = plain.Including("TIMED-OBSERVER-LOGIC")
	}
	if err == nil {
		err = r.lower(ctx, logic, o)
	}
	parse := func(tokens []mixfix.Token) (t *ir.Term) { // without LTLR, whose syntax may clash with the user's
		if err == nil && tokens != nil {
			t, err = plain.Parser.Term(tokens, ltl.FormulaSort(plain.Module))
		}
		if t != nil {
			t = irutil.Transport(t, logic.Module)
		}
		return t
	}
	trigger, response := parse(metric.Trigger), parse(metric.Response)
	if err != nil {
		return p, err
	}
	if free := ir.Variables(trigger, response); len(free) > 0 {
		return p, diag.Errorf(metric.Trigger[0].Pos, "a metric pattern needs a formula without variables, and %s is one", free[0].Name)
	}
	observed, err := r.Module.Lowered.Observe(r.Initial, trigger, response, metric, ltl.Deadlock(logic.Module))
	if err == nil {
		err = r.lower(ctx, logic, o, observed.Assumptions...)
	}
	if err != nil {
		return p, err
	}
	p = linearProperty{module: r.Module, initial: observed.Initial, formula: observed.Formula, question: q}
	p.answer = &Answer{Formula: q.Text, Module: r.Module.Module, Metric: metric, lowered: r.Module}
	return p, requireClock(p, observed.Initial.Args[1])
}

// noteDeadlines says what a time bound keeps a response pattern from showing.
func noteDeadlines(result *Result) {
	for _, a := range result.Answers {
		if a.Verdict == mucalc.True && a.Metric != nil && a.Metric.Response != nil && a.lowered.Lowered.Bound.IsSet() {
			a.Notes = append(a.Notes, "a response whose deadline lies beyond the time bound counts as given")
		}
	}
}

// reword puts a result's warnings into the words of a design.
func (r *Result) reword(view *timed.View) {
	for _, w := range r.Warnings {
		if view.Formula != nil {
			w.Message, w.Hint = view.Formula(w.Message), view.Formula(w.Hint)
		}
	}
	before := advice(r.Cut, "")
	r.Cut = blameDesign(r.Cut, view)
	for _, a := range r.Answers {
		if a.Hint == before {
			a.Hint = advice(r.Cut, "")
		}
	}
}

// blameDesign returns an error that blames a part of a design, if it has blamed that part's translation.
func blameDesign(cut error, view *timed.View) error {
	if culprit := limit.Culprit(cut); culprit != nil && view != nil && view.Endless != nil {
		if own := view.Endless(culprit.Pos.Line); own != nil {
			return limit.Blame(cut, own)
		}
	}
	return cut
}

// warnOfClock warns of the propositions in formulas of branching time that read a clock which the states lack.
func (r *Request) warnOfClock(result *Result) {
	for _, a := range result.Answers {
		if a.lowered != nil || r.Module.Lowered.Clocked {
			continue
		}
		words := mixfix.Texts(mixfix.Tokenize(a.Formula, ir.Position{}))
		for _, reader := range r.Module.Lowered.ClockReaders() {
			if slices.Contains(words, counterpart.FirstWord(reader)) {
				result.warn(diag.Warningf(a.Pos, "%s reads the clock, which only a check with a time bound has, so it is never true", reader.Name).
					WithHint("give --time-bound B"))
			}
		}
	}
}
