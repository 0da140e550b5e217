package rewrite

import (
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// evaluated returns the terms that the conditions reduce, as opposed to their patterns.
func evaluated(conditions []ir.Condition) []*ir.Term {
	var terms []*ir.Term
	for _, condition := range conditions {
		if condition.Form != ir.Assignment {
			terms = append(terms, condition.LHS)
		}
		if condition.Form == ir.Assignment || condition.Form == ir.Equality {
			terms = append(terms, condition.RHS)
		}
	}
	return terms
}

// require emits the conditions, from left to right.
func (c *compiler) require(conditions []ir.Condition) {
	for _, condition := range conditions {
		switch condition.Form {
		case ir.Equality:
			c.requireEqual(c.pattern(condition.LHS), c.pattern(condition.RHS))
		case ir.SortTest:
			c.checkSort(c.evaluate(condition.LHS), condition.Sort)
		case ir.Assignment:
			c.match(c.pattern(condition.LHS), c.evaluate(condition.RHS))
		case ir.Rewrite:
			c.match(c.pattern(condition.RHS), c.reachable(c.evaluate(condition.LHS)))
		}
		c.solve()
	}
}

func (c *compiler) requireEqual(lhs, rhs *term.Term) {
	c.need(lhs)
	c.need(rhs)
	left, right := c.reduced(lhs, c.slots), c.reduced(rhs, c.slots)
	c.stage(func(next step) step {
		return func(e env) bool { return term.Equal(left(e), right(e)) && next(e) }
	})
}

// evaluate emits the reduction of t, and returns the slot of the result.
func (c *compiler) evaluate(t *ir.Term) int {
	pattern, slot := c.pattern(t), c.newSlots(1)
	c.need(pattern)
	c.assign(slot, c.reduced(pattern, c.slots))
	return slot
}

// reachable emits a breadth-first search from the term in a slot, and returns the slot of each state.
// A state is tried as soon as it is made: big-step semantics have successors that take for ever to list.
func (c *compiler) reachable(start int) int {
	m, slot, picks := c.m, c.newSlots(1), c.picks
	c.stage(func(next step) step {
		return func(e env) bool {
			var seen term.Map[bool]
			var states []*term.Term
			found, outer, height := false, m.found, len(m.picks)
			// try runs the rest of this chain while the chain of the rule that made the state is still in progress. Steps
			// find their choices by distance from the top of the stack, so this chain's are pushed again above that rule's.
			try := func(state *term.Term) bool {
				if m.OnTry != nil {
					m.OnTry()
				}
				if _, old := seen.Get(state); !old {
					seen.Set(state, true)
					states = append(states, state)
					e[slot] = state
					inner, innerHeight := m.found, len(m.picks)
					m.found = outer
					m.picks = append(m.picks, m.picks[height-picks:height]...)
					found = next(e)
					m.found = inner
					m.picks = m.picks[:innerHeight]
				}
				return !found
			}
			try(e[start])
			for i := 0; !found && i < len(states); i++ {
				m.eachSuccessor(states[i], try)
			}
			return found
		}
	})
	return slot
}

func (m *Machine) eachSuccessor(t *term.Term, yield func(*term.Term) bool) {
	if base := m.Program.base; base != nil {
		if m.base == nil {
			m.base = base.NewMachine(m.ctx)
		}
		m.base.ctx = m.ctx
		if err := m.base.Guard(func() { m.base.eachSuccessor(t, yield) }); err != nil {
			m.Fail(err)
		}
		return
	}
	m.withEnv(1, func(env) *term.Term { // conditions may nest without end
		m.Steps(t, func(s *Step) bool { return yield(s.Result()) })
		return nil
	})
}

// print emits the statement's "print" attribute.
func (c *compiler) print(s *ir.Statement) {
	m := c.m
	if s.Print == nil || m.OnPrint == nil {
		return
	}
	var variables []ir.Variable
	for _, item := range s.Print {
		if _, ok := c.bound[item.Var]; ok {
			variables = append(variables, item.Var)
		}
	}
	values := c.substitution(variables)
	c.test(func(e env) bool {
		m.OnPrint(s, values(e))
		return true
	})
}

// substitution returns the code that reads the values of bound variables.
func (c *compiler) substitution(variables []ir.Variable) func(env) []Binding {
	slots := make([]int, len(variables))
	for i, v := range variables {
		c.need(c.variable(v))
		slots[i] = c.bound[v]
	}
	return func(e env) []Binding {
		bindings := make([]Binding, len(slots))
		for i, slot := range slots {
			bindings[i] = Binding{variables[i], e[slot]}
		}
		return bindings
	}
}
