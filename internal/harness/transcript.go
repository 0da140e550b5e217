package harness

import (
	"math"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/lazy"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
)

// Maude's output does not say which command an answer belongs to, and either tool may have dropped some.
// But most answers open with a rule and an echo of their command. So both outputs are cut at the rules, and the
// pieces are paired by their echoes. The answers without a rule are then found inside the pieces.

var (
	rule       = strings.Repeat("=", 42) + "\n"
	announcing = lazy.Regexp(`^([fos]?mod|[fos]?th|view) \S+\n`) // what "in" says of each module
)

// align gives each step Maude's answer, and returns the echoes of the commands that only Maude ran.
func (r *run) align(out *output) (strays []string) {
	groups := [][]*step{nil} // the first is what comes before any rule
	for _, s := range r.steps {
		s.ours = strings.Join(cutAtRules(s.ours), "")
		if strings.HasPrefix(s.ours, rule) && s.withheld == "" {
			groups = append(groups, nil)
		}
		if s.ours != "" && s.withheld == "" {
			groups[len(groups)-1] = append(groups[len(groups)-1], s)
		}
	}
	pieces := cutAtRules(out.stdout + "\n")

	var ours, theirs []string
	for _, group := range groups[1:] {
		echo, _ := cutEcho(group[0].ours)
		ours = append(ours, echo)
	}
	for _, piece := range pieces[1:] {
		echo, _ := cutEcho(piece)
		theirs = append(theirs, echo)
	}
	labels, paired := r.labels(), make([]bool, len(theirs))
	share(groups[0], pieces[0], labels)
	for i, j := range pairEchoes(ours, theirs) {
		if j >= 0 {
			paired[j] = true
			share(groups[i+1], pieces[j+1], labels)
		}
	}
	for _, s := range slices.Backward(r.steps) {
		s.cutOff = out.failure != ""
		if s.answered {
			break
		}
	}
	for j, echo := range theirs {
		if !paired[j] {
			strays = append(strays, echo)
		}
	}
	return strays
}

// cutAtRules returns what comes before the first rule, and then each piece with its rule.
func cutAtRules(text string) []string {
	parts := strings.Split(text, rule)
	pieces := []string{parts[0]}
	for _, part := range parts[1:] {
		last := &pieces[len(pieces)-1]
		switch announcement := announcing().FindString(part); {
		case *last != "" && !strings.HasSuffix(*last, "\n"): // the end of a longer line
			*last += rule + part
		case announcement != "":
			*last += part[len(announcement):]
		default:
			pieces = append(pieces, rule+part)
		}
	}
	return pieces
}

// pairEchoes returns, for each of our echoes, the place of Maude's, or -1. The tools may order arguments and
// place parentheses differently, so echoes are paired by their words, and what is left by verb and module.
func pairEchoes(ours, theirs []string) []int {
	head := func(echo string) string { return strings.SplitN(echo, " : ", 2)[0] }
	if slices.EqualFunc(ours, theirs, func(a, b string) bool { return head(a) == head(b) }) {
		return pair(ours, theirs, head)
	}
	places := pair(ours, theirs, wordBag)
	for start, from := 0, 0; start < len(ours); start++ {
		if places[start] >= 0 {
			from = places[start] + 1
			continue
		}
		end, to := start, len(theirs)
		for end < len(ours) && places[end] < 0 {
			end++
		}
		if end < len(ours) {
			to = places[end]
		}
		for i, j := range pair(ours[start:end], theirs[from:to], head) {
			if j >= 0 {
				places[start+i] = from + j
			}
		}
		start = end - 1
	}
	return places
}

func (r *run) labels() map[string]bool {
	labels := map[string]bool{unlabeled: true, emptyPath: true}
	for _, m := range r.modules() {
		for _, rule := range m.Rules {
			labels[rule.Label] = true
		}
	}
	return labels
}

// share divides a piece of Maude's output among the steps that made the same piece of ours. Each answer is taken
// to begin with a line like the one that ours begins with, after as many such lines as our previous answer has.
func share(steps []*step, piece string, labels map[string]bool) {
	var previous *step
	for _, s := range steps {
		if previous != nil {
			first, _, _ := strings.Cut(strings.TrimLeft(s.ours, "\n"), "\n")
			first = likeness(first, s, labels)
			opens := func(line string) bool { return likeness(line, s, labels) == first }
			_, earlier := findLine(previous.ours, math.MaxInt, opens)
			start, _ := findLine(piece, earlier, opens)
			if start < 0 {
				continue
			}
			previous.theirs, piece = piece[:start], piece[start:]
		}
		s.theirs, s.answered, previous = piece, strings.TrimSpace(piece) != "", s
	}
}

func likeness(line string, s *step, labels map[string]bool) string {
	line = strings.TrimSpace(line)
	if s.Verb == loader.Show && slices.Contains(s.Words, "labels") && line != "" && labels[line] {
		return unlabeled
	}
	if opening := opening().FindString(line); opening != "" {
		return opening
	}
	word, _, _ := strings.Cut(line, " ")
	return word
}

// findLine passes over a number of wanted lines, and returns the offset of the next, or -1 and how many it passed.
func findLine(text string, skip int, wanted func(string) bool) (offset, skipped int) {
	for line := range strings.Lines(text) {
		if wanted(line) {
			if skipped == skip {
				return offset, skipped
			}
			skipped++
		}
		offset += len(line)
	}
	return -1, skipped
}
