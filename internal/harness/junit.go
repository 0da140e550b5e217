package harness

import (
	"cmp"
	"encoding/xml"
	"fmt"
	"io"
	"strings"
)

type junitCounts struct {
	Tests    int `xml:"tests,attr"`
	Failures int `xml:"failures,attr"`
	Errors   int `xml:"errors,attr"`
	Skipped  int `xml:"skipped,attr"`
}

type junitSuites struct {
	XMLName xml.Name `xml:"testsuites"`
	Name    string   `xml:"name,attr"`
	junitCounts
	Suites []junitSuite `xml:"testsuite"`
}

type junitSuite struct {
	Name string `xml:"name,attr"`
	junitCounts
	Cases []junitCase `xml:"testcase"`
	Notes string      `xml:"system-out,omitempty"`
}

type junitCase struct {
	Name    string        `xml:"name,attr"`
	Class   string        `xml:"classname,attr"`
	File    string        `xml:"file,attr"`
	Line    int           `xml:"line,attr,omitempty"`
	Failure *junitProblem `xml:"failure"`
	Error   *junitProblem `xml:"error"`
	Skipped *junitProblem `xml:"skipped"`
	Notes   string        `xml:"system-out,omitempty"`
}

type junitProblem struct {
	Message string `xml:"message,attr"`
	Details string `xml:",chardata"`
}

// Common XML parsers refuse an attribute or a text of more than 10 MB, so both are cut short.
func newJUnitProblem(v Verdict) *junitProblem {
	const longestLine, longestText = 10_000, 1_000_000
	lines := Style{}.details(v)
	for i, line := range lines {
		lines[i] = truncated(line, longestLine)
	}
	return &junitProblem{truncated(oneLine(v.Reason), longestLine), truncated(strings.Join(lines, "\n"), longestText)}
}

func (s Summary) junit() junitCounts {
	return junitCounts{s.Same + s.Equivalent + s.open(), s.Different, s.Unsupported, s.Unchecked}
}

// WriteJUnit writes a suite for each file and a case for each entry. What is different is a failure, what is
// unsupported an error, and what is unchecked is skipped.
func (r *Report) WriteJUnit(w io.Writer) error {
	all := junitSuites{Name: "lewis diff against Maude " + r.maude(), junitCounts: r.Summary().junit()}
	for _, f := range r.Files {
		suite := junitSuite{Name: oneLine(f.Path), junitCounts: summarise(f.Entries).junit(), Notes: strings.TrimSpace(f.notes())}
		for _, e := range f.Entries {
			c := junitCase{Name: cmp.Or(shortened(e.Command), "the whole file"), Class: suite.Name, File: oneLine(e.File), Line: e.Line}
			if e.Line > 0 {
				c.Name = fmt.Sprintf("line %d: %s", e.Line, c.Name)
			}
			problem := newJUnitProblem(e.Verdict)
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
		all.Suites = append(all.Suites, suite)
	}
	text, err := xml.MarshalIndent(all, "", "  ")
	if err == nil {
		_, err = fmt.Fprintf(w, "%s%s\n", xml.Header, text)
	}
	return err
}
