package loader_test

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/frontend/library"
	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/ir/printer"
)

// A transcript is all that a session gave.
type transcript struct {
	*loader.Session
	commands    []*loader.Command
	diagnostics []*diag.Diagnostic
}

func newTranscript() *transcript {
	r := &transcript{}
	r.Session = loader.NewSession(&source.Set{}, func(d *diag.Diagnostic) { r.diagnostics = append(r.diagnostics, d) })
	return r
}

func (r *transcript) finish() *transcript {
	for c := r.Next(); c != nil; c = r.Next() {
		r.commands = append(r.commands, c)
	}
	return r
}

// subjects returns "MODULE: term" for each command that has a term.
func (r *transcript) subjects() (list []string) {
	for _, c := range r.commands {
		if c.Subject != nil {
			list = append(list, c.Module.Name+": "+printer.NewPrinter(c.Module.Module, printer.Options{}).Term(c.Subject))
		}
	}
	return list
}

func readText(text string) *transcript {
	r := newTranscript()
	r.Read("text", strings.NewReader(text))
	return r.finish()
}

// readFiles writes files into a new folder and reads main.maude.
func readFiles(t *testing.T, files map[string]string) *transcript {
	t.Helper()
	dir := t.TempDir()
	for name, text := range files {
		path := filepath.Join(dir, name)
		require.NoError(t, os.MkdirAll(filepath.Dir(path), 0o777))
		require.NoError(t, os.WriteFile(path, []byte(text), 0o666))
	}
	r := newTranscript()
	require.NoError(t, r.Open(filepath.Join(dir, "main.maude")))
	return r.finish()
}

func TestDiagnostics(t *testing.T) {
	data, err := os.ReadFile("testdata/errors.maude")
	require.NoError(t, err)
	annotation := regexp.MustCompile(`\*\*\* ((?:error|warning|unsupported): .*)`)
	for part := range strings.SplitSeq(strings.ReplaceAll(string(data), "\r", ""), "*** ====\n") {
		found := map[int][]string{}
		for _, d := range readText(part).diagnostics {
			severity := [...]string{diag.Error: "error", diag.Warning: "warning", diag.Unsupported: "unsupported"}[d.Severity]
			found[d.Pos.Line] = append(found[d.Pos.Line], severity+": "+d.Message+"; "+d.Hint)
		}
		for i, line := range strings.Split(part, "\n") {
			var want []string
			if match := annotation.FindStringSubmatch(line); match != nil {
				want = strings.Split(match[1], " | ")
			}
			if got := found[i+1]; assert.Len(t, got, len(want), line) {
				for j, w := range want {
					severity, text, _ := strings.Cut(w, ": ")
					assert.Regexp(t, "^"+severity+": .*"+regexp.QuoteMeta(text), got[j], line)
				}
			}
			delete(found, i+1)
		}
		assert.Empty(t, found)
	}
}

func TestEveryLibraryUnitIsFreeOfDiagnostics(t *testing.T) {
	for _, file := range library.Files() {
		text := ""
		if strings.HasPrefix(file.Name, "counterpart-") && file.Name != "counterpart-objects" { // a part of either dialect
			text = "load counterpart\n"
		} else if !file.Prelude {
			text = "load " + file.Name + "\n"
		}
		for _, unit := range file.Units() {
			if unit.IsView() { // a user's copy is checked at once
				text += unit.Text
			} else {
				text += "show sorts " + unit.Name + " .\n"
			}
		}
		assert.Empty(t, readText(text).diagnostics, file.Name)
	}
}

func TestCommands(t *testing.T) {
	r := readText(`mod A is sort S . ops a b : -> S . op [_] : S -> S . op _._ : S S -> S . op 4 : -> S . endm
		red a .
		  b . red a .
		red a . b . *** a period inside a line is an operator
		rew [4] .
		rew [4] [a] .
		frew [4, 2] in NAT : 1 .
		search [, 3] in A : a =>+ X:S s.t.
		  X:S = b .
		(red in LIST{Nat} : nil .)
		select A .
		red (a .
		  b) .
		cont 7 .
		show path labels 3 .
		set  show timing off .
		quit
		red a .`)
	var got []string
	for _, c := range r.commands {
		got = append(got, fmt.Sprintf("%d %d %d %v %s", c.Verb, c.Bound, c.Depth, c.Words, c.Text))
	}
	assert.Equal(t, []string{
		"0 -1 -1 [] red a .", "0 -1 -1 [] red a .", "0 -1 -1 [] red a . b .", "1 -1 -1 [] rew [4] .", "1 4 -1 [] rew [4] [a] .",
		"2 4 2 [] frew [4, 2] in NAT : 1 .", "4 -1 3 [] search [, 3] in A : a =>+ X:S s.t. X:S = b .",
		"0 -1 -1 [] red in LIST{Nat} : nil .", "0 -1 -1 [] red (a . b) .", "8 7 -1 [] cont 7 .",
		"12 3 -1 [path labels] show path labels 3 .", "11 -1 -1 [show timing off] set show timing off .",
	}, got)
	assert.Equal(t, []string{"A: a", "A: a", "A: a . b", "A: [4]", "A: [a]", "NAT: 1", "A: a", "LIST{Nat}: nil", "A: a . b"}, r.subjects())
	assert.Len(t, r.diagnostics, 1)
	assert.True(t, r.Quit())
}

func TestShowModule(t *testing.T) {
	r := readText("omod A is var N : Nat . class C | n : Nat . pr NAT . endom\nshow module .\nshow desugared .\nshow modules .\n")
	require.Len(t, r.commands, 3)
	assert.Equal(t, "omod A is\n  protecting NAT .\n  class C | n : Nat .\n  var N : Nat .\nendom\n", r.commands[0].Output)
	assert.Equal(t, `mod A is
  including BOOL .
  including CONFIGURATION .
  protecting NAT .
  sort C .
  subsort C < Cid .
  op C : -> C [ctor] .
  op n :_ : Nat -> Attribute [ctor prec 15 gather (&)] .
  var N : Nat .
endm
`, r.commands[1].Output)
	assert.Regexp(t, `(?s)\nfmod NAT\n.*\nomod A\n$`, r.commands[2].Output)
}

func TestAutomaticImports(t *testing.T) {
	r := readText("set include BOOL off .\nset include NAT on .\nfmod A is endfm\nred 1 .\nset include NAT off .\nfmod B is endfm\nred true .\n")
	assert.Equal(t, []string{"A: 1"}, r.subjects())
	assert.Len(t, r.diagnostics, 1)
}

func TestLoad(t *testing.T) {
	r := readFiles(t, map[string]string{
		"main.maude": "load sub/first\nsload ./sub/../sub/second.fm\nload \"née là\" .\nload full-maude\nload model-checker\n" +
			"fmod LAST is including MINE . endfm\nin sub/second . *** again\n",
		"sub/first.maude":     "load second\nred 1 .\neof\nanything",
		"sub/second.fm":       "red 2 .",
		"née là.maude":        "red 3 .\r\n",
		"full-maude.maude":    "never read",
		"model-checker.maude": "fmod MINE is protecting NAT . endfm",
	})
	assert.Empty(t, r.diagnostics)
	assert.Equal(t, []string{"CONVERSION: 2", "CONVERSION: 1", "CONVERSION: 3", "LAST: 2"}, r.subjects())
	m, err := r.Module("")
	require.NoError(t, err)
	assert.Equal(t, "LAST", m.Name)
}

func TestAFileInMaudeLibIsNeverHiddenInSilence(t *testing.T) {
	folder := func(files map[string]string) string {
		dir := t.TempDir()
		for name, text := range files {
			require.NoError(t, os.WriteFile(filepath.Join(dir, name+".maude"), []byte(text), 0o666))
		}
		return dir
	}
	t.Setenv("MAUDE_LIB", folder(map[string]string{"time": "red 1 .", "linear": "red 2 .", "counterpart": "red 3 ."}))
	r := readText("load time\nload linear\nload counterpart\n")
	assert.Equal(t, []string{"CONVERSION: 1"}, r.subjects())
	require.Len(t, r.diagnostics, 2)
	assert.Equal(t, diag.Warning, r.diagnostics[0].Severity)
	assert.Regexp(t, `^the built-in linear is used, and not .*linear\.maude$`, r.diagnostics[0].Message)

	t.Setenv("MAUDE_LIB", folder(map[string]string{"prelude": "id-hook", "time": "id-hook", "model-checker": "never read"}))
	assert.Empty(t, readText("load time\nload model-checker\n").diagnostics, "a folder like Maude's own")
}

func TestLoadLimits(t *testing.T) {
	deep := map[string]string{"main.maude": "load 0"}
	for i := range loader.MaxLoadDepth {
		deep[fmt.Sprint(i)] = fmt.Sprint("load ", i+1)
	}
	for want, files := range map[string]map[string]string{
		"in a cycle": {"main.maude": "load other\nload other", "other": "load main"},
		"200 deep":   deep,
	} {
		r := readFiles(t, files)
		require.NotEmpty(t, r.diagnostics)
		assert.Contains(t, r.diagnostics[0].Message, want)
	}
	assert.Empty(t, readFiles(t, map[string]string{"main.maude": "sload other", "other": "load main"}).diagnostics)
}

func TestDeepNestingIsRefused(t *testing.T) {
	r := readText("fmod A is including " + strings.Repeat("(", 1e5) + "NAT" + strings.Repeat(")", 1e5) + " . endfm")
	require.Len(t, r.diagnostics, 1)
	assert.Contains(t, r.diagnostics[0].Message, "nest more than")
}

func TestACommandIsAnsweredBeforeMoreIsRead(t *testing.T) {
	in, out := io.Pipe()
	r := newTranscript()
	r.Read("pipe", in)
	for _, lines := range []string{"fmod A is\nprotecting NAT .\nendfm red 1 .\n", "(red 2 .)\r"} {
		go func() { _, _ = io.WriteString(out, lines) }() // nothing more comes until Next returns
		assert.NotNil(t, r.Next())
		assert.False(t, r.Continuing())
	}
}

func FuzzSession(f *testing.F) {
	data, err := os.ReadFile("testdata/errors.maude")
	require.NoError(f, err)
	for part := range strings.SplitSeq(string(data), "*** ====") {
		f.Add(part)
	}
	f.Add(queueModule + "show desugared .\n(search < O:Oid : Queue | > =>* < P:Oid : Queue | > .)\n")
	f.Add(`fth T is sort E . op _+_ : E E -> E [assoc id: z] . op z : -> E [pconst] . op n : E -> E [iter] . endfth
		view V{Y :: TRIV} from T to LIST{Y} is sort E to List{Y} . op _+_ to __ . op z to nil . op n(X:E) to term X:List{Y} . endv
		fmod M{X :: T} is sort S{X} . op c{X} : -> X$E . eq [l] : c{X} = n^2(X$z + X$z) . endfm
		fmod A is pr (M * (sort S{X} to U{X}, label l to k)){V{Nat}} + TUPLE[2]{Nat, Qid} . endfm
		show all .`)
	touchesFiles := regexp.MustCompile(`(load|in|cd|pushd)[^\n]*[/\\~]`)
	f.Fuzz(func(t *testing.T, text string) {
		if touchesFiles.MatchString(text) {
			t.Skip()
		}
		for _, d := range readText(text).diagnostics {
			assert.NotEmpty(t, d.Message)
		}
	})
}

func BenchmarkFirstCommand(b *testing.B) {
	for b.Loop() {
		readText("red 1 + 2 .")
	}
}

func BenchmarkManyEquations(b *testing.B) {
	var text strings.Builder
	text.WriteString("fmod A is protecting NAT . op f : Nat Nat -> Nat . var N : Nat .\n")
	for i := range 5000 {
		fmt.Fprintf(&text, "eq f(%d, s N) = f(N, %d) + %d * N .\n", i, i/2, i%7)
	}
	for b.Loop() {
		readText(text.String() + "endfm\nred 1 .\n")
	}
}

func TestFullMaudeKeepsItsOwnCurrentModule(t *testing.T) {
	r := readText("load full-maude\n(fmod A is protecting NAT . endfm)\nfmod B is protecting INT . endfm\n" +
		"select FULL-MAUDE .\nloop init .\n(red 1 .)\nred 2 .\n")
	assert.Empty(t, r.diagnostics)
	assert.Equal(t, []string{"A: 1", "B: 2"}, r.subjects())
}

func TestProseDrawsFewErrors(t *testing.T) {
	r := readText(strings.Repeat("some words\n", 100) + "red 1 .\nmore words\n")
	assert.Len(t, r.diagnostics, 11)
	assert.Len(t, r.commands, 1)
}

func TestTheLibraryBuildsOnRedefinedModules(t *testing.T) {
	r := readText("fth TRIV is sort Elt . endfth\nfmod A{Y :: TRIV} is including LIST{Y} . endfm\nred nil .\n")
	assert.Empty(t, r.diagnostics)
	assert.Equal(t, []string{"A: nil"}, r.subjects())

	r = readText("red 1 .\nfmod NAT is sort Nat . endfm\nfmod A is including INT . endfm\n")
	require.NotEmpty(t, r.diagnostics)
	assert.Equal(t, "the library builds on what this input has redefined: NAT", r.diagnostics[0].Hint)
}
