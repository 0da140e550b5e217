package rewrite

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/limit"
)

func TestOnlyABudgetOfTheUsersLiftsTheLimitOnRecursion(t *testing.T) {
	m := &Machine{ctx: t.Context(), level: maxChunks}
	require.NoError(t, m.roomToRecurse())
	m.level++
	require.ErrorIs(t, m.roomToRecurse(), limit.Recursion)
	ctx, cancel := limit.Budget{Memory: 1 << 40}.Start(t.Context())
	defer cancel()
	m.ctx = ctx
	assert.NoError(t, m.roomToRecurse())
}

func TestSlowRewritesBringTheLooksCloser(t *testing.T) {
	w, now := newWatch(), time.Now()
	for _, c := range []struct {
		gap  time.Duration
		mask int64
	}{{time.Microsecond, pollMask}, {time.Second, leastLookMask}, {time.Microsecond, pollMask}} {
		for range 10 {
			now = now.Add(c.gap)
			w.pace(now)
		}
		assert.Equal(t, c.mask, w.mask)
	}
}
