package disk

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/limit"
)

// The files of one job's folder. Only those that the checkpoint lists outlast the process.
const (
	checkpointName = "checkpoint"
	draftName      = "checkpoint.new"
	atomsName      = "atoms"
	statesName     = "states"
	journalName    = "journal"
	runPrefix      = "run-"
	logName        = "candidates"
	sortedName     = "candidates-sorted"
)

// A checkpoint says how much of each file belongs to the levels that are done. Its file is a line of JSON, and that line's checksum.
type checkpoint struct {
	Job    string   `json:"job"`
	States int      `json:"states"`
	Files  []extent `json:"files"` // the atoms, the states, the journal, and the runs from the oldest on
}

type extent struct {
	Name string `json:"name"`
	Size int64  `json:"size"`
	Sum  uint32 `json:"sum"`
}

func (s *store) lasting() []*blockFile {
	return append([]*blockFile{s.dictionary.file, s.states, s.journal}, s.runs...)
}

// save syncs the files, and then puts a new checkpoint in place of the old.
func (s *store) save() error {
	c := checkpoint{Job: filepath.Base(s.folder), States: s.len}
	if err := s.dictionary.file.sealAt(1); err != nil {
		return err
	}
	for _, f := range s.lasting() {
		if err := f.sync(); err != nil {
			return err
		}
		c.Files = append(c.Files, extent{filepath.Base(f.path), f.size(), f.sum})
	}
	line, err := json.Marshal(c)
	if err == nil {
		err = s.replaceCheckpoint(fmt.Appendf(line, "\n%08x\n", checksum(line)))
	}
	for ; err == nil && len(s.retired) > 0; s.retired = s.retired[1:] {
		err = s.retired[0].remove()
	}
	return err
}

func (s *store) replaceCheckpoint(text []byte) error {
	draft, err := os.Create(filepath.Join(s.folder, draftName))
	if err != nil {
		return err
	}
	_, err = draft.Write(text)
	if err := errors.Join(err, draft.Sync(), draft.Close(), syncFolder(s.folder)); err != nil {
		return err
	}
	if err := os.Rename(draft.Name(), filepath.Join(s.folder, checkpointName)); err != nil {
		return err
	}
	return syncFolder(s.folder)
}

// syncFolder makes the names in a folder last. Windows has no such call.
func syncFolder(path string) error {
	if runtime.GOOS == "windows" {
		return nil
	}
	folder, err := os.Open(path)
	if err != nil {
		return err
	}
	return errors.Join(folder.Sync(), folder.Close())
}

// load takes up the work of an earlier process, if there is any. It changes no file until it has verified all.
func (s *store) load(ctx context.Context) error {
	entries, err := os.ReadDir(s.folder)
	if errors.Is(err, fs.ErrNotExist) {
		err = os.Mkdir(s.folder, 0o777)
	}
	if err != nil {
		return err
	}
	if !slices.ContainsFunc(entries, func(e fs.DirEntry) bool { return e.Name() != draftName }) {
		return errors.Join(s.dictionary.load(), s.save()) // a folder that has other files has a checkpoint
	}
	c, err := s.readCheckpoint()
	if err != nil {
		return err
	}
	for i, f := range s.lasting() {
		if err := f.load(c.Files[i], func() error { return limit.Of(ctx) }); err != nil {
			return err
		}
	}
	if err := s.dictionary.load(); err != nil {
		return err
	}
	s.len = c.States
	return s.dropUnlisted(entries)
}

// readCheckpoint also makes the store's list of runs.
func (s *store) readCheckpoint() (c checkpoint, err error) {
	path := filepath.Join(s.folder, checkpointName)
	text, err := os.ReadFile(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return c, err
	}
	line, sum, _ := strings.Cut(string(text), "\n")
	fixed := len(s.lasting())
	if sum != fmt.Sprintf("%08x\n", checksum([]byte(line))) || json.Unmarshal([]byte(line), &c) != nil ||
		c.Job != filepath.Base(s.folder) || len(c.Files) < fixed {
		return c, damage{path}
	}
	for _, e := range c.Files[fixed:] {
		s.nextRun, err = strconv.Atoi(strings.TrimPrefix(e.Name, runPrefix))
		if err != nil {
			return c, damage{path}
		}
		s.newRun()
	}
	return c, nil
}

// dropUnlisted removes what a process wrote after its last checkpoint.
func (s *store) dropUnlisted(entries []fs.DirEntry) (err error) {
	listed := map[string]bool{}
	for _, f := range s.lasting() {
		listed[f.path] = true
		if f.file != nil {
			err = errors.Join(err, f.file.Truncate(f.size()))
		}
	}
	for _, e := range entries {
		path := filepath.Join(s.folder, e.Name())
		if name := e.Name(); !listed[path] && (strings.HasPrefix(name, runPrefix) || name == logName || name == sortedName) {
			err = errors.Join(err, os.Remove(path))
		}
	}
	return err
}
