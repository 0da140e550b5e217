// Package editor answers what an editor asks about Maude files, property files and designs. It knows no protocol.
//
// A [Workspace] reads a file as "lewis run" would, but with the editor's texts in place of the files on disk, and
// without carrying out a command. The result is an [Analysis]: the problems, and each module, view and command with the
// module in which its terms are read. Nothing more is indexed beforehand. To find what a word means, its one sentence
// is parsed again.
//
// Nothing here is safe for concurrent use.
package editor

import (
	"context"
	"math"
	"path/filepath"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/ir"
)

// A Range is the text from Start up to just before End.
type Range struct{ Start, End ir.Position }

func before(a, b ir.Position) bool { return a.Line < b.Line || a.Line == b.Line && a.Column < b.Column }

func (r Range) holds(pos ir.Position) bool {
	return pos.File == r.Start.File && !before(pos, r.Start) && before(pos, r.End)
}

// A Language is that of a file.
type Language uint8

// The languages.
const (
	Maude Language = iota
	Properties
	AADL
)

// LanguageOf tells a file's language by its name.
func LanguageOf(path string) Language {
	switch strings.ToLower(filepath.Ext(path)) {
	case ".properties":
		return Properties
	case ".aadl", ".pspc":
		return AADL
	}
	return Maude
}

// A Workspace keeps what it has read of each open file, for the next analysis of that file. The zero value is ready.
type Workspace struct {
	// Folders are searched for the files that load a given one.
	Folders []string
	// CheckSetting, if not nil, returns the fault in the value that a property file gives to a flag.
	CheckSetting func(key, value string) error

	documents map[string]*document
	loaders   loaderIndex
}

// A document is what outlasts the analyses of a file.
type document struct {
	session   *loader.Session
	root      string // the file through which it is read; empty until one has been chosen
	isSettled bool   // it has been analysed since the last refresh
}

// An Analysis is what is known of one version of a file.
type Analysis struct {
	Path     string
	Problems []Problem // in the file, and in those that it loads

	language Language
	root     string // the file that was opened: Path, or one that loads it
	files    *source.Set
	read     map[string]bool
	entries  []*entry // in the order of reading
}

func newAnalysis(path string, unsaved source.Unsaved) *Analysis {
	a := &Analysis{Path: path, language: LanguageOf(path), root: path, files: &source.Set{Unsaved: unsaved}, read: map[string]bool{path: true}}
	a.files.Add(path, strings.NewReader(unsaved[path])).Line(math.MaxInt)
	return a
}

// Analyse reads the file at an absolute path. It fails only if ctx ends first.
func (w *Workspace) Analyse(ctx context.Context, path string, unsaved source.Unsaved) (*Analysis, error) {
	d := w.documents[path]
	if d == nil {
		d = &document{}
	}
	if w.documents == nil {
		w.documents = map[string]*document{}
	}
	delete(w.documents, path) // what a panic leaves of it is not to be used again
	var a *Analysis
	switch LanguageOf(path) {
	case Maude:
		a = w.analyseMaude(ctx, d, path, unsaved)
	case Properties:
		a = w.analyseProperties(ctx, d, path, unsaved)
	case AADL:
		a = analyseDesign(path, unsaved)
	}
	w.documents[path] = d
	return a, ctx.Err()
}

// Close frees what is kept for a file.
func (w *Workspace) Close(path string) { delete(w.documents, path) }

// Refresh says that files on disk may have changed, and so which of them loads which.
func (w *Workspace) Refresh() {
	for _, d := range w.documents {
		d.root, d.isSettled = "", false
	}
}

// DependsOn reports whether a change to a file may change the analysis.
func (a *Analysis) DependsOn(path string) bool {
	for read := range a.read {
		if source.SameFile(read, path) {
			return true
		}
	}
	return a.language == AADL && LanguageOf(path) == AADL
}

// Unsaved returns the texts that were open when the analysis was made.
func (a *Analysis) Unsaved() source.Unsaved { return a.files.Unsaved }

// Line returns the line of a position as it was read, or "".
func (a *Analysis) Line(pos ir.Position) string {
	line, _ := a.files.Line(pos)
	return line
}

// A Problem is a diagnostic with the text that it is about.
type Problem struct {
	Range
	Severity      diag.Severity
	Advisory      bool
	Message, Hint string
	Cause         *Range // in another file; may be nil
}
