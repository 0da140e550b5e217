package harness

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/atomicfile"
)

// A recording is Maude's standard output, after a heading and the lines of its standard error.
// Output that was saved by other means, and so has no heading, is accepted too.
type recording struct {
	version version
	sources string // a digest of what was run
	*output
}

const (
	recordHeading = "*** lewis.record/1 maude %s sources %s\n"
	stderrPrefix  = "*** stderr: "
)

func recordingPath(file string) string {
	return strings.TrimSuffix(file, filepath.Ext(file)) + ".expected"
}

// checkRecordingPaths fails if one file's recording would replace another's.
func checkRecordingPaths(files []string) error {
	owners := map[string]string{}
	for _, file := range files {
		path := canonical(recordingPath(file))
		if other, taken := owners[path]; taken && canonical(other) != canonical(file) {
			return fmt.Errorf("%s and %s would both be recorded in %s; rename one", other, file, recordingPath(file))
		}
		owners[path] = file
	}
	return nil
}

func readRecording(file string) (*recording, error) {
	content, err := os.ReadFile(recordingPath(file))
	if err != nil {
		return nil, err
	}
	text := strings.ReplaceAll(string(content), "\r\n", "\n")
	r := &recording{version: unknownVersion, output: &output{}}
	if _, err := fmt.Sscanf(text, recordHeading, &r.version, &r.sources); err != nil {
		r.noWarnings = true
	} else {
		_, text, _ = strings.Cut(text, "\n")
	}
	for strings.HasPrefix(text, stderrPrefix) {
		var line string
		line, text, _ = strings.Cut(text[len(stderrPrefix):], "\n")
		r.stderr += line + "\n"
	}
	r.stdout = text
	r.closed()
	return r, nil
}

// save replaces an earlier recording, but no other file.
func (r *recording) save(file string) error {
	switch old, err := readRecording(file); {
	case err == nil && old.noWarnings:
		return fmt.Errorf("%s is not a recording by lewis; move it away to record", recordingPath(file))
	case err != nil && !errors.Is(err, fs.ErrNotExist):
		return err
	}
	return atomicfile.WriteFile(recordingPath(file), func(w io.Writer) error {
		fmt.Fprintf(w, recordHeading, r.version, r.sources)
		for line := range strings.Lines(r.stderr) {
			fmt.Fprintln(w, stderrPrefix+strings.TrimSuffix(line, "\n"))
		}
		fmt.Fprintln(w, r.stdout+"Bye.")
		return nil
	})
}
