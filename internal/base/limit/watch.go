package limit

import (
	"context"
	"runtime"
	"sync/atomic"
	"time"
)

const (
	memoryPoll = 20 * time.Millisecond

	// Work that a limit has stopped must still count and check what it has built. For that it gets leastGrace and
	// half of the time that it took, and leastSlack and half of its memory.
	leastGrace = 3 * time.Second
	leastSlack = 128 << 20
)

// A watch holds one piece of work to its budget.
type watch struct {
	Budget
	ctx     context.Context
	cancel  context.CancelCauseFunc
	yielder *atomic.Pointer[yielder]

	started   time.Time
	deadline  time.Time // for the work to return; zero until its context has ended
	threshold uint64    // the memory in use, garbage included, below which there is no need to collect
	overrun   error
	yielded   *yielder // that has been told to end, until it has

	collections uint64 // before the work began
}

// look ends the context if the memory is spent, and reports whether there is more to watch for.
func (w *watch) look(now time.Time) bool {
	if w.ctx.Err() == nil {
		y := w.yielder.Load()                   // before the measurement, which may be out of date by the time that it has been released
		if w.yielded != nil && w.yielded != y { // what the latest collections have found alive may be gone
			w.yielded, w.threshold, w.collections = nil, 0, collections()
		}
		switch {
		case !w.holdsMoreThan(w.Bytes()):
		case y != nil && y.parent.Err() == nil && InUse() <= w.Ceiling():
			y.cancel(Memory)
			w.yielded = y
		default:
			w.cancel(Memory)
		}
		return true
	}
	if w.Overrun == nil {
		return false
	}
	if w.deadline.IsZero() {
		w.deadline = now.Add(leastGrace + now.Sub(w.started)/2)
	}
	if now.After(w.deadline) || w.holdsMoreThan(w.Ceiling()) {
		w.overrun = Of(w.ctx)
	}
	return w.overrun == nil
}

func (w *watch) holdsMoreThan(bytes uint64) bool {
	switch used := InUse(); {
	case used <= max(bytes, w.threshold):
		return false
	case w.Overrun != nil && used > 2*w.Ceiling(): // no garbage explains that, and there is no time to look
		return true
	}
	// A collection of a large heap takes seconds, in which the work takes more. One that began after the work did will do.
	if collections() >= w.collections+2 && metric("/gc/heap/live:bytes")+InStacks() > bytes {
		return true
	}
	runtime.GC() // garbage does not count
	live := InUse()
	// Some slack keeps a process just under its budget from collecting all the time.
	w.threshold = live + bytes/8
	return live > bytes
}

func collections() uint64 { return metric("/gc/cycles/total:gc-cycles") }
