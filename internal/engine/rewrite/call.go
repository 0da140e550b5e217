package rewrite

// This file holds the special cases of an application. Each does what makeThenReduce does, faster.

import "github.com/lewis-mc/lewis/internal/engine/term"

// An operand is an argument of an application. A value that is in a slot is read in place, which saves a call.
type operand struct {
	slot  int // or -1
	build builder
}

func (o *operand) get(e env) *term.Term {
	if o.slot >= 0 && e[o.slot].IsNormal() {
		return e[o.slot]
	}
	return o.build(e)
}

func (c *compiler) operand(t *term.Term, free int) operand {
	o := operand{-1, c.reduced(t, free)}
	if slot, ok := c.held(t); ok {
		o.slot = slot
	}
	return o
}

// operands compiles arguments whose values will be stored from slot free on.
func (c *compiler) operands(args []*term.Term, free int) []operand {
	operands := make([]operand, len(args))
	for i, arg := range args {
		operands[i] = c.operand(arg, free+i)
	}
	c.use(free + len(args))
	return operands
}

func evaluate(operands []operand, e, into env) {
	for i := range operands {
		into[i] = operands[i].get(e)
	}
}

// construct compiles a free constructor, whose node needs no reduction.
func (c *compiler) construct(sym *term.Symbol, args []*term.Term, free int) builder {
	operands, chain := c.operands(args, free), &term.Chain{}
	switch len(args) {
	case 1:
		a := &operands[0]
		return func(e env) *term.Term { return chain.Unary(sym, a.get(e)) }
	case 2:
		a, b := &operands[0], &operands[1]
		return func(e env) *term.Term { return chain.Binary(sym, a.get(e), b.get(e)) }
	}
	return func(e env) *term.Term {
		evaluate(operands, e, e[free:])
		return sym.Make(e[free:][:len(operands)]...)
	}
}

// call compiles the call of a spread function: the arguments go straight to the callee's slots.
func (c *compiler) call(f *function, args []*term.Term, free int) builder {
	free++ // every call takes a slot, even from a function without any
	m, operands := c.m, c.operands(args, free)
	return func(e env) *term.Term {
		evaluate(operands, e, e[free:])
		return m.run(f, e[free:])
	}
}

// jump compiles a tail call, which reuses the caller's slots. So a loop runs in constant space.
func (c *compiler) jump(f *function, args []*term.Term, free int) builder {
	m, operands := c.m, c.operands(args, free)
	switch len(args) {
	case 1:
		a := &operands[0]
		return func(e env) *term.Term {
			e[0] = a.get(e)
			m.tail = f
			return nil
		}
	case 2:
		a, b := &operands[0], &operands[1]
		return func(e env) *term.Term {
			x, y := a.get(e), b.get(e)
			e[0], e[1], m.tail = x, y, f
			return nil
		}
	}
	return func(e env) *term.Term {
		evaluate(operands, e, e[free:])
		for i := range operands {
			e[i] = e[free+i]
		}
		m.tail = f
		return nil
	}
}

// binaryBuiltin compiles arithmetic and comparisons: the built-in sees the arguments before a node is made.
// A longer sum is taken two terms at a time.
func (c *compiler) binaryBuiltin(f *function, args []*term.Term, free int) builder {
	m, last := c.m, len(args)-1
	var a operand
	if last > 1 {
		a = operand{-1, c.binaryBuiltin(f, args[:last], free)}
	} else {
		a = c.operand(args[0], free)
	}
	b := c.operand(args[last], free)
	c.use(free + 2)
	return func(e env) *term.Term {
		x, y := a.get(e), b.get(e)
		pair := e[free : free+2]
		pair[0], pair[1] = x, y
		result := f.builtin(pair)
		if result == nil {
			return m.reduceTop(f.sym.Make(x, y), e[free+1:])
		}
		m.countRewrite()
		if result.IsNormal() {
			return result
		}
		return m.reduce(result, e[free+1:])
	}
}

// binaryWithAxioms compiles a defined symbol with axioms, and remembers its results on a few pairs of
// constants. That turns the Boolean connectives, which are equations modulo axioms, into truth tables.
func (c *compiler) binaryWithAxioms(f *function, args []*term.Term, free int, tail bool) builder {
	type row struct{ left, right, result *term.Term }
	const maxRows = 4
	var table []row
	m, operands := c.m, c.operands(args, free)
	a, b := &operands[0], &operands[1]
	return func(e env) *term.Term {
		x, y := a.get(e), b.get(e)
		for _, r := range table {
			if r.left == x && r.right == y {
				m.countRewrite()
				return r.result
			}
		}
		t := f.sym.Make(x, y)
		remember := len(table) < maxRows && m.isPlainConstant(x) && m.isPlainConstant(y)
		if tail && !remember {
			return m.tailCall(t, e)
		}
		t = m.reduceTop(t, e[free+1:])
		if remember {
			table = append(table, row{x, y, t})
		}
		return t
	}
}

// isPlainConstant reports whether t has no arguments, and a sort that no membership changes.
func (m *Machine) isPlainConstant(t *term.Term) bool {
	return t.Symbol().Arity == 0 && len(m.function(t.Symbol()).memberships) == 0
}
