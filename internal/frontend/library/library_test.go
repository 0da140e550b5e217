package library

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestModulesAndViewsHaveSeparateNames(t *testing.T) {
	theory, ok := Module("TRIV")
	require.True(t, ok)
	assert.Equal(t, "fth TRIV is\n  sort Elt .\nendfth\n", theory.Text)

	view, ok := View("TRIV")
	require.True(t, ok)
	assert.Equal(t, "view TRIV from TRIV to TRIV is endv\n", view.Text)

	_, ok = Module("Nat")
	assert.False(t, ok)
}

func TestLoadableFilesAreNotInScope(t *testing.T) {
	_, ok := Module("DIOPHANTINE")
	assert.False(t, ok)
	for name, want := range map[string]bool{"linear": true, "linear.maude": true, "bool": false, "../prelude/bool": false, "": false} {
		_, ok := Load(name)
		assert.Equal(t, want, ok, name)
	}
}

func TestUnitsCoverThePreludeAndKnowTheirLines(t *testing.T) {
	for _, file := range Files() {
		lines, rest := strings.SplitAfter(file.Text, "\n"), file.Text
		for _, unit := range file.Units() {
			assert.True(t, strings.HasPrefix(lines[unit.Pos.Line-1], unit.Keyword+" "+unit.Name), unit.Name)
			rest = strings.Replace(rest, unit.Text, "", 1)
		}
		if file.Prelude {
			assert.Regexp(t, `^((\*\*\*.*)?\n)*$`, rest, file.Name)
		}
	}
}

func TestWholeWritesOutOnlyLibraries(t *testing.T) {
	linear, _ := Load("linear")
	file := File{Text: "load linear\nload mine\n"}
	assert.Equal(t, linear.Text+"load mine\n", file.Whole())
}
