package rewrite

import (
	"time"
	"unsafe"

	"github.com/lewis-mc/lewis/internal/base/limit"
)

const (
	// The rewrites between two looks follow the time that they take, within these bounds.
	leastLookMask, firstLookMask = 1<<4 - 1, 1<<8 - 1
	lookInterval                 = 10 * time.Millisecond

	// A reduction is long if it has taken longReduction, or leastLooks and most of the machine's work.
	longReduction = time.Second
	leastLooks    = 8

	// Unless the user has set a budget for memory, a recursion ends at these sizes. They take seconds to reach,
	// where half of a large machine takes minutes.
	maxPending    = 24_000_000
	maxStackBytes = 2 << 30
	maxChunks     = 1 << 17
)

// A watch paces a machine's looks at its limits. A reduction, here, is all that the machine does for one call.
type watch struct {
	mask     int64 // the machine looks when its count of rewrites has none of these bits
	latest   time.Time
	looks    int // under the present context
	earlier  int // of those, the ones before the present reduction
	began    time.Time
	reserved int // the capacity of the pending stack whose doubling the budget has allowed
	deepest  int // the greatest level at which the budget has been asked for a new stack
	inquiry  *inquiry
}

func newWatch() watch { return watch{mask: firstLookMask} }

// beginReduction notes that the machine has been idle, and so is in no loop.
func (w *watch) beginReduction() {
	w.earlier = w.looks
	if w.inquiry != nil {
		w.inquiry, w.mask = nil, leastLookMask
	}
}

func (m *Machine) countRewrite() {
	m.Rewrites++
	if m.Rewrites&m.watch.mask == 0 {
		m.look(nil, nil)
	}
}

// countEquation is countRewrite for an equation that applies in the given environment.
func (m *Machine) countEquation(eq *clause, e env) {
	m.Rewrites++
	if m.Rewrites&m.watch.mask == 0 {
		m.look(eq, e)
	}
}

// look fails if a limit has been reached, though in a long reduction only after an inquiry. The equation may be nil.
func (m *Machine) look(eq *clause, e env) {
	w, now := &m.watch, time.Now()
	if w.inquiry != nil {
		m.inquire(eq, e, now)
		return
	}
	w.pace(now)
	reached := limit.Of(m.ctx)
	if reached == nil {
		reached = m.roomToRecurse()
	}
	switch {
	case reached == nil:
	case m.isDeep() || w.isLong(now):
		w.mask, w.inquiry = 0, newInquiry(reached, now)
	default:
		m.Fail(reached)
	}
}

// pace counts a look, and brings the next one closer if rewrites are slow.
func (w *watch) pace(now time.Time) {
	if w.looks == w.earlier {
		w.began = now
	}
	if w.looks > 0 && now.Sub(w.latest) > lookInterval {
		w.mask = w.mask>>2 | leastLookMask
	} else {
		w.mask = (w.mask<<1 | 1) & pollMask
	}
	w.looks++
	w.latest = now
}

func (w *watch) isLong(now time.Time) bool {
	return w.looks-w.earlier >= max(leastLooks, w.earlier) || now.Sub(w.began) >= longReduction
}

// largeStack is the length from which the doubling of a stack is worth a look at the budget.
const largeStack = 1 << 18

// isNearlyFull reports whether one of the machine's stacks is large, and has less than the given room.
func (m *Machine) isNearlyFull(room int) bool {
	return cap(m.pending) >= largeStack && cap(m.pending)-len(m.pending) < room ||
		cap(m.saved) >= largeStack && cap(m.saved)-len(m.saved) < room
}

func (m *Machine) isDeep() bool {
	return len(m.pending)+len(m.saved) >= largeStack/2 || m.level >= chunksPerStack
}

// lookBeforeNewStack is a look for a recursion that moves to a new goroutine.
func (m *Machine) lookBeforeNewStack() {
	m.look(nil, nil)
	if m.watch.inquiry != nil || m.level <= m.watch.deepest {
		return
	}
	m.watch.deepest = m.level
	// The new stack will be like those before it, and takes twice its size as it grows.
	const largestStack = 48 << 20
	if err := limit.Reserve(m.ctx, 2*min(limit.InStacks(), largestStack)); err != nil {
		m.watch.mask, m.watch.inquiry = 0, newInquiry(err, time.Now())
	}
}

// roomToRecurse returns the limit that a deeper recursion would pass, or nil.
func (m *Machine) roomToRecurse() error {
	if !m.isDeep() {
		return nil
	}
	if b, _ := limit.BudgetOf(m.ctx); b.Memory == 0 &&
		(len(m.pending) > maxPending || m.level > maxChunks || m.level > 8*chunksPerStack && limit.InStacks() > maxStackBytes) {
		return limit.Recursion
	}
	size := cap(m.pending) + cap(m.saved)
	if size == m.watch.reserved || !m.isNearlyFull(size/16) {
		return nil
	}
	// A stack doubles, and append adds up to a quarter more.
	err := limit.Reserve(m.ctx, uint64(size)*uint64(unsafe.Sizeof(m))*9/4)
	if err == nil {
		m.watch.reserved = size
	}
	return err
}

// Reserve fails if the budget has no room for a block of so many bytes, or if the context has ended and the block
// is not small. Whoever is about to make a block whose size the input decides calls it first.
func (m *Machine) Reserve(bytes int) {
	if bytes >= chunkSlots {
		m.reserve(bytes)
	}
}

func (m *Machine) reserve(bytes int) {
	if bytes >= limit.LargeBlock {
		m.conclude()
	}
	m.look(nil, nil)
	if err := limit.Reserve(m.ctx, uint64(bytes)); err != nil {
		m.Fail(err)
	}
}
