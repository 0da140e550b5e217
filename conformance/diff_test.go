//go:build conformance

package conformance

import (
	"encoding/json"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// noTranslation is said of the LTLR checks, for which Maude has no checker.
const noTranslation = "no translation for Maude"

type diffReport struct {
	Summary  struct{ Same, Equivalent, Different, Unsupported, Unchecked int }
	Commands []struct {
		File, Command, Status, Reason string
		MaudeFault                    string `json:"maude_fault"`
	}
}

func runDiff(t *testing.T, args ...string) diffReport {
	t.Helper()
	var report diffReport
	e := runLewis(t, append([]string{"diff", "--format", "json"}, args...)...)
	require.NoError(t, json.Unmarshal([]byte(e.stdout), &report), e.stderr)
	return report
}

func maudeFilesBelow(t *testing.T, root string) []string {
	var files []string
	require.NoError(t, filepath.WalkDir(root, func(path string, _ fs.DirEntry, err error) error {
		if filepath.Ext(path) == ".maude" {
			files = append(files, path)
		}
		return err
	}))
	require.NotEmpty(t, files)
	return files
}

func TestDiffFindsNothingInTheExamples(t *testing.T) {
	report := runDiff(t, "../maude-examples")
	assert.Positive(t, report.Summary.Same)
	for _, c := range report.Commands {
		if !strings.Contains(c.Reason, noTranslation) {
			assert.Contains(t, []string{"same", "equivalent"}, c.Status, "%+v", c)
		}
	}
}

func TestDiffComparesGraphsWithRealMaude(t *testing.T) {
	content, err := os.ReadFile(sharedPath(t, "bench/philosophers.maude"))
	require.NoError(t, err)
	path := filepath.Join(t.TempDir(), "small.maude")
	require.NoError(t, os.WriteFile(path, []byte(strings.ReplaceAll(string(content), "table(9)", "table(3)")+"\nquit\n"), 0o600))
	report := runDiff(t, path, "--init", "table(4)")
	require.Len(t, report.Commands, 2)
	assert.Equal(t, "the graphs have the same 161 states and 532 edges", report.Commands[1].Reason)
}

// Maude's answers to a translation are compared with lewis's answers to the original, by way of a recording.
func TestTranslationsMeanTheSameToMaude(t *testing.T) {
	suite := slices.DeleteFunc(maudeFilesBelow(t, sharedPath(t, "conformance/maude/suite")), func(path string) bool {
		// These have no module of their own, or a bad one on purpose.
		return slices.Contains([]string{"int.maude", "stringOps.maude", "diophantine.maude", "parameterization.maude"}, filepath.Base(path))
	})
	for _, path := range append(suite, maudeFilesBelow(t, "../maude-examples")...) {
		t.Run(filepath.Base(path), func(t *testing.T) {
			flat := runLewis(t, "translate", path, "--to", "maude", "--commands")
			require.Zero(t, flat.status, flat.stderr)
			maude := runMaude(t, flat.stdout)
			require.NotContains(t, maude.stderr, "Warning")
			dir := t.TempDir()
			original, err := filepath.Abs(path)
			require.NoError(t, err)
			require.NoError(t, os.WriteFile(filepath.Join(dir, "spec.maude"), []byte(`load "`+original+"\"\n"), 0o600))
			require.NoError(t, os.WriteFile(filepath.Join(dir, "spec.expected"), []byte(maude.stdout), 0o600))
			for _, c := range runDiff(t, "--recorded", dir).Commands {
				// A flat module is listed otherwise.
				if !strings.HasPrefix(c.Command, "show") && !strings.Contains(c.Reason, noTranslation) {
					assert.Contains(t, []string{"same", "equivalent"}, c.Status, "%+v", c)
				}
			}
		})
	}
}
