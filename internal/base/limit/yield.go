package limit

import (
	"context"
	"sync/atomic"
)

// A yielder is work that would rather give up its memory and try another way than have its budget end all work.
type yielder struct {
	parent context.Context
	cancel context.CancelCauseFunc
}

type yielderKey struct{}

// Yielding returns a context that ends with [Memory] in place of ctx, when the budget of that is spent. Its work must then
// free its memory, and call release. The offer also ends with ctx, and with the next one.
func Yielding(ctx context.Context) (_ context.Context, release func()) {
	latest, ok := ctx.Value(yielderKey{}).(*atomic.Pointer[yielder])
	if !ok {
		return ctx, func() {}
	}
	child, cancel := context.WithCancelCause(ctx)
	y := &yielder{ctx, cancel}
	latest.Store(y)
	return child, func() { latest.CompareAndSwap(y, nil) }
}
