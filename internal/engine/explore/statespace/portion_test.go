package statespace

import (
	"context"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/limit"
)

// fan returns a graph in which state n has the successors 1 to width(n).
func fan(o Options, width func(n uint32) uint32) *Graph {
	o.Edges = true
	expand := func(state []uint32, emit func([]uint32, uint32)) {
		for i := range width(state[0]) {
			emit([]uint32{i + 1}, i)
		}
	}
	return New([]uint32{0}, o, func() Worker { return Worker{Expand: expand} })
}

func TestPortionsAddUpToTheWholeGraph(t *testing.T) {
	widths := map[uint32]uint32{0: 100, 40: 1024, 41: 2048, 90: 9000}
	for _, workers := range []int{1, 2, 5} {
		expanded := 0
		g := fan(Options{Workers: workers, OnExpand: func(ID, []Edge) { expanded++ }}, func(n uint32) uint32 { return widths[n] })
		require.NoError(t, g.Complete(t.Context()))
		assert.Equal(t, Stats{States: 9001, Expanded: 9001, Depth: 3, Transitions: 100 + 1024 + 2048 + 9000}, g.Stats())
		assert.Equal(t, 9001, expanded)
		for id, width := range widths {
			assert.Len(t, g.Edges(id), int(width))
			assert.True(t, g.HasEdges(id))
		}
		assert.Equal(t, []ID{0, 41, 2000}, g.Path(2000))
	}
}

func TestVisitFinishesWideStates(t *testing.T) {
	g := fan(Options{}, func(n uint32) uint32 { return 3000 * (n + 1) })
	require.NoError(t, g.Visit(t.Context(), []ID{0}))
	require.NoError(t, g.Visit(t.Context(), []ID{2, 1}))
	assert.Equal(t, int64(3000+9000+6000), g.Stats().Transitions)
	assert.True(t, g.HasEdges(1) && g.HasEdges(2))
}

func endless(uint32) uint32 { return 1<<32 - 1 }

func TestEndlessSuccessorsComeInPortions(t *testing.T) {
	g := fan(Options{MaxStates: 5000}, endless)
	more, err := g.Advance(t.Context())
	require.NoError(t, err)
	assert.True(t, more)
	assert.Len(t, g.Edges(0), firstPortion.successors)
	assert.False(t, g.HasEdges(0))
	require.ErrorIs(t, g.Complete(t.Context()), limit.Worlds)
	assert.Equal(t, Stats{States: 5000, Depth: 1, Transitions: 4999}, g.Stats())
}

// spent returns a context whose budget refuses every large block, but which does not end.
func spent(t *testing.T) context.Context {
	ctx, cancel := limit.Budget{Memory: 1}.Start(t.Context())
	cancel()
	return context.WithoutCancel(ctx)
}

func TestTheBudgetIsAskedBeforeAPortionOrTheTableDoubles(t *testing.T) {
	g := fan(Options{}, endless)
	require.ErrorIs(t, g.Complete(spent(t)), limit.Memory)
	assert.Less(t, g.Len(), 1<<15)

	chain := func(state []uint32, emit func([]uint32, uint32)) { emit([]uint32{state[0] + 1}, 0) }
	g = New([]uint32{0}, Options{}, func() Worker { return Worker{Expand: chain} })
	require.ErrorIs(t, g.Complete(spent(t)), limit.Memory)
	assert.Equal(t, limit.LargeBlock/16/8*highLoad, g.Len())
}
