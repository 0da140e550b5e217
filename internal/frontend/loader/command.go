package loader

import (
	"fmt"

	"github.com/lewis-mc/lewis/internal/frontend/timed"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

// Unbounded is the Bound or Depth of a command that gives none.
const Unbounded = -1

// A Command is a command of a Maude file, with its terms parsed.
type Command struct {
	Verb   Verb
	Pos    ir.Position
	Text   string // its tokens, with one blank wherever the source has any space
	Full   bool   // it stands in Full Maude's parentheses
	Debug  bool   // it starts in the debugger
	Silent bool   // its answer is not shown

	Module       *Module
	mixfix.Query // Subject, Pattern, Arrow and Conditions
	Bound, Depth int64
	Check        Check
	Timed        *timed.Command
	Strategy     *ir.Strategy
	Problem      mixfix.Problem
	Options      SymbolicOptions
	Words        []string // in one spelling, whatever synonyms the source has
	Output       string   // whole lines
	Interrupted  bool     // another module has been current since the last command, which ends a loop and what "continue" goes on with

	Folder    string // against which its relative paths are resolved
	OpenFiles int    // how many files are being read around it
}

// A Check is the body of a command that checks a model: "State |= Formula under Fairness".
type Check struct {
	State, Formula *ir.Term
	Fairness       *ir.Term // may be nil
}

// Bounds returns the bounds as they follow the verb, such as " [2, 5]", or "" if there are none.
func (c *Command) Bounds() string {
	switch {
	case c.Bound == Unbounded && c.Depth == Unbounded:
		return ""
	case c.Depth == Unbounded:
		return fmt.Sprintf(" [%d]", c.Bound)
	case c.Bound == Unbounded:
		return fmt.Sprintf(" [, %d]", c.Depth)
	}
	return fmt.Sprintf(" [%d, %d]", c.Bound, c.Depth)
}
