package tree

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/explore/sweep"
	"github.com/lewis-mc/lewis/internal/engine/explore/sweep/sweeptest"
)

func TestTheStoreGivesThePlainSearch(t *testing.T) {
	for seed := range uint64(25) {
		ring := sweeptest.Random(seed)
		job := ring.Job(uint32(37*seed), 1+int(seed%3))
		s, err := sweep.Start(t.Context(), Opener{firstTrial: 1 + int(seed)}, job, statespace.Options{})
		require.NoError(t, err)
		got, err := ring.Finish(t.Context(), s, job)
		require.NoError(t, err)
		want, _ := ring.Plain()
		require.Equal(t, want, got, "seed %d", seed)
	}
}

// In a ring's states, each half by position tells much of the other.
func TestATrialKeepsNeighboursTogether(t *testing.T) {
	pairsWith := func(firstTrial int) (pairs, states int) {
		opened, err := Opener{firstTrial: firstTrial}.Open(t.Context(), (&sweeptest.Ring{Seed: 2, Counters: 14, Values: 2}).Job(0, 1))
		require.NoError(t, err)
		s := opened.(*store)
		for p := (sweep.Pass{To: 1}); p.From < p.To; {
			step, err := s.Step(t.Context(), p)
			require.NoError(t, err)
			if step.Level != nil {
				p.From, p.To = p.To, step.Level.States
			}
		}
		return s.pairs(), s.roots.len()
	}
	byPosition, states := pairsWith(1 << 30)
	byTrial, _ := pairsWith(1000)
	require.Greater(t, states, 5000)
	assert.Greater(t, byPosition, states/2)
	assert.Less(t, byTrial, states/10)
}

func TestASetOfRootsIsExactAtEveryWidth(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, bound := range []uint32{3, 200, 1 << 16, 1 << 27, 1<<32 - 1} {
		set, plain := planRootSet(9000, bound, bound), map[pair]bool{}
		set.allocate()
		require.True(t, set.admits(bound, bound))
		for range 9000 {
			root := pair{random.Uint32N(bound) &^ 0xfff0, random.Uint32N(bound) &^ 0xfffffe0}
			isNew, ok := set.add(set.probe(root))
			require.True(t, ok)
			require.Equal(t, !plain[root], isNew)
			plain[root] = true
		}
	}
}

func TestLongStatesComeBackFromTheirRoots(t *testing.T) {
	random, atoms := rand.New(rand.NewPCG(2, 2)), sweeptest.Random(1).Job(0, 1).Atoms
	r, all := &reader{dealer: dealer{split: split{[]uint32{3, 5, 40}, []uint8{7, 0, 7, 2}}, atoms: atoms}}, &tables{}
	for _, length := range []int{0, 1, 255, 256, 257, 2000} {
		state := make([]uint32, length)
		for i := range state {
			state[i] = 1 + random.Uint32N(45)
		}
		slices.Sort(state)
		root := r.fold(all, state)
		require.False(t, r.to.byPosition)
		assert.True(t, slices.Equal(state, r.unfold(new(all.view()), root, &nodes{}, &dealt{})), length)
	}
}

func TestWorkersFillASetTogether(t *testing.T) {
	const roots = 300_000
	s := &store{pool: sweep.NewPool(&sweep.Job{Workers: 3})}
	s.left.len, s.right.len = 1000, roots/1000
	for i := range uint32(roots) {
		s.roots.push(pair{i % 1000, i / 1000}, 0)
	}
	require.NoError(t, s.reindex(t.Context(), roots))
	require.GreaterOrEqual(t, s.set.shards, 128)
	for i := range uint32(roots + 1000) {
		if isNew, _ := s.set.add(s.set.probe(pair{i % 1000, i / 1000})); isNew != (i >= roots) {
			t.Fatalf("root %d", i)
		}
	}
}
