package jit

// This file holds the ways into and out of machine code, and lays out the routines that all procedures share.

import (
	"unsafe"
)

func inState(offset uintptr) operand { return word(state, int(offset)) }

var (
	stateNext, stateEnd     = inState(unsafe.Offsetof(State{}.Next)), inState(unsafe.Offsetof(State{}.End))
	stateTop, stateStackEnd = inState(unsafe.Offsetof(State{}.Top)), inState(unsafe.Offsetof(State{}.StackEnd))
	stateFuel, stateEffort  = inState(unsafe.Offsetof(State{}.Fuel)), inState(unsafe.Offsetof(State{}.Effort))
	stateResume, stateLink  = inState(unsafe.Offsetof(State{}.Resume)), inState(unsafe.Offsetof(State{}.Link))
	stateExit, stateBack    = inState(unsafe.Offsetof(State{}.Exit)), inState(unsafe.Offsetof(State{}.back))
	stateLeave              = inState(unsafe.Offsetof(State{}.leave))
	stateMakeList           = inState(unsafe.Offsetof(State{}.makeList))
	stateCompare            = inState(unsafe.Offsetof(State{}.compare))
)

func spill(i int) operand { return inState(unsafe.Offsetof(State{}.spill) + uintptr(i*wordSize)) }

// home is where Go finds a register of package code.
func home(r int) operand { return inState(unsafe.Sizeof(State{}) + uintptr(r*wordSize)) }

type sharedLabels struct{ enter, lastLink, leave, plainReturn, compare, makeList label }

func emitShared(a assembler) sharedLabels {
	l := sharedLabels{a.newLabel(), a.newLabel(), a.newLabel(), a.newLabel(), a.newLabel(), a.newLabel()}
	hasLink, store := a.newLabel(), a.newLabel()
	held := [][2]operand{{reg(heap), stateNext}, {reg(stack), stateTop}, {reg(fuel), stateFuel}}
	for i := range a.mapped() {
		held = append(held, [2]operand{reg(firstMapped + register(i)), home(i + 1)})
	}

	a.place(l.enter) // with the address to come back to in s0
	a.move(stateBack, reg(s0))
	for _, pair := range held {
		a.move(pair[0], pair[1])
	}
	a.move(reg(s1), stateLink)
	a.branch(unequal, reg(s1), constant(0), hasLink)
	a.call(stateResume)
	a.place(l.lastLink)
	a.move(reg(s0), constant(0))
	a.jump(store)

	a.place(hasLink)
	a.restoreLink(s1)
	a.jumpTo(stateResume)

	a.place(l.leave) // with the reason in s0
	a.saveLink(s1)
	a.move(stateLink, reg(s1))
	a.place(store)
	a.move(stateExit, reg(s0))
	for _, pair := range held {
		a.move(pair[1], pair[0])
	}
	a.jumpTo(stateBack)

	a.place(l.plainReturn)
	a.ret()

	a.place(l.compare)
	emitCompare(a)
	a.place(l.makeList)
	emitMakeList(a)
	return l
}
