package harness

import (
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/frontend/loader"
)

// compareSMT judges check and smt-search. A Maude without a solver warns, and then says that there is no solution.
// So that answer counts only if Maude's warnings are known.
func (j *judge) compareSMT(s *step) Verdict {
	ours, theirs := readAnswer(s.ours), readAnswer(s.theirs)
	isEmpty := func(a *answer) bool { return strings.Contains(a.text, "No solution.") }
	switch {
	case strings.Contains(j.output.stderr, "No SMT solver"):
		return unchecked("this Maude has no SMT solver")
	case !s.answered || s.cutOff || isUndecided(s):
		return unchecked("Maude has no answer")
	case isEmpty(theirs) && j.output.noWarnings:
		return unchecked("Maude finds no solution, as it also says when it has no SMT solver")
	case slices.Equal(words(ours.text), words(theirs.text)):
		return Verdict{Status: Same}
	case s.Verb == loader.SMTCheck || isEmpty(ours) != isEmpty(theirs):
		return different("the answers differ").showing(ours.text, theirs.text)
	}
	return unchecked("both find solutions, whose constraints were not compared")
}

// isUndecided reports whether Maude has left a check open. Without a solver it does so before it looks at the formula.
func isUndecided(s *step) bool { return strings.Contains(readAnswer(s.theirs).text, "is: undecided") }
