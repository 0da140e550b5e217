package loader

import (
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
	"github.com/lewis-mc/lewis/ir"
)

// To add a command, give it an alternative of the rule "command" in grammar/Maude.g4, and a verb and a row here.
// The reader, the hints, the echo and the translation to Maude follow from those; the interpreter carries the verb out.

// A Verb says what a command does.
type Verb uint8

// The verbs, each with the fields of [Command] that it uses.
const (
	Reduce         Verb = iota // Module, Subject
	Rewrite                    // Module, Subject, Bound
	FRewrite                   // Module, Subject, Bound, Depth (the rewrites at each position)
	ERewrite                   // Module, Subject, Bound, Depth (the rewrites at each position)
	Search                     // Module, Subject, Arrow, Pattern, Conditions, Bound, Depth
	Match                      // Module, Pattern, Subject, Conditions, Bound
	XMatch                     // Module, Pattern, Subject, Conditions, Bound
	Parse                      // Module, Subject
	Continue                   // Bound
	ModelCheck                 // Module (with the checker imported), Check
	FairModelCheck             // the same, under the fairness that the rules declare
	Set                        // Words: "show" "timing" "off"
	Show                       // Words: "path" "labels", with the state in Bound; or "sorts", "all"..., with Module
	Do                         // Words: "clear" "memo"; Module
	Print                      // Output: the whole answer, to "show module", "show views", "pwd" and the like
	Loop                       // Module, Subject
	LoopInput                  // Module, Words (the tokens), Subject (to start the loop again; may be nil)
	SMTCheck                   // Module, Subject
	SMTSearch                  // as Search

	GetVariants  // Module, Subject, Problem, Options, Bound
	VariantUnify // the same
	VariantMatch // the same
	Unify        // the same
	VUNarrow     // Module, Subject, Problem, Arrow, Pattern, Options, Bound, Depth
	FVUNarrow    // the same
	Narrow       // the same, with one initial state
	XGNarrow     // the same
	Timed        // Module (lowered), Timed, Subject, Arrow, Pattern, Conditions, Bound; see timed.go
	Order        // Words: "step", "resume", "abort" or "where"
	Names        // Words: "trace select" or the like, and then the names

	SRewrite  // Module, Subject, Strategy, Bound
	DSRewrite // the same

	LogicalCheck // as ModelCheck, with the depth in Bound
	FoldingCheck // the same

	finished // the loader has done all that the command asks
)

// A form is a row of the table of commands.
type form struct {
	verb     Verb
	keywords string // the one that Maude echoes, and then its synonyms
	body     resolver
}

// A resolver completes a command from its source: it finds the module and parses the terms. It may change the verb.
type resolver func(*Session, *Command, *syntax.Command) error

var forms = []form{
	{Reduce, "reduce red", (*Session).term},
	{Reduce, "sreduce sred", (*Session).stackReduce},
	{Rewrite, "rewrite rew", (*Session).term},
	{FRewrite, "frewrite frew", (*Session).term},
	{ERewrite, "erewrite erew", (*Session).term},
	{Search, "search", (*Session).search},
	{Match, "match", (*Session).match},
	{XMatch, "xmatch", (*Session).match},
	{SRewrite, "srewrite srew", (*Session).using},
	{DSRewrite, "dsrewrite dsrew", (*Session).using},
	{Parse, "parse", (*Session).term},
	{Continue, "continue cont", func(*Session, *Command, *syntax.Command) error { return nil }},
	{ModelCheck, "mc", (*Session).check},
	{FairModelCheck, "pfmc", (*Session).check},
	{LogicalCheck, "lmc", (*Session).check},
	{FoldingCheck, "lfmc", (*Session).check},
	{Set, "set", (*Session).set},
	{Show, "show", (*Session).show},
	{Do, "do", (*Session).do},
	{finished, "select", (*Session).selectModule},
	{Loop, "loop", (*Session).loop},
	{Order, "step resume abort where", (*Session).order},
	{Names, "trace break print", (*Session).names},
	{finished, "debug", nil}, // it only marks the command after it
	{SMTCheck, "check", (*Session).term},
	{SMTSearch, "smt-search", (*Session).smtSearch},
	{Unify, "unify irredundant irred", (*Session).variants},
	{Timed, "trew tfrew tsearch utsearch find", (*Session).timed},
	{GetVariants, "get", (*Session).variants},
	{VariantUnify, "variant filtered", (*Session).variants},
	{VUNarrow, "vu-narrow {", (*Session).narrowing},
	{FVUNarrow, "fvu-narrow", (*Session).narrowing},
	{Narrow, "narrow", (*Session).narrowing},
	{XGNarrow, "xg-narrow", (*Session).narrowing},

	unsupported("creduce cred", "the command creduce"),
}

// unsupported returns the row of commands that need a construct that lewis lacks.
func unsupported(keywords, construct string) form {
	return form{finished, keywords, func(_ *Session, c *Command, _ *syntax.Command) error { return diag.NotSupported(c.Pos, construct) }}
}

// Keyword returns the word with which Maude echoes the verb's commands, or "" for [Print], [LoopInput] and [VariantMatch].
func (v Verb) Keyword() string {
	for _, f := range forms {
		if f.verb == v {
			return strings.Fields(f.keywords)[0]
		}
	}
	return ""
}

func (s *Session) newCommand(verb Verb, pos ir.Position, text string) *Command {
	c := &Command{Verb: verb, Pos: pos, Text: text, Bound: Unbounded, Depth: Unbounded, Interrupted: s.current.moved}
	for _, in := range s.inputs {
		c.Folder = in.folder
		if in.file != nil {
			c.OpenFiles++
		}
	}
	return c
}

// command resolves a command. It returns nil if nothing is left to do.
func (s *Session) command(source *syntax.Command) (*Command, error) {
	f := forms[slices.IndexFunc(forms, func(f form) bool { return slices.Contains(strings.Fields(f.keywords), source.Keyword.Text) })]
	if isTimed(source) {
		f.verb, f.body = Timed, (*Session).timed
	}
	if (source.Bound == 0 || source.Depth == 0) && source.Brackets != nil && !source.Full && f.verb != Timed {
		if c := s.withoutBounds(source); c != nil {
			return c, nil
		}
		s.report(diag.Warningf(source.Brackets[0].Pos, "Maude refuses a bound of 0"))
	}
	c := s.newCommand(f.verb, source.Keyword.Pos, source.Text)
	c.Full, c.Bound, c.Depth = source.Full, source.Bound, source.Depth
	c.Debug = source.Debug
	if c.Debug && !f.verb.Computes() && f.verb != finished {
		return nil, diag.Errorf(c.Pos, "debug comes before a command that computes, such as reduce, rewrite, search or continue")
	}
	err := f.body(s, c, source)
	s.observeCommand(source, c, err)
	if err != nil || c.Verb == finished {
		return nil, err
	}
	return c, nil
}

// withoutBounds reads the brackets of a command as a part of its term, as Maude does if they hold a 0. It returns nil if that fails.
func (s *Session) withoutBounds(source *syntax.Command) (c *Command) {
	if source.Module != nil {
		return nil
	}
	whole := *source
	whole.Bound, whole.Depth, whole.Brackets, whole.Tokens = Unbounded, Unbounded, nil, slices.Concat(source.Brackets, source.Tokens)
	diagnostics := s.withheld(func() error {
		c, _ = s.command(&whole) // the other reading reports its own error
		return nil
	})
	if c != nil {
		for _, d := range diagnostics {
			s.sink(d)
		}
	}
	return c
}
