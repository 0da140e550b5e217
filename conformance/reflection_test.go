//go:build conformance

package conformance

import (
	"fmt"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// beyondReflection finds the calls of strategies and symbolic methods at the meta-level, which needs.tsv does not mention.
var beyondReflection = regexp.MustCompile(`meta\w*(Unify|Variant|Narrow|Strategy|Srewrite)|get\w*(Unifier|Variant|Narrowing)`)

// docs/compatibility.md explains the misses.
func TestScoreOnTheSuiteOfMaude351(t *testing.T) {
	folder := sharedPath(t, "conformance/maude-3.5.1") + "/"
	table, err := os.ReadFile(folder + "needs.tsv")
	require.NoError(t, err)
	args := []string{lewisPath()}
	for _, row := range strings.Split(strings.TrimSpace(string(table)), "\n")[1:] {
		path, needs, _ := strings.Cut(row, "\t")
		text, err := os.ReadFile(folder + path)
		require.NoError(t, err)
		if !strings.Contains(needs, "strategies") && !strings.Contains(needs, "symbolic") && !beyondReflection.Match(text) {
			args = append(args, folder+path)
		}
	}
	report := execute(t, "", sharedPath(t, "conformance/score"), args...).stdout
	var fixed, allFixed, others, allOthers int
	_, err = fmt.Sscanf(lastLine.FindString(report), "fixed %d/%d, choice %d/%d", &fixed, &allFixed, &others, &allOthers)
	require.NoError(t, err, report)
	assert.Equal(t, []int{352, 127}, []int{allFixed, allOthers})
	assert.GreaterOrEqual(t, 100*fixed, 97*allFixed, report)
	assert.GreaterOrEqual(t, 100*others, 90*allOthers, report)
	t.Log(report)
}

func TestRandomMatchersComeInTheOrderOfMaude(t *testing.T) {
	var script randomScript
	script.module(`sorts E S . subsort E < S . ops a b c d z : -> E . op g : S -> E . op h : S S -> E .
op _+_ : S S -> S [assoc comm] . op _*_ : S S -> S [assoc comm id: z] . op _;_ : S S -> S [assoc] . op _@_ : S S -> S [assoc id: z] .
vars X Y Z : S . vars A B : E .
`)
	for seed := range randomRounds(300) {
		d := newDice(seed)
		list := func(op string, items ...string) (pattern, subject string) {
			d.Shuffle(len(items), func(i, j int) { items[i], items[j] = items[j], items[i] })
			pattern = strings.Join(items[:2+d.IntN(2)], op)
			subject = items[0]
			for range 2 + d.IntN(3) {
				subject += op + d.one("a", "b", "c", "g(a)", "g(b)")
			}
			return pattern, strings.NewReplacer("X", "a", "Y", "b", "Z", "c", "A", "d", "B", "d").Replace(subject)
		}
		pattern, subject := list(d.one(" + ", " * ", " ; ", " @ "), "X", "Y", "A", d.one("a", "g(B)", "B"))
		if d.chance(3) {
			right, rest := list(d.one(" + ", " ; "), "Z", "C:E", "W:S")
			rest = strings.NewReplacer("C:E", "a", "W:S", "b").Replace(rest)
			pattern, subject = fmt.Sprintf("h(%s, %s)", pattern, right), fmt.Sprintf("h(%s, %s)", subject, rest)
		}
		script.ask(fmt.Sprintf("%s [40] %s <=? %s .", d.one("match", "xmatch"), pattern, subject))
	}
	theirs, ours, several := script.answers(t, "maude"), script.answers(t, `"$0" run`, lewisPath()), 0
	for i, q := range script.questions {
		assert.Equal(t, strings.Fields(theirs[i]), strings.Fields(ours[i]), q.command)
		if strings.Contains(theirs[i], "Matcher 3") {
			several++
		}
	}
	assert.Greater(t, several, len(script.questions)/2)
}
