package spatial_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/logic/spatial"
	"github.com/lewis-mc/lewis/internal/engine/logic/spatial/refine"
	"github.com/lewis-mc/lewis/internal/engine/logic/spatial/symbolic"
)

func engines(space spatial.Space) []spatial.Engine {
	return []spatial.Engine{
		spatial.Explicit{Workers: 2},
		symbolic.Engine{},
		refine.Engine{Chain: refine.DefaultChain(space), Workers: 2},
	}
}

func points(truth spatial.Truth) [][]int {
	lists := make([][]int, len(truth))
	for state, set := range truth {
		for point := range set.EachSet() {
			lists[state] = append(lists[state], int(point))
		}
	}
	return lists
}

// requireTruth checks the formulas with every engine.
func requireTruth(t *testing.T, m *spatial.Model, formulas []*spatial.Formula, want func(i int) [][]int) {
	t.Helper()
	for _, engine := range engines(m.Space) {
		truths, err := engine.Check(t.Context(), m, formulas)
		require.NoError(t, err)
		for i, truth := range truths {
			require.Equal(t, want(i), points(truth), "%T, formula %d", engine, i)
		}
	}
}

func randomGraph(r *rand.Rand, n int) *spatial.Graph {
	var edges []spatial.Edge
	mutual := r.Float64()
	for range r.IntN(2*n + 1) {
		e := spatial.Edge{From: r.Int32N(int32(n)), To: r.Int32N(int32(n))}
		edges = append(edges, e)
		if r.Float64() < mutual {
			edges = append(edges, spatial.Edge{From: e.To, To: e.From})
		}
	}
	return spatial.NewGraph(n, edges)
}

func randomModel(r *rand.Rand, space spatial.Space, states int) *spatial.Model {
	m := &spatial.Model{Space: space, Frame: spatial.NewFrame(randomGraph(r, states)), Atoms: map[spatial.Atom]spatial.Truth{}}
	for _, name := range atomNames {
		density := r.Float64()
		for range states {
			set := spatial.NewSet(space.Len(), false)
			for point := range space.Len() {
				set.SetTo(uint(point), r.Float64() < density)
			}
			m.Atoms[spatial.Atom{Name: name}] = append(m.Atoms[spatial.Atom{Name: name}], set)
		}
	}
	return m
}

func TestEnginesAgreeWithTheDefinitions(t *testing.T) {
	for seed := range uint64(600) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			r := rand.New(rand.NewPCG(seed, 1))
			var space spatial.Space = randomGraph(r, 1+r.IntN(8))
			if seed%5 == 0 {
				space = spatial.NewGrid(1+r.IntN(3), 1+r.IntN(3), r.IntN(2) == 0)
			}
			d := definitions{model: randomModel(r, space, 1+r.IntN(5))}
			var formulas []*spatial.Formula
			var meanings []meaning
			for range 4 {
				f, m := d.random(r, 1+r.IntN(4))
				formulas, meanings = append(formulas, f), append(meanings, m)
			}
			requireTruth(t, d.model, formulas, func(i int) [][]int { return meanings[i].points() })
		})
	}
}

// Spaces of several words are too large for the definitions. Here the reference is the grid spelt out as a graph.
func TestGridsAgreeWithTheirGraphs(t *testing.T) {
	for seed := range uint64(120) {
		r := rand.New(rand.NewPCG(seed, 2))
		width, height := []int{1, 2, 7, 31, 63, 64, 65, 128, 130}[r.IntN(9)], 1+r.IntN(6)
		if r.IntN(3) == 0 {
			width, height = height, width
		}
		diagonal := r.IntN(2) == 0
		var edges []spatial.Edge
		for a := range width * height {
			for b := max(0, a-width-1); b < min(width*height, a+width+2); b++ {
				dx, dy := a%width-b%width, a/width-b/width
				if distance := dx*dx + dy*dy; distance == 1 || distance == 2 && diagonal {
					edges = append(edges, spatial.Edge{From: int32(a), To: int32(b)})
				}
			}
		}
		m := randomModel(r, spatial.NewGraph(width*height, edges), 1+r.IntN(3))
		var b spatial.Builder
		p, q := b.Atom(spatial.Atom{Name: "p"}), b.Atom(spatial.Atom{Name: "q"})
		formulas := []*spatial.Formula{b.Near(p), b.Surrounded(p, q), b.Touch(b.EG(p), b.AU(b.Interior(p), q))}
		want, err := spatial.Explicit{}.Check(t.Context(), m, formulas)
		require.NoError(t, err)
		m.Space = spatial.NewGrid(width, height, diagonal)
		requireTruth(t, m, formulas, func(i int) [][]int { return points(want[i]) })
	}
}

func TestTemporalOperatorsOnManyWordsAndDenseFrames(t *testing.T) {
	r := rand.New(rand.NewPCG(0, 3))
	m := randomModel(r, spatial.NewGraph(4200, nil), 9)
	var edges []spatial.Edge
	for from := range int32(9) {
		for to := from + 1; to < 9; to++ {
			edges = append(edges, spatial.Edge{From: from, To: to})
		}
	}
	m.Frame = spatial.NewFrame(spatial.NewGraph(9, edges))
	var b spatial.Builder
	p, q := b.Atom(spatial.Atom{Name: "p"}), b.Atom(spatial.Atom{Name: "q"})
	formulas := []*spatial.Formula{b.EG(p), b.AF(q), b.EU(p, q)}
	want, err := symbolic.Engine{}.Check(t.Context(), m, formulas)
	require.NoError(t, err)
	got, err := spatial.Explicit{Workers: 2}.Check(t.Context(), m, formulas)
	require.NoError(t, err)
	for i := range formulas {
		require.Equal(t, points(want[i]), points(got[i]))
	}
}

func TestALimitIsNeverAnAnswer(t *testing.T) {
	m := randomModel(rand.New(rand.NewPCG(0, 4)), spatial.NewGrid(9, 9, false), 3)
	var b spatial.Builder
	p := b.Atom(spatial.Atom{Name: "p"})
	ctx, cancel := context.WithCancelCause(t.Context())
	cancel(limit.Memory)
	for _, engine := range engines(m.Space) {
		_, err := engine.Check(ctx, m, []*spatial.Formula{b.EG(b.Surrounded(p, b.EX(p)))})
		require.ErrorIs(t, err, limit.Memory, "%T", engine)
	}
}
