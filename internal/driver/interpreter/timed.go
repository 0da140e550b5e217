package interpreter

// The commands of Real-Time Maude, in its words.

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/engine/explore/search"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl"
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

func (r *timedRun) newSearch(goal timed.Pattern, isSpent func(depth, states int) bool) (*search.Search, error) {
	system, err := link.Rewriting(r.engine, r.initial())
	if err != nil {
		return nil, err
	}
	query := r.stored(r.initial().IR, search.Query{Arrow: search.Arrow(r.Arrow), Pattern: goal.Term, Conditions: goal.Conditions, IsSpent: isSpent})
	return search.New(r.engine, system, query, r.in.options.Limits), nil
}

// ending returns the [search.Query.IsSpent] of a search that only the clock may keep going, and else nil.
func (r *timedRun) ending() (func(depth, states int) bool, error) {
	if !r.Lowered.Clocked || r.Upper.IsSet() || r.Goal.ReadsClock(r.Lowered.Signature) {
		return nil, nil
	}
	untimed, err := r.withoutClock()
	if err != nil {
		return nil, err
	}
	goal := untimed.Lowered.Pattern(r.Goal)
	s, err := untimed.newSearch(goal, nil)
	if err != nil {
		return nil, err
	}
	if solution, err := s.Next(); solution == nil {
		return func(int, int) bool { return true }, err
	}
	// The graph without a clock may have no end either, so it gets only a share of the states that the search has.
	const growth = 4
	q := engine.Question{Start: untimed.start, Goal: engine.Pattern(goal), Limits: statespace.Options{Workers: r.in.options.Limits.Workers}}
	horizon, due := engine.Endless, 64
	return func(depth, states int) bool {
		if states >= due {
			q.Limits.MaxStates, due = states/growth, states*growth
			if steps, err := engine.Horizon(untimed.engine, q); err == nil { // the search meets any fault by itself
				horizon, due = steps, math.MaxInt
			}
		}
		return horizon != engine.Endless && depth >= horizon
	}, nil
}

func (r *timedRun) search() error {
	isSpent, err := r.ending()
	if err != nil {
		return err
	}
	s, err := r.newSearch(timed.Pattern{Term: r.source.Pattern, Conditions: r.source.Conditions}, isSpent)
	written := int64(0)
	for ; err == nil && written != r.source.Bound; written++ {
		var solution *search.Solution
		solution, err = s.Next()
		if solution == nil {
			break
		}
		fmt.Fprintf(r.in.out, "\nSolution %d\n", written+1)
		r.writeSolution(solution)
	}
	if err != nil || written == r.source.Bound {
		return err
	}
	r.outcome.Exhausted = true
	if written == 0 {
		fmt.Fprintln(r.in.out, "\nNo solution")
	} else {
		fmt.Fprintln(r.in.out, "\nNo more solutions")
	}
	r.qualify()
	return nil
}

func (r *timedRun) writeSolution(s *search.Solution) {
	name := func(b rewrite.Binding) string { return r.text(&ir.Term{Var: b.Var}) }
	bindings := slices.DeleteFunc(s.Bindings, func(b rewrite.Binding) bool { return timed.IsPrivate(b.Var) })
	slices.SortFunc(bindings, func(a, b rewrite.Binding) int { return strings.Compare(name(a), name(b)) })
	if len(bindings) > 0 {
		r.writeBindings(bindings)
	}
	r.outcome.record(r.in, Solution{State: s.State, Bindings: bindings})
}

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
