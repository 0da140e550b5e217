package check

import (
	"context"
	"errors"

	"github.com/lewis-mc/lewis/internal/base/limit"
)

// parseWithin parses the questions under the request's budget. Ordinary ones are parsed even if ctx has ended, so that
// each can be answered as unknown.
func (r *Request) parseWithin(ctx context.Context) (*properties, error) {
	ctx, stop := r.Budget.Start(ctx)
	defer stop()
	return limit.AwaitBriefly(ctx, func() (*properties, error) { return r.parse(ctx) })
}

// advice returns the usual hint for a verdict that a limit has left unknown, unless an equation is to blame.
func advice(cut error, usual string) string {
	if culprit := limit.Culprit(cut); culprit != nil {
		return "see the warning about " + culprit.Pos.String()
	}
	if errors.Is(cut, limit.Interrupted) {
		return "let the check run longer"
	}
	return usual
}
