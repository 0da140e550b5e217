package counterpart_test

import (
	"context"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/counterpart/counterparttest"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/ir"
)

// An interrupter calls a function before each step of a semantics.
type interrupter struct {
	counterpart.Semantics
	before func()
}

func (d interrupter) Expand(state []counterpart.Atom, emit func([]counterpart.Atom, *ir.Statement, counterpart.Map)) {
	d.Semantics.Expand(state, func(next []counterpart.Atom, rule *ir.Statement, m counterpart.Map) {
		d.before()
		emit(next, rule, m)
	})
}

func TestALimitInterruptsALargeWorld(t *testing.T) {
	system := counterparttest.Load(t, "../../../maude-examples/symmetry/lock.maude", "start(2000)").System
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	steps, plain := 0, system.Semantics
	system.Semantics = func(m *rewrite.Machine) counterpart.Semantics {
		return interrupter{plain(m), func() { steps++; cancel() }}
	}
	m, err := counterpart.New(ctx, system, statespace.Options{Workers: 1})
	require.NoError(t, err)
	assert.True(t, limit.Is(m.Complete(ctx)))
	assert.Less(t, steps, 100, "of 2000")
}
