package harness

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
)

// A Style says how a report is written as text.
type Style struct {
	Colour  bool
	Verbose bool // list the commands that are the same too
}

const (
	red    = "31"
	green  = "32"
	yellow = "33"
)

func (s Style) paint(colour, text string) string {
	if !s.Colour {
		return text
	}
	return "\x1b[" + colour + "m" + text + "\x1b[0m"
}

// WriteText writes each entry that is not simply the same, a line for each file, and what stands in the way of a migration.
func (r *Report) WriteText(w io.Writer, style Style) {
	agreeing := 0
	for _, f := range r.Files {
		for _, e := range f.Entries {
			if e.Status != Same || style.Verbose {
				style.writeEntry(w, e)
			}
		}
		if summarise(f.all).open() == 0 && len(f.all) > 0 {
			agreeing++
		}
		summary := summarise(f.Entries).String()
		if len(f.Entries) == 0 && f.Repeated > 0 {
			summary = "no command of its own"
		}
		fmt.Fprintf(w, "%s: %s%s\n", oneLine(f.Path), summary, f.notes())
	}
	if blockers := r.blockers(); len(blockers) > 0 {
		fmt.Fprintln(w, "\nWhat lewis lacks:")
		for _, b := range blockers {
			fmt.Fprintf(w, "  %s blocks %s\n", oneLine(b.Construct), diag.Counted(len(b.Files), "file"))
		}
	}
	fmt.Fprintf(w, "\nAgainst Maude %s: %s\n", r.maude(), r.Summary())
	if n := len(slices.DeleteFunc(r.entries(), func(e Entry) bool { return e.MaudeFault == "" })); n > 0 {
		fmt.Fprintf(w, "Known faults of Maude cause %s\n", diag.Counted(n, "difference"))
	}
	if len(r.Files) > 1 {
		fmt.Fprintf(w, "%d of %s agree in every command%s\n", agreeing, diag.Counted(len(r.Files), "file"), r.idleFiles())
	}
}

func (r *Report) idleFiles() string {
	idle := 0
	for _, f := range r.Files {
		if len(f.all) == 0 {
			idle++
		}
	}
	if idle == 0 {
		return ""
	}
	return fmt.Sprintf(", and %d had no command to compare", idle)
}

// String lists the statuses that occur.
func (s Summary) String() string {
	var parts []string
	statuses := []Status{Same, Equivalent, Different, Unsupported, Unchecked}
	for i, count := range []int{s.Same, s.Equivalent, s.Different, s.Unsupported, s.Unchecked} {
		if count > 0 {
			parts = append(parts, fmt.Sprint(count, " ", statuses[i]))
		}
	}
	return cmp.Or(strings.Join(parts, ", "), "no command to compare")
}

func (f *File) notes() string {
	var text string
	if f.Rejected > 0 {
		text += fmt.Sprintf(" (both report %s in it)", diag.Counted(f.Rejected, "error"))
	}
	if f.Repeated > 0 {
		text += fmt.Sprintf(" (%s of what it loads listed elsewhere)", diag.Counted(f.Repeated, "command"))
	}
	if f.Translated != "" {
		text += " (Maude ran a translation, because " + f.Translated + ")"
	}
	return text
}

func (s Style) writeEntry(w io.Writer, e Entry) {
	colour := map[Status]string{Same: green, Equivalent: green, Different: red, Unsupported: yellow, Unchecked: yellow}[e.Status]
	line := oneLine(e.File)
	if e.Line > 0 {
		line += fmt.Sprint(":", e.Line)
	}
	line += ": " + s.paint(colour, string(e.Status))
	if e.Command != "" {
		line += ": " + shortened(e.Command)
	}
	fmt.Fprintln(w, line)
	for _, detail := range s.details(e.Verdict) {
		fmt.Fprintln(w, "  "+detail)
	}
}

func (s Style) details(v Verdict) []string {
	var lines []string
	if v.Reason != "" {
		lines = append(lines, oneLine(v.Reason))
	}
	for i, step := range v.Path {
		if i > 0 {
			lines = append(lines, "  --["+oneLine(step.Rule)+"]-->")
		}
		lines = append(lines, "  "+oneLine(step.State))
	}
	if v.Lewis != "" || v.Maude != "" {
		maude, lewis := highlight(oneLine(v.Maude), oneLine(v.Lewis),
			func(text string) string { return s.paint(red, text) },
			func(text string) string { return s.paint(green, text) })
		lines = append(lines, "- Maude: "+cmp.Or(maude, "(nothing)"), "+ lewis: "+cmp.Or(lewis, "(nothing)"))
	}
	if v.MaudeFault != "" {
		lines = append(lines, "Maude is at fault: "+oneLine(v.MaudeFault))
	}
	if v.Hint != "" {
		lines = append(lines, "hint: "+oneLine(v.Hint))
	}
	return lines
}

func oneLine(text string) string {
	return diag.Printable(strings.ReplaceAll(text, "\n", " "))
}

func shortened(text string) string { return truncated(oneLine(text), 100) }

// truncated keeps at most the given number of characters.
func truncated(text string, most int) string {
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most]) + "..."
	}
	return text
}
