package check

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/explore/sweep"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
	"github.com/lewis-mc/lewis/internal/engine/logic/survey"
	"github.com/lewis-mc/lewis/internal/ir/printer"
)

// newSwept returns the survey of a system. The result says how that is reduced.
func (r *Request) newSwept(ctx context.Context, s counterpart.System, formulas []*formula.Formula, result *Result) (*survey.Survey, error) {
	p := printer.NewPrinter(s.Program.Module, printer.Options{NoFormat: true})
	question := slices.Concat([]string{"invariants", p.Term(r.Initial), fmt.Sprint(r.revisions, r.Elements, r.Keys, r.Draw > 0)}, result.Reductions, result.Notes)
	for _, f := range formulas {
		question = append(question, f.Text)
	}
	for _, q := range r.Questions { // for their definitions
		question = append(question, q.Text)
	}
	v, err := survey.New(ctx, s, formulas, r.Limits.Workers)
	v.Job.Fingerprint = func() string { return sweep.Fingerprint(s.Program.Module, question...) }
	v.Job.Recipe = func() (sweep.Recipe, error) { return r.recipe(formulas) }
	return v, err
}

// sweep answers formulas, or with none explores, in the request's first store. It returns the model for their traces.
// It gives up once isBeaten, which may be nil, says that another search has answered.
func (r *Request) sweep(
	ctx context.Context, s counterpart.System, formulas []*formula.Formula, found []*mucalc.Result, result *Result, isBeaten func(states int) bool,
) (m *counterpart.Model, err error) {
	began := time.Now()
	v, err := r.newSwept(ctx, s, formulas, result)
	if err == nil {
		v.Sweep, err = sweep.Start(ctx, r.Storage.Openers[0], v.Job, r.Limits)
	}
	if err != nil {
		return nil, err
	}
	defer v.Close() //nolint:errcheck // all that must last has been synced
	defer func() { result.tally = v.Tally() }()
	var cut error
	for turns := []int{0}; cut == nil && !v.IsComplete(); { // the worlds after which the formulas may be decided
		// As in memory, a small model is built whole.
		for ; len(turns) > 0 && len(formulas) > 0 && v.States >= firstLook && err == nil; turns = turns[1:] {
			m, err = v.Judge(ctx, turns[0], formulas, r.Logic, found)
			if !slices.ContainsFunc(found, func(f *mucalc.Result) bool { return f.Verdict == mucalc.Unknown }) {
				return m, nil
			}
		}
		if err != nil || isBeaten != nil && isBeaten(v.States) {
			return m, err
		}
		var more []int
		more, cut = v.Advance(ctx)
		turns = append(turns, more...)
	}
	if cut != nil && !limit.Is(cut) {
		return nil, cut
	}
	afterwards, cancel := r.afterSearch(context.WithoutCancel(ctx), began)
	defer cancel()
	m, err = v.Judge(afterwards, v.States, formulas, r.Logic, found)
	return m, cmp.Or(cut, err)
}
