package main

import (
	"errors"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/cli"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"lewis": cli.Main, "lewis-cluster": main})
}

// TestScripts runs the files of testdata/script. In them, $EXAMPLES is the repository's maude-examples.
func TestScripts(t *testing.T) {
	examples, err := filepath.Abs("../../maude-examples")
	require.NoError(t, err)
	testscript.Run(t, testscript.Params{
		Dir: filepath.Join("testdata", "script"),
		Setup: func(env *testscript.Env) error {
			env.Setenv("EXAMPLES", examples)
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"exits": exits, "agrees": agrees},
	})
}

// exits is the script command "exits STATUS PROGRAM ARG...".
func exits(ts *testscript.TestScript, _ bool, args []string) {
	got := 0
	err := ts.Exec(args[1], args[2:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		got = exit.ExitCode()
	} else {
		ts.Check(err)
	}
	if strconv.Itoa(got) != args[0] {
		ts.Fatalf("exit status %d, want %s", got, args[0])
	}
}

// agrees is the script command "agrees STATUS ARG...": lewis and then two local workers give that status and the same outputs.
func agrees(ts *testscript.TestScript, _ bool, args []string) {
	outputs := func(program string, more ...string) string {
		exits(ts, false, append(append([]string{args[0], program}, args[1:]...), more...))
		return withoutTimes(ts.ReadFile("stdout")) + ts.ReadFile("stderr")
	}
	if want, got := outputs("lewis", "--store", "tree"), outputs("lewis-cluster", "--local", "2"); got != want {
		ts.Fatalf("the outputs differ")
	}
}

func withoutTimes(output string) string {
	return regexp.MustCompile(strings.ReplaceAll(` in \d+ms cpu \(\d+ms real\) \([\d~]+ rewrites/second\)`, " ", `\s+`)).ReplaceAllString(output, "")
}
