package compatibility

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"testing"

	"github.com/lewis-mc/lewis/internal/cli/clitest"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// The folders in testdata/work were left by the first release that had "lewis.store/1", and must never be made again.
// Each is of the command below, with --store disk, its --work-dir and --max-depth 7.
func TestStoredWorkGoesOn(t *testing.T) {
	spec := filepath.Join("testdata", "work", "post.maude")
	for name, command := range map[string][]string{
		"searched": {"run", "-no-wrap", spec},
		"explored": {"explore", spec, "--init", "start"},
		"checked":  {"check", spec, "--init", "start", "--formula", "AG forall o:Office . {sent(o) < 4}", "--formula", "AG not deadlock"},
	} {
		folder := t.TempDir()
		require.NoError(t, os.CopyFS(folder, os.DirFS(filepath.Join("testdata", "work", name))))
		run := func(flags ...string) string {
			output, _ := exec.CommandContext(t.Context(), lewis, slices.Concat(command, flags)...).CombinedOutput()
			return clitest.WithoutTimes(string(output))
		}
		assert.Equal(t, run("--store", "memory"), run("--store", "disk", "--work-dir", folder), name)
		jobs, err := filepath.Glob(filepath.Join(folder, "*", "checkpoint"))
		require.NoError(t, err)
		assert.Len(t, jobs, 1, "%s has started anew", name)
	}
}
