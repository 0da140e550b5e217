// Package harness runs Maude files in lewis and in Maude, and compares the answers.
//
// For each file, lewis runs first (run.go), then Maude (maude.go), or its recorded output is read (record.go).
// Maude's output is cut into one answer for each command (transcript.go). Answers that differ as text are read
// as terms and judged (judge.go). Where Maude's language leaves a choice, Maude's answer is verified in lewis's
// engine. What neither agrees nor can be refuted is "unchecked": no path reports agreement by default.
package harness

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/ir"
)

// Options say how files are compared.
type Options struct {
	Maude  *Maude // nil to compare with recordings
	Record bool   // save Maude's output beside each file
	Stdin  []byte // the text of the file [source.Stdin]

	Module, Init string // with an initial state, the module's state graphs are compared too

	Graph     statespace.Options // of lewis's searches. Its workers also compare that many files at a time
	Execution rewrite.Execution

	// Limit returns the context of one tool's run on one file, or of that file's verification.
	Limit    func(context.Context) (context.Context, context.CancelFunc)
	Progress func(done, total int) // may be nil
}

// endings are those of the files that are compared in a folder.
var endings = []string{".maude", ".fm"}

// Files returns the given files, and the Maude files below the given folders. "-" is standard input.
func Files(paths []string) ([]string, error) {
	var files []string
	for _, root := range paths {
		if root == "-" {
			files = append(files, source.Stdin)
			continue
		}
		info, err := os.Stat(root)
		if err != nil {
			return nil, fmt.Errorf("cannot read %s: %w", root, errors.Unwrap(err))
		}
		if !info.IsDir() {
			files = append(files, root)
			continue
		}
		before := len(files)
		err = filepath.WalkDir(root+string(filepath.Separator), func(path string, entry fs.DirEntry, err error) error {
			switch hidden := entry != nil && strings.HasPrefix(entry.Name(), ".") && filepath.Clean(path) != filepath.Clean(root); {
			case err != nil:
				return err
			case hidden && entry.IsDir():
				return fs.SkipDir
			case !hidden && !entry.IsDir() && slices.Contains(endings, filepath.Ext(path)):
				files = append(files, path)
			}
			return nil
		})
		if err != nil {
			return nil, err
		}
		if len(files) == before {
			return nil, fmt.Errorf("the folder %s has no .maude or .fm file", root)
		}
	}
	return files, nil
}

// Compare compares every file. An error means that the comparison could not be set up, as when a file is
// unreadable or the initial state has no parse.
func Compare(ctx context.Context, files []string, o Options) (*Report, error) {
	if o.Record {
		if err := checkRecordingPaths(files); err != nil {
			return nil, err
		}
	}
	report := &Report{Files: make([]File, len(files))}
	errs := make([]error, len(files))
	var (
		group      sync.WaitGroup
		mutex      sync.Mutex
		next, done int
	)
	take := func(finished int) int {
		mutex.Lock()
		defer mutex.Unlock()
		done += finished
		if o.Progress != nil {
			o.Progress(done, len(files))
		}
		next++
		return next - 1
	}
	for range min(o.Graph.Workers, len(files)) {
		group.Go(func() {
			for i := take(0); i < len(files); i = take(1) {
				report.Files[i], errs[i] = compareFile(ctx, files[i], &o)
			}
		})
	}
	group.Wait()
	for _, err := range errs {
		if err != nil {
			return nil, err
		}
	}
	if len(report.entries()) == 0 {
		for i := range report.Files {
			report.Files[i].add(ir.Position{}, "", unchecked("there is no command to compare; add some, or give --init"))
		}
	}
	report.dropRepeats()
	return report, nil
}
