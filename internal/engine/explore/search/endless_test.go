package search_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/engine/explore/petri"
	"github.com/lewis-mc/lewis/internal/engine/explore/search"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/frontend/loader/loadertest"
)

const lottery = `mod LOTTERY is
  protecting NAT .
  sorts Ticket Pool Draw .  subsorts Ticket < Pool .
  ops any few back won upto : Nat -> Ticket .  op box : Ticket -> Ticket .  op split : Pool -> Ticket .
  op __ : Pool Pool -> Pool [assoc comm] .
  ops next drawn : Nat -> Draw .  op below : Nat Nat -> Draw .
  op pool : Nat -> Pool .
  vars M N : Nat .  vars P Q : Pool .
  eq pool(0) = won(0) .  eq pool(s N) = won(s N) pool(N) .
  rl next(N) => drawn(N) .  rl next(N) => next(s N) .
  rl below(N, M) => drawn(N) .  crl below(N, M) => below(s N, M) if N < M .
  crl [any] : any(M) => won(N) if next(M) => drawn(N) .
  crl [few] : few(M) => won(N) if next(0) => drawn(N) /\ N < M .
  crl [back] : back(M) => if N == M then back(M) else won(N) fi if next(0) => drawn(N) .
  crl [upto] : upto(s M) => upto(N) if below(0, M) => drawn(N) .
  rl [split] : split(P Q) => split(P) .
endm`

// draw returns the first solutions, each with the states and the steps reported beside it, and what ended the search.
func draw(t *testing.T, initial string, arrow search.Arrow, n int, general bool, o statespace.Options) (*search.Search, string, error) {
	t.Helper()
	module := loadertest.Module(t, lottery)
	m := link.Compile(module.Module).NewMachine(t.Context())
	system, err := petri.NewSystem(m, m.Program.Signature.FromIR(loadertest.Term(t, module, initial)), petri.Options{General: general})
	require.NoError(t, err)
	m.Rewrites = 0
	s := search.New(m, system, search.Query{Arrow: arrow, Pattern: loadertest.Term(t, module, "X:Pool")}, o)
	var found []string
	for range n {
		solution, err := s.Next()
		if solution == nil {
			return s, fmt.Sprint(strings.Join(found, " "), " end ", s.States(), "/", m.Rewrites), err
		}
		found = append(found, fmt.Sprint(solution.State, ":", s.States(), "/", m.Rewrites))
	}
	return s, strings.Join(found, " "), nil
}

func TestAStateWithEndlessSuccessorsGivesSolutions(t *testing.T) {
	for initial, want := range map[string]string{
		"any(0)":          "1:2/1 2:3/2 3:4/3",
		"box(any(0))":     "1:2/1 2:3/2 3:4/3",
		"won(1) any(0)":   "1:2/1 2:3/2 3:4/3",
		"few(3)":          "1:2/1 2:3/2 3:4/3", // the condition then searches for ever, and finds no more
		"box(few(3))":     "1:2/1 2:3/2 3:4/3",
		"back(1)":         "1:2/1 0:2/1 2:3/2",
		"split(pool(40))": "1:2/1 2:3/2 3:4/3",
	} {
		for _, general := range []bool{false, true} {
			s, got, err := draw(t, initial, search.SomeSteps, 3, general, statespace.Options{Workers: 2})
			require.NoError(t, err)
			assert.Equal(t, want, got, initial)
			path, err := s.Path(2)
			require.NoError(t, err)
			assert.Len(t, path, 1)
			arcs, err := s.Arcs(0)
			require.NoError(t, err)
			assert.Len(t, arcs, 3, initial)
		}
	}
}

func TestEndlessSuccessorsObeyTheLimitOnStates(t *testing.T) {
	for _, initial := range []string{"any(0)", "few(3)", "split(pool(40))"} {
		_, got, err := draw(t, initial, search.Final, 1, false, statespace.Options{MaxStates: 3})
		require.ErrorIs(t, err, limit.Worlds)
		assert.Equal(t, " end 3/2", got, initial)
	}
}

func TestPausesDoNotShowInASearch(t *testing.T) {
	for _, most := range []int{0, 100} {
		_, want, ended := draw(t, "upto(60) upto(3) box(upto(2))", search.SomeSteps, 1000, false, statespace.Options{MaxStates: most})
		require.Contains(t, want, "end")
		for _, workers := range []int{2, 6} {
			_, got, err := draw(t, "upto(60) upto(3) box(upto(2))", search.SomeSteps, 1000, false, statespace.Options{MaxStates: most, Workers: workers})
			assert.Equal(t, ended, err)
			assert.Equal(t, want, got)
		}
	}
	_, got, err := draw(t, "upto(60) upto(3) box(upto(2))", search.Final, 2, false, statespace.Options{})
	require.NoError(t, err)
	assert.Contains(t, got, fmt.Sprint("end ", (61*4-6)*3, "/"), "six pairs of the first two are met in both orders")
}
