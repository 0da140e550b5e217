//go:build conformance

package conformance

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func randomSignature(random *rand.Rand, name string) string {
	pick := func(choices ...string) string { return choices[random.IntN(len(choices))] }
	sort := func() string { return pick("A", "B", "C", "D", "D", "[D]") }
	text := fmt.Sprintf("fmod M is sorts A B C D . %s op e : -> %s .",
		pick("subsorts A < B C < D .", "subsorts A < B < C < D .", "subsorts A B C < D ."), pick("A", "B", "D"))
	axioms := pick("ctor", "comm", "assoc", "assoc comm", "id: e", "left id: e", "assoc id: e", "assoc comm id: e", "idem")
	for range 1 + random.IntN(3) {
		text += fmt.Sprintf(" op %s : %s %s -> %s [%s] .", name, sort(), sort(), sort(), axioms)
	}
	if random.IntN(3) == 0 {
		text += fmt.Sprintf(" cmb %s : A if e =/= e .", pick("X:"+sort(), name+"(X:A, Y:B)"))
	}
	return text + " endfm\nparse e .\n"
}

// lewis gives one warning on the declarations of an operator, where Maude may give several.
func TestWarningsOfSortsAreMaudes(t *testing.T) {
	const count = 600
	random := rand.New(rand.NewPCG(3, 4))
	var modules []string
	for i := range count {
		modules = append(modules, randomSignature(random, fmt.Sprint("op", i)))
	}
	path := filepath.Join(t.TempDir(), "sorts.maude")
	require.NoError(t, os.WriteFile(path, []byte(strings.Join(modules, "")), 0o600))
	warned := func(stderr, pattern string) map[string]bool {
		ops := map[string]bool{}
		for _, line := range regexp.MustCompile(`(?m)^.*[Ww]arning: .*(`+pattern+`).*`).FindAllString(stderr, -1) {
			ops[regexp.MustCompile(`\bop\d+`).FindString(line)] = true
		}
		return ops
	}
	ours, theirs := runLewis(t, "run", path).stderr, runMaude(t, strings.Join(modules, "")).stderr
	for _, pattern := range []string{"preregular|non-associative|not associative|collapse", "membership"} {
		lewis, maude := warned(ours, pattern), warned(theirs, pattern)
		assert.Greater(t, len(maude), count/20, pattern)
		for i, module := range modules {
			// Maude sometimes also warns of groupings that differ only on ill-sorted elements, and lewis never does.
			if op := fmt.Sprint("op", i); lewis[op] || !strings.Contains(module, "[D]") {
				assert.Equal(t, maude[op], lewis[op], "%s: %s", pattern, module)
			}
		}
	}
}
