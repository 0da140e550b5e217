package ltl_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/engine/logic/ltl"
)

// verdict is holds without the replay, which knows no contexts but the top.
func (b *bench) verdict(initial, formula, fairness string) bool {
	result, err := b.try(b.query(initial, formula, fairness), ltl.Options{})
	require.NoError(b.t, err)
	return result.Counterexample == nil
}

func TestActionPatterns(t *testing.T) {
	b := newBench(t, `load ltlr-checker
		mod M is
		  including LTLR-MODEL-CHECKER .
		  ops one two : Nat -> State .  op box : State -> State .  op end : -> State .
		  vars N K : Nat .
		  crl [go] : one(N) => box(two(K)) if K := N + 1 .
		  rl [in] : two(N) => end .
		  rl box(end) => end .
		  ops odd exact whole : -> Action .
		  eq {C:StateContext | L:RuleName : 'N \ N ; S:StateSubstitution} |= odd = N rem 2 == 1 .
		  eq {C:StateContext | L:RuleName : 'N \ N} |= exact = true .
		  eq P:ProofTerm |= whole = P:ProofTerm |= top{'go : 'K \ 2} .
		endm`)
	for atom, steps := range map[string]string{
		"{'go}": "1000", "{'in}": "0100", "{unlabeled}": "0010", "deadlock": "0001", "{'other}": "0000",
		`{'go : 'N \ 1}`: "1000", `{'go : 'K \ 1 + 1 ; 'N \ 1}`: "1000", `{'go : 'N \ 2}`: "0000", `{'go : 'N \ "1"}`: "0000",
		`{'go : 'Z \ 1}`: "0000", "{'go : none}": "1000",
		"top{'go}": "1000", "top{'in}": "0000", "top{unlabeled}": "0010", `top{'go : 'K \ 2}`: "1000", "{[] | 'in}": "0000",
		`{[] | 'go : 'N \ 1}`: "1000", "enabled({'in})": "0100", "enabled(deadlock)": "0001",
		"odd": "1000", "exact": "0100", "whole": "1000",
	} {
		for _, holds := range steps {
			assert.Equal(t, holds == '1', b.holds("one(1)", atom, "noFairness"), atom)
			atom = "O " + atom
		}
	}
}

func TestContextsAreEqualModuloAxioms(t *testing.T) {
	b := newBench(t, `load ltlr-checker
		mod M is
		  including SATISFACTION .
		  ops a b c d : -> State .  op box : State State -> State .
		  op _&_ : State State -> State [assoc comm] .  op _>_ : State State -> State [assoc] .
		  rl [join] : a & b => d .
		  rl [pair] : a > b => d .
		endm
		mod N is
		  including CONTEXT[M] + LTLR-MODEL-CHECKER .
		  op beside : State -> Action .
		  eq {[] & S:State | L:RuleName : T:StateSubstitution} |= beside(S:State) = true .
		endm`)
	for _, c := range []struct {
		state, atom string
		holds       bool
	}{
		{"a & b", "top{'join}", true},
		{"a & b & c", "top{'join}", false},
		{"a & b & c & d", "{d & ([] & c) | 'join}", true},
		{"a & b & c & d", "{[] & c | 'join}", false},
		{"a & b & c & d", "beside(d & c)", true},
		{"c > a > b > d", "{(c > []) > d | 'pair}", true},
		{"c > a > b > d", "{(d > []) > c | 'pair}", false},
		{"box(c, a & b)", "{box(c, []) | 'join}", true},
		{"box(c, a & b)", "{box([], c) | 'join}", false},
	} {
		assert.Equal(t, c.holds, b.verdict(c.state, c.atom, "noFairness"), c)
	}
	assert.Equal(t, "counterexample({box(c, a & b), {box(c, []) | 'join : none}}, {box(c, d), deadlock})",
		b.text(b.reduce("modelCheck(box(c, a & b), False)")))
}

const swing = `load ltlr-checker
	mod SWING is
	  including LTLR-MODEL-CHECKER .
	  ops left right : Nat -> State .
	  var N : Nat .
	  rl [swing] : left(N) => right(2) .
	  rl [swing] : right(N) => left(1) .
	  ops p q above : Nat -> Prop .  op twice : Nat -> Nat .
	  eq left(N) |= p(N) = true .
	  eq right(N) |= q(N) = true .
	  eq left(N) |= above(K:Nat) = K:Nat > N .
	  eq S:State |= P:Prop = false [owise] .
	  eq twice(s N) = s s twice(N) .
	endm
	`

func TestInstancesJoinAcrossEdges(t *testing.T) {
	b := newBench(t, swing)
	for condition, isFair := range map[string]bool{
		`just : p(X:Nat) \/ q(Y:Nat) => False`:                             false,
		`just : p(X:Nat) \/ q(X:Nat) => False`:                             true,
		`fair : p(X:Nat) => q(s X:Nat)`:                                    true,
		`fair : p(X:Nat) => q(X:Nat)`:                                      false,
		`fair : ~ enabled({'swing : 'N \ X:Nat}) => {'swing : 'N \ X:Nat}`: false,
	} {
		result := b.check(b.query("left(1)", "False", condition), ltl.Options{})
		assert.Equal(t, isFair, result.Counterexample != nil, condition)
		assert.Equal(t, !isFair, result.Vacuous, condition)
	}
}

func TestBadQueries(t *testing.T) {
	b := newBench(t, swing)
	for _, c := range [][3]string{
		{"True", "just : above(X:Nat) => False", "infinitely many values"},
		{"True", "just : p(twice(X:Nat)) => False", "below a function, in twice(X:Nat)"},
		{"True", "just : P:Prop => False", "cannot range over all atoms"},
		{"True", "just : <> p(1) => False", "has a temporal operator"},
		{"True", "F:Fairness", "is not a fairness condition"},
		{"True", "just({'swing : S:StateSubstitution})", "expected a binding"},
		{`{'swing : 'N \ X:Nat}`, "noFairness", "has variables"},
		{"enabled(p(1))", "noFairness", "enabled needs an action"},
		{"{noContext | 'swing}", "noFairness", "is not a context"},
	} {
		_, err := b.try(b.query("left(1)", c[0], c[1]), ltl.Options{})
		assert.ErrorContains(t, err, c[2])
	}
	b = newBench(t, swing+"mod M is inc SWING . eq S:State |= p(7) = S:State |= enabled(deadlock) . endm")
	_, err := b.try(b.query("left(1)", "p(7)", "noFairness"), ltl.Options{})
	assert.ErrorContains(t, err, "not supported: |= on enabled")
}

func TestMetadata(t *testing.T) {
	for rule, want := range map[string]string{
		`[stop] : on(N) => off [metadata "just"]`:                   "true",
		`[stop] : on(N) => off [metadata "see below; fair( )"]`:     "true",
		`[stop] : on(N) => off [metadata "just(N) ; fair[end(N)]"]`: "true",
		`[stop] : on(N) => off [metadata "just[spin]"]`:             "false",
		`[stop] : on(N) => off [metadata "just a remark"]`:          "false",
		`[stop] : on(N) => off [metadata "just(M)"]`:                "names M, which is not one of its variables",
		`[stop] : on(N) => off [metadata "just(N"]`:                 "cannot read the fairness item",
		`on(N) => off [metadata "just(N)"]`:                         "needs a label",
	} {
		b := newBench(t, `load ltlr-checker
			mod M is
			  including LTLR-MODEL-CHECKER .
			  op on : Nat -> State .  op off : -> State .  var N : Nat .
			  rl [spin] : on(N) => on(N) .
			  rl `+rule+` .
			endm`)
		q := b.query("on(1)", "<> deadlock", "noFairness")
		assert.NotNil(t, b.check(q, ltl.Options{}).Counterexample, "metadata counts only when it is asked for")
		q.RuleFairness = true
		if result, err := b.try(q, ltl.Options{}); err != nil {
			assert.ErrorContains(t, err, want)
		} else {
			assert.Equal(t, want == "true", result.Counterexample == nil, rule)
			assert.Contains(t, []string{"true", "false"}, want)
		}
	}
}
