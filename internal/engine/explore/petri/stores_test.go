package petri_test

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/base/randomtest"
	"github.com/lewis-mc/lewis/internal/engine/explore/petri"
	"github.com/lewis-mc/lewis/internal/engine/explore/search"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/explore/sweep"
	"github.com/lewis-mc/lewis/internal/engine/explore/sweep/disk"
	"github.com/lewis-mc/lewis/internal/engine/explore/sweep/tree"
)

// transcript returns all that a search shows. Each compiles its module anew, as another process would.
func (p problem) transcript(t *testing.T, q search.Query, o statespace.Options) (text string, solutions int) {
	c, initial := p.compile(t)
	system, err := petri.NewSystem(c.m, initial, petri.Options{Counted: true})
	require.NoError(t, err)
	q.Pattern, q.Conditions, c.m.Rewrites = c.goal.Patterns[0], c.goal.Conditions, 0
	s := search.New(c.m, system, q, o)
	var out strings.Builder
	for ; ; solutions++ {
		found, err := s.Next()
		fmt.Fprintln(&out, s.States(), err)
		if err == nil { // at a limit, a store has not counted the steps of its last level
			fmt.Fprintln(&out, c.m.Rewrites)
		}
		if found == nil {
			return out.String(), solutions
		}
		state, err := s.Term(found.State)
		require.NoError(t, err)
		fmt.Fprintln(&out, found.State, c.printer.Term(state.IR()), state.Sort())
		if solutions%5 == 0 {
			rewrites := c.m.Rewrites
			path, err := s.Path(found.State)
			require.NoError(t, err)
			for _, arc := range path {
				fmt.Fprintln(&out, arc.Rules[0].Label, arc.To)
			}
			c.m.Rewrites = rewrites
		}
	}
}

// A cramped opener's stores run out of memory after some steps.
type cramped struct {
	sweep.Opener
	sweep.Store
	steps int
}

func (c *cramped) Open(ctx context.Context, job *sweep.Job) (_ sweep.Store, err error) {
	c.Store, err = c.Opener.Open(ctx, job)
	return c, err
}

func (c *cramped) Step(ctx context.Context, p sweep.Pass) (sweep.Step, error) {
	c.steps--
	if c.steps < 0 {
		return sweep.Step{}, limit.Memory
	}
	return c.Store.Step(ctx, p)
}

func TestEveryStoreGivesTheSameSearch(t *testing.T) {
	randomtest.SkipIfShort(t)
	solutions := map[search.Arrow]int{}
	for seed := range uint64(seeds(100)) {
		g := newGenerator(seed, "", "top(%s, %s)", "over(top(%s, %s))")
		if seed%3 == 0 {
			g = g.unusual()
		}
		p := g.problem(g.module(), g.members(2+g.IntN(5), "0", "1", "2"))
		if seed%2 == 0 {
			p = g.problem(g.concurrentModule(), append(slices.Repeat(g.members(3, "0", "1"), []int{1, 2, 11}[g.IntN(3)]), "a", "b"))
		}
		if g.IntN(3) > 0 {
			p.goal, p.condition = map[bool]string{false: "S", true: "C"}[g.wrapper == ""], "true"
		}
		q := search.Query{Arrow: search.Arrow(g.one("=>*", "=>+", "=>+", "=>!", "=>1", "=>#"))}
		q.MaxDepth = []*int{nil, nil, new(g.IntN(4))}[g.IntN(3)]
		o := statespace.Options{Workers: 1 + g.IntN(3), MaxStates: 20 + g.IntN(100), MaxDepth: new(1 + g.IntN(12))}
		if seed%2 != 0 { // such rules may double a state
			o.MaxDepth = new(1 + g.IntN(3))
		}
		want, n := p.transcript(t, q, o)
		solutions[q.Arrow] += n
		folder := t.TempDir()
		in := func(openers ...sweep.Opener) search.Query {
			q.Storage = sweep.Storage{Openers: openers, SkipsGraph: true}
			return q
		}
		p.transcript(t, in(&disk.Opener{Folder: folder}), statespace.Options{MaxStates: 1 + g.IntN(150), MaxDepth: o.MaxDepth})
		for name, q := range map[string]search.Query{
			"tree": in(tree.Opener{}), "resumed": in(&disk.Opener{Folder: folder}),
			"handed over": in(&cramped{Opener: tree.Opener{}, steps: g.IntN(3)}, &disk.Opener{Folder: t.TempDir()}),
		} {
			got, _ := p.transcript(t, q, o)
			require.Equal(t, want, got, "%s, seed %d, %s: %v", name, seed, q.Arrow, p)
		}
	}
	for arrow, n := range solutions {
		assert.Greater(t, n, 5, arrow)
	}
}
