package timed

import (
	"slices"
	"strconv"

	"github.com/lewis-mc/lewis/internal/ir/clock"
	"github.com/lewis-mc/lewis/ir"
)

// watch makes a tick call an alarm of its own where its length is neither zero nor positive. The length is the value that
// the first of some variables is assigned. The tick's steps stay the same.
func (l *Lowered) watch(tick *ir.Statement, lengths ...ir.Variable) {
	truth, value := l.True.Sort(), clock.Variable("$Value", l.Time.Kind)
	choice, isTrue, isSame := l.Op("if_then_else_fi", truth, truth, truth), l.Op("_==_", truth, truth), l.Op("_==_", l.Time, l.Time)
	if choice == nil || isTrue == nil || isSame == nil {
		return
	}
	i := slices.IndexFunc(tick.Conditions, func(c ir.Condition) bool {
		return c.Form == ir.Assignment && c.LHS.Op == nil && slices.Contains(lengths, c.LHS.Var)
	})
	zero, given := clock.Apply(l.Zero), tick.Conditions[i]
	test := clock.Apply(choice, clock.Apply(isTrue, clock.Apply(l.Lt, zero, value), l.True), l.True,
		clock.Apply(choice, clock.Apply(isSame, value, zero), l.True, clock.Apply(l.alarm(tick.Pos, value), value)))
	tick.Conditions = slices.Replace(tick.Conditions, i, i+1, assign(value, given.RHS), l.Holds(test), assign(given.LHS, value))
}

// alarm returns the function of the rule at a place, which is true of any value. It adds that to the module if need be.
func (l *Lowered) alarm(pos ir.Position, value *ir.Term) *ir.Op {
	if i := slices.IndexFunc(l.Alarms, func(op *ir.Op) bool { return op.Decls[0].Pos == pos }); i >= 0 {
		return l.Alarms[i]
	}
	m := l.Module
	op := &ir.Op{
		Name: "$alarm" + strconv.Itoa(len(l.Alarms)), Index: len(m.Ops),
		Decls: []ir.Decl{{Domain: []*ir.Sort{value.Var.Sort}, Range: l.True.Sort(), Pos: pos, Library: true}},
	}
	l.Alarms, m.Ops = append(l.Alarms, op), append(slices.Clip(m.Ops), op)
	m.Equations = append(slices.Clip(m.Equations), &ir.Statement{LHS: clock.Apply(op, value), RHS: l.True, Pos: pos, Library: true})
	return op
}
