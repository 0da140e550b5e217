package loader

import (
	"fmt"

	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

// A Verb says what a command does.
type Verb uint8

// The verbs, each with the fields of [Command] that it uses.
const (
	Reduce     Verb = iota // Module, Subject
	Rewrite                // Module, Subject, Bound
	FRewrite               // Module, Subject, Bound, Depth (the rewrites at each position)
	ERewrite               // Module, Subject, Bound, Depth (the rewrites at each position)
	Search                 // Module, Subject, Arrow, Pattern, Conditions, Bound, Depth
	Match                  // Module, Pattern, Subject, Conditions, Bound
	XMatch                 // Module, Pattern, Subject, Conditions, Bound
	Parse                  // Module, Subject
	Continue               // Bound
	ModelCheck             // Module, Tokens; Words is "mc" or "pfmc"
	Set                    // Words: "show" "timing" "off"
	Show                   // Words: "path" "labels", with the state in Bound; or "sorts", "all"..., with Module
	Do                     // Words: "clear" "memo"; Module
	Print                  // Output: the whole answer, to "show module", "show views", "pwd" and the like
)

// Unbounded is the Bound or Depth of a command that gives none.
const Unbounded = -1

// A Command is a command of a Maude file, with its terms parsed.
type Command struct {
	Verb Verb
	Pos  ir.Position
	Text string // its tokens, with one blank wherever the source has any space
	Full bool   // it stands in Full Maude's parentheses

	Module       *Module
	mixfix.Query // Subject, Pattern, Arrow and Conditions
	Bound, Depth int64
	Words        []string
	Tokens       []mixfix.Token
	Output       string // whole lines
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
