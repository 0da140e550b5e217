package check

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/strategy"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/ir"
)

// This file says what formulas can see of the steps of a strategy.

// stepLabels returns the labels of the steps that no rule takes.
func (s *Strategy) stepLabels() []string {
	if s.Text == "" {
		return nil
	}
	return append(slices.Clone(s.Opaque), strategy.EndLabel)
}

// withSteps returns a copy of a module that has a rule for each of those, for assumptions of fairness to name.
func (r *Request) withSteps(m *ir.Module) *ir.Module {
	extended := *m
	for _, label := range r.Strategy.stepLabels() {
		extended.Rules = append(slices.Clip(extended.Rules), &ir.Statement{Label: label, LHS: r.Initial, RHS: r.Initial})
	}
	return &extended
}

// obscurity says which of the request's steps may hide what becomes of the elements that its formulas follow, or that it shows.
func (r *Request) obscurity() (counterpart.Obscurity, error) {
	if r.Strategy.Text == "" || len(r.followed) == 0 && r.givesVerdicts() {
		return counterpart.Obscurity{}, nil
	}
	o := counterpart.Obscurity{Followed: r.followed, IsShown: !r.givesVerdicts(), HasOpaque: len(r.Strategy.Opaque) > 0}
	parsed, err := r.Module.Strategy("--strategy", r.Strategy.Text, r.Strategy.Pos)
	if err != nil {
		return o, err
	}
	for part := range irutil.Reachable(r.Module.Module, parsed) {
		o.HasMatchRew = o.HasMatchRew || !o.IsShown && part.Form == ir.StrategyMatchRew && !isOfWholeTerm(part)
	}
	return o, nil
}

// isOfWholeTerm reports whether a matchrew only gives a name to its subject.
func isOfWholeTerm(s *ir.Strategy) bool { return s.Reach == ir.AtTop && s.Pattern.Op == nil }

// followedIn returns the classes of the variables that a formula carries from one world to another.
func followedIn(f *formula.Formula) (classes []counterpart.Class) {
	if formula.Diamond <= f.Op && f.Op <= formula.Takes {
		for _, v := range f.Free() {
			classes = append(classes, v.Class)
		}
	}
	for _, arg := range f.Args {
		classes = append(classes, followedIn(arg)...)
	}
	return slices.Compact(classes)
}
