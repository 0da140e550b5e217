package harness

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/driver/link"
	"github.com/lewis-mc/lewis/internal/frontend/loader/loadertest"
)

func TestDifferencesAreNarrowed(t *testing.T) {
	m := loadertest.Module(t, `fmod M is protecting INT . sort S . subsort Int < S . ops a b c nil : -> S .
		op f : S S -> S . op _;_ : S S -> S [assoc id: nil] . op _&&_ : S S -> S [assoc comm] . endfm`)
	r := newReader(link.Compile(m.Module).NewMachine(t.Context()))
	for _, c := range [][4]string{
		{"f(a, f(b, 3))", "f(a, f(b, 4))", "3", "4"},
		{"f(a, -3)", "f(a, -4)", "-3", "-4"},
		{"f(a, b)", "f(b, a)", "f(a, b)", "f(b, a)"},
		{"a ; b ; c", "a ; c", "b", "nil"},
		{"a && b && f(a, 1)", "f(a, 2) && b && a", "1", "2"},
		{"a && b && c", "a && b", "a && b && c", "a && b"},
	} {
		kind := m.Sort("S").Kind
		v := r.narrowed(Verdict{}, r.read(c[0], kind), r.read(c[1], kind))
		assert.Equal(t, c[2:], []string{v.Lewis, v.Maude})
	}
}

func TestTermsThatLookAlikeAreShownInAFormThatDiffers(t *testing.T) {
	m := loadertest.Module(t, `fmod M is sorts Order Heading Room Site . ops home : -> Site . op home : -> Room .
		op go_ : Heading -> Order . op go to_ : Room -> Order . op to_ : Site -> Heading .
		op visit : Site -> Order . op visit : Room -> Order . endfm`)
	r := newReader(link.Compile(m.Module).NewMachine(t.Context()))
	for _, pair := range [][2]string{{"go_(to_(home))", "go`to_(home)"}, {"visit((home).Site)", "visit((home).Room)"}} {
		kind := m.Sort("Order").Kind
		v := r.narrowed(Verdict{}, r.read(pair[0], kind), r.read(pair[1], kind))
		assert.Equal(t, pair, [2]string{v.Lewis, v.Maude})
	}
}

func TestOldMaudeGetsATranslationOfWhatItLacks(t *testing.T) {
	for text, lack := range map[string]string{
		"fmod B{X :: TRIV} is sort B . op none{X} : -> B . endfm fmod M is including B{Nat} . endfm": "parameterised constants",
		"fmod B{X :: TRIV} is including LIST{X} * (op nil to none{X}) . endfm":                       "parameterised constants",
		"fth T is sort S . op c : -> S [ctor\n pconst] . endfth":                                     "parameterised constants",
		"fmod M is generated-by NAT . endfm":                                                         "generated-by",
		"fmod M is\n protecting QID .\n gb NAT .\nendfm":                                             "generated-by",
		"fmod M is sort S . endfm omod O is endom":                                                   "object modules",
		"fmod M is sort S . ops gb none{S} : -> S . eq\n gb = none{S} . *** . gb NAT .\nendfm":       "",
		"fmod B{X :: TRIV} is including LIST{X} . op `{`} : -> List{X} . endfm":                      "",
	} {
		r, err := load(source.Stdin, &Options{Stdin: []byte(text)})
		require.NoError(t, err)
		assert.Empty(t, r.obstacle("3.5.1"), text)
		assert.Equal(t, lack, strings.TrimPrefix(r.obstacle("3.2"), "Maude 3.2 has no "), text)
	}
}

func TestRuleLabelsAreReadInEachVersionsForm(t *testing.T) {
	for rules, want := range map[string][]string{
		"(rl a => b [label ab] .) (rl a => c .)\n":              {"ab", ""},
		"(rl [ab] : a => b .) (crl [c] : a => c if a = b .)\n":  {"ab", "c"},
		"(rl a => b [label ab metadata \"just\"] .)\n":          {"ab"},
		"(rl a => b [label ab metadata \"v1.2 [x]\"] .)\n":      {"ab"},
		"(rl a => b [metadata \"a label x\"] .)\n":              {""},
		"(rl say(\" .) \") => b [label ab print \"[\" X] .)\n":  {"ab"},
		"(rl [a] => [b] .)\n":                                   {""},
		"rl < a : C | label : x > => b [label take-it] . ]===>": {"take-it"},
	} {
		assert.Equal(t, want, labelCache{}.of(listedArc{rules: rules}), rules)
	}
}

func TestAnswersKeepTermsThatSpanLines(t *testing.T) {
	a := readAnswer(rule + "search in M : a\n  b =>* X:S .\n\nSolution 1 (state 0)\nstates: 1  rewrites: 7 in 1ms cpu\n" +
		"X:S --> a\n  b\nY --> \"x  y\"\n" + traceMark + "rule\nZ --> c\n\nNo more solutions.\nstates: 3  rewrites: 9\n")
	assert.Equal(t, 3, a.states)
	assert.True(t, a.exhausted)
	assert.Equal(t, "X:S --> a\n  b\nY --> \"x  y\"", solution{lines: a.solutions[0]}.String())
	assert.NotContains(t, a.text, "rewrites")
	assert.NotEqual(t, spaced(`"x  y"`), spaced(`"x y"`))
}

func TestEchoesArePairedAroundDroppedCommands(t *testing.T) {
	ours := []string{"reduce in M : a + b", "reduce in M : c", "reduce in M : 2", "rewrite in M : d"}
	theirs := []string{"reduce in M : (b + a)", "reduce in M : (2).Nat", "search in M : e", "rewrite in M : d"}
	places := pairEchoes(ours, theirs)
	assert.Equal(t, []int{0, 3}, []int{places[0], places[3]})
	assert.ElementsMatch(t, []int{-1, 1}, places[1:3])
}

func TestHighlightMarksWordsAndSkipsLongContext(t *testing.T) {
	mark := func(text string) string { return "<" + text + ">" }
	a, b := highlight("f(a, b)", "f(c, b)", mark, mark)
	assert.Equal(t, []string{"f(<a>, b)", "f(<c>, b)"}, []string{a, b})

	context := strings.Repeat("x ", 10000)
	a, _ = highlight(context+"a "+context, context+"b "+context, mark, mark)
	assert.Contains(t, a, "x <a> x")
	assert.Less(t, len(a), 300)
}
