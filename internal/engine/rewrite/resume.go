package rewrite

// A right side such as cons(N, append(X, Y)) or N + sum(L) recurses as deep as its data, and Go's stack is a
// poor place for that: each level takes hundreds of bytes, which are copied as the stack grows and decoded at
// every collection. So the last call in a right side is always a tail call, and what remains to be done with its
// result goes on the machine's own stack. For N + sum(L), the machine pushes N on m.saved and "apply _+_" on
// m.pending, and jumps to sum(L). When that has a value, [Machine.run] pops both and goes on with the addition.

import (
	"slices"
	"strconv"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

// A resumption is a continuation: it applies a symbol to saved arguments and to the result of a call, which is argument hole.
type resumption struct {
	arity, hole int
	apply       builder // in tail position, with the arguments in the first slots
}

// lastCall returns the argument of t to reduce last, or -1 if none uses equations. It prefers a recursive call.
func (c *compiler) lastCall(t *term.Term) int {
	last := -1
	if !c.m.function(t.Symbol()).eager {
		return last
	}
	for i, arg := range slices.Backward(t.Args()) {
		if _, held := c.held(arg); held || arg.IsGround() || c.shared.isFilled(arg) {
			continue
		}
		op := arg.Symbol().Op
		if arg.Symbol() == c.defining {
			return i
		}
		if last < 0 && (len(c.m.Program.Equations(op)) > 0 || op.Is(hook.Branch) || c.lastCall(arg) >= 0) {
			last = i
		}
	}
	return last
}

// push is append that doubles a long slice too, where append would copy it many times over.
func push[T any](stack []T, value T) []T {
	if len(stack) == cap(stack) {
		stack = slices.Grow(stack, len(stack)+1)
	}
	return append(stack, value)
}

// suspend compiles t in tail position: it saves the other arguments, and goes on with the one at hole.
func (c *compiler) suspend(t *term.Term, hole, free int) builder {
	m, args := c.m, t.Args()
	others := c.operands(slices.Delete(slices.Clone(args), hole, hole+1), free)
	call, then := c.tail(args[hole], free), c.resumption(t, hole)
	return func(e env) *term.Term {
		for i := range others {
			value := others[i].get(e)
			m.saved = push(m.saved, value)
		}
		m.pending = push(m.pending, then)
		return call(e)
	}
}

func (c *compiler) resumption(t *term.Term, hole int) *resumption {
	n := t.Len()
	inner, variables := c.m.newCompiler(n, nil, nil), make([]*term.Term, n)
	for i := range variables {
		v := ir.Variable{Name: strconv.Itoa(i), Sort: t.Symbol().Op.ArgKind(i)}
		inner.bound[v] = i
		variables[i] = inner.variable(v)
	}
	r := &resumption{n, hole, inner.tail(t.With(variables...), n)}
	c.use(inner.frame)
	return r
}

// resume gives a result to the latest resumption.
func (m *Machine) resume(result *term.Term, e env) *term.Term {
	r := m.pending[len(m.pending)-1]
	m.pending = m.pending[:len(m.pending)-1]
	start := len(m.saved) - (r.arity - 1)
	for i, value := range m.saved[start:] {
		if i >= r.hole {
			i++
		}
		e[i] = value
	}
	m.saved = m.saved[:start]
	e[r.hole] = result
	return r.apply(e)
}
