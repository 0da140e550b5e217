package statespace

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/limit"
)

// expandRandomly is a system of some 20,000 states of various lengths and widths.
func expandRandomly(state []uint32, emit func([]uint32, uint32)) {
	random := rand.New(rand.NewPCG(uint64(state[0]), 0))
	for label := range 1 + random.Uint32N(4) {
		n := random.Uint32N(20_000)
		emit(append([]uint32{n}, slices.Repeat([]uint32{n << (n % 18)}, int(n%50))...), label)
	}
}

func newRandom(o Options) *Graph {
	return New([]uint32{0}, o, func() Worker { return Worker{Expand: expandRandomly} })
}

func TestEveryNumberOfWorkersGivesThePlainSearch(t *testing.T) {
	states, depths, ids := [][]uint32{{0}}, []int{0}, map[string]ID{"[0]": 0}
	var edges [][]Edge
	for i := 0; i < len(states); i++ {
		edges = append(edges, nil)
		expandRandomly(states[i], func(next []uint32, label uint32) {
			key := fmt.Sprint(next)
			if _, ok := ids[key]; !ok {
				ids[key], states, depths = ID(len(states)), append(states, next), append(depths, depths[i]+1)
			}
			edges[i] = append(edges[i], Edge{ids[key], label})
		})
	}
	require.Greater(t, len(states), 10_000)

	for _, workers := range []int{1, 2, 5, 8} {
		g := newRandom(Options{Workers: workers, Edges: true})
		require.NoError(t, g.Complete(t.Context()))
		require.Equal(t, len(states), g.Len())
		for i, state := range states {
			id := ID(i)
			require.True(t, slices.Equal(state, g.State(id, nil)) && slices.Equal(edges[i], g.Edges(id)), "state %d", i)
			require.True(t, g.Depth(id) == depths[i] && len(g.Path(id)) == depths[i]+1, "state %d", i)
		}
	}
}

func TestAStateIsExpandedWithTheNoteOfTheEdgeThatFoundIt(t *testing.T) {
	for _, workers := range []int{1, 2, 5} {
		notes := make([]Note, 20_000)
		expand := func(state []uint32, note Note, emit func([]uint32, Note)) {
			notes[state[0]] = note
			expandRandomly(state, func(next []uint32, label uint32) { emit(next, Note{uint64(state[0]), uint64(label)}) })
		}
		g := New([]uint32{0}, Options{Workers: workers, Edges: true}, func() Worker { return Worker{ExpandNoted: expand} })
		require.NoError(t, g.Complete(t.Context()))
		for id := ID(1); int(id) < g.Len(); id++ {
			first := slices.IndexFunc(g.Edges(g.Parent(id)), func(e Edge) bool { return e.To == id })
			require.Equal(t, Note{uint64(g.State(g.Parent(id), nil)[0]), uint64(first)}, notes[g.State(id, nil)[0]])
		}
	}
}

func TestLimits(t *testing.T) {
	g := newRandom(Options{Workers: 2, MaxStates: 1000, Edges: true})
	assert.Equal(t, limit.Worlds, g.Complete(t.Context()))
	assert.Equal(t, 1000, g.Len())
	assert.True(t, g.HasEdges(ID(g.Expanded()-1)))
	assert.False(t, g.HasEdges(ID(g.Expanded())))

	g = newRandom(Options{MaxDepth: new(3)})
	assert.Equal(t, limit.Depth, g.Complete(t.Context()))
	assert.Equal(t, []int{2, 3, 3}, []int{g.Depth(ID(g.Expanded() - 1)), g.Depth(ID(g.Expanded())), g.Depth(ID(g.Len() - 1))})

	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	assert.Equal(t, limit.Interrupted, newRandom(Options{}).Complete(ctx))
}

func TestAFailureKeepsExactlyTheStatesBeforeIt(t *testing.T) {
	whole, failure := newRandom(Options{}), errors.New("bad state")
	require.NoError(t, whole.Complete(t.Context()))
	bad := whole.State(5000, nil)
	g := New([]uint32{0}, Options{Workers: 3}, func() Worker {
		return Worker{
			Expand: func(state []uint32, emit func([]uint32, uint32)) {
				expandRandomly(state, emit)
				if slices.Equal(state, bad) {
					panic(failure)
				}
			},
			Guard: func(work func()) (err error) {
				defer func() { err, _ = recover().(error) }()
				work()
				return nil
			},
		}
	})
	assert.Equal(t, failure, g.Complete(t.Context()))
	assert.Equal(t, 5000, g.Expanded())
}

func TestStoreHoldsEmptyAndHugeStates(t *testing.T) {
	s := NewStore()
	states := [][]uint32{{}, {0}, {0, 0}, slices.Repeat([]uint32{1<<32 - 1}, 200_000), {1 << 16}}
	for i := range uint32(20_000) { // enough for pages from the arena
		states = append(states, slices.Repeat([]uint32{1<<24 + i}, 150))
	}
	for round := range 2 {
		for i, state := range states {
			id, isNew := s.Add(state)
			assert.True(t, id == ID(i) && isNew == (round == 0) && slices.Equal(state, s.State(id, nil)), "state %d", i)
		}
	}
}
