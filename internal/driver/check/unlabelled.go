package check

import (
	"cmp"
	"context"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
	"github.com/lewis-mc/lewis/internal/engine/strategy"
	"github.com/lewis-mc/lewis/ir"
)

// Under a strategy, two labels that lead to one term may lead to two worlds. To a formula that sees no labels that is no branch,
// so its verdict is that of the model which merges them. That model's paths may have labels that the strategy does not allow.
// So traces and pairs come from the labelled model, and the other is built only where it could give another verdict.

const byTermAlone = "the formula names no rule, so steps to one term count as one; the model that tells rules apart gives another verdict, and no trace"

// recheckUnlabelled corrects the verdicts of the formulas that see no labels.
func (r *Request) recheckUnlabelled(ctx context.Context, properties []branchingProperty, result *Result) error {
	control := r.Strategy.controls[r.Module.Module]
	if control == nil || !control.LabelsMatter() {
		return nil
	}
	doubtful := slices.DeleteFunc(slices.Clone(properties), func(p branchingProperty) bool {
		heedsFairness, _ := r.Logic.FairnessMatters(p.formula)
		isLabelled := seesLabels(p.formula) || heedsFairness && len(r.Logic.Fairness) > 0
		return isLabelled || p.answer.IsUnknown() || len(p.formula.Free()) > 0 || !seesBranches(p.formula, false)
	})
	if len(doubtful) == 0 {
		return nil
	}
	again, merged, second := *r, &Result{}, slices.Clone(doubtful)
	again.Strategy.ignoresLabels, again.Strategy.controls = true, map[*ir.Module]*strategy.Control{}
	again.Logic.Counterexample, again.Logic.Witness, again.Logic.Pairs, again.Logic.Fairness = false, false, false, nil
	if _, err := again.addControl(r.Module, r.Initial); err != nil {
		return err
	}
	for i := range second {
		second[i].answer = &Answer{}
	}
	if err := again.checkBranching(ctx, second, merged); err != nil {
		return err
	}
	for i, p := range doubtful {
		a, found := p.answer, second[i].answer
		if found.Verdict == a.Verdict {
			continue
		}
		a.Verdict, a.Hint, a.Notes, a.Branching = found.Verdict, found.Hint, nil, mucalc.Unanswered(p.formula)
		a.Branching.Verdict = found.Verdict
		if found.IsUnknown() {
			result.Cut = cmp.Or(result.Cut, merged.Cut)
		} else {
			a.Notes, a.Branching.Undecided = []string{byTermAlone}, nil
		}
	}
	return nil
}

func seesLabels(f *formula.Formula) bool {
	isStep := f.Op == formula.Diamond || f.Op == formula.Box || f.Op == formula.Takes
	return isStep && f.Name != "" || slices.ContainsFunc(f.Args, seesLabels)
}

// seesBranches reports whether a formula chooses among runs at a later time. If not, only the set of runs matters to it.
func seesBranches(f *formula.Formula, isLater bool) bool {
	chooses := formula.Diamond <= f.Op && f.Op <= formula.SomeRun
	return chooses && isLater || slices.ContainsFunc(f.Args, func(arg *formula.Formula) bool { return seesBranches(arg, isLater || chooses) })
}
