//go:build conformance

package conformance

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// Neovim, set up as the manual says, edits a small project. The steps are in testdata/neovim.lua.
func TestNeovim(t *testing.T) {
	t.Parallel()
	folder := t.TempDir()
	for name, text := range map[string]string{
		"count.maude": strings.ReplaceAll(`mod COUNT is protecting NAT . sort State .
  op count : Nat -> State . op spin : Nat -> Nat .
  eq spin(N:Nat) = spin(s N:Nat) .
  crl [up] : count(𝕟:Nat) => cuont(s 𝕟:Nat) if 𝕟:Nat < 2 .
endm
`, "\n", "\r\n"),
		"main.maude": `load count
red count(1 + 2 * 3) .
rew count(0) .
red count(spin(0)) .
load file
erew in FILE : <> openFile(fileManager, fileManager, "touched", "w") .
`,
		"count.properties": "file count.maude .\ninit count(0) .\ncheck stuck : AF deadlock .\n",
		"design.aadl":      "package P public\nthread T end U;\nend P;\n",
	} {
		require.NoError(t, os.WriteFile(filepath.Join(folder, name), []byte(text), 0o644))
	}
	setup, err := os.ReadFile("../editors/neovim.lua")
	require.NoError(t, err)
	steps, err := os.ReadFile("testdata/neovim.lua")
	require.NoError(t, err)
	script := strings.Replace(string(setup), `"lsp" }`, `"lsp", "--timeout", "2s" }`, 1) + string(steps)
	require.NoError(t, os.WriteFile(filepath.Join(folder, "test.lua"), []byte(script), 0o644))

	cmd := exec.CommandContext(t.Context(), "nvim", "--headless", "-n", "-i", "NONE", "-u", "NONE", "-c", "luafile test.lua", "-c", "cquit!")
	cmd.Dir = folder
	cmd.Env = append(os.Environ(), "PATH="+filepath.Dir(lewisPath())+string(os.PathListSeparator)+os.Getenv("PATH"), "XDG_CACHE_HOME="+folder, "XDG_STATE_HOME="+folder)
	output, err := cmd.CombinedOutput()
	require.NoError(t, err, "%s", output)
	require.Contains(t, string(output), "done\n")
}

// The grammars go through the tokenizer of VS Code, which "make conformance" installs.
func TestTextMateGrammars(t *testing.T) {
	t.Parallel()
	run := execute(t, "", "node", "--test", "../editors/vscode/grammar.test.js")
	require.Zero(t, run.status, run.stdout+run.stderr)
}
