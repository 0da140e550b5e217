package rewrite

import (
	"github.com/lewis-mc/lewis/internal/engine/rewrite/code"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

// A pick is the register with the index of an element that a single item has taken.
type pick struct {
	index code.Reg
	top   *term.Symbol // nil if it is not known
}

// pickFor emits the choice of an element of a multiset for a single item.
func (t *multisetTask) pickFor(it item) {
	c, top := t.c, it.top()
	c.flush()
	seek := code.Instr{Op: code.Seek, A: t.subject, Sym: t.sym, B: t.length.base, Detail: &code.Detail{Top: top}}
	seek.Flag = c.known(it.pattern) && !it.pattern.Symbol().Free
	if seek.Flag {
		seek.Args = []code.Reg{c.unreduced(it.pattern)}
	}
	for _, key := range t.keys(it) {
		seek.Args = append(seek.Args, c.unreduced(key))
	}
	index := c.newRegs(2)
	if top == nil && !seek.Flag {
		c.emit(code.Instr{Op: code.Add, D: index, N: -1})
		c.emit(code.Instr{Op: code.Move, D: index + 1, A: t.length.base})
	} else {
		seek.D = index
		c.emit(seek)
	}

	next := code.Instr{Op: code.Pick, A: t.subject, Sym: t.sym, B: index, C: index + 1, N: int64(it.copies), Detail: seek.Detail}
	for _, earlier := range t.picks {
		if earlier.top == nil || top == nil || earlier.top == top {
			next.Args = append(next.Args, earlier.index)
		}
	}
	next.To = c.choose(c.Here())
	element := c.value(next)
	c.facts[element].isNormal = c.hasNormalArgs(t.subject, t.sym)
	for i := range it.copies {
		t.picks = append(t.picks, pick{c.inRegister(cut{index, i}), top})
	}
	if seek.Flag {
		c.test(code.Instr{Op: code.Same, A: element, B: seek.Args[0]})
	} else {
		c.match(it.pattern, element)
	}
}
