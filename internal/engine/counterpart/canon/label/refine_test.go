package label

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
)

// plainRefinement looks at every vertex and every fact in each round.
func plainRefinement(g *Graph) []uint64 {
	colours := slices.Clone(g.colours)
	for before := 0; ; {
		sizes := map[uint64]int{}
		for _, colour := range colours {
			sizes[colour]++
		}
		if len(sizes) <= before {
			return colours
		}
		before = len(sizes)
		sums, tangled := make([]uint64, len(colours)), false
		for _, f := range g.facts {
			args, loose := g.args[f.start:f.end], map[int32]bool{}
			for i, v := range args {
				sums[v] += Mix(f.hash(args, colours), uint64(i))
				if sizes[colours[v]] > 1 {
					loose[v] = true
				}
			}
			tangled = tangled || len(loose) > 1
		}
		for v, colour := range colours {
			if sizes[colour] > 1 {
				colours[v] = Mix(colour, sums[v])
			}
		}
		if !tangled {
			return colours
		}
	}
}

func TestRefinementMaySkipWhatIsSettled(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var g Graph
	for range 500 {
		g.Reset()
		n := 1 + random.Int32N(40)
		for v := range n {
			g.Vertex(random.Uint64N(12) / 11)
			if random.IntN(12) > 0 { // long chains take many rounds
				g.Fact(0, v, (v+1)%n)
			}
		}
		for range random.IntN(3) {
			g.Fact(1, random.Int32N(n), random.Int32N(n), random.Int32N(n))
		}
		want := plainRefinement(&g)
		g.resize(int(n))
		g.marks = slices.Clone(g.colours)
		g.refine(g.colours)
		require.Equal(t, want, g.colours)
	}
}
