package check

import (
	"context"
	"errors"
	"fmt"
	"math/big"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/frontend/timed"
	"github.com/lewis-mc/lewis/internal/ir/printer"
	"github.com/lewis-mc/lewis/ir"
)

// Follow takes one run of a design, by the first step from each state, up to the time bound or to a failure of the
// design's own tests. A negative depth is no limit. If a limit ends the run, the record so far comes with the error.
func Follow(ctx context.Context, r Request, design *timed.Design, depth int) (*timed.Record, error) {
	record := &timed.Record{Inputs: map[string][]timed.Event{}, States: map[string][]timed.Event{}, Values: map[string]string{}}
	r.View, r.omissions = design.View, &link.Omissions{}
	err := r.follow(ctx, design, depth, record)
	record.Warnings = r.omissions.Take()
	return record, blameDesign(err, r.View)
}

func (r *Request) follow(ctx context.Context, design *timed.Design, depth int, record *timed.Record) error {
	o, _ := r.Timing.Options(r.Module)
	o.Clocked, o.AtBound, r.written = true, timed.Stop, r.Initial
	mustGoOn := design.View != nil && design.View.Stuck != ""
	if mustGoOn { // a loop tells the bound from a state with no step
		o.AtBound = timed.Stay
	}
	if err := r.lower(ctx, r.Module, o); err != nil {
		return err
	}
	machine, text := r.Program.NewMachine(ctx), printer.NewPrinter(r.Module.Module, printer.Options{}).Term
	state, err := machine.Normalise(r.Program.Signature.FromIR(r.Initial))
	var earlier *term.Term // at the last power of two, which finds a cycle as Brent does
	for steps := 0; err == nil && state != nil; steps++ {
		if steps > depth && depth >= 0 {
			return limit.Reached(fmt.Sprintf("the limit of %s was reached", diag.Counted(depth, "step")))
		}
		switch {
		case earlier != nil && term.Equal(state, earlier):
			return fmt.Errorf("the run repeats itself for ever at time %v, and time never passes", record.Time)
		case earlier != nil && !o.Bound.IsSet() && term.Equal(bare(state), bare(earlier)):
			return diag.From(errors.New("the run repeats itself for ever")).WithHint("give --time-bound B")
		case steps&(steps-1) == 0:
			earlier = state
		}
		if now, ok := new(big.Rat).SetString(text(state.Arg(1).IR())); ok {
			record.Time, _ = now.Float64()
		}
		if err := design.Record(record, bare(state).IR(), text); err != nil || record.Failures != nil {
			return err
		}
		var next *term.Term
		err = machine.Successors(state, func(_ *ir.Statement, successor *term.Term) {
			if next == nil {
				next = successor
			}
		})
		if mustGoOn && err == nil && next == nil {
			record.Failures = append(record.Failures, design.View.Stuck)
		} else if mustGoOn && err == nil && term.Equal(next, state) {
			break
		}
		state = next
	}
	return err
}
