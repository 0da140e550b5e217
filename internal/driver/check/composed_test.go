package check_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/randomtest"
	"github.com/lewis-mc/lewis/internal/driver/check"
	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
	"github.com/lewis-mc/lewis/internal/frontend/loader/loadertest"
)

// No rule looks at a message's number, and each new one has 0.
const numberedMessages = `smod NUMBERED is including CONFIGURATION . protecting NAT .
  ops m k p : Nat -> Msg [ctor] .
  vars I J : Nat .
  rl [eat] : m(I) => k(0) .  rl [make] : k(I) => m(0) .
  rl [join] : m(I) m(J) => p(0) .  rl [part] : p(I) => m(0) k(0) .
  strat hidden @ Configuration .
  sd hidden := %s .
endsm`

func (d dice) messageStrategy(depth int, leaves ...string) string {
	if depth == 0 {
		return d.pick(leaves...)
	}
	format := d.pick("(%s ; %s)", "(%s ; %s)", "(%s | %s)", "(%s) *", "try(%s)", "(%s ? %s : %s)", "(test(%s) ; %s)",
		"(matchrew X C by X using %s)", "(matchrew X C by C using %s)", "(matchrew C D by C using %s, D using %s)")
	// Each level has variables of its own.
	format = strings.NewReplacer("X", fmt.Sprintf("X%d:Msg", depth), "C", fmt.Sprintf("C%d:Configuration", depth), "D", fmt.Sprintf("D%d:Configuration", depth)).Replace(format)
	return regexp.MustCompile("%s").ReplaceAllStringFunc(format, func(string) string { return d.messageStrategy(d.IntN(depth), leaves...) })
}

// The reference needs no maps: it numbers the messages of the start, and looks for the numbers at the end.
func TestMapsUnderStrategiesAgreeWithNumberedMessages(t *testing.T) {
	randomtest.SkipIfShort(t)
	d, seen := dice{rand.New(rand.NewPCG(19, 2))}, map[string]int{}
	rules := []string{"eat", "eat", "make", "(eat ; make)", "join", "part", "(eat | make)"}
	for range 100 {
		text := fmt.Sprintf(numberedMessages, d.messageStrategy(2, rules...))
		m := loadertest.Module(t, text)
		s := check.Strategy{Text: d.messageStrategy(d.IntN(3), append(rules, "hidden", "hidden", "hidden", "hidden", "hidden", "hidden")...), Interleave: d.IntN(2) == 0}
		second, others := d.pick("m", "k"), d.pick("none", "none", "k(0)", "p(0)")
		var byMaps, byNumbers []check.Question
		for i := range 12 {
			x, y := []string{"", "not "}[i%2], []string{"", "not "}[i/2%2]
			end := "deadlock and " + []string{"true", "state is {k(I:Nat) C:Configuration}", "state is {m(I:Nat) m(J:Nat) C:Configuration}"}[i/4]
			const followed = "exists x:Msg . exists y:Msg . x != y and x is {m(I:Nat)} and y is {%s(I:Nat)} and EF (%s and %spresent(x) and %spresent(y))"
			const numbered = "EF (%s and %sstate is {m(1) C:Configuration} and %sstate is {%s(2) C:Configuration})"
			byMaps = append(byMaps, check.Question{Text: fmt.Sprintf(followed, second, end, x, y)})
			byNumbers = append(byNumbers, check.Question{Text: fmt.Sprintf(numbered, end, x, y, second)})
		}
		r := check.Request{Module: m, Program: link.Compile(m.Module), Strategy: s, Questions: byNumbers}
		r.Initial = loadertest.Term(t, m, "m(1) "+second+"(2) "+others)
		want, err := check.Check(t.Context(), r)
		if err != nil {
			require.ErrorContains(t, err, "has no run", text)
			continue
		}
		r.Initial, r.Questions = loadertest.Term(t, m, "m(0) "+second+"(0) "+others), byMaps
		for _, r.Strategy.Opaque = range [][]string{nil, {"hidden"}} {
			got, err := check.Check(t.Context(), r)
			if err != nil {
				require.Regexp(t, "cannot follow the copies|has no run", err.Error(), "%s\n%v", text, r.Strategy)
				continue
			}
			for i, a := range want.Answers {
				require.Equal(t, a.Verdict, got.Answers[i].Verdict, "%s\n%v\n%s %s\n%s", text, r.Strategy, second, others, byMaps[i].Text)
				seen[a.Verdict.String()]++
			}
			if strings.Contains(s.Text, "hidden") {
				seen[fmt.Sprint(r.Strategy.Opaque, strings.Contains(text+s.Text, "matchrew"))]++
			}
		}
	}
	t.Log(seen)
	for _, kind := range []string{mucalc.True.String(), mucalc.False.String(), "[] true", "[hidden] true", "[hidden] false"} {
		assert.Greater(t, seen[kind], 5, kind)
	}
}
