package loader

// Most files load Full Maude only for its object modules, which lewis has built in and runs far faster. So "load full-maude"
// reads nothing at first. Only when something names a module that the file defines, or a text in parentheses needs
// what only the real one does, is the file read after all. Its loop then gets, in silence, the modules that it has missed.
// Real-Time Maude extends Full Maude, and is treated alike; in the meantime a library stands in for its timed prelude.

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/lazy"
	"github.com/lewis-mc/lewis/internal/frontend/algebra"
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
)

// fullMaude is what a session knows of Full Maude.
type fullMaude struct {
	builtIn bool // it has been loaded or selected, and lewis stands in for it

	keyword, name syntax.Token      // of the "load" that has been put off
	path          string            // of the file that it would have read, or empty
	units         map[unitName]bool // that the file defines
	since         []definition      // what has been entered since
	missed        []syntax.Item     // the texts in parentheses since that would have changed its state, each a replay
}

// A replay is a text in parentheses that lewis has answered, and that the real Full Maude has yet to see.
type replay struct{ *syntax.Enclosed }

// A definition is a module or view, with the modules that it imports without saying so.
type definition struct {
	item      syntax.Item
	name      unitName
	automatic []algebra.Automatic
	isFull    bool // it stands in parentheses
}

// define enters a module or view, and remembers it if Full Maude's file may yet replace it.
func (s *Session) define(d definition) {
	s.db.Define(d.item, d.automatic)
	scope, theory := s.db.Scope(d.item)
	s.observe(Entry{Item: d.item, Scope: scope, Theory: theory})
	if s.fullMaude.path != "" {
		s.fullMaude.since = append(s.fullMaude.since, d)
	}
}

func isFullMaude(name string) bool {
	return strings.HasPrefix(filepath.Base(name), "full-maude") || isRealTimeMaude(name)
}

// loadFullMaude obeys a "load" of Full Maude.
func (s *Session) loadFullMaude(keyword, name syntax.Token, folder string) error {
	path, found := findFile(s.files.Unsaved, name.Text, append([]string{folder}, filepath.SplitList(os.Getenv("MAUDE_LIB"))...)...)
	if found && isRealTimeMaude(name.Text) && !(&fullMaude{path: path}).defines("REAL-TIME-MAUDE", false) {
		return s.loadFile(keyword, name, path) // a prelude of the user's own
	}
	if found && (s.StandIn || s.db.Defines("FULL-MAUDE", false)) {
		s.fullMaude = fullMaude{}
		return s.loadFile(keyword, name, path)
	}
	s.fullMaude, s.loopStart = fullMaude{builtIn: true, keyword: keyword, name: name, path: path}, nil
	if isRealTimeMaude(name.Text) {
		s.provide("TIMED-PRELUDE")
	}
	return nil
}

func (s *Session) isBuiltInFullMaude(e syntax.Expression) bool {
	name, ok := e.(syntax.Named)
	return ok && (name.Name.Text == "FULL-MAUDE" || name.Name.Text == "REAL-TIME-MAUDE") && !s.db.Defines(name.Name.Text, false)
}

type unitName struct {
	name   string
	isView bool
}

var unitHeader = lazy.Regexp(`(?m)^[ \t]*([fso]?mod|[fso]?th|view)[ \t]+([^\s{]+)`)

// defines reports whether the file that was put off has a module, or a view, of the given name.
func (f *fullMaude) defines(name string, isView bool) bool {
	if f.units == nil {
		f.units = map[unitName]bool{}
		text, _ := readSmall(f.path) // a file that cannot be read defines nothing
		for _, header := range unitHeader().FindAllSubmatch(text, -1) {
			f.units[unitName{string(header[2]), string(header[1]) == "view"}] = true
		}
	}
	return f.units[unitName{name, isView}]
}

// needsFullMaude reports whether an item names a module or view that only the file that was put off has.
func (s *Session) needsFullMaude(item syntax.Item) bool {
	if s.fullMaude.path == "" {
		return false
	}
	var named []syntax.Expression
	switch item := item.(type) {
	case *syntax.Module:
		for _, p := range item.Parameters {
			named = append(named, p.Theory)
		}
		for _, i := range item.Imports {
			named = append(named, i.Module)
		}
	case *syntax.View:
		named = append(named, item.From, item.To)
	case *syntax.Command:
		if startsLoop := item.Keyword.Text == "select" || item.Keyword.Text == "loop"; !startsLoop || !s.isBuiltInFullMaude(item.Module) {
			named = append(named, item.Module)
		}
	}
	return slices.ContainsFunc(named, s.isOnlyInFullMaude)
}

func (s *Session) isOnlyInFullMaude(e syntax.Expression) bool {
	switch e := e.(type) {
	case syntax.Named:
		return !s.db.Defines(e.Name.Text, false) && s.fullMaude.defines(e.Name.Text, false)
	case syntax.Sum:
		return slices.ContainsFunc(e.Parts, s.isOnlyInFullMaude)
	case syntax.Renamed:
		return s.isOnlyInFullMaude(e.Base)
	case syntax.Instance:
		return s.isOnlyInFullMaude(e.Base) || slices.ContainsFunc(e.Arguments, s.isViewOnlyInFullMaude)
	}
	return false
}

func (s *Session) isViewOnlyInFullMaude(view syntax.Name) bool {
	return !s.db.Defines(view.Head.Text, true) && s.fullMaude.defines(view.Head.Text, true) ||
		slices.ContainsFunc(slices.Concat(view.Arguments...), s.isViewOnlyInFullMaude)
}

// readFullMaude makes the file that was put off the next input, and gives the item its turn again after it.
// What the user has set or defined in the meantime stands.
func (s *Session) readFullMaude(item syntax.Item) error {
	f, loader, automatic := s.fullMaude, s.top(), s.automatic
	s.fullMaude, loader.held = fullMaude{}, slices.Concat(f.missed, []syntax.Item{item}, loader.held)
	if err := s.loadFile(syntax.Token{Text: "load", Pos: f.keyword.Pos}, f.name, f.path); err != nil || s.top() == loader {
		return err
	}
	s.automatic = defaultImports()
	s.top().atEnd = func() {
		s.automatic = automatic
		for _, d := range f.since {
			if f.defines(d.name.name, d.name.isView) {
				s.define(d)
			}
		}
	}
	return nil
}
