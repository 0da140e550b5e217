package check

import (
	"cmp"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl"
	"github.com/lewis-mc/lewis/internal/engine/logic/mucalc"
	"github.com/lewis-mc/lewis/internal/engine/logic/survey"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/frontend/timed"
	"github.com/lewis-mc/lewis/ir"
)

// A Result says what was built for a request, and what it has shown.
type Result struct {
	Module *ir.Module
	Schema *counterpart.Schema // what the elements were taken to be; nil in a dialect, or if no model was needed
	// Model is the last counterpart model that was built. It is nil if none was needed, or a limit came before its first world.
	Model         *counterpart.Model
	Approximation string            // whose model that is, or "" for the system's own
	Counts        counterpart.Stats // of Model, or else of the largest graph of linear time
	Complete      bool              // that graph is whole
	Cut           error             // the limit that was reached, or nil

	Reductions []string
	Assumed    bool     // the verdicts rest on something that is not proved
	Notes      []string // what was proved, assumed, or not done
	Warnings   []*diag.Diagnostic

	NeverFired []*ir.Statement // known only of a whole graph of the system itself
	Firings    []Firing        // from [Explore] alone, as is the next
	Deadlock   *Deadlock

	HasStrategy bool // so a deadlock is the end of that, and rules may still apply

	Simulation *Simulation // from [Simulate] alone, which builds no model

	// These are nil unless the module is timed.
	Lowered *timed.Lowered
	View    *timed.View

	Answers []*Answer // in the order asked
	Viewer  *Viewer   // nil unless the request has shows

	gain       int           // as in [symmetry.Outcome]
	tally      *survey.Tally // nil unless the states were swept, so that Model has only the paths to a few
	suitsStore bool          // memory ran short, and another store could answer
}

// An Answer is what is known of one property.
type Answer struct {
	Name, Formula string
	Pos           ir.Position // in a property file; else zero
	Expected      string      // the verdict that the file expects, or ""
	Verdict       mucalc.Verdict
	DecidedBy     []string // the models that gave the verdict, if approximations were asked for
	Hint          string   // what to try, if the verdict is unknown
	Notes         []string

	// Module is the one that the answer's terms belong to: the request's, or for linear time an extension of it.
	Module *ir.Module

	// Branching has the pairs and the trace of a formula of the mu-calculus. It is nil for linear time.
	Branching   *mucalc.Result
	Approximate bool // some pairs could be unknown

	Assumed bool // the verdict of a formula of linear time rests on something that is not proved
	// A formula of linear time has a graph of its own.
	Counts     *counterpart.Stats
	Reductions []string

	Counterexample *ltl.Trace         // to a formula of linear time, or nil
	Drawing        *counterpart.Trace // the same with its elements, or else just the start of the model; see [Request.Draw]
	IsRedrawn      bool               // its model is not the one that was checked, and does not have the same worlds

	// These are for a symbolic check whose verdict is unknown.
	Reason   string
	Abstract *ltl.Trace // a counterexample that may be spurious, or nil

	// These are for a timed module.
	Timeline Timeline       // of the trace, if there is one
	Metric   *timed.Metric  // the pattern that the formula is, or nil
	lowered  *loader.Module // in which a formula of linear time stands
}

// IsUnknown reports whether a limit or an approximation has left the verdict open to doubt. A query on
// an incomplete model has its answer, unless there was no time to count its pairs.
func (a *Answer) IsUnknown() bool {
	return a.Verdict == mucalc.Unknown || a.Verdict == mucalc.Open && !a.Branching.HasPairs()
}

// An Outcome compares a verdict with the expected one, which by default is true.
type Outcome uint8

// The outcomes. A query's is as expected once it has its pairs.
const (
	AsExpected Outcome = iota
	Unexpected
	Undecided
)

// Outcome says whether the verdict is the expected one.
func (a *Answer) Outcome() Outcome {
	switch {
	case a.Verdict.String() == cmp.Or(a.Expected, "true"):
		return AsExpected
	case a.IsUnknown():
		return Undecided
	case a.Verdict == mucalc.Open:
		return AsExpected
	}
	return Unexpected
}

// setModel records a model, which may be nil, with the limit that it ran into.
func (r *Result) setModel(m *counterpart.Model, cut error) {
	r.Model, r.Cut = m, cut
	if r.tally != nil {
		r.Counts, r.Complete = r.tally.Stats, r.tally.IsComplete
	} else if m != nil {
		r.Counts, r.Complete = m.Stats(), m.IsComplete()
	}
}
