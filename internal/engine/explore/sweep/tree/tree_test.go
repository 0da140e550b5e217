package tree

import (
	"math/rand/v2"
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
