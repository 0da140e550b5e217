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
	"github.com/lewis-mc/lewis/internal/engine/explore/sweep"
	"github.com/lewis-mc/lewis/internal/engine/explore/sweep/disk"
	"github.com/lewis-mc/lewis/internal/engine/explore/sweep/tree"
	"github.com/lewis-mc/lewis/internal/frontend/loader/loadertest"
	"github.com/lewis-mc/lewis/internal/reductions/symmetry"
)

func (d netDice) invariant() check.Question {
	if d.IntN(6) == 0 {
		return check.Question{Kind: check.LTL, Source: "random", Text: d.spell(d.pick("[] ~ at(#, ?)", "~ <> (two /\\ rich)", "[] (by(#, ?) -> two)"))}
	}
	shape := d.pick("AG not deadlock", "AG (deadlock -> %)", "AG %", "AG %", "EF %", "not EF %", "(AG %) or EF %", "% -> AG %", "A(always %)", "E(not always %)", "%")
	fill := func(string) string { return "(" + d.now(d.IntN(4), nil) + ")" }
	return check.Question{Source: "random", Text: regexp.MustCompile(`%`).ReplaceAllStringFunc(shape, fill)}
}

// shown returns what a user would see of a whole model.
func shown(r *check.Result) string {
	text := fmt.Sprintln(r.Counts.Worlds, r.Counts.Transitions, r.Counts.Deadlocks, r.Counts.Depth, r.Reductions, r.NeverFired, r.Firings)
	if r.Deadlock != nil {
		text += fmt.Sprintln(r.Deadlock.World, r.Deadlock.Steps)
	}
	return text
}

func TestEveryStoreGivesTheSameVerdicts(t *testing.T) {
	randomtest.SkipIfShort(t)
	random, seen := dice{rand.New(rand.NewPCG(22, 22))}, map[string]int{}
	for seen["systems"] < randomtest.Cases(t, 14) {
		d := netDice{random, netStyles[random.IntN(len(netStyles))], wrappings[random.IntN(len(wrappings))]}
		text, initial := d.system()
		m := loadertest.Module(t, text)
		request := check.Request{Module: m, Program: link.Compile(m.Module), Initial: loadertest.Term(t, m, initial)}
		request.Logic.Counterexample, request.Limits = true, statespace.Options{MaxStates: 2500, Workers: 1 + d.IntN(3)}
		request.Reduce, _ = symmetry.Parse(d.pick("none", "auto"))
		whole, err := check.Explore(t.Context(), request)
		if err != nil || !whole.Complete || whole.Counts.Worlds < 8 {
			continue
		}
		seen["systems"]++
		swept := request
		opener := []sweep.Opener{tree.Opener{}, &disk.Opener{Folder: t.TempDir()}}[seen["systems"]%2]
		swept.Storage = sweep.Storage{Openers: []sweep.Opener{opener}, SkipsGraph: true, Only: "in this test"}
		explored, err := check.Explore(t.Context(), swept)
		require.NoError(t, err)
		require.Equal(t, shown(whole), shown(explored), "%s\n%s", initial, text)
		seen["reduced"] += len(whole.Reductions)
		for range 8 {
			request.Questions = []check.Question{d.invariant()}
			swept.Questions = request.Questions
			about := fmt.Sprintf("--formula '%s' --init '%s'\n%s", request.Questions[0].Text, initial, text)
			want, refusal := check.Check(t.Context(), request)
			got, err := check.Check(t.Context(), swept)
			require.Equal(t, refusal == nil, err == nil, "%v; %v; %s", refusal, err, about)
			if err != nil || want.Answers[0].IsUnknown() {
				continue
			}
			require.Equal(t, want.Answers[0].Verdict, got.Answers[0].Verdict, about)
			seen[want.Answers[0].Verdict.String()]++
			if steps, ok := finiteSteps(want.Answers[0]); ok && isInvariant.MatchString(request.Questions[0].Text) {
				own, _ := finiteSteps(got.Answers[0])
				require.Equal(t, steps, own, about)
				seen["traces"] += min(steps, 1)
			}
			if want.Complete && got.Complete && request.Questions[0].Kind != check.LTL {
				require.Equal(t, shown(want), shown(got), about)
				require.Equal(t, warningsOf(want), warningsOf(got), about)
			}
		}
	}
	t.Log(seen)
	for _, what := range strings.Fields("true false traces reduced") {
		assert.Greater(t, seen[what], 2, what)
	}
}

func warningsOf(r *check.Result) (messages []string) {
	for _, w := range r.Warnings {
		messages = append(messages, w.Message)
	}
	slices.Sort(messages)
	return messages
}
