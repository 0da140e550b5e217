package report

import (
	"fmt"
	"io"
	"strings"

	"github.com/lewis-mc/lewis/internal/driver/check"
)

// A Walk writes the runs of a [check.Walk], in the notation of a trace.
type Walk struct {
	viewer *viewer
}

// NewWalk returns the writer of a walk.
func NewWalk(w *check.Walk) *Walk { return &Walk{newViewer(w.Viewer)} }

func traceOf(run check.Run) *Trace {
	formatter := NewFormatter(run.Model.Program.Module)
	t := formatter.Trace(run.Trace)
	formatter.addTimes(t, run.Timeline, nil)
	return t
}

// WriteTrace writes a whole run.
func (w *Walk) WriteTrace(out io.Writer, run check.Run) {
	t := traceOf(run)
	w.viewer.addTo(t)
	t.writeText(out)
}

// WriteState writes the last state of a run.
func (w *Walk) WriteState(out io.Writer, run check.Run) {
	last := len(run.Moments) - 1
	formatter, state := NewFormatter(run.Model.Program.Module), run.Moments[last].Term
	fmt.Fprintf(out, "step %d", last)
	if rule := run.Moments[last].Rule; rule != nil {
		fmt.Fprint(out, ", by ", ruleName(rule))
	}
	if run.Timeline != nil {
		fmt.Fprint(out, ", at ", formatter.Term(run.Timeline[last].Time))
	}
	fmt.Fprintln(out, ":", formatter.Term(state))
	writeShown(out, w.viewer.shown(state))
}

// WriteChoices writes runs of one step, numbered from first on.
func (w *Walk) WriteChoices(out io.Writer, runs []check.Run, first int) {
	steps, width := make([]Step, len(runs)), 0
	for i, run := range runs {
		t := traceOf(run)
		steps[i] = t.Prefix[1]
		width = max(width, len(steps[i].Rule))
		if steps[i].Time == t.Prefix[0].Time {
			steps[i].Time = ""
		}
	}
	for i, step := range steps {
		texts := step.Changes
		if texts == nil {
			texts = []string{step.Term}
		}
		if step.Time != "" {
			texts = append([]string{"until " + step.Time}, texts...)
		}
		fmt.Fprintf(out, "  %4d) %-*s  %s\n", first+i, width, step.Rule, strings.Join(texts, "; "))
	}
}
