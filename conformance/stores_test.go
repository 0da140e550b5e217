//go:build conformance

package conformance

import (
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/lewis-mc/lewis/internal/cli/clitest"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// seated writes the benchmark's philosophers for so many seats, with the path to their deadlock.
func seated(t *testing.T, seats string) string {
	text, err := os.ReadFile("../bench/specs/philosophers.maude")
	require.NoError(t, err)
	path := filepath.Join(t.TempDir(), "table.maude")
	commands := strings.Replace(string(text), "search table(9)", "search table("+seats+")", 1) + "show path 5000 .\n"
	require.NoError(t, os.WriteFile(path, []byte(commands), 0o666))
	return path
}

func timeless(e execution) execution {
	e.stdout = clitest.WithoutTimes(e.stdout)
	return e
}

func TestStoresTakeOverAsMemoryRunsShort(t *testing.T) {
	t.Parallel()
	path := seated(t, "12")
	run := func(args ...string) execution {
		return timeless(runLewis(t, append([]string{"run", "-no-wrap", "--workers", "2", path}, args...)...))
	}
	want := run("--store", "memory")
	require.Contains(t, want.stdout, "states: 4165553")
	assert.Equal(t, 3, run("--store", "memory", "--max-memory", "80MB").status)
	assert.Equal(t, want, run("--max-memory", "80MB"))
	assert.Equal(t, 3, run("--max-memory", "30MB").status)
	assert.Equal(t, want, run("--max-memory", "30MB", "--work-dir", t.TempDir()))

	check := []string{"check", path, "--init", "table(10)", "--reduce", "none", "--formula", "AG exists p:Phil . true", "--max-memory", "40MB", "--workers", "2"}
	assert.Equal(t, 3, runLewis(t, append(check, "--store", "memory")...).status)
	assert.Regexp(t, `^true .*\n328393 worlds`, runLewis(t, check...).stdout)
}

func TestASearchOnDiskOutlastsKillsAndAFullDisk(t *testing.T) {
	t.Parallel()
	path, folder, random := seated(t, "11"), t.TempDir(), rand.New(rand.NewPCG(22, 22))
	began := time.Now()
	want := timeless(runLewis(t, "run", "-no-wrap", path))
	whole, args := time.Since(began), []string{"run", "-no-wrap", path, "--store", "disk", "--work-dir", folder}

	full := execute(t, "", "bash", append([]string{"-c", `ulimit -f 1000; exec "$@"`, "-", lewisPath()}, args...)...)
	assert.Equal(t, 3, full.status)
	assert.Regexp(t, `unknown: the disk failed at .*: file too large`, full.stdout)
	for range 20 {
		cmd := exec.CommandContext(t.Context(), lewisPath(), args...)
		require.NoError(t, cmd.Start())
		time.Sleep(time.Duration(random.Int64N(int64(whole / 4))))
		_ = cmd.Process.Kill() // it may have ended
		_ = cmd.Wait()
		require.Contains(t, []int{-1, 0}, cmd.ProcessState.ExitCode())
	}
	assert.Equal(t, want, timeless(runLewis(t, args...)))
}
