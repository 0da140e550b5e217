// Package workdir claims the folder in which one command keeps its work from run to run.
package workdir

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/gofrs/flock"
)

const (
	labelName = "lewis.json"
	lockName  = "lock"
)

// A Label says whose a folder is.
type Label struct {
	Format  string `json:"format"`  // such as "lewis.store/1"
	Command string `json:"command"` // a hash of all that decides the work
	Text    string `json:"text"`    // the command as it was first typed, for people
}

// A Folder is a claimed folder. No other process can claim it until this one ends, or releases it.
type Folder struct {
	Path string
	lock *flock.Flock
}

// Claim takes a folder that is new, empty, or has the same format and command. It leaves any other as it is.
func Claim(path string, want Label) (*Folder, error) {
	if err := label(path, want); err != nil {
		if failure, ok := errors.AsType[*fs.PathError](err); ok {
			err = failure.Err
		}
		return nil, fmt.Errorf("cannot work in the folder %s: %w", path, err)
	}
	f := &Folder{path, flock.New(filepath.Join(path, lockName))}
	switch ok, err := f.lock.TryLock(); {
	case err != nil:
		return nil, fmt.Errorf("cannot lock the folder %s: %w", path, err)
	case !ok:
		return nil, fmt.Errorf("cannot work in the folder %s: another process is at work there", path)
	}
	return f, nil
}

// Release lets others claim the folder.
func (f *Folder) Release() error { return f.lock.Unlock() }

// Abandon makes the folder empty again, unless it holds some work.
func (f *Folder) Abandon() {
	entries, err := os.ReadDir(f.Path)
	if err == nil && !slices.ContainsFunc(entries, func(e fs.DirEntry) bool { return e.Name() != lockName && isWork(e) }) {
		_ = errors.Join(f.Release(), os.Remove(filepath.Join(f.Path, lockName)), os.Remove(filepath.Join(f.Path, labelName)))
	}
}

func isWork(e fs.DirEntry) bool { return e.Name() != labelName && e.Name() != "lost+found" }

func label(path string, want Label) error {
	if err := os.MkdirAll(path, 0o777); err != nil {
		return err
	}
	entries, err := os.ReadDir(path)
	if err != nil {
		return err
	}
	isEmpty := !slices.ContainsFunc(entries, isWork)
	text, err := os.ReadFile(filepath.Join(path, labelName))
	switch isMissing := errors.Is(err, fs.ErrNotExist); {
	case isEmpty && (isMissing || err == nil && len(text) == 0): // a process may have been killed while it wrote the label
		return write(filepath.Join(path, labelName), want)
	case isMissing:
		return errors.New("it holds files that are not lewis's; name a new or an empty folder")
	case err != nil:
		return err
	}
	var found Label
	switch {
	case json.Unmarshal(text, &found) != nil || found.Format == "":
		return fmt.Errorf("its file %s is damaged, or is not lewis's", labelName)
	case found.Format != want.Format:
		return fmt.Errorf("it has the format %q, and this command needs %q", found.Format, want.Format)
	case found.Command != want.Command:
		return fmt.Errorf("it holds the work of another command, or of other contents of its files: %q", found.Text)
	}
	return nil
}

func write(path string, l Label) error {
	file, err := os.Create(path)
	if err != nil {
		return err
	}
	encoder := json.NewEncoder(file)
	encoder.SetEscapeHTML(false)
	return errors.Join(encoder.Encode(l), file.Sync(), file.Close())
}
