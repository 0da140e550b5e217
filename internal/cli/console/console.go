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
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/driver/check"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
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
	line = withoutPeriod(withoutComment(line))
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
	err = misspelt(word)
	return err != nil, err
}

// misspelt returns the error of a line that was meant for the console or a shell, or nil. Maude's reader would take the
// following lines with it, up to a period.
func misspelt(word string) error {
	const ownWords = "help check ltl walk back leave"
	topLevel, declarations, _ := syntax.Keywords()
	hint := diag.Suggest(word, strings.FieldsSeq(ownWords))
	switch {
	case word == "exit":
		hint = "quit leaves, as does Ctrl-D"
	case word == "lewis":
		hint = "this is lewis's prompt and not a shell; help lists its commands"
	case hint == "", isAmong(word, ownWords), slices.Contains(slices.Concat(topLevel, declarations, syntax.CommandKeywords(), loader.Keywords()), word):
		return nil
	}
	return slip("there is no command "+word, hint)
}

// startAt returns the start and the arguments of a check or a walk. Without a state, it starts where the walk has come to.
func (c *Console) startAt(state string, args []string) (Start, []string, error) {
	if state == "" && c.walk != nil {
		return Start{c.walk.Written, c.walk.State()}, args, nil
	}
	if state != "" {
		module, term := cutModule(state)
		args = slices.Concat(args, module, []string{"--init=" + term})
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

// list takes a folder, or a pattern for the names in one.
func (c *Console) list(text string) error {
	folder, pattern := text, "*"
	if info, err := os.Stat(c.Session.Path(cmp.Or(text, "."))); err != nil || !info.IsDir() {
		folder, pattern = filepath.Split(text)
	}
	entries, err := os.ReadDir(c.Session.Path(cmp.Or(folder, ".")))
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		return fmt.Errorf("cannot list %s: %w", failure.Path, failure.Err)
	}
	entries = slices.DeleteFunc(entries, func(entry fs.DirEntry) bool {
		matches, _ := filepath.Match(pattern, entry.Name()) // a bad pattern matches nothing
		return entry.Name() != pattern && (!matches || entry.Name()[0] == '.' && pattern[0] != '.')
	})
	if len(entries) == 0 && pattern != "*" {
		return slip("there is no file "+text, "ls takes a folder or a pattern such as *.maude, and no flags")
	}
	for _, entry := range entries {
		fmt.Fprintln(c.Out, entryName(entry))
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
