//go:build conformance

package compatibility

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// These tests need the repository's history, and the Go module proxy.

const (
	release = "d8e3f5a"
	module  = "github.com/lewis-mc/lewis"
	apidiff = "golang.org/x/exp/cmd/apidiff@v0.0.0-20261121134650-e1094eeca1b5"
)

// run returns the standard output of a program that must succeed.
func run(t *testing.T, dir, program string, args ...string) string {
	t.Helper()
	var stderr strings.Builder
	cmd := exec.CommandContext(t.Context(), program, args...)
	cmd.Dir, cmd.Stderr = dir, &stderr
	output, err := cmd.Output()
	require.NoError(t, err, "%s %v: %s", program, args, &stderr)
	return string(output)
}

// releasedTree returns a folder with the source of the release.
func releasedTree(t *testing.T) string {
	dir := t.TempDir()
	archive := filepath.Join(t.TempDir(), "release.tar")
	run(t, "..", "git", "archive", "-o", archive, release)
	run(t, dir, "tar", "-xf", archive)
	return dir
}

func TestTheReleasesIROfTheLibraryGivesMaudesAnswers(t *testing.T) {
	tree := releasedTree(t)
	run(t, tree, "go", "build", "-trimpath", "-o", "released.exe", "./cmd/lewis")
	for _, spec := range specifications(t, "library") {
		t.Run(spec, func(t *testing.T) {
			assertIRAnswers(t, spec, run(t, ".", filepath.Join(tree, "released.exe"), "translate", spec+".maude"))
		})
	}
}

// Each released package is given one more function, which today's lacks. That apidiff reports those shows that it has
// compared each package, and that it reports nothing else shows that the API has only grown.
func TestTheExportedAPIHasOnlyGrown(t *testing.T) {
	tree := releasedTree(t)
	var planted []string
	for _, name := range []string{"engine", "frontend", "ir", "reductions"} {
		text := "package " + name + "\n\nfunc Withdrawn() {}\n"
		require.NoError(t, os.WriteFile(filepath.Join(tree, name, "withdrawn.go"), []byte(text), 0o600))
		planted = append(planted, "- ./"+name+".Withdrawn: removed")
	}
	exports := filepath.Join(t.TempDir(), "released.api")
	run(t, tree, "go", "run", apidiff, "-m", "-w", exports, module)
	breaks := run(t, "..", "go", "run", apidiff, "-m", "-incompatible", exports, module)
	assert.ElementsMatch(t, planted, strings.Split(strings.TrimSpace(breaks), "\n"))
}
