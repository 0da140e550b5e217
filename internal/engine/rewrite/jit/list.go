package jit

// This file translates the instructions on lists. Those that make a list leave ropes to Go.

import (
	"github.com/lewis-mc/lewis/internal/engine/rewrite/code"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

func (t *translator) onList() {
	switch in := t.in; in.Op {
	case code.Length:
		t.length()
	case code.Element:
		t.element()
	case code.Tops:
		t.tops()
	case code.HasTops:
		t.move(reg(s0), constant(in.N))
		t.move(reg(s1), reg(s0))
		t.operate(and, reg(s0), t.operand(in.A))
		t.branch(unequal, reg(s0), reg(s1), t.fail())
	case code.HasBound:
		x, single := t.use(in.A, s0), t.newLabel()
		t.move(reg(s1), field(x, term.SortOffset, 2))
		t.onTop(unequal, x, in.Sym, single)
		t.move(reg(s1), field(x, term.BoundOffset, 2))
		t.place(single)
		t.branch(equal, lookUp(in.Accepts, s1), constant(0), t.fail())
	case code.Seek:
		t.seek()
	case code.Pick:
		t.pick()
	case code.Slice:
		t.slice()
	case code.Without:
		t.without()
	}
}

// finishWith ends a part of an instruction that is out of line.
func (t *translator) finishWith(result operand) {
	t.move(t.operand(t.in.D), result)
	t.jump(t.next())
}

func (t *translator) needLeaf(x register) {
	t.branch(unequal, word(x, term.ForkOffset), constant(0), t.slow())
}

func (t *translator) length() {
	x, sym := t.use(t.in.A, s0), t.in.Sym
	t.onTop(unequal, x, sym, t.later(func() {
		if id := sym.LeftID; id != nil && sym.RightID != nil {
			empty := t.later(func() { t.finishWith(constant(code.Number(0))) })
			if !hasPlainIdentity(sym) {
				empty = t.slow()
			}
			t.onTop(equal, x, id.Symbol(), empty)
		}
		t.finishWith(constant(code.Number(1)))
	}))
	t.move(reg(s0), field(x, term.LengthOffset, 4))
	t.scale(s0, s0, true, 1)
	t.set(s0)
}

func (t *translator) element() {
	x := t.use(t.in.A, s0)
	t.onTop(unequal, x, t.in.Sym, t.later(func() { t.finishWith(reg(x)) }))
	t.scale(s1, t.use(t.in.B, s1), false, int(t.in.N)*wordSize)
	t.move(t.operand(t.in.D), t.elementOf(x))
}

// elementOf returns the place of the element of the list x whose index is in s1. It goes down the rope, with the address
// of a seq in s0.
func (t *translator) elementOf(x register) operand {
	const fork, length = term.ForkOffset - term.FirstOffset, term.LengthOffset - term.FirstOffset
	descend := t.newLabel()
	t.scale(s1, s1, false, -1)
	t.scale(s0, x, false, term.FirstOffset)
	t.place(descend)
	t.branch(unequal, word(s0, fork), constant(0), t.later(func() {
		t.move(reg(s0), word(s0, fork))
		t.move(reg(s2), field(s0, length, 4))
		t.scale(s2, s2, true, 0)
		t.branch(less, reg(s1), reg(s2), descend)
		t.operate(subtract, reg(s1), reg(s2))
		t.scale(s0, s0, false, term.SeqSize)
		t.jump(descend)
	}))
	t.move(reg(s0), word(s0, 0))
	return indexed(s0, s1)
}

func (t *translator) tops() {
	x, again := t.use(t.in.A, s0), t.newLabel()
	t.onTop(unequal, x, t.in.Sym, t.later(func() {
		t.move(reg(s0), word(x, term.SymbolOffset))
		t.move(reg(s0), word(s0, term.BitOffset))
		t.operate(or, reg(s0), constant(1))
		t.finishWith(reg(s0))
	}))
	t.move(reg(s1), field(x, term.LengthOffset, 4))
	t.branch(greater, reg(s1), constant(code.LongestTops), t.later(func() { t.finishWith(constant(code.Number(-1))) }))
	t.needLeaf(x)
	t.move(reg(s0), word(x, term.FirstOffset))
	t.scale(s1, s1, true, -wordSize)
	set := t.operand(t.in.D)
	t.move(set, constant(1))
	t.place(again)
	t.move(reg(s2), indexed(s0, s1))
	t.move(reg(s2), word(s2, term.SymbolOffset))
	t.move(reg(s2), word(s2, term.BitOffset))
	t.operate(or, set, reg(s2))
	t.countDown(reg(s1), wordSize, t.next())
	t.jump(again)
}

// beginPart writes the symbol and the header of a new part of the list x, or leaves if its sort needs a look at the elements.
// It uses s1 and s2, and leaves the bound in s2.
func (t *translator) beginPart(x register) {
	tables := t.in.Sym.Tables()
	kept := term.OfArgsFlags
	if t.in.Flag {
		kept |= term.NormalFlag
	}
	t.move(reg(s1), field(x, term.FlagsOffset, 2))
	t.move(reg(s2), reg(s1))
	t.operate(shiftRight, reg(s2), constant(1))
	t.operate(and, reg(s2), constant(tables.InitialFlags))
	t.operate(and, reg(s1), constant(kept))
	t.operate(or, reg(s1), reg(s2))
	t.operate(shiftLeft, reg(s1), constant(16))
	t.move(reg(s2), field(x, term.BoundOffset, 2))
	t.branch(equal, lookUp(tables.Uniform, s2), constant(term.MixedSort), t.slow())
	t.operate(or, reg(s1), lookUp(tables.Uniform, s2))
	t.move(word(heap, node+term.SymbolOffset), address(t.in.Sym))
	emitHeader(t, heap, node, s1)
}

// slice makes a list that points to the same elements.
func (t *translator) slice() {
	in := t.in
	t.needRoom()
	size := func() {
		t.move(reg(s1), t.operand(in.C))
		t.operate(subtract, reg(s1), t.operand(in.B))
	}
	size()
	t.branch(equal, reg(s1), constant(0), t.later(func() { t.finishWith(address(in.Sym.Identity())) }))
	x := t.use(in.A, s0)
	whole := t.later(func() { t.finishWith(reg(x)) })
	t.onTop(unequal, x, in.Sym, whole)
	t.needLeaf(x)
	first := func() {
		t.move(reg(s2), word(x, term.FirstOffset))
		t.operate(add, reg(s2), t.operand(in.B))
		t.scale(s2, s2, false, -1)
	}
	t.branch(equal, reg(s1), constant(wordSize), t.later(func() {
		first()
		t.finishWith(word(s2, 0))
	}))
	t.operate(shiftRight, reg(s1), constant(3))
	t.branch(equal, reg(s1), field(x, term.LengthOffset, 4), whole)
	t.beginPart(x)
	size()
	t.operate(shiftRight, reg(s1), constant(3))
	emitFlat(t, heap, node, s1, s2)
	first()
	t.move(word(heap, node+term.FirstOffset), reg(s2))

	// An end that the part shares with the whole keeps its room to grow.
	notFirst, notLast := t.newLabel(), t.newLabel()
	t.branch(unequal, reg(s2), word(x, term.FirstOffset), notFirst)
	t.move(field(heap, node+term.BeforeOffset, 2), field(x, term.BeforeOffset, 2))
	t.place(notFirst)
	t.move(reg(s1), field(x, term.LengthOffset, 4))
	t.scale(s1, s1, true, 1)
	t.branch(unequal, reg(s1), t.operand(in.C), notLast)
	t.move(field(heap, node+term.AfterOffset, 2), field(x, term.AfterOffset, 2))
	t.place(notLast)
	t.allocated(term.ListSize)
}
