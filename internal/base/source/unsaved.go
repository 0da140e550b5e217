package source

import (
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// Unsaved holds an editor's texts by their absolute paths. They stand in for the files on disk.
type Unsaved map[string]string

// Text returns the text that stands in for a file, if there is one.
func (u Unsaved) Text(path string) (string, bool) {
	if len(u) == 0 {
		return "", false
	}
	if text, ok := u[filepath.Clean(path)]; ok {
		return text, true
	}
	for _, open := range slices.Sorted(maps.Keys(u)) {
		if SameFile(open, path) {
			return u[open], true
		}
	}
	return "", false
}

// SameFile reports whether two paths are equal, or lead to one file under one name, as through a link to its folder.
func SameFile(a, b string) bool {
	if a == b || filepath.Base(a) != filepath.Base(b) {
		return a == b
	}
	x, errX := os.Stat(a)
	y, errY := os.Stat(b)
	return errX == nil && errY == nil && os.SameFile(x, y)
}

// Open is [os.Open], but prefers an unsaved text.
func (u Unsaved) Open(path string) (io.ReadCloser, error) {
	if text, ok := u.Text(path); ok {
		return io.NopCloser(strings.NewReader(text)), nil
	}
	return os.Open(path)
}
