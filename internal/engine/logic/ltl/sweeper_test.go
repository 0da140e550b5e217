package ltl_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl/product"
)

// randomCounters returns five counters that go up to 5, and have some further random rules.
func randomCounters(r *rand.Rand) string {
	var rules strings.Builder
	for range 2 {
		form := []string{"rl at(%d, %d) => at(%[1]d, %[3]d) .\n", "rl at(%d, %d) at(I, 5) => at(%[1]d, %[3]d) at(I, 5) .\n"}[r.IntN(2)]
		fmt.Fprintf(&rules, form, r.IntN(5), r.IntN(5), r.IntN(6))
	}
	return `load ltlr-checker
		mod COUNTERS is
		  including LTLR-MODEL-CHECKER .
		  op at : Nat Nat -> State .  op __ : State State -> State [assoc comm] .
		  vars I K : Nat .  var S : State .
		  crl at(I, K) => at(I, s K) if K < 5 .
		  ` + rules.String() + `
		  op is : Nat Nat -> Prop .
		  eq at(I, K) S |= is(I, K) = true .
		endm`
}

func TestLargeSystemsGetThePlainVerdictOnAnyWorkers(t *testing.T) {
	r := rand.New(rand.NewPCG(9, 9))
	const start = "at(0, 0) at(1, 0) at(2, 0) at(3, 0) at(4, 0)"
	soon := product.Schedule{Alone: 16, OwnCourse: 64}
	swept, pruned := map[bool]int{}, 0
	for range 2 {
		b := newBench(t, randomCounters(r))
		rare := "(True"
		for i := range 5 {
			rare += fmt.Sprintf(` /\ is(%d, %d)`, i, 1+r.IntN(4))
		}
		rare += ")"
		for _, formula := range []string{
			"[] ~ " + rare, "[] ~ is(0, 6)", "[] (" + rare + " -> O ~ is(0, 6))", "[] (" + rare + " -> <> is(0, 6))",
			"[] ~ is(1, 5) -> [] ~ is(0, 6)", "[] (is(2, 1) -> <> ~ is(2, 0))", "[] (is(3, 1) -> [] ~ is(3, 6))",
		} {
			q := b.query(start, formula, "noFairness")
			plain, one := b.check(q, ltl.Options{General: true}), b.check(q, ltl.Options{Schedule: soon})
			require.Equal(t, plain.Counterexample == nil, one.Counterexample == nil, formula)
			eight := b.check(q, ltl.Options{Schedule: soon, Graph: statespace.Options{Workers: 8}})
			require.Equal(t, []string{fmt.Sprint(one.Stats), b.text(one.Term())}, []string{fmt.Sprint(eight.Stats), b.text(eight.Term())}, formula)
			if one.Stats.Expanded > 1000 {
				swept[one.Counterexample == nil]++
			}
			if one.Counterexample == nil {
				require.Equal(t, plain.Stats.States, one.Stats.States, formula)
				require.Equal(t, plain.Stats, b.check(q, ltl.Options{Schedule: soon, Audit: true}).Stats, formula)
				if one.Stats.Transitions < plain.Stats.Transitions {
					pruned++
				}
			}
		}
	}
	assert.GreaterOrEqual(t, min(swept[false], swept[true], pruned), 2)
}
