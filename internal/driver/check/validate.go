package check

import (
	"context"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/strategy"
	"github.com/lewis-mc/lewis/internal/frontend/timed"
	"github.com/lewis-mc/lewis/ir"
)

// Validate reads a request's formulas and property files, and returns their warnings and their first error.
// It applies no equation or rule, and so leaves out what depends on the start's value, and the metric patterns.
func Validate(r Request) (warnings []*diag.Diagnostic, err error) {
	r.Strategy.controls = map[*ir.Module]*strategy.Control{}
	if _, err := r.addControl(r.Module, r.Initial); err != nil {
		return nil, err
	}
	checks, err := r.parseBranching()
	if err != nil {
		return nil, err
	}
	for i, q := range r.Questions {
		for _, check := range checks[i] {
			if check.Formula != nil {
				warnings = append(warnings, check.Formula.Warnings...)
			}
			if err := r.validate(q, check); err != nil {
				return warnings, err
			}
		}
	}
	return warnings, nil
}

func (r *Request) validate(q Question, check formula.Property) error {
	if _, isTimed := r.Timing.Options(r.Module); check.Formula != nil || !isTimed {
		_, err := r.addCheck(context.Background(), &properties{}, q, check)
		return err
	}
	q = Question{Kind: LTL, Source: q.Source, Text: check.LTL.Text, at: check.LTL.Pos}
	tokens, err := q.lex(r.Module)
	if err != nil {
		return err
	}
	body, _, _ := timed.CutRange(tokens)
	if len(body) == 0 {
		return diag.Errorf(q.at, "expected a formula")
	}
	metric, err := timed.ParseMetric(body)
	if metric == nil && err == nil {
		q.tokens = &body
		_, err = r.parseUntimed(q)
	}
	return err
}
