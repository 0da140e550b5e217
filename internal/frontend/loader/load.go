package loader

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/frontend/library"
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
)

// The limits on "load".
const (
	MaxLoadDepth = 200
	MaxLoads     = 20_000
)

// An input is a text that is being read.
type input struct {
	text     *source.File
	reader   *syntax.Reader // of a stream or a library
	cut      *cutFile       // of any other file
	identity string         // the same however the file's name is spelt; empty for a stream
	folder   string         // against which relative names are resolved
	folders  []string
	echo     bool
	file     io.Closer // nil unless the session opened it

	held  []syntax.Item // have been read, and come again
	atEnd func()        // may be nil
}

// A fileVersion tells "sload" whether a file has changed.
type fileVersion struct {
	size     int64
	modified time.Time
}

func (s *Session) top() *input { return s.inputs[len(s.inputs)-1] }

func (s *Session) push(in *input, name string, r io.Reader) {
	in.text = s.files.Add(name, r)
	in.reader = syntax.NewReader(in.text, s.report)
	s.inputs = append(s.inputs, in)
}

func (s *Session) pop() {
	if file := s.top().file; file != nil {
		_ = file.Close() // it was only read
	}
	if cut := s.top().cut; cut != nil {
		s.cutFiles.close(cut)
	}
	if atEnd := s.top().atEnd; atEnd != nil {
		atEnd()
	}
	s.quit = s.quit || s.Until != "" && s.top().text.Name == s.Until
	s.inputs = s.inputs[:len(s.inputs)-1]
}

// next returns the next item, or nil at the end of the text.
func (in *input) next(report func(*diag.Diagnostic)) syntax.Item {
	if len(in.held) > 0 {
		item := in.held[0]
		in.held = in.held[1:]
		return item
	}
	if in.cut != nil {
		return in.cut.next(report)
	}
	return in.reader.Next()
}

func isLoad(d *syntax.Directive) bool {
	return d.Keyword.Text == "load" || d.Keyword.Text == "sload" || d.Keyword.Text == "in"
}

func (s *Session) directive(d *syntax.Directive) (*Command, error) {
	if isLoad(d) {
		if d.Argument.Text == "" {
			return nil, diag.Errorf(d.Argument.Pos, "expected the name of a file")
		}
		return nil, s.load(d.Keyword, d.Argument)
	}
	in := s.top()
	switch d.Keyword.Text {
	case "eof":
		s.pop()
	case "quit", "q":
		s.quit = true
	case "pwd":
		folder, err := filepath.Abs(in.folder)
		return &Command{Verb: Print, Pos: d.Keyword.Pos, Output: folder + "\n"}, err
	case "cd", "pushd":
		folder := resolve(in.folder, d.Argument.Text)
		if info, err := os.Stat(folder); err != nil || !info.IsDir() {
			return nil, diag.Errorf(d.Argument.Pos, "there is no folder %s", d.Argument.Text)
		}
		in.folder, in.folders = folder, append(in.folders, in.folder)
	case "popd":
		if last := len(in.folders) - 1; last >= 0 {
			in.folder, in.folders = in.folders[last], in.folders[:last]
		}
	default:
		return nil, diag.NotSupported(d.Keyword.Pos, "the command "+d.Keyword.Text)
	}
	return nil, nil
}

// load looks for a file beside the loading one, then in the library, then in MAUDE_LIB.
func (s *Session) load(keyword, name syntax.Token) error {
	base := strings.TrimSuffix(filepath.Base(name.Text), ".maude")
	folder := ""
	if len(s.inputs) > 0 {
		folder = s.top().folder
		if isFullMaude(name.Text) {
			return s.loadFullMaude(keyword, name, folder)
		}
	}
	if path, ok := findFile(s.files.Unsaved, name.Text, folder); ok {
		return s.loadFile(keyword, name, path)
	}
	file, inLibrary := library.Load(base)
	elsewhere := filepath.Base(name.Text) != name.Text
	if path, ok := findFile(s.files.Unsaved, name.Text, filepath.SplitList(os.Getenv("MAUDE_LIB"))...); ok && (elsewhere || !isMaudesOwn(base, path)) {
		if elsewhere || !inLibrary || isSystemFile(base) || s.StandIn && !source.InLibrary(name.Pos.File) {
			return s.loadFile(keyword, name, path)
		}
		if !source.InLibrary(name.Pos.File) {
			s.report(diag.Warningf(name.Pos, "the built-in %s is used, and not %s", base, path).WithHint("to read that file, load it by its path"))
		}
	}
	if !inLibrary && !isSystemFile(base) || len(s.inputs) == 0 && (elsewhere || !inLibrary) {
		return missingFile(name, folder)
	}
	if elsewhere {
		s.report(diag.Warningf(name.Pos, "there is no file %s, so the built-in %s is used", name.Text, base))
	}
	if !inLibrary {
		return nil
	}
	if base == "symbolic-checker" || base == "ltlr-interface" { // the originals start a loop of Full Maude for their commands
		s.fullMaude.builtIn, s.loopStart = true, nil
	}
	return s.loadLibrary(keyword, file)
}

func (s *Session) openFile(path string) (file io.ReadCloser, version fileVersion, err error) {
	if _, ok := s.files.Unsaved.Text(path); !ok {
		info, err := os.Stat(path)
		if err != nil {
			return nil, version, err
		}
		if s.observer != nil && !info.Mode().IsRegular() {
			return nil, version, errors.New("the editor reads no pipes or devices")
		}
		version = fileVersion{info.Size(), info.ModTime()}
	}
	file, err = s.files.Unsaved.Open(path)
	return file, version, err
}

func (s *Session) loadFile(keyword, name syntax.Token, path string) error {
	file, version, err := s.openFile(path)
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathError.Err
	}
	if err != nil {
		return diag.Errorf(name.Pos, "cannot read %s: %v", path, err)
	}
	identity, _ := filepath.Abs(path) // without it, a file is merely loaded again
	if target, err := filepath.EvalSymlinks(identity); err == nil {
		identity = target
	}
	in := &input{identity: identity, folder: filepath.Dir(path), file: file}
	if wanted, err := s.admit(keyword, in, version); !wanted {
		_ = file.Close() // it was only opened
		return err
	}
	in.cut = s.cutFiles.open(path)
	if in.cut == nil {
		s.push(in, path, file)
		return nil
	}
	in.text, s.inputs = in.cut.text, append(s.inputs, in)
	s.files.Put(in.text)
	return nil
}

func (s *Session) loadLibrary(keyword syntax.Token, file library.File) error {
	// No folder has this name, so the library's own "load" lines find only the library.
	in := &input{identity: file.Path(), folder: file.Path()}
	wanted, err := s.admit(keyword, in, fileVersion{})
	if wanted {
		s.push(in, file.Path(), strings.NewReader(file.Text))
	}
	return err
}

// admit reports whether an input is to be read, and records that it is.
func (s *Session) admit(keyword syntax.Token, in *input, version fileVersion) (bool, error) {
	if old, ok := s.loaded[in.identity]; ok && keyword.Text == "sload" && old == version {
		return false, nil
	}
	// A file may come round a second time, if an "sload" then breaks the cycle.
	var cycle []string
	for _, open := range s.inputs {
		if open.identity == in.identity {
			cycle = append(cycle, open.identity)
		}
	}
	s.loads++
	switch {
	case len(cycle) > 1:
		return false, diag.Errorf(keyword.Pos, "%s loads itself in a cycle", filepath.Base(in.identity)).
			WithHint("sload skips a file that has been read")
	case len(s.inputs) >= MaxLoadDepth:
		return false, diag.Errorf(keyword.Pos, "files load each other more than %d deep", MaxLoadDepth)
	case s.loads > MaxLoads:
		s.quit = true
		return false, diag.Errorf(keyword.Pos, "more than %d files are loaded", MaxLoads).WithHint("sload skips a file that has been read")
	}
	s.loaded[in.identity] = version
	in.echo = keyword.Text == "in" && (s.top().identity == "" || s.top().echo)
	return true, nil
}

// provide reads the library's file that defines a module, unless the module is defined. It replaces nothing.
func (s *Session) provide(name string) {
	if s.db.Defines(name, false) {
		return
	}
	for _, file := range library.Files() {
		if slices.ContainsFunc(file.Units(), func(u library.Unit) bool { return u.Name == name && !u.IsView() }) {
			s.supply(file)
			return
		}
	}
}

func (s *Session) supply(file library.File) {
	reader := syntax.NewReader(s.files.Add(file.Path(), strings.NewReader(file.Text)), s.report)
	for item := reader.Next(); item != nil; item = reader.Next() {
		switch item := item.(type) {
		case *syntax.Module:
			if !s.db.Defines(item.Name.Text, false) {
				s.db.Define(item, s.automatic.of(item))
			}
		case *syntax.View:
			if !s.db.Defines(item.Name.Text, true) {
				s.db.Define(item, nil)
			}
		case *syntax.Directive:
			if loaded, ok := library.Load(item.Argument.Text); ok {
				s.supply(loaded)
			}
		}
	}
}
