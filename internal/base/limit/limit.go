// Package limit ends work that has run out of time, memory or patience. Every such end is a [Reached],
// so that a cut-off is never mistaken for an answer.
package limit

import (
	"context"
	"errors"

	"github.com/lewis-mc/lewis/internal/base/diag"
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
	Recursion   Reached = "the limit on recursion was reached"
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

// Blame adds to a limit a warning about the part of the input that most likely ran into it.
func Blame(reached error, culprit *diag.Diagnostic) error { return blamed{reached, culprit} }

type blamed struct {
	error
	culprit *diag.Diagnostic
}

func (b blamed) Unwrap() error { return b.error }

// Culprit returns the warning that [Blame] has added to err, or nil.
func Culprit(err error) *diag.Diagnostic {
	b, _ := errors.AsType[blamed](err)
	return b.culprit
}
