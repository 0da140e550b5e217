package approx

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
)

// An Outcome holds the answers to a problem's formulas.
type Outcome struct {
	Answers []*Answer
	Model   *counterpart.Model // the last one that was built, or nil
	Real    bool               // whether that is the system's own model
	Of      string             // or else the approximation whose model it is
	Cut     error              // the limit that it ran into
	Assumed bool               // whether the answers rest on a simulation that was only tested
	Notes   []string
}

// Check tries each over-approximation, and then the system's own model for whatever they leave unknown.
// An approximation that cannot be justified is left out, with a note. That is an error only if nothing is then
// decided. It is also an error if the user's operator fails its test, or if two approximations contradict each other.
func Check(p Problem, requests []Request) (*Outcome, error) {
	o := &Outcome{}
	for _, f := range p.Formulas {
		o.Answers = append(o.Answers, &Answer{Result: mucalc.Unanswered(f), formula: f, parts: map[*formula.Formula]finding{}})
	}
	var skips []func([]counterpart.Atom) bool
	var refusals []error
	for _, r := range requests {
		a, err := p.over(r, o)
		_, isRefused := errors.AsType[refusal](err)
		switch {
		case isRefused:
			refusals, o.Notes = append(refusals, err), append(o.Notes, reasonOf(err)+"; it was left out")
		case errors.Is(err, limit.Interrupted):
			o.Cut = err
			return o, nil
		case limit.Is(err):
			o.Notes = append(o.Notes, fmt.Sprintf("%s was given up: %s", r, err))
		case err != nil:
			return nil, err
		case a.skip != nil:
			skips = append(skips, a.skip)
		}
	}
	// Folding keeps few states, and each is really reachable, so a search among them alone gets deep.
	for _, skip := range append(skips, nil) {
		system := p.Reduced
		if skip != nil {
			system = p.System
			system.Skip = skip
		}
		if err := p.under(system, o); err != nil || errors.Is(o.Cut, limit.Interrupted) {
			return o, err
		}
	}
	isDecided := func(a *Answer) bool { return a.Verdict == mucalc.True || a.Verdict == mucalc.False }
	if len(refusals) > 0 && len(refusals) == len(requests) && o.Cut != nil && !slices.ContainsFunc(o.Answers, isDecided) {
		return nil, refusals[0]
	}
	return o, nil
}

func (p *Problem) over(r Request, o *Outcome) (*abstraction, error) {
	ctx, cancel := p.Context()
	defer cancel()
	a, err := p.build(ctx, r)
	if err != nil {
		return nil, err
	}
	if a.distrust != nil {
		o.Notes = append(o.Notes, reasonOf(a.distrust)+"; it was left out")
		for _, answer := range o.Answers {
			answer.Hint = cmp.Or(answer.Hint, fmt.Sprintf("%s was left out, as the note says; try a finer abstraction, or raise the limits", r))
		}
		return a, nil
	}
	o.Notes, o.Assumed = append(o.Notes, a.notes...), o.Assumed || a.isAssumed()
	options := p.Logic
	options.Abstraction, options.Prepare = a.types, a.prepare
	var formulas []*formula.Formula
	for _, answer := range o.Answers {
		if answer.wantsPairs(p.Logic) && a.types.admits(answer.formula) {
			formulas = append(formulas, answer.formula)
		} else if !answer.wantsPairs(p.Logic) {
			formulas = appendParts(formulas, answer.formula)
		}
	}
	results, cut := mucalc.Check(ctx, a.model, formulas, options)
	if cut != nil && !limit.Is(cut) {
		return nil, a.explain(cut)
	}
	o.Model, o.Of, o.Cut, a.cut = a.model, r.String(), cut, cut
	for _, answer := range o.Answers {
		if err := answer.learn(a, formulas, results); err != nil {
			return nil, err
		}
		if err := answer.crossCheck(ctx, a.tested, p.Logic); err != nil {
			return nil, err
		}
	}
	if errors.Is(cut, limit.Interrupted) {
		return nil, cut
	}
	return a, nil
}

// under checks what is left on the system's own model.
func (p *Problem) under(system counterpart.System, o *Outcome) error {
	var open []*Answer
	var formulas []*formula.Formula
	for _, a := range o.Answers {
		switch {
		case a.done, system.Skip != nil && a.wantsPairs(p.Logic):
			continue
		case a.Verdict == mucalc.Unknown && !a.wantsPairs(p.Logic):
			formulas = append(formulas, a.residue(a.formula))
		default:
			formulas = append(formulas, a.formula)
		}
		open = append(open, a)
	}
	if len(open) == 0 {
		return nil
	}
	ctx, cancel := p.Context()
	defer cancel()
	worlds := defaultWorlds
	if !slices.ContainsFunc(open, func(a *Answer) bool { return a.Verdict != mucalc.False || a.wantsPairs(p.Logic) }) {
		worlds = testedWorlds // only traces are wanted, and there may be no finite ones
	}
	m, err := counterpart.New(ctx, system, bounded(p.Limits, worlds))
	var results []*mucalc.Result
	if err == nil {
		results, err = mucalc.Check(ctx, m, formulas, p.Logic)
		o.Model, o.Real = m, system.Skip == nil
		if o.Real {
			o.Of = ""
		}
	}
	o.Cut = err
	if err != nil && !limit.Is(err) {
		return err
	}
	for i, r := range results {
		if err := open[i].conclude(r, m); err != nil {
			return err
		}
		if err := open[i].crossCheck(ctx, m, p.Logic); err != nil {
			return err
		}
	}
	return nil
}
