package main

import (
	"encoding/json"
	"encoding/xml"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding/charmap"
)

// outputOn runs lewis in a folder that holds the given files, and returns its standard output.
func outputOn(t *testing.T, files map[string]string, args ...string) string {
	t.Helper()
	cmd := exec.CommandContext(t.Context(), "lewis", args...)
	cmd.Dir = t.TempDir()
	for name, content := range files {
		require.NoError(t, os.WriteFile(filepath.Join(cmd.Dir, name), []byte(content), 0o600))
	}
	var stderr strings.Builder
	cmd.Stderr = &stderr
	output, _ := cmd.Output()
	require.NotEmpty(t, output, stderr.String())
	return string(output)
}

func TestALatin1FileGivesTheOutputOfItsUTF8Twin(t *testing.T) {
	twin := map[string]string{
		"spec.maude": `mod CAFÉ is including CONFIGURATION . sort Thé . subsort Thé < Msg .
			op Bôl : -> Cid [ctor] . op bé : -> Oid [ctor] . op thé : -> Thé [ctor] . ops (pré :_) (prè :_) : Bool -> Attribute [ctor] .
			rl [goûter] : thé < É:Oid : Bôl | pré : false, À:AttributeSet > => < É:Oid : Bôl | pré : true, À:AttributeSet > .
			op start : -> Configuration . eq start = thé < bé : Bôl | pré : false, prè : true > .
			endm
			red bé .`,
		"spec.expected": strings.Repeat("=", 42) + "\nreduce in CAFÉ : bé .\nresult Oid: à\nBye.\n",
	}
	latin1 := map[string]string{}
	for name, text := range twin {
		latin1[name], _ = charmap.ISO8859_1.NewEncoder().String(text)
	}
	for command, formats := range map[string][]string{
		"explore spec.maude --init start":                                       {"dot", "json", "html"},
		"check spec.maude --init start --formula AG(AX(false)) --ltl [](False)": {"json", "html"},
		"diff spec.maude --recorded":                                            {"json", "junit"},
	} {
		for _, format := range formats {
			args := append(strings.Fields(command), "--format", format)
			want := outputOn(t, twin, args...)
			assert.Contains(t, want, "é", args)
			assert.Equal(t, want, outputOn(t, latin1, args...), args)
		}
	}
}

func TestDOTKeepsWithinTheBoundsOfGraphviz(t *testing.T) {
	files := map[string]string{"spec.maude": fmt.Sprintf(`mod M%[1]s is protecting NAT . sorts List Bag . subsorts Nat < List Bag .
		op _;_ : List List -> List [assoc] . op __ : Bag Bag -> Bag [assoc comm] . op list : Nat -> List . op bag : Nat -> Bag .
		eq list(0) = 0 . eq list(s N:Nat) = N:Nat ; list(N:Nat) . eq bag(0) = 0 . eq bag(s N:Nat) = N:Nat bag(N:Nat) .
		op go : -> List . rl [%[1]s] : go => list(4000) . rl [a%[2]cb] : go => bag(6000) . endm`, strings.Repeat("&é", 9000), 0x9b)}
	dot := outputOn(t, files, "explore", "spec.maude", "--init", "go", "--format", "dot")
	assert.True(t, utf8.ValidString(dot))
	for _, piece := range regexp.MustCompile(`"(?:[^"\\]|\\.)*"`).FindAllString(dot, -1) {
		assert.Less(t, len(piece), 16384)
	}
	_, labels, _ := strings.Cut(dot, "node [")
	for _, line := range regexp.MustCompile(`\\l|"`).Split(strings.ReplaceAll(labels, "&amp;", "&"), -1) {
		assert.LessOrEqual(t, utf8.RuneCountInString(line), 500)
	}
	assert.Contains(t, dot, `\l... and 1002 more lines\l`)
	assert.Contains(t, dot, "a\ufffdb")
	whole := strings.NewReplacer(`\l`, "", `" + "`, "").Replace(dot)
	assert.Equal(t, 4000, strings.Count(whole, " ; "), "folding loses nothing")

	if _, err := exec.LookPath("dot"); err == nil {
		cmd := exec.CommandContext(t.Context(), "dot", "-Tsvg", "-o", os.DevNull)
		cmd.Stdin = strings.NewReader(dot)
		complaints, err := cmd.CombinedOutput()
		require.NoError(t, err)
		assert.Empty(t, string(complaints))
	}
}

func TestJUnitCutsLongTextsShortAndJSONDoesNot(t *testing.T) {
	long := strings.Repeat("x", 50_000)
	files := map[string]string{
		"spec.maude":    `red in STRING : "a" .`,
		"spec.expected": strings.Repeat("=", 42) + "\nreduce in STRING : \"a\" .\nresult String: \"" + long + "\"\nBye.\n",
	}
	junit := outputOn(t, files, "diff", "spec.maude", "--recorded", "--format", "junit")
	var suites struct {
		Failure string `xml:"testsuite>testcase>failure"`
	}
	require.NoError(t, xml.Unmarshal([]byte(junit), &suites))
	assert.Regexp(t, `(?s)- Maude: "x+\.\.\.\n\+ lewis: "a"`, suites.Failure)
	assert.Less(t, len(junit), 20_000)

	var report struct{ Commands []struct{ Maude string } }
	require.NoError(t, json.Unmarshal([]byte(outputOn(t, files, "diff", "spec.maude", "--recorded", "--format", "json")), &report))
	assert.Equal(t, `"`+long+`"`, report.Commands[0].Maude)
}
