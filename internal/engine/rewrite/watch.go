package rewrite

import (
	"time"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/rewrite/code"
)

const (
	// The rewrites between two looks follow the time that they take, within these bounds.
	leastQuantum, firstQuantum, mostQuantum = 1 << 4, 1 << 8, 1 << 15
	lookInterval                            = 10 * time.Millisecond

	// A reduction is long if it has taken longReduction, or leastLooks and most of the machine's work.
	longReduction = time.Second
	leastLooks    = 8

	// A recursion is deep from so many words on the thread's stack, or so many runs within each other.
	deepStack, deepNesting = 1 << 17, 1 << 12
	// Unless the user has set a budget for memory, a recursion ends at these sizes of the thread's stack and of Go's. They take
	// seconds to reach, where half of a large machine takes minutes.
	maxStackBytes, maxGoStackBytes = 1 << 30, 2 << 30
)

// A watch paces a machine's looks at its limits. A reduction, here, is all that the machine does for one call.
type watch struct {
	quantum int // the rewrites until the next look
	latest  time.Time
	looks   int // under the present context
	earlier int // of those, the ones before the present reduction
	began   time.Time
	deepest int // the greatest nesting at which the budget has been asked for a new goroutine's stack
	inquiry *inquiry
}

func newWatch() watch { return watch{quantum: firstQuantum} }

// beginReduction notes that the machine has been idle, and so is in no loop.
func (w *watch) beginReduction() {
	w.earlier = w.looks
	if w.inquiry != nil {
		w.inquiry, w.quantum = nil, leastQuantum
	}
}

// countRewrite counts one that Go has made.
func (m *Machine) countRewrite() {
	m.Rewrites++
	m.Tick()
}

// look fails if a limit has been reached, though in a long reduction only after an inquiry. It is given the instruction that
// is about to run, or nil, and returns how many rewrites may come before the next look.
func (m *Machine) look(in *code.Instr) int {
	w, now := &m.watch, time.Now()
	if w.inquiry != nil {
		m.inquire(in, now)
		return 0
	}
	w.pace(now)
	switch reached := limit.Of(m.ctx); {
	case reached == nil:
		return w.quantum
	case m.isDeep():
		m.blameRecursion(reached)
	case w.isLong(now):
		w.inquiry = newInquiry(reached, now)
		m.thread.Hurry()
	default:
		m.Fail(reached)
	}
	return 0
}

// pace counts a look, and brings the next one closer if rewrites are slow.
func (w *watch) pace(now time.Time) {
	if w.looks == w.earlier {
		w.began = now
	}
	if w.looks > 0 && now.Sub(w.latest) > lookInterval {
		w.quantum = max(w.quantum/4, leastQuantum)
	} else {
		w.quantum = min(2*w.quantum, mostQuantum)
	}
	w.looks++
	w.latest = now
}

func (w *watch) isLong(now time.Time) bool {
	return w.looks-w.earlier >= max(leastLooks, w.earlier) || now.Sub(w.began) >= longReduction
}

func (m *Machine) isDeep() bool {
	return m.thread.Height() >= deepStack || m.thread.Depth() >= deepNesting
}

// deepen fails if a recursion may not take a stack of so many bytes, or with 0 a new goroutine.
func (m *Machine) deepen(bytes int) {
	if reached := m.roomToRecurse(bytes); reached != nil {
		m.blameRecursion(reached)
	}
}

// roomToRecurse returns the limit that a deeper recursion would pass, or nil.
func (m *Machine) roomToRecurse(bytes int) error {
	const largestGoStack = 48 << 20
	b, _ := limit.BudgetOf(m.ctx)
	if b.Memory == 0 && (bytes > maxStackBytes || bytes == 0 && limit.InStacks() > maxGoStackBytes) {
		return limit.Recursion
	}
	if reached := limit.Of(m.ctx); reached != nil && m.isDeep() {
		return reached
	}
	if bytes > 0 {
		return limit.Reserve(m.ctx, uint64(bytes))
	}
	if m.thread.Depth() <= m.watch.deepest {
		return nil
	}
	m.watch.deepest = m.thread.Depth()
	// The new stack will be like those before it, and takes twice its size as it grows.
	return limit.Reserve(m.ctx, 2*min(limit.InStacks(), largestGoStack))
}

// Reserve fails if the budget has no room for a block of so many bytes, or if the context has ended and the block
// is not small. Whoever is about to make a block whose size the input decides calls it first.
func (m *Machine) Reserve(bytes int) {
	const small = 1 << 12
	if bytes >= small {
		m.reserve(bytes)
	}
}

func (m *Machine) reserve(bytes int) {
	if bytes >= limit.LargeBlock {
		m.conclude()
	}
	m.look(nil)
	if err := limit.Reserve(m.ctx, uint64(bytes)); err != nil {
		m.Fail(err)
	}
}
