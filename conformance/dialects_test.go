//go:build conformance

package conformance

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/engine/dialect/dialecttest"
)

// pairCounts returns how many pairs each result in a transcript has.
func pairCounts(transcript string) []int {
	var counts []int
	for _, result := range regexp.MustCompile(`(?m)^result .*`).FindAllString(transcript, -1) {
		counts = append(counts, strings.Count(result, "(w("))
	}
	return counts
}

func TestThesisPropertiesOfLeaderElection(t *testing.T) {
	path, want := sharedPath(t, "conformance/counterpart/leader-election.maude"), []int{4, 0, 1, 1, 10, 20, 0}
	ours := runLewis(t, "run", "-no-wrap", path)
	assert.Equal(t, execution{ours.stdout, "", 0}, ours)
	assert.Equal(t, want, pairCounts(ours.stdout))

	// As in the thesis, the root module is an import of the one that declares the formulas' variables.
	text, err := os.ReadFile(path)
	require.NoError(t, err)
	const reducer = "eq reducer(lState) = freeTransps(compactNames(lState)) ."
	theirs := runMaude(t, strings.NewReplacer(
		"\nload counterpart\n", "\n"+runLewis(t, "library", "counterpart").stdout,
		reducer, reducer+" eq ROOTMODULENAME = 'TEST-COUNTERPARTMODELGENERATION-LE .",
	).Replace(string(text)))
	assert.Empty(t, theirs.stderr)
	assert.Equal(t, want, pairCounts(theirs.stdout))
}

func TestThesisSizes(t *testing.T) {
	for _, c := range []struct {
		file, module, initial string
		flags                 []string
		worlds                map[int]int
	}{
		{"leader-election", "LE-NONE", "initLE", nil, map[int]int{4: 15, 5: 31, 10: 1023, 15: 32767}},
		{"leader-election", "LE-COMPACT", "initLE", nil, map[int]int{4: 6, 5: 8, 10: 18, 70: 138, 100: 198}},
		{"leader-election", "TEST-CTMODELCHECKER-LE", "initLE", nil, map[int]int{4: 4, 70: 70}},
		{"philosophers", "DP-NONE", "initDP", nil, map[int]int{3: 58, 4: 481, 5: 4505, 6: 47527}},
		{"philosophers", "DP-COMPACT", "initDP", nil, map[int]int{3: 34, 4: 143, 5: 656, 6: 3351, 7: 19034}},
		{"philosophers", "DP-TRANSPOSE", "initDP", nil, map[int]int{3: 26, 6: 728, 10: 59048}},
		{"philosophers", "DP-ALL", "initDP", nil, map[int]int{8: 833}},
		{
			"philosophers", "DP-NONE", "initDP", []string{"--reduce", "symmetry", "--assume-symmetric"},
			map[int]int{3: 10, 4: 23, 5: 50, 6: 129, 7: 314, 8: 833, 10: 5933},
		},
	} {
		for size, worlds := range c.worlds {
			ours := runLewis(t, append([]string{
				"explore", sharedPath(t, "conformance/counterpart/"+c.file+".maude"), "-m", c.module,
				"--init", fmt.Sprintf("%s(%d)", c.initial, size), "--format", "json", "--summary",
			}, c.flags...)...)
			var summary struct{ Stats struct{ Worlds int } }
			require.NoError(t, json.Unmarshal([]byte(ours.stdout), &summary), ours.stderr)
			assert.Equal(t, worlds, summary.Stats.Worlds, "%s %d %v", c.module, size, c.flags)
		}
	}
}

func requireAgreement(t *testing.T, commands int, args ...string) {
	t.Helper()
	ours := runLewis(t, append([]string{"diff", "--format", "json"}, args...)...)
	require.Zero(t, ours.status, "%v\n%.4000s%s", args, ours.stdout, ours.stderr)
	var report struct {
		Summary struct{ Same, Equivalent int }
	}
	require.NoError(t, json.Unmarshal([]byte(ours.stdout), &report))
	assert.Equal(t, commands, report.Summary.Same+report.Summary.Equivalent, args)
}

func TestMaudeBuildsTheSameCounterpartModels(t *testing.T) {
	thesis, examples := sharedPath(t, "conformance/counterpart")+"/", "../maude-examples/counterparts/"
	for _, module := range []string{"LE-COMPACT", "TEST-CTMODELCHECKER-LE"} {
		requireAgreement(t, 7+1, thesis+"leader-election.maude", "-m", module, "--init", "initLE(4)")
	}
	for _, module := range []string{"DP-NONE", "DP-COMPACT", "DP-TRANSPOSE"} {
		requireAgreement(t, 1, thesis+"philosophers.maude", "-m", module, "--init", "initDP(3)")
	}
	requireAgreement(t, 5+1, examples+"leader-election.maude", "--init", "ring(4)")
	requireAgreement(t, 1+1, examples+"disposable-forks.maude", "--init", "dinner(4)")
	requireAgreement(t, 3+1, examples+"stable-marriage.maude", "--init", "couples(2)")
}

// The thesis also uses freeTransps alone, in a module that says nothing of a class's first name.
func TestMaudeAgreesOnFreeTranspsAlone(t *testing.T) {
	path := filepath.Join(t.TempDir(), "alone.maude")
	require.NoError(t, os.WriteFile(path, []byte("load "+sharedPath(t, "conformance/counterpart/leader-election.maude")+`
		mod ALONE is including BEHAVIOUR-LE + INSTANCES-LE + CODEFOR-TRANSPOSITIONS-LE + META-CONNECTOR .
		  eq reducer(L:LabelledState) = freeTransps(L:LabelledState) .
		endm
	`), 0o644))
	assert.Contains(t, runLewis(t, "explore", path, "--init", "initLE(4)").stdout, "4 worlds, 10 transitions")
	requireAgreement(t, 7+1, path, "--init", "initLE(4)")
}

// Without freeTransps the two number their worlds alike, so formulas must give the very same pairs.
func TestMaudeAgreesOnRandomCounterpartSystems(t *testing.T) {
	for seed := range uint64(12) {
		r, objects, reducer := dialecttest.New(seed), seed%2 == 0, dialecttest.Reducers()[seed/2%4]
		text, commands := "load "+dialecttest.Library(objects)+"\n"+r.Module(objects, reducer), 1
		text += "rew initializeCTModel(<< start(2) >>) .\n"
		if !strings.Contains(reducer, "freeTransps") {
			text += fmt.Sprintf("mod CHECKED is including RANDOM-SYSTEM . eq NOVEL-SEMANTICS = %t . endm\n", seed < 8)
			text += "red successors(<< start(2) >>) .\n"
			for commands++; commands < 5; commands++ {
				text += "red [| " + r.Formula(2, "X", "y") + " |] << start(1) >> .\n"
			}
		}
		path := filepath.Join(t.TempDir(), fmt.Sprintf("seed-%d.maude", seed))
		require.NoError(t, os.WriteFile(path, []byte(text), 0o644))
		requireAgreement(t, commands, path)
	}
}

// A model of one world would be a wrong answer.
func TestMaudeNeedsItsRootModule(t *testing.T) {
	theirs := runMaude(t, runLewis(t, "library", "counterpart-objects").stdout+
		"mod M is including META-CONNECTOR . endm\nred initializeCTModel(<< none >>) .\n")
	assert.Empty(t, theirs.stderr)
	assert.Contains(t, theirs.stdout, "result CTModel: $expand(")
}
