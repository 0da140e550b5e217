package statespace

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

// randomSystem has many repeats within a batch, a few states that are too long to be sharded, and a few that pause.
func randomSystem(seed uint64, size uint32) func() Worker {
	expand := func(state []uint32, note Note, emit func([]uint32, Note)) {
		random := rand.New(rand.NewPCG(uint64(state[0]), seed+note[0]))
		degree := 1 + random.Uint32N(5)
		if random.IntN(20_000) == 0 {
			degree = 1500
		}
		for range degree {
			n := (state[0]/4*7 + random.Uint32N(1+size>>random.IntN(16))) % size
			next := append([]uint32{n}, slices.Repeat([]uint32{n << (n % 9)}, int(n%7))...)
			if n%15_000 == 1 {
				next = append(next, make([]uint32, 150_000)...)
			}
			emit(next, Note{uint64(n % 3), uint64(state[0])})
		}
	}
	plain := func(state []uint32, emit func([]uint32, uint32)) {
		expand(state, Note{}, func(next []uint32, note Note) { emit(next, uint32(note[0])) })
	}
	return func() Worker {
		if seed%2 == 0 {
			return Worker{Expand: plain}
		}
		return Worker{ExpandNoted: expand}
	}
}

func TestShardsShowClientsWhatOneWorkerDoes(t *testing.T) {
	for seed := range uint64(4) {
		transcript := func(workers int, dear bool) (seen []uint32) {
			var g *Graph
			o := Options{Workers: workers, MaxStates: int(seed/2) * 30_000}
			o.OnExpand = func(id ID, edges []Edge) {
				seen = append(seen, id, uint32(g.Len()), g.Parent(ID(g.Len()-1)))
				for _, e := range edges {
					seen = append(seen, e.To, e.Label)
				}
			}
			g = New([]uint32{0}, o, randomSystem(seed, 60_000))
			var err error
			for more := true; more; {
				if dear {
					g.expanding = pace{spent: time.Hour, perState: time.Second}
				}
				more, err = g.Advance(t.Context())
			}
			require.Equal(t, o.MaxStates > 0, err != nil)
			for id := range ID(g.Len()) {
				state := g.State(id, nil)
				if found, _ := g.Find(state); found != id {
					require.Fail(t, "a state is lost", "%d", id)
				}
				seen = append(seen, state[0], uint32(len(state)), g.Parent(id))
			}
			if workers > maxPipelined {
				require.NotEmpty(t, g.shards[0].news)
			}
			return append(seen, hashOf(fmt.Append(nil, g.Stats(), g.MostSuccessors())))
		}
		want := transcript(1, false)
		for _, workers := range []int{2, 8} {
			require.True(t, slices.Equal(want, transcript(workers, seed%3 == uint64(workers)/8)), "seed %d, %d workers", seed, workers)
		}
	}
}

func TestScoutingKeepsNoEdgesAndCountsAStateOnce(t *testing.T) {
	whole := newRandom(Options{Edges: true})
	require.NoError(t, whole.Complete(t.Context()))
	for _, workers := range []int{1, 8} {
		g := newRandom(Options{Workers: workers, Edges: true})
		for next := 0; next < g.Len(); {
			var ids []ID
			for ; next < g.Len(); next++ {
				ids = append(ids, ID(next))
			}
			var seen []ID
			require.NoError(t, g.Scout(t.Context(), ids, false, func(id ID, edges []Edge) {
				seen = append(seen, id)
				require.True(t, slices.Equal(whole.Edges(id), edges) && !g.HasEdges(id))
			}))
			require.Equal(t, ids, seen)
			require.NoError(t, g.Visit(t.Context(), ids[:1]))
			require.Equal(t, whole.Edges(ids[0]), g.Edges(ids[0]))
		}
		want := whole.Stats()
		want.Depth = 0
		require.Equal(t, want, g.Stats())
	}
}

func TestDoublingKeepsSlotsThatSpillOverAPart(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	s := NewStore()
	for len(s.slots) < 1<<16 {
		s.double(inTurn)
	}
	var want []uint64
	for i := range 3000 { // they crowd at the middle and at the end
		want = append(want, slotOf(r.Uint32N(2)<<31-r.Uint32N(1<<24)+1<<20, address(1+i)))
		s.place(want[i])
	}
	s.double(inTurn)
	for _, slot := range want {
		for i := int(slot >> 32 >> s.shift); s.slots[i] != slot; i = (i + 1) % len(s.slots) {
			if s.slots[i] == 0 {
				require.FailNow(t, "a slot cannot be found")
			}
		}
	}
	require.Len(t, slices.DeleteFunc(s.slots, func(slot uint64) bool { return slot == 0 }), len(want))
}
