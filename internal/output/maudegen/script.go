// Package maudegen writes modules and commands as Core Maude that stock Maude 3.2 reads.
//
// A module is written flat. Only what it has from Maude's own libraries, unchanged, stays an import.
package maudegen

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/frontend/library"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/ir/printer"
	"github.com/lewis-mc/lewis/ir"
)

// A Script is a Maude file that is being written.
type Script struct {
	text     strings.Builder
	commands []*loader.Command
	loaded   map[string]bool    // the library files that the text has loaded
	defined  map[string]*module // what each name means at the end of the text
}

// NewScript returns an empty script. It must know the commands that it will hold, since they bear on how
// their modules are written.
func NewScript(commands []*loader.Command) *Script {
	s := &Script{commands: commands, loaded: map[string]bool{}, defined: map[string]*module{}}
	for _, c := range slices.Backward(commands) {
		if c.Module != nil {
			s.surround(c.Module)
		}
	}
	return s
}

// surround begins the script with the modules and views that a reflective module may name, as they were written.
func (s *Script) surround(m *loader.Module) {
	if s.text.Len() > 0 {
		return
	}
	for line := range strings.Lines(m.Surroundings()) {
		name, loads := strings.CutPrefix(strings.TrimSuffix(line, "\n"), "load ")
		if file, ok := library.Load(name); loads && ok {
			s.load(file)
		} else {
			s.text.WriteString(line)
		}
	}
}

// Maude returns a file that defines main, and then runs the commands. The other modules that they need come
// before main, which so stays the last module. A command that Maude cannot run becomes a comment, with a warning.
func Maude(main *loader.Module, commands []*loader.Command, warn func(*diag.Diagnostic)) (string, error) {
	s := NewScript(commands)
	s.surround(main)
	for _, c := range commands {
		if c.Module != nil && c.Module.Name != main.Name && s.defined[c.Module.Name] == nil {
			_, _ = s.Define(c.Module.Module) // a failure recurs at the command
		}
	}
	if _, err := s.Define(main.Module); err != nil {
		return "", err
	}
	for _, c := range commands {
		if d, failed := errors.AsType[*diag.Diagnostic](s.Command(c)); failed {
			warn(diag.Warningf(c.Pos, "this command is written as a comment: %s", d.Message))
			fmt.Fprintln(&s.text, "--- Maude cannot run:", strings.Join(strings.Fields(c.Text), " "))
		}
	}
	return strings.TrimRight(s.String(), "\n") + "\n", nil
}

// String returns the text so far.
func (s *Script) String() string { return s.text.String() }

// Define makes the module's name mean m from here on, and returns the printer of its terms. On an error it adds nothing.
func (s *Script) Define(m *ir.Module) (*printer.Printer, error) {
	if known := s.defined[m.Name]; known != nil && known.Module == m {
		return known.printer, nil
	}
	var commands []*loader.Command
	for _, c := range s.commands {
		if c.Module != nil && c.Module.Module == m {
			commands = append(commands, c)
		}
	}
	flat, err := flatten(m, commands)
	if err != nil {
		return nil, err
	}
	if s.text.Len() > 0 && !strings.HasSuffix(s.String(), "\n\n") {
		s.text.WriteByte('\n')
	}
	for _, file := range flat.files {
		s.load(file)
	}
	if !slices.Contains(flat.imports, m.Name) {
		flat.write(&s.text)
		s.text.WriteByte('\n')
	}
	s.defined[m.Name] = flat
	return flat.printer, nil
}

func (s *Script) load(file library.File) {
	switch {
	case file.Prelude || s.loaded[file.Name]:
	case shipsWithMaude(file):
		fmt.Fprintf(&s.text, "load %s\n\n", file.Name)
	default:
		fmt.Fprintln(&s.text, file.Whole())
	}
	s.loaded[file.Name] = true
}
