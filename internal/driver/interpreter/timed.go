package interpreter

// The commands of Real-Time Maude, in its words.

import (
	"fmt"

	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	engine "github.com/lewis-mc/lewis/internal/engine/timed"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/frontend/timed"
	"github.com/lewis-mc/lewis/ir"
)

// A timedRun is a timed command under way.
type timedRun struct {
	*module
	*timed.Command
	source  *loader.Command
	engine  *rewrite.Machine
	start   engine.Moment
	outcome *Outcome
}

func (in *Interpreter) timed(c *loader.Command) (*Outcome, error) {
	in.forget()
	in.full = true
	r := &timedRun{Command: c.Timed, source: c}
	in.omissions.Take()
	if err := r.enter(in, c.Module.Lowered.Options); err != nil {
		return nil, err
	}
	fmt.Fprintln(in.out, r.echo())
	var err error
	switch r.Verb {
	case timed.Rewrite, timed.FairRewrite:
		err = r.rewrite()
	case timed.Search, timed.UntimedSearch:
		err = r.search()
	case timed.ModelCheck, timed.UntimedModelCheck:
		err = r.modelCheck()
	case timed.Earliest:
		err = r.earliest()
	default:
		err = r.latest()
	}
	if warnings := in.omissions.Take(); warnings != nil {
		in.slip = warnings[0]
	}
	return r.outcome, err
}

// enter makes the command run in a lowering of its module.
func (r *timedRun) enter(in *Interpreter, o timed.Options) error {
	o.Watched = !in.isTraced
	m, err := r.source.Module.Lower(o)
	if err != nil {
		return err
	}
	r.module = in.module(m)
	in.omissions.Watch(r.compiled(), m.Lowered, nil)
	r.engine = r.machine()
	r.outcome = &Outcome{Machine: r.engine}
	r.start, err = link.TimedStart(r.engine, m.Lowered, r.Start, r.Assumptions...)
	return err
}

// withoutClock returns the same command on states that have no clock, where a run that repeats itself is a cycle.
func (r *timedRun) withoutClock() (*timedRun, error) {
	other := *r
	return &other, other.enter(r.in, timed.Options{Mode: r.Lowered.Mode})
}

func (r *timedRun) initial() *term.Term {
	if r.Lowered.Clocked {
		return r.start.Term(r.engine)
	}
	return r.start.State
}

func (r *timedRun) echo() string {
	text := func(t *ir.Term) string {
		if t == nil {
			return ""
		}
		return r.text(t)
	}
	start, goal, bounds, span := text(r.Start), text(r.Goal.Term), r.source.Bounds(), fmt.Sprint(r.Range)
	mode := "with mode " + r.Lowered.Mode.Wording(
		"deterministic time increase", "maximal time increase", "default time increase", "maximal time increase with default")
	upper := ""
	if r.Upper.IsSet() {
		upper = " " + span
	}
	switch r.Verb {
	case timed.Rewrite:
		return fmt.Sprintf("Timed rewrite%s  %s in %s %s%s", bounds, start, r.Name, mode, upper)
	case timed.FairRewrite:
		return fmt.Sprintf("Timed fair rewrite%s  %s in %s %s%s", bounds, start, r.Name, mode, upper)
	case timed.Search:
		return fmt.Sprintf("Timed search%s in %s\n\t%s %s %s\n%s and %s :", bounds, r.Name, start, r.Arrow, goal, span, mode)
	case timed.UntimedSearch:
		return fmt.Sprintf("Untimed search%s in %s\n\t%s %s %s\n%s :", bounds, r.Name, start, r.Arrow, goal, mode)
	case timed.ModelCheck:
		return fmt.Sprintf("Model check %s |=t %s in %s%s %s", start, text(r.Formula), r.Name, upper, mode)
	case timed.UntimedModelCheck:
		return fmt.Sprintf("Untimed model check %s |=u %s in %s %s", start, text(r.Formula), r.Name, mode)
	case timed.Earliest:
		return fmt.Sprintf("Find earliest %s in %s such that\n\t%s =>* %[1]s\n%[4]s :", goal, r.Name, start, mode)
	case timed.Latest:
		return fmt.Sprintf("Find latest %s in %s such that\n\t%s =>* %[1]s\n%[4]s %s :", goal, r.Name, start, span, mode)
	}
	property := map[timed.Verb]string{timed.Eventually: "<>", timed.Until: " until", timed.UntilStable: " untilStable"}[r.Verb]
	return fmt.Sprintf("Check %s |= %s%s %s in %s %s %s :", start, text(r.Before.Term), property, goal, r.Name, span, mode)
}

// qualify follows an answer that speaks of all runs, if some were left out.
func (r *timedRun) qualify() {
	for _, note := range r.Lowered.Notes("this") {
		fmt.Fprintln(r.in.out, "Note:", note+".")
	}
}

func (r *timedRun) result(t *term.Term) {
	r.outcome.Result = t
	r.write("\nResult "+r.in.sortLabel(t.Sort().Name), t, "\n")
}

func (r *timedRun) rewrite() error {
	reached, err := r.engine.Rewriter(r.initial(), rewrite.Schedule{Fair: r.Verb == timed.FairRewrite}).Rewrite(r.source.Bound)
	if err == nil {
		reached, err = r.engine.Normalise(reached)
	}
	if err == nil {
		r.result(reached)
	}
	return err
}
