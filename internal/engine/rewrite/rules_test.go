package rewrite_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
)

const rulesModule = `mod RULES is
  protecting COUNTER . including CONFIGURATION .
  sort S .  ops a b c d e : -> S .  vars X Y Z : Nat .  vars S T : S .  var O : Oid .
  op n : Nat -> S .  ops w k : S -> S .  op ice : S -> S [frozen] .  op lazy : S -> S [strat (0)] .
  op p : S S -> S .  op f : S S -> S [id: e] .  op __ : S S -> S [assoc comm] .
  rl [count] : n(X) => n(s X) .
  rl [bc] : b => c .
  rl [cd] : c => d .
  crl [reach] : k(S) => T if S => T /\ T =/= S .
  op turns : Nat Nat Nat -> S .
  rl turns(X, Y, Z) => turns(s X, Y, Z) .
  rl turns(X, Y, Z) => turns(X, s Y, Z) .
  rl turns(X, Y, Z) => turns(X, Y, s Z) .
  op two : -> S .
  eq two = p(a, a) .
  op wake : -> S .
  rl [wake] : wake => two .

  ops o1 o2 : -> Oid .  op Cell : -> Cid .  op value :_ : Nat -> Attribute .  op tick : Oid -> Msg [msg] .
  rl tick(O) < O : Cell | value : X > => < O : Cell | value : s X > tick(O) .
endm`

func TestSteps(t *testing.T) {
	f := newFixture(t, rulesModule)
	for subject, want := range map[string][]string{
		"p(w(b), c)":          {"cd: p(w(b), d)", "bc: p(w(c), c)"},
		"b b a":               {"bc: a b c"},
		"p(ice(b), lazy(b))":  {"bc: p(ice(b), lazy(c))"},
		"p(wake, lazy(wake))": {"wake: p(p(a, a), lazy(wake))", "wake: p(wake, lazy(two))"},
		"k(b)":                {"reach: c", "reach: d", "bc: k(c)"},
	} {
		var got []string
		f.guard(func() {
			f.Steps(f.Reduce(f.term(subject)), func(s *rewrite.Step) bool {
				got = append(got, s.Rule.Label+": "+f.text(s.Result()))
				return true
			})
		})
		assert.Equal(t, want, got, subject)
	}
}

func TestPathsFollowMaudesOrder(t *testing.T) {
	f, fair := newFixture(t, rulesModule), rewrite.Schedule{Fair: true}
	const cells = "< o1 : Cell | value : 0 > < o2 : Cell | value : 0 > tick(o1) tick(o2)"
	for _, c := range []struct {
		schedule      rewrite.Schedule
		bounds        []int64
		subject, want string
	}{
		{rewrite.Schedule{}, []int64{4}, "turns(0, 0, 0)", "turns(2, 1, 1)"},
		{rewrite.Schedule{}, []int64{4, 1}, "turns(0, 0, 0)", "turns(2, 2, 1)"},
		{rewrite.Schedule{}, []int64{4}, "p(w(n(0)), n(0))", "p(w(n(0)), n(4))"},
		{rewrite.Schedule{}, []int64{-1}, "f(a, w(b))", "f(a, w(d))"},
		{rewrite.Schedule{}, []int64{1}, "a a b", "a a c"},
		{rewrite.Schedule{}, []int64{-1}, "counter + counter + counter", "3"},
		{rewrite.Schedule{}, []int64{4}, cells, "tick(o1) tick(o2) < o1 : Cell | value : 4 > < o2 : Cell | value : 0 >"},
		{fair, []int64{4}, "p(n(0), n(0))", "p(n(2), n(2))"},
		{fair, []int64{1, 2}, "p(n(0), n(0))", "p(n(2), n(1))"},
		{fair, []int64{-1}, "p(w(b), b b)", "p(w(d), d d)"},
		{rewrite.Schedule{Fair: true, Gas: 3}, []int64{4}, "p(n(0), n(0))", "p(n(3), n(1))"},
		{fair, []int64{1}, cells, "tick(o1) tick(o2) < o1 : Cell | value : 1 > < o2 : Cell | value : 1 >"},
	} {
		f.guard(func() {
			r := f.Rewriter(f.term(c.subject), c.schedule)
			for _, bound := range c.bounds {
				assert.Equal(t, bound >= 0, r.Run(bound))
			}
			assert.Equal(t, c.want, f.text(r.Term()), c)
		})
	}
}

func TestEachCopyOfTheCounterCountsByItself(t *testing.T) {
	f := newFixture(t, `mod M is including COUNTER . including COUNTER * (op counter to ticket) .
  sort Row .  op row : Nat Nat Nat -> Row .
endm`)
	f.guard(func() {
		var earlier *rewrite.Rewriter
		for _, want := range []string{"row(0, 0, 1)", "row(2, 1, 3)"} {
			earlier = f.Rewriter(f.term("row(counter, ticket, counter)"), rewrite.Schedule{After: earlier})
			earlier.Run(-1)
			assert.Equal(t, want, f.text(earlier.Term()))
		}
		afresh := f.Rewriter(f.term("ticket"), rewrite.Schedule{Fair: true})
		afresh.Run(-1)
		assert.Equal(t, "0", f.text(afresh.Term()))
	})
}

func TestRewriteConditionsStopAtTheFirstFit(t *testing.T) {
	f := newFixture(t, `mod M is
  sort S .  ops a b c d e : -> S .  op __ : S S -> S [assoc comm] .  op box : S -> S [frozen] .  vars X Y : S .
  rl a => b .
  crl a => c if a => d .
  crl d => c if a => b .
  rl e e => c .
  crl box(a X Y) => X if X => c /\ Y = b .
endm`)
	f.guard(func() {
		for subject, want := range map[string]string{"d": "c", "box(a b e e)": "e e"} {
			r := f.Rewriter(f.term(subject), rewrite.Schedule{})
			r.Run(1)
			assert.Equal(t, want, f.text(r.Term()))
		}
	})
}
