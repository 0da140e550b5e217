package syntax

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/lists"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/frontend/syntax/parser"
	"github.com/lewis-mc/lewis/ir"
)

func TestTheReaderKnowsTheKeywordsOfTheGrammar(t *testing.T) {
	modules, declarations := openers((*parser.MaudeParser).Module), openers((*parser.MaudeParser).Declaration)
	for word := range literalKinds() {
		assert.Equal(t, slices.Contains(modules, word) || word == "view", isCloser(closerOf(word)), word)
		assert.Equal(t, slices.Contains(declarations, word), declarationRole(word, false) != noRole, word)
	}
}

// Each text is read alike whether or not its keyword starts a line.
func TestAKeywordMayBeANameAtTheStartOfALine(t *testing.T) {
	onlyWarnings := func(d *diag.Diagnostic) { assert.Equal(t, diag.Warning, d.Severity, d) }
	keywords := append(openers((*parser.MaudeParser).Declaration), "attr", "label", "endth", "jbo", "fmod", "view")
	for _, text := range []string{
		"omod A is sorts S @ . sort @ . subsorts @ < S @ < @ . sort T{@,@} . endom",
		"omod A is op f : @ @ -> @ [id: @] . msg @ : @ ~> [@] . ops a @ : -> S . vars X @ : @ . endom",
		"omod A is class @ . class C | @ : @, b : T{S,S}, @ : S . subclass @ < C @ . endom",
		"fmod A{@ :: @} is pr @ . inc B + @{@} * (sort @ to @) . eq @ = @ . endfm",
		"view V from @ to @ is sort @ to @ . class @ to @ . op @ to @ . var @ : @ . endv",
	} {
		for _, keyword := range keywords {
			read := func(blank string, report func(*diag.Diagnostic)) (sentences [][]string) {
				var unit Unit
				switch item := Excerpt(strings.ReplaceAll(text, "@", blank+keyword), ir.Position{Line: 1}, report).(type) {
				case *Module:
					unit = item.Unit
				case *View:
					unit = item.Unit
				}
				return lists.Map(unit.sentences, texts)
			}
			want := read(" ", strict(t))
			assert.Len(t, want, 1+strings.Count(text, " . "), keyword)
			assert.Equal(t, want, read("\n", onlyWarnings))
		}
	}
}

func TestAPeriodInANameDoesNotEndTheDeclaration(t *testing.T) {
	assert.Equal(t, "a`.`sort", module(t, "op a . sort : -> S .").Ops[0].Name.Text)
}

func TestControlCharactersInStrings(t *testing.T) {
	var warnings []string
	tokens := Tokens(source.New("", strings.NewReader("\"a\tb\" \"c\x01\"\t\"d\\t\"")), func(d *diag.Diagnostic) { warnings = append(warnings, d.Message) })
	assert.Equal(t, []string{`"a b"`, "\"c\x01\"", `"d\t"`}, texts(tokens))
	assert.Equal(t, []string{"a tab in a string is read as a space", `Maude refuses the control character \001 here`}, warnings)
}
