package symbolic_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/logic/symbolic"
)

// Each formula is false of some instance, by the order in which a machine reduces or because a call stays.
func TestProofsFollowTheMachine(t *testing.T) {
	const prelude = `load model-checker
mod M is including SATISFACTION . protecting SET{Nat} . protecting MAP{Nat, Nat} .
  sort N . op z : -> N [ctor] . op n : N -> N [ctor] . ops g h : Nat -> State [ctor] . ops c d : N -> State [ctor] .
  op p : -> Prop . vars I J : Nat . vars X Y : N . var S : Set{Nat} .
`
	const stuck = "eq c(X) |= p = true . eq d(z) |= p = true . eq d(n(X)) |= p = true . eq h(0) |= p = true . eq h(s I) |= p = true . "
	for name, test := range map[string]struct{ initial, body string }{
		"a set shrinks first":  {"g(K:Nat)", "eq g(I) |= p = | (0, I) | == 2 ."},
		"a key is there twice": {"g(K:Nat)", "eq g(I) |= p = (0 |-> 1, I |-> 2)[0] == 1 ."},
		"an earlier condition": {"g(K:Nat)", "ceq g(I) |= p = false if I == 0 . eq g(I) |= p = true ."},
		"an earlier left side": {"c(K:N)", "op f : N N -> N . eq f(X, X) = z . eq f(X, Y) = n(Y) . eq c(X) |= p = f(X, z) =/= z ."},
		"an earlier base case": {"c(K:N)", "op f : N -> Bool . eq f(n(z)) = false . eq f(z) = true . eq f(n(X)) = true or f(X) . eq c(X) |= p = f(n(X)) ."},
		"an earlier pair": {"g(K:Nat)", "sort B . subsort Nat < B . op mt : -> B [ctor] . op _;_ : B B -> B [ctor assoc comm id: mt] . " +
			"op ok : B -> Bool . eq ok(0 ; 0 ; R:B) = false . eq ok(I ; R:B) = ok(R:B) . eq ok(mt) = true . eq g(I) |= p = ok(0 ; I) ."},
		"another matcher":        {"g(K:Nat)", "op any : Set{Nat} -> Nat . eq any((I, S)) = I . eq g(I) |= p = any((3, I)) == 3 ."},
		"a stuck branch":         {"c(K:N)", stuck + "op f : N -> Bool . eq f(z) = true . rl c(X) => d(if f(X) then z else n(z) fi) ."},
		"a stuck sum":            {"c(K:N)", stuck + "op f : N -> Nat . eq f(z) = 0 . rl c(X) => h(f(X) + 1) ."},
		"a stuck ground sum":     {"c(K:N)", stuck + "op f : N -> N . eq f(z) = z . op t : N -> Bool . eq t(z) = true . rl c(X) => d(if t(n(z)) then z else z fi) ."},
		"a stuck recursive call": {"c(K:N)", stuck + "op f : N -> Bool . eq f(n(X)) = f(X) . rl c(X) => d(if f(X) then z else n(z) fi) ."},
		"a stuck branch in a recursion": {"c(K:N)", stuck + "op t : N -> Bool . eq t(z) = true . op f : N -> N . eq f(z) = z . " +
			"eq f(n(X)) = if t(X) then f(X) else z fi . rl c(X) => d(f(X)) ."},
		"a stuck value handed on": {"c(K:N)", stuck + "ops t u : N -> Bool . eq t(z) = true . eq u(X) = t(X) . op f : N -> N . eq f(z) = z . " +
			"eq f(n(X)) = if u(X) then f(X) else z fi . rl c(X) => d(f(X)) ."},
		"a stuck argument of a recursion": {"c(K:N)", stuck + "op t : N -> Bool . eq t(z) = true . op f : N N -> N . eq f(z, Y) = Y . " +
			"eq f(n(X), Y) = f(X, Y) . rl c(X) => d(f(X, if t(n(z)) then z else z fi)) ."},
		"a recursion leaves its sort": {"g(K:Nat)", "op f : Nat -> Nat . eq f(0) = 0 . eq f(s I) = f(I) quo I . " +
			"rl g(I) => h(f(I)) . eq g(I) |= p = true . eq h(I) |= p = true ."},
		"an overloaded call leaves its sort": {"c(f(K:Y))", "sort Y . subsort Y < N . op y : -> Y [ctor] . op f : N -> N . op f : Y -> Y . " +
			"eq f(n(X)) = f(X) . eq f(X) = z [owise] . eq c(V:Y) |= p = true ."},
		"a call leaves its sort":             {"g(K:Nat)", "op f : Nat -> Nat . eq f(0) = 1 quo 0 . eq f(s I) = f(I) . ceq g(I) |= p = true if J := f(I) ."},
		"a set shrinks before it is matched": {"g(K:Nat)", "ceq g(I) |= p = true if (J, L:Nat) := (0, I) ."},
		"another matcher with an identity":   {"c(K:N)", "op _;_ : N N -> N [ctor id: z] . op f : N -> N . eq f(X ; Y) = X . eq c(X) |= p = f(n(z) ; X) == n(z) ."},
		"another matcher of a constructor":   {"c(K:N)", "ops x y : -> N [ctor] . op _;_ : N N -> N [ctor comm] . eq X ; Y = X . eq c(X) |= p = (y ; X) == y ."},
		"a built-in comes first": {"g(K:Nat)", "sort T . subsort Nat < T . op inf : -> T [ctor] . op _+_ : T T -> T [ditto] . " +
			"eq A:T + B:T = inf . eq g(I) |= p = I + I == inf ."},
	} {
		t.Run(name, func(t *testing.T) {
			f := newFixture(t, prelude+test.body+" endm")
			for _, method := range []symbolic.Method{narrow, fold, predicates} {
				assert.Equal(t, "false", verdict(f.check(method, test.initial, "[] p", statespace.Options{MaxStates: 30})), method)
			}
		})
	}
}

// Each call stays if X is Infinity, and so does any comparison with it.
func TestAFloatWithNoValueGivesNoProof(t *testing.T) {
	check := func(body, initial string) string {
		f := newFixture(t, `load model-checker
mod M is including SATISFACTION . protecting FLOAT . protecting NAT . op g : Float -> State [ctor] . op h : Bool -> State [ctor] .
  op p : -> Prop . var X : Float . eq g(X) |= p = true . eq h(true) |= p = true . eq h(false) |= p = true . `+body+" endm")
		return verdict(f.check(fold, initial, "[] p", statespace.Options{MaxStates: 30}))
	}
	for _, call := range []string{"X - X", "X + - X", "X * 0.0", "sin(X)", "cos(X)", "tan(X)", "X / X", "X rem 1.0", "sqrt(- X)"} {
		for _, body := range []string{
			"rl g(X) => h(" + call + " < 1.0) .",
			"op k : Float -> State [ctor] . eq k(X) |= p = true . rl g(X) => k(" + call + ") . rl k(X) => h(X < 1.0) .",
			"op f : Float Nat -> Bool . eq f(X, 0) = " + call + " < 1.0 . eq f(X, s N:Nat) = f(X, N:Nat) . rl g(X) => h(f(X, 2)) .",
		} {
			assert.Equal(t, "false", check(body, "g(Infinity)"), body)
			assert.NotEqual(t, "true", check(body, "g(Y:Float)"), body)
		}
	}
	assert.Equal(t, "true", check("rl g(X) => h(abs(- X) < exp(X)) .", "g(Y:Float)"))
}

// A counterexample holds states and has the kind of Bool, but is no value of that sort.
func TestAStateMayHoldABoolean(t *testing.T) {
	f := newFixture(t, `load model-checker
mod M is including MODEL-CHECKER . op g : Bool -> State [ctor] . op p : -> Prop . rl g(true) => g(false) . endm`)
	assert.Equal(t, "true", verdict(f.check(fold, "g(B:Bool)", "[] ~ p", statespace.Options{})))
}

// The guards above leave these proofs alone.
func TestWhatTheMachineAlwaysDoesIsUsed(t *testing.T) {
	for name, body := range map[string]string{
		"a pair is taken apart": "sort P . op pair : Nat Nat -> P [ctor] . ceq g(I) |= p = true if pair(J, L:Nat) := pair(I * I, I) .",
		"an equation beside a built-in": "sort T . subsort Nat < T . op inf : -> T [ctor] . op _+_ : T T -> T [ditto] . " +
			"eq inf + A:T = inf . eq g(I) |= p = I + inf == inf .",
		"a total test in a recursion": "op f : Nat -> Nat . eq f(0) = 0 . eq f(s I) = if I == 3 then 0 else f(I) fi . " +
			"rl g(I) => g(f(I)) . eq g(0) |= p = true . eq g(s I) |= p = true .",
	} {
		f := newFixture(t, `load model-checker
mod M is including SATISFACTION . protecting NAT . op g : Nat -> State [ctor] . op p : -> Prop . vars I J : Nat . `+body+" endm")
		assert.Equal(t, "true", verdict(f.check(fold, "g(K:Nat)", "[] p", statespace.Options{MaxStates: 30})), name)
	}
}
