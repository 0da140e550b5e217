package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/lewis-mc/lewis/internal/cli/clitest"
	"github.com/rogpeppe/go-internal/testscript"
	"github.com/stretchr/testify/require"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"lewis": main})
}

// TestScripts runs the files of testdata/script. In them, $ROOT is the repository and $EXAMPLES its
// maude-examples.
func TestScripts(t *testing.T) {
	root, err := filepath.Abs("../..")
	require.NoError(t, err)
	testscript.Run(t, testscript.Params{
		Dir: filepath.Join("testdata", "script"),
		Setup: func(env *testscript.Env) error {
			env.Setenv("ROOT", root)
			env.Setenv("EXAMPLES", filepath.Join(root, "maude-examples"))
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"same": same, "replace": replace, "exits": clitest.Exits},
	})
}

// same is the script command "same FILE FILE", which compares outputs apart from their times.
func same(ts *testscript.TestScript, _ bool, args []string) {
	if a, b := clitest.WithoutTimes(ts.ReadFile(args[0])), clitest.WithoutTimes(ts.ReadFile(args[1])); a != b {
		ts.Fatalf("the outputs differ:\n%s\n%s", a, b)
	}
}

// replace is the script command "replace FILE OLD NEW".
func replace(ts *testscript.TestScript, _ bool, args []string) {
	ts.Check(os.WriteFile(ts.MkAbs(args[0]), []byte(strings.ReplaceAll(ts.ReadFile(args[0]), args[1], args[2])), 0o666))
}
