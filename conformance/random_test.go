//go:build conformance

package conformance

import (
	"iter"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// The random tests put the same seeded questions to lewis and to Maude. LEWIS_RANDOM_ROUNDS asks for more of them.

func randomRounds(usual int) iter.Seq[uint64] {
	if n, err := strconv.Atoi(os.Getenv("LEWIS_RANDOM_ROUNDS")); err == nil {
		usual = n
	}
	return func(yield func(uint64) bool) {
		for seed := range usual {
			if !yield(uint64(seed)) {
				return
			}
		}
	}
}

type dice struct{ *rand.Rand }

func newDice(seed uint64) dice              { return dice{rand.New(rand.NewPCG(seed, 0))} }
func (d dice) chance(oneIn int) bool        { return d.IntN(oneIn) == 0 }
func (d dice) one(choices ...string) string { return choices[d.IntN(len(choices))] }

// A randomScript is a Maude file in which a mark follows each question.
type randomScript struct {
	text      strings.Builder
	latest    string
	questions [][2]string // each with its module
}

const randomMark = "Mark: mark\n"

func (s *randomScript) module(body string) {
	s.latest = "fmod RANDOM-TEST is sort Mark . op mark : -> Mark .\n" + body + "endfm\n"
	s.text.WriteString(s.latest)
	s.ask("")
}

func (s *randomScript) ask(question string) {
	s.questions = append(s.questions, [2]string{s.latest, question})
	s.text.WriteString(question + "\nparse mark .\n")
}

func (s *randomScript) compare(t *testing.T) {
	script := "set show stats off .\nset show command off .\nset print flattened off .\n" + s.text.String()
	answers := func(command string, args ...string) []string { // a warning must stay with its question
		return strings.Split(execute(t, script, "sh", append([]string{"-c", command + " -no-banner -no-advise -batch -no-wrap 2>&1"}, args...)...).stdout, randomMark)
	}
	theirs, ours := answers("maude"), answers(`"$0" run`, lewisPath())
	require.Len(t, theirs, len(s.questions)+1)
	require.Len(t, ours, len(s.questions)+1)

	wrong, answered, ambiguous, otherChoices := 0, 0, 0, 0
	for i, q := range s.questions {
		if q[1] == "" {
			require.NotContains(t, ours[i], "error", q[0])
			continue
		}
		want, got := essence(theirs[i]), essence(ours[i])
		if !strings.HasPrefix(want, "no parse") && !strings.HasPrefix(want, "Nomatch") {
			answered++
		}
		if strings.HasPrefix(want, "ambiguous") && strings.HasPrefix(got, "ambiguous") {
			ambiguous++
			if want != got {
				otherChoices++
			}
		} else if want != got {
			wrong++
			if wrong <= 10 {
				assert.Equal(t, want, got, "%s%s", q[0], q[1])
			}
		}
	}
	assert.Zero(t, wrong, "disagreements among %d questions", len(s.questions))
	assert.Greater(t, answered, len(s.questions)/3, "too few questions have an answer")
	// Among operators of one name, Maude's choice depends on the order of its parser's lists. Any parse is valid.
	assert.LessOrEqual(t, otherChoices, ambiguous/20, "of %d ambiguous terms", ambiguous)
	t.Logf("%d questions; %d ambiguous, of which %d are read otherwise", len(s.questions), ambiguous, otherChoices)
}

var (
	matcherHeading = regexp.MustCompile(`Matcher \d+`)
	lastLine       = regexp.MustCompile(`[^\n]*\n$`)
)

// essence leaves out what may differ: blanks, the words of warnings, and the order of matchers and of their variables.
func essence(answer string) string {
	squeeze := func(text string) string { return strings.Join(strings.Fields(text), "") }
	switch {
	case strings.Contains(answer, "no parse"):
		return "no parse"
	case strings.Contains(answer, "ambiguous"):
		return "ambiguous, " + squeeze(lastLine.FindString(answer))
	}
	matchers := matcherHeading.Split(answer, -1)
	for i, matcher := range matchers {
		matchers[i] = squeeze(strings.Join(slices.Sorted(strings.Lines(strings.TrimSpace(matcher)+"\n")), ""))
	}
	slices.Sort(matchers)
	return strings.Join(slices.Compact(matchers), "\n")
}
