package main

import (
	"path/filepath"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/cli"
	"github.com/lewis-mc/lewis/internal/cli/clitest"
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
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"exits": clitest.Exits, "agrees": agrees},
	})
}

// agrees is the script command "agrees STATUS ARG...": lewis and then two local workers give that status and the same outputs.
func agrees(ts *testscript.TestScript, _ bool, args []string) {
	outputs := func(program string, more ...string) string {
		clitest.Exits(ts, false, append(append([]string{args[0], program}, args[1:]...), more...))
		return clitest.WithoutTimes(ts.ReadFile("stdout")) + ts.ReadFile("stderr")
	}
	if want, got := outputs("lewis", "--store", "tree"), outputs("lewis-cluster", "--local", "2"); got != want {
		ts.Fatalf("the outputs differ")
	}
}
