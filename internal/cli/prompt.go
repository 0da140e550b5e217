package cli

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/peterh/liner"

	"github.com/lewis-mc/lewis/internal/base/atomicfile"
)

// A prompt reads lines from a terminal, with editing and history.
type prompt struct {
	editor     *liner.State
	continuing func() bool   // whether a module or command is under way
	first      func() string // the prompt otherwise
	further    string
	answer     func(line string) bool // may be nil; it takes the lines that are not for the reader of Maude's commands
	rest       string                 // of the latest line
	abandoned  bool                   // the user pressed Ctrl-C in the middle of a module or command
}

// historyPath returns where lines are kept between runs, or "" if nowhere.
func historyPath() string {
	if path, ok := os.LookupEnv("LEWIS_HISTORY"); ok {
		return path
	}
	home, err := os.UserHomeDir()
	if err != nil {
		return ""
	}
	return filepath.Join(home, ".lewis_history")
}

func newPrompt(continuing func() bool) *prompt {
	p := &prompt{editor: liner.NewLiner(), continuing: continuing}
	p.editor.SetCtrlCAborts(true)
	p.editor.SetMultiLineMode(true)
	if history, err := os.ReadFile(historyPath()); err == nil {
		_, _ = p.editor.ReadHistory(strings.NewReader(string(history))) // a damaged history is no reason not to start
	}
	return p
}

// completeWith has Tab complete a word, and a second Tab list the candidates.
func (p *prompt) completeWith(complete liner.WordCompleter) {
	p.editor.SetWordCompleter(complete)
	p.editor.SetTabCompletionStyle(liner.TabPrints)
}

// Read asks for a line. Ctrl-D ends the input, and so does Ctrl-C if there is a module or command to abandon.
func (p *prompt) Read(into []byte) (int, error) {
	for p.rest == "" {
		text := p.first()
		if p.continuing() {
			text = p.further
		}
		line, err := p.editor.Prompt(text)
		switch {
		case errors.Is(err, liner.ErrPromptAborted):
			p.abandoned = p.continuing()
			if p.abandoned {
				return 0, io.EOF
			}
		case err != nil:
			return 0, err
		default:
			if strings.TrimSpace(line) != "" {
				p.editor.AppendHistory(line)
			}
			if p.answer != nil && !p.continuing() && p.answer(line) {
				line = "" // so that later lines keep their numbers
			}
			p.rest = line + "\n"
		}
	}
	n := copy(into, p.rest)
	p.rest = p.rest[n:]
	return n, nil
}

// ask reads a line for the object stdin, or returns "" at the end. The editor takes only a plain prompt of one line.
func (p *prompt) ask(text string) string {
	line, err := p.editor.Prompt(text)
	if err != nil {
		return ""
	}
	return line + "\n"
}

// close restores the terminal and saves the history, if it can.
func (p *prompt) close() error {
	if path := historyPath(); path != "" {
		_ = atomicfile.WriteFile(path, func(w io.Writer) error { // a read-only home is no fault of the session
			_, err := p.editor.WriteHistory(w)
			return err
		})
	}
	return p.editor.Close()
}
