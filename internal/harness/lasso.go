package harness

import (
	"errors"
	"fmt"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

// A lasso is a counterexample of modelCheck. It is judged by the definition of LTL, without the model checker.
type lasso struct {
	*reader
	hooks *ir.Special
	steps []*term.Term // each is {state, rule}
	loop  int          // the step that follows the last
}

// verifyCounterexamples checks both, since neither proves the other.
func (c *computation) verifyCounterexamples(ours, theirs *term.Term) Verdict {
	check := c.modelCheck()
	if check == nil {
		return unchecked("both find a counterexample, but the command does not show to what")
	}
	initial, formula := c.machine.Reduce(check.Arg(0)), c.machine.Reduce(check.Arg(1))
	for i, t := range []*term.Term{theirs, ours} {
		if err := c.lasso(check.Symbol().Op.Special, t).refutes(initial, formula); err != nil {
			return different("%s counterexample is impossible: %v", []string{"Maude's", "lewis's own"}[i], err)
		}
	}
	return equivalent("the counterexamples differ, but each is a real lasso that violates the formula")
}

// modelCheck returns the call of the model checker that the subject is, or that one equation makes of it.
func (c *computation) modelCheck() *term.Term {
	isCheck := func(t *ir.Term) bool { return t.Op != nil && t.Op.Is(hook.ModelChecker) && len(t.Args) == 2 }
	subject := c.subject()
	if isCheck(c.Subject) {
		return subject
	}
	args := slices.Clone(subject.Args())
	for i, arg := range args {
		args[i] = c.machine.Reduce(arg)
	}
	for _, e := range c.machine.Program.Equations(subject.Symbol().Op) {
		clause := rewrite.Clause{Patterns: []*ir.Term{e.LHS}, Conditions: e.Conditions, Results: []*ir.Term{e.RHS}, Unreduced: true}
		if results, ok := c.machine.Query(clause).First(subject.With(args...)); ok && isCheck(e.RHS) {
			return results[0]
		}
	}
	return nil
}

func (r *reader) lasso(hooks *ir.Special, counterexample *term.Term) *lasso {
	list := r.machine.Program.Signature.Symbol(hooks.Ops["transitionListSymbol"])
	prefix := list.AppendElements(nil, counterexample.Arg(0))
	return &lasso{r, hooks, list.AppendElements(prefix, counterexample.Arg(1)), len(prefix)}
}

func (l *lasso) is(t *term.Term, hook string) bool { return t.Symbol().Op == l.hooks.Ops[hook] }

func (l *lasso) next(i int) int {
	if i+1 == len(l.steps) {
		return l.loop
	}
	return i + 1
}

func (l *lasso) state(i int) *term.Term { return l.machine.Reduce(l.steps[i].Arg(0)) }

// refutes returns why the lasso is no counterexample, or nil.
func (l *lasso) refutes(initial, formula *term.Term) error {
	switch {
	case l.loop == len(l.steps):
		return errors.New("it has no cycle")
	case slices.ContainsFunc(l.steps, func(t *term.Term) bool { return !l.is(t, "transitionSymbol") }):
		return errors.New("it is not a list of transitions")
	case !term.Equal(l.state(0), initial):
		return errors.New("it does not start in the initial state")
	}
	for i, step := range l.steps {
		from, name, to := l.state(i), step.Arg(1), l.state(l.next(i))
		if l.is(name, "deadlockSymbol") {
			if len(l.moves(from)) > 0 || !term.Equal(from, to) {
				return fmt.Errorf("its state %d is no deadlock", i+1)
			}
		} else if !l.canMove(from, name.Text(), to) {
			return fmt.Errorf("its step %d (%s) is no transition", i+1, l.text(name))
		}
	}
	if l.holds(formula)[0] {
		return errors.New("the formula holds on it")
	}
	return nil
}

// holds evaluates a formula in negation normal form at each step.
func (l *lasso) holds(f *term.Term) []bool {
	at := func(value func(i int) bool) []bool {
		values := make([]bool, len(l.steps))
		for i := range values {
			values[i] = value(i)
		}
		return values
	}
	until, release := l.is(f, "untilSymbol"), l.is(f, "releaseSymbol")
	switch {
	case l.is(f, "trueSymbol"), l.is(f, "falseSymbol"):
		return at(func(int) bool { return l.is(f, "trueSymbol") })
	case l.is(f, "notSymbol"):
		inner := l.holds(f.Arg(0))
		return at(func(i int) bool { return !inner[i] })
	case l.is(f, "nextSymbol"):
		inner := l.holds(f.Arg(0))
		return at(func(i int) bool { return inner[l.next(i)] })
	case l.is(f, "andSymbol"):
		left, right := l.holds(f.Arg(0)), l.holds(f.Arg(1))
		return at(func(i int) bool { return left[i] && right[i] })
	case l.is(f, "orSymbol"):
		left, right := l.holds(f.Arg(0)), l.holds(f.Arg(1))
		return at(func(i int) bool { return left[i] || right[i] })
	case until, release:
		// Until is a least fixpoint and release a greatest. On a lasso, two passes backwards reach either.
		left, right, values := l.holds(f.Arg(0)), l.holds(f.Arg(1)), at(func(int) bool { return release })
		for range 2 {
			for i := range slices.Backward(values) {
				later := values[l.next(i)]
				values[i] = until && (right[i] || left[i] && later) || release && right[i] && (left[i] || later)
			}
		}
		return values
	}
	signature := l.machine.Program.Signature
	satisfies, yes := signature.Symbol(l.hooks.Ops["satisfiesSymbol"]), signature.FromIR(l.hooks.Terms[hook.TrueTerm])
	return at(func(i int) bool { return term.Equal(l.machine.Reduce(satisfies.Make(l.state(i), f)), yes) })
}
