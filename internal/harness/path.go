package harness

import (
	"maps"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

// verifyPath checks that Maude's path is real. The number of a state is internal, so lewis's path may lead elsewhere.
// But both tools number states breadth first, so the paths are equally long.
func (c *computation) verifyPath(s *step, ours, theirs string) Verdict {
	verify, length := c.verifyStates, func(text string) int { return len(readStates(text)) - 1 }
	if slices.Contains(s.Words, "labels") {
		verify, length = c.verifyLabels, func(text string) int { return len(readLabels(text)) }
	}
	v := verify(c.machine.Reduce(c.subject()), theirs)
	if v.Status == Equivalent && length(ours) != length(theirs) {
		return different("lewis's path has %s and Maude's has %d", diag.Counted(length(ours), "step"), length(theirs))
	}
	return v
}

func (c *computation) verifyStates(initial *term.Term, text string) Verdict {
	states, labels, at := readStates(text), labelCache{}, initial
	for i, state := range states {
		next := c.machine.Reduce(c.read(state.text, c.Subject.Kind()))
		if i == 0 && !term.Equal(next, initial) {
			return c.narrowed(different("the initial states differ"), initial, next)
		}
		if i > 0 && !slices.ContainsFunc(states[i-1].arcs, func(arc listedArc) bool {
			if name, bare := strings.CutSuffix(strings.TrimSpace(arc.rules), "--->"); bare {
				return c.canMove(at, strings.TrimSpace(strings.Replace(name, unlabeled, "", 1)), next)
			}
			return c.canMove(at, labels.of(arc)[0], next)
		}) {
			return different("step %d of Maude's path is no transition for lewis", i).showing("", state.text)
		}
		at = next
	}
	if len(states) == 0 {
		return different("Maude's answer has no path")
	}
	return equivalent("Maude's path is a path for lewis too")
}

// readLabels returns the lines of an answer to "show path labels".
func readLabels(text string) []string {
	text = strings.TrimSpace(text)
	if text == emptyPath {
		return nil
	}
	return strings.Split(text, "\n")
}

func (c *computation) verifyLabels(initial *term.Term, text string) Verdict {
	states := map[int]bool{c.number(initial): true}
	for i, line := range readLabels(text) {
		label, next := strings.TrimSpace(strings.Replace(line, unlabeled, "", 1)), map[int]bool{}
		for _, state := range slices.Sorted(maps.Keys(states)) {
			for _, m := range c.moves(c.terms[state]) {
				if m.label == label {
					next[c.number(m.to)] = true
				}
			}
		}
		states = next
		if len(states) == 0 {
			return different("step %d of Maude's path is no transition for lewis", i+1).showing("", line)
		}
	}
	return equivalent("lewis has a path with Maude's labels too")
}
