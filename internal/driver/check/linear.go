package check

import (
	"context"
	"errors"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

// checkLinear answers the formulas of linear time, each on a graph of the unreduced system. They share one budget.
func (r *Request) checkLinear(parent context.Context, properties []linearProperty, result *Result) error {
	ctx, cancel := r.Budget.Start(parent)
	defer cancel()
	for _, p := range properties {
		m := r.program(p.module).NewMachine(ctx)
		initial, found := m.Program.Signature.FromIR(p.initial), &ltl.Result{}
		system, err := link.Transitions(m, initial, false)
		if err == nil {
			query := ltl.Query{Formula: m.Program.Signature.FromIR(p.formula), RuleFairness: r.Fair}
			found, err = ltl.Check(m, system, query, ltl.Options{Graph: r.Limits, Finite: true, Audit: true})
		}
		if err != nil && !limit.Is(err) {
			return err
		}
		a := p.answer
		if system != nil && found.Stats.States > 0 {
			r.auditStart(m.Program, system.Term(system.Initial()), found.Audit.IsDead, result)
		}
		result.answerLinear(a, found, err)
		result.auditLinear(p, found)
		if r.Draw > 0 && err == nil {
			a.Drawing, err = r.draw(m, initial, found.Counterexample)
			if err != nil {
				a.Drawing, a.Notes = nil, append(a.Notes, "the objects and the model are not drawn: "+err.Error())
			}
		}
		if r.Fair && a.Verdict != mucalc.Unknown && found.Conditions == 0 {
			a.Notes = append(a.Notes, `no rule declares fairness, as [metadata "just(X)"] would`)
		}
		if len(r.Over)+len(r.Reduce.Items) > 0 || r.Reduce.Order {
			a.Notes = append(a.Notes, "checked on the system itself: reductions and approximations do not apply to --ltl")
		}
	}
	return nil
}

// answerLinear fills in what a check has found before the cut, if any. The result keeps the counts of the largest graph.
func (r *Result) answerLinear(a *Answer, found *ltl.Result, cut error) {
	a.Verdict = mucalc.True
	switch {
	case cut != nil:
		a.Verdict, a.Hint, r.Cut = mucalc.Unknown, advice(cut, "raise the limits"), cut
	case found.Counterexample != nil:
		a.Verdict, a.Counterexample = mucalc.False, found.Counterexample
	case found.Vacuous:
		a.Notes = []string{"no run meets the fairness conditions, so every formula holds"}
	}
	if built := found.Stats; built.States >= r.Counts.Worlds {
		r.Counts = counterpart.Stats{Worlds: built.States, Transitions: int(built.Transitions)}
		r.Complete = found.Counterexample == nil || built.Expanded == built.States
	}
	r.Complete = r.Complete && r.Cut == nil
}

// draw builds some worlds of the counterpart model, around the counterexample if there is one.
func (r *Request) draw(m *rewrite.Machine, initial *term.Term, t *ltl.Trace) (*counterpart.Trace, error) {
	o, err := counterpart.ParseOptions(m.Program.Module, r.Elements, r.Keys)
	for err == nil {
		var drawing *counterpart.Trace
		drawing, err = drawWith(m, initial, t, r.Draw, o)
		revision := (*counterpart.Revision)(nil)
		if !errors.As(err, &revision) {
			return drawing, err
		}
		o, err = revision.Apply(o), nil
	}
	return nil, err
}

func drawWith(m *rewrite.Machine, initial *term.Term, t *ltl.Trace, worlds int, o counterpart.Options) (*counterpart.Trace, error) {
	system, err := link.CounterpartsWith(m, initial, o)
	if err != nil {
		return nil, err
	}
	system.Canonizer = nil
	var run []counterpart.Waypoint
	loop := -1
	if t != nil {
		path := t.Path()
		for i, here := range path[1:] {
			isState := func(world *term.Term) bool { return term.Equal(link.Like(initial, world), here.State) }
			run = append(run, counterpart.Waypoint{Rule: path[i].Rule, Is: isState})
		}
		if len(t.Cycle) > 0 {
			loop = len(t.Prefix)
		}
	}
	return counterpart.Annotate(m.Context(), system, run, loop, worlds)
}
