// Package compatibility shows that what users stored with a release still works.
//
// The files in testdata were made by the lewis of commit d8e3f5a, and must never be made again:
//
//	lewis diff NAME.maude --record                   NAME.expected, with Maude 3.5.1
//	lewis translate NAME.maude -o NAME.json          the IR
//	lewis translate depot.maude --to go -o depot     the Go package
//
// IR holds the equations of the library that it imports. So the modules of testdata/stored import none with
// algorithms in it, and the IR of those in testdata/library is not kept: released_test.go has that commit write it.
package compatibility

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/compatibility/testdata/stored/depot"
	"github.com/lewis-mc/lewis/engine"
	"github.com/lewis-mc/lewis/frontend"
	"github.com/lewis-mc/lewis/internal/cli/clitest"
)

// lewis is today's binary, which TestMain builds.
var lewis string

func TestMain(m *testing.M) { clitest.Main(m, &lewis) }

// specifications returns the files of a folder of testdata, without their endings.
func specifications(t *testing.T, folder string) (paths []string) {
	matches, err := filepath.Glob(filepath.Join("testdata", folder, "*.maude"))
	require.NoError(t, err)
	require.NotEmpty(t, matches)
	for _, path := range matches {
		paths = append(paths, strings.TrimSuffix(path, ".maude"))
	}
	return paths
}

func read(t *testing.T, path string) string {
	t.Helper()
	content, err := os.ReadFile(path)
	require.NoError(t, err)
	return string(content)
}

// commandsOf returns the commands of a specification, one on each line.
func commandsOf(t *testing.T, spec string) string {
	_, commands, found := strings.Cut(read(t, spec+".maude"), "*** Commands")
	require.True(t, found, spec)
	return strings.TrimSpace(commands)
}

// assertAgrees compares a file with its recording, and wants each of the commands to be confirmed.
func assertAgrees(t *testing.T, path, commands string) {
	t.Helper()
	output, err := exec.CommandContext(t.Context(), lewis, "diff", path, "--recorded", "--format", "json").Output()
	require.NoError(t, err, string(output))
	var report struct {
		Summary struct{ Same, Equivalent int }
	}
	require.NoError(t, json.Unmarshal(output, &report))
	assert.Equal(t, strings.Count(commands, "\n")+1, report.Summary.Same+report.Summary.Equivalent, string(output))
}

// assertIRAnswers runs the commands of a specification on its IR, and compares with what Maude said of the source.
func assertIRAnswers(t *testing.T, spec, ir string) {
	t.Helper()
	dir, commands := t.TempDir(), commandsOf(t, spec)
	_, answers, _ := strings.Cut(read(t, spec+".expected"), "\n") // the heading ties a recording to its source
	for name, text := range map[string]string{"module.json": ir, "run.maude": "load module.json\n" + commands + "\n", "run.expected": answers} {
		require.NoError(t, os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600))
	}
	assertAgrees(t, filepath.Join(dir, "run.maude"), commands)
}

func TestStoredRecordingsStillCompare(t *testing.T) {
	for _, spec := range append(specifications(t, "stored"), specifications(t, "library")...) {
		t.Run(spec, func(t *testing.T) { assertAgrees(t, spec+".maude", commandsOf(t, spec)) })
	}
}

func TestStoredIRGivesMaudesAnswers(t *testing.T) {
	for _, spec := range specifications(t, "stored") {
		t.Run(spec, func(t *testing.T) { assertIRAnswers(t, spec, read(t, spec+".json")) })
	}
}

func TestStoredIRCanBeChecked(t *testing.T) {
	for _, c := range []struct{ file, initial, flag, holds, fails string }{
		{"crossing", "start", "--ltl", `[] ~ (at(1, on) /\ at(2, on))`, "<> at(1, on)"},
		{"depot", "morning", "--formula", "AF forall m:Msg . false", "AG forall l:Lorry . trips(l) = 0"},
		{"cells", "seed", "--formula", "AG forall a:Young . forall b:Young . AX a = b", "AG forall a:Young . forall b:Young . a = b"},
	} {
		output, _ := exec.CommandContext(t.Context(), lewis, "check", filepath.Join("testdata", "stored", c.file+".json"),
			"--init", c.initial, c.flag, c.holds, c.flag, c.fails, "--format", "json").Output()
		var report struct{ Results []struct{ Verdict string } }
		require.NoError(t, json.Unmarshal(output, &report), c.file)
		assert.Equal(t, []struct{ Verdict string }{{"true"}, {"false"}}, report.Results, c.file)
	}
}

func TestStoredIROpensThroughTheAPI(t *testing.T) {
	spec, err := frontend.LoadFile("testdata/stored/builtins.json")
	require.NoError(t, err)
	module, err := spec.Module("LEDGER")
	require.NoError(t, err)
	system, err := engine.New(module.IR)
	require.NoError(t, err)
	term, err := system.Parse(nil, `total("tea" costs 3 ; "cake" costs fib(10))`)
	require.NoError(t, err)
	term, err = system.Reduce(t.Context(), term)
	require.NoError(t, err)
	assert.Equal(t, "58", term.String())
}

func TestAStoredGoPackageRunsOnTodaysAPI(t *testing.T) {
	lorry := depot.Van(1)
	start := depot.ConfigurationOf(depot.Parcel(7), depot.NewObject(lorry, depot.LorryClass(), depot.WithLoad(depot.QueueOf(2, 3)), depot.WithTrips(0)))
	steps, err := depot.Successors(t.Context(), start)
	require.NoError(t, err)
	loads := map[string]string{}
	for _, step := range steps {
		loads[step.Rule] = step.State.Object(lorry).GetLoad().String()
	}
	assert.Equal(t, map[string]string{"pick-up": "2 ; 3 ; 7", "deliver": "3"}, loads)

	parsed, err := depot.Parse[depot.Configuration]("morning")
	require.NoError(t, err)
	morning, err := depot.Reduce(t.Context(), parsed)
	require.NoError(t, err)
	assert.Len(t, morning.Elements(), 4)

	graph, err := depot.Explore(t.Context(), depot.Morning(), engine.Options{})
	require.NoError(t, err)
	require.Equal(t, 18, graph.Len()) // as in depot.expected
	assert.Len(t, graph.Path(17), 4)

	result, err := depot.Check(t.Context(), morning, "AG forall l:Lorry . trips(l) = 0", engine.Options{})
	require.NoError(t, err)
	assert.Equal(t, engine.False, result.Verdict)
	assert.Equal(t, "deliver", result.Prefix[len(result.Prefix)-1].Rule)
}
