package harness

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"time"

	"github.com/lewis-mc/lewis/internal/base/limit"
)

// Maude is an installed Maude.
type Maude struct {
	path    string
	version version
}

// FindMaude returns the Maude with the given path, or with the given name on the search path.
func FindMaude(ctx context.Context, name string, timeout time.Duration) (*Maude, error) {
	path, err := exec.LookPath(name)
	if err == nil {
		path, err = filepath.Abs(path)
	}
	if err != nil {
		return nil, fmt.Errorf(`cannot run Maude as %q
  Install it (apt install maude, or https://github.com/maude-lang/Maude/releases), and name it with
  --maude PATH or $MAUDE if it is not on the search path. With --recorded, no Maude is needed`, name)
	}
	raiseStackLimit()
	const patience = 10 * time.Second
	m := &Maude{path: path, version: unknownVersion}
	ctx, cancel := context.WithTimeout(ctx, min(cmp.Or(timeout, patience), patience))
	defer cancel()
	if text := strings.TrimSpace(m.run(ctx, ".", "", "--version").stdout); regexp.MustCompile(`^[\w.+-]{1,30}$`).MatchString(text) {
		m.version = version(text)
	}
	return m, nil
}

// A version is what "maude --version" prints.
type version string

const unknownVersion version = "unknown"

// isOld reports whether the version comes before 3.3, which brought object modules.
func (v version) isOld() bool {
	return regexp.MustCompile(`^([12]\.|3\.[012]\b)`).MatchString(string(v))
}

// An output is what Maude made of a file.
type output struct {
	stdout, stderr string
	failure        string // why it ended early, or ""
	noWarnings     bool   // stderr was not kept
	stale          bool   // it was recorded from other sources
}

// An input is a file for Maude, text for it to read after that, or both.
type input struct {
	dir, file, then string
}

func (m *Maude) answer(ctx context.Context, in input) *output {
	args := []string{"-no-banner", "-no-advise", "-batch", "-no-wrap"}
	if in.file != "" {
		args = append(args, "./"+in.file)
	}
	out := m.run(ctx, in.dir, in.then, args...)
	return out.closed()
}

// closed takes off Maude's last line, without which the output is incomplete.
func (out *output) closed() *output {
	var complete bool
	out.stdout, complete = strings.CutSuffix(strings.TrimRight(out.stdout, "\r\n"), "Bye.")
	if !complete && out.failure == "" {
		out.failure = "Maude's output ends early"
	}
	return out
}

// run starts Maude without a shell, and leaves neither it nor any child of it running.
func (m *Maude) run(ctx context.Context, dir, stdin string, args ...string) *output {
	dir, _ = filepath.Abs(dir) // at worst it stays relative
	var stdout, stderr bytes.Buffer
	cmd := exec.CommandContext(ctx, m.path, args...)
	cmd.Dir, cmd.Env = dir, append(os.Environ(), "PWD="+dir) // Maude trusts PWD over its working directory
	cmd.Stdin, cmd.Stdout, cmd.Stderr = strings.NewReader(stdin), &stdout, &stderr
	cmd.WaitDelay = time.Second
	stop := isolate(cmd)
	cmd.Cancel = stop
	err := cmd.Run()
	if cmd.Process != nil {
		_ = stop() // normally there is nothing left to stop
	}

	out := &output{stdout: stdout.String(), stderr: stderr.String()}
	switch {
	case err == nil || errors.Is(err, exec.ErrWaitDelay):
	case errors.Is(limit.Of(ctx), limit.Time):
		out.failure = "Maude timed out: " + limit.Time.Error()
	case ctx.Err() != nil:
		out.failure = "Maude was stopped: " + limit.Of(ctx).Error()
	case strings.Contains(out.stderr, "stack overflow"):
		out.failure = "Maude crashed: stack overflow"
	default:
		out.failure = "Maude crashed: " + err.Error()
	}
	return out
}
