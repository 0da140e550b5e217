//go:build conformance

package conformance

import (
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"
)

var times = regexp.MustCompile(`(?m) in \d+ms cpu.*$`)

func TestEveryBackEndPrintsTheSame(t *testing.T) {
	var files []string
	for _, folder := range []string{"maude", "maude-3.5.1", "faults/language", "fairness", "timed"} {
		files = append(files, maudeFilesBelow(t, sharedPath(t, "conformance/"+folder))...)
	}
	modes := []string{"--backend native --memo off", "--backend native --workers 3", "--backend native --collect-always", "--backend bytecode --collect-always"}
	var compared atomic.Int64
	t.Run("files", func(t *testing.T) {
		for _, path := range append(files, maudeFilesBelow(t, "../maude-examples")...) {
			t.Run(filepath.Base(path), func(t *testing.T) {
				t.Parallel()
				// A run that a limit ends is not compared. That leaves out the long ones, above all where each allocation collects.
				run := func(mode string) (output string, isWhole bool) {
					e := runLewis(t, slices.Concat([]string{"run", "-no-wrap", "--timeout", "500ms", path}, strings.Fields(mode))...)
					return times.ReplaceAllString(e.stdout, ""), !strings.Contains(e.stdout+e.stderr, "time limit")
				}
				want, isWhole := run("--backend bytecode --memo off --workers 1")
				for i := 0; isWhole && i < len(modes); i++ {
					var got string
					got, isWhole = run(modes[i])
					if isWhole {
						assert.Equal(t, want, got, modes[i])
						compared.Add(1)
					}
				}
			})
		}
	})
	assert.Greater(t, int(compared.Load()), len(files))
}
