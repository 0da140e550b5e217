package rewrite

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/ir"
)

func TestOnlyABudgetOfTheUsersLiftsTheLimitOnRecursion(t *testing.T) {
	m := Compile(&ir.Module{}, nil).NewMachine(t.Context())
	require.NoError(t, m.roomToRecurse(maxStackBytes))
	require.ErrorIs(t, m.roomToRecurse(2*maxStackBytes), limit.Recursion)
	ctx, cancel := limit.Budget{Memory: 1 << 40}.Start(t.Context())
	defer cancel()
	m.ctx = ctx
	assert.NoError(t, m.roomToRecurse(2*maxStackBytes))
}

func TestSlowRewritesBringTheLooksCloser(t *testing.T) {
	w, now := newWatch(), time.Now()
	for _, c := range []struct {
		gap     time.Duration
		quantum int
	}{{time.Microsecond, mostQuantum}, {time.Second, leastQuantum}, {time.Microsecond, mostQuantum}} {
		for range 12 {
			now = now.Add(c.gap)
			w.pace(now)
		}
		assert.Equal(t, c.quantum, w.quantum)
	}
}
