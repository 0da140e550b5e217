package diag

import (
	"encoding/json"
	"fmt"
	"io"
	"strings"
	"unicode"

	"github.com/lewis-mc/lewis/internal/base/source"
)

// excerptWidth is how many characters of a long line are shown on each side of the caret.
const excerptWidth = 80

// A Printer shows diagnostics with their source lines, and remembers whether any was more than a warning.
type Printer struct {
	Out   io.Writer
	Files *source.Set // may be nil
	JSON  bool        // write each diagnostic as a JSON object on one line

	Failed bool
}

// Report shows d.
func (p *Printer) Report(d *Diagnostic) {
	p.Failed = p.Failed || d.Severity != Warning
	line, quoted := p.Files.Line(d.Pos)
	if d.Line != "" {
		line, quoted = d.Line, true
	}
	if p.JSON {
		p.writeJSON(d, line)
		return
	}
	text := Printable(d.Error()) + "\n"
	if quoted {
		text += excerpt(line, d.Pos.Column)
	}
	if d.Hint != "" {
		text += "  hint: " + Printable(d.Hint) + "\n"
	}
	fmt.Fprint(p.Out, text)
}

func (p *Printer) writeJSON(d *Diagnostic, line string) {
	encoder := json.NewEncoder(p.Out)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(struct { // there is nowhere left to report a failure
		Format   string `json:"format"`
		Severity string `json:"severity"`
		File     string `json:"file,omitempty"`
		Line     int    `json:"line,omitempty"`
		Column   int    `json:"column,omitempty"`
		Message  string `json:"message"`
		Hint     string `json:"hint,omitempty"`
		Source   string `json:"source,omitempty"`
	}{
		"lewis.diagnostic/1", d.Severity.String(),
		source.UTF8(d.Pos.File), d.Pos.Line, d.Pos.Column, source.UTF8(d.Message), source.UTF8(d.Hint), line,
	})
}

// excerpt returns the line, cut short around the column if it is long, and a caret under the column.
func excerpt(line string, column int) string {
	chars := []rune(Printable(line))
	at := min(max(column-1, 0), len(chars))
	before, after := string(chars[:at]), string(chars[at:])
	if at > 2*excerptWidth {
		before = "..." + string(chars[at-excerptWidth:at])
	}
	if len(chars)-at > 2*excerptWidth {
		after = string(chars[at:at+excerptWidth]) + "..."
	}
	indent := strings.Map(func(r rune) rune {
		if r == '\t' {
			return r
		}
		return ' '
	}, before)
	return "  " + before + after + "\n  " + indent + "^\n"
}

// Printable keeps the user's control characters from reaching the terminal.
func Printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && r != '\t' && r != '\n' {
			return unicode.ReplacementChar
		}
		return r
	}, source.UTF8(text))
}
