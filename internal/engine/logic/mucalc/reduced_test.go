package mucalc_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/counterpart/canon"
	"github.com/lewis-mc/lewis/internal/engine/counterpart/counterparttest"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula/formulatest"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/frontend/loader/loadertest"
)

func TestTracesOfAReducedModelAreRealGroups(t *testing.T) {
	spec := counterparttest.Load(t, "testdata/jobs.maude", "start(3)")
	whole := spec.Build(statespace.Options{})
	var clients []*term.Term
	for _, name := range []string{"client(0)", "client(1)", "client(2)"} {
		clients = append(clients, spec.Program.Signature.FromIR(loadertest.Term(t, spec.Module, name)))
	}
	spec.Canonizer = func(*rewrite.Machine) counterpart.Canonizer {
		return canon.New(spec.Net, []canon.Family{canon.Listed(canon.Permute, clients)})
	}
	reduced := spec.Build(statespace.Options{})
	require.Equal(t, []int{208, 52}, []int{whole.Len(), reduced.Len()})

	g := formulatest.Generator{Rand: rand.New(rand.NewPCG(4, 0)), Labels: []string{"ask", "hire"}, Classes: []formulatest.Class{
		{Name: "Client", Atoms: []string{"stage($) = served", "present(hand($))"}},
		{Name: "Worker", Atoms: []string{"steps($) = 0"}},
		{Name: "Msg", Atoms: []string{"$ = permit"}},
	}}
	steps := 0
	for round := range 150 {
		f := spec.Formula([]string{"EF ", "AG ", "EG "}[round%3] + g.Closed(3))
		want, err := mucalc.Evaluate(t.Context(), whole, f, mucalc.Options{})
		require.NoError(t, err)
		got, err := mucalc.Evaluate(t.Context(), reduced, f, mucalc.Options{Counterexample: true, Witness: true})
		require.NoError(t, err)
		require.Equal(t, want.Verdict, got.Verdict, f.Text)
		require.NoError(t, got.Unexplained, f.Text)

		e, worlds := got.Explanation, []int{0}
		require.True(t, term.Equal(whole.Term(0), e.Moments[0].Term))
		for i, moment := range e.Moments[1:] {
			edges := whole.Edges(worlds[i])
			taken := slices.IndexFunc(edges, func(edge counterpart.Edge) bool {
				return whole.Label(edge).Rule == moment.Rule && term.Equal(whole.Term(int(edge.To)), moment.Term)
			})
			require.GreaterOrEqual(t, taken, 0, f.Text)
			worlds, steps = append(worlds, int(edges[taken].To)), steps+1
		}
		if e.Loop >= 0 {
			require.Equal(t, worlds[e.Loop], worlds[len(worlds)-1], f.Text)
		}
	}
	require.Greater(t, steps, 100)
}
