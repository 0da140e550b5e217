//go:build conformance

package conformance

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// The model of Maude's fault must be exact: on rules between lists without variables, it explains every difference.
func TestMissedStepsExplainEveryDifferenceOnGroundLists(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	list := func(length int) string {
		elements := make([]string, length)
		for i := range elements {
			elements[i] = []string{"a", "a", "a", "b", "b", "b", "f(a ; b ; a ; b)", "g(a ; a ; a)"}[random.IntN(8)]
		}
		return strings.Join(elements, " ; ")
	}
	var text strings.Builder
	for range 60 {
		fmt.Fprintf(&text, `mod M is sort S . ops a b c e : -> S . op f : S -> S . op g : S -> S [frozen] .
			op _;_ : S S -> S [assoc%s] . rl [one] : %s => %s . rl [two] : %s => c . rl f(X:S ; c) => X:S . endm`+"\n",
			[]string{"", " id: e"}[random.IntN(2)], list(2), []string{"a", "b", "c"}[random.IntN(3)], list(2))
		for _, command := range []string{"search %s =>1 X:S", "search %s =>! X:S", "search [, 2] %s =>+ X:S ; c", "search [4] %s =>* X:S", "xmatch a ; b <=? %s"} {
			fmt.Fprintf(&text, command+" .\n", list(6))
		}
	}
	path := filepath.Join(t.TempDir(), "lists.maude")
	require.NoError(t, os.WriteFile(path, []byte(text.String()), 0o600))
	report := runDiff(t, path)
	assert.Greater(t, report.Summary.Different, 20)
	assert.Zero(t, report.Summary.Unchecked+report.Summary.Unsupported)
	for _, c := range report.Commands {
		assert.Equal(t, c.Status == "different", c.MaudeFault != "", "%+v", c)
	}
}

func TestOldMaudeGetsATranslationOfNewerSyntax(t *testing.T) {
	for _, text := range []string{
		"fmod BOX{X :: TRIV} is sort Box{X} . op none{X} : -> Box{X} . endfm\nfmod M is including BOX{Nat} . endfm\nred none{Nat} .",
		"fmod BAG{X :: TRIV} is including LIST{X} * (op nil to none{X}) . endfm\nfmod M is including BAG{Nat} . endfm\nred 1 none{Nat} .",
		"fmod M is generated-by NAT . endfm\nred 1 + 1 .",
		"fmod M is\n  gb NAT .\nendfm\nred 1 + 1 .",
	} {
		path := filepath.Join(t.TempDir(), "new.maude")
		require.NoError(t, os.WriteFile(path, []byte(text+"\n"), 0o600))
		report := runDiff(t, path, "--maude", "maude")
		require.Len(t, report.Commands, 1, text)
		assert.Equal(t, "same", report.Commands[0].Status, text)
	}
}
