package jit

import (
	"github.com/lewis-mc/lewis/internal/engine/rewrite/code"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

// grow translates the Make of a long list and one more element, which goes to the spare room at an end of the list's leaf.
//
// That is the one place where machine code writes a pointer to Go's heap, and it does so without Go's write barrier. The
// barrier is for an object that the collector might otherwise miss. It cannot miss this element, which the nursery
// keeps alive: it either finds the element there, or is told of it when the nursery lets go.
func (t *translator) grow() {
	first, second := t.in.Args[0], t.in.Args[1]
	t.onTop(unequal, t.use(first, s0), t.in.Sym, t.later(func() { t.growAt(second, first, false) }))
	t.growAt(first, second, true)
}

func (t *translator) growAt(list, element code.Reg, atEnd bool) {
	sym, slow := t.in.Sym, t.slow()
	slot, sort, flags := spill(0), spill(1), spill(2)
	room, otherRoom := term.BeforeOffset, term.AfterOffset
	if atEnd {
		room, otherRoom = otherRoom, room
	}
	y := t.use(element, s0)
	t.onTop(equal, y, sym, slow)
	if id := sym.Identity(); id != nil {
		t.onTop(equal, y, id.Symbol(), slow)
	}
	t.move(reg(s2), address(t.proc.Heap))
	for _, offset := range [...]int{term.YoungOffset, term.TenuredOffset} {
		outside := t.newLabel()
		t.move(reg(s1), reg(y))
		t.operate(subtract, reg(s1), word(s2, offset))
		t.branch(above, reg(s1), word(s2, offset+wordSize), outside)
		t.jump(slow)
		t.place(outside)
	}
	t.move(sort, field(y, term.SortOffset, 2))
	t.move(flags, field(y, term.FlagsOffset, 2))
	t.operate(shiftLeft, flags, constant(1))

	x := t.use(list, s0)
	t.onTop(unequal, x, sym, slow)
	t.needLeaf(x)
	t.move(reg(s1), field(x, room, 2))
	t.branch(less, reg(s1), constant(2), slow)
	t.move(reg(s1), word(x, term.FirstOffset))
	if atEnd {
		t.move(reg(s2), field(x, term.LengthOffset, 4))
		t.scale(s2, s2, true, 0)
		t.operate(add, reg(s1), reg(s2))
	} else {
		t.scale(s1, s1, false, -wordSize)
	}
	t.branch(unequal, word(s1, 0), constant(0), slow)
	t.move(slot, reg(s1))

	// The list's bound and flags must cover the element, or else its own would differ.
	t.move(reg(s1), field(x, term.BoundOffset, 2))
	covered := t.newLabel()
	t.branch(equal, reg(s1), sort, covered)
	if joins := sym.Tables().Joins; joins == nil {
		t.jump(slow)
	} else {
		t.move(reg(s1), sort)
		t.move(reg(s0), constant(len(sym.Kind.Sorts)))
		t.multiply(slow)
		t.move(reg(s2), reg(s0))
		x = t.use(list, s0)
		t.move(reg(s1), field(x, term.BoundOffset, 2))
		t.operate(add, reg(s2), reg(s1))
		t.branch(unequal, reg(s1), lookUp(joins, s2), slow)
	}
	t.place(covered)
	t.move(reg(s1), field(x, term.FlagsOffset, 2))
	t.operate(and, reg(s1), constant(term.OfArgsFlags))
	t.operate(and, flags, reg(s1))
	t.branch(unequal, reg(s1), flags, slow)

	t.beginPart(x)
	t.move(reg(s1), field(x, term.LengthOffset, 4))
	t.scale(s1, s1, false, 1)
	emitFlat(t, heap, node, s1, s2)
	t.move(field(heap, node+otherRoom, 2), field(x, otherRoom, 2))
	t.move(reg(s1), field(x, room, 2))
	t.scale(s1, s1, false, -1)
	t.move(field(heap, node+room, 2), reg(s1))
	t.move(reg(s1), slot)
	t.move(word(s1, 0), t.operand(element))
	if atEnd {
		t.move(reg(s1), word(x, term.FirstOffset))
	}
	t.move(word(heap, node+term.FirstOffset), reg(s1))
	t.allocated(term.ListSize)
	t.jump(t.next())
}
