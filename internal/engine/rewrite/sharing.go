package rewrite

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite/code"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// progress is what the code so far has computed of a statement's terms. Its slices are never changed in place, so a copy keeps its meaning.
type progress struct {
	late   []lateValue
	shared []sharedValue
	pinned int // the registers below this one hold shared values, and are not free
}

// A lateValue is a variable whose value is built only when it is first needed.
type lateValue struct {
	reg   code.Reg
	build func()
}

type sharedValue struct {
	pattern *term.Term
	reg     code.Reg
}

// findRepeated finds the subterms that occur again in a statement's conditions and right side. Each costs one reduction, as
// in Maude. Specifications rely on it: without it, "f(s N) = f(N) + f(N)" takes exponential time.
func (c *compiler) findRepeated(terms []*ir.Term) {
	var seen term.Map[bool]
	var visit func(t *term.Term)
	visit = func(t *term.Term) {
		if t.IsGround() {
			return
		}
		if _, again := seen.Get(t); again {
			c.repeated.Set(t, true)
			return
		}
		seen.Set(t, true)
		for _, arg := range t.Args() {
			visit(arg)
		}
	}
	for _, t := range terms {
		if t != nil {
			visit(c.pattern(t))
		}
	}
}

// computed returns the register that has the normal form of a repeated subterm, or 0.
func (c *compiler) computed(t *term.Term) code.Reg {
	if _, isRepeated := c.repeated.Get(t); isRepeated {
		for _, value := range c.shared {
			if value.pattern.Hash() == t.Hash() && term.Equal(value.pattern, t) {
				return value.reg
			}
		}
	}
	return 0
}

// once returns the register of a subterm's normal form, which compile emits unless it is at hand already.
func (c *compiler) once(t *term.Term, compile func() code.Reg) code.Reg {
	if r := c.computed(t); r != 0 {
		return r
	}
	r := compile()
	c.facts[r].isNormal = true
	if _, isRepeated := c.repeated.Get(t); isRepeated {
		c.shared = append(slices.Clip(c.shared), sharedValue{t, r})
		c.pinned = max(c.pinned, int(r)+1)
	}
	return r
}

// release frees the registers from a given one on, as far as none holds a shared value.
func (c *compiler) release(free int) { c.facts = c.facts[:max(free, c.pinned)] }

// maybe emits code that does not always run, so that what follows does not count on its values.
func (c *compiler) maybe(emit func()) {
	before, free := c.progress, len(c.facts)
	emit()
	c.progress, c.facts = before, c.facts[:free]
}
