package jit

// This file translates the instructions that look through a multiset, whose elements are in the order of terms.

import (
	"github.com/lewis-mc/lewis/internal/engine/rewrite/code"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

func (t *translator) seek() {
	in := t.in
	t.branch(greater, t.operand(in.B), constant(code.Number(in.LongestScan())), t.later(t.search))
	t.move(t.operand(in.D), constant(code.Number(-1)))
	t.move(t.operand(in.D+1), t.operand(in.B))
}

// search finds the start of a Seek's range by binary search, and its end by a few steps from there.
func (t *translator) search() {
	const mostSteps = 8
	low, high, probe, slow := spill(3), spill(4), spill(5), t.slow()
	halve, below, notBelow, step, same, done := t.newLabel(), t.newLabel(), t.newLabel(), t.newLabel(), t.newLabel(), t.newLabel()
	t.move(low, constant(code.Number(0)))
	t.move(high, t.operand(t.in.B))
	t.place(halve)
	t.move(reg(s1), low)
	t.branch(equal, reg(s1), high, step)
	t.operate(add, reg(s1), high)
	t.operate(shiftRight, reg(s1), constant(4))
	t.scale(s1, s1, true, 1)
	t.move(probe, reg(s1))
	t.order(below, notBelow, notBelow, slow)
	t.place(notBelow)
	t.move(high, probe)
	t.jump(halve)
	t.place(below)
	t.move(low, probe)
	t.operate(add, low, constant(wordSize))
	t.jump(halve)

	t.place(same)
	t.operate(add, high, constant(wordSize))
	t.move(reg(s1), high)
	t.operate(subtract, reg(s1), low)
	t.branch(greater, reg(s1), constant(mostSteps*wordSize), slow)
	t.place(step)
	t.move(reg(s1), high)
	t.branch(equal, reg(s1), t.operand(t.in.B), done)
	t.order(done, same, done, slow)
	t.place(done)
	t.operate(subtract, low, constant(wordSize))
	t.move(t.operand(t.in.D), low)
	t.move(t.operand(t.in.D+1), high)
	t.jump(t.next())
}

// order jumps by how the element whose index is in s1 compares with those that the Seek wants.
func (t *translator) order(below, same, beyond, unknown label) {
	in, element := t.in, spill(6)
	t.move(reg(s0), t.elementOf(t.use(in.A, s0)))
	if !in.Flag {
		t.move(reg(s1), word(s0, term.SymbolOffset))
		t.move(reg(s1), word(s1, term.OrderOffset))
		t.move(reg(s2), constant(in.Top.Order()))
		t.branch(less, reg(s1), reg(s2), below)
		t.branch(greater, reg(s1), reg(s2), beyond)
		t.move(element, reg(s0))
	}
	for i, key := range in.Args {
		if !in.Flag {
			t.move(reg(s0), element)
			t.move(reg(s0), word(s0, term.ArgsOffset+i*wordSize))
		}
		t.move(reg(s1), t.operand(key))
		t.callLeaf(stateCompare)
		t.branch(equal, reg(s0), constant(isLess), below)
		t.branch(equal, reg(s0), constant(isGreater), beyond)
		t.branch(equal, reg(s0), constant(isUnknown), unknown)
	}
	t.jump(same)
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
	t.branch(unequal, word(x, term.ForkOffset), constant(0), t.later(func() { t.pickInRope(x, slow) }))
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
	t.requireCandidate(again)
}

func (t *translator) requireCandidate(again label) {
	if t.in.Top != nil {
		t.onTop(unequal, s2, t.in.Top, again)
	}
	for _, earlier := range t.in.Args {
		t.branch(equal, reg(s0), t.operand(earlier), again)
	}
}

func (t *translator) pickInRope(x register, slow label) {
	index, scan := t.operand(t.in.B), t.newLabel()
	t.branch(unequal, field(x, term.RepeatsOffset, 4), constant(0), slow)
	t.place(scan)
	t.operate(add, index, constant(wordSize))
	t.move(reg(s1), index)
	t.branch(atLeast, reg(s1), t.operand(t.in.C), t.fail())
	t.move(reg(s2), t.elementOf(t.use(t.in.A, s0)))
	t.move(reg(s0), index)
	t.requireCandidate(scan)
	t.finishWith(reg(s2))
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
