package buchi_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/engine/logic/ltl/buchi"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl/ltltest"
)

// The languages are tested with the product. These tests are about size, and about what is remembered.

func TestCommonFormulasHaveTheirLeastAutomata(t *testing.T) {
	p, q := ltltest.Atom(0), ltltest.Atom(1)
	always, eventually := ltltest.Always, ltltest.Eventually
	for f, states := range map[*buchi.Formula]int{
		always(p):                             1,
		eventually(eventually(p)):             2,
		eventually(ltltest.And(p, always(q))): 2,
		ltltest.And(always(eventually(p)), always(eventually(q))): 1,
		ltltest.And(eventually(always(p)), eventually(always(q))): 2,
	} {
		a := buchi.New(f)
		for state := 0; state < a.Len(); state++ {
			_, err := a.AllMoves(t.Context(), buchi.State(state))
			require.NoError(t, err)
		}
		assert.Equal(t, states, a.Len(), ltltest.Text(f, []string{"p", "q"}))
	}
}

func TestFairnessPremisesCostNoStates(t *testing.T) {
	f := &buchi.Formula{Op: buchi.True}
	for i := range 100 {
		f = ltltest.And(f, ltltest.Fair(i%2 == 0, ltltest.Atom(2*i), ltltest.Atom(2*i+1)))
	}
	a := buchi.NewStreett(f)
	letter := make([]buchi.Truth, 200)
	letter[0], letter[2] = buchi.Yes, buchi.Yes
	moves, err := a.Moves(t.Context(), 0, func(atom int) buchi.Truth { return letter[atom] })
	require.NoError(t, err)
	require.Len(t, moves, 1)
	assert.Equal(t, 1, a.Len())
	marks := a.Marks(moves[0])
	assert.Len(t, marks.Requests, 1)
	assert.Len(t, marks.Owes, 1)
	assert.Empty(t, marks.Responses)
}

func TestRememberedMovesAreThoseOfTheLetter(t *testing.T) {
	r := rand.New(rand.NewPCG(4, 4))
	unread := 0
	for range 300 {
		f := ltltest.Random(r, 4, 4)
		a, text := buchi.New(f), ltltest.Text(f, []string{"p", "q", "r", "s"})
		for q := buchi.State(0); int(q) < min(a.Len(), 6); q++ {
			guarded, err := a.AllMoves(t.Context(), q)
			require.NoError(t, err)
			for _, bits := range r.Perm(16) {
				letter := func(atom int) buchi.Truth { return buchi.Truth(bits >> atom & 1) }
				if _, ok := a.Known(q, letter); ok {
					unread++
				}
				moves, err := a.Moves(t.Context(), q, letter)
				require.NoError(t, err)
				var allowed []buchi.Move
				for _, m := range guarded {
					if !slices.ContainsFunc(m.Guard, func(l buchi.Literal) bool { return letter(l.Atom) != buchi.TruthOf(l.Positive) }) {
						allowed = append(allowed, m.Move)
					}
				}
				require.Subset(t, allowed, moves, text)
				require.Equal(t, len(allowed) == 0, len(moves) == 0, text)
				if q == 0 {
					fresh, err := buchi.New(f).Moves(t.Context(), 0, letter)
					require.NoError(t, err)
					require.Len(t, moves, len(fresh), text)
				}
			}
		}
	}
	assert.Greater(t, unread, 1000)
}
