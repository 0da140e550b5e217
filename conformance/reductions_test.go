//go:build conformance

package conformance

import (
	"encoding/json"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// A reducedRun is what explore and check print as JSON, as far as reductions bear on it.
type reducedRun struct {
	Reductions []string
	Assumed    bool
	Stats      struct{ Worlds int }
	Results    []struct{ Verdict string }
}

func runReduced(t *testing.T, command, file, initial, reduce string, formulas ...string) (run reducedRun) {
	args := []string{command, sharedPath(t, file), "--init", initial, "--reduce", reduce, "--format", "json", "--summary"}
	for _, f := range formulas {
		args = append(args, "--formula", f)
	}
	ours := runLewis(t, args...)
	for line := range strings.Lines(ours.stderr) { // the formulas use [] and <> for one step, which draws a warning
		require.Contains(t, line, `next step\", not`)
	}
	require.NoError(t, json.Unmarshal([]byte(ours.stdout), &run))
	assert.False(t, run.Assumed)
	return run
}

func TestOrbitsOfPlainSpecifications(t *testing.T) {
	for _, c := range []struct {
		file, initial string
		reductions    []string
		worlds        map[int][2]int // unreduced and reduced
	}{
		{"bench/two-phase-commit.maude", "start", []string{"symmetry", "auto"}, map[int][2]int{2: {49, 29}, 3: {369, 89}, 4: {3073, 245}}},
		{"bench/philosophers.maude", "table", []string{"symmetry", "rotation"}, map[int][2]int{4: {161, 45}, 5: {573, 117}, 6: {2041, 353}}},
		{"conformance/logic/jobs.maude", "start", []string{"symmetry", "auto"}, map[int][2]int{2: {36, 21}, 3: {208, 52}, 4: {1152, 105}}},
	} {
		for size, worlds := range c.worlds {
			initial := fmt.Sprintf("%s(%d)", c.initial, size)
			assert.Equal(t, worlds[0], runReduced(t, "explore", c.file, initial, "none").Stats.Worlds, "%s %s", c.file, initial)
			for _, reduce := range c.reductions {
				assert.Equal(t, worlds[1], runReduced(t, "explore", c.file, initial, reduce).Stats.Worlds, "%s %s %s", c.file, initial, reduce)
			}
		}
	}
}

// These compute their neighbours, and extend the arithmetic with an infinity.
func TestTheRingsOfTimedPhilosophers(t *testing.T) {
	for _, name := range []string{"5", "6"} {
		file := sharedPath(t, "conformance/maude/suite/oo-dining-philosophers"+name+".maude")
		assert.Contains(t, runLewis(t, "explore", file, "--init", "initState").stdout, " 435 worlds, 1774 transitions, reduced by rotation")
	}
}

func TestTwoPhaseCommitWithTenParticipants(t *testing.T) {
	run := runReduced(t, "check", "bench/two-phase-commit.maude", "start(10)", "auto",
		"AG forall p:Participant . forall q:Participant . not (phase(p) = committed and phase(q) = aborted)",
		"forall p:Participant . AF phase(p) = committed")
	assert.Equal(t, []string{"symmetry"}, run.Reductions)
	assert.Equal(t, []struct{ Verdict string }{{"true"}, {"false"}}, run.Results)
}

func TestRanksKeepTheirVerdicts(t *testing.T) {
	formulas := []string{
		"AF exists n:Node . role(n) = leader", "AG forall n:Node . (role(n) = leader -> rank(n) = 4)",
		"EF role(node(0)) = leader", "EF role(node(1)) = leader", "forall n:Node . EF role(n) = leader",
	}
	want := runReduced(t, "check", "bench/ring-election.maude", "ring(4)", "none", formulas...)
	for _, reduce := range []string{"auto", "symmetry", "rotation", "names"} {
		assert.Equal(t, want.Results, runReduced(t, "check", "bench/ring-election.maude", "ring(4)", reduce, formulas...).Results, reduce)
	}
}

func TestLogicCasesUnderEveryReduction(t *testing.T) {
	text, err := os.ReadFile(sharedPath(t, "conformance/logic/jobs.json"))
	require.NoError(t, err)
	var suite struct {
		Init  string
		Cases []struct{ Formula, Verdict string }
	}
	require.NoError(t, json.Unmarshal(text, &suite))
	var formulas, verdicts []string
	for _, c := range suite.Cases {
		if c.Verdict != "open" { // a query would hold auto back
			formulas, verdicts = append(formulas, c.Formula), append(verdicts, c.Verdict)
		}
	}
	for _, reduce := range []string{"names", "symmetry", "rotation", "names,rotation", "auto"} {
		run := runReduced(t, "check", "conformance/logic/jobs.maude", suite.Init, reduce, formulas...)
		assert.NotEmpty(t, run.Reductions, reduce)
		for i, verdict := range verdicts {
			assert.Equal(t, verdict, run.Results[i].Verdict, "%s: %s", reduce, formulas[i])
		}
	}
}
