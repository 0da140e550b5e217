// Package loader reads Maude source as Maude's top level does: it enters modules and views, follows "load", and hands out commands.
package loader

import (
	"errors"
	"io"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/frontend/algebra"
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
	"github.com/lewis-mc/lewis/internal/frontend/timed"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

// A Session holds the modules and views that have been read. It is not safe for concurrent use.
type Session struct {
	files    *source.Set
	sink     func(*diag.Diagnostic)
	reported map[diag.Diagnostic]bool

	db        *algebra.Database
	flat      map[*algebra.Module]*Module
	automatic automaticImports

	current     selection
	currentView string
	fullMaude   fullMaude
	tick        timed.Mode
	loopStart   []syntax.Token // the term of the latest "loop", if that was not the built-in Full Maude's
	last        string         // the last module of the input itself, or else of a file that it loads
	lastIsOwn   bool

	inputs   []*input // each has loaded the next
	cutFiles *cutFiles
	loads    int
	loaded   map[string]fileVersion
	quit     bool

	observer   func(Entry) // nil unless an editor reads
	wasStopped bool

	// StandIn makes the session read every file that Maude would, Full Maude included.
	StandIn bool

	// NoAdvisories drops the advisories. The input changes it with "set show advisories".
	NoAdvisories bool

	// Until, if not empty, ends the input with the file of that name.
	Until string

	// Stopped, if not nil, ends the input before the next module or command once it returns true.
	Stopped func() bool
}

// NewSession returns a session that knows only the library. It adds what it reads to files, and sends its diagnostics to report.
func NewSession(files *source.Set, report func(*diag.Diagnostic)) *Session {
	s := &Session{
		files:     files,
		sink:      report,
		reported:  map[diag.Diagnostic]bool{},
		flat:      map[*algebra.Module]*Module{},
		automatic: defaultImports(),
		cutFiles:  newCutFiles(files.Unsaved),
		loaded:    map[string]fileVersion{},
	}
	s.db = algebra.NewDatabase(s.report)
	return s
}

// report passes a diagnostic on, unless it repeats one: files are loaded again, and modules built again.
func (s *Session) report(d *diag.Diagnostic) {
	if s.reported[*d] {
		return
	}
	s.reported[*d] = true
	if d.Advisory && !s.advisesOn(d.Pos.File) {
		return
	}
	shown := *d
	if source.InLibrary(d.Pos.File) {
		if names := s.db.Replaced(); names != nil {
			shown.Hint = "the library builds on what this input has redefined: " + strings.Join(names, ", ")
		}
	}
	s.sink(&shown)
}

// advisesOn reports whether a file's advisories are wanted. One that the input loads is likely to be a library or a tool.
func (s *Session) advisesOn(file string) bool {
	return !s.NoAdvisories && len(s.inputs) > 0 && s.inputs[0].text.Name == file
}

func (s *Session) fail(err error) { s.report(diag.From(err)) }

func named(name string, pos ir.Position) syntax.Expression {
	return syntax.Named{Name: syntax.Token{Text: name, Pos: pos}}
}

// Open makes the file at path the next input. Like "load", it tries Maude's endings and the library.
func (s *Session) Open(path string) error {
	if strings.HasSuffix(path, ".rtmaude") && !s.StandIn {
		s.provide("TIMED-PRELUDE")
	}
	return s.load(syntax.Token{Text: "load"}, syntax.Token{Text: path})
}

// Read makes r the next input. It is read no further than the end of the line of the command that Next returns.
func (s *Session) Read(name string, r io.Reader) { s.push(&input{}, name, r) }

// Next reads on to the next good command. It returns nil at the end of the input, and from "quit" on.
func (s *Session) Next() *Command {
	for item := s.item(); item != nil; item = s.item() {
		c, err := s.enter(item, true)
		if err != nil {
			s.fail(err)
		} else if c != nil {
			return c
		}
	}
	return nil
}

// Skip reads the modules and views in the rest of the input, and ignores its commands.
func (s *Session) Skip() {
	for item := s.item(); item != nil; item = s.item() {
		if _, err := s.enter(item, false); err != nil {
			s.fail(err)
		}
	}
}

func (s *Session) item() syntax.Item {
	for len(s.inputs) > 0 {
		switch in := s.top(); {
		case s.quit, s.stopped():
		case isJSON(in.text):
			if err := s.enterJSON(in.text); err != nil {
				s.fail(err)
			}
		default:
			item := in.next(s.report)
			if s.needsFullMaude(item) {
				if err := s.readFullMaude(item); err != nil {
					s.fail(err)
				}
				continue
			}
			if item != nil {
				return item
			}
		}
		s.pop()
	}
	return nil
}

// enter acts on an item, and returns what is left for the interpreter to do.
func (s *Session) enter(item syntax.Item, commands bool) (*Command, error) {
	switch item := item.(type) {
	case *syntax.Module:
		if item.IsTimed() {
			s.prepareTimed(item)
		}
		s.define(definition{item, unitName{item.Name.Text, false}, s.automatic.of(item), item.Full})
		s.entered(item.Name.Text, source.InLibrary(item.Name.Pos.File), item.Full)
		return s.echo(&item.Unit), nil
	case *syntax.View:
		s.define(definition{item, unitName{item.Name.Text, true}, nil, item.Full})
		s.currentView = item.Name.Text
		return s.echo(&item.Unit), nil
	case *syntax.Directive:
		defer s.observeDirective(item, len(s.inputs))
		return s.directive(item)
	case *syntax.Enclosed:
		return s.enclosed(item, commands)
	case replay:
		return s.replay(item)
	case *syntax.Command:
		if item.Keyword.Text == "loop" && !commands && !s.fullMaude.builtIn {
			s.loopStart = item.Tokens
		}
		if item.Keyword.Text == "set" {
			s.setAdvisories(mixfix.Texts(item.Tokens))
		}
		if isAboutTicks(item) && item.Keyword.Text == "set" && !commands {
			return nil, s.setTick(item)
		}
		if item.Keyword.Text == "set" && !item.Debug && s.automatic.set(mixfix.Texts(item.Tokens)) || !commands {
			return nil, nil
		}
		return s.command(item)
	}
	return nil, nil
}

// entered makes a module that has just been read the current one.
func (s *Session) entered(name string, builtIn, full bool) {
	s.current.set(named(name, ir.Position{}), full)
	if own := len(s.inputs) == 1; own || !s.lastIsOwn && !builtIn {
		s.last, s.lastIsOwn = name, own
	}
}

// echo announces a module or view of a file that is read by "in".
func (s *Session) echo(unit *syntax.Unit) *Command {
	if !s.top().echo {
		return nil
	}
	const rule = "==========================================\n"
	return &Command{Verb: Print, Pos: unit.Keyword.Pos, Output: rule + unit.Keyword.Text + " " + unit.Name.Text + "\n"}
}

// Quit reports whether the session has met "quit".
func (s *Session) Quit() bool { return s.quit }

// Continuing reports whether the session is in the middle of a module or command, which calls for the second prompt.
func (s *Session) Continuing() bool {
	return len(s.inputs) > 0 && s.top().reader != nil && s.top().reader.InItem()
}

// Items returns how many modules and commands of the present input have ended, if that is a stream.
func (s *Session) Items() int {
	if len(s.inputs) == 0 || s.top().reader == nil {
		return 0
	}
	return s.top().reader.Items()
}

// ErrNoModule says that the last module was asked for, and none has been read.
var ErrNoModule error = diag.Errorf(ir.Position{}, "the input holds no module")

// Module returns the named module, or for "" the last one that was read.
func (s *Session) Module(name string) (*Module, error) {
	if name == "" {
		name = s.last
		if name == "" {
			return nil, ErrNoModule
		}
	}
	m, err := s.db.Module(syntax.Token{Text: name})
	if err != nil {
		return nil, err
	}
	flat := s.flatten(m)
	if flat.Context == "" && hook.Reflects(flat.Module) {
		flat.Context = s.context()
	}
	return flat, nil
}

// Text returns the last module of a text, or the text's errors.
func Text(text string) (*Module, error) {
	var errs []error
	s := NewSession(&source.Set{}, func(d *diag.Diagnostic) {
		if d.Severity != diag.Warning {
			errs = append(errs, d)
		}
	})
	s.Read("text", strings.NewReader(text))
	s.Skip()
	if errs != nil {
		return nil, errors.Join(errs...)
	}
	m, err := s.Module("")
	return m, errors.Join(append(errs, err)...)
}
