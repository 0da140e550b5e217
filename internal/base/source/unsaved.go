package source

import (
	"io"
	"os"
	"path/filepath"
	"strings"
)

// Unsaved holds an editor's texts by their absolute paths. They stand in for the files on disk.
type Unsaved map[string]string

// Text returns the text that stands in for a file, if there is one.
func (u Unsaved) Text(path string) (string, bool) {
	if len(u) == 0 {
		return "", false
	}
	text, ok := u[filepath.Clean(path)]
	return text, ok
}

// Open is [os.Open], but prefers an unsaved text.
func (u Unsaved) Open(path string) (io.ReadCloser, error) {
	if text, ok := u.Text(path); ok {
		return io.NopCloser(strings.NewReader(text)), nil
	}
	return os.Open(path)
}
