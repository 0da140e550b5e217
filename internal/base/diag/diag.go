// Package diag holds diagnostics as data, and shows them with their source line.
package diag

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/lewis-mc/lewis/ir"
)

// A Severity says what a diagnostic means for the exit status.
type Severity uint8

// The severities.
const (
	Error       Severity = iota // bad input
	Unsupported                 // valid input that uses a construct that lewis lacks
	Warning                     // the input runs all the same
	Unknown                     // a limit has ended the work
)

func (s Severity) String() string {
	return [...]string{Error: "error", Unsupported: "unsupported", Warning: "warning", Unknown: "unknown"}[s]
}

// A Diagnostic is a message about a place in the user's input.
type Diagnostic struct {
	Severity Severity
	Pos      ir.Position
	Message  string
	Hint     string // what to do about it, or empty
	Line     string // the source line, where several texts go by the name in Pos; else empty
	Advisory bool   // a warning of something harmless, which the user may turn off
}

// Errorf reports bad input at pos.
func Errorf(pos ir.Position, format string, args ...any) *Diagnostic {
	return &Diagnostic{Pos: pos, Message: fmt.Sprintf(format, args...)}
}

// Warningf reports something doubtful at pos.
func Warningf(pos ir.Position, format string, args ...any) *Diagnostic {
	return &Diagnostic{Severity: Warning, Pos: pos, Message: fmt.Sprintf(format, args...)}
}

// NotSupported reports that the input at pos needs a construct that lewis lacks.
func NotSupported(pos ir.Position, construct string) *Diagnostic {
	return &Diagnostic{Severity: Unsupported, Pos: pos, Message: "not supported: " + construct}
}

// From returns the diagnostic that err is or wraps, or else one without a position.
func From(err error) *Diagnostic {
	if d, ok := errors.AsType[*Diagnostic](err); ok {
		return d
	}
	return &Diagnostic{Message: err.Error()}
}

// Error returns the diagnostic's first line.
func (d *Diagnostic) Error() string {
	label := "error"
	if d.Severity == Warning || d.Severity == Unknown {
		label = d.Severity.String()
	}
	if d.Pos == (ir.Position{}) {
		return fmt.Sprintf("lewis: %s: %s", label, d.Message)
	}
	return fmt.Sprintf("%s: %s: %s", d.Pos, label, d.Message)
}

// Counted returns a number with its noun, as in "1 world" and "2 worlds".
func Counted(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}

// ByPlace orders diagnostics by their files, and then as they stand there.
func ByPlace(a, b *Diagnostic) int {
	return cmp.Or(cmp.Compare(a.Pos.File, b.Pos.File), cmp.Compare(a.Pos.Line, b.Pos.Line), cmp.Compare(a.Pos.Column, b.Pos.Column))
}
