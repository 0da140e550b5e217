package atomicfile

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// A File is a name in a folder, with its content.
type File struct {
	Name    string
	Content []byte
}

// WriteFolder puts files in the folder at path, which it makes if need be. It leaves the folder's other files
// alone, and refuses to replace one unless its content is replaceable. Nothing is moved into place until all is
// written: a new folder then appears at once, and in an old one each file does.
func WriteFolder(path string, files []File, replaceable func(content []byte) bool) error {
	return explain(path, replaceFolder(filepath.Clean(path), files, replaceable))
}

func replaceFolder(path string, files []File, replaceable func([]byte) bool) error {
	for _, f := range files {
		old, err := os.ReadFile(filepath.Join(path, f.Name))
		if err == nil && !replaceable(old) {
			return fmt.Errorf("cannot replace %s, which lewis did not write", filepath.Join(path, f.Name))
		} else if err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	// The draft stands in the nearest folder that exists, and holds those that do not.
	base, missing := nearestExisting(path)
	draft, discard := newDraft(base)
	defer discard()
	if err := os.MkdirAll(filepath.Join(draft, missing), 0o777); err != nil {
		return err
	}
	for _, f := range files {
		if err := os.WriteFile(filepath.Join(draft, missing, f.Name), f.Content, 0o666); err != nil {
			return err
		}
	}
	entries, err := os.ReadDir(draft)
	for i := 0; err == nil && i < len(entries); i++ {
		err = os.Rename(filepath.Join(draft, entries[i].Name()), filepath.Join(base, entries[i].Name()))
	}
	return err
}

// nearestExisting splits a clean path into the longest part that exists, and the rest.
func nearestExisting(path string) (base, missing string) {
	for base = path; isMissing(base) && base != filepath.Dir(base); {
		base, missing = filepath.Dir(base), filepath.Join(filepath.Base(base), missing)
	}
	return base, missing
}

func isMissing(path string) bool {
	_, err := os.Lstat(path)
	return errors.Is(err, fs.ErrNotExist)
}
