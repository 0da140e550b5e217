package engine

import (
	"context"
	"errors"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/ir"
)

// ErrLimit is found by [errors.Is] in the error of work that was cut short, by [Options] or by its context.
// In the second case the context's error is found too.
var ErrLimit = errors.New("a limit was reached")

// A failure has the text of an internal error, and only public errors behind it.
type failure struct {
	text   string
	causes []error
}

func (f *failure) Error() string   { return f.text }
func (f *failure) Unwrap() []error { return f.causes }

// exported returns the public form of the error of work under ctx.
func exported(ctx context.Context, err error) error {
	switch {
	case err == nil:
		return nil
	case !limit.Is(err):
		return fault(err)
	}
	f := &failure{err.Error(), []error{ErrLimit}}
	if culprit := limit.Culprit(err); culprit != nil {
		f.text += "; " + culprit.Pos.String() + ": " + culprit.Message
	}
	if ctx.Err() != nil && (errors.Is(err, limit.Time) || errors.Is(err, limit.Interrupted)) {
		f.causes = append(f.causes, ctx.Err())
	}
	return f
}

// fault returns the public form of a diagnostic.
func fault(err error) error {
	d := diag.From(err)
	f := &failure{text: d.Message}
	if d.Severity == diag.Unsupported {
		f.causes = []error{errors.ErrUnsupported}
	}
	if d.Pos != (ir.Position{}) {
		f.text = d.Pos.String() + ": " + f.text
	}
	if d.Hint != "" {
		f.text += " (" + d.Hint + ")"
	}
	return f
}
