package interpreter

// Real-Time Maude's commands that speak of all runs: mc, find and check.

import (
	"fmt"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl"
	engine "github.com/lewis-mc/lewis/internal/engine/timed"
	"github.com/lewis-mc/lewis/internal/frontend/timed"
)

func (r *timedRun) modelCheck() (err error) {
	readers, needsTimes := r.Lowered.ClockReaders(), false
	if r.Verb == timed.ModelCheck && !r.Upper.IsSet() && len(readers) == 0 {
		r, err = r.withoutClock()
		needsTimes = true
	}
	if err != nil {
		return err
	}
	system, err := link.Rewriting(r.engine, r.initial())
	if err != nil {
		return err
	}
	found, err := ltl.Check(r.engine, system, ltl.Query{Formula: r.signature().FromIR(r.Formula)}, r.in.env.Checker())
	if err == nil && needsTimes && found.Counterexample != nil {
		err = r.addClocks(found.Counterexample)
	}
	if err != nil {
		return err
	}
	r.result(found.Term())
	if found.Counterexample == nil {
		r.qualify()
	}
	if reader := r.Lowered.MissesClock(r.Formula); reader != nil {
		return diag.Warningf(r.source.Pos, "%s reads the clock, which |=u leaves out", reader.Name).WithHint("check it with |=t")
	}
	return nil
}

// addClocks gives the states of a counterexample the times at which it first passes them.
func (r *timedRun) addClocks(t *ltl.Trace) error {
	moments, err := engine.Times(r.engine, link.TimedSteps(t), r.start.Time)
	if err != nil {
		return err
	}
	for i := range t.Prefix {
		t.Prefix[i].State = moments[i].Term(r.engine)
	}
	for i := range t.Cycle {
		t.Cycle[i].State = moments[len(t.Prefix)+i].Term(r.engine)
	}
	return nil
}

func (r *timedRun) question() engine.Question {
	return engine.Question{
		Start: r.start, Clocked: r.Lowered.Clocked, Goal: engine.Pattern{Term: r.source.Pattern, Conditions: r.source.Conditions},
		Stable: r.Verb == timed.UntilStable, Limits: r.in.options.Limits,
	}
}

func (r *timedRun) writeMoment(before string, at *engine.Moment) {
	r.outcome.Result = at.Term(r.engine)
	r.write(before, r.outcome.Result, "\n")
}

func (r *timedRun) earliest() error {
	found, err := engine.Earliest(r.engine, r.question())
	switch {
	case err != nil:
		return err
	case found == nil:
		fmt.Fprintln(r.in.out, "\nResult: the pattern is not reachable.")
	default:
		r.writeMoment("\nResult:\t", found)
	}
	r.qualify()
	return nil
}

// latest answers "find latest" and "check".
func (r *timedRun) latest() error {
	q := r.question()
	q.Before, q.Late = engine.Pattern(r.Lowered.Pattern(r.Before)), engine.Pattern(r.Lowered.Late())
	found, err := engine.Latest(r.engine, q)
	if err != nil {
		return err
	}
	r.writeVerdict(found)
	if found.Holds {
		r.qualify()
	} else if found.Recurs {
		fmt.Fprintln(r.in.out, "Note: a run can repeat itself for ever, and never match the pattern.")
	}
	return nil
}

func (r *timedRun) writeVerdict(found engine.Outcome) {
	const unreached = "\nResult: there is a path in which the pattern is not reachable"
	switch out := r.in.out; {
	case r.Verb == timed.Latest && found.Holds:
		r.writeMoment("\nResult:\t", found.Moment)
	case r.Verb == timed.Latest && r.Upper.IsSet():
		fmt.Fprintln(out, unreached, r.Range)
	case r.Verb == timed.Latest:
		fmt.Fprintln(out, unreached+".")
	case !found.Holds:
		r.writeMoment("\nResult: the property does not hold. Counterexample:\n\t", found.Moment)
	case r.Verb == timed.UntilStable:
		fmt.Fprintln(out, "\nResult: the property holds.")
	default:
		fmt.Fprintln(out, "\nResult: The property holds.")
	}
}
