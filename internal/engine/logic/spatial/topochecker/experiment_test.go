package topochecker

import (
	"bytes"
	"encoding/json"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/image/bmp"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/engine/logic/spatial"
)

type files map[string]string

const graphModel = `Kripke "k.dot" Space "s.dot" Eval "v.csv";` + "\n"

// enter moves to a new folder with a model.
func enter(t *testing.T, given files) {
	t.Chdir(t.TempDir())
	writeModel(t, ".", given)
}

// writeModel writes the given files. By default they are a directed line of five points in two states.
func writeModel(t testing.TB, folder string, given files) {
	for _, set := range []files{{"k.dot": "digraph { 0 -> 1 }", "s.dot": "digraph { 0 -> 1 -> 2 -> 3 -> 4 }", "v.csv": "0,1,p\n0,2,p\n0,3,q\n1,0,q,n=2.5"}, given} {
		for name, text := range set {
			require.NoError(t, os.WriteFile(filepath.Join(folder, name), []byte(text), 0o666))
		}
	}
}

type outcome struct {
	points   []string // for each Check, its points in each state
	answers  []float64
	warnings []string
}

func run(t *testing.T, text string) (o outcome, err error) {
	sources := &source.Set{}
	e, err := Read(sources.Add("e", strings.NewReader(text)), Options{
		Files: sources, Workers: 2, Warn: func(d *diag.Diagnostic) { o.warnings = append(o.warnings, d.Error()) },
	})
	if err != nil {
		return o, err
	}
	truths, err := e.Run(t.Context(), spatial.Explicit{})
	if err != nil {
		return o, err
	}
	for _, truth := range truths {
		o.points = append(o.points, strings.Trim(fmt.Sprint(truth), "[]"))
	}
	for _, q := range e.Questions {
		value, err := e.Answer(t.Context(), spatial.Explicit{}, q)
		require.NoError(t, err)
		o.answers = append(o.answers, value)
	}
	return o, e.Paint(t.Context(), truths)
}

func mustRun(t *testing.T, text string) outcome {
	t.Helper()
	o, err := run(t, text)
	require.NoError(t, err)
	return o
}

func TestFormulas(t *testing.T) {
	enter(t, nil)
	for formula, want := range map[string]string{
		"TT": "{0,1,2,3,4} {0,1,2,3,4}", "FF": "{} {}", "[deadlock]": "{} {0,1,2,3,4}", "[deadlock < 1]": "{0,1,2,3,4} {}",
		"[n]": "{} {}", "[n == 2.5]": "{} {0}", "[n != 0]": "{} {0}", "[n>=2.5]": "{} {0}", "[n > 2.5]": "{} {}",
		"[n <= -1]": "{} {}", "[n < 2.5]": "{0,1,2,3,4} {1,2,3,4}",
		"N [p]": "{1,2,3} {}", "N^2 [p]": "{1,2,3,4} {}", "N^0 [p]": "{1,2} {}", "N^-3 [p]": "{1,2} {}",
		"N^999999999999 [q]": "{3,4} {0,1,2,3,4}", "I [p]": "{2} {}", "I^2 [p]": "{} {}", "[p] S [q]": "{1,2} {}",
		"E X [q]": "{0} {0}", "A X [q]": "{0} {0}", "E F [q]": "{0,3} {0}", "A F [p]": "{1,2} {}", "E G [q]": "{} {0}",
		"A G ![p]": "{0,3,4} {0,1,2,3,4}", "E [p] U [deadlock]": "{1,2} {0,1,2,3,4}", "A [p] | [q] U [deadlock]": "{1,2,3} {0,1,2,3,4}",
		"reach([p], [q])": "{3} {0}", "touch([p], [q])": "{1,2} {}", "somewhere([q])": "{0,1,2,3} {0}", "everywhere(![p])": "{3,4} {0,1,2,3,4}",
		"boundary([p])": "{1,3} {}", "innerBoundary([p])": "{1} {}", "outerBoundary([p])": "{3} {}",
	} {
		assert.Equal(t, outcome{points: []string{want}}, mustRun(t, graphModel+`Check "" `+formula+";"), formula)
	}
}

func TestOperatorsGroupToTheRightWithAWarning(t *testing.T) {
	enter(t, nil)
	for formula, bracketed := range map[string]string{
		"![p] & [q]": "!([p] & [q])", "[p] & [p] S [q]": "[p] & ([p] S [q])", "FF & [p] | [q]": "FF & ([p] | [q])",
		"N [p] & [q]": "N ([p] & [q])", "E X [p] | [q]": "E X ([p] | [q])", "[p] S [q] | [p]": "[p] S ([q] | [p])",
	} {
		got, want := mustRun(t, graphModel+`Check "" `+formula+";"), mustRun(t, graphModel+`Check "" `+bracketed+";")
		assert.Equal(t, want.points, got.points, formula)
		assert.Len(t, got.warnings, 1, formula)
		assert.Empty(t, want.warnings, formula)
	}
	assert.Empty(t, mustRun(t, graphModel+`Check "" [p] | [p] | [q] & [q] & ![p];`).warnings)
}

func TestAnItemThatNoFormulaCanNameGetsAWarning(t *testing.T) {
	enter(t, files{"v.csv": "0,0,fire\n0,1,fire.\n0,2,fire.\n0,3,é_2"})
	o := mustRun(t, graphModel+`Check "" [fire];`)
	require.Len(t, o.warnings, 1)
	assert.Contains(t, o.warnings[0], "v.csv:2:5: warning: `fire.` is an atom of its own")
}

func TestMacros(t *testing.T) {
	enter(t, nil)
	o := mustRun(t, graphModel+`
		Let a = [q]; Let both(a, b) = a & later(b); Let later(b) = N b;
		Let touch(x, y) = y; Let unused = MAXVOL [misspelt];
		Check "" both([p], later([p])); Check "" touch(TT, a);`)
	assert.Equal(t, outcome{points: []string{"{1,2} {}", "{3} {0}"}}, o)

	// Equal expansions are shared, or this would take 2^60 steps.
	text := graphModel + "Let f0(x) = x;"
	for i := range 60 {
		text += fmt.Sprintf("Let f%d(x) = f%d(x) | f%[2]d(x);", i+1, i)
	}
	assert.Equal(t, []string{"{1,2} {}"}, mustRun(t, text+`Check "" f60([p]);`).points)
}

func TestQuestions(t *testing.T) {
	enter(t, nil)
	o := mustRun(t, graphModel+`Ask "a" # N [p]; Ask "b" #[p] > # [q]; Ask "c" (# [p] < 2.0) == 1; Ask "d" -0.5; Ask "e" {"0", "1"} # [p];`)
	assert.Equal(t, []float64{3, 1, 0, -0.5, 1}, o.answers)
}

func TestErrors(t *testing.T) {
	doubling := "Let f0(x) = !N x;"
	for i := range 40 {
		doubling += fmt.Sprintf("Let f%d(x) = f%d(f%[2]d(x));", i+1, i)
	}
	for _, c := range []struct {
		files          files
		commands, want string
	}{
		{nil, `Check "" [r];`, "e:2:11: error: unknown atom r"},
		{nil, `Check "" p;`, "e:2:10: error: unknown macro p"},
		{nil, `Check "" reach(TT);`, "wrong number of arguments for reach: expected 2, found 1"},
		{nil, `Let f = N g; Let g = f; Check "" f;`, "e:2:22: error: f is defined in terms of itself"},
		{nil, `Let f(x, x) = x;`, "f has two parameters named x"},
		{nil, doubling + `Check "" f40([p]);`, "the formula is too large"},
		{nil, `Check "" ` + strings.Repeat("!", maxDepth) + `TT;`, "nested too deeply"},
		{nil, `Check "" [p] &;`, "e:2:15: error: expected a formula, found `;`"},
		{nil, `Check "" [p]`, "found the end of the input"},
		{nil, `Check "" N^1.5 [p];`, "expected a whole number of steps, found 1.5"},
		{nil, `Check "" MDDT([p], <= 3.0);`, "e:2:10: error: not supported: MDDT"},
		{nil, `Check "" SCMP(a, (TT), 1, >0.5, 0, 1, 9)(a, TT);`, "not supported: SCMP"},
		{nil, `Check "" IF [p] -< Gr [p] THEN TT FI;`, "not supported: IF"},
		{nil, `Check "" MAXVOL [p];`, "not supported: MAXVOL"},
		{nil, `Check "" [p] -< [q];`, "not supported: -<"},
		{nil, `Output "o" "2";`, "e:2:12: error: the state 2 is out of range: the states are 0 to 1"},
		{nil, `Output "o"; Check "rde" TT;`, "unknown colour `rde`"},
		{nil, `Ask "a" {"5"} # TT;`, "the point 5 is out of range"},
		{files{"v.csv": "0,0,p\n0, 5,p"}, "", "v.csv:2:4: error: the point 5 is out of range: the points are 0 to 4"},
		{files{"v.csv": "2,0,p"}, "", "v.csv:1:1: error: the state 2 is out of range"},
		{files{"v.csv": "#REF!,1,p"}, "", "expected the number of a state, found `#REF!`"},
		{files{"v.csv": "0,-1,p"}, "", "the point -1 is out of range"},
		{files{"v.csv": "0,0,p\n1"}, "", "v.csv:2:1: error: expected a point after `1`"},
		{files{"v.csv": "0,0,p\n1;1;p"}, "", "expected the number of a state, found `1;1;p`"},
		{files{"v.csv": "0,0,p=x"}, "", "v.csv:1:5: error: the value of p is not a number: `x`"},
		{files{"v.csv": "0,0,p=1,5"}, "", "expected NAME or NAME=NUMBER, found `5`"},
		{files{"v.csv": "0,0,\"p\n"}, "", "v.csv:1:5: error: this quote is never closed"},
		{files{"s.dot": "digraph {\n 0 -> 2000000000 }"}, "", "s.dot:2:7: error: there is a node 2000000000 but no node 1"},
		{files{"s.dot": "digraph { a -> b }"}, "", "s.dot:1:11: error: the node `a` is not one of 0, 1, 2, ..."},
		{files{"s.dot": "digraph { 0 -- 1 }"}, "", "expected `->`, found `--`"},
		{files{"s.dot": "digraph { 0 -> 1"}, "", "s.dot:1:17: error: expected a node or `}`, found the end of the file"},
		{files{"s.dot": "digraph { }"}, "", "the graph has no nodes"},
		{files{"k.dot": "digraph { 0 [label=\"x] }"}, "", "k.dot:1:20: error: this string is never closed"},
	} {
		enter(t, c.files)
		_, err := run(t, graphModel+c.commands)
		assert.ErrorContains(t, err, c.want)
	}
}

func TestUntidyTablesReadLikeCleanOnes(t *testing.T) {
	const clean = "0,1,p\n0,2,q,p,n=2.5\n1,0,n=7\n1,0,n=2.5\n"
	wide := []byte{0xff, 0xfe}
	for _, unit := range utf16.Encode([]rune(clean)) {
		wide = append(wide, byte(unit), byte(unit>>8))
	}
	for name, text := range map[string]string{
		"clean":           clean,
		"byte-order mark": "\ufeff" + clean,
		"UTF-16":          string(wide),
		"CRLF":            strings.ReplaceAll(clean, "\n", "\r\n"),
		"semicolons":      "sep=;\n" + strings.NewReplacer(",", ";", ".", ",").Replace(clean),
		"tabs":            strings.ReplaceAll(clean, ",", "\t"),
		"only spaces":     strings.ReplaceAll(clean, ",", "  "),
		"spaces":          " " + strings.NewReplacer(",", " , ", "=", " = ", "\n", " \t\n ").Replace(clean),
		"tabs for spaces": "\t" + strings.NewReplacer(",", "\t,\t").Replace(clean),
		"empty rows":      "\n,,\n" + strings.ReplaceAll(clean, "\n", ",,\n\n , ,\n"),
		"quotes":          `"` + strings.NewReplacer(",", `" , "`, "\n", "\" \n\"").Replace(strings.TrimSpace(clean)) + `"`,
		"heading":         "State,Point,Atoms\n# a comment\n" + clean,
	} {
		enter(t, files{"v.csv": text})
		o, err := run(t, graphModel+`Check "" [p]; Check "" [q]; Check "" [n == 2.5];`)
		if assert.NoError(t, err, name) {
			assert.Equal(t, []string{"{1,2} {}", "{2} {}", "{2} {0}"}, o.points, name)
		}
	}
}

func TestDot(t *testing.T) {
	for text, want := range map[string]string{
		`strict DiGraph "a {name}" { rankdir=LR node [shape=box] 0 [label="}\"" + "x", pos="0,0!"] "1":n -> 0 [weight=-2.5][a=<<b>}</b>>] }`: "[] [0]",
		"# line\ndigraph { /* 7 -> 8 */ 0 -> { 1; 2 } -> subgraph s { 3 } // 9\n }":                                                          "[1 2] [3] [3] []",
		"graph { 0 -- 1 -- 2; 3 }":        "[1] [0 2] [1] []",
		"digraph{0,1->2;2->2\n2->0,1->3}": "[2 3] [2 3] [2 0 1] []",
	} {
		dot, err := parseDot("f", text)
		require.NoError(t, err)
		var successors []string
		for node := range int32(dot.graph.Len()) {
			successors = append(successors, fmt.Sprint(dot.graph.Successors(node, nil)))
		}
		assert.Equal(t, want, strings.Join(successors, " "), text)
	}
}

func TestTheKnownAnswerOnALargeGrid(t *testing.T) {
	var space, table strings.Builder
	for point := range 100 * 100 {
		x, y := point%100, point/100
		if x > 0 {
			fmt.Fprintf(&space, "%d -> %d -> %[1]d\n", point, point-1)
		}
		if y > 0 {
			fmt.Fprintf(&space, "%d -> %d -> %[1]d\n", point, point-100)
		}
		if 1 <= x && x <= 3 && 1 <= y && y <= 3 {
			fmt.Fprintf(&table, "0,%d,a\n", point)
		}
	}
	enter(t, files{"s.dot": "digraph {" + space.String() + "}", "v.csv": table.String()})
	o := mustRun(t, graphModel+`Ask "" # N ![a]; Check "" !N ![a];`)
	assert.Equal(t, outcome{points: []string{"{202} {}"}, answers: []float64{9999}}, o)
}

// picture encodes the rows ".b...", "bab.a", "bab.b" and ".b...", with a red and b blue.
func picture(t *testing.T, format string, canvas interface {
	image.Image
	Set(x, y int, c color.Color)
}) string {
	for point, letter := range ".b..." + "bab.a" + "bab.b" + ".b..." {
		canvas.Set(point%5, point/5, map[rune]color.RGBA{'.': {9, 9, 9, 255}, 'a': {255, 0, 0, 255}, 'b': {0, 0, 255, 255}}[letter])
	}
	var encoded bytes.Buffer
	if format == "png" {
		require.NoError(t, png.Encode(&encoded, canvas))
	} else {
		require.NoError(t, bmp.Encode(&encoded, canvas))
	}
	return encoded.String()
}

const imageModel = `Model "bmpdot:KRIPKE=k.dot,SPACE=i"; Let a = [red == 255]; Let b = [blue > 9] & [green < 1];`

func TestImages(t *testing.T) {
	bounds := image.Rect(0, 0, 5, 4)
	palette := color.Palette{color.RGBA{9, 9, 9, 255}, color.RGBA{255, 0, 0, 255}, color.RGBA{0, 0, 255, 255}}
	for _, format := range []string{"bmp", "png"} {
		for _, first := range []string{picture(t, format, image.NewRGBA(bounds)), picture(t, format, image.NewPaletted(bounds, palette))} {
			enter(t, files{"i_0." + format: first, "i_1.png": picture(t, "png", image.NewRGBA64(bounds))})
			o := mustRun(t, imageModel+`Output "new/o" "0"; Check "green" a; Check "0x010203" a S b; Output "unused";
				Ask "" # [x == 4] & [y > 0]; Ask "" {"(4,1)", "(0, 0)", "6"} # a;`)
			assert.Equal(t, outcome{points: []string{"{6,9,11} {6,9,11}", "{6,11} {6,11}"}, answers: []float64{3, 2}}, o)

			painted, err := decodeFile("new/o_0."+format, image.Decode)
			require.NoError(t, err)
			for point, want := range map[int]color.RGBA{0: {9, 9, 9, 255}, 6: {1, 2, 3, 255}, 9: {0, 255, 0, 255}} {
				assert.Equal(t, want, color.RGBAModel.Convert(painted.At(point%5, point/5)))
			}
			assert.NoFileExists(t, "new/o_1.png")
			assert.NoFileExists(t, "unused_1.png")
		}
	}
}

func TestBadImages(t *testing.T) {
	good := picture(t, "bmp", image.NewRGBA(image.Rect(0, 0, 5, 4)))
	for want, second := range map[string]string{
		"cannot read i_1.bmp: it is neither a BMP nor a PNG image": "GIF89a",
		"cannot read i_1.bmp: the image is cut short":              good[:len(good)-9],
		"i_1.bmp is 6 by 4 pixels, but i_0.bmp is 5 by 4":          picture(t, "bmp", image.NewRGBA(image.Rect(0, 0, 6, 4))),
		"the output would replace i_0.bmp":                         good,
	} {
		enter(t, files{"i_0.bmp": good, "i_1.bmp": second})
		_, err := run(t, imageModel+`Output "./i"; Check "red" b;`)
		assert.ErrorContains(t, err, want)
	}
	enter(t, files{"i_0.bmp": good})
	_, err := run(t, imageModel)
	assert.ErrorContains(t, err, "e:1:7: error: cannot read i_1.bmp")
	_, err = run(t, `Model "med:scan.nii";`)
	assert.ErrorContains(t, err, "not supported: med:")
}

func TestJSONReportIsJSON(t *testing.T) {
	var out bytes.Buffer
	report := &JSONReport{Out: &out}
	report.Checks([]Check{{Text: "a & b"}, {Text: "c"}}, []spatial.Truth{{spatial.NewSet(2, true), spatial.NewSet(2, false)}, {spatial.NewSet(1, true)}})
	report.Answer("\\\x01", 0.5)
	report.Answer("b", 3)
	report.End()
	require.True(t, json.Valid(out.Bytes()))
	assert.JSONEq(t, `{"format": "lewis.space/1",
		"results": [{"formula": "a & b", "points": {"0": [0, 1], "1": []}}, {"formula": "c", "points": {"0": [0]}}],
		"answers": [{"id": "\\\u0001", "value": 0.5}, {"id": "b", "value": 3}]}`, out.String())
}
