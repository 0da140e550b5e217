package atomicfile

import (
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"sync"
	"syscall"
)

// drafts holds the paths of the files and folders that are being written.
var drafts sync.Map

// newDraft returns a fresh path in a folder, and the function that removes whatever is left there.
func newDraft(folder string) (path string, discard func()) {
	path = filepath.Join(folder, ".lewis-"+rand.Text())
	drafts.Store(path, nil)
	return path, func() {
		_ = os.RemoveAll(path) // it holds nothing of value
		drafts.Delete(path)
	}
}

// DiscardDrafts removes what is half written. It is for a process that is about to end before its writing does.
func DiscardDrafts() {
	for path := range drafts.Range {
		_ = os.RemoveAll(path.(string)) // there is nothing else to try
	}
}

// CheckFile returns the error that [WriteFile] would give for a bad path, so that no work need be lost to it.
// It changes nothing, and does not open a device or a pipe.
func CheckFile(path string) error { return explain(path, checkFile(path)) }

func checkFile(path string) error {
	switch info, err := os.Stat(path); {
	case errors.Is(err, fs.ErrNotExist):
		return tryDraft(filepath.Dir(path))
	case err != nil:
		return err
	case info.IsDir():
		return &fs.PathError{Err: syscall.EISDIR}
	case !info.Mode().IsRegular():
		return nil
	}
	target, err := filepath.EvalSymlinks(path)
	if err != nil {
		return err
	}
	return tryDraft(filepath.Dir(target))
}

// CheckFolder is [CheckFile] for [WriteFolder].
func CheckFolder(path string) error {
	base, _ := nearestExisting(filepath.Clean(path))
	return explain(path, tryDraft(base))
}

func tryDraft(folder string) error {
	draft, discard := newDraft(folder)
	defer discard()
	return os.WriteFile(draft, nil, 0o600)
}
