package rewrite

import (
	"math/big"

	"github.com/lewis-mc/lewis/internal/engine/rewrite/code"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

// leftovers are what surrounds the part of a list or tower that a left side has matched: "eq b c = x" applies to
// "a b c d", and a and d must be put back around x. They are built only once the conditions have held.
type leftovers struct {
	top           *term.Symbol
	before, after *part    // of a list, filled in by its task; a multiset has only the part after
	whole, lower  code.Reg // of a tower, and the part of it that was matched
}

// matchWithin is match for the top of a left side, where the subject's symbol is known. If that symbol is
// associative or iterated, the pattern may match a part of the subject. Otherwise the result is nil.
func (c *compiler) matchWithin(pattern *term.Term, subject code.Reg, top *term.Symbol) *leftovers {
	if pattern.Symbol() != top && !isVariable(pattern) || !top.Assoc && !top.IsTower() {
		c.match(pattern, subject)
		return nil
	}
	around, items := &leftovers{top: top}, pattern.Args()
	if isVariable(pattern) {
		items = []*term.Term{pattern}
	}
	switch {
	case top.IsTower():
		around.whole, around.lower = subject, c.matchWithinTower(pattern, subject, top)
	case top.Comm:
		c.matchMultiset(top, items, subject, around)
	default:
		c.matchSequence(top, items, subject, around)
	}
	return around
}

// surroundings emits the building of the two terms from which [Surround] makes a whole, and returns their registers.
func (c *compiler) surroundings(around *leftovers) []code.Reg {
	if around.top.IsTower() {
		return []code.Reg{around.whole, around.lower}
	}
	if around.before == nil {
		return []code.Reg{c.constant(nil), c.orNothing(*around.after)}
	}
	return []code.Reg{c.orNothing(*around.before), c.orNothing(*around.after)}
}

// Surround puts a term in the place of what a left side has matched, and does not reduce the result.
// The surroundings are as in [Clause.Surroundings].
func Surround(top *term.Symbol, surroundings []*term.Term, t *term.Term) *term.Term {
	if surroundings[0] == nil && surroundings[1] == nil {
		return t
	}
	if top.IsTower() {
		return top.Iterate(new(big.Int).Sub(surroundings[0].Count(), surroundings[1].Count()), t)
	}
	args := make([]*term.Term, 0, 3)
	for _, arg := range [...]*term.Term{surroundings[0], t, surroundings[1]} {
		if arg != nil {
			args = append(args, arg)
		}
	}
	return top.Make(args...)
}

// surrounded emits [Surround], and returns the register of the result.
func (c *compiler) surrounded(around *leftovers, t code.Reg) code.Reg {
	top, sides := around.top, c.surroundings(around)
	switch {
	case top.IsTower():
		return c.value(c.serve(func(_ *Machine, args []*term.Term, _ int) *term.Term { return Surround(top, args, args[2]) }, append(sides, t)...))
	case top.Comm:
		return c.value(code.Instr{Op: code.Make, Sym: top, Args: []code.Reg{sides[1], t}})
	}
	return c.value(code.Instr{Op: code.Make, Sym: top, Args: []code.Reg{sides[0], t, sides[1]}})
}

// matchWithinTower tries the lower parts of a tower, from the whole of it down. It returns the register of the part.
func (c *compiler) matchWithinTower(pattern *term.Term, subject code.Reg, top *term.Symbol) code.Reg {
	least := big.NewInt(1)
	// Above a base that cannot be a tower itself, only one part has the right height.
	exact := false
	if pattern.Symbol() == top {
		least = pattern.Count()
		exact = !c.m.Program.Width(top.Op, pattern.Arg(0).IR()).Many
	}
	lower := c.enumerate(func(m *Machine, args []*term.Term, turn int) *term.Term {
		switch whole, height := args[0], new(big.Int).Sub(args[0].Count(), big.NewInt(int64(turn))); {
		case height.Cmp(least) < 0 || exact && turn > 0:
			return nil
		case exact && height.Cmp(least) > 0:
			return top.Iterate(least, whole.Arg(0))
		case turn > 0:
			return m.partOf(whole, whole.Lower(int64(turn)))
		}
		return args[0]
	}, subject)
	c.match(pattern, lower)
	return lower
}

// partOf is what an instruction from [emitter.part] does to its result.
func (m *Machine) partOf(whole, part *term.Term) *term.Term {
	if whole.IsNormalAround(part) && !part.IsNormal() && m.Program.keepsPartsNormal(whole.Symbol()) {
		return part.AsNormal()
	}
	return part
}

// keepsPartsNormal reports whether the parts of a normal list or tower are normal. Equations match with extension, so one that
// applied to a part would have applied to the whole. Memberships do not.
func (p *Program) keepsPartsNormal(sym *term.Symbol) bool {
	return !p.hasMemberships || len(p.Memberships(sym.Op)) == 0
}
