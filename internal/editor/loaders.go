package editor

import (
	"context"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
	"github.com/lewis-mc/lewis/ir"
)

// Bounds on the search for the files that load a given one.
const (
	maxSearched   = 20_000  // entries of folders
	largestLoader = 4 << 20 // bytes
	foldersAbove  = 2
)

// A loaderIndex holds what the files on disk load, by their paths.
type loaderIndex map[string]indexed

type indexed struct {
	modified time.Time
	names    []string
}

func isMaudeFile(name string) bool {
	return slices.Contains([]string{".maude", ".fm", ".rtmaude"}, strings.ToLower(filepath.Ext(name)))
}

// loadersOf returns the files that load a file, directly or not, the most direct first.
func (w *Workspace) loadersOf(ctx context.Context, path string, unsaved source.Unsaved) []string {
	loadedBy := map[string][]string{}
	for _, file := range w.filesAround(ctx, path) {
		for _, name := range w.loadsIn(file, unsaved) {
			if loaded, ok := loader.Find(unsaved, name, filepath.Dir(file)); ok {
				loadedBy[loaded] = append(loadedBy[loaded], file)
			}
		}
	}
	found := []string{path}
	for i := 0; i < len(found); i++ {
		for _, file := range loadedBy[found[i]] {
			if !slices.Contains(found, file) {
				found = append(found, file)
			}
		}
	}
	return found[1:]
}

// filesAround returns the Maude files in and below a file's folder, in the folders just above, and in its workspace.
func (w *Workspace) filesAround(ctx context.Context, path string) []string {
	found, searched := map[string]bool{}, 0
	search := func(folder string, isDeep bool) {
		folder = filepath.Clean(folder) + string(filepath.Separator) // it may be a link
		_ = filepath.WalkDir(folder, func(file string, entry fs.DirEntry, err error) error {
			searched++
			switch {
			case searched > maxSearched || ctx.Err() != nil:
				return fs.SkipAll
			case err != nil || file == folder:
			case entry.IsDir() && (!isDeep || strings.HasPrefix(entry.Name(), ".")):
				return fs.SkipDir
			case isMaudeFile(file):
				found[file] = true
			}
			return nil
		})
	}
	for up, folder := 0, filepath.Dir(path); up <= foldersAbove; up, folder = up+1, filepath.Dir(folder) {
		search(folder, false)
	}
	top := filepath.Dir(path)
	for _, folder := range w.Folders {
		if below, err := filepath.Rel(folder, top); err == nil && filepath.IsLocal(below) {
			top = folder
		}
	}
	search(top, true)
	return slices.Sorted(maps.Keys(found))
}

// loadsIn returns the names that a file gives to "load".
func (w *Workspace) loadsIn(path string, unsaved source.Unsaved) []string {
	if text, ok := unsaved[path]; ok {
		return loadedNames(text)
	}
	info, err := os.Stat(path)
	if err != nil || !info.Mode().IsRegular() || info.Size() > largestLoader {
		return nil
	}
	if w.loaders == nil {
		w.loaders = loaderIndex{}
	}
	if old, ok := w.loaders[path]; !ok || !old.modified.Equal(info.ModTime()) {
		text, _ := os.ReadFile(path) // a file that cannot be read loads nothing
		w.loaders[path] = indexed{info.ModTime(), loadedNames(string(text))}
	}
	return w.loaders[path].names
}

func loadedNames(text string) (names []string) {
	for line := range strings.Lines(text) {
		if !isLoadLine(line) {
			continue
		}
		if d, ok := syntax.Excerpt(line, ir.Position{Line: 1}, func(*diag.Diagnostic) {}).(*syntax.Directive); ok {
			names = append(names, strings.Clone(d.Argument.Text))
		}
	}
	return names
}

func isLoadLine(line string) bool {
	line = strings.TrimLeft(line, " \t")
	end := strings.IndexAny(line, " \t")
	return end > 0 && slices.Contains([]string{"load", "sload", "in"}, line[:end])
}
