package rewrite

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// strategyOf returns the order in which an operator's arguments (from 1) and its top (0) are reduced,
// or nil if that is every argument and then the top. The arguments of an associative or commutative
// operator cannot be told apart, so naming one names all.
func strategyOf(op *ir.Op) []int {
	if len(op.Strategy) == 0 || op.Arity() == 0 {
		return nil
	}
	var strategy []int
	for _, position := range append(slices.Clone(op.Strategy), 0) {
		if position != 0 && (op.Assoc || op.Comm) {
			position = 1
		}
		if position == 0 || !slices.Contains(strategy, position) {
			strategy = append(strategy, position)
		}
	}
	strategy = slices.Compact(strategy)
	if first := slices.Index(strategy, 0); first == op.Arity() || first == 1 && (op.Assoc || op.Comm) {
		return nil
	}
	return strategy
}

// Eager reports whether argument i, counted from 0, is reduced before any equation is tried at the top.
func Eager(op *ir.Op, i int) bool {
	strategy := strategyOf(op)
	return strategy == nil || slices.Contains(strategy[:slices.Index(strategy, 0)], i+1) && !op.Assoc && !op.Comm
}

// followStrategy returns the function of a symbol with a "strat" attribute. An "owise" equation waits for the last 0.
func (f *function) followStrategy(strategy []int) builder {
	m := f.m
	return func(e env) *term.Term {
		reduce := func(arg *term.Term) *term.Term { return m.reduce(arg, e[1:]) }
		for _, position := range strategy[:len(strategy)-1] {
			switch t := e[0]; {
			case position == 0:
				if result, applied := f.attempt(e, false); applied {
					return result
				}
			case f.sym.Assoc || f.sym.Comm:
				e[0] = t.MapArgs(reduce)
			case !t.Arg(position - 1).IsNormal():
				e[0] = t.Replace(position-1, reduce(t.Arg(position-1)))
			}
			if e[0].Symbol() != f.sym || e[0].IsNormal() { // it has collapsed
				return reduce(e[0])
			}
		}
		if m.Program.hasMemberships {
			e[0] = m.sortArgs(e[0])
		}
		return f.finish(e)
	}
}

// branchValues returns the values of the condition that select each branch: true, then false.
func (m *Machine) branchValues(sym *term.Symbol) (first, second *term.Term) {
	return m.hookTerm(sym, "1"), m.hookTerm(sym, "2")
}

// branch returns the function of if_then_else_fi. Under a stuck condition both branches are reduced.
func (f *function) branch() builder {
	m := f.m
	first, second := m.branchValues(f.sym)
	return func(e env) *term.Term {
		t := e[0]
		condition := m.reduce(t.Arg(0), e[1:])
		for i, value := range [...]*term.Term{first, second} {
			if term.Equal(condition, value) {
				m.countRewrite()
				return m.reduce(t.Arg(i+1), e[1:])
			}
		}
		e[0] = t.With(condition, m.reduce(t.Arg(1), e[1:]), m.reduce(t.Arg(2), e[1:]))
		return f.finish(e)
	}
}
