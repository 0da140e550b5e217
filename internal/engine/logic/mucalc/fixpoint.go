package mucalc

import "github.com/lewis-mc/lewis/internal/engine/logic/formula"

// solve computes a fixpoint by chaotic iteration over worlds. A modality reads its argument from a table, so a
// world's row depends only on tables at that world and at its successors: when a row changes, only the world's
// predecessors need another look. An inner fixpoint that mentions this one's variable is solved afresh whenever
// the worklist runs dry.
func (c *checker) solve(n *node, b bound) {
	worlds, s := c.model.Len(), &n.sides[b]
	clear(s.table)
	if n.op == formula.Nu {
		for w := range worlds {
			n.rowIn(b, w).addRange(0, c.layout(n.frame, w).size)
		}
	}
	var tables, fixpoints []*node
	for _, inner := range n.inner {
		inner.forget()
		switch {
		case inner.recurs&n.self == 0:
		case inner.isFixpoint():
			fixpoints = append(fixpoints, inner)
		default:
			tables = append(tables, inner)
		}
	}
	for c.iterate(n, b, tables) && len(fixpoints) > 0 {
		for _, inner := range fixpoints {
			inner.forget()
		}
	}
	s.solved = true
}

func (n *node) forget() {
	for b := range n.sides {
		n.sides[b].solved = false
		clear(n.sides[b].known)
	}
}

// iterate updates the fixpoint's table until it is stable, and reports whether it changed.
func (c *checker) iterate(n *node, b bound, tables []*node) (changed bool) {
	work := newWorklist(c.model.Len())
	for w, ok := work.next(); ok; w, ok = work.next() {
		moved := c.refresh(tables, w)
		for n.rowIn(b, w).take(c.row(n.args[0], w, b)) {
			changed, moved = true, true
			if !n.unguarded && len(tables) == 0 {
				break
			}
			c.refresh(tables, w)
		}
		if moved {
			for _, before := range c.model.Predecessors(w) {
				work.add(int(before))
			}
		}
	}
	return changed
}

// refresh recomputes the rows that the tables hold for a world, and reports whether any changed.
func (c *checker) refresh(tables []*node, w int) (changed bool) {
	for _, n := range tables {
		for b := range upper + 1 {
			if known := n.sides[b].known; known != nil && known.has(w) && n.rowIn(b, w).take(c.compute(n, w, b)) {
				changed = true
			}
		}
	}
	return changed
}

// A worklist gives out distinct worlds in rounds, and starts with all of them. A large round goes from the last world to
// the first: values flow against the transitions, most of which lead to later worlds, and memory is read in order.
type worklist struct {
	round, later []int32
	queued       row
}

func newWorklist(worlds int) *worklist {
	l := &worklist{queued: make(row, words(worlds)), round: make([]int32, 0, worlds)}
	l.queued.addRange(0, worlds)
	l.order()
	return l
}

func (l *worklist) add(w int) {
	if !l.queued.has(w) {
		l.queued.add(w)
		l.later = append(l.later, int32(w))
	}
}

func (l *worklist) order() {
	l.round = l.round[:0]
	for w := range l.queued.members() {
		l.round = append(l.round, int32(w))
	}
}

func (l *worklist) next() (w int, ok bool) {
	if len(l.round) == 0 {
		l.round, l.later = l.later, l.round
		if len(l.round) == 0 {
			return 0, false
		} else if len(l.round) > len(l.queued) {
			l.order()
		}
	}
	last := len(l.round) - 1
	w, l.round = int(l.round[last]), l.round[:last]
	l.queued.remove(w)
	return w, true
}

// allocate makes a stored node's table.
func (c *checker) allocate(n *node, b bound) {
	worlds, f := c.model.Len(), n.frame
	if !f.placed {
		starts := make([]int, worlds+1)
		for w := range worlds {
			c.tick()
			starts[w+1] = starts[w] + words(c.layout(f, w).size)
		}
		f.placed = true
		if starts[worlds] > worlds {
			f.starts = starts
		}
	}
	size := worlds
	if f.starts != nil {
		size = f.starts[worlds]
	}
	c.machine.Reserve(8 * size)
	n.sides[b].table, n.sides[b].known = make(row, size), make(row, words(worlds))
}
