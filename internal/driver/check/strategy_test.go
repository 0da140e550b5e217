package check_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/randomtest"
	"github.com/lewis-mc/lewis/internal/driver/check"
	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula/formulatest"
	"github.com/lewis-mc/lewis/internal/frontend/loader/loadertest"
	"github.com/lewis-mc/lewis/internal/reductions/symmetry"
)

// In these, #0 to #2 are the names and @(P, S) is a process.
const controlledFrame = `smod STEERED is protecting NAT . protecting QID .
  sorts Pid St Proc Soup Group Cid Attribute Attributes State . subsort Proc < Soup . subsort Pid < Group . subsort Attribute < Attributes .
  ops on off : -> St [ctor] .  op token : Pid -> Soup [ctor] .  op {_} : Soup -> State [ctor] .
  op none : -> Soup [ctor] .  op __ : Soup Soup -> Soup [ctor assoc comm id: none] .
  op next : Group -> Pid .  op some : Soup -> Pid .
  vars P Q : Pid . vars S T : St . vars C D : Soup . vars N I : Nat .
  %s
  eq some(@(P, S) C) = P .
  rl [up] : @(P, off) => @(P, on) .
  rl [down] : @(P, on) => @(P, off) .
  rl [take] : token(Q) @(P, on) => token(P) @(P, on) .
  rl [pass] : token(P) => token(next(P)) .
  rl [give] : token(Q) => token(P) [nonexec] .
  rl [set] : @(P, S) => @(P, T) [nonexec] .
  rl [reset] : { token(P) C } => { token(#0) C } [nonexec] .
  crl [inside] : { C } => { D } if C => D [nonexec] .
  strats round hold @ State .  strat times : Nat @ State .  strats serve unless after : Pid @ State .
  sd round := up ; take ; down ; (idle | round) .
  sd times(0) := idle .  sd times(s N) := (up | down) ; times(N) .
  sd serve(P) := up[P <- P] | down[P <- P] .
  csd unless(P) := not(amatch token(Q)) if Q := P .
  sd after(P) := give[P <- next(P)] .
  sd hold := matchrew { C } s.t. token(P) D := C by C using (take ; give[P <- P]) .
endsm`

var (
	blindSteps = []string{
		"up", "up", "down", "take", "take", "(up | down | take)", "(up | down | pass)", "pass", "all", "round", "times(2)", "set[T <- on]", "inside{up ; take}",
		"try(match { token(P) @(P, on) C })", "not(amatch token(P) @(P, off))", "one(up !)", "idle",
	}
	tellingSteps = []string{
		"serve(#1)", "unless(#2)", "after(#0)", "give[P <- #1]", "up[P <- #2]", "top(reset)", "hold", "(amatch @(#1, on) ? down : up)",
		"(match { token(P) C } s.t. P == some(C) ? down : up)", "(amatch token(P) @(Q, on) s.t. Q = next(P) ? down : up)",
	}
	combinators = []string{"(%s ; %s)", "(%s ; %s ; %s)", "(%s | %s)", "(%s | %s)", "(%s) *", "(%s) +", "(%s) !", "(%s ? %s : %s)", "(%s or-else %s)", "try(%s)", "(test(%s) ; %s)"}
)

func (d dice) strategy(depth int) string {
	switch {
	case depth == 0 && d.IntN(6) == 0:
		return d.pick(tellingSteps...)
	case depth == 0:
		return d.pick(blindSteps...)
	}
	return regexp.MustCompile("%s").ReplaceAllStringFunc(d.pick(combinators...), func(string) string { return d.strategy(d.IntN(depth)) })
}

func (d dice) controlledRequest(t *testing.T) (r check.Request, text string) {
	n, s := namings[d.IntN(len(namings))], styles[d.IntN(len(styles))]
	spell := func(text string) string {
		text = regexp.MustCompile(`@\(([^,()]+), (\w+)\)`).ReplaceAllString(text, s.process)
		return strings.NewReplacer("#0", n.names[0], "#1", n.names[1], "#2", n.names[2]).Replace(text)
	}
	text = spell(fmt.Sprintf(controlledFrame, n.declarations+" "+s.declarations+" "+n.next[d.IntN(3)/2]))
	m := loadertest.Module(t, text)
	r = check.Request{Module: m, Program: link.Compile(m.Module), Limits: statespace.Options{MaxStates: 400}}
	r.Initial = loadertest.Term(t, m, spell("{ @(#0, off) @(#1, off) @(#2, off) token("+d.pick("#0", "#1", "#2")+") }"))
	r.Strategy.Text = spell(fmt.Sprintf(d.pick("%s", "(%s) *", "(%s | up | take) *", "(%s) !", "up ; %s"), d.strategy(2)))
	r.Strategy.Opaque = []string{"round"}[:d.IntN(4)/3]
	r.Weak = check.Assumptions([]string{d.pick("up(P)", "down(P)", "up")}[:d.IntN(2)])
	r.Strong = check.Assumptions([]string{"take(P)"}[:d.IntN(3)/2])

	class := formulatest.Class{Name: s.class.Name, Atoms: slices.DeleteFunc(slices.Clone(s.class.Atoms), func(atom string) bool { return strings.Contains(atom, "#") })}
	generator := formulatest.Generator{Rand: d.Rand, Classes: []formulatest.Class{class}, Labels: []string{"up", "down", "take"}}
	var file strings.Builder
	for i := range 10 {
		atom := strings.ReplaceAll(d.pick(class.Atoms...), "$", "q")
		body := d.pick(generator.Query(2), generator.Query(3), "AF "+atom, "EG "+atom, "AF not "+atom, "A(always eventually "+atom+")")
		fmt.Fprintf(&file, "check c%d : %s %s q:%s . %s .\n", i, d.pick("", "AG", "EF", "AX AX"), d.pick("forall", "exists"), class.Name, body)
	}
	r.Questions = []check.Question{{Kind: check.PropertyFile, Source: "random", Text: file.String()}}
	return r, fmt.Sprint(text, "\n", r.Strategy, r.Weak, r.Strong, "\n", &file)
}

// No reduction changes a verdict under a strategy, and each trace replays as a run that it allows.
// LEWIS_CASES says how many systems to try.
func TestReductionsKeepVerdictsUnderStrategies(t *testing.T) {
	randomtest.SkipIfShort(t)
	cases := randomtest.Cases(t, 80)
	d, seen := dice{rand.New(rand.NewPCG(uint64(cases), 19))}, map[string]int{}
	for range cases {
		request, text := d.controlledRequest(t)
		run := func(reduce string) (*check.Result, error) {
			var err error
			request.Reduce, err = symmetry.Parse(reduce)
			require.NoError(t, err)
			request.Logic.Counterexample = reduce != "none"
			return check.Check(t.Context(), request)
		}
		whole, err := run("none")
		if err != nil {
			require.Regexp(t, "has no run", err.Error(), text)
		}
		if err != nil || !whole.Complete {
			continue
		}
		seen["systems"]++
		for _, reduce := range []string{"auto", "symmetry", "rotation", "names"} {
			reduced, err := run(reduce)
			if err != nil {
				require.ErrorContains(t, err, "cannot reduce", text)
				require.NotEqual(t, "auto", reduce, text)
				continue
			}
			notes := strings.Join(reduced.Notes, "\n")
			require.NotContains(t, notes, "that the system lacks", "%s\n%s", reduce, text)
			for i, want := range whole.Answers {
				require.Equal(t, want.Verdict, reduced.Answers[i].Verdict, "--reduce %s\n%s\n%s", reduce, want.Formula, text)
			}
			if reduced.Counts.Worlds < whole.Counts.Worlds {
				seen[reduce]++
			}
			for _, note := range []string{"apart from", "hold on to names", "order of the names"} {
				seen[note] += strings.Count(notes, note)
			}
		}
	}
	t.Log(seen)
	assert.Greater(t, seen["auto"], seen["systems"]/3)
	for _, kind := range []string{"symmetry", "rotation", "apart from", "hold on to names", "order of the names"} {
		assert.Positive(t, seen[kind], kind)
	}
}
