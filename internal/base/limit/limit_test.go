package limit

import (
	"context"
	"errors"
	"fmt"
	"runtime"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/diag"
)

func TestReserveAsksTheBudget(t *testing.T) {
	ctx, cancel := Budget{Memory: 1 << 30}.Start(t.Context())
	defer cancel()
	require.NoError(t, Reserve(ctx, 1<<29))
	require.ErrorIs(t, Reserve(ctx, 1<<30), Memory)
	require.NoError(t, ctx.Err(), "a refusal ends nothing")
	assert.NoError(t, Reserve(t.Context(), 1<<50), "there is no budget")
}

func TestASpentBudgetEndsTheContext(t *testing.T) {
	ctx, cancel := Budget{Memory: 1}.Start(t.Context())
	defer cancel()
	<-ctx.Done()
	assert.Equal(t, Memory, Of(ctx))
}

// The clock in these tests is synctest's, which passes only while everything waits.
func TestOnlyWorkThatIgnoresItsLimitOverruns(t *testing.T) {
	for linger, want := range map[time.Duration]error{7 * time.Second: nil, 9 * time.Second: Time} {
		synctest.Test(t, func(t *testing.T) {
			overrun := make(chan error, 1)
			ctx, cancel := Budget{Time: 10 * time.Second, Overrun: func(err error) { overrun <- err }}.Start(t.Context())
			<-ctx.Done()
			time.Sleep(linger)
			cancel()
			time.Sleep(time.Minute)
			synctest.Wait()
			close(overrun)
			assert.Equal(t, want, <-overrun)
		})
	}
}

func TestWorkThatGoesOnTakingMemoryOverruns(t *testing.T) {
	ctx, cancel := context.WithCancelCause(t.Context())
	w := watch{yielder: &atomic.Pointer[yielder]{}, Budget: Budget{Memory: 1, Overrun: func(error) {}}, ctx: ctx, cancel: cancel}
	require.True(t, w.look(w.started))
	require.True(t, w.look(w.started))
	block := make([]byte, w.Ceiling())
	require.False(t, w.look(w.started))
	assert.Equal(t, Memory, w.overrun)
	runtime.KeepAlive(block)
}

func TestAwaitLeavesBlockedWorkBehind(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		sleep := func(d time.Duration) func() (bool, error) {
			return func() (bool, error) { time.Sleep(d); return true, nil }
		}
		ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
		defer cancel()
		done, err := Await(ctx, sleep(time.Second))
		assert.True(t, done && err == nil)
		_, err = Await(ctx, sleep(time.Hour))
		assert.Equal(t, Time, err)
		done, err = AwaitBriefly(ctx, sleep(time.Millisecond))
		assert.True(t, done && err == nil)
		_, err = AwaitBriefly(ctx, sleep(time.Hour))
		assert.Equal(t, Time, err)
		time.Sleep(2 * time.Hour)
	})
}

func TestABlamedLimitIsStillThatLimit(t *testing.T) {
	culprit := &diag.Diagnostic{Severity: diag.Warning, Message: "f loops"}
	err := fmt.Errorf("%w", Blame(Time, culprit))
	assert.True(t, Is(err) && errors.Is(err, Time))
	assert.Equal(t, Time.Error(), err.Error())
	assert.Same(t, culprit, Culprit(err))
	assert.Nil(t, Culprit(Time))
}

func TestWorkThatYieldsEndsBeforeItsBudgetDoes(t *testing.T) {
	runtime.GC()
	const block = 32 << 20
	ctx, cancel := Budget{Memory: InUse() + block/2}.Start(t.Context())
	defer cancel()
	child, release := Yielding(ctx)
	held := make([]byte, block)
	<-child.Done()
	assert.Equal(t, Memory, Of(child))
	assert.NoError(t, Of(ctx))
	release()
	<-ctx.Done()
	assert.Equal(t, Memory, Of(ctx))
	runtime.KeepAlive(held)
}
