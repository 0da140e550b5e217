package order

import (
	"context"
	"errors"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

// The analysis runs the user's equations on atoms that may never be reached, where they need not end.
// Its bounds count work rather than time, so that it gives up at the same point on every run.
const (
	maxRewrites = 1 << 24
	maxAtomSize = 1 << 10 // in operators, and in bytes of numbers and strings
)

var errTooDear = &Refusal{Reason: "the steps that its rules may take are too many, or too costly, to list in advance"}

// withFuel runs work on a machine that stops after maxRewrites.
func withFuel(parent context.Context, p *rewrite.Program, work func(m *rewrite.Machine)) error {
	ctx, cancel := context.WithCancel(parent)
	defer cancel()
	f := &fuel{Context: ctx, cancel: cancel}
	f.machine = p.NewMachine(f)
	err := f.machine.Guard(func() {
		work(f.machine)
		f.machine.Poll()
	})
	if limit.Is(err) && parent.Err() == nil || errors.Is(err, errTooDear) {
		return errTooDear
	}
	return err
}

// fuel is a context that ends once its machine, which asks it regularly, has rewritten too much.
type fuel struct {
	context.Context
	cancel  context.CancelFunc
	machine *rewrite.Machine
}

func (f *fuel) Err() error {
	if f.machine != nil && f.machine.Rewrites > maxRewrites {
		f.cancel()
	}
	return f.Context.Err()
}

// fits takes a term's size from an allowance, and reports whether that was enough.
func fits(t *term.Term, allowance *int) bool {
	*allowance -= 1 + len(t.Text()) + t.Count().BitLen()/8
	if t.Len() > *allowance {
		return false
	}
	for _, arg := range t.Args() {
		if !fits(arg, allowance) {
			return false
		}
	}
	return true
}
