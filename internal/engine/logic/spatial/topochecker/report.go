package topochecker

import (
	"encoding/json"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/lewis-mc/lewis/internal/engine/logic/spatial"
)

// A Report prints results as they come. Its writer must keep the first error, as a bufio.Writer does.
type Report interface {
	// Checks comes first, and once.
	Checks(checks []Check, truths []spatial.Truth)
	Answer(id string, value float64)
	End()
}

// TextReport prints for people. It abridges long lists of points.
type TextReport struct{ Out io.Writer }

// Checks prints each formula, and its points in each state.
func (r TextReport) Checks(checks []Check, truths []spatial.Truth) {
	for i, check := range checks {
		fmt.Fprintln(r.Out, check.Text)
		for state, points := range truths[i] {
			fmt.Fprintf(r.Out, "  state %d: %d of %d points%s\n", state, points.Count(), points.Len(), ranges(points))
		}
	}
}

func ranges(points spatial.Set) string {
	const maxRanges = 20
	var text strings.Builder
	for n, from := 0, uint(0); ; n++ {
		first, ok := points.NextSet(from)
		if !ok {
			return text.String()
		}
		switch n {
		case 0:
			text.WriteByte(':')
		case maxRanges:
			return text.String() + " ..."
		}
		from, ok = points.NextClear(first)
		if !ok {
			from = points.Len()
		}
		fmt.Fprintf(&text, " %d", first)
		if from-first == 2 {
			fmt.Fprintf(&text, " %d", from-1)
		} else if from-first > 2 {
			fmt.Fprintf(&text, "-%d", from-1)
		}
	}
}

// Answer prints a line as topochecker does.
func (r TextReport) Answer(id string, value float64) { fmt.Fprintf(r.Out, "%s: %f\n", id, value) }

// End prints nothing.
func (TextReport) End() {}

// JSONReport prints the format lewis.space/1. It streams, as the lists may hold many millions of points.
type JSONReport struct {
	Out      io.Writer
	answered bool
}

// Checks prints the list "results".
func (r *JSONReport) Checks(checks []Check, truths []spatial.Truth) {
	fmt.Fprint(r.Out, `{ "format": "lewis.space/1", "results": [`)
	var text []byte
	for i, check := range checks {
		fmt.Fprintf(r.Out, "%s\n  { \"formula\": %s, \"points\": {", comma(i > 0), quote(check.Text))
		for state, points := range truths[i] {
			text = fmt.Appendf(text[:0], "%s\n    \"%d\": [", comma(state > 0), state)
			for point := range points.EachSet() {
				if text[len(text)-1] != '[' {
					text = append(text, ',')
				}
				text = strconv.AppendUint(text, uint64(point), 10)
			}
			fmt.Fprintf(r.Out, "%s]", text)
		}
		fmt.Fprint(r.Out, " } }")
	}
}

// Answer adds to the list "answers", which is left out if it would be empty.
func (r *JSONReport) Answer(id string, value float64) {
	if !r.answered {
		fmt.Fprint(r.Out, ` ], "answers": [`)
	}
	fmt.Fprintf(r.Out, "%s\n  { \"id\": %s, \"value\": %s }", comma(r.answered), quote(id), strconv.FormatFloat(value, 'f', -1, 64))
	r.answered = true
}

// End closes the document.
func (r *JSONReport) End() { fmt.Fprintln(r.Out, " ] }") }

func comma(needed bool) string {
	if needed {
		return ","
	}
	return ""
}

func quote(text string) string {
	var quoted strings.Builder
	encoder := json.NewEncoder(&quoted)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(text) // neither a string nor the builder can fail
	return strings.TrimSuffix(quoted.String(), "\n")
}
