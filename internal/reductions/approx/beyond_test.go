package approx

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/engine/counterpart/counterparttest"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
)

// All that goes wrong in the tank does so far beyond the 100 worlds of the test.
const (
	tank = `mod TANK is
  including CONFIGURATION . protecting NAT .
  op Tank : -> Cid .  op t : -> Oid .  ops ping alarm : -> Msg .
  ops (level :_) (capacity :_) : Nat -> Attribute [gather (&)] .  op safe :_ : Bool -> Attribute [gather (&)] .
  vars N M : Nat .  var B : Bool .  vars C D : Configuration .  var A : AttributeSet .
  op blur : Configuration -> Configuration .  op near : Configuration Configuration -> Bool .
  eq near(C, D) = blur(C) == blur(D) .
`
	empty   = "< t : Tank | level : 0, capacity : 500, safe : true >"
	filling = " rl < t : Tank | level : N, A > => < t : Tank | level : s N, A > . "
	forget  = " eq blur(< t : Tank | level : N, A > C) = < t : Tank | level : 0, A > C . endm"
)

func TestAnAtomThatReadsAChangeIsUnknown(t *testing.T) {
	assertProved(t, tank+filling+forget, empty, map[string]bool{
		"AG forall x:Tank . {level(x) <= capacity(x)}":                             false,
		"AG forall x:Tank . level(x) != capacity(x) or AG level(t) != capacity(t)": false,
		"AG not t is {< t : Tank | level : 500, A:AttributeSet >}":                 false,
		"AG t is {< t : Tank | capacity : 500, level : N:Nat, A:AttributeSet >}":   true,
		"AG forall x:Tank . {capacity(x) > 400 and safe(x)}":                       true,
		"AG not deadlock": true,
	})
}

func TestChangesFlowThroughTheRules(t *testing.T) {
	for _, rule := range []string{
		"rl < t : Tank | level : N, safe : B, A > => < t : Tank | level : N, safe : (N < 500), A > .",
		"rl < t : Tank | level : N, A > => < t : Tank | level : N, A > if N < 500 then none else alarm fi .",
		"crl < t : Tank | level : N, safe : B, A > => < t : Tank | level : N, safe : false, A > if N > 500 .",
		"rl < t : Tank | level : N, capacity : N, safe : B > => < t : Tank | level : N, capacity : N, safe : false > .",
		"eq < t : Tank | level : 500, safe : true, A > = < t : Tank | level : 500, safe : false, A > .",
	} {
		assertProved(t, tank+filling+rule+forget, empty, map[string]bool{"AG (safe(t) = true and not present(alarm))": false})
	}
	const unreachable = "crl alarm < t : Tank | level : N, A > => none if N > 500 ."
	assertProved(t, tank+filling+unreachable+forget, empty, map[string]bool{"AG safe(t) = true": true})
}

func TestAGuardThatReadsAChangeRulesOutNoDeadlock(t *testing.T) {
	const guarded = "crl < t : Tank | level : N, A > => < t : Tank | level : s N, A > if N < 500 . "
	assertProved(t, tank+guarded+forget, empty, map[string]bool{"AG not deadlock": false, "AG safe(t) = true": true})
	assertProved(t, tank+guarded+"rl ping => ping ."+forget, empty+" ping", map[string]bool{"AG not deadlock": true})

	spec := counterparttest.New(t, tank+guarded+forget, empty)
	built, err := Model(t.Context(), newProblem(t, spec, statespace.Options{MaxStates: 100}), Request{Method: Operator, Name: "blur"})
	require.NoError(t, err)
	assert.True(t, built.Assumed)
	assert.Contains(t, strings.Join(built.Notes, "\n"), "text:8:1: op:blur changes level, which this rule may read")
}

// The operator is a true simulation, and is never seen to change the attribute safe.
func TestWhatAnOperatorCouldChangeCounts(t *testing.T) {
	const spoiling = `
  crl < t : Tank | level : N, safe : B, A > => < t : Tank | level : N, safe : S:Bool, A >
    if M:Msg C := ping alarm /\ S:Bool := M:Msg == ping /\ S:Bool or N > 500 .
  eq blur(< t : Tank | level : N, safe : B, A >) = < t : Tank | level : 0, safe : true, A > .
endm`
	assertProved(t, tank+filling+spoiling, empty, map[string]bool{"AG safe(t) = true": false, "AG capacity(t) = 500": true})
}

func TestRenumberingKeepsComparisons(t *testing.T) {
	const (
		racing = `
  crl < t : Tank | level : N, capacity : M, A > => < t : Tank | level : s N, capacity : M, A > if N < M .
  rl < t : Tank | level : N, capacity : N, A > => < t : Tank | level : N, capacity : N + 2, A > .`
		lowering = " eq blur(< t : Tank | level : N, capacity : M, A >) = < t : Tank | level : 0, capacity : sd(M, N), A > . endm"
		start    = "< t : Tank | level : 0, capacity : 2, safe : true >"
	)
	assertProved(t, tank+racing+lowering, start, map[string]bool{
		"AG not deadlock":                     true,
		"AG AF level(t) = capacity(t)":        true,
		"AG {sd(level(t), capacity(t)) <= 2}": true,
		"AG {level(t) < 500}":                 false,
	})
	assertProved(t, tank+strings.Replace(racing, "if N < M", "if N < M and M < 500", 1)+lowering, start, map[string]bool{"AG not deadlock": false})
}

func TestDroppedCopiesKeepOnlyPresence(t *testing.T) {
	const copies = `
  rl < t : Tank | A > => < t : Tank | A > ping .
  eq blur(ping ping C) = blur(ping C) .  eq blur(C) = C [owise] .
  sort Prop .  op _|=_ : Configuration Prop -> Bool .  ops some many : -> Prop .  op size : Configuration -> Nat .
  eq size(ping C) = s size(C) .  eq size(C) = 0 [owise] .
  eq ping C |= some = true .  eq C |= many = size(C) > 500 .
endm`
	assertProved(t, tank+copies, empty, map[string]bool{"[] AG {some}": true, "[] AG present(ping)": true, "AG not {many}": false})
}
