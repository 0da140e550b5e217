package timed

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/ir/clock"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/ir"
)

// sample returns a tick rule with a condition that chooses its length, if it leaves that open. It returns nil if the rule
// is not to be applied.
func (l *Lowered) sample(rule *ir.Statement) (*ir.Statement, error) {
	if !rule.Nonexec {
		return rule, nil
	}
	length := rule.RHS.Args[1]
	if _, isOpen := irutil.Unbound(rule, nil); !isOpen {
		l.Idle = append(l.Idle, rule)
		return nil, nil
	}
	if v, isOpen := irutil.Unbound(rule, []ir.Variable{length.Var}); isOpen {
		return nil, diag.Errorf(rule.Pos, "the variable %s of this tick rule is never bound", v.Name).
			WithHint("sampling chooses only a variable that stands alone after in time")
	}
	var byDefault *ir.Term
	if l.Mode.Default != nil {
		time, isPositive, err := l.parseTime(l.Mode.Default, l.Lt, "a positive time")
		if err != nil {
			return nil, err
		}
		byDefault, l.Assumptions = time, append(l.Assumptions, isPositive)
	}
	sampled := *rule
	sampled.Nonexec, sampled.Conditions = false, l.choose(rule, byDefault)
	if sampled.Conditions == nil {
		l.Idle = append(l.Idle, rule)
		return nil, nil
	}
	l.Sampled = append(l.Sampled, rule)
	return &sampled, nil
}

// choose returns the conditions of a rule with its length bound, or nil if the mode has no length for it.
func (l *Lowered) choose(rule *ir.Statement, byDefault *ir.Term) []ir.Condition {
	length := rule.RHS.Args[1]
	for i, c := range rule.Conditions {
		before, after := splitByUse(rule.Conditions[:i], rule.LHS)
		if !l.isLimit(c, length) {
			continue
		}
		limit := c.LHS.Args[1]
		if _, isOpen := irutil.Unbound(&ir.Statement{LHS: rule.LHS, RHS: limit, Conditions: before}, nil); isOpen {
			continue
		}
		if choice := l.upTo(length, limit, byDefault); choice != nil {
			return slices.Concat(before, choice, after, rule.Conditions[i+1:])
		}
		return nil
	}
	if byDefault == nil {
		return nil
	}
	return slices.Concat([]ir.Condition{assign(length, byDefault)}, rule.Conditions)
}

// isLimit reports whether a condition is LENGTH <= U or LENGTH le U.
func (l *Lowered) isLimit(c ir.Condition, length *ir.Term) bool {
	op := c.LHS.Op
	return c.Form == ir.Equality && c.RHS.Op == l.True.Op && op != nil && (op == l.Le || op.Name == "_<=_") && irutil.Equal(c.LHS.Args[0], length)
}

// splitByUse parts conditions into those that can be tested once a pattern has matched, and those that need more.
func splitByUse(conditions []ir.Condition, pattern *ir.Term) (ready, waiting []ir.Condition) {
	for _, c := range conditions {
		if _, isOpen := irutil.Unbound(&ir.Statement{LHS: pattern, Conditions: append(slices.Clip(ready), c)}, nil); isOpen {
			waiting = append(waiting, c)
		} else {
			ready = append(ready, c)
		}
	}
	return ready, waiting
}

// upTo returns the conditions that bind a length under a limit, or nil if the mode has none. INF is no time, so it is never bound.
func (l *Lowered) upTo(length, limit, byDefault *ir.Term) []ir.Condition {
	time, never := l.Time, l.Constant("INF", l.Time)
	switch {
	case l.Mode.Maximal && (byDefault == nil || never == nil):
		return []ir.Condition{assign(length, limit)}
	case byDefault == nil:
		return nil
	}
	most := clock.Variable("$Most", time.Kind)
	takesDefault := clock.Apply(l.Lt, byDefault, most)
	if l.Mode.Maximal {
		takesDefault = clock.Apply(l.Op("_==_", time, time), most, clock.Apply(never))
	}
	choice := clock.Apply(l.Op("if_then_else_fi", l.Lt.Kind(), time, time), takesDefault, byDefault, most)
	return []ir.Condition{assign(most, limit), assign(length, choice)}
}
