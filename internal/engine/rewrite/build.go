package rewrite

import (
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
)

// A builder makes a term from the values in an environment. One in tail position may instead load a call
// into the environment, leave the function in [Machine.tail], and return nil.
type builder func(e env) *term.Term

// rightSide compiles an equation's right side.
func (c *compiler) rightSide(rhs *term.Term, around extension) builder {
	c.need(rhs)
	if around == nil {
		return c.tail(rhs, c.slots)
	}
	m, replace := c.m, around()
	build := c.reduced(rhs, c.slots)
	return func(e env) *term.Term { return m.tailCall(replace(e, build(e)), e) }
}

// unreduced compiles the instantiation of a pattern, with no equation applied.
func (c *compiler) unreduced(t *term.Term) builder {
	if slot, ok := c.held(t); ok {
		return func(e env) *term.Term { return e[slot] }
	}
	if t.IsGround() {
		t.Freeze()
		return func(env) *term.Term { return t }
	}
	var args []builder
	for _, arg := range t.Args() {
		args = append(args, c.unreduced(arg))
	}
	return func(e env) *term.Term {
		values := make([]*term.Term, 0, 8)
		for _, arg := range args {
			values = append(values, arg(e))
		}
		return t.With(values...)
	}
}

// reduced compiles the instantiation and reduction of a pattern. The slots from free on are its to use.
func (c *compiler) reduced(t *term.Term, free int) builder {
	m := c.m
	c.use(free)
	if slot, ok := c.held(t); ok {
		return func(e env) *term.Term {
			if value := e[slot]; value.IsNormal() {
				return value
			}
			return m.reduce(e[slot], e[free+1:])
		}
	}
	if t.IsGround() && (t.IsNormal() || m.OnPrint == nil) {
		return c.constant(t, free)
	}
	return c.shared.once(t, func() builder { return c.apply(t, free, false) })
}

// constant compiles a term without variables, which is reduced the first time that it is needed.
func (c *compiler) constant(t *term.Term, free int) builder {
	if t.Freeze().IsNormal() {
		return func(env) *term.Term { return t }
	}
	m := c.m
	var value *term.Term
	return func(e env) *term.Term {
		if value == nil {
			value = m.reduce(t, e[free+1:])
		}
		return value
	}
}

// tail is reduced for a term whose value is the function's result.
func (c *compiler) tail(t *term.Term, free int) builder {
	// A ground call is not cached here: "eq loop = loop" must stay a loop, and not become a recursion.
	if _, held := c.held(t); held || c.shared.isFilled(t) || t.IsGround() && !c.m.function(t.Symbol()).defined {
		return c.reduced(t, free)
	}
	if hole := c.lastCall(t); hole >= 0 {
		return c.suspend(t, hole, free)
	}
	return c.apply(t, free, true)
}

// apply compiles the application at the top of t.
func (c *compiler) apply(t *term.Term, free int, tail bool) builder {
	f := c.m.function(t.Symbol())
	args := t.Args()
	switch {
	case f.sym.Op.Is(hook.Branch):
		return c.branch(t, free, tail)
	case f.builtin != nil && f.eager && f.sym.Arity == 2:
		return c.binaryBuiltin(f, args, free)
	case !f.defined && f.sym.Free:
		return c.construct(f.sym, args, free)
	case f.spread && tail:
		return c.jump(f, args, free)
	case f.spread:
		return c.call(f, args, free)
	case f.eager && f.defined && len(args) == 2 && c.m.OnPrint == nil:
		return c.binaryWithAxioms(f, args, free, tail)
	}
	return c.makeThenReduce(t, free, tail)
}

// branch compiles if_then_else_fi to a jump.
func (c *compiler) branch(t *term.Term, free int, tail bool) builder {
	m, sym := c.m, t.Symbol()
	first, second := m.branchValues(sym)
	condition := c.reduced(t.Arg(0), free)
	compile := c.reduced
	if tail {
		compile = c.tail
	}
	then := c.shared.maybe(func() builder { return compile(t.Arg(1), free) })
	otherwise := c.shared.maybe(func() builder { return compile(t.Arg(2), free) })
	frame := c.frame
	return func(e env) *term.Term {
		value := condition(e)
		switch {
		case term.Equal(value, first):
			m.countRewrite()
			return then(e)
		case term.Equal(value, second):
			m.countRewrite()
			return otherwise(e)
		}
		// Both branches are reduced. Each runs on a copy of the slots, which a tail call overwrites.
		arms := [...]*term.Term{value, m.runOnCopy(then, e[:frame]), m.runOnCopy(otherwise, e[:frame])}
		return m.reduceTop(sym.Make(arms[:]...), e[free+1:])
	}
}

func (m *Machine) runOnCopy(build builder, slots env) *term.Term {
	return m.withEnv(len(slots), func(e env) *term.Term {
		copy(e, slots)
		return m.run(&function{custom: build}, e)
	})
}

// makeThenReduce compiles the general application: it builds the node, and then reduces its top.
func (c *compiler) makeThenReduce(t *term.Term, free int, tail bool) builder {
	m, n := c.m, t.Len()
	args := make([]builder, n)
	for i, arg := range t.Args() {
		if Eager(t.Symbol().Op, i) {
			args[i] = c.reduced(arg, free+i)
		} else {
			args[i] = c.unreduced(arg)
		}
	}
	c.use(free + n)
	return func(e env) *term.Term {
		values := e[free : free+n]
		for i, arg := range args {
			values[i] = arg(e)
		}
		result := t.With(values...)
		switch {
		case result.IsNormal():
			return result
		case result.Symbol() != t.Symbol(): // it has collapsed, perhaps to a lazy argument
			return m.reduce(result, e[free+1:])
		case tail:
			return m.tailCall(result, e)
		}
		return m.reduceTop(result, e[free+1:])
	}
}
