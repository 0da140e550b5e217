//go:build conformance

package conformance

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestPtolemyModelsRunAsInPtolemy(t *testing.T) {
	e := execute(t, "", "python3", sharedPath(t, "conformance/cases"), lewisPath(), sharedPath(t, "conformance/ptolemy"))
	assert.Zero(t, e.status, e.stdout+e.stderr)
	assert.Contains(t, e.stdout, " 0 failed, 0 skipped")
}

// Maude checks the properties that a model holds, and counts its states. After 15 rounds it is in the same state, token for token.
func TestMaudeAgreesOnTheTranslationOfAPtolemyModel(t *testing.T) {
	for path, properties := range map[string]int{
		"../cmd/lewis/testdata/handshake.xml":                          1,
		"../maude-examples/ptolemy/stairwell.xml":                      2,
		sharedPath(t, "conformance/ptolemy/RailroadSystem.xml"):        2,
		sharedPath(t, "conformance/ptolemy/DE_SimpleTrafficLight.xml"): 3,
		sharedPath(t, "conformance/ptolemy/de-lib-Clock.xml"):          0,
		sharedPath(t, "conformance/ptolemy/lib-DiscreteClock17.xml"):   0,
	} {
		if properties > 0 {
			assert.Zero(t, runLewis(t, "check", path).status, path)
			theirs := runMaude(t, runLewis(t, "translate", path, "--to", "maude", "--commands").stdout)
			assert.Empty(t, theirs.stderr, path)
			assert.Equal(t, properties, strings.Count(theirs.stdout, "result Bool: true"), path)
		}

		worlds := regexp.MustCompile(`(\d+) worlds`).FindStringSubmatch(runLewis(t, "explore", path, "--time-bound", "12", "--reduce", "none").stdout)
		require.NotNil(t, worlds, path)
		module := runLewis(t, "translate", path, "--to", "maude", "--time-bound", "12").stdout
		file := filepath.Join(t.TempDir(), "translated.maude")
		require.NoError(t, os.WriteFile(file, []byte(module+"rew [15] initial in time 0 .\n"), 0o644))
		compared := runLewis(t, "diff", file)
		assert.Zero(t, compared.status, "%s: %s", path, compared.stdout)
		theirs := runMaude(t, module+"search initial in time 0 =>* X:ClockedSystem such that false .\n")
		assert.Contains(t, theirs.stdout, "No solution.\nstates: "+worlds[1]+" ", path)
	}
}
