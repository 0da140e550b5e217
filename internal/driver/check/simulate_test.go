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
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl/buchi"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/frontend/loader/loadertest"
	"github.com/lewis-mc/lewis/internal/output/report"
)

// simulated takes a few short runs, so that they see only a part of even a small system.
func (d dice) simulated(t *testing.T, r check.Request, kind check.Kind, texts []string) *check.Result {
	r.Runs, r.Seed, r.Limits = 1+d.IntN(2)*d.IntN(8), d.Uint64(), statespace.Options{MaxDepth: new(d.IntN(40))}
	for _, text := range texts {
		r.Questions = append(r.Questions, check.Question{Kind: kind, Source: "random", Text: text})
	}
	result, err := check.Simulate(t.Context(), r)
	require.NoError(t, err)
	return result
}

func TestASimulationRefutesOnlyWhatIsFalse(t *testing.T) {
	randomtest.SkipIfShort(t)
	systems := systemsWanted(t, 20)
	d, seen := dice{rand.New(rand.NewPCG(uint64(systems), 19))}, map[string]int{}
	for range systems {
		text, initial, classes := d.system()
		m := loadertest.Module(t, text)
		request := check.Request{Module: m, Program: link.Compile(m.Module), Initial: loadertest.Term(t, m, initial)}
		request.Limits.MaxStates, request.Logic.Semantics2010 = 400, d.IntN(6) == 0
		generator := formulatest.Generator{Rand: d.Rand, Classes: classes, Labels: []string{"r0", "r1", "r2"}, Sets: true}
		var formulas []string
		for range 25 {
			query := generator.Query(1 + d.IntN(3))
			formulas = append(formulas, fmt.Sprintf("%s %s %s . %s", d.pick("", "AG", "AF", "not EF"), d.pick("forall", "exists"), regexp.MustCompile(`q:\w+`).FindString(query), query))
		}
		whole, err := ask(t, request, "none", check.Formula, formulas)
		if err != nil || !whole.Complete {
			continue
		}
		for i, a := range d.simulated(t, request, check.Formula, formulas).Answers {
			require.Contains(t, []mucalc.Verdict{mucalc.False, mucalc.Unknown}, a.Verdict)
			require.False(t, a.Verdict == mucalc.False && whole.Answers[i].Verdict != mucalc.False, "%s\n%s\n%s", a.Formula, initial, text)
			seen[fmt.Sprint(whole.Answers[i].Verdict, " ", a.Verdict)]++
		}
	}
	t.Log(seen)
	assert.Greater(t, seen["false false"], seen["false unknown"])
	assert.Greater(t, seen["true unknown"], 100)
}

// The referee replays each trace of a simulation, and those of the unreduced checker, with the values that they show.
func TestTracesAreFairRunsThatViolateTheirFormulas(t *testing.T) {
	randomtest.SkipIfShort(t)
	systems := systemsWanted(t, 25)
	d, seen := dice{rand.New(rand.NewPCG(uint64(systems), 20))}, map[string]int{}
	for range systems {
		c := d.club()
		m := loadertest.Module(t, c.text)
		request := check.Request{Module: m, Program: link.Compile(m.Module), Initial: loadertest.Term(t, m, c.initial)}
		assume(&request, c.assumed)
		judge := referee{t, request, request.Program.NewMachine(t.Context()), c.assumed, map[string]*term.Term{}}
		var claims []claim
		var quantified, ground []string
		for i := range 5 {
			claims = append(claims, d.claim(3, false))
			quantified, ground = append(quantified, "forall x:Node . A("+claims[i].spell("")+")"), append(ground, claims[i].spell(c.names[1]))
		}
		checked, err := ask(t, request, "none", check.LTL, ground)
		require.NoError(t, err)
		reduced, err := ask(t, request, "auto", check.Formula, quantified)
		require.NoError(t, err)
		for kind, result := range []*check.Result{checked, reduced, d.simulated(t, request, check.LTL, ground), d.simulated(t, request, check.Formula, quantified)} {
			for i, a := range result.Answers {
				if a.Verdict != mucalc.False {
					continue
				}
				about, name := fmt.Sprintf("%d: %s\n%v\n%s\n%s", kind, a.Formula, c.assumed, c.initial, c.text), c.names[1]
				require.Equal(t, mucalc.False, checked.Answers[i].Verdict, about)
				if a.Branching != nil {
					name = judge.text(a.Branching.Explanation.Choices[0].Values[0].Name)
				}
				seen[fmt.Sprint(kind, judge.requireCounterexample(a, claims[i], name, d, about))]++
				seen["values"] += judge.requireValues(a, name, about)
			}
		}
	}
	t.Log(seen)
	for kind := range 4 {
		assert.Greater(t, min(seen[fmt.Sprint(kind, true)], seen[fmt.Sprint(kind, false)]), 3, kind)
	}
	assert.Greater(t, seen["values"], 500)
}

// requireValues compares the atoms' values with the states, and returns how many there are.
func (r referee) requireValues(a *check.Answer, name, about string) (count int) {
	states := runOf(a).states
	compare := func(atom string, step int, value bool) {
		require.NoError(r, r.machine.Guard(func() { require.Equal(r, r.satisfies(states[step], atom), value, "%s at %d\n%s", atom, step, about) }))
		count++
	}
	if t := a.Counterexample; t != nil {
		require.NotNil(r, t.Claim, about)
		for step := range states {
			for i, atom := range t.Atoms {
				compare(r.text(atom), step, t.Values[step][i] == buchi.Yes)
			}
		}
		return count
	}
	for _, atom := range a.Branching.Explanation.Atoms {
		text := regexp.MustCompile(`st\(x\) = (.)`).ReplaceAllString(strings.Trim(atom.Text, "{}"), "at("+name+", $1)")
		for step, value := range atom.Values {
			if value != mucalc.Unknown {
				compare(text, step, value == mucalc.True)
			}
		}
	}
	return count
}

func TestASafetyTraceIsAsShortAsThatOfAG(t *testing.T) {
	d, lengths := dice{rand.New(rand.NewPCG(1, 21))}, []int{}
	for range systemsWanted(t, 40) {
		c := d.club()
		m := loadertest.Module(t, c.text)
		request := check.Request{Module: m, Program: link.Compile(m.Module), Initial: loadertest.Term(t, m, c.initial)}
		p, q := fmt.Sprintf("at(%s, %s)", c.names[1], d.pick("b", "c")), fmt.Sprintf("at(%s, %s)", c.names[2], d.pick("b", "c"))
		linear, err := ask(t, request, "none", check.LTL, []string{`[] ~ (` + p + ` /\ ` + q + `)`})
		require.NoError(t, err)
		branching, err := ask(t, request, "none", check.Formula, []string{"AG not ({" + p + "} and {" + q + "})"})
		require.NoError(t, err)
		if got := linear.Answers[0].Counterexample; got != nil {
			require.Empty(t, got.Cycle, c.text)
			require.Len(t, got.Prefix, len(branching.Answers[0].Branching.Explanation.Moments)-1, c.text)
			require.Equal(t, len(got.Prefix), got.FailsAt)
			lengths = append(lengths, len(got.Prefix))
		}
	}
	assert.Greater(t, slices.Max(lengths), 3)
}

func TestASimulationIsTheSameForAnyNumberOfWorkers(t *testing.T) {
	m := loadertest.Module(t, `load model-checker
mod WALK is including MODEL-CHECKER . protecting NAT . sort Soup . subsort Soup < State . op __ : Soup Soup -> Soup [assoc comm] . op c : Nat Nat -> Soup [ctor] .
  vars I N : Nat . rl [up] : c(I, N) => c(I, s N) . rl [reset] : c(I, s N) => c(I, 0) .
  op at : Nat Nat -> Prop . eq c(I, N) S:Soup |= at(I, N) = true . endm`)
	request := check.Request{Module: m, Initial: loadertest.Term(t, m, "c(0, 0) c(1, 0) c(2, 0)"), Runs: 60}
	for _, n := range []int{3, 5, 6, 20} {
		text := fmt.Sprintf("AG not state is {c(0, %d) c(1, %[1]d) S:Soup}", n)
		request.Questions = append(request.Questions, check.Question{Kind: check.Formula, Source: "formula", Text: text})
	}
	linear := check.Question{Kind: check.LTL, Source: "ltl", Text: `[] (at(0, 5) /\ at(1, 5) -> at(2, 9) U at(2, 8))`}
	for _, questions := range [][]check.Question{request.Questions, append(request.Questions[:3:3], linear)} {
		var outputs []string
		for _, workers := range []int{1, 3, 8} {
			request.Questions, request.Limits.Workers = questions, workers
			result, err := check.Simulate(t.Context(), request)
			require.NoError(t, err)
			var text strings.Builder
			report.NewCheck(result).WriteText(&text, false)
			outputs = append(outputs, text.String())
			assert.Greater(t, result.Simulation.Runs, 5, "the violations should be in several batches")
			assert.Len(t, result.Answers[1].Branching.Explanation.Moments, 11, "only the steps up are needed")
		}
		assert.Len(t, slices.Compact(outputs), 1)
	}
}
