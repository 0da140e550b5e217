package timed

import (
	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/ir"
)

// A FrontEnd reads a real-time design in another language than Maude. Its errors are diagnostics.
type FrontEnd func(Input) (*Design, error)

// An Input names the files of a design.
type Input struct {
	Path    string
	Folders []string    // further ones in which to look for what the file refers to
	Root    string      // the part of the design to take, or ""
	Files   *source.Set // takes each file that is read, so that diagnostics can quote it

	Formulas []Requirement // those that will be asked beside the design's own, for a module that must define their propositions
}

// A Design is a system as a front end has translated it. From here on it is treated like any timed module.
type Design struct {
	// Maude defines modules, of which the last is timed and is the system. Its tick rules should compute their lengths.
	// Commands after them are skipped, except by "translate --commands".
	Maude   string
	Initial string // a term of sort GlobalSystem
	Bound   string // as --time-bound takes it, for when that is not given; or ""
	// ParseTime rewrites a time in the user's notation as the module's, and reports whether it is one. Nil stands for no change.
	ParseTime func(text string) (string, bool)

	Requirements []Requirement // what is checked when nothing else is asked
	// Formula translates a formula of linear time from the user's notation to the module's. It leaves the connectives, the
	// metric patterns and a closing time bound as they are. The text starts at pos. Nil stands for no change.
	Formula func(text string, pos ir.Position) (string, error)

	Warnings []*diag.Diagnostic // about what the translation ignores, or reads otherwise than its author may expect

	View *View // nil to show states as terms

	// Record is shown each state of the run that "lewis run" takes, without its clock, and notes what it sees.
	// Text prints a term. An error ends the run.
	Record func(r *Record, state *ir.Term, text func(*ir.Term) string) error
}

// A Record is what has been seen of one run of a design.
type Record struct {
	Time     float64            // of the latest state
	Failures []string           // of the design's own tests
	Inputs   map[string][]Event // what has reached each observer
	States   map[string][]Event // each change of a state machine's state
	Values   map[string]string  // of the variables, in the latest state
	Warnings []*diag.Diagnostic // about the steps that were left out
}

// An Event is a value at a time.
type Event struct {
	Time  float64
	Value string
}

// A Requirement is a named formula of linear time, in the user's notation.
type Requirement struct {
	Name, Formula string
	Pos           ir.Position // where the formula starts
}
