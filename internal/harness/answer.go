package harness

import (
	"slices"
	"strconv"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/lazy"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

// An answer is the text with which either tool answers a command, taken apart.
type answer struct {
	text string // all but the echo, the counts of rewrites and the times

	aside, trace string // what was printed on the way
	sort, result string
	solutions    [][]binding
	states       int  // the last count, or -1
	exhausted    bool // it says that there are no more solutions
}

// A binding is a line of a solution. The portion that xmatch matched counts as one.
type binding struct {
	name, value string
}

const (
	portion   = "Matched portion"
	unlabeled = "(unlabeled rule)"
	traceMark = "*********** "
	emptyPath = "Empty path."
	unsorted  = "(sort not calculated)"

	emptySubstitution = "empty substitution\n"
	statisticsMark    = "ModelChecker" // with "set verbose on" it gives its own sizes, which are no part of the answer
)

var (
	opening     = lazy.Regexp(`^(rewrites:|states:|result |Decision time:|(Solution|Matcher|Unifier|Variant) \d+|No (more )?(solution|match|matcher|unifier|variant)s?\.|state \d+,)`)
	bindingLine = lazy.Regexp(`^(?:(\S+) -->|(` + portion + `) =)\s`)
)

func readAnswer(text string) *answer {
	a := &answer{states: -1}
	_, text = cutEcho(text)
	var kept, aside, trace strings.Builder
	var open *string // the term that a line without an opening continues
	end, tracing := 0, false
	for line := range strings.Lines(text) {
		end += len(line)
		start := opening().FindString(line)
		tracing = start == "" && (tracing || strings.HasPrefix(line, traceMark))
		switch {
		case tracing:
			open = nil
			trace.WriteString(line)
		case start == "rewrites:" || start == "Decision time:":
			open = nil
			continue
		case start == "states:":
			line, _, _ = strings.Cut(line, "rewrites:")
			a.states, _ = strconv.Atoi(strings.TrimSpace(line[len(start):]))
			line, open = line+"\n", nil
		case start == "result " && len(a.solutions) > 0:
			last := &a.solutions[len(a.solutions)-1]
			*last = append(*last, binding{resultLine, line[len(start):]})
			open = &(*last)[len(*last)-1].value
		case start == "result ":
			a.sort, a.result = cutSort(line[len(start):])
			open = &a.result
		case strings.HasPrefix(start, "No "):
			a.exhausted, open = true, nil
		case strings.HasPrefix(start, "Solution") || strings.HasPrefix(start, "Matcher") || strings.HasPrefix(start, "Unifier"):
			a.solutions, open = append(a.solutions, nil), nil
		case len(a.solutions) > 0 && bindingLine().MatchString(line):
			parts, last := bindingLine().FindStringSubmatch(line), &a.solutions[len(a.solutions)-1]
			*last = append(*last, binding{parts[1] + parts[2], line[len(parts[0])-1:]})
			open = &(*last)[len(*last)-1].value
		case open != nil:
			*open = text[end-len(line)-len(*open) : end]
		case line != emptySubstitution && !strings.HasPrefix(line, statisticsMark):
			aside.WriteString(line)
		}
		kept.WriteString(line)
	}
	a.text, a.aside, a.trace = kept.String(), aside.String(), trace.String()
	return a
}

func cutEcho(text string) (echo, rest string) {
	if rest, echoed := strings.CutPrefix(text, rule); echoed {
		echo, rest, _ = strings.Cut(rest, " .\n")
		return echo, rest
	}
	return "", text
}

// cutSort divides "Sort: term".
func cutSort(text string) (sort, term string) {
	sort, term, found := strings.Cut(text, ": ")
	if !found {
		sort, term, _ = strings.Cut(text, ":")
	}
	return sort, term
}

// sameSort compares two sorts. A kind's sorts may come in any order.
func sameSort(a, b string) bool {
	return a == b || strings.HasPrefix(a, "[") && wordBag(a) == wordBag(b)
}

func words(text string) []string { return mixfix.Texts(mixfix.Tokenize(text, ir.Position{})) }

func joinTokens(tokens []mixfix.Token) string {
	var text strings.Builder
	for _, token := range tokens {
		text.WriteString(" " + token.Text)
	}
	return text.String()
}

// spaced returns a text with one blank between its tokens, which keeps the blanks in strings.
func spaced(text string) string { return strings.Join(words(text), " ") }

// wordBag returns what is left of a text without its order and its parentheses.
func wordBag(text string) string {
	bag := slices.DeleteFunc(words(text), func(word string) bool { return word == "(" || word == ")" })
	slices.Sort(bag)
	return strings.Join(bag, " ")
}
