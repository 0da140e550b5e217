package console

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
)

// An entry is a line of the help.
type entry struct {
	words   string // by which it is asked for
	usage   string
	meaning string
}

type section struct {
	title   string
	entries []entry
	details string // for each of its entries
}

var sections = []section{
	{title: "Maude's commands end with a period. Those that compute take \"in MODULE :\" before their term.", entries: []entry{
		{"reduce red", "red T .", "reduce a term by the equations"},
		{"rewrite rew frewrite frew erewrite erew", "rew [N] T .", "rewrite it by the rules; frew and erew are fair"},
		{"search", "search [N, D] T =>* P .", "find states that match; also =>1, =>+, =>!"},
		{"srewrite srew dsrewrite dsrew", "srew T using S .", "rewrite under a strategy"},
		{"match xmatch", "match P <=? T .", "list the matchers"},
		{"unify get variant vu-narrow", "unify T =? U .", "also get variants, variant unify, vu-narrow"},
		{"continue cont", "cont N .", "go on for N more steps or solutions"},
		{"parse", "parse T .", "show how a term is read, and its sort"},
		{"select", "select MODULE .", "make a module the current one"},
		{"show", "show modules .", "also module, sorts, ops, eqs, rls, path N"},
		{"set debug", "set trace on .", "change a setting; Tab lists them"},
	}},
	{title: "These take no period.", entries: []entry{
		{"load sload in", "load FILE", "read a file; sload skips one that is unchanged"},
		{"ls cd pwd", "ls, cd FOLDER, pwd", "look around"},
		{"help", "help [COMMAND]", "this list, or more on one command"},
		{"quit q", "quit", "leave, as Ctrl-D does"},
	}},
	{title: "Checks, in the current module. The flags of \"lewis check\" may follow.", entries: []entry{
		{"check", "check START |= FORMULA", "check a formula, or the file NAME.properties"},
		{"ltl", "ltl START |= FORMULA", "check a formula of linear time"},
	}, details: `During a walk, leave out "START |=" to check from the state that it has come to.
"in MODULE :" may precede START.

  check library(2) |= AG forall b:Book . EF place(b) = shelf
  check library(2) |= AG not deadlock --format html -o why.html
  ltl start |= [] <> eating(1) --fair --show 'eating(2)'
  check lending.properties`},
	{title: "Walks take a system one step at a time.", entries: []entry{
		{"walk", "walk START", "list a state's steps; walk alone lists them again"},
		{"", "N", "take step N, or several steps in turn"},
		{"back", "back [N]", "undo steps"},
		{"trace", "trace", "show the steps so far"},
		{"more", "more", "list further steps"},
		{"leave", "leave", "end the walk"},
	}, details: `Every other command still works during a walk.

  walk library(2) --show 'mood(r:Reader)'`},
}

func helpTopics() (words []string) {
	for _, s := range sections {
		for _, e := range s.entries {
			words = append(words, strings.Fields(e.words)...)
		}
	}
	return words
}

func (c *Console) help(topic string) error {
	if topic == "" {
		for _, s := range sections {
			c.writeSection(s.title, s.entries)
		}
		fmt.Fprintln(c.Out, "Tab completes commands, modules, operators and files. Ctrl-C stops a command.")
		return nil
	}
	for _, s := range sections {
		i := slices.IndexFunc(s.entries, func(e entry) bool { return slices.Contains(strings.Fields(e.words), topic) })
		switch {
		case i < 0:
			continue
		case s.details == "":
			c.writeSection(s.title, s.entries[i:i+1])
		default:
			c.writeSection(s.title, s.entries)
			fmt.Fprintf(c.Out, "%s\n\nFlags:\n%s", s.details, c.Commands.Flags(s.entries[0].words).FlagUsages())
		}
		return nil
	}
	return slip("there is no help on "+topic, cmp.Or(diag.Suggest(topic, slices.Values(helpTopics())), "help alone lists the commands"))
}

func (c *Console) writeSection(title string, entries []entry) {
	fmt.Fprintln(c.Out, title)
	for _, e := range entries {
		fmt.Fprintf(c.Out, "  %-24s  %s\n", e.usage, e.meaning)
	}
}
