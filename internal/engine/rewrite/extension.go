package rewrite

import (
	"math/big"

	"github.com/lewis-mc/lewis/internal/engine/term"
)

// An extension is what surrounds the part of a list or tower that a left side has matched: "eq b c = x" applies to
// "a b c d", and a and d must be put back around x. Calling it emits the steps that build the surroundings, which can wait
// until the conditions have held. It returns the code that puts a term in the part's place, without reducing the result.
// A nil extension means that the left side matches the whole subject.
type extension func() func(e env, replacement *term.Term) *term.Term

// leftovers are the parts of a list around a match, which its task fills in. Each returns the code that builds the
// part, and that code gives nil if the part is empty. A multiset has only the part after.
type leftovers struct {
	before, after func() builder
}

// matchWithin is match for the top of a left side, where the subject's symbol is known. If that symbol is
// associative or iterated, the pattern may match a part of the subject.
func (c *compiler) matchWithin(pattern *term.Term, slot int, top *term.Symbol) extension {
	_, isVariable := pattern.Variable()
	if pattern.Symbol() != top && !isVariable || !top.Assoc && !top.IsTower() {
		c.match(pattern, slot)
		return nil
	}
	if top.IsTower() {
		return c.matchWithinTower(pattern, slot, top)
	}
	items := pattern.Args()
	if isVariable {
		items = []*term.Term{pattern}
	}
	around := &leftovers{}
	if top.Comm {
		c.matchMultiset(top, items, slot, around)
	} else {
		c.matchSequence(top, items, slot, around)
	}
	return func() func(env, *term.Term) *term.Term {
		sides := c.newSlots(2)
		for i, side := range []func() builder{around.before, around.after} {
			if side == nil {
				side = func() builder { return func(env) *term.Term { return nil } }
			}
			c.assign(sides+i, side())
		}
		return func(e env, replacement *term.Term) *term.Term {
			switch before, after := e[sides], e[sides+1]; {
			case before != nil && after != nil:
				return top.Make(before, replacement, after)
			case before != nil:
				return top.Make(before, replacement)
			case after != nil:
				return top.Make(replacement, after)
			}
			return replacement
		}
	}
}

// matchWithinTower tries the lower parts of a tower, from the whole of it down.
func (c *compiler) matchWithinTower(pattern *term.Term, slot int, top *term.Symbol) extension {
	m, part, least := c.m, c.newSlots(1), big.NewInt(1)
	// Above a base that cannot be a tower itself, only one part has the right height.
	exact := false
	if pattern.Symbol() == top {
		least = pattern.Count()
		exact = !m.Program.Width(top.Op, pattern.Arg(0).IR()).Many
	}
	c.stage(func(next step) step {
		return func(e env) bool {
			t := e[slot]
			if exact && t.Count().Cmp(least) > 0 {
				t = top.Iterate(least, t.Arg(0))
			}
			for ; t.Symbol() == top && t.Count().Cmp(least) >= 0; t = m.partOf(t, t.Lower(1)) {
				e[part] = t
				if next(e) {
					return true
				}
				m.Tick()
			}
			return false
		}
	})
	c.match(pattern, part)
	return func() func(env, *term.Term) *term.Term {
		return func(e env, replacement *term.Term) *term.Term {
			return top.Iterate(new(big.Int).Sub(e[slot].Count(), e[part].Count()), replacement)
		}
	}
}
