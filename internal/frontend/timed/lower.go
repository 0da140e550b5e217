package timed

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
	"github.com/lewis-mc/lewis/internal/ir/clock"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

// Lowered is what became of a timed module.
type Lowered struct {
	*clock.Signature // of the ordinary module, which has the same sorts and operators, and the alarms
	Options

	// Sampled are the tick rules whose length the mode has chosen, and Idle those for which it has none.
	Sampled, Idle []*ir.Statement
	// Assumptions are Boolean terms that must reduce to true for the options to make sense.
	Assumptions []Assumption
	// Alarms are declared at the places of their tick rules. Each takes a length that is no time.
	Alarms []*ir.Op

	parser *mixfix.Parser
	bound  *ir.Term
}

// An Assumption is something that only the equations can confirm.
type Assumption struct {
	Term  *ir.Term
	Fault *diag.Diagnostic // if it does not hold
}

// Lower returns the ordinary module that a timed one is under some options.
func Lower(m *ir.Module, parser *mixfix.Parser, o Options) (*Lowered, error) {
	ordinary := *m
	l := &Lowered{Signature: clock.Of(&ordinary), Options: o, parser: parser}
	if l.Signature == nil {
		return nil, NotTimed(m, ir.Position{})
	}
	if o.Bound.IsSet() {
		bound, isTime, err := l.parseTime(o.Bound.Time, l.Le, "a time")
		if err != nil {
			return nil, err
		}
		l.bound, l.Assumptions = bound, []Assumption{isTime}
	}
	ordinary.Rules = nil
	for _, rule := range m.Rules {
		lowered, err := l.rule(rule)
		if err != nil {
			return nil, err
		}
		ordinary.Rules = append(ordinary.Rules, lowered...)
	}
	if o.Clocked {
		ordinary.Equations = slices.Concat(ordinary.Equations, l.atEveryTime(m.Equations))
	}
	return l, nil
}

// NotTimed returns the error for a module that is used as a timed one.
func NotTimed(m *ir.Module, pos ir.Position) error {
	return diag.Errorf(pos, "%s is not a timed module", m.Name).WithHint("write tmod or tomod, or import TIMED-PRELUDE")
}

// parseTime parses a term, with the assumption that zero has a relation to it.
func (l *Lowered) parseTime(tokens []mixfix.Token, relation *ir.Op, what string) (*ir.Term, Assumption, error) {
	t, err := l.parser.Term(tokens, l.Time)
	fault := diag.Errorf(tokens[0].Pos, "%s is not %s in %s", syntax.Spell(tokens), what, l.Module.Name)
	if err == nil && len(ir.Variables(t)) > 0 {
		err = fault
	}
	return t, Assumption{clock.Apply(relation, clock.Apply(l.Zero), t), fault}, err
}

var opposite = map[string]string{"<=": ">", "<": ">="}

// compare returns the condition that one time has a relation to another.
func (l *Lowered) compare(a, b *ir.Term, relation string) ir.Condition {
	op := l.Le
	if relation == "<" || relation == ">" {
		op = l.Lt
	}
	if isLower(relation) {
		a, b = b, a
	}
	return l.Holds(clock.Apply(op, a, b))
}

// rule returns the rules that stand for one.
func (l *Lowered) rule(rule *ir.Statement) ([]*ir.Statement, error) {
	asksForTick := func(c ir.Condition) bool { return c.Form == ir.Rewrite && c.RHS.Op == l.Clock }
	switch {
	case rule.LHS.Op == l.Clock && !rule.Nonexec:
		return nil, diag.NotSupported(rule.Pos, "a rule with the clock on its left side")
	case slices.ContainsFunc(rule.Conditions, asksForTick):
		return nil, diag.NotSupported(rule.Pos, "a tick in a rewrite condition")
	case !l.mayHaveClock(rule.RHS):
		return []*ir.Statement{rule}, nil
	case rule.RHS.Op == l.Clock && !l.mayHaveClock(rule.RHS.Args[0]):
		return l.tick(rule)
	case rule.Nonexec:
		return nil, diag.NotSupported(rule.Pos, "sampling a tick rule whose right side is not STATE in time VARIABLE")
	}
	// Only the equations can tell whether this rule takes time, so it becomes one rule for each case.
	next, length := clock.Variable("$Next", l.Global), clock.Variable("$Given", l.Time)
	becoming := func(result *ir.Term) *ir.Statement {
		split := *rule
		split.RHS, split.Conditions = result, append(slices.Clip(rule.Conditions), assign(result, rule.RHS))
		return &split
	}
	ticks, err := l.tick(becoming(clock.Apply(l.Clock, next, length)))
	return append(ticks, becoming(next)), err
}

// mayHaveClock reports whether a term may reduce to a state with a clock.
func (l *Lowered) mayHaveClock(t *ir.Term) bool {
	clocked := l.Clock.Decls[0].Range
	switch {
	case t.Kind() != clocked.Kind:
		return false
	case t.Op == nil:
		return t.Var.Sort == clocked
	case t.Op.Poly != nil:
		return slices.ContainsFunc(t.Args, l.mayHaveClock)
	}
	return !t.Sort().Leq(l.Global) && slices.ContainsFunc(t.Op.Decls, func(d ir.Decl) bool { return clocked.Leq(d.Range) })
}

func assign(pattern, value *ir.Term) ir.Condition {
	return ir.Condition{Form: ir.Assignment, LHS: pattern, RHS: value}
}

// tick returns the rules that stand for STATE => NEXT in time LENGTH.
func (l *Lowered) tick(written *ir.Statement) ([]*ir.Statement, error) {
	rule, err := l.sample(written)
	if rule == nil {
		return nil, err
	}
	length, now := &ir.Term{Var: l.Length()}, clock.Variable("$Now", l.Time)
	later := clock.Apply(l.Plus, now, length)
	// variant returns the rule with other sides, and with tests of its length as early as they can stand.
	variant := func(from, to *ir.Term, tests ...ir.Condition) *ir.Statement {
		v := *rule
		positive := []ir.Condition{assign(length, rule.RHS.Args[1]), l.Holds(clock.Apply(l.Lt, clock.Apply(l.Zero), length))}
		v.LHS, v.RHS = from, to
		v.Conditions = slices.Insert(slices.Clone(rule.Conditions), lengthKnownAt(rule), append(positive, tests...)...)
		if l.Watched {
			l.watch(&v, length.Var, rule.RHS.Args[1].Var)
		}
		return &v
	}
	from, to := rule.LHS, rule.RHS.Args[0]
	if l.Clocked {
		from, to = clock.Apply(l.Clock, from, now), clock.Apply(l.Clock, to, later)
	}
	if !l.Bound.IsSet() || l.AtBound == Pass {
		return []*ir.Statement{l.observed(variant(from, to), "$after", length)}, nil
	}
	rules := []*ir.Statement{l.observed(variant(from, to, l.compare(later, l.bound, l.Bound.Relation)), "$after", length)}
	if l.AtBound == Stay {
		stopped := variant(from, from, l.compare(later, l.bound, opposite[l.Bound.Relation]))
		function := map[string]string{"<=": "$stoppedAt", "<": "$stoppedBefore"}[l.Bound.Relation]
		rules = append(rules, l.observed(stopped, function, now, l.bound))
		rules[1].Comment = "A tick that would pass the bound leaves the state as it is."
	}
	return rules, nil
}

// lengthKnownAt returns the place among a tick's conditions after those that bind or guard its length. What follows it may
// be costly, and is spared if the tick is too long.
func lengthKnownAt(rule *ir.Statement) int {
	for i, c := range rule.Conditions {
		_, isOpen := irutil.Unbound(&ir.Statement{LHS: rule.LHS, RHS: rule.RHS.Args[1], Conditions: rule.Conditions[:i]}, nil)
		if !isOpen && (c.Form == ir.Assignment || c.Form == ir.Rewrite) {
			return i
		}
	}
	return len(rule.Conditions)
}

// observed makes a tick apply a function of TIMED-OBSERVER to the observer, if there is one, and to some times.
func (l *Lowered) observed(tick *ir.Statement, function string, times ...*ir.Term) *ir.Statement {
	if l.Observed {
		around, after := l.Private(clock.Observed), l.Private(function)
		observer := clock.Variable("$Observer", after.Decls[0].Range)
		tick.LHS = clock.Apply(around, tick.LHS, observer)
		tick.RHS = clock.Apply(around, tick.RHS, clock.Apply(after, append([]*ir.Term{observer}, times...)...))
	}
	return tick
}

// isProposition reports whether an equation defines STATE |= PROP.
func (l *Lowered) isProposition(e *ir.Statement) bool {
	return e.LHS.Op != nil && e.LHS.Op.Name == "_|=_" && e.LHS.Op.ArgKind(0) == l.Global.Kind
}

// atEveryTime returns, for each equation of a proposition on a state without a clock, the same for that state with any clock.
// The search can test those on the parts of a state, which it could not if one equation dropped the clock for all.
func (l *Lowered) atEveryTime(equations []*ir.Statement) (copies []*ir.Statement) {
	for _, e := range equations {
		if !l.isProposition(e) {
			continue
		}
		state := e.LHS.Args[0]
		if state.Sort().Leq(l.Global) || state.Op != nil && state.Op.Decls[0].Range.Leq(l.Global) {
			lifted := *e
			lifted.LHS = clock.Apply(e.LHS.Op, clock.Apply(l.Clock, state, clock.Variable("$Now", l.Time)), e.LHS.Args[1])
			lifted.Library, lifted.Comment = false, ""
			copies = append(copies, &lifted)
		}
	}
	return copies
}
