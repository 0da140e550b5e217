// Package report writes counterpart models and the results of checks, as text, JSON, DOT and HTML.
package report

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/base/utf8json"
	"github.com/lewis-mc/lewis/internal/driver/check"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/printer"
	"github.com/lewis-mc/lewis/ir"
)

// A Summary says what was built.
type Summary struct {
	Module     string   `json:"module"`
	Of         string   `json:"approximation,omitempty"` // the approximation whose model this is, if any
	Complete   bool     `json:"complete"`
	Stopped    string   `json:"stopped,omitempty"` // the limit that cut the model short
	Reductions []string `json:"reductions"`
	Assumed    bool     `json:"assumed,omitempty"` // the verdicts rest on something that is not proved
	Notes      []string `json:"notes,omitempty"`   // what was assumed, or not done
	Warnings   []string `json:"warnings,omitempty"`
	// Inferred says what was taken for elements, unless CONFIGURATION or a dialect declares them.
	Inferred *counterpart.Description `json:"inferred,omitempty"`
	Timing   *Timing                  `json:"timing,omitempty"`
	Stats    Stats                    `json:"stats"`
	Coverage

	isOpen bool // a symbolic check has given up
	viewer *viewer
}

// Stats are the counts of a model.
type Stats struct {
	Worlds      int `json:"worlds"`
	Transitions int `json:"transitions"`
}

func summaryOf(r *check.Result) Summary {
	s := Summary{
		Module: r.Module.Name, Of: r.Approximation, Complete: r.Complete,
		Reductions: r.Reductions, Assumed: r.Assumed, Notes: r.Notes, Stats: Stats{r.Counts.Worlds, r.Counts.Transitions},
		Coverage: coverageOf(r), Timing: timingOf(r.Lowered), viewer: newViewer(r.Viewer),
	}
	if s.Deadlock != nil {
		s.viewer.addTo(s.Deadlock.Trace)
	}
	for _, w := range r.Warnings {
		s.Warnings = append(s.Warnings, warningText(w))
	}
	s.isOpen = slices.ContainsFunc(r.Answers, func(a *check.Answer) bool { return a.Reason != "" })
	if r.Schema != nil {
		s.Inferred = r.Schema.Describe()
	}
	if r.Cut != nil {
		s.Stopped = r.Cut.Error()
	}
	return s
}

// size says in words how large the model is, and why it is no larger.
func (s *Summary) size() string {
	text := diag.Counted(s.Stats.Worlds, "world") + ", " + diag.Counted(s.Stats.Transitions, "transition")
	if s.Of != "" {
		text += " in " + s.Of
	}
	if len(s.Reductions) > 0 {
		text += ", reduced by " + strings.Join(s.Reductions, ", ")
	}
	switch {
	case s.Stopped != "" && s.Complete:
		text += "; " + s.Stopped
	case s.Stopped != "":
		text += "; incomplete: " + s.Stopped
	case !s.Complete && s.isOpen:
		text += "; stopped early"
	case !s.Complete:
		text += "; stopped early, with every verdict known"
	}
	return text
}

func (s *Summary) writeNotes(w io.Writer) {
	for _, line := range inferredLines(s.Inferred) {
		fmt.Fprintf(w, "%s: %s\n", line[0], line[1])
	}
	for _, note := range s.Notes {
		fmt.Fprintln(w, "note:", note)
	}
	s.writeCoverage(w)
}

// A Formatter gives the terms, elements and rules of a module their text. It is not safe for concurrent use.
type Formatter struct {
	module  *ir.Module
	printer *printer.Printer
	known   map[*term.Term]string
}

const maxKnown = 1 << 16

// NewFormatter returns a formatter for m.
func NewFormatter(m *ir.Module) *Formatter {
	return &Formatter{m, printer.NewPrinter(m, printer.Options{NoFormat: true}), map[*term.Term]string{}}
}

// Term returns a term's text, on one line, and abridged if shared subterms make it huge.
func (s *Formatter) Term(t *term.Term) string {
	text, ok := printer.Short(s.printer, term.Tree{}, t)
	if !ok {
		text = s.printer.Abridged(t.IR())
	}
	return source.UTF8(text)
}

// part is Term for the parts of elements, which recur from world to world.
func (s *Formatter) part(t *term.Term) string {
	text, ok := s.known[t]
	if !ok {
		if len(s.known) == maxKnown {
			clear(s.known)
		}
		text = s.Term(t)
		s.known[t] = text
	}
	return text
}

// members returns the text of each member of a multiset, or nil for another term.
func (s *Formatter) members(t *term.Term) (texts []string) {
	if symbol := t.Symbol(); symbol.Assoc && symbol.Comm {
		for _, member := range t.Args() {
			texts = append(texts, s.part(member))
		}
	}
	return texts
}

// name returns an element's name: outer/inner if it is nested, and with #2 for the second of equal copies.
func (s *Formatter) name(e *counterpart.Element, number int) string {
	text := s.part(e.Name)
	if e.Keyed {
		text = s.keyedName(e.Term, e.Name)
	}
	if e.Parent != nil {
		text = s.name(e.Parent, 0) + "/" + text
	}
	if number > 0 {
		text += "#" + strconv.Itoa(number+1)
	}
	return text
}

// names returns the name of each copy in each group of a world. No two are the same.
func (s *Formatter) names(groups []counterpart.ElementGroup) [][]string {
	names, used := make([][]string, len(groups)), map[string]int{}
	for i, group := range groups {
		first := s.name(group.Element, 0)
		for range max(group.Count, 1) {
			names[i] = append(names[i], s.name(group.Element, used[first]))
			used[first]++
		}
	}
	return names
}

// key returns an attribute's name, with any further arguments.
func (s *Formatter) key(a counterpart.Attribute) string {
	key := a.Name
	for _, arg := range a.Args {
		key += ", " + s.part(arg)
	}
	return key
}

func (s *Formatter) class(e *counterpart.Element) string {
	if e.Class != nil {
		return s.part(e.Class)
	}
	return e.Term.Sort().Name
}

// ruleName returns a rule's label, or else says where the rule is.
func ruleName(rule *ir.Statement) string {
	if rule.Label != "" {
		return rule.Label
	}
	return fmt.Sprintf("line %d", rule.Pos.Line)
}

// A jsonWriter writes one object, whose lists may be too long to hold in memory. The buffer below it keeps any error.
type jsonWriter struct {
	out io.Writer
}

func newJSONWriter(w io.Writer) *jsonWriter { return &jsonWriter{w} }

func (j *jsonWriter) encode(value any) string {
	data, err := utf8json.Marshal(value)
	if err != nil {
		panic(err) // the values are plain data
	}
	return string(data)
}

// open writes a struct's fields, and leaves its object open for lists.
func (j *jsonWriter) open(value any) { fmt.Fprint(j.out, strings.TrimSuffix(j.encode(value), "}")) }

func (j *jsonWriter) close() { fmt.Fprint(j.out, "}") }

// list adds a list to the open object. Items calls next before it writes each item, on a line of its own.
func (j *jsonWriter) list(name string, items func(next func())) {
	fmt.Fprintf(j.out, ",\n%q:[", name)
	separator := "\n"
	items(func() {
		fmt.Fprint(j.out, separator)
		separator = ",\n"
	})
	fmt.Fprint(j.out, "]")
}

func (j *jsonWriter) value(value any) { fmt.Fprint(j.out, j.encode(value)) }

// header starts a document of the given format.
func (j *jsonWriter) header(format string, s Summary) {
	s.Reductions = append([]string{}, s.Reductions...)
	j.open(struct {
		Format string `json:"format"`
		Summary
	}{format, s})
}
