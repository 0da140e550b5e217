package limit

import (
	"cmp"
	"context"
	"time"
)

// A Budget is the time and the memory that one piece of work may take.
type Budget struct {
	Time   time.Duration // 0 for no limit
	Memory uint64        // in bytes, of the whole process; 0 for [DefaultMemory]
}

// Start returns a context that ends once the budget is spent.
func (b Budget) Start(parent context.Context) (context.Context, context.CancelFunc) {
	stopTimer := func() {}
	if b.Time != 0 {
		parent, stopTimer = context.WithTimeout(parent, b.Time)
	}
	ctx, stopWatching := WithMemory(parent, cmp.Or(b.Memory, DefaultMemory()))
	return ctx, func() {
		stopWatching()
		stopTimer()
	}
}
