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
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/frontend/loader/loadertest"
)

const diamond = `mod G is
  sort S .  ops a b c d : -> S .  op __ : S S -> S [assoc comm] .
  rl [ab] : a => b .  rl [ab2] : a => b .  rl [ac] : a => c .
  rl [bd] : b => d .  rl [cd] : c => d .  rl [ca] : c => a .
endm`

type options struct {
	graph         statespace.Options
	general, bare bool
}

// A bare system offers no more than it must.
type bare struct{ statespace.System }

func (b bare) NewStepper(m *rewrite.Machine) statespace.Stepper {
	return struct{ statespace.Stepper }{b.System.NewStepper(m)}
}

// solve returns the first value of each solution, the number of states, and what ended the search.
func solve(t *testing.T, initial string, arrow search.Arrow, pattern string, depth *int, o options) (*search.Search, string, error) {
	t.Helper()
	module := loadertest.Module(t, diamond)
	m := link.Compile(module.Module).NewMachine(t.Context())
	var system statespace.System
	system, err := petri.NewSystem(m, m.Program.Signature.FromIR(loadertest.Term(t, module, initial)), petri.Options{General: o.general})
	require.NoError(t, err)
	if o.bare {
		system = bare{system}
	}
	s := search.New(m, system, search.Query{Arrow: arrow, Pattern: loadertest.Term(t, module, pattern), MaxDepth: depth}, o.graph)
	var values []string
	for {
		solution, err := s.Next()
		if solution == nil {
			return s, fmt.Sprint(strings.Join(values, " "), " / ", s.States()), err
		}
		values = append(values, solution.Bindings[0].Value.Symbol().String())
	}
}

func TestArrowsAndBounds(t *testing.T) {
	for _, c := range []struct {
		arrow search.Arrow
		depth *int
		want  string
	}{
		{search.AnySteps, nil, "a b c d / 4"},
		{search.AnySteps, new(0), "a / 1"},
		{search.SomeSteps, nil, "b c d a / 4"},
		{search.SomeSteps, new(1), "b c / 3"},
		{search.OneStep, nil, "b c / 3"},
		{search.Final, nil, "d / 4"},
		{search.Final, new(1), " / 4"},
		{search.Final, new(0), " / 2"}, // only the first successor of a state at the bound counts
		{search.Branching, nil, "a c / 4"},
	} {
		for _, general := range []bool{false, true} {
			_, got, err := solve(t, "a", c.arrow, "X:S", c.depth, options{general: general})
			require.NoError(t, err)
			assert.Equal(t, c.want, got, c.arrow)
		}
	}
}

func TestASystemNeedsNoShortcuts(t *testing.T) {
	for _, arrow := range []search.Arrow{search.AnySteps, search.SomeSteps, search.OneStep, search.Final, search.Branching} {
		_, want, err := solve(t, "a a b", arrow, "X:S d", nil, options{})
		require.NoError(t, err)
		_, got, err := solve(t, "a a b", arrow, "X:S d", nil, options{bare: true})
		require.NoError(t, err)
		assert.Equal(t, want, got, arrow)
	}
}

func TestEachMatcherIsASolution(t *testing.T) {
	_, got, err := solve(t, "c b", search.AnySteps, "X:S Y:S", new(0), options{})
	require.NoError(t, err)
	assert.Equal(t, "b c / 1", got)
}

func TestALimitIsNotAnAnswer(t *testing.T) {
	_, got, err := solve(t, "a", search.Final, "X:S", nil, options{graph: statespace.Options{MaxStates: 3}})
	assert.Equal(t, limit.Worlds, err)
	assert.Equal(t, " / 3", got)
}

func TestPathsAndArcs(t *testing.T) {
	s, _, err := solve(t, "a", search.Final, "X:S", nil, options{})
	require.NoError(t, err)
	path, err := s.Path(3)
	require.NoError(t, err)
	var steps []string
	for _, arc := range path {
		for _, rule := range arc.Rules {
			steps = append(steps, fmt.Sprint(rule.Label, " to ", arc.To))
		}
	}
	assert.Equal(t, []string{"ab to 1", "ab2 to 1", "bd to 3"}, steps)
}
