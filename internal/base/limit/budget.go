package limit

import (
	"context"
	"sync/atomic"
	"time"
)

// A Budget is the time and the memory that one piece of work may take.
type Budget struct {
	Time   time.Duration // 0 for no limit
	Memory uint64        // in bytes, of the whole process; 0 for [DefaultMemory]

	// Overrun, if not nil, is the last resort against a step that cannot be interrupted. It is called, on another
	// goroutine, if the work goes on for long after its context has ended, or takes far more memory than it may.
	Overrun func(reached error)
}

// Start returns a context that ends once the budget is spent. The caller cancels it when the work has ended.
func (b Budget) Start(parent context.Context) (context.Context, context.CancelFunc) {
	stopTimer := func() {}
	if b.Time != 0 {
		parent, stopTimer = context.WithTimeout(parent, b.Time)
	}
	var latest atomic.Pointer[yielder]
	ctx, cancel := context.WithCancelCause(context.WithValue(context.WithValue(parent, budgetKey{}, b), yielderKey{}, &latest))
	working, done := context.WithCancel(context.Background())
	go func() {
		ticker := time.NewTicker(memoryPoll)
		defer ticker.Stop()
		w := watch{Budget: b, ctx: ctx, cancel: cancel, yielder: &latest, started: time.Now(), collections: collections()}
		for now := w.started; working.Err() == nil && w.look(now); {
			now = <-ticker.C
		}
		if w.overrun != nil && working.Err() == nil {
			b.Overrun(w.overrun)
		}
	}()
	return ctx, func() {
		done()
		cancel(nil)
		stopTimer()
	}
}

// ForReading returns the budget with enough to read any ordinary input. However small the limits, a command then gets
// far enough to report them in its usual form.
func (b Budget) ForReading() Budget {
	if b.Time != 0 {
		b.Time = max(b.Time, time.Second)
	}
	if b.Memory != 0 {
		b.Memory = max(b.Memory, 64<<20)
	}
	return b
}

// Bytes returns the memory that the budget allows.
func (b Budget) Bytes() uint64 {
	if b.Memory == 0 {
		return DefaultMemory()
	}
	return b.Memory
}

// Ceiling returns the memory that work may hold while it winds up, once the budget has stopped it.
func (b Budget) Ceiling() uint64 { return b.Bytes() + b.Bytes()/2 + leastSlack }

type budgetKey struct{}

// BudgetOf returns the budget that ctx was started with, if it has one.
func BudgetOf(ctx context.Context) (b Budget, ok bool) {
	b, ok = ctx.Value(budgetKey{}).(Budget)
	return b, ok
}
