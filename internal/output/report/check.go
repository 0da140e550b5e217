package report

import (
	"fmt"
	"io"
	"iter"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/driver/check"
	"github.com/lewis-mc/lewis/ir"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
)

// A Check holds the results of checking properties of one system.
type Check struct {
	Summary
	Results []*Result
	model   *counterpart.Model
	runs    *simulation // nil unless the results are a simulation's
}

// NewCheck returns the report on a check.
func NewCheck(r *check.Result) *Check {
	c := &Check{Summary: summaryOf(r), model: r.Model}
	if r.Simulation != nil {
		c.runs = newSimulation(r, c.Summary)
	}
	formatters := map[*ir.Module]*Formatter{}
	for _, a := range r.Answers {
		if formatters[a.Module] == nil {
			formatters[a.Module] = NewFormatter(a.Module)
		}
		shown := formatters[a.Module].result(a)
		formatters[a.Module].addTimes(shown.Trace, a.Timeline, r.View)
		c.viewer.addTo(shown.Trace)
		if shown.Trace != nil {
			shown.Trace.hasStrategy = r.HasStrategy
		}
		if a.Metric != nil && shown.Trace != nil {
			shown.Trace.concludeMetric(a.Metric)
		}
		if shown.Trace != nil && r.View != nil && r.View.Formula != nil {
			shown.Trace.reword(r.View.Formula)
		}
		if own := a.Counts; own != nil && own.Worlds > 0 && (own.Worlds != c.Stats.Worlds || !slices.Equal(a.Reductions, c.Reductions)) {
			shown.Stats, shown.Reductions = &Stats{own.Worlds, own.Transitions}, a.Reductions
		}
		c.Results = append(c.Results, shown)
	}
	return c
}

// A Result is the answer to one property.
type Result struct {
	Name    string `json:"name,omitempty"`
	Formula string `json:"formula"`
	Verdict string `json:"verdict"`
	// Expected is the verdict that a property file expects, if it says so.
	Expected string `json:"expected,omitempty"`
	// DecidedBy names the approximations that gave the verdict, if any was asked for.
	DecidedBy []string `json:"decided_by,omitempty"`
	// Unknown is the subformula that left the verdict unknown, and Hint says what to try next.
	Unknown string   `json:"unknown_subformula,omitempty"`
	Hint    string   `json:"hint,omitempty"`
	Notes   []string `json:"notes,omitempty"`

	// Stats and Reductions are those of the formula's own graph, if the report's are of another.
	Stats      *Stats   `json:"stats,omitempty"`
	Reductions []string `json:"reductions,omitempty"`

	Pairs        *int   `json:"pairs,omitempty"`
	UnknownPairs *int   `json:"unknown_pairs,omitempty"`
	Trace        *Trace `json:"trace,omitempty"`
	// Reason says why a symbolic check has no verdict, and Abstract is its counterexample, which may be spurious.
	Reason   string `json:"reason,omitempty"`
	Abstract *Trace `json:"abstract_trace,omitempty"`
	// Run is what a page draws: the trace with its elements, or just the start of the model if there is no trace.
	Run *counterpart.Trace `json:"-"`

	answer    *check.Answer
	pairs     *mucalc.Result
	formatter *Formatter
}

func (s *Formatter) result(a *check.Answer) *Result {
	shown := &Result{
		Name: a.Name, Formula: a.Formula, Verdict: a.Verdict.String(), Expected: a.Expected, answer: a,
		DecidedBy: a.DecidedBy, Hint: a.Hint, Notes: a.Notes, Run: a.Drawing, formatter: s,
	}
	if a.Counterexample != nil {
		shown.Trace = s.linearTrace(a.Counterexample)
	}
	shown.Reason, shown.Abstract = a.Reason, s.abstractTrace(a.Abstract)
	r := a.Branching
	if r == nil {
		return shown
	}
	if r.Verdict == mucalc.Unknown {
		shown.Unknown = r.Undecided.Text
	}
	if r.HasPairs() {
		shown.Pairs, shown.pairs = &r.Pairs, r
		if a.Approximate {
			shown.UnknownPairs = &r.UnknownPairs
		}
	}
	if e := r.Explanation; e != nil {
		shown.Trace, shown.Run = s.explanation(e), e.Trace
	}
	return shown
}

// maxPairsShown bounds the pairs that text lists.
const maxPairsShown = 50

// WriteText writes the results for people. A summary leaves the pairs out.
func (c *Check) WriteText(w io.Writer, summary bool) {
	for _, r := range c.Results {
		r.writeText(w, summary)
	}
	if c.runs != nil && c.runs.Run != nil {
		c.runs.Run.writeText(w)
	}
	fmt.Fprintln(w, c.size())
	c.writeNotes(w)
}

func (c *Check) size() string {
	if c.runs != nil {
		return c.runs.size()
	}
	return c.Summary.size()
}

func (r *Result) writeText(w io.Writer, summary bool) {
	title := r.Formula
	if r.Name != "" {
		title = r.Name + ": " + title
	}
	fmt.Fprintf(w, "%-7s  %s\n", r.Verdict, title)
	r.writeRemarks(w, summary)
	if r.Trace != nil {
		r.Trace.writeText(w)
	}
	if r.Abstract != nil {
		fmt.Fprintln(w, "  abstract counterexample:")
		r.Abstract.writeText(w)
	}
}

func (r *Result) writeRemarks(w io.Writer, summary bool) {
	if r.Expected == r.Verdict {
		fmt.Fprintln(w, "  as expected")
	} else if r.Expected != "" {
		fmt.Fprintln(w, "  but expected:", r.Expected)
	}
	for _, line := range [][2]string{{"decided by", strings.Join(r.DecidedBy, " and ")}, {"undecided:", r.Unknown}, {"reason:", r.Reason}, {"hint:", r.Hint}} {
		if line[1] != "" {
			fmt.Fprintf(w, "  %s %s\n", line[0], line[1])
		}
	}
	for _, note := range r.Notes {
		fmt.Fprintln(w, "  note:", note)
	}
	if r.Stats != nil {
		fmt.Fprintln(w, "  checked on", (&Summary{Stats: *r.Stats, Reductions: r.Reductions, Complete: true}).size())
	}
	if r.Pairs != nil {
		fmt.Fprint(w, "  ", diag.Counted(*r.Pairs, "pair"))
		if r.UnknownPairs != nil {
			fmt.Fprintf(w, ", and %d undecided", *r.UnknownPairs)
		}
		fmt.Fprintln(w)
		if !summary {
			r.writePairs(w)
		}
	}
}

func (r *Result) writePairs(w io.Writer) {
	shown := 0
	for p := range r.pairs.Satisfying() {
		shown++
		if shown > maxPairsShown {
			fmt.Fprintf(w, "    and %d more, which --format json lists\n", *r.Pairs-maxPairsShown)
			return
		}
		var values []string
		for i, v := range r.pairs.Variables {
			values = append(values, v.Name+" = "+r.formatter.valueText(v.Set, p.Values[i]))
		}
		fmt.Fprintln(w, strings.TrimSuffix(fmt.Sprintf("    world %d: %s", p.World, strings.Join(values, ", ")), ": "))
	}
}

// WriteJSON writes the results in the format lewis.check/1, or lewis.simulate/1. A summary leaves the pairs out.
func (c *Check) WriteJSON(w io.Writer, summary bool) {
	j := newJSONWriter(w)
	if c.runs != nil {
		j.open(c.runs)
	} else {
		j.header("lewis.check/1", c.Summary)
	}
	j.list("results", func(next func()) {
		for _, r := range c.Results {
			next()
			j.open(r)
			if r.pairs != nil && !summary {
				r.listPairs(j, "satisfying", r.pairs.Satisfying())
				if r.UnknownPairs != nil {
					r.listPairs(j, "undecided", r.pairs.Unsettled())
				}
			}
			j.close()
		}
	})
	j.close()
	fmt.Fprintln(w)
}

// listPairs writes each variable's value as a name, a list of names, or null if it is gone.
func (r *Result) listPairs(j *jsonWriter, name string, pairs iter.Seq[mucalc.Pair]) {
	j.list(name, func(next func()) {
		for p := range pairs {
			assignment := map[string]any{}
			for i, v := range r.pairs.Variables {
				switch names := r.formatter.valueNames(p.Values[i]); {
				case v.Set:
					assignment[v.Name] = names
				case len(names) == 0:
					assignment[v.Name] = nil
				default:
					assignment[v.Name] = names[0]
				}
			}
			next()
			j.value(struct {
				World      int            `json:"world"`
				Assignment map[string]any `json:"assignment"`
			}{p.World, assignment})
		}
	})
}
