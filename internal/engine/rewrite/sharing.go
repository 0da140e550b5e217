package rewrite

import (
	"maps"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// sharing makes equal subterms of a statement's conditions and right side cost one reduction, as in Maude.
// Specifications rely on it: without it, "f(s N) = f(N) + f(N)" takes exponential time.
type sharing struct {
	slots  term.Map[int] // of each subterm that occurs again
	filled map[int]bool  // the slots that hold their value at this point of the code
}

// findShared gives a slot to each repeated subterm.
func (c *compiler) findShared(terms []*ir.Term) {
	var seen term.Map[bool]
	var visit func(t *term.Term)
	visit = func(t *term.Term) {
		if t.Len() == 0 || t.IsGround() {
			return
		}
		if _, again := seen.Get(t); again {
			if _, ok := c.shared.slots.Get(t); !ok {
				c.shared.slots.Set(t, c.newSlots(1))
			}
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
	c.shared.filled = map[int]bool{}
}

// once returns the code for a subterm, which compile makes unless the value is at hand already.
func (s *sharing) once(t *term.Term, compile func() builder) builder {
	slot, ok := s.slots.Get(t)
	switch {
	case !ok:
		return compile()
	case s.filled[slot]:
		return func(e env) *term.Term { return e[slot] }
	}
	build := compile()
	s.filled[slot] = true
	return func(e env) *term.Term {
		value := build(e)
		e[slot] = value
		return value
	}
}

func (s *sharing) isFilled(t *term.Term) bool {
	slot, ok := s.slots.Get(t)
	return ok && s.filled[slot]
}

// maybe compiles code that does not always run, so that what follows does not count on its values.
func (s *sharing) maybe(compile func() builder) builder {
	before := maps.Clone(s.filled)
	build := compile()
	s.filled = before
	return build
}
