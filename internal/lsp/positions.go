package lsp

// The protocol counts lines from 0 and columns in UTF-16 units. lewis counts both from 1, and columns in characters.

import (
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/editor"
	"github.com/lewis-mc/lewis/ir"
)

// nowhere is deep enough that the search in the folders above it finds nothing either.
const nowhere = "/<unsaved>/in/editor/"

// pathOf returns a file's absolute path. A text that has never been saved gets one in a folder that does not exist.
func pathOf(u uri.URI) string {
	if parsed, err := uri.Parse(string(u)); err == nil && parsed.IsFile() {
		return filepath.Clean(parsed.FsPath())
	}
	path, _ := filepath.Abs(nowhere + url.PathEscape(string(u)))
	return path
}

// uriOf spells an open file as its client does.
func (s *server) uriOf(path string) uri.URI {
	if d := s.document(path); d != nil {
		return d.uri
	}
	if _, name, ok := strings.Cut(filepath.ToSlash(path), nowhere); ok {
		name, _ = url.PathUnescape(name)
		return uri.URI(name)
	}
	return uri.File(path)
}

// offset returns the index in a text of a position, or of the end of its line or of the text if it lies beyond.
func offset(text string, pos protocol.Position) int {
	start := 0
	for range pos.Line {
		end := strings.IndexAny(text[start:], "\r\n")
		if end < 0 {
			return len(text)
		}
		start += end + 1
		if strings.HasPrefix(text[start-1:], "\r\n") {
			start++
		}
	}
	units := 0
	for i, c := range text[start:] {
		if units >= int(pos.Character) || c == '\r' || c == '\n' {
			return start + i
		}
		units += utf16.RuneLen(c)
	}
	return len(text)
}

// positionIn returns lewis's position for one in the analysed file.
func positionIn(a *editor.Analysis, pos protocol.Position) ir.Position {
	at := ir.Position{File: a.Path, Line: int(pos.Line) + 1, Column: 1}
	line := a.Line(at)
	at.Column += utf8.RuneCountInString(line[:offset(line, protocol.Position{Character: pos.Character - min(pos.Character, hidden(a, at))})])
	return at
}

func positionOf(a *editor.Analysis, pos ir.Position) protocol.Position {
	units, column := 0, 1
	for _, c := range a.Line(pos) {
		if column >= pos.Column {
			break
		}
		units, column = units+utf16.RuneLen(c), column+1
	}
	return protocol.Position{Line: uint32(max(pos.Line-1, 0)), Character: uint32(units) + hidden(a, pos)}
}

// hidden returns the width of the byte-order mark that lewis has dropped from the start of an open text.
func hidden(a *editor.Analysis, pos ir.Position) uint32 {
	if pos.Line == 1 && strings.HasPrefix(a.Unsaved()[pos.File], "\ufeff") {
		return 1
	}
	return 0
}

func rangeOf(a *editor.Analysis, r editor.Range) protocol.Range {
	return protocol.Range{Start: positionOf(a, r.Start), End: positionOf(a, r.End)}
}

// locationOf writes a file of the library out, so that the client can show it.
func (s *server) locationOf(a *editor.Analysis, r editor.Range) (l protocol.Location, err error) {
	path := r.Start.File
	if source.InLibrary(path) {
		text, _ := editor.LibraryText(path)
		path, err = s.writeScratch(filepath.Base(path), text)
	}
	return protocol.Location{URI: s.uriOf(path), Range: rangeOf(a, r)}, err
}

// writeScratch writes a file that lasts as long as the server, and returns its path.
func (s *server) writeScratch(name, text string) (path string, err error) {
	s.state.Lock()
	defer s.state.Unlock()
	if s.scratch == "" {
		s.scratch, err = os.MkdirTemp("", "lewis-lsp-")
	}
	if err != nil {
		return "", err
	}
	path = filepath.Join(s.scratch, name)
	if old, err := os.ReadFile(path); err == nil && string(old) == text {
		return path, nil
	}
	return path, os.WriteFile(path, []byte(text), 0o600)
}

// isScratch is called with the state locked.
func (s *server) isScratch(path string) bool {
	return s.scratch != "" && filepath.Dir(path) == s.scratch
}
