package jit

import (
	"math"

	"github.com/lewis-mc/lewis/internal/engine/term"
)

// What the routine of emitCompare leaves in s0.
const (
	isSame = iota
	isLess
	isGreater
	isUnknown
)

// emitCompare emits [term.Compare] for the terms in s0 and s1. It gives up on what is rare or may take long. It keeps the
// pairs of arguments that are still to be compared above the top of the stack, the leftmost last.
func emitCompare(a assembler) {
	const x, y, count, other = s0, s1, firstMapped, firstMapped + 1
	pair, next, decide, arguments, push := a.newLabel(), a.newLabel(), a.newLabel(), a.newLabel(), a.newLabel()
	symbols, unfixed, tower, list, float, unknown, done := a.newLabel(), a.newLabel(), a.newLabel(), a.newLabel(), a.newLabel(), a.newLabel(), a.newLabel()
	a.move(spill(0), reg(count))
	a.move(spill(1), reg(other))
	a.move(spill(2), reg(stack))

	a.place(pair)
	a.branch(equal, reg(x), reg(y), next)
	a.move(reg(s2), word(x, term.SymbolOffset))
	a.branch(unequal, reg(s2), word(y, term.SymbolOffset), symbols)
	a.countDown(stateEffort, 1, unknown)
	a.branch(unequal, field(s2, term.FormOffset, 1), constant(term.FixedForm), unfixed)
	a.move(reg(count), word(s2, term.ArityOffset))
	a.branch(equal, reg(count), constant(0), next)
	a.scale(x, x, false, term.ArgsOffset)
	a.scale(y, y, false, term.ArgsOffset)

	a.place(arguments) // x and y point to count of them
	a.branch(above, reg(count), constant(term.ShortList), unknown)
	a.branch(above, reg(stack), stateStackEnd, unknown)
	a.scale(count, count, true, 0)
	first := a.newLabel()
	a.place(push)
	a.scale(count, count, false, -wordSize)
	a.move(reg(s2), indexed(x, count))
	a.move(reg(other), indexed(y, count))
	a.branch(equal, reg(count), constant(0), first)
	a.branch(equal, reg(s2), reg(other), push)
	a.move(word(stack, 0), reg(s2))
	a.move(word(stack, wordSize), reg(other))
	a.scale(stack, stack, false, 2*wordSize)
	a.jump(push)
	a.place(first)
	a.move(reg(x), reg(s2))
	a.move(reg(y), reg(other))
	a.jump(pair)

	a.place(unfixed)
	a.branch(equal, field(s2, term.FormOffset, 1), constant(term.TowerForm), tower)
	a.branch(equal, field(s2, term.FormOffset, 1), constant(term.ListForm), list)
	a.branch(equal, field(s2, term.FormOffset, 1), constant(term.FloatForm), float)
	a.branch(unequal, field(s2, term.FormOffset, 1), constant(term.TextForm), unknown)
	a.move(reg(count), word(x, term.PrefixOffset))
	a.move(reg(other), word(y, term.PrefixOffset))
	a.branch(unequal, reg(count), reg(other), decide)
	a.branch(noBits, reg(count), constant(term.LongText), next)
	a.jump(unknown)

	a.place(tower)
	a.branch(anyBits, field(x, term.FlagsOffset, 2), constant(term.HugeFlag), unknown)
	a.branch(anyBits, field(y, term.FlagsOffset, 2), constant(term.HugeFlag), unknown)
	a.move(reg(count), word(x, term.CountOffset))
	a.move(reg(other), word(y, term.CountOffset))
	a.branch(unequal, reg(count), reg(other), decide)
	a.move(reg(x), word(x, term.ArgsOffset))
	a.move(reg(y), word(y, term.ArgsOffset))
	a.jump(pair)

	a.place(float) // a sign and a magnitude are ordered as the integer that they stand for
	for _, side := range [...][2]register{{count, x}, {other, y}} {
		positive := a.newLabel()
		a.move(reg(side[0]), word(side[1], term.ArgsOffset))
		a.branch(atLeast, reg(side[0]), constant(0), positive)
		a.move(reg(side[0]), constant(int64(math.MinInt64)))
		a.operate(subtract, reg(side[0]), word(side[1], term.ArgsOffset))
		a.place(positive)
	}
	a.branch(equal, reg(count), reg(other), next)
	a.jump(decide)

	a.place(list)
	for _, side := range [...]register{x, y} {
		a.branch(unequal, word(side, term.ForkOffset), constant(0), unknown)
		a.branch(unequal, field(side, term.RepeatsOffset, 4), constant(0), unknown)
	}
	a.move(reg(count), field(x, term.LengthOffset, 4))
	a.move(reg(other), field(y, term.LengthOffset, 4))
	a.branch(unequal, reg(count), reg(other), decide)
	a.move(reg(x), word(x, term.FirstOffset))
	a.move(reg(y), word(y, term.FirstOffset))
	a.jump(arguments)

	a.place(next)
	a.move(reg(s0), constant(isSame))
	a.branch(equal, reg(stack), spill(2), done)
	a.scale(stack, stack, false, -2*wordSize)
	a.move(reg(x), word(stack, 0))
	a.move(reg(y), word(stack, wordSize))
	a.jump(pair)

	a.place(symbols)
	a.move(reg(count), word(s2, term.OrderOffset))
	a.move(reg(other), word(y, term.SymbolOffset))
	a.move(reg(other), word(other, term.OrderOffset))
	a.place(decide) // by count and other, which differ
	a.move(reg(s0), constant(isLess))
	a.branch(less, reg(count), reg(other), done)
	a.move(reg(s0), constant(isGreater))
	a.jump(done)

	a.place(unknown)
	a.move(reg(s0), constant(isUnknown))
	a.place(done)
	a.move(reg(count), spill(0))
	a.move(reg(other), spill(1))
	a.move(reg(stack), spill(2))
	a.ret()
}
