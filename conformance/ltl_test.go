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

	"github.com/lewis-mc/lewis/internal/engine/logic/ltl/ltltest"
)

// TestModelCheckAgreesWithMaude compares the verdicts on random systems, and the normal forms of random formulas.
func TestModelCheckAgreesWithMaude(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 8))
	var text strings.Builder
	text.WriteString("load model-checker\n")
	atoms := []string{"at(0)", "at(1)", "low", "(at(2) W low)", "(at(0) <-> O low)"}
	for i := range 40 {
		fmt.Fprintf(&text, `mod M is including MODEL-CHECKER + SAT-SOLVER %s .
			op t : Nat -> State . op __ : State State -> State [assoc comm] . op at : Nat -> Prop . op low : -> Prop .
			eq t(N:Nat) S:State |= at(N:Nat) = true . eq t(N:Nat) t(K:Nat) |= low = N:Nat + K:Nat < 4 .
			`, []string{"", "+ LTL-SIMPLIFIER"}[i%2])
		for range 3 + r.IntN(6) {
			fmt.Fprintf(&text, "rl t(%d) => t(%d) .\n", r.IntN(5), r.IntN(5))
		}
		text.WriteString("endm\n")
		for range 12 {
			f := ltltest.Text(ltltest.Random(r, len(atoms), 3), atoms)
			fmt.Fprintf(&text, "red modelCheck(t(0) t(1), %s) .\nred satSolve(%[1]s) == false .\nred tautCheck(%[1]s) == true .\n", f)
			if i%2 == 0 {
				fmt.Fprintf(&text, "red ~ %s .\n", f)
			}
		}
	}
	results := func(e execution) []string {
		require.Empty(t, e.stderr)
		return regexp.MustCompile(`(?m)^result (ModelCheckResult|.*)`).FindAllString(e.stdout, -1)
	}
	want := results(runMaude(t, text.String()))
	require.Len(t, want, 40*12*3+20*12)
	require.Equal(t, want, results(execute(t, text.String(), lewisPath(), "run", "-no-wrap")))
}

// TestFairnessCaseStudies runs "lewis check" on the reference models, which are written for Maude's own checker.
func TestFairnessCaseStudies(t *testing.T) {
	const eats = "[] ~ deadlock -> <> eating(1)"
	for _, c := range []struct {
		file, module, start, formula string
		worlds                       int
	}{
		{"philosophers", "RING-2", "start", eats, 17},
		{"philosophers", "RING-7", "start", eats, 24475},
		{"philosophers", "RING-8", "start", eats, 103681},
		{"evolving", "PARTY-PROPS", "start(3)", eats, 8931},
		{"evolving", "PARTY-PROPS", "start(97)", eats, 909300},
		{"window", "ALL-3-3", "start", "<> success", 4096},
		{"window", "ALL-5-1", "start", "<> success", 7156},
	} {
		args := []string{"check", sharedPath(t, "conformance/fairness/"+c.file+".maude"), "-m", c.module, "--init", c.start, "--ltl", c.formula, "--max-memory", "2G"}
		assert.Equal(t, 1, runLewis(t, args...).status, c)
		fair := runLewis(t, append(args, "--fair")...)
		assert.Zero(t, fair.status, c)
		assert.Contains(t, fair.stdout, fmt.Sprintf("\n%d worlds", c.worlds))
	}
}

// TestLargeWindows has the rest of table A.1 of Bae 2014.
func TestLargeWindows(t *testing.T) {
	text, err := os.ReadFile(filepath.Join("..", "maude-examples", "fairness", "window.maude"))
	require.NoError(t, err)
	for width, worlds := range map[int]int{2: 32256, 3: 123888} {
		module := fmt.Sprintf("mod M is including WINDOW-PROPS . eq total = 5 . eq width = %d . endm", width)
		e := execute(t, string(text)+module, lewisPath(), "check", "-", "--init", "start", "--ltl", "<> success", "--fair")
		assert.Zero(t, e.status)
		assert.Contains(t, e.stdout, fmt.Sprintf("\n%d worlds", worlds))
	}
}
