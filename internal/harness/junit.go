package harness

import (
	"cmp"
	"fmt"
	"io"
	"strings"

	"github.com/lewis-mc/lewis/internal/output/junit"
)

// WriteJUnit writes a suite for each file and a case for each entry. What is different is a failure, what is
// unsupported an error, and what is unchecked is skipped.
func (r *Report) WriteJUnit(w io.Writer) error {
	var suites []junit.Suite
	for _, f := range r.Files {
		suite := junit.Suite{Name: oneLine(f.Path), Notes: strings.TrimSpace(f.notes())}
		for _, e := range f.Entries {
			c := junit.Case{Name: cmp.Or(shortened(e.Command), "the whole file"), Class: suite.Name, File: oneLine(e.File), Line: e.Line}
			if e.Line > 0 {
				c.Name = fmt.Sprintf("line %d: %s", e.Line, c.Name)
			}
			problem := junit.NewProblem(e.Reason, Style{}.details(e.Verdict))
			switch e.Status {
			case Different:
				c.Failure = problem
			case Unsupported:
				c.Error = problem
			case Unchecked:
				c.Skipped = problem
			default:
				c.Notes = problem.Message
			}
			suite.Cases = append(suite.Cases, c)
		}
		suites = append(suites, suite)
	}
	return junit.Write(w, "lewis diff against Maude "+r.maude(), suites...)
}
