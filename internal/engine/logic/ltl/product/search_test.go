package product

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl/buchi"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl/ltltest"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl/streett"
)

// A toy has atoms 0 to 3 for states and 4 to 7 for events. An event is the set of its atoms.
type toy struct {
	successors func(state uint32) []streett.Edge
	atoms      func(state uint32) uint32
	facts      func(atoms uint32) []streett.Fact

	edges           map[uint32][]streett.Edge
	asked           map[[2]int]bool
	size, maxStates int
	expansions      map[uint32]bool // if not nil, the states that have ever been expanded
	most            int             // of them
}

func (y *toy) reset() *toy {
	y.edges, y.asked, y.size = map[uint32][]streett.Edge{}, map[[2]int]bool{}, 1
	y.facts = func(uint32) []streett.Fact { return nil }
	return y
}

func (y *toy) Len() int                               { return y.size }
func (y *toy) Edges(state uint32) []streett.Edge      { return y.edges[state] }
func (y *toy) Does(event uint32, atom int) bool       { return event>>atom&1 != 0 }
func (y *toy) EventFacts(event uint32) []streett.Fact { return y.facts(event) }

func (y *toy) StateFacts(state uint32, into []streett.Fact) []streett.Fact {
	return append(into, y.facts(y.atoms(state))...)
}

func (y *toy) Evaluate(questions []Question) error {
	for _, q := range questions {
		for _, atom := range q.Atoms {
			y.asked[[2]int{int(q.State), atom}] = true
		}
	}
	return nil
}

func (y *toy) Expand(states []uint32) error {
	for _, state := range states {
		if y.size == y.maxStates {
			return limit.Worlds
		}
		if y.expansions != nil {
			if len(y.expansions) == y.most && !y.expansions[state] {
				return limit.Worlds
			}
			y.expansions[state] = true
		}
		y.edges[state] = y.successors(state)
		for _, e := range y.edges[state] {
			y.size = max(y.size, int(e.To)+1)
		}
	}
	return nil
}

func (y *toy) Holds(state uint32, atom int) buchi.Truth {
	switch {
	case !y.asked[[2]int{int(state), atom}]:
		panic("the atom was not evaluated")
	case atom >= 4:
		return buchi.Maybe
	}
	return buchi.Truth(y.atoms(state) >> atom & 1)
}

// word checks that a run is one of the toy's, and returns its word.
func (y *toy) word(t *testing.T, run *Run) ltltest.Lasso {
	steps := slices.Concat(run.Prefix, run.Cycle, []Step{{State: run.End}})
	require.Zero(t, steps[0].State)
	require.Equal(t, run.End, run.Cycle[0].State)
	for i, next := range steps[1:] {
		require.Contains(t, y.successors(steps[i].State), streett.Edge{To: next.State, Label: steps[i].Event})
	}
	return y.lasso(steps[:len(steps)-1], len(run.Prefix))
}

func (y *toy) lasso(steps []Step, loop int) ltltest.Lasso {
	return ltltest.Lasso{Len: len(steps), Loop: loop, Holds: func(i, atom int) bool {
		return (y.atoms(steps[i].State)|steps[i].Event)>>atom&1 != 0
	}}
}

// hasLasso reports whether a path goes on to a short lasso that satisfies f.
func (y *toy) hasLasso(f *buchi.Formula, path []Step, state uint32) bool {
	for loop, step := range path {
		if step.State == state && y.lasso(path, loop).Satisfies(f) {
			return true
		}
	}
	return len(path) < 5 && slices.ContainsFunc(y.successors(state), func(e streett.Edge) bool {
		return y.hasLasso(f, append(path, Step{state, e.Label}), e.To)
	})
}

func randomToy(r *rand.Rand, states, degree int) *toy {
	edges, atoms := make([][]streett.Edge, states), make([]uint32, states)
	for i := range edges {
		atoms[i] = r.Uint32N(16)
		for range 1 + r.IntN(degree) {
			edges[i] = append(edges[i], streett.Edge{To: uint32(r.IntN(states)), Label: r.Uint32N(16) << 4})
		}
	}
	y := &toy{successors: func(s uint32) []streett.Edge { return edges[s] }, atoms: func(s uint32) uint32 { return atoms[s] }}
	return y.reset()
}

func mustSearch(t *testing.T, y *toy, f *buchi.Formula, fairness *streett.Fairness) *Run {
	run, err := Search(t.Context(), y, buchi.New(f), fairness, Options{})
	require.NoError(t, err)
	return run
}

func TestRunsAgreeWithTheDefinition(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	names := []string{"p", "q", "r", "s", "a", "b"}
	for range 4000 {
		y, f := randomToy(r, 1+r.IntN(4), 1+r.IntN(2)), ltltest.Random(r, 1+r.IntN(6), 4)
		if run := mustSearch(t, y, f, &streett.Fairness{}); run != nil {
			require.True(t, y.word(t, run).Satisfies(f), ltltest.Text(f, names))
		} else {
			require.False(t, y.hasLasso(f, nil, 0), ltltest.Text(f, names))
		}
	}
}

func TestSatisfyAgreesWithTheDefinition(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 2))
	free := &toy{atoms: func(s uint32) uint32 { return s }, successors: func(uint32) []streett.Edge {
		return []streett.Edge{{To: 0}, {To: 1}, {To: 2}, {To: 3}}
	}}
	unsatisfiable := 0
	for range 800 {
		f := ltltest.And(ltltest.Random(r, 2, 3), ltltest.Random(r, 2, 3))
		word, err := Satisfy(t.Context(), buchi.New(f))
		require.NoError(t, err)
		run := mustSearch(t, free.reset(), &buchi.Formula{Op: buchi.Next, Left: f}, &streett.Fairness{})
		require.Equal(t, run == nil, word == nil)
		if word == nil {
			unsatisfiable++
			continue
		}
		guards := slices.Concat(word.Prefix, word.Cycle)
		for _, rest := range []bool{false, true} {
			require.True(t, ltltest.Lasso{Len: len(guards), Loop: len(word.Prefix), Holds: func(i, atom int) bool {
				return slices.Contains(guards[i], buchi.Literal{Atom: atom, Positive: !rest}) != rest
			}}.Satisfies(f))
		}
	}
	require.Greater(t, unsatisfiable, 25)
}

// The toy's atoms are read as p(1), p(2), q(1), q(2) on states and a(1), a(2), b(1,2), g on events,
// and a condition has the atoms p(X), q(Y), a(X), b(X,Y) and g.
var toyFacts = [8]struct {
	atom int
	x, y streett.Value
}{{0, 1, 0}, {0, 2, 0}, {1, 0, 1}, {1, 0, 2}, {2, 1, 0}, {2, 2, 0}, {3, 1, 2}, {4, 0, 0}}

func instance(f *buchi.Formula, x, y streett.Value) *buchi.Formula {
	if f == nil {
		return nil
	}
	if f.Op != buchi.Atom {
		return &buchi.Formula{Op: f.Op, Left: instance(f.Left, x, y), Right: instance(f.Right, x, y)}
	}
	for i, fact := range toyFacts {
		if fact.atom == f.Atom && (fact.x == 0 || fact.x == x) && (fact.y == 0 || fact.y == y) {
			return ltltest.Atom(i)
		}
	}
	return &buchi.Formula{Op: buchi.False}
}

func randomBoolean(r *rand.Rand) (*buchi.Formula, func(uint64) bool) {
	f := ltltest.Atom(r.IntN(5))
	if r.IntN(4) == 0 {
		f = ltltest.Not(f)
	}
	if r.IntN(3) == 0 {
		f = &buchi.Formula{Op: buchi.And + buchi.Connective(r.IntN(2)), Left: f, Right: ltltest.Atom(r.IntN(5))}
	}
	return f, func(atoms uint64) bool {
		return ltltest.Lasso{Len: 1, Holds: func(_, atom int) bool { return atoms>>atom&1 != 0 }}.Satisfies(f)
	}
}

func TestFairnessAgreesWithItsFormula(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 3))
	verdicts := map[bool]int{}
	for range 400 {
		y, f := randomToy(r, 2+r.IntN(5), 3), ltltest.Random(r, 8, 2)
		var fairness streett.Fairness
		fair, conditions := f, 1+r.IntN(2)
		for range conditions {
			p, premise := randomBoolean(r)
			q, conclusion := randomBoolean(r)
			strong := r.IntN(3) > 0
			fairness.Add(streett.Condition{Strong: strong, Parameters: 2, Premise: premise, Conclusion: conclusion})
			for v := range streett.Value(9) {
				fair = ltltest.And(fair, ltltest.Fair(strong, instance(p, 1+v/3, 1+v%3), instance(q, 1+v/3, 1+v%3)))
			}
		}
		want := mustSearch(t, y, fair, &streett.Fairness{})
		byPairs, err := Search(t.Context(), y.reset(), buchi.NewStreett(fair), &streett.Fairness{}, Options{})
		require.NoError(t, err)
		require.Equal(t, want == nil, byPairs == nil)
		require.True(t, byPairs == nil || y.word(t, byPairs).Satisfies(fair))
		y.reset().facts = func(atoms uint32) (facts []streett.Fact) {
			for i, fact := range toyFacts {
				for c := range conditions * int(atoms>>i&1) {
					facts = append(facts, fairness.Fact(c, fact.atom, []streett.Value{fact.x, fact.y}))
				}
			}
			return facts
		}
		y.facts(255) // a system knows its facts before the search for a cycle asks for them
		run := mustSearch(t, y, f, &fairness)
		require.Equal(t, want == nil, run == nil)
		verdicts[run == nil]++
		if run != nil {
			require.True(t, y.word(t, run).Satisfies(fair))
		}
	}
	require.Greater(t, min(verdicts[false], verdicts[true]), 60)
}

// counter counts up for ever by its first edge. From 300, where atom 0 holds, it may also go back.
func counter(back bool) *toy {
	y := &toy{atoms: func(s uint32) uint32 { return map[uint32]uint32{300: 1}[s] }}
	y.successors = func(s uint32) []streett.Edge {
		if s == 300 && back {
			return []streett.Edge{{To: s + 1}, {To: 200}}
		}
		return []streett.Edge{{To: s + 1}}
	}
	return y.reset()
}

func TestInfiniteSystems(t *testing.T) {
	sometime := ltltest.Eventually(ltltest.Atom(0))
	run := mustSearch(t, counter(true), sometime, &streett.Fairness{})
	require.Len(t, run.Cycle, 101)
	require.Len(t, run.Prefix, 200)

	y := counter(false)
	require.Nil(t, mustSearch(t, y, ltltest.Not(sometime), &streett.Fairness{}))
	require.Equal(t, 301, y.Len(), "the state where the automaton is stuck is not expanded")

	run, err := Search(t.Context(), counter(false), buchi.New(sometime), &streett.Fairness{}, Options{Finite: true})
	require.NoError(t, err)
	require.Equal(t, uint32(301), run.End)
	require.Empty(t, run.Cycle)
}

func TestLimitsAreNoAnswer(t *testing.T) {
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	for _, c := range []struct {
		ctx    context.Context
		states int
		o      Options
		want   error
	}{
		{t.Context(), 250, Options{}, limit.Worlds},
		{t.Context(), 0, Options{MaxDepth: new(250)}, limit.Depth},
		{ended, 0, Options{}, limit.Interrupted},
	} {
		y := counter(true)
		y.maxStates = c.states
		run, err := Search(c.ctx, y, buchi.New(ltltest.Eventually(ltltest.Atom(0))), &streett.Fairness{}, c.o)
		require.Nil(t, run)
		require.Equal(t, c.want, err)
	}
}
