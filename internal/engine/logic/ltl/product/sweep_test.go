package product

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl/buchi"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl/ltltest"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl/streett"
)

// A sweptToy counts the states that it has scouted.
type sweptToy struct {
	*toy
	scouted int
}

func (y *sweptToy) Read(states []uint32, read func(int, buchi.Letter)) error {
	for i, state := range states {
		read(i, func(atom int) buchi.Truth {
			y.asked[[2]int{int(state), atom}] = true
			return y.Holds(state, atom)
		})
	}
	return nil
}

func (y *sweptToy) Scout(states []uint32, _ bool, see func(uint32, []streett.Edge)) error {
	for _, state := range states {
		if err := y.Expand([]uint32{state}); err != nil {
			return err
		}
		y.scouted++
		see(state, y.edges[state])
		delete(y.edges, state)
	}
	return nil
}

func (y *sweptToy) Parallel(n int, job func(int)) {
	for i := range n {
		job(n - 1 - i)
	}
}

func (y *sweptToy) search(t *testing.T, a *buchi.Automaton, o Options) (*Run, error) {
	o.Sweeper, o.Schedule = y, Schedule{OwnCourse: 1}
	return Search(t.Context(), y.reset(), a, &streett.Fairness{}, o)
}

// layeredToy has few cycles and rare atoms, so that a dive does not find everything.
func layeredToy(r *rand.Rand, states int) *toy {
	edges, atoms := make([][]streett.Edge, states), make([]uint32, states)
	usual, rarity := r.Uint32N(16), 1+r.IntN(states)
	for i := range edges {
		atoms[i] = usual
		if r.IntN(rarity) < 2 {
			atoms[i] = r.Uint32N(16)
		}
		for range 1 + r.IntN(3) {
			to := min(i+1+r.IntN(1+states/8), states-1)
			if r.IntN(rarity) == 0 {
				to = r.IntN(i + 1)
			}
			edges[i] = append(edges[i], streett.Edge{To: uint32(to)})
		}
	}
	y := &toy{successors: func(s uint32) []streett.Edge { return edges[s] }, atoms: func(s uint32) uint32 { return atoms[s] }}
	return y.reset()
}

func TestASweepAgreesWithThePlainSearch(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 5))
	verdicts, scouted, wide := map[bool]int{}, 0, 0
	for i := range 2500 {
		y := &sweptToy{toy: layeredToy(r, 2+r.IntN([]int{10, 60, 600}[i%10/4]))}
		f := ltltest.Eventually(ltltest.Random(r, 4, 1+r.IntN(3)))
		for range r.IntN(2) * r.IntN(6) {
			f = ltltest.And(f, ltltest.Eventually(ltltest.Random(r, 4, 2)))
		}
		if r.IntN(4) == 0 {
			f = ltltest.And(f, ltltest.Fair(true, ltltest.Atom(r.IntN(4)), ltltest.Atom(r.IntN(4))))
		}
		text := ltltest.Text(f, []string{"p", "q", "r", "s"})
		want, a := mustSearch(t, y.toy, f, &streett.Fairness{}), buchi.NewStreett(f)
		run, err := y.search(t, a, Options{Thorough: i%3 == 0})
		require.NoError(t, err)
		require.Equal(t, want == nil, run == nil, text)
		require.True(t, run == nil || y.word(t, run).Satisfies(f), text)
		verdicts[run == nil]++
		scouted += y.scouted
		wide += min(a.Len()/wordBits, 1)
	}
	assert.Greater(t, min(verdicts[false], verdicts[true]), 500)
	assert.Greater(t, scouted, 10_000)
	assert.Greater(t, wide, 5)
}

// The search finds a cycle by itself in the end, which would hide a sweep that reports a wrong one.
func TestASweepAloneFindsExactlyTheAcceptingCycles(t *testing.T) {
	r := rand.New(rand.NewPCG(6, 6))
	lassos := 0
	for range 1500 {
		y, f := &sweptToy{toy: layeredToy(r, 2+r.IntN(300))}, ltltest.Random(r, 4, 3)
		for range r.IntN(5) {
			f = ltltest.And(f, ltltest.Eventually(ltltest.Random(r, 4, 2)))
		}
		want := mustSearch(t, y.toy, f, &streett.Fairness{})
		var fairness streett.Fairness
		s := &search{product: newProduct(t.Context(), y.reset(), buchi.NewStreett(f), &fairness)}
		w := newSweep(s.product, Options{Sweeper: y})
		require.NoError(t, w.round(1<<30))
		if w.settled >= 0 {
			require.NotNil(t, want)
			continue
		}
		path, err := w.lasso()
		require.NoError(t, err)
		require.Equal(t, want == nil, path == nil)
		if path != nil {
			lassos++
			s.guide = path
			require.NoError(t, s.follow())
			fair, err := fairness.Find(t.Context(), s.product)
			require.NoError(t, err)
			require.True(t, y.word(t, s.run(fair.Lasso(s.allEdges))).Satisfies(f))
		}
	}
	assert.Greater(t, lassos, 100)
}

func TestASweepLeavesEarlyCounterexamplesAsTheyAre(t *testing.T) {
	r := rand.New(rand.NewPCG(7, 7))
	for range 300 {
		y, f := &sweptToy{toy: layeredToy(r, 300)}, ltltest.Eventually(ltltest.Random(r, 4, 2))
		want := mustSearch(t, y.toy, f, &streett.Fairness{})
		run, err := Search(t.Context(), y.reset(), buchi.New(f), &streett.Fairness{}, Options{Sweeper: y, Schedule: Schedule{OwnCourse: 1 << 14}})
		require.NoError(t, err)
		require.Equal(t, want, run)
	}
}

func TestASweepUnderALimitGivesRealRunsOrNoAnswer(t *testing.T) {
	r := rand.New(rand.NewPCG(8, 8))
	cut := 0
	for range 2000 {
		y, f := &sweptToy{toy: layeredToy(r, 200)}, ltltest.Eventually(ltltest.Random(r, 4, 2))
		want := mustSearch(t, y.toy, f, &streett.Fairness{})
		y.expansions = map[uint32]bool{}
		y.most = 1 + r.IntN(150)
		run, err := Search(t.Context(), y.reset(), buchi.New(f), &streett.Fairness{}, Options{Sweeper: y, Schedule: Schedule{OwnCourse: 1 + r.IntN(60)}})
		if err != nil {
			require.Equal(t, limit.Worlds, err)
			cut++
			continue
		}
		require.Equal(t, want == nil, run == nil)
		require.True(t, run == nil || y.word(t, run).Satisfies(f))
	}
	assert.Greater(t, cut, 200)
}

func TestSafetyFormulasKeepFewEdges(t *testing.T) {
	const states = 5000
	y := &sweptToy{toy: &toy{
		atoms: func(s uint32) uint32 { return 1 << (s % 2) },
		successors: func(s uint32) []streett.Edge {
			return []streett.Edge{{To: (s + 1) % states}, {To: (3*s + 1) % states}}
		},
	}}
	p, q, never := ltltest.Atom(0), ltltest.Atom(1), ltltest.Atom(2)
	next := func(f *buchi.Formula) *buchi.Formula { return &buchi.Formula{Op: buchi.Next, Left: f} }
	for _, negation := range []*buchi.Formula{
		ltltest.Eventually(ltltest.And(p, q)),
		ltltest.Eventually(ltltest.And(p, next(ltltest.Not(q)))),
		ltltest.Eventually(ltltest.And(p, ltltest.Eventually(never))),
		ltltest.And(ltltest.Always(ltltest.Not(never)), ltltest.Eventually(ltltest.And(p, q))),
	} {
		run, err := y.search(t, buchi.New(negation), Options{})
		require.NoError(t, err)
		assert.Nil(t, run)
		assert.Equal(t, states, y.Len())
		assert.Less(t, len(y.edges), states/10)
	}
}

func TestASweepOfAnInfiniteSystem(t *testing.T) {
	sometime := ltltest.Eventually(ltltest.Atom(0))
	run, err := (&sweptToy{toy: counter(true)}).search(t, buchi.New(sometime), Options{})
	require.NoError(t, err)
	assert.Equal(t, []int{200, 101}, []int{len(run.Prefix), len(run.Cycle)})

	run, err = (&sweptToy{toy: counter(false)}).search(t, buchi.New(sometime), Options{Finite: true})
	require.NoError(t, err)
	assert.Equal(t, []int{301, 0}, []int{len(run.Prefix), len(run.Cycle)})

	y := &sweptToy{toy: counter(true)}
	y.maxStates = 250
	run, err = y.search(t, buchi.New(sometime), Options{Finite: true})
	assert.Nil(t, run)
	assert.Equal(t, limit.Worlds, err)
}
