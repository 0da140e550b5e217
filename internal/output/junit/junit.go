// Package junit writes test results as the JUnit XML that CI systems read.
package junit

import (
	"encoding/xml"
	"fmt"
	"io"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
)

// A Suite is a list of cases.
type Suite struct {
	Name string `xml:"name,attr"`
	counts
	Cases []Case `xml:"testcase"`
	Notes string `xml:"system-out,omitempty"`
}

// A Case is a test. It has passed unless it has a problem, and it has one at most.
type Case struct {
	Name    string   `xml:"name,attr"`
	Class   string   `xml:"classname,attr"`
	File    string   `xml:"file,attr"`
	Line    int      `xml:"line,attr,omitempty"`
	Failure *Problem `xml:"failure"`
	Error   *Problem `xml:"error"`
	Skipped *Problem `xml:"skipped"`
	Notes   string   `xml:"system-out,omitempty"`
}

// A Problem says why a case has not passed.
type Problem struct {
	Message string `xml:"message,attr"`
	Details string `xml:",chardata"`
}

// NewProblem cuts its texts short, since common XML parsers refuse an attribute or a text of more than 10 MB.
func NewProblem(message string, details []string) *Problem {
	const longestLine, longestText = 10_000, 1_000_000
	lines := make([]string, len(details))
	for i, line := range details {
		lines[i] = truncated(line, longestLine)
	}
	return &Problem{truncated(OneLine(message), longestLine), truncated(strings.Join(lines, "\n"), longestText)}
}

// OneLine makes a text fit to be a name.
func OneLine(text string) string { return diag.Printable(strings.ReplaceAll(text, "\n", " ")) }

func truncated(text string, most int) string {
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most]) + "..."
	}
	return text
}

type counts struct {
	Tests    int `xml:"tests,attr"`
	Failures int `xml:"failures,attr"`
	Errors   int `xml:"errors,attr"`
	Skipped  int `xml:"skipped,attr"`
}

func (n *counts) add(c Case) {
	n.Tests++
	switch {
	case c.Failure != nil:
		n.Failures++
	case c.Error != nil:
		n.Errors++
	case c.Skipped != nil:
		n.Skipped++
	}
}

type document struct {
	XMLName xml.Name `xml:"testsuites"`
	Name    string   `xml:"name,attr"`
	counts
	Suites []Suite `xml:"testsuite"`
}

// Write writes a document of the given name, and counts its cases.
func Write(w io.Writer, name string, suites ...Suite) error {
	all := document{Name: name}
	for _, suite := range suites {
		for _, c := range suite.Cases {
			suite.add(c)
			all.add(c)
		}
		all.Suites = append(all.Suites, suite)
	}
	text, err := xml.MarshalIndent(all, "", "  ")
	if err == nil {
		_, err = fmt.Fprintf(w, "%s%s\n", xml.Header, text)
	}
	return err
}
