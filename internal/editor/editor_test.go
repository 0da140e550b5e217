package editor

import (
	"context"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/ir"
)

const shapes = `fmod SHAPES is
  protecting NAT .
  protecting LIST{Nat} .
  sorts Shape Square Row .
  subsorts Square < Shape < Row .
  op square : Nat -> Square [ctor] .
  op none : -> Row .
  op __ : Row Row -> Row [assoc id: none] .
  --- The surface,
  --- in square units.
  op area : Shape -> Nat .
  op area : List{Nat} -> Bool .
  op scale_by_ : Shape Nat -> Shape .
  vars N M : Nat .
  eq [sq] : area(square(N)) = N * N + 0 .
  eq area(L:List{Nat}) = true .
  eq scale square(N) by M = square(N * M) .
endfm
`

const shop = `load shapes
omod SHOP is
  protecting SHAPES .
  class Shelf | stock : Row, load : Nat .
  ops top start : -> Oid .
  op open : -> Configuration .
  var S : Shape .
  eq open = < top : Shelf | stock : square(1) square(2), load : 0 > .
  rl [sell] : < top : Shelf | stock : S R:Row > => < top : Shelf | stock : R:Row, load : area(S) > .
endom
red area(square(3)) .
set trace off .
search open =>* < top : Shelf | stock : none, load : N:Nat > such that N:Nat > 1 .
`

const shopProperties = `file shop.maude .
init open .
--- Nothing is left.
def bare(s:Shelf) = stock(s) = none .
check empties : AF forall s:Shelf . bare(s) .
ltl sells : <> {'sell} .
`

// A project is a folder whose files are all open, and only some of them on disk.
type project struct {
	*testing.T
	Workspace
	folder  string
	unsaved source.Unsaved
}

func newProject(t *testing.T, namesAndTexts ...string) *project {
	p := &project{T: t, folder: filepath.Join(t.TempDir(), "project"), unsaved: source.Unsaved{}}
	for pair := range slices.Chunk(namesAndTexts, 2) {
		p.unsaved[p.path(pair[0])] = pair[1]
	}
	return p
}

func newShop(t *testing.T) *project {
	return newProject(t, "shapes.maude", shapes, "shop.maude", shop, "shop.properties", shopProperties)
}

func (p *project) path(name string) string { return filepath.Join(p.folder, name) }

func (p *project) save(name, text string) {
	require.NoError(p, os.MkdirAll(filepath.Dir(p.path(name)), 0o755))
	require.NoError(p, os.WriteFile(p.path(name), []byte(text), 0o644))
}

func (p *project) analyse(name string) *Analysis {
	a, err := p.Analyse(p.Context(), p.path(name), p.unsaved)
	require.NoError(p, err)
	return a
}

// at finds a text in a file, and returns the position of the ‸ in it.
func (p *project) at(name, marked string) (*Analysis, ir.Position) {
	text := p.unsaved[p.path(name)]
	i := strings.Index(text, strings.Replace(marked, "‸", "", 1))
	require.GreaterOrEqual(p, i, 0, marked)
	text = text[:i+strings.Index(marked, "‸")]
	line := text[strings.LastIndexByte(text, '\n')+1:]
	return p.analyse(name), ir.Position{File: p.path(name), Line: strings.Count(text, "\n") + 1, Column: utf8.RuneCountInString(line) + 1}
}

func quote(a *Analysis, r Range) string {
	line := []rune(a.Line(r.Start))
	return fmt.Sprintf("%s:%d %s", filepath.Base(r.Start.File), r.Start.Line, string(line[r.Start.Column-1:min(r.End.Column-1, len(line))]))
}

func problems(a *Analysis) (all []string) {
	for _, p := range a.Problems {
		all = append(all, quote(a, p.Range)+": "+p.Message)
	}
	return all
}

func TestSoundFilesHaveNoProblems(t *testing.T) {
	p := newShop(t)
	for _, name := range []string{"shapes.maude", "shop.maude", "shop.properties"} {
		assert.Empty(t, problems(p.analyse(name)))
	}
	examples, err := filepath.Abs("../../maude-examples")
	require.NoError(t, err)
	paths, _ := filepath.Glob(filepath.Join(examples, "*.properties"))
	designs, _ := filepath.Glob(filepath.Join(examples, "aadl", "*.*"))
	require.NotEmpty(t, paths)
	require.NotEmpty(t, designs)
	for _, path := range append(paths, designs...) {
		if text, err := os.ReadFile(path); err == nil && LanguageOf(path) != Maude {
			a, _ := p.Analyse(t.Context(), path, source.Unsaved{path: string(text)})
			assert.Empty(t, problems(a), path)
		}
	}
}

func TestAnErrorShowsInItsFileAndAtTheLoad(t *testing.T) {
	p := newShop(t)
	p.save("shapes.maude", shapes)
	p.unsaved[p.path("shapes.maude")] = strings.Replace(shapes, "N * N", "N * Q", 1)
	assert.Equal(t, []string{
		"shapes.maude:15 Q: no parse: Q is not declared",
		"shop.maude:1 shapes: shapes.maude:15: no parse: Q is not declared",
	}, problems(p.analyse("shop.maude")))
	assert.Contains(t, problems(p.analyse("shop.properties")), "shop.properties:1 shop.maude: shapes.maude:15: no parse: Q is not declared")
	delete(p.unsaved, p.path("shapes.maude"))
	assert.Empty(t, problems(p.analyse("shop.maude")))
}

func TestAFileIsReadThroughTheOneThatLoadsIt(t *testing.T) {
	part := strings.TrimPrefix(shop, "load shapes\n") + "red nothing .\n"
	p := newProject(t, "src/shop.maude", part)
	p.save("src/shop.maude", "")
	p.save("lib/shapes.maude", shapes+"red wrong .\n")
	p.save("src/all.maude", "load shop\n")
	p.save("main.maude", "load lib/shapes\nload src/all.maude\nred later .\n")
	for range 2 {
		a := p.analyse("src/shop.maude")
		assert.Equal(t, []string{"shop.maude:13 nothing: no parse: nothing is not declared"}, problems(a))
		assert.Equal(t, p.path("main.maude"), a.Tasks()[0].Root)
	}
}

func TestALoaderMayGiveMoreThanModules(t *testing.T) {
	for part, main := range map[string]string{
		"red area(square(3)) .\n":                          shapes,
		"fmod A is pr STRING . op a : -> Text . endfm\n":   "fmod STRING is sort Text . endfm\n",
		"fmod A is op a : -> Nat . eq a = 1 + 1 . endfm\n": "set include NAT on .\n",
	} {
		p := newProject(t, "part.maude", part)
		p.save("part.maude", part)
		p.save("main.maude", main+"load part\n")
		for range 2 {
			assert.Empty(t, problems(p.analyse("part.maude")), part)
		}
	}
}

func TestASlipKeepsTheSearchForALoaderOpen(t *testing.T) {
	p := newProject(t, "part.maude", "red nothing .\n")
	p.save("part.maude", "")
	p.save("main.maude", shapes+"load part\n")
	assert.Equal(t, p.path("part.maude"), p.analyse("part.maude").root)
	p.unsaved[p.path("part.maude")] = "fmod A is pr SHAPES . endfm\n"
	assert.Empty(t, problems(p.analyse("part.maude")))
}

func TestAnUnsavedTextCountsThroughALink(t *testing.T) {
	p := newProject(t, "lib/shapes.maude", shapes, "shop.maude", strings.Replace(shop, "load ", "load link/", 1))
	p.save("lib/shapes.maude", "")
	if err := os.Symlink(p.path("lib"), p.path("link")); err != nil {
		t.Skip(err)
	}
	a := p.analyse("shop.maude")
	assert.Empty(t, problems(a))
	assert.True(t, a.DependsOn(p.path("lib/shapes.maude")))
	assert.False(t, a.DependsOn(p.path("shapes.maude")))
}

func TestDevicesAreNotLoaded(t *testing.T) {
	p := newProject(t, "a.maude", "load "+os.DevNull+"\n")
	require.Len(t, p.analyse("a.maude").Problems, 1)
	assert.Contains(t, p.analyse("a.maude").Problems[0].Message, "no pipes or devices")
}

func TestEachPropertyGetsItsError(t *testing.T) {
	p := newShop(t)
	p.CheckSetting = func(key, value string) error {
		if value == "soon" {
			return fmt.Errorf("no %s", key)
		}
		return nil
	}
	p.unsaved[p.path("shop.properties")] += "timeout soon .\ncheck a : AG and .\ncheck b : forall s:Shlf . true .\nltl c : [] nope .\ncheck d : [] deadlock .\n"
	a := p.analyse("shop.properties")
	var places []string
	for _, problem := range a.Problems {
		places = append(places, quote(a, problem.Range))
	}
	assert.ElementsMatch(t, []string{"shop.properties:7 soon", "shop.properties:8 and", "shop.properties:9 Shlf", "shop.properties:10 nope", "shop.properties:11 ["}, places)

	p.unsaved[p.path("shop.properties")] = "check a : forall s:Shlf . true .\nltl b : <> {'sell} ." // with no file and no start
	assert.Len(t, p.analyse("shop.properties").Problems, 1)
	assert.Empty(t, p.analyse("shop.properties").Tasks())
}

func TestDesigns(t *testing.T) {
	system := func(name string) string {
		return strings.ReplaceAll("system # end #;\nsystem implementation #.i subcomponents x: process Nope.i; end #.i;\n", "#", name)
	}
	for text, want := range map[string][]int{
		"package P public\nthread T end T;\nend P;\n":                 nil,
		"package P public\nthread T end U;\nend P;\n":                 {2},
		"package P public\n" + system("A") + system("B") + "end P;\n": {3, 5},
	} {
		var lines []int
		for _, problem := range newProject(t, "p.aadl", text).analyse("p.aadl").Problems {
			lines = append(lines, problem.Start.Line)
		}
		assert.Equal(t, want, lines, text)
	}
}

func TestHover(t *testing.T) {
	p := newShop(t)
	h := func(name, marked string) Hover {
		a, pos := p.at(name, marked)
		require.NotNil(t, a.Hover(pos), marked)
		return *a.Hover(pos)
	}
	assert.Equal(t, "((N * N) + 0) : Nat", h("shapes.maude", "N ‸+ 0").Term)
	assert.Equal(t, "(N * N) : Nat", h("shapes.maude", "N ‸* N").Term)
	assert.Equal(t, "((N * N) + 0) : Nat", h("shapes.maude", "N ‸* N").Whole)
	assert.Equal(t, []string{"vars N M : Nat"}, h("shapes.maude", "by ‸M").Declarations)
	area := h("shop.maude", "red a‸rea")
	assert.Equal(t, "area(square(3)) : Nat", area.Term)
	assert.Equal(t, []string{"op area : Shape -> Nat ."}, area.Declarations)
	assert.Equal(t, "The surface,\nin square units.", area.Comment)
	assert.Equal(t, "(square(1) square(2)) : Row", h("shop.maude", "square(1)‸ square").Term)
	assert.Equal(t, "(N:Nat > 1) : Bool", h("shop.maude", "‸> 1").Term)
	assert.Equal(t, []string{"sort Shape .", "subsorts Square < Shape .", "subsorts Shape < Row ."}, h("shop.maude", "S : ‸Shape").Declarations)
	assert.Equal(t, "Nothing is left.", h("shop.properties", ". ‸bare").Comment)
	assert.Equal(t, "s : Shelf", h("shop.properties", "stock(‸s)").Term)

	p.unsaved[p.path("shop.maude")] += "red area(square(4 + 5)) = = .\n"
	assert.Equal(t, "(4 + 5) : NzNat", h("shop.maude", "4 ‸+").Term, "in a command with no parse")
}

func TestDefinitions(t *testing.T) {
	p := newShop(t)
	for _, c := range [][3]string{
		{"shop.maude", "red ‸area", "shapes.maude:11 area"},
		{"shapes.maude", "eq area‸(L", "shapes.maude:12 area"},
		{"shapes.maude", "‸by M", "shapes.maude:13 scale_by_"},
		{"shapes.maude", "by ‸M", "shapes.maude:14 M"},
		{"shapes.maude", "id: ‸none", "shapes.maude:7 none"},
		{"shop.maude", "square(1)‸ square", "shapes.maude:8 __"},
		{"shop.maude", "protecting ‸SHAPES", "shapes.maude:1 SHAPES"},
		{"shop.maude", "load ‸shapes", "shapes.maude:1 fmod"},
		{"shop.maude", "S R:‸Row", "shapes.maude:4 Row"},
		{"shop.maude", "‸R:Row, load", "shop.maude:9 R:Row"},
		{"shop.maude", "top : ‸Shelf", "shop.maude:4 Shelf"},
		{"shop.maude", "‸load : 0", "shop.maude:4 load"},
		{"shop.properties", "s:‸Shelf .", "shop.maude:4 Shelf"},
		{"shop.properties", "= ‸stock", "shop.maude:4 stock"},
		{"shop.properties", ". ‸bare", "shop.properties:4 bare"},
		{"shop.properties", "'‸sell", "shop.maude:9 sell"},
		{"shop.properties", "init ‸open", "shop.maude:6 open"},
	} {
		a, pos := p.at(c[0], c[1])
		if found := a.Definitions(pos); assert.Len(t, found, 1, c[1]) {
			assert.Equal(t, c[2], quote(a, found[0]), c[1])
		}
	}
	for marked, want := range map[string]string{"‸LIST{": "fmod LIST", "LIST{‸Nat": "view Nat", "N ‸* N": "op _*_", "L:‸List": "List{X}"} {
		a, pos := p.at("shapes.maude", marked)
		found := a.Definitions(pos)
		require.NotEmpty(t, found, marked)
		assert.True(t, source.InLibrary(found[0].Start.File))
		assert.Contains(t, a.Line(found[0].Start), want)
	}
}

func TestReferences(t *testing.T) {
	p := newShop(t)
	p.save("shop.maude", shop)
	for marked, want := range map[string][]string{
		"op ‸area : Shape": {"shapes.maude:11 area", "shapes.maude:15 area", "shop.maude:9 area", "shop.maude:11 area"},
		"eq ‸area(L":       {"shapes.maude:12 area", "shapes.maude:16 area"},
		"by ‸M":            {"shapes.maude:14 M", "shapes.maude:17 M", "shapes.maude:17 M"},
		"Shape ‸Square":    {"shapes.maude:4 Square", "shapes.maude:5 Square", "shapes.maude:6 Square"},
		"‸SHAPES":          {"shapes.maude:1 SHAPES", "shop.maude:3 SHAPES"},
		"op ‸scale":        {"shapes.maude:13 scale_by_", "shapes.maude:17 scale"},
		"op ‸__":           {"shapes.maude:8 __", "shop.maude:8 square(1) square(2)", "shop.maude:9 S R:Row"},
	} {
		a, pos := p.at("shapes.maude", marked)
		found, err := p.References(t.Context(), a, pos)
		require.NoError(t, err)
		var got []string
		for _, r := range found {
			got = append(got, quote(r.In, r.Range))
		}
		assert.Equal(t, want, got, marked)
	}
}

func TestReferencesTellOperatorsFromKeywords(t *testing.T) {
	p := newProject(t, "m.maude", `mod A is sort S . op a : -> S . var V : S .
op if_go : S -> S .
ops (_*_) (_::_) (_such_) : S S -> S .
op _(x)_ : S S -> S .
op f : S -> S [iter] .
ceq if V go = V * (a :: a) if V :: S .
eq f^3(V) = (a (x) V) .
endm
mod P{X :: TRIV} is
protecting LIST{X} + A * (op f to g) .
op b : -> List{X} .
endm
search in A : a =>* V such that V = a .
`)
	for marked, want := range map[string]string{
		"op ‸if_go": "2 if_go, 6 if", "V ‸* (": "3 _*_, 6 *", "a ‸:: a": "3 _::_, 6 ::", "‸_such_": "3 _such_",
		"a (‸x)": "4 _, 7 x", "op ‸f :": "5 f, 7 f^3", "LIST{‸X": "9 X, 10 X, 11 X", "‸if V ::": "",
	} {
		a, pos := p.at("m.maude", marked)
		var got []string
		for _, r := range a.Occurrences(t.Context(), pos) {
			got = append(got, strings.TrimPrefix(quote(a, r.Range), "m.maude:"))
		}
		assert.Equal(t, want, strings.Join(got, ", "), marked)
	}
	a, pos := p.at("m.maude", "V :: ‸S")
	require.Len(t, a.Definitions(pos), 1)
	assert.Equal(t, "m.maude:1 S", quote(a, a.Definitions(pos)[0]))
}

func TestOutlineAndTasks(t *testing.T) {
	var names func([]Heading) string
	names = func(headings []Heading) (text string) {
		for _, h := range headings {
			assert.False(t, before(h.NameRange.Start, h.Range.Start) || before(h.Range.End, h.NameRange.End), h.Name)
			text += "[" + h.Name + names(h.Children) + "]"
		}
		return text
	}
	p := newShop(t)
	a := p.analyse("shop.maude")
	assert.Equal(t, "[SHOP[Shelf[stock][load]][top][start][open][sell]]", names(a.Outline()[:1]))
	require.Len(t, a.Tasks(), 2)
	assert.Equal(t, "red area(square(3)) .", a.Tasks()[0].Text)
	a = p.analyse("shop.properties")
	assert.Equal(t, "[bare][empties][sells]", names(a.Outline()))
	assert.Len(t, a.Tasks(), 2)
}

func TestCompletion(t *testing.T) {
	inModule := func(text string) string { return strings.Replace(shop, "endom", text+"\nendom", 1) }
	for _, c := range [][3]string{
		{"shop.maude", inModule("eq area(sq‸"), "square"},
		{"shop.maude", inModule("eq sca‸"), "scale_by_"},
		{"shop.maude", inModule("eq area(X:Sq‸"), "Square"},
		{"shop.maude", inModule("op f : Sq‸"), "Square"},
		{"shop.maude", inModule("op f : [Sq‸"), "Square"},
		{"shop.maude", inModule("op f : -> Nat [as‸"), "assoc"},
		{"shop.maude", inModule("prot‸"), "protecting"},
		{"shop.maude", inModule("protecting SHA‸"), "SHAPES"},
		{"shop.maude", inModule("protecting SET{Qi‸"), "Qid Qid0"},
		{"shop.maude", shop + "sear‸", "search"},
		{"shop.maude", shop + "red in SHA‸", "SHAPES"},
		{"shop.maude", shop + "red squ‸", "square"},
		{"shop.maude", shop + "--- squ‸", ""},
		{"shop.maude", shop + "set s‸", ""},
		{"shop.maude", shop + "show sorts SHA‸", "SHAPES"},
		{"shop.maude", "load model-ch‸", "model-checker"},
		{"shop.properties", shopProperties + "check c : AG ba‸", "bare"},
		{"shop.properties", shopProperties + "check c : exists s:She‸", "Shelf"},
		{"shop.properties", shopProperties + "check c : sto‸", "stock"},
		{"shop.properties", shopProperties + "check c : <se‸", "sell"},
		{"shop.properties", shopProperties + "max-w‸", "max-worlds"},
	} {
		p := newShop(t)
		p.unsaved[p.path(c[0])] = strings.Replace(c[1], "‸", "", 1)
		a, pos := p.at(c[0], c[1])
		found, _ := a.Complete(pos)
		var labels []string
		for _, completion := range found {
			labels = append(labels, completion.Label)
		}
		assert.Equal(t, c[2], strings.Join(labels, " "), c[1])
	}
}

func applied(text string, edits []Edit) string {
	lines := strings.Split(text, "\n")
	for _, e := range slices.Backward(edits) {
		line := []rune(lines[e.Start.Line-1])
		lines[e.Start.Line-1] = string(line[:e.Start.Column-1]) + e.Text + string(line[e.End.Column-1:])
	}
	return strings.Join(lines, "\n")
}

func TestEachFixMendsItsFile(t *testing.T) {
	in := func(body string) string {
		return "mod M is\n  protecting NAT .\n  sort State .\n  op state : Nat -> State .\n  op f : Nat -> Nat .\n  var N : Nat .\n  " + body + "\nendm\n"
	}
	used := map[string]bool{}
	for _, text := range []string{
		in("rl staet(N) => state(N) ."), in("op g : Staet -> Nat ."), in("rl X:Staet => state(0) ."), in("eq f(N) = N [owies] ."),
		in("protecting STRNG ."), "load model-checkr\n", "mod M is including MODEL-CHECKER . endm", in("op g : -> String ."),
		in("eq f(N) = if 'a == 'b then 0 else 1 fi ."), in("eq f(N) = N - 1 ."), in("op g : -> Colour ."),
		in("op g : -> Nat\n  op h : -> Nat ."), in("eq f(0) = 0\n  eq f(1) = 1 ."), in("op g : -> Nat."), "fmod A\n sort S .\nendfm",
		in("op g : -> Nat . ."), "fmod A is sort S . endm", "fmod A is sort S .\nfmod B is sort T . endfm", "fmod A is\n sort S .",
		in("eq f(N) = N+1 ."), in("eq f(N) = if N = 0 then 0 else 1 fi ."), in("eq f(N) = 0 if N > 1 ."), in("eq state(0) => state(1) ."),
		in("rl [go] state(0) => state(1) ."), in("rl state(0) -> state(1) ."), in("eq f(0) == 1 ."),
		"fmod A is sort S . ops a b : -> S . rl a => b . endfm",
		in("***(\n  Colours\n  ***)\n  op g : -> Colour ."), in("op _->_ : Nat Nat -> State .\n  rl 1 -> 2 -> 2 -> 3 ."),
		"***( A\n header ) mod M is including MODEL-CHECKER . endm", "(\nmod M is including MODEL-CHECKER . endm\n)\n",
	} {
		a := newProject(t, "m.maude", text).analyse("m.maude")
		require.NotEmpty(t, a.Problems, text)
		fixes := a.Fixes(a.Problems[0])
		if !assert.NotEmpty(t, fixes, "%s\n%+v", text, a.Problems[0]) {
			continue
		}
		mended := applied(text, fixes[0].Edits)
		assert.Empty(t, problems(newProject(t, "m.maude", mended).analyse("m.maude")), mended)
		for _, r := range remedies() {
			used[r.pattern.String()] = used[r.pattern.String()] || r.pattern.MatchString(a.Problems[0].Message+"\n"+a.Problems[0].Hint)
		}
	}
	for _, r := range remedies() {
		assert.True(t, used[r.pattern.String()], r.pattern)
	}
}

// layers has modules that depend on each other in each way, with diagnostics from each stage of building them.
const layers = `fth ELT is sort Elt . op e : -> Elt . endfth
fmod BASE is protecting NAT . sorts A B C . subsorts A < B C . op a : -> A . op f : B -> B . op f : C -> C . eq f(a) = nope . endfm
view V from ELT to BASE is sort Elt to A . op e to a . endv
fmod BOX{X :: ELT} is sort Box{X} . op box : X$Elt -> Box{X} . op it : -> Box{X} . eq it = box(e) . endfm
fmod USE is protecting BOX{V} * (op box to crate, op none to other) . op g : Box{V} -> Nat . eq g(crate(a)) = 1 . endfm
fmod BOTH is protecting USE + LIST{Nat} . op h : -> List{Nat} . eq h = g(it) 2 . endfm
red in BOTH : size(h) .
fmod NAT is sort Nat . op 0 : -> Nat . endfm
set include BOOL off .
smod WALK is protecting USE . strat go @ A . sd go := gone . op t : -> Bool . endsm
fmod BASE is sort A . op a : -> A . endfm
red in USE : g(it) .
`

// An analysis that reuses modules must find what one from scratch does, also after one that was cancelled.
func TestReuseChangesNothing(t *testing.T) {
	random, original := rand.New(rand.NewPCG(1, 2)), strings.Split(layers, "\n")
	p := newProject(t, "a.maude", "load b\nred it .\n")
	for range 150 {
		lines := slices.Clone(original)
		for range random.IntN(3) {
			i := random.IntN(len(lines))
			words := strings.Split(lines[i], " ")
			words[random.IntN(len(words))] = ""
			lines[i] = []string{"", strings.Join(words, " "), original[random.IntN(len(lines))]}[random.IntN(3)]
		}
		text := strings.Join(lines, "\n")
		p.unsaved[p.path("b.maude")] = text
		_, _ = p.Analyse(&countdown{t.Context(), random.IntN(40)}, p.path("a.maude"), p.unsaved)
		fresh, err := (&Workspace{}).Analyse(t.Context(), p.path("a.maude"), p.unsaved)
		require.NoError(t, err)
		require.ElementsMatch(t, problems(fresh), problems(p.analyse("a.maude")), text)
	}
}

// A countdown is a context that ends once it has been asked some times.
type countdown struct {
	context.Context
	left int
}

func (c *countdown) Err() error {
	c.left--
	if c.left < 0 {
		return context.Canceled
	}
	return nil
}

func TestUnchangedModulesAreReused(t *testing.T) {
	p := newShop(t)
	first := p.analyse("shop.maude")
	p.unsaved[p.path("shop.maude")] = strings.Replace(shop, "square(2)", "square(7)", 1)
	second := p.analyse("shop.maude")
	assert.Same(t, first.entries[1].Scope, second.entries[1].Scope)
	assert.NotSame(t, first.entries[2].Scope, second.entries[2].Scope)
}

func TestCancellingEndsAModuleEarly(t *testing.T) {
	p := newProject(t, "a.maude", "fmod A is\n"+strings.Repeat("eq x = y .\n", 100)+"endfm\n")
	a, err := p.Analyse(&countdown{t.Context(), 10}, p.path("a.maude"), p.unsaved)
	require.ErrorIs(t, err, context.Canceled)
	assert.Less(t, len(a.Problems), 11)
	assert.Len(t, p.analyse("a.maude").Problems, 100)
}

// askEverything puts each question at some positions, for the sake of panics.
func askEverything(ctx context.Context, a *Analysis, positions []ir.Position) {
	a.Outline()
	a.Tasks()
	for _, problem := range a.Problems {
		a.Fixes(problem)
	}
	for _, pos := range positions {
		a.Hover(pos)
		a.Definitions(pos)
		a.Occurrences(ctx, pos)
		a.Complete(pos)
	}
}

func FuzzQuestions(f *testing.F) {
	for _, text := range []string{shop, layers, shapes, shopProperties, "load\n(red \"é .)\nshow module NAT .\nview V from",
		"fmod A is sort ` . ops ` a : -> ` . op `` : ` -> ` . eq a = ` . endfm red a ."} {
		f.Add(text, text == shopProperties, 1)
	}
	f.Fuzz(func(t *testing.T, text string, isProperties bool, seed int) {
		if strings.ContainsAny(text, `/~\`) || strings.Contains(text, "..") { // stay in the test's folder
			t.Skip()
		}
		p, name := newShop(t), map[bool]string{false: "new.maude", true: "shop.properties"}[isProperties]
		p.unsaved[p.path(name)] = text
		var positions []ir.Position
		random := rand.New(rand.NewPCG(uint64(seed), 0))
		for range 100 {
			positions = append(positions, ir.Position{File: p.path(name), Line: 1 + random.IntN(strings.Count(text, "\n")+2), Column: 1 + random.IntN(60)})
		}
		askEverything(t.Context(), p.analyse(name), positions)
	})
}
