package jit

import "github.com/lewis-mc/lewis/internal/engine/term"

var listIdentity = spill(18)

// emitMakeList emits [term.Nursery.Make] for an associative symbol, which is in s0. Its identity is in listIdentity: nil, or
// a constant that vanishes. The operands are the s1 bytes above the top of the stack, and the nursery has room. It leaves
// the result in s0, or 1 if it gives up: on a long list, on equal elements of a multiset, or on a sort that needs a search.
//
// It copies the first operand's elements. In a multiset, it then inserts each further one by binary search, so the
// largest operand had best come first.
func emitMakeList(a assembler) {
	const sym, items, size, source, low, high, middle = firstMapped, firstMapped + 1, firstMapped + 2, firstMapped + 3,
		firstMapped + 4, firstMapped + 5, firstMapped + 6
	link, bottom, operand, sourceEnd := spill(3), spill(4), spill(5), spill(6)
	bound, flags, parts, latest := spill(7), spill(8), spill(9), spill(10)
	kept := func(r register) int { return 11 + int(r-firstMapped) }
	next, single, gather, joined, copyRest := a.newLabel(), a.newLabel(), a.newLabel(), a.newLabel(), a.newLabel()
	insert, finish, giveUp, done := a.newLabel(), a.newLabel(), a.newLabel(), a.newLabel()

	a.saveLink(s2)
	a.move(link, reg(s2))
	for r := sym; r <= middle; r++ {
		a.move(spill(kept(r)), reg(r))
	}
	a.move(reg(sym), reg(s0))
	a.move(bottom, reg(stack))
	a.move(operand, reg(stack))
	a.operate(add, reg(stack), reg(s1))
	a.scale(items, heap, false, wordSize+term.ListSize)
	a.move(reg(size), constant(0))
	a.move(parts, constant(0))
	a.move(flags, constant(term.OfArgsFlags))
	a.move(latest, listIdentity)

	// Each operand gives the place of its elements in source, their bytes in low, their bound in s1 and their flags in s2.
	a.place(next)
	a.move(reg(source), operand)
	a.branch(equal, reg(source), reg(stack), finish)
	a.operate(add, operand, constant(wordSize))
	a.move(reg(s0), word(source, 0))
	a.branch(equal, reg(s0), constant(0), next)
	a.move(reg(s2), field(s0, term.FlagsOffset, 2))
	a.branch(unequal, reg(sym), word(s0, term.SymbolOffset), single)
	a.branch(unequal, word(s0, term.ForkOffset), constant(0), giveUp)
	a.branch(unequal, field(s0, term.RepeatsOffset, 4), constant(0), giveUp)
	a.move(reg(source), word(s0, term.FirstOffset))
	a.move(reg(low), field(s0, term.LengthOffset, 4))
	a.scale(low, low, true, 0)
	a.move(reg(s1), field(s0, term.BoundOffset, 2))
	a.jump(gather)

	a.place(single)
	isElement := a.newLabel()
	a.move(reg(s1), listIdentity)
	a.branch(equal, reg(s1), constant(0), isElement)
	a.move(reg(s1), word(s1, term.SymbolOffset))
	a.branch(equal, reg(s1), word(s0, term.SymbolOffset), next)
	a.place(isElement)
	a.operate(shiftLeft, reg(s2), constant(1))
	a.move(reg(low), constant(wordSize))
	a.move(reg(s1), field(s0, term.SortOffset, 2))

	a.place(gather)
	a.move(latest, reg(s0))
	a.operate(add, parts, constant(1))
	a.operate(and, flags, reg(s2))
	a.move(reg(s2), reg(size))
	a.operate(add, reg(s2), reg(low))
	a.branch(greater, reg(s2), constant(term.ShortList*wordSize), giveUp)
	a.operate(add, reg(low), reg(source))
	a.move(sourceEnd, reg(low))
	a.branch(equal, reg(size), constant(0), joined)
	a.branch(equal, reg(s1), bound, joined)
	a.move(reg(high), word(sym, term.JoinsOffset))
	a.branch(equal, reg(high), constant(0), giveUp)
	a.move(reg(s0), word(sym, term.UniformOffset+wordSize))
	a.multiply(giveUp)
	a.operate(add, reg(s0), bound)
	a.operate(add, reg(s0), reg(s0))
	a.operate(add, reg(high), reg(s0))
	a.move(reg(s1), field(high, 0, 2))
	a.place(joined)
	a.move(bound, reg(s1))
	a.branch(equal, reg(size), constant(0), copyRest)
	a.branch(unequal, field(sym, term.CommOffset, 1), constant(0), insert)

	a.place(copyRest)
	a.move(reg(s0), word(source, 0))
	a.move(indexed(items, size), reg(s0))
	a.scale(size, size, false, wordSize)
	a.scale(source, source, false, wordSize)
	a.branch(unequal, reg(source), reg(low), copyRest)
	a.jump(next)

	a.place(insert)
	search, below, shift, put := a.newLabel(), a.newLabel(), a.newLabel(), a.newLabel()
	a.move(reg(low), constant(0))
	a.move(reg(high), reg(size))
	a.place(search)
	a.branch(equal, reg(low), reg(high), shift)
	a.move(reg(middle), reg(low))
	a.operate(add, reg(middle), reg(high))
	a.operate(shiftRight, reg(middle), constant(4))
	a.scale(middle, middle, true, 0)
	a.move(reg(s0), indexed(items, middle))
	a.move(reg(s1), word(source, 0))
	a.call(stateCompare)
	a.branch(equal, reg(s0), constant(isLess), below)
	a.branch(unequal, reg(s0), constant(isGreater), giveUp)
	a.move(reg(high), reg(middle))
	a.jump(search)
	a.place(below)
	a.scale(low, middle, false, wordSize)
	a.jump(search)
	a.place(shift)
	a.operate(add, reg(low), reg(items))
	a.move(reg(high), reg(items))
	a.operate(add, reg(high), reg(size))
	again := a.newLabel()
	a.place(again)
	a.branch(equal, reg(high), reg(low), put)
	a.scale(high, high, false, -wordSize)
	a.move(reg(s0), word(high, 0))
	a.move(word(high, wordSize), reg(s0))
	a.jump(again)
	a.place(put)
	a.move(reg(s0), word(source, 0))
	a.move(word(low, 0), reg(s0))
	a.scale(size, size, false, wordSize)
	a.scale(source, source, false, wordSize)
	a.branch(unequal, reg(source), sourceEnd, insert)
	a.jump(next)

	a.place(finish)
	a.move(reg(s0), latest)
	a.branch(less, parts, constant(2), done)
	a.move(reg(s1), word(sym, term.UniformOffset))
	a.operate(add, reg(s1), bound)
	a.operate(add, reg(s1), bound)
	a.move(reg(s1), field(s1, 0, 2))
	a.branch(equal, reg(s1), constant(term.MixedSort), giveUp)
	a.move(reg(s2), flags)
	a.operate(shiftRight, reg(s2), constant(1))
	a.operate(and, reg(s2), field(sym, term.InitialFlagsOffset, 2))
	a.operate(or, reg(s2), flags)
	a.operate(shiftLeft, reg(s2), constant(16))
	a.operate(or, reg(s2), reg(s1))
	a.scale(s0, heap, false, wordSize)
	a.move(word(s0, term.SymbolOffset), reg(sym))
	emitHeader(a, s0, 0, s2)
	a.move(word(s0, term.FirstOffset), reg(items))
	a.move(reg(heap), reg(items))
	a.operate(add, reg(heap), reg(size))
	a.operate(shiftRight, reg(size), constant(3))
	a.move(reg(s1), bound)
	emitFlat(a, s0, 0, size, s1)
	a.jump(done)

	a.place(giveUp)
	a.move(reg(s0), constant(1))
	a.place(done)
	a.move(reg(stack), bottom)
	for r := sym; r <= middle; r++ {
		a.move(reg(r), spill(kept(r)))
	}
	a.move(reg(s2), link)
	a.restoreLink(s2)
	a.ret()
}

// emitHeader gives a new node no hash, and its sort and flags. The two are always written together, and read together
// where both are wanted: the processor is slow to read at once what it has just written in parts.
func emitHeader(a assembler, base register, node int, sortAndFlags register) {
	a.move(field(base, node+term.HashOffset, 4), constant(0))
	a.move(field(base, node+term.SortOffset, 4), reg(sortAndFlags))
}

// emitFlat fills in a new list that is one leaf, with no room to grow and no repeats, but for where its elements are.
func emitFlat(a assembler, base register, node int, length, bound register) {
	a.move(word(base, node+term.ForkOffset), constant(0))
	a.move(word(base, node+term.LengthOffset), reg(length))
	a.move(word(base, node+term.BoundOffset), reg(bound))
	a.move(word(base, node+term.BoundOffset+wordSize), constant(0))
}
