package vm

// This file decides when the nursery is emptied, and how large it is. A small nursery stays in the processor's cache. But
// a collection copies all that is alive and reads the whole stack, so where those are large, a larger nursery
// makes it rarer, and gives the terms more time to die.

import (
	"github.com/lewis-mc/lewis/internal/base/pages"
	"github.com/lewis-mc/lewis/internal/engine/rewrite/code"
)

const (
	firstNursery        = 8 << 10 // most machines do little
	usualNursery        = 256 << 10
	largestNursery      = 256 << 20
	largestForSurvivors = 2 << 20

	// promotedFirst is how many bytes a reduction's collections copy to Go's heap, before they turn to an old space.
	promotedFirst = 1 << 19

	// A nursery grows if a collection has handled more than this share of it, and shrinks if far less.
	growthShare, shrinkShare = 6, 96

	// effortPerLook bounds the work that is not a rewrite between two looks at the limits.
	effortPerLook = 1 << 15
	firstFuel     = 1 << 8
)

// collect empties the nursery, while the instruction at a site waits.
func (t *Thread) collect(s site) {
	t.save(s)
	height, before := t.Height(), t.Heap.Promoted+t.Heap.Tenured
	if roots := t.stack[:height]; !t.prefersTenure() || !t.Heap.Tenure(roots, t.host.CanAfford) {
		t.Heap.Collect(roots)
	}
	t.setHeight(t.restore(s, height))
	copied := t.Heap.Promoted + t.Heap.Tenured - before
	t.survived += copied
	t.collections++
	t.resizeNursery(min(copied, largestForSurvivors/growthShare) + height*int(wordSize)/2)
}

func (t *Thread) prefersTenure() bool {
	if t.options.CollectAlways {
		return t.collections%4 != 0
	}
	return t.survived > promotedFirst
}

func (t *Thread) resizeNursery(handled int) {
	size := t.Heap.Size()
	switch {
	case t.options.CollectAlways:
		return
	case size < usualNursery:
		size *= 2
	case handled > size/growthShare && size < largestNursery && t.host.CanAfford(4*size):
		size *= 4
	case handled < size/shrinkShare && size > usualNursery:
		size /= 4
	default:
		return
	}
	pages.PreferHuge(pages.Bytes(t.Heap.Resize(size)))
}

// rest frees what the thread holds for runs, when none is in progress.
func (t *Thread) rest() {
	t.Heap.Collect(nil)
	t.survived = 0
	if t.Heap.Size() > usualNursery {
		t.Heap.Resize(usualNursery)
	}
	if len(t.stack) > keptStack {
		t.moveStack(firstStack)
	}
}

// relieve mends whatever keeps the instruction at a site from running: a full nursery or stack, or a look that is due.
func (t *Thread) relieve(s site) {
	if t.Heap.IsFull() {
		t.collect(s)
	}
	t.makeRoom()
	if in := s.instr(); t.state.Effort < 0 || t.state.Fuel < int64(in.Rewrites) {
		t.look(in)
	}
}

func (t *Thread) look(in *code.Instr) {
	t.Work()
	t.effort, t.state.Effort = effortPerLook, effortPerLook
	t.fuel = max(int64(t.host.Look(in)), int64(in.Rewrites))
	t.state.Fuel = t.fuel
}
