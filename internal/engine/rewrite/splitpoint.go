package rewrite

import "github.com/lewis-mc/lewis/internal/engine/rewrite/code"

// chooseEnd emits the choice of where a collecting item of a list ends, and places the single items after it.
func (t *sequenceTask) chooseEnd(it item) cut {
	c := t.c
	singles := 0
	for t.items[singles].Single() {
		singles++
	}
	first, last := t.from.plus(it.least()), t.to.plus(-leastOf(t.items))
	// As in Maude, the pattern's last item takes as much as it can, and an equation matches the rightmost part.
	longestFirst := t.around != nil && len(t.items) == 1 || it.pattern == nil && !c.allMatchers
	var end cut
	switch {
	case it.pattern != nil && c.known(it.pattern) && t.exactLength():
		length := c.value(code.Instr{Op: code.Length, A: c.unreduced(it.pattern), Sym: t.sym})
		end.base = c.value(code.Instr{Op: code.Add, A: t.from.base, B: length, N: int64(t.from.offset)})
		c.requireOrder(first, end)
		c.requireOrder(end, last)
	case longestFirst:
		end = c.countDown(first, c.limited(it, t.from, last))
	case singles == 0 && it.pattern != nil && it.Empty:
		end = c.countUpWithFirstLast(first, c.limited(it, t.from, last))
	default:
		end = c.countUp(first, c.limited(it, t.from, last))
	}
	for i, single := range t.items[:singles] {
		t.placeAt(single, end.plus(i))
	}
	t.items = t.items[singles:]
	t.from = end.plus(singles)
	return end
}

// limited returns the last cut at which an item may end, given where it starts and how far there is room.
func (e *emitter) limited(it item, start, room cut) cut {
	if it.Many {
		return room
	}
	last := cut{base: e.value(code.Instr{Op: code.Add, A: room.base, N: int64(room.offset)})}
	e.attempt(func() {
		e.requireOrder(start.plus(1), room)
		e.emit(code.Instr{Op: code.Add, D: last.base, A: start.base, N: int64(start.offset + 1)})
	})
	return last
}

// count emits a choice whose values start one step after the given cut. It fails for good once the test does.
func (e *emitter) count(before cut, step int, test func(cut)) cut {
	e.flush()
	at, retry := cut{base: e.value(code.Instr{Op: code.Add, A: before.base, N: int64(before.offset)})}, e.Here()
	e.emit(code.Instr{Op: code.Tick})
	e.emit(code.Instr{Op: code.Add, D: at.base, A: at.base, N: int64(step)})
	test(at)
	e.choose(retry)
	return at
}

func (e *emitter) countUp(first, last cut) cut {
	return e.count(first.plus(-1), 1, func(at cut) { e.requireOrder(at, last) })
}

func (e *emitter) countDown(first, last cut) cut {
	return e.count(last.plus(1), -1, func(at cut) { e.requireOrder(first, at) })
}

// countUpWithFirstLast is countUp, but tries the first cut after all the others.
func (e *emitter) countUpWithFirstLast(first, last cut) cut {
	turn := e.countUp(first.plus(1), last.plus(1))
	at := cut{base: e.value(code.Instr{Op: code.Add, A: first.base, N: int64(first.offset)})}
	e.attempt(func() {
		e.requireOrder(turn, last)
		e.emit(code.Instr{Op: code.Move, D: at.base, A: turn.base})
	})
	return at
}
