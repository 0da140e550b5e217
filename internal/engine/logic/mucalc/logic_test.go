package mucalc_test

import (
	"context"
	"encoding/json"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/counterpart/counterparttest"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
)

// The answers in jobs.json come from an independent evaluator, run on Maude's state graph.
func TestJobs(t *testing.T) {
	var suite struct {
		Init   string
		Worlds int
		Cases  []struct {
			Formula, Verdict string
			Pairs            int
		}
	}
	text, err := os.ReadFile("testdata/jobs.json")
	require.NoError(t, err)
	require.NoError(t, json.Unmarshal(text, &suite))
	require.Len(t, suite.Cases, 120)
	spec := counterparttest.Load(t, "testdata/jobs.maude", suite.Init)
	m := spec.Build(statespace.Options{Workers: 2})
	require.Equal(t, suite.Worlds, m.Len())
	for _, c := range suite.Cases {
		r, err := mucalc.Evaluate(t.Context(), m, spec.Formula(c.Formula), mucalc.Options{Pairs: true, Counterexample: true})
		require.NoError(t, err)
		assert.Equal(t, c.Verdict, r.Verdict.String(), c.Formula)
		assert.Equal(t, c.Pairs, r.Pairs, c.Formula)
		assert.NoError(t, r.Unexplained, c.Formula)
	}

	for old, pairs := range map[bool]int{true: 3, false: 11} {
		r, err := mucalc.Evaluate(t.Context(), m, spec.Formula("exists x:Worker . <finish> true"), mucalc.Options{Pairs: true, Semantics2010: old})
		require.NoError(t, err)
		assert.Equal(t, pairs, r.Pairs)
	}
}

const bank = `load model-checker
mod BANK is
  including CONFIGURATION . including SATISFACTION . protecting INT .
  subsort Configuration < State .
  sorts Account Savings .  subsorts Savings < Account < Cid .
  op Account : -> Account .  op Savings : -> Savings .  op Clerk : -> Cid .
  op account : Nat -> Oid .  op clerk : -> Oid .
  op balance :_ : Int -> Attribute [gather (&)] .
  op serves :_ : Oid -> Attribute .
  op pay : Oid Nat -> Msg .
  op overdrawn : Oid -> Prop .
  var A : Oid .  var C : Account .  var I : Int .  var N : Nat .  var Rest : Configuration .
  rl [pay] : pay(A, N) < A : C | balance : I > => < A : C | balance : I - N > .
  eq < A : C | balance : I > Rest |= overdrawn(A) = I < 0 .
  op start : -> Configuration .
  eq start = < account(0) : Account | balance : 5 > < account(1) : Savings | balance : 1 >
             < clerk : Clerk | serves : account(7) > pay(account(1), 2) pay(account(0), 2) pay(account(0), 2) .
endm`

func TestAtoms(t *testing.T) {
	spec := counterparttest.New(t, bank, "start")
	m := spec.Build(statespace.Options{})
	for text, want := range map[string]bool{
		"AG forall a:Account . {balance(a) >= 0}":                                          false,
		"AG {balance(account(0)) >= 1}":                                                    true,
		"exists a:Savings . AF balance(a) = -1":                                            true,
		"exists a:Account . exists b:Account . {balance(a) == 5 * balance(b)}":             true,
		"exists a:Account . balance(a) = {2 + 3} and a = account({1 - 1})":                 true,
		"forall a:Account . (EF {overdrawn(a)} <-> a = account(1))":                        true,
		"EF {overdrawn(account(0))}":                                                       false,
		"forall a:Account . exists m:Msg . m is {pay(a, N)}":                               true,
		"forall m:Msg . (m is {pay(A:Oid, 2)} -> AF not present(m))":                       true,
		"exists o:Object . o is {< A : Savings | Others:AttributeSet >}":                   true,
		"exists o:Clerk . o is {account(N)}":                                               false,
		"exists o:Clerk . serves(o) = account(7) and not present(serves(o))":               true,
		"exists o:Clerk . balance(o) = balance(o)":                                         false,
		"exists o:Clerk . {balance(serves(o)) == balance(serves(o))}":                      false,
		"exists m:Msg . exists n:Msg . m != n and {m == n} and EF m = n":                   true,
		"exists m:Msg . AG {m == m}":                                                       false,
		"present(pay(account(1), 2)) and AF not present(pay(account(1), 2))":               true,
		"exists X:Set{Account} . account(0) in X and not account(1) in X":                  true,
		"exists m:Msg . exists n:Msg . {m == n} and <pay> (present(m) and not present(n))": true,
	} {
		r, err := mucalc.Evaluate(t.Context(), m, spec.Formula(text), mucalc.Options{})
		require.NoError(t, err, text)
		assert.Equal(t, want, r.Verdict == mucalc.True, text)
	}
}

const counter = `mod COUNTER is
  including CONFIGURATION . protecting NAT .
  op Counter : -> Cid .  op c : -> Oid .  op n :_ : Nat -> Attribute .  op tick : Nat -> Msg .
  rl [up] : < c : Counter | n : N:Nat > => < c : Counter | n : s N:Nat > .
  op ticks : Nat -> Configuration .
  eq ticks(0) = none .
  eq ticks(s N:Nat) = tick(N:Nat) ticks(N:Nat) .
endm`

func TestCheckStopsOnceVerdictsAreKnown(t *testing.T) {
	spec := counterparttest.New(t, counter, "< c : Counter | n : 0 >")
	m := spec.Start(statespace.Options{})
	formulas := []*formula.Formula{spec.Formula("AG n(c) != 3"), spec.Formula("exists x:Counter . EF n(x) = 2000")}
	results, err := mucalc.Check(t.Context(), m, formulas, mucalc.Options{Counterexample: true})
	require.NoError(t, err)
	assert.Equal(t, mucalc.False, results[0].Verdict)
	assert.Len(t, results[0].Explanation.Moments, 4)
	assert.Equal(t, mucalc.True, results[1].Verdict)
	assert.False(t, m.IsComplete())
}

func TestCheckFinishesAModelThatIsNearItsEnd(t *testing.T) {
	// Each subset of the ticks is a world.
	spent := strings.Replace(counter, "< c : Counter | n : N:Nat > => < c : Counter | n : s N:Nat >", "tick(N:Nat) => none", 1)
	for ticks, complete := range map[string]bool{"ticks(10)": true, "ticks(16)": false} {
		spec := counterparttest.New(t, spent, "< c : Counter | n : 0 > "+ticks)
		m := spec.Start(statespace.Options{})
		results, err := mucalc.Check(t.Context(), m, []*formula.Formula{spec.Formula("AG n(c) != 0")}, mucalc.Options{})
		require.NoError(t, err)
		assert.Equal(t, mucalc.False, results[0].Verdict)
		assert.Equal(t, complete, m.IsComplete(), ticks)
	}
}

func TestCheckNamesWhatStaysUnknown(t *testing.T) {
	spec := counterparttest.New(t, counter, "< c : Counter | n : 0 >")
	formulas := []*formula.Formula{spec.Formula("EF n(c) = 2 and forall x:Counter . (n(x) = 0 -> AG present(x))")}
	results, err := mucalc.Check(t.Context(), spec.Start(statespace.Options{MaxStates: 10}), formulas, mucalc.Options{})
	require.ErrorIs(t, err, limit.Worlds)
	assert.Equal(t, mucalc.Unknown, results[0].Verdict)
	assert.Equal(t, "AG present(x)", results[0].Undecided.Text)
}

func TestLimitsEndInUnknown(t *testing.T) {
	spec := counterparttest.New(t, counter, "ticks(40)")
	formulas := []*formula.Formula{spec.Formula("exists X:Set{Msg} . forall m:Msg . m in X"), spec.Formula("deadlock")}
	results, err := mucalc.Check(t.Context(), spec.Start(statespace.Options{}), formulas, mucalc.Options{})
	assert.True(t, limit.Is(err))
	assert.Equal(t, []mucalc.Verdict{mucalc.Unknown, mucalc.True}, []mucalc.Verdict{results[0].Verdict, results[1].Verdict})

	interrupted, cancel := context.WithCancel(t.Context())
	cancel()
	results, err = mucalc.Check(interrupted, spec.Start(statespace.Options{}), formulas[1:], mucalc.Options{})
	require.ErrorIs(t, err, limit.Interrupted)
	assert.Equal(t, mucalc.Unknown, results[0].Verdict)
}
