package approx

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// This file holds the first condition of counting.go: how a pattern may take a rest.

// match reads a pattern that is matched against a rest, and reports whether it can succeed.
// If it extends, it may leave a part of the pool unmatched.
func (c *census) match(s *scope, pattern *ir.Term, at rest, extends bool) bool {
	if at.level == len(c.path) {
		return c.matchPool(s, pattern, at.least, extends)
	}
	wrapper := c.path[at.level]
	switch {
	case pattern.Op == wrapper.Op:
		return c.match(s, pattern.Args[wrapper.Index], rest{at.level + 1, at.least}, false)
	case !c.mayHaveTop(pattern, wrapper.Op):
		return false
	case pattern.Op != nil:
		c.refuse(s, "lewis cannot follow a match of "+pattern.Op.Name+" against the state")
	default:
		c.checkSort(s, pattern.Var, pattern.Var.Sort, at)
		c.bind(s, pattern.Var, at)
	}
	return true
}

func (c *census) mayHaveTop(pattern *ir.Term, op *ir.Op) bool {
	return slices.Contains(c.machine.Program.Tops(pattern), op)
}

func (c *census) matchPool(s *scope, pattern *ir.Term, least int, extends bool) bool {
	parts := []*ir.Term{pattern}
	if pattern.Op == c.union {
		parts = term.Operands(pattern)
	}
	var rests []ir.Variable
	named, chooses := 0, false
	for _, part := range parts {
		isWide := c.mayHaveTop(part, c.union)
		switch {
		case isWide && part.Op != nil:
			c.refuse(s, "lewis cannot follow a match of "+part.Op.Name+" against their configuration")
		case isWide && c.mayHold(part.Var.Sort, 2):
			rests = append(rests, part.Var)
		case isWide && c.mayHold(part.Var.Sort, 1), c.mayMatch(part, c.member):
			named, chooses = named+1, chooses || part.Op == nil
		default:
			chooses = chooses || isWide
		}
	}
	s.named += named
	isOpen := extends || len(rests) > 0
	switch {
	case !isOpen && named < least:
		return false
	case len(rests) > 1:
		c.refuse(s, "it splits a configuration")
	case !s.isRule && named > least:
		c.refuse(s, "it looks for them in a configuration")
	case !isOpen:
		c.refuse(s, "it matches a configuration with an exact number of them")
	case !s.isRule && chooses && s.RHS != nil && len(ir.Variables(s.RHS)) > 0:
		c.refuse(s, "its result may depend on which part of a configuration it picks")
	case len(rests) == 1:
		left := rest{len(c.path), max(0, least-named)}
		if extends {
			left.least = 0
		}
		c.checkSort(s, rests[0], rests[0].Sort, left)
		c.bind(s, rests[0], left)
	}
	return true
}

// mayMatch reports whether a pattern may match a normal form.
func (c *census) mayMatch(pattern *ir.Term, t *term.Term) bool {
	switch {
	case pattern.Op == nil:
		return t.Sort().Leq(pattern.Var.Sort)
	case pattern.Op != t.Symbol().Op || !t.Symbol().Free:
		_, isStandIn := t.Variable()
		return c.mayHaveTop(pattern, t.Symbol().Op) || isStandIn && c.mayHaveTop(pattern, nil)
	}
	for i, arg := range pattern.Args {
		if !c.mayMatch(arg, t.Arg(i)) {
			return false
		}
	}
	return true
}

// checkSort proves that having a sort says nothing about the number of members in a rest, or for a rule, that more
// members keep the sort.
func (c *census) checkSort(s *scope, v ir.Variable, sort *ir.Sort, at rest) {
	if sort.IsKind() {
		return
	}
	if at.level < len(c.path) {
		wrapper := c.path[at.level]
		for _, d := range wrapper.Op.Decls {
			if d.Range.Leq(sort) {
				c.checkSort(s, v, d.Domain[wrapper.Index], rest{at.level + 1, at.least})
			}
		}
		return
	}
	for _, others := range c.companies() {
		isBlind := c.settles(others)
		for n := at.least; n < 2; n++ {
			fewer, more := c.fits(others, n, sort), c.fits(others, n+1, sort)
			isBlind = isBlind && (fewer == more || s.isRule && more)
		}
		if !isBlind {
			c.refuse(s, "the sort of "+v.Name+" depends on them")
		}
	}
}

// mayHold reports whether a term of a sort may hold at least n members, where n is 1 or 2.
func (c *census) mayHold(sort *ir.Sort, n int) bool {
	return slices.ContainsFunc(c.companies(), func(others *ir.Sort) bool {
		return c.fits(others, n, sort) || c.fits(others, 2, sort) || !c.settles(others)
	})
}

// settles reports whether a third member leaves the sort of a pool as it is. Then so do all further ones.
func (c *census) settles(others *ir.Sort) bool { return c.sortWith(others, 2) == c.sortWith(others, 3) }

// companies lists the sorts of what may stand beside the members. Nil is for nothing.
func (c *census) companies() []*ir.Sort { return append([]*ir.Sort{nil}, c.union.Kind().Sorts...) }

func (c *census) fits(others *ir.Sort, n int, sort *ir.Sort) bool {
	whole := c.sortWith(others, n)
	return whole != nil && whole.Leq(sort)
}

// sortWith returns the sort of n members beside a term of some sort, or nil if that makes no term.
func (c *census) sortWith(others *ir.Sort, n int) *ir.Sort {
	parts := slices.Repeat([]*ir.Term{{Var: ir.Variable{Sort: c.member.Sort()}}}, n)
	if others != nil {
		parts = slices.Insert(parts, 0, &ir.Term{Var: ir.Variable{Sort: others}})
	}
	switch {
	case len(parts) > 0:
		return (&ir.Term{Op: c.union, Args: parts}).Sort()
	case c.union.LeftID != nil:
		return c.union.LeftID.Sort()
	}
	return nil
}
