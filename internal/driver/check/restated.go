package check

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/reductions/approx"
	"github.com/lewis-mc/lewis/ir"
)

// A formula of linear time can be restated as a path formula, and then has all reductions and approximations. But the
// checker of the system itself is several times faster for each state, and dives for a counterexample. So unless a
// reduction is asked for, each gets a short try before the more promising one runs to the end.
const (
	triedWorlds = 1 << 13 // of the reduced model
	triedStates = 1 << 16 // of the system itself
	paysFrom    = 16      // how many states a world must be able to stand for
)

// errNoGain says that the system's own checker can do all that a counterpart model would.
var errNoGain = errors.New("no names can be exchanged")

// checkOneLinear answers a formula of linear time in the best way, and returns what that has built.
func (r *Request) checkOneLinear(ctx context.Context, p linearProperty) (*Result, error) {
	if r.Symbolic.Method != "" {
		return r.checkSymbolic(ctx, p)
	}
	if r.Storage.SkipsGraph {
		return r.checkRestated(ctx, p)
	}
	isAuto := !r.Reduce.Explicit && len(r.Over) == 0
	first := r
	if isAuto {
		first = r.within(triedWorlds)
	}
	reduced, err := first.checkRestated(ctx, p)
	switch {
	case err != nil:
		return r.checkInstead(ctx, p, err)
	case !reduced.Answers[0].IsUnknown() || ctx.Err() != nil:
		return reduced, nil
	case isAuto && reduced.gain < paysFrom && !r.isDialect():
		return r.checkRacing(ctx, p)
	}
	if own, err := r.within(triedStates).checkUnreduced(ctx, p); err == nil && !own.Answers[0].IsUnknown() {
		return own, nil
	}
	if first.Limits.MaxStates == r.Limits.MaxStates {
		return reduced, nil
	}
	reduced, err = r.checkRestated(ctx, p)
	if err != nil {
		return r.checkInstead(ctx, p, err)
	}
	return reduced, nil
}

func (r *Request) asksToReduce() bool { return len(r.Over)+len(r.Reduce.Items) > 0 || r.Reduce.Order }

// within returns the request with a limit on its worlds.
func (r *Request) within(worlds int) *Request {
	limited := *r
	limited.Limits.MaxStates = min(cmp.Or(r.Limits.MaxStates, worlds), worlds)
	return &limited
}

// checkInstead checks the system itself, since a fault has kept the formula from a reduction or an approximation.
func (r *Request) checkInstead(ctx context.Context, p linearProperty, fault error) (*Result, error) {
	_, isAction := errors.AsType[ltl.ActionError](fault)
	switch {
	case len(r.Over) == 0 || !p.alone || limit.Is(fault):
	case isAction:
		return nil, fmt.Errorf("cannot approximate this formula: %w", fault)
	default:
		return nil, fault
	}
	result, err := r.checkRacing(ctx, p)
	if err != nil || limit.Is(fault) {
		return result, err
	}
	if r.asksToReduce() || isAction && !r.Reduce.Explicit && result.Counts.Worlds > triedWorlds {
		a := result.Answers[0]
		a.Notes = append(a.Notes, "checked on the system itself: "+reasonOf(fault))
	}
	return result, nil
}

// checkRestated checks a formula of linear time on a counterpart model. It fails if that would gain nothing.
func (r *Request) checkRestated(ctx context.Context, p linearProperty) (*Result, error) {
	sub := *r
	sub.Module, sub.Initial, sub.Program, sub.parser, sub.posed = p.module, p.initial, r.program(p.module), nil, nil
	sub.Questions, sub.Logic, sub.restated = nil, mucalc.Options{Counterexample: true}, true
	sub.linear = p.formula
	if r.Reduce.Explicit && !r.asksToReduce() && !r.isDialect() && !r.Storage.SkipsGraph {
		return nil, errNoGain
	}
	m := sub.Program.NewMachine(ctx)
	initial := m.Program.Signature.FromIR(p.initial)
	f, warnings, err := r.restate(m, p)
	if err != nil {
		return nil, err
	}
	sub.observed = f.Parameters()
	if len(sub.observed) > 0 && (len(r.Over) > 0 || r.isDialect()) { // a summary has no one name, nor a global step one rule's variables
		return nil, ltl.ActionError("an action looks at more of a step than its label")
	}
	f.Text, f.Pos = p.answer.Formula, p.place(nil)
	result, err := revising(ctx, sub, func(ctx context.Context, sub Request) (*Result, error) { return sub.checkPath(ctx, f, p) })
	if err != nil {
		return nil, err
	}
	a := result.Answers[0]
	if e := a.Branching.Explanation; e != nil {
		like := func(state *term.Term) *term.Term { return link.Like(initial, state) }
		a.Counterexample, err = ltl.TraceOf(sub.Program.NewMachine(context.WithoutCancel(ctx)), e.Trace, like)
		if err != nil {
			return nil, err
		}
		if watch, err := r.newWatch(m, p); err == nil { // else the trace stands as it is
			a.Counterexample = watch.Explain(a.Counterexample)
		}
	}
	a.Branching = nil
	result.auditLinear(p, &ltl.Result{Warnings: warnings})
	if idle := result.NeverFired; idle != nil { // they are those of the formula's module
		result.NeverFired = slices.DeleteFunc(usersRules(r.Module.Module), func(rule *ir.Statement) bool {
			return !slices.ContainsFunc(idle, func(other *ir.Statement) bool { return keyOf(other) == keyOf(rule) })
		})
	}
	if r.Draw > 0 && !a.IsUnknown() {
		r.addDrawing(m, initial, result)
	}
	return result, nil
}

func (r *Request) restate(m *rewrite.Machine, p linearProperty) (*formula.Formula, []*diag.Diagnostic, error) {
	query := ltl.Query{Formula: m.Program.Signature.FromIR(p.formula), Labels: r.Strategy.stepLabels()}
	return ltl.Restate(m, query, m.Program.Signature.FromIR(p.initial), p.place)
}

func (r *Request) checkPath(ctx context.Context, f *formula.Formula, p linearProperty) (*Result, error) {
	a := *p.answer
	properties, began := []branchingProperty{{formula: f, answer: &a, question: p.question}}, time.Now()
	result := &Result{Module: r.Module.Module, Answers: []*Answer{&a}}
	if err := r.checkBranching(ctx, properties, result); err != nil {
		return nil, err
	}
	if a.IsUnknown() && errors.Is(result.Cut, limit.Worlds) && len(r.Over) == 0 {
		a.Hint = "raise the limits"
	}
	return result, r.auditBranching(ctx, began, properties, result)
}

// requireGain fails unless a restated formula's problem is reduced on a proof or on request, or is beyond the other checker.
func (r *Request) requireGain(p *approx.Problem, result *Result) error {
	if result.Assumed && !r.Reduce.Assume { // a module's reducer is for the formulas of its own logic
		p.Reduced, result.Reductions, result.Assumed, result.Notes = p.System, nil, false, nil
	}
	if p.Reduced.Canonizer != nil || len(r.Over) > 0 || r.Reduce.Order || r.Storage.SkipsGraph || p.Explicit && len(p.System.Parameters) > 0 {
		return nil
	}
	if i := slices.IndexFunc(result.Notes, func(note string) bool { return strings.HasPrefix(note, "left ") }); i >= 0 {
		return errors.New(result.Notes[i])
	}
	return errNoGain
}

func reasonOf(err error) string {
	if d, ok := errors.AsType[*diag.Diagnostic](err); ok {
		return d.Message
	}
	return err.Error()
}
