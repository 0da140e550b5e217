package main

import (
	"cmp"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// TestManual runs the commands that README.md and docs show, in a folder with a copy of maude-examples. Each must
// print what is shown after it, where "..." stands for any text in a line, and alone for any lines.
// If nothing is shown, it must accept its input.
func TestManual(t *testing.T) {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip("the commands are those of a POSIX shell")
	}
	pages, err := filepath.Glob("../../docs/*.md")
	require.NoError(t, err)
	for _, page := range append(pages, "../../README.md") {
		text, err := os.ReadFile(page)
		require.NoError(t, err)
		examples := examplesOf(string(text))
		if name := filepath.Base(page); name == "README.md" || name == "tutorial.md" {
			require.NotEmpty(t, examples, name)
		} else if len(examples) == 0 {
			continue
		}
		t.Run(filepath.Base(page), func(t *testing.T) {
			t.Parallel()
			root := t.TempDir()
			require.NoError(t, os.CopyFS(filepath.Join(root, "maude-examples"), os.DirFS("../../maude-examples")))
			for _, e := range examples {
				e.run(t, root)
			}
		})
	}
}

// An example is a command of the manual, with the folder that it runs in and the output that is shown, if any.
type example struct {
	folder, command, output string
}

func (e example) run(t *testing.T, root string) {
	cmd := exec.CommandContext(t.Context(), "sh", "-c", strings.Replace(e.command, "go run ./cmd/lewis", "lewis", 1))
	cmd.Dir = filepath.Join(root, e.folder)
	output, err := cmd.CombinedOutput()
	require.NotNil(t, cmd.ProcessState, "%s: %v", e.command, err)
	t.Log(e.command)
	if e.output == "" {
		assert.Contains(t, []int{0, 1, 3}, cmd.ProcessState.ExitCode(), "%s\n%s", e.command, output)
	} else if !elided(e.output).Match(output) {
		assert.Equal(t, e.output, string(output), e.command)
	}
}

// elided returns the pattern that an output with ellipses stands for.
func elided(output string) *regexp.Regexp {
	var pattern strings.Builder
	for line := range strings.Lines(output) {
		if strings.TrimSpace(line) == "..." {
			pattern.WriteString(`(.*\n)*`)
		} else {
			pattern.WriteString(strings.ReplaceAll(regexp.QuoteMeta(line), `\.\.\.`, ".*"))
		}
	}
	return regexp.MustCompile(`\A` + pattern.String() + `\z`)
}

// examplesOf reads three kinds of block: sh, perhaps followed at once by a block with its last command's output;
// console, where commands start with "$ "; and the same indented by four spaces.
func examplesOf(page string) (examples []example) {
	blocks := regexp.MustCompile("(?ms)^```sh\n(.*?)^```\n(?:\n?```(?:text)?\n(.*?)^```\n)?|^```console\n(.*?)^```\n|^(    \\$ [^\n]*\n(?:    [^\n]*\n)*)")
	for _, block := range blocks.FindAllStringSubmatch(strings.NewReplacer("\r", "", "\\\n", "").Replace(page), -1) {
		session := cmp.Or(block[3], regexp.MustCompile(`(?m)^    `).ReplaceAllString(block[4], ""))
		for line := range strings.Lines(block[1]) {
			session += "$ " + line
		}
		folder := ""
		for _, entry := range strings.Split("\n"+session+block[2], "\n$ ")[1:] {
			command, output, _ := strings.Cut(entry, "\n")
			if output != "" {
				output = strings.TrimRight(output, "\n") + "\n"
			}
			if to, ok := strings.CutPrefix(command, "cd "); ok {
				folder = filepath.Join(folder, to)
			} else if e := (example{folder, command, output}); e.isSelfContained() {
				examples = append(examples, e)
			}
		}
	}
	return examples
}

// isSelfContained reports whether a command runs lewis, and needs neither another tool nor a file of the reader's.
func (e example) isSelfContained() bool {
	command := regexp.MustCompile(`'[^']*'|"[^"]*"| #.*| -o \S+`).ReplaceAllString(e.command, " ")
	call := regexp.MustCompile(`^(?:echo +\| )?(?:lewis|go run \./cmd/lewis) ([^|]*)$`).FindStringSubmatch(command)
	if call == nil {
		return false
	}
	words := strings.Fields(call[1])
	isReaders := func(word string) bool {
		return e.folder == "" && strings.ContainsAny(word, "./") && !strings.HasPrefix(word, "maude-examples/")
	}
	return words[0] != "diff" && !slices.ContainsFunc(words, isReaders)
}
