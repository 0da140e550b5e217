package petri_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/randomtest"
	"github.com/lewis-mc/lewis/internal/engine/explore/petri"
)

// A visit is a state as a breadth-first search first meets it.
type visit struct {
	state  []petri.Atom
	parent int
	final  bool
}

type expander func(state []petri.Atom, sleep petri.Sleep, emit func([]petri.Atom, petri.Sleep))

func breadthFirst(initial []petri.Atom, expand expander) (found []visit, steps int) {
	found = []visit{{state: initial}}
	sleeps, seen := []petri.Sleep{{}}, map[string]bool{fmt.Sprint(initial): true}
	for i := 0; i < min(len(found), 120); i++ {
		before := steps
		expand(found[i].state, sleeps[i], func(next []petri.Atom, sleep petri.Sleep) {
			steps++
			if !seen[fmt.Sprint(next)] {
				seen[fmt.Sprint(next)] = true
				found, sleeps = append(found, visit{state: slices.Clone(next), parent: i}), append(sleeps, sleep)
			}
		})
		found[i].final = steps == before
	}
	return found, steps
}

func TestSleepKeepsEveryStateItsNumberAndItsParent(t *testing.T) {
	randomtest.SkipIfShort(t)
	var allSteps, awakeSteps int
	for seed := range uint64(120) {
		g := newGenerator(seed, "", "top(%s, %s)")
		if seed%6 == 0 {
			g = g.unusual()
		}
		members := g.members(3+g.IntN(8), "0", "1", "2")
		for i := range []int{0, 0, 0, 40, 60}[g.IntN(5)] { // they push others beyond the positions that a sleep tells apart
			members = append(members, fmt.Sprintf(g.one("m(%d)", "o(%d, 9)", "o(%d, 9)"), 3+i))
		}
		if g.IntN(4) == 0 { // enough copies for a counted state
			members = append(members, slices.Repeat(g.members(1, "0", "1"), 24+g.IntN(12))...)
		}
		c, initial := g.problem(g.concurrentModule(), members).compile(t)
		n := petri.New(c.m, initial, petri.Options{Counted: true})
		stepper := n.NewStepper(c.m)
		want, all := breadthFirst(n.Flatten(initial, nil), func(state []petri.Atom, _ petri.Sleep, emit func([]petri.Atom, petri.Sleep)) {
			stepper.Expand(state, func(next []petri.Atom, _ petri.Event) { emit(next, petri.Sleep{}) })
		})
		got, awake := breadthFirst(n.Flatten(initial, nil), stepper.ExpandSome)
		require.True(t, slices.EqualFunc(want, got, func(a, b visit) bool {
			return slices.Equal(a.state, b.state) && a.parent == b.parent && a.final == b.final
		}), c.about)
		allSteps, awakeSteps = allSteps+all, awakeSteps+awake
	}
	assert.Less(t, awakeSteps, allSteps*9/10)
}
