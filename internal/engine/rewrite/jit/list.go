package jit

// This file translates the instructions on lists and multisets. Most cover a list that is one leaf, and leave ropes to Go.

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
		t.branch(greater, t.operand(in.B), constant(code.Number(in.LongestScan())), t.slow())
		t.move(t.operand(in.D), constant(code.Number(-1)))
		t.move(t.operand(in.D+1), t.operand(in.B))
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
		if id := sym.Identity(); id != nil {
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

// element goes down the rope, with the address of a seq in s0 and the element's offset in it in s1.
func (t *translator) element() {
	const fork, length = term.ForkOffset - term.FirstOffset, term.LengthOffset - term.FirstOffset
	x, descend := t.use(t.in.A, s0), t.newLabel()
	t.onTop(unequal, x, t.in.Sym, t.later(func() { t.finishWith(reg(x)) }))
	t.scale(s1, t.use(t.in.B, s1), false, int(t.in.N)*wordSize-1)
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
	t.move(t.operand(t.in.D), indexed(s0, s1))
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

// pick scans with the index in s0, and in s1 the address to which that is the offset of an element.
func (t *translator) pick() {
	in, scan, slow := t.in, t.newLabel(), t.slow()
	t.countDown(stateEffort, 1, slow)
	x := t.use(in.A, s0)
	if in.N > 1 {
		t.onTop(unequal, x, in.Sym, t.fail())
		t.branch(equal, field(x, term.RepeatsOffset, 4), constant(0), t.fail())
		t.jump(slow)
		return
	}
	t.onTop(unequal, x, in.Sym, t.later(func() {
		t.move(spill(0), reg(x))
		t.scale(s1, state, false, int(spill(0).value)-1)
		t.move(reg(s0), t.operand(in.B))
		t.jump(scan)
	}))
	t.branch(unequal, word(x, term.ForkOffset), constant(0), slow)
	t.move(reg(s1), word(x, term.FirstOffset))
	t.scale(s1, s1, false, -1)
	t.branch(unequal, field(x, term.RepeatsOffset, 4), constant(0), t.later(func() { t.pickAmongRepeats(x, slow) }))
	t.move(reg(s0), t.operand(in.B))
	t.place(scan)
	t.nextCandidate(scan)
	t.move(t.operand(in.B), reg(s0))
	t.set(s2)
}

// nextCandidate advances s0, and leaves the element in s2. It goes back to again unless that has the top and is not taken.
func (t *translator) nextCandidate(again label) {
	t.scale(s0, s0, false, wordSize)
	t.branch(atLeast, reg(s0), t.operand(t.in.C), t.fail())
	t.move(reg(s2), indexed(s1, s0))
	if t.in.Top != nil {
		t.onTop(unequal, s2, t.in.Top, again)
	}
	for _, earlier := range t.in.Args {
		t.branch(equal, reg(s0), t.operand(earlier), again)
	}
}

// pickAmongRepeats also passes over an element that equals the one before it, unless that is taken.
func (t *translator) pickAmongRepeats(x register, slow label) {
	scan, found := t.newLabel(), t.newLabel()
	t.branch(greater, field(x, term.LengthOffset, 4), constant(code.LongestTops), slow) // Go skips a long run at once
	t.move(reg(s0), t.operand(t.in.B))
	t.place(scan)
	t.nextCandidate(scan)
	t.branch(equal, reg(s0), constant(code.Number(0)), found)
	t.scale(s0, s0, false, -wordSize)
	isFirst := t.newLabel()
	t.branch(unequal, reg(s2), indexed(s1, s0), isFirst)
	for _, earlier := range t.in.Args {
		t.branch(equal, reg(s0), t.operand(earlier), isFirst)
	}
	t.scale(s0, s0, false, wordSize)
	t.jump(scan)
	t.place(isFirst)
	t.scale(s0, s0, false, wordSize)
	t.place(found)
	t.move(t.operand(t.in.B), reg(s0))
	t.finishWith(reg(s2))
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

// without copies the elements that are left.
func (t *translator) without() {
	in, slow := t.in, t.slow()
	t.needRoom()
	x := t.use(in.A, s0)
	empty := t.later(func() { t.finishWith(address(in.Sym.Identity())) })
	t.onTop(unequal, x, in.Sym, empty)
	t.branch(equal, field(x, term.LengthOffset, 4), constant(len(in.Args)), empty)
	t.branch(greater, field(x, term.LengthOffset, 4), constant(term.ShortList), slow)
	t.branch(unequal, word(x, term.ForkOffset), constant(0), slow)
	t.branch(unequal, field(x, term.RepeatsOffset, 4), constant(0), slow)
	t.beginPart(x)
	t.move(reg(s1), field(x, term.LengthOffset, 4))
	t.move(spill(0), reg(s1))
	t.scale(s1, s1, false, -len(in.Args))
	emitFlat(t, heap, node, s1, s2)
	t.move(reg(s1), word(x, term.FirstOffset))
	t.scale(s1, s1, false, -1)
	t.move(reg(s0), spill(0))
	t.scale(s0, s0, true, 1)
	t.move(spill(0), reg(s0))
	t.scale(s2, heap, false, node+term.ListSize)
	t.move(word(heap, node+term.FirstOffset), reg(s2))

	again, done := t.newLabel(), t.newLabel()
	t.move(reg(s0), constant(code.Number(-1)))
	t.place(again)
	t.scale(s0, s0, false, wordSize)
	t.branch(equal, reg(s0), spill(0), done)
	for _, taken := range in.Args {
		t.branch(equal, reg(s0), t.operand(taken), again)
	}
	t.move(word(s2, 0), indexed(s1, s0))
	t.scale(s2, s2, false, wordSize)
	t.jump(again)

	t.place(done)
	t.branch(equal, field(heap, node+term.LengthOffset, 4), constant(1), t.later(func() { t.finishWith(word(s2, -wordSize)) }))
	t.scale(s0, heap, false, node)
	t.set(s0)
	t.move(reg(heap), reg(s2))
}
