//go:build conformance

package conformance

import (
	"cmp"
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

// A randomScript is a series of modules and of questions about them.
type randomScript struct {
	latest    string
	questions []randomQuestion
}

// A randomQuestion without a command enters its module.
type randomQuestion struct{ module, command string }

const (
	randomMark = "Mark: mark\n" // follows each answer
	crashed    = "crashed"
)

func (s *randomScript) module(body string) {
	s.latest = "mod RANDOM-TEST is sort Mark . op mark : -> Mark .\n" + body + "endm\n"
	s.ask("")
}

func (s *randomScript) ask(command string) {
	s.questions = append(s.questions, randomQuestion{s.latest, command})
}

// askTwice repeats a question, to show whatever the first answer has left behind in caches and in shared terms.
func (s *randomScript) askTwice(command string) {
	s.ask(command)
	s.ask(command)
}

// answers runs a shell command on the questions. If that crashes, it starts again at the next module.
func (s *randomScript) answers(t *testing.T, command string, args ...string) (answers []string) {
	for len(answers) < len(s.questions) {
		var text strings.Builder
		text.WriteString("set show stats off .\nset show command off .\nset print flattened off .\n")
		for _, q := range s.questions[len(answers):] {
			// Maude gives some warnings only when a module is first used.
			text.WriteString(cmp.Or(q.command, q.module+"reduce mark == mark .") + "\nparse mark .\n")
		}
		// A warning must stay with its question, so both streams go to one pipe.
		output := execute(t, text.String(), "sh", append([]string{"-c", command + " -no-banner -no-advise -batch -no-wrap 2>&1"}, args...)...).stdout
		given := strings.Split(output, randomMark)
		answers = append(answers, given[:len(given)-1]...)
		for first := true; len(answers) < len(s.questions) && (first || s.questions[len(answers)].command != ""); first = false {
			answers = append(answers, crashed)
		}
	}
	return answers
}

func (s *randomScript) compare(t *testing.T) {
	theirs, ours := s.answers(t, "maude"), s.answers(t, `"$0" run`, lewisPath())
	if i := slices.Index(ours, crashed); i >= 0 {
		require.Fail(t, "lewis has crashed", "%s%s", s.questions[i].module, s.questions[i].command)
	}

	wrong, answered, ambiguous, otherChoices := 0, 0, 0, 0
	for i, q := range s.questions {
		if q.command == "" {
			require.NotContains(t, ours[i], "error", q.module)
			continue
		}
		if theirs[i] == crashed { // as Maude does on a few patterns that collapse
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
				assert.Equal(t, want, got, "%s%s", q.module, q.command)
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
	matcherHeading = regexp.MustCompile(`Matcher \d+|Solution \d+ \(state \d+\)|No more solutions\.`)
	lastLine       = regexp.MustCompile(`[^\n]*\n$`)
)

// essence leaves out what may differ: blanks, the words of warnings, and the order of matchers, of solutions and of their variables.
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
