// Package console is what the prompt of "lewis run" has beside Maude's commands: help, completion, checks, and walks.
//
// It sees each line before the reader of Maude's commands does, and takes only those that would be errors there.
// So its commands have one line and need no period, and no file can hold them.
package console

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"regexp"
	"strings"

	"github.com/spf13/pflag"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/driver/check"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/ir"
)

// A Console answers the lines that are its own.
type Console struct {
	Session  *loader.Session
	Commands Commands
	Settings []string // that "set" takes
	Out      io.Writer

	walk *walk // nil unless one is under way
}

// Commands are the command line's, whose flags the prompt shares.
type Commands interface {
	// Flags returns those of "check" or "walk".
	Flags(command string) *pflag.FlagSet
	// Check runs "lewis check" with the arguments, and writes the result.
	Check(from Start, args []string) error
	// Walk returns the request that the arguments of "walk" make.
	Walk(from Start, args []string) (check.Request, error)
}

// A Start is what stands for FILE and --init, where the arguments give neither.
type Start struct {
	Module *loader.Module
	State  *ir.Term // nil unless a walk is under way
}

// Prompt returns the usual prompt, or that of a walk.
func (c *Console) Prompt(usual string) string {
	if c.walk == nil {
		return usual
	}
	return fmt.Sprintf("walk %d> ", c.walk.Len())
}

var choiceNumbers = regexp.MustCompile(`^\d+(\s+\d+)*$`)

// Answer carries out a line that starts no module or command of Maude's, and reports whether it was such a line.
func (c *Console) Answer(ctx context.Context, line string) (isOwn bool, err error) {
	line = withoutPeriod(line)
	word, rest := cutWord(line)
	switch {
	case word == "help" || word == "?":
		return true, c.help(rest)
	case word == "ls":
		return true, c.list(rest)
	case word == "check" && !c.isForSolver(rest):
		return true, c.check("--formula", rest)
	case word == "ltl":
		return true, c.check("--ltl", rest)
	case word == "walk" && rest != "":
		return true, c.startWalk(ctx, rest)
	case word == "back" || choiceNumbers.MatchString(line), line == "walk", line == "more", line == "trace", line == "leave":
		return true, c.move(ctx, word, rest)
	}
	return false, nil
}

// startAt returns the start and the arguments of a check or a walk. Without a state, it starts where the walk has come to.
func (c *Console) startAt(state string, args []string) (Start, []string, error) {
	if state == "" && c.walk != nil {
		return Start{c.walk.Written, c.walk.State()}, args, nil
	}
	if state != "" {
		args = append(args, "--init="+state)
	}
	m, err := c.Session.Current()
	return Start{Module: m}, args, err
}

// isForSolver reports whether what follows "check" makes it Maude's command of that name.
func (c *Console) isForSolver(text string) bool {
	body, flags := cutFlags(text)
	if _, _, hasStart := cutStart(body); hasStart || flags != "" || body == "" {
		return false
	}
	if first, _ := cutWord(body); first == "in" {
		return true
	}
	m, err := c.Session.Current()
	return err == nil && m.Sort("Boolean") != nil
}

// check takes "[START |=] FORMULA [FLAGS]", where a property file may stand for the formula.
func (c *Console) check(logic, text string) error {
	body, flags := cutFlags(text)
	args, err := splitWords(flags)
	if err != nil {
		return err
	}
	state, formula, _ := cutStart(withoutPeriod(body))
	switch {
	case strings.HasSuffix(formula, ".properties"):
		args = append([]string{"--properties=" + formula}, args...)
	case formula != "":
		args = append([]string{logic + "=" + formula}, args...)
	case flags == "":
		return slip("there is no formula", "write check START |= FORMULA, or ltl START |= FORMULA")
	}
	from, args, err := c.startAt(state, args)
	if err != nil {
		return err
	}
	return c.Commands.Check(from, args)
}

func (c *Console) list(folder string) error {
	entries, err := os.ReadDir(c.Session.Path(cmp.Or(folder, ".")))
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		return fmt.Errorf("cannot list %s: %w", failure.Path, failure.Err)
	}
	for _, entry := range entries {
		if name := entryName(entry); !strings.HasPrefix(name, ".") {
			fmt.Fprintln(c.Out, name)
		}
	}
	return err
}

func entryName(entry fs.DirEntry) string {
	if entry.IsDir() {
		return entry.Name() + "/"
	}
	return entry.Name()
}

func slip(message, hint string) error { return diag.From(errors.New(message)).WithHint(hint) }
