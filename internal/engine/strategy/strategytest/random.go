// Package strategytest makes random strategies for tests.
package strategytest

import (
	"math/rand/v2"
	"slices"
	"strings"
)

// Module is the one that the strategies are for. From each of the [Subjects] it has finitely many states.
const Module = `smod TOKENS is
  protecting NAT .
  sorts S Bag .  subsort S < Bag .
  ops a b c d e : -> S [ctor] .
  op f : S S -> S [ctor] .
  op ice : S -> S [ctor frozen] .
  op __ : Bag Bag -> Bag [ctor assoc comm] .
  op g : Bag -> S [ctor] .
  vars X Y Z : S .  var N : Nat .  var B : Bag .
  rl [ab] : a => b .  rl [ac] : a => c .  rl [bd] : b => d .  rl [ce] : c => e .
  rl [x] : a => e .  rl [x] : a => d .  rl [x] : b => c .  rl [x] : c => e .  rl [x] : d => a .
  rl [join] : b X => X .
  crl [be] : X => e if X == b .
  crl [pick] : a => Y if Y B := b c d .
  rl [set] : e => X [nonexec] .
  crl [left] : f(X, Y) => f(Z, Y) if X => Z [nonexec] .
  strats either some loop guarded @ S .
  strat times : Nat @ S .
  sd either := ab | x .
  sd some := ac .  sd some := idle .  sd some := x ; x .
  sd loop := idle | x ; loop .
  csd guarded := x | ab if a = a .
  sd times(0) := idle .  sd times(s N) := x ; times(N) .
endsm
`

// Subjects are terms of the module.
var Subjects = []string{"a", "f(a, a)", "f(a, b)", "g(a a b)", "f(ice(a), g(a b))"}

// A Fragment is a part of the language: strategies without parts, and the formats of those with some.
type Fragment struct{ leaves, combinators []string }

// The fragments, each of which holds the one before.
var (
	// Regular has mostly such strategies as are automata.
	Regular = Fragment{
		[]string{"ab", "ac", "bd", "x", "x", "ce", "be", "join", "pick", "all", "idle", "fail", "either", "some", "loop",
			"(match f(X, X))", "(amatch b)", "(match X s.t. X =/= a)"},
		[]string{"(%s ; %s)", "(%s ; %s ; %s)", "(%s | %s)", "(%s | %s | %s)", "%s *", "%s +",
			"%s !", "(%s ? %s : %s)", "(%s or-else %s)", "try(%s)", "not(%s)", "test(%s)"},
	}
	// Determined has all but "one", so its sets of results are fixed.
	Determined = Regular.with(
		[]string{"top(x)", "set[X <- c]", "guarded", "times(1)", "times(2)", "(xmatch a b)"},
		[]string{"left{%s}", "(matchrew X by X using %s)", "(matchrew f(X, Y) by X using %s, Y using %s)", "(amatchrew ice(Z) by Z using %s)",
			"(matchrew f(X, Y) s.t. Z := X by Y using (match Z ; %s))"})
	Whole = Determined.with(nil, []string{"one(%s)"})
	// Choosing is the whole language too, but often has a "one" with several results, and a test of what it keeps.
	Choosing = Whole.with(slices.Repeat([]string{"one(x)", "one(all)", "one(ab | ac)", "(amatch c)", "not(amatch e)"}, 5), nil)
)

func (f Fragment) with(leaves, combinators []string) Fragment {
	return Fragment{slices.Concat(f.leaves, leaves), slices.Concat(f.combinators, combinators)}
}

// Strategy returns the text of a strategy of at most the given depth.
func (f Fragment) Strategy(r *rand.Rand, depth int) string {
	if depth == 0 || r.IntN(7) == 0 {
		return f.leaves[r.IntN(len(f.leaves))]
	}
	format := f.combinators[r.IntN(len(f.combinators))]
	for range strings.Count(format, "%s") {
		format = strings.Replace(format, "%s", f.Strategy(r, depth-1), 1)
	}
	return format
}

// Case returns a subject and a strategy.
func (f Fragment) Case(seed uint64) (subject, strategy string) {
	r := rand.New(rand.NewPCG(seed, 0))
	return Subjects[r.IntN(len(Subjects))], f.Strategy(r, 1+r.IntN(3))
}
