package limit

import (
	"context"
	"time"
)

// Await returns the result of work, or the limit that ends ctx first. It is for work that does not poll and may
// block. That is then left to run on its own goroutine, so the caller must not use again what it changes.
func Await[T any](ctx context.Context, work func() (T, error)) (T, error) {
	type outcome struct {
		result T
		err    error
	}
	done := make(chan outcome, 1)
	if ctx.Err() == nil {
		go func() {
			result, err := work()
			done <- outcome{result, err}
		}()
	}
	select {
	case o := <-done:
		return o.result, o.err
	case <-ctx.Done():
		var nothing T
		return nothing, Of(ctx)
	}
}

// AwaitBriefly is [Await], but waits for one more second after ctx has ended.
func AwaitBriefly[T any](ctx context.Context, work func() (T, error)) (T, error) {
	later, cancel := context.WithCancelCause(context.WithoutCancel(ctx))
	defer cancel(nil)
	stop := context.AfterFunc(ctx, func() { time.AfterFunc(time.Second, func() { cancel(Of(ctx)) }) })
	defer stop()
	return Await(later, work)
}
