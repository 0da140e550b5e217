package order

// The reduced graph has every deadlock of the system. It may also have, for each run or each path, one on which the
// formulas see the same, apart from how long each thing lasts. So it serves for the formulas whose counterexample or
// witness is a single run, and that do not count steps:
//
//	claim ::= now | claim and claim | now or claim | forall x . claim | AG claim | AF now | A[now U now] | A(path)
//
// Here now is a formula without time, and a path has those under any operators but next and previously.
// Their negations serve too, and at the top any combination of both.
//
// The atom "deadlock" needs care. The last step of a run may be one that the formulas cannot see, and the reduced graph
// may take it earlier. It then lacks the state that looks like the deadlock but is none, so no verdict may rest on that.

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/ir"
)

// A Goal says what a reduction has to keep.
type Goal struct {
	seen   []*formula.Formula // the quantifiers and atoms whose values matter along a run
	linear bool               // infinite runs matter too
}

// NewGoal returns what some closed formulas need. Its error is a [*Refusal].
func NewGoal(formulas []*formula.Formula) (*Goal, error) {
	g := &Goal{}
	for _, f := range formulas {
		if refusal := g.addTop(f); refusal != nil {
			if refusal.Pos == (ir.Position{}) {
				refusal.Pos = f.Pos
			}
			return nil, refusal
		}
	}
	return g, nil
}

func isConnective(op formula.Op) bool {
	return slices.Contains([]formula.Op{formula.Not, formula.And, formula.Or, formula.Implies, formula.Iff, formula.Exists, formula.Forall}, op)
}

func isAtom(op formula.Op) bool {
	return slices.Contains([]formula.Op{formula.Equal, formula.In, formula.Present, formula.Matches, formula.Holds}, op)
}

func isTimeless(f *formula.Formula) bool {
	for sub := range f.All() {
		if !isConnective(sub.Op) && !isAtom(sub.Op) && sub.Op != formula.True && sub.Op != formula.False && sub.Op != formula.Deadlock {
			return false
		}
	}
	return true
}

// addTop adds a formula that is evaluated in the initial world alone.
func (g *Goal) addTop(f *formula.Formula) *Refusal {
	f = asBranching(f)
	switch {
	case isTimeless(f):
		return nil
	case isConnective(f.Op):
		for _, arg := range f.Args {
			if refusal := g.addTop(arg); refusal != nil {
				return refusal
			}
		}
		return nil
	case isAboutDeadlocks(f):
		return nil
	}
	if refusal := g.addClaim(f, !slices.Contains([]formula.Op{formula.EF, formula.EG, formula.EU, formula.SomeRun}, f.Op)); refusal != nil {
		return refusal
	}
	for sub := range f.All() {
		if isAtom(sub.Op) || sub.Op == formula.Exists || sub.Op == formula.Forall {
			g.seen = append(g.seen, sub)
		}
	}
	return nil
}

// isAboutDeadlocks reports whether only the deadlocks that can be reached decide a formula, whatever it says of them.
func isAboutDeadlocks(f *formula.Formula) bool {
	return (f.Op == formula.AG || f.Op == formula.EF) && isTimeless(f.Args[0]) && len(f.Free()) == 0 && isWhileAlive(f.Args[0], f.Op == formula.AG)
}

// isWhileAlive reports whether a formula without time has a value in every world that is no deadlock.
func isWhileAlive(f *formula.Formula, value bool) bool {
	switch f.Op {
	case formula.True:
		return value
	case formula.False, formula.Deadlock:
		return !value
	case formula.Not:
		return isWhileAlive(f.Args[0], !value)
	case formula.And, formula.Or, formula.Implies:
		left, right := isWhileAlive(f.Args[0], value != (f.Op == formula.Implies)), isWhileAlive(f.Args[1], value)
		return left && right || (left || right) && value == (f.Op != formula.And)
	case formula.Forall, formula.Exists:
		return value == (f.Op == formula.Forall) && isWhileAlive(f.Args[0], value)
	}
	return false
}

// addClaim checks that a formula is a claim, or if positive is false, that its negation is.
func (g *Goal) addClaim(f *formula.Formula, positive bool) *Refusal {
	f = asBranching(f)
	is := func(asItStands, negated formula.Op) bool {
		return positive && f.Op == asItStands || !positive && f.Op == negated
	}
	allTimeless := !slices.ContainsFunc(f.Args, func(arg *formula.Formula) bool { return !isTimeless(arg) })
	switch {
	case isTimeless(f):
		return refuseDeadlock(f, positive)
	case f.Op == formula.Not:
		return g.addClaim(f.Args[0], !positive)
	case is(formula.Forall, formula.Exists), is(formula.AG, formula.EF):
		return g.addClaim(f.Args[0], positive)
	case is(formula.And, formula.Or), f.Op == formula.Implies && !positive,
		(f.Op == formula.And || f.Op == formula.Or || f.Op == formula.Implies) && slices.ContainsFunc(f.Args, isTimeless):
		if refusal := g.addClaim(f.Args[0], positive != (f.Op == formula.Implies)); refusal != nil {
			return refusal
		}
		return g.addClaim(f.Args[1], positive)
	case is(formula.AF, formula.EG) && allTimeless:
		g.linear = true
		return refuseDeadlock(f.Args[0], !positive)
	case is(formula.AU, formula.EU) && allTimeless:
		g.linear = true
		return refuseDeadlock(&formula.Formula{Op: formula.Iff, Args: f.Args}, true)
	case is(formula.AllRuns, formula.SomeRun):
		g.linear = true
		return refusePath(f.Args[0])
	}
	return unsuited(f)
}

func unsuited(f *formula.Formula) *Refusal {
	if slices.Contains([]formula.Op{formula.Diamond, formula.Box, formula.Next, formula.Previously, formula.Takes}, f.Op) {
		return &Refusal{f.Pos, "the formula speaks of single steps"}
	}
	return &Refusal{f.Pos, "the formula may need more than one run to refute or to show it"}
}

// refusePath refuses a path formula that can count steps, or that holds a claim about other runs.
func refusePath(f *formula.Formula) *Refusal {
	if isTimeless(f) {
		return refuseDeadlock(&formula.Formula{Op: formula.Iff, Args: []*formula.Formula{f}}, true)
	}
	blind := []formula.Op{
		formula.Not, formula.And, formula.Or, formula.Implies, formula.Iff,
		formula.Always, formula.Eventually, formula.Until, formula.Historically, formula.Once, formula.Since,
	}
	if !slices.Contains(blind, f.Op) {
		return unsuited(f)
	}
	for _, arg := range f.Args {
		if refusal := refusePath(arg); refusal != nil {
			return refusal
		}
	}
	return nil
}

// asBranching writes A(always now) as AG now, and so on, since more is known of those.
func asBranching(f *formula.Formula) *formula.Formula {
	if f.Op != formula.AllRuns && f.Op != formula.SomeRun {
		return f
	}
	path := f.Args[0]
	op, ok := map[[2]formula.Op]formula.Op{
		{formula.AllRuns, formula.Always}: formula.AG, {formula.AllRuns, formula.Eventually}: formula.AF,
		{formula.SomeRun, formula.Always}: formula.EG, {formula.SomeRun, formula.Eventually}: formula.EF,
	}[[2]formula.Op{f.Op, path.Op}]
	if !ok || !isTimeless(path.Args[0]) {
		return f
	}
	return &formula.Formula{Op: op, Args: path.Args, Pos: f.Pos}
}

// refuseDeadlock refuses a formula without time that a deadlock may help to have a value.
func refuseDeadlock(f *formula.Formula, value bool) *Refusal {
	if f.Op == formula.Deadlock && value {
		return &Refusal{f.Pos, "the formula tells a deadlock from the states just before it"}
	}
	for i, arg := range f.Args {
		flips := f.Op == formula.Not || f.Op == formula.Implies && i == 0
		refusal := refuseDeadlock(arg, value != flips)
		if refusal == nil && f.Op == formula.Iff {
			refusal = refuseDeadlock(arg, !value)
		}
		if refusal != nil {
			return refusal
		}
	}
	return nil
}
