package harness

import (
	"context"
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
)

// FuzzRecording gives any text as Maude's output. Each command must get a status all the same.
func FuzzRecording(f *testing.F) {
	const spec = `mod M is sort S . ops a b : -> S . rl [ab] : a => b . endm
		rew a .
		search a =>! X:S .
		show path 1 .
		show search graph .
	`
	const search = "search in M : a =>! X:S .\n\nSolution 1 (state 1)\nstates: 2  rewrites: 1\nX:S --> b\n\nNo more solutions.\nstates: 2  rewrites: 1\n"
	f.Add("")
	f.Add(rule + "rewrite in M : a .\nrewrites: 1\nresult S: (b)\n" + rule + search +
		"state 0, S: (a)\n===[ rl a => b [label ab] . ]===>\nstate 1, S: b\n" +
		"state 0, S: (a)\narc 0 ===> state 1 (rl a => b [label ab] .)\n\nstate 1, S: b\nBye.\n")
	f.Add(rule + search + "state 1, S: b\nstate 0, S: a\narc 0 ===> state 7 (rl a => b .)\nBye.\n")
	f.Add("*** lewis.record/1 maude 3.2 sources 0\n" + stderrPrefix + `Warning: "m.maude", line 99 (mod M): no parse` + "\nBye.\n")
	path := filepath.Join(f.TempDir(), "m.maude")
	require.NoError(f, os.WriteFile(path, []byte(spec), 0o600))
	f.Fuzz(func(t *testing.T, text string) {
		require.NoError(t, os.WriteFile(recordingPath(path), []byte(text), 0o600))
		report, err := Compare(t.Context(), []string{path}, Options{Graph: statespace.Options{Workers: 1}, Limit: context.WithCancel})
		require.NoError(t, err)
		require.GreaterOrEqual(t, len(report.Files[0].Entries), 4)
	})
}
