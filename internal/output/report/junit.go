package report

import (
	"cmp"
	"io"
	"strings"

	"github.com/lewis-mc/lewis/internal/driver/check"
	"github.com/lewis-mc/lewis/internal/output/junit"
)

// WriteJUnit writes a case for each property. A verdict other than the expected one is a failure, but one that is
// unknown is skipped. A summary leaves the pairs out.
func (c *Check) WriteJUnit(w io.Writer, command string, summary bool) error {
	var notes strings.Builder
	notes.WriteString(c.size() + "\n")
	c.writeNotes(&notes)
	for _, warning := range c.Warnings {
		notes.WriteString("warning: " + warning + "\n")
	}
	suite := junit.Suite{Name: junit.OneLine(c.Module), Notes: strings.TrimSpace(notes.String())}
	for _, r := range c.Results {
		var text strings.Builder
		r.writeText(&text, summary)
		message := r.Verdict + ", but expected " + cmp.Or(r.Expected, "true")
		problem := junit.NewProblem(message, strings.Split(strings.TrimSuffix(text.String(), "\n"), "\n"))
		at := r.answer.Pos
		test := junit.Case{Name: junit.OneLine(cmp.Or(r.Name, r.Formula)), Class: suite.Name, File: junit.OneLine(at.File), Line: at.Line}
		switch r.answer.Outcome() {
		case check.Unexpected:
			test.Failure = problem
		case check.Undecided:
			test.Skipped = problem
		default:
			test.Notes = problem.Details
		}
		suite.Cases = append(suite.Cases, test)
	}
	return junit.Write(w, command, suite)
}
