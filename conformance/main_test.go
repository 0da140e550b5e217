//go:build conformance

package conformance

import (
	"bytes"
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/cli/clitest"
)

var builtLewis string

func TestMain(m *testing.M) { clitest.Main(m, &builtLewis) }

// lewisPath returns the binary under test.
func lewisPath() string { return builtLewis }

// sharedPath returns a path in the folder of reference inputs.
func sharedPath(t testing.TB, path string) string {
	t.Helper()
	root := os.Getenv("LEWIS_SHARED")
	require.NotEmpty(t, root, "set LEWIS_SHARED to the folder of reference inputs")
	path, err := filepath.Abs(filepath.Join(root, path))
	require.NoError(t, err)
	return path
}

// An execution is what a program printed, and its exit status.
type execution struct {
	stdout, stderr string
	status         int
}

// execute runs a program with the given standard input, for two minutes at most.
func execute(t testing.TB, stdin, program string, args ...string) execution {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), 2*time.Minute)
	defer cancel()
	var stdout, stderr bytes.Buffer
	cmd := exec.CommandContext(ctx, program, args...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = bytes.NewBufferString(stdin), &stdout, &stderr
	err := cmd.Run()
	require.NoError(t, ctx.Err(), "%s %v", program, args)
	require.NotNil(t, cmd.ProcessState, "%v", err)
	return execution{stdout.String(), stderr.String(), cmd.ProcessState.ExitCode()}
}

// runLewis runs the binary under test.
func runLewis(t testing.TB, args ...string) execution {
	t.Helper()
	return execute(t, "", lewisPath(), args...)
}

// runMaude gives a text to real Maude.
func runMaude(t testing.TB, text string) execution {
	t.Helper()
	return execute(t, text, "maude", "-no-banner", "-no-advise", "-batch", "-no-wrap")
}
