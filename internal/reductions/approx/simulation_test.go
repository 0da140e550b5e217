package approx

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/engine/counterpart/counterparttest"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
)

// assertProved checks that the operator "blur" and the folding "near", each tested on 100 worlds, prove just the true formulas.
func assertProved(t *testing.T, text, initial string, want map[string]bool) {
	t.Helper()
	spec := counterparttest.New(t, text, initial)
	for formula, holds := range want {
		for _, r := range []Request{{Method: Operator, Name: "blur"}, {Method: Fold, Name: "near"}} {
			o, err := Check(newProblem(t, spec, statespace.Options{MaxStates: 100}, formula), []Request{r})
			require.NoError(t, err, "%s: %s", r, formula)
			assert.Equal(t, holds, o.Answers[0].Verdict == mucalc.True, "%s: %s", r, formula)
		}
	}
}

// The abstraction moves the lamp that is left into the place of the one that was deleted.
const rooms = `mod ROOMS is
  including CONFIGURATION . protecting NAT .
  sort House .  op [_|_|_] : Configuration Configuration Nat -> House .
  ops Lamp Door : -> Cid .  ops a d : -> Oid .  op lit :_ : Bool -> Attribute [gather (&)] .
  vars C D : Configuration .  vars H K : House .  var N : Nat .
  rl [< a : Lamp | lit : false > | C | N] => [none | C | N] .
  rl [none | C | N] => [none | C | s N rem 3] .
  rl [C | none | N] => [C | none | s N rem 3] .
  op blur : House -> House .  op near : House House -> Bool .
  eq blur([none | C | N]) = [C | none | 0] .
  eq blur([C | D | N]) = [C | D | 0] [owise] .
  eq near(H, K) = blur(H) == blur(K) .
endm`

func TestABijectionMayNotFollowTheSteps(t *testing.T) {
	spec := counterparttest.New(t, rooms, "[< a : Lamp | lit : false > | < a : Lamp | lit : true > < d : Door | > | 0]")
	p := newProblem(t, spec, statespace.Options{MaxStates: 100}, "forall x:Lamp . (lit(x) = true -> AF not present(x))",
		"forall x:Door . AG present(x)", "AG exists x:Lamp . lit(x) = true")
	o, err := Check(p, []Request{{Method: Operator, Name: "blur"}})
	require.NoError(t, err)
	for i, want := range []mucalc.Verdict{mucalc.False, mucalc.True, mucalc.True} {
		assert.Equal(t, want == mucalc.True, o.Answers[i].DecidedBy[0] == "op:blur", p.Formulas[i].Text)
		assert.Equal(t, want, o.Answers[i].Verdict, p.Formulas[i].Text)
	}
}

// The noise doubles the states at each step, so 100 worlds reach only the level 6.
const noisy = `load model-checker
mod NOISY is
  including CONFIGURATION . including SATISFACTION . protecting NAT .
  subsort Configuration < State .
  op Gauge : -> Cid .  op g : -> Oid .  op ping : -> Msg .  op tick : Nat -> Msg .
  ops (level :_) (noise :_) : Nat -> Attribute [gather (&)] .
  vars L N : Nat .  vars C D : Configuration .
  op limit : -> Nat .  op isHigh : Nat -> Bool .  ops high broken : -> Prop .
  eq limit = 1000 .
  eq isHigh(L) = L > 5 ^ 5 .
  eq < g : Gauge | level : L, noise : N > C |= high = isHigh(L) .
  eq < g : Gauge | level : L, noise : N > C |= broken = L < 0 .
  op blur : Configuration -> Configuration .  op near : Configuration Configuration -> Bool .
  eq near(C, D) = blur(C) == blur(D) .
`

const (
	rising = `
  rl < g : Gauge | level : L, noise : N > => < g : Gauge | level : s L, noise : 2 * N > .
  rl < g : Gauge | level : L, noise : N > => < g : Gauge | level : s L, noise : 2 * N + 1 > .`
	atRest = "< g : Gauge | level : 0, noise : 0 >"
)

func TestCappedNumbersAreKnownOnlyBelowTheCap(t *testing.T) {
	const blur = " eq blur(< g : Gauge | level : L, noise : N >) = < g : Gauge | level : min(L, 3), noise : 0 > . endm"
	assertProved(t, noisy+rising+blur, atRest, map[string]bool{
		"AG {level(g) < limit}":              false,
		"AG {level(g) < 5 ^ 5}":              false,
		"AG not {isHigh(level(g))}":          false,
		"AG not {high}":                      false,
		"AG {level(g) < 20 or noise(g) < 0}": false,
		"AG not {broken}":                    true,
		"AG AF {level(g) > 2}":               true,
	})
	assertProved(t, noisy+"rl tick(N) => tick(s N) . eq blur(tick(N)) = tick(0) . endm", "tick(0)", map[string]bool{
		"AG not present(tick(1000))": false,
		"AG not present(tick(100))":  false,
		"AG not present(ping)":       true,
	})
}

func TestChangesBeyondTheTruncatedModelCount(t *testing.T) {
	const capped = " eq blur(< g : Gauge | level : L, noise : N >) = < g : Gauge | level : min(L, 20), noise : 0 > . endm"
	assertProved(t, noisy+rising+capped, atRest, map[string]bool{
		"AG {level(g) < 25}":    false,
		"AG {level(g) <= 21}":   false,
		"AG AF {level(g) > 10}": true,
	})
	const dropping = `
  rl < g : Gauge | level : 20, noise : N > => < g : Gauge | level : 20, noise : N > ping .
  crl < g : Gauge | level : L, noise : N > => < g : Gauge | level : s L, noise : 2 * N > if L < 20 .
  crl < g : Gauge | level : L, noise : N > => < g : Gauge | level : s L, noise : 2 * N + 1 > if L < 20 .
  eq blur(ping ping C) = blur(ping C) .
  eq blur(< g : Gauge | level : L, noise : N > C) = < g : Gauge | level : L, noise : 0 > C [owise] .
endm`
	assertProved(t, noisy+dropping, atRest, map[string]bool{
		"AG forall m:Msg . forall n:Msg . m = n": false,
		"AG forall m:Msg . m is {ping}":          true,
	})
}
