package cli

// A run that answers each command as it is typed.

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/cli/console"
)

// converse answers commands from a prompt. The limits apply to each command by itself, and slips leave no exit status.
func (r *runner) converse(parent context.Context) error {
	r.prompt = newPrompt(r.session.Continuing)
	if r.standIn {
		r.prompt.first, r.prompt.further = func() string { return r.firstPrompt("Maude> ") }, "> "
	} else {
		r.openConsole(parent)
	}
	var err error
	for again := true; again && err == nil; again = r.prompt.abandoned {
		r.prompt.abandoned = false
		err = r.answerEach(parent, r.prompt)
	}
	r.printer.Failed, r.unknown = false, false
	return errors.Join(err, r.prompt.close())
}

// firstPrompt returns the usual prompt, or the debugger's.
func (r *runner) firstPrompt(usual string) string {
	if level := r.interpreter.DebugLevel(); level > 0 {
		return fmt.Sprintf("Debug(%d)> ", level)
	}
	return usual
}

// answerEach answers the commands of standard input, each under limits of its own.
func (r *runner) answerEach(parent context.Context, input io.Reader) error {
	r.interpreter.CatchInterrupts()
	r.session.Read(source.Stdin, input)
	for c := r.session.Next(); c != nil; c = r.session.Next() {
		ctx, cancel := r.limits.context(parent)
		err := r.execute(ctx, c)
		cancel()
		if err != nil {
			return err
		}
	}
	return nil
}

// readLine answers getLine to the object stdin. An error of the output ends the command by its context.
func (r *runner) readLine(ctx context.Context, text string) string {
	if r.prompt == nil {
		_ = r.interpreter.Prompt(text)
		return r.stdin.line(ctx)
	}
	plain := strings.LastIndexFunc(text, unicode.IsControl) + 1
	if strings.HasSuffix(text[:plain], "\x1b") {
		plain += strings.IndexByte(text[plain:], 'm') + 1
	}
	_ = r.interpreter.Prompt(text[:plain])
	return r.prompt.ask(text[plain:])
}

// promptOnPipe writes Maude's prompt before the first line, and before the next one after each module or command.
func (r *runner) promptOnPipe() {
	prompted := -1
	r.stdin.beforeLine = func() {
		if items := r.session.Items(); items != prompted {
			prompted = items
			_ = r.interpreter.Prompt(r.firstPrompt("Maude> ")) // the next command meets the error again
		}
	}
}

// openConsole gives the runner's prompt the commands that are not Maude's.
func (r *runner) openConsole(parent context.Context) {
	out := r.limits.cmd.OutOrStdout()
	c := &console.Console{Session: r.session, Commands: typedCommands{r, parent}, Settings: r.interpreter.Settings(), Out: out}
	r.prompt.first, r.prompt.further = func() string { return r.firstPrompt(c.Prompt("lewis> ")) }, "     > "
	if !r.maude.noBanner {
		fmt.Fprintln(out, "Type help for the commands; Tab completes.")
	}
	r.prompt.completeWith(c.Complete)
	r.prompt.answer = func(line string) bool {
		ctx, stop := interruptible(parent)
		defer stop()
		isOwn, err := c.Answer(ctx, line)
		_, isSaid := errors.AsType[status](err)
		switch {
		case limit.Is(err):
			_ = conclude(r.limits.cmd, err) // a prompt leaves no status
		case err != nil && !isSaid:
			r.report(err)
		}
		return isOwn
	}
}
