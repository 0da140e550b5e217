// Package limit ends work that has run out of time, memory or patience. Every such end is a [Reached],
// so that a cut-off is never mistaken for an answer.
package limit

import (
	"context"
	"errors"
)

// Reached is the error of work that a limit cut short. Its text names the limit.
type Reached string

// The limits that several packages report.
const (
	Interrupted Reached = "interrupted"
	Time        Reached = "the time limit was reached"
	Memory      Reached = "the memory budget was reached"
	Worlds      Reached = "the limit on worlds was reached"
	Depth       Reached = "the limit on depth was reached"
)

func (r Reached) Error() string { return string(r) }

// Is reports whether err comes from a limit.
func Is(err error) bool {
	_, ok := errors.AsType[Reached](err)
	return ok
}

// Of returns the limit that ended ctx, or nil while ctx is alive.
func Of(ctx context.Context) error {
	switch cause := context.Cause(ctx); {
	case cause == nil || Is(cause):
		return cause
	case errors.Is(cause, context.DeadlineExceeded):
		return Time
	}
	return Interrupted
}
