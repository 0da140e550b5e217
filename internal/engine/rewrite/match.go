package rewrite

import (
	"math/big"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// match emits the deterministic part of matching a pattern against the term in a slot, and queues the rest.
func (c *compiler) match(pattern *term.Term, slot int) {
	sym := pattern.Symbol()
	if v, ok := pattern.Variable(); ok {
		c.matchVariable(v, slot)
		return
	}
	if !pattern.IsGround() {
		c.matched.Set(pattern, slot)
	}
	switch {
	case sym.Free:
		first := c.newSlots(sym.Arity)
		c.check(check{op: isFree, slot: slot, sym: sym, other: first, n: sym.Arity})
		for i, arg := range pattern.Args() {
			c.match(arg, first+i)
		}
	case pattern.IsGround():
		c.check(check{op: isGround, slot: slot, pattern: pattern})
	case sym.IsTower():
		c.matchTower(pattern, slot)
	case sym.Assoc && sym.Comm:
		c.matchMultiset(sym, pattern.Args(), slot, nil)
	case sym.Assoc:
		c.matchSequence(sym, pattern.Args(), slot, nil)
	default:
		c.tasks = append(c.tasks, &pairTask{c, pattern, slot})
	}
}

func (c *compiler) matchVariable(v ir.Variable, slot int) {
	if earlier, ok := c.bound[v]; ok {
		c.need(c.variable(v))
		c.check(check{op: isSame, slot: slot, other: earlier})
		return
	}
	c.bound[v] = slot
	c.checkSort(slot, v.Sort)
}

func (c *compiler) checkSort(slot int, sort *ir.Sort) {
	if sort.IsKind() {
		return
	}
	k := check{op: hasSort, slot: slot, accepts: sortsBelow(sort)}
	for i, accepted := range k.accepts {
		if accepted {
			k.mask |= 1 << i
		}
	}
	c.check(k)
}

func (c *compiler) matchTower(pattern *term.Term, slot int) {
	sym, count, below := pattern.Symbol(), pattern.Count(), c.newSlots(1)
	if count.BitLen() < 31 {
		c.check(check{op: isTower, slot: slot, sym: sym, n: int(count.Int64()), other: below})
	} else {
		c.test(func(e env) bool {
			t := e[slot]
			if t.Symbol() != sym || t.Count().Cmp(count) < 0 {
				return false
			}
			e[below] = sym.Iterate(new(big.Int).Sub(t.Count(), count), t.Arg(0))
			return true
		})
	}
	c.match(pattern.Arg(0), below)
}

// A pairTask matches a binary symbol that is commutative or idempotent or has an identity.
type pairTask struct {
	c       *compiler
	pattern *term.Term
	subject int
}

func (*pairTask) cost() cost { return scan }

func (p *pairTask) advance() bool {
	c, sym, subject := p.c, p.pattern.Symbol(), p.subject
	left := c.newSlots(2)
	c.stage(func(next step) step {
		try := func(e env, a, b *term.Term) bool {
			e[left], e[left+1] = a, b
			return next(e)
		}
		return func(e env) bool {
			t := e[subject]
			if t.Symbol() == sym {
				a, b := t.FixedArg(0), t.FixedArg(1)
				if try(e, a, b) || sym.Comm && !term.Equal(a, b) && try(e, b, a) {
					return true
				}
			}
			if sym.IsIdentity(t) {
				return try(e, t, t)
			}
			return sym.LeftID != nil && sym.LeftID.Symbol().Kind == sym.Op.ArgKind(0) && try(e, sym.LeftID, t) ||
				sym.RightID != nil && sym.RightID.Symbol().Kind == sym.Op.ArgKind(1) && try(e, t, sym.RightID) ||
				sym.Op.Idem && try(e, t, t)
		}
	})
	c.match(p.pattern.Arg(0), left)
	c.match(p.pattern.Arg(1), left+1)
	return true
}
