package mixfix_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/frontend/loader/loadertest"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

const bubbles = `
fmod SAYINGS is
  protecting QID-LIST .
  sorts Words Line .
  op w : QidList -> Words [special (%s op-hook nilQidListSymbol (nil : ~> QidList)
    op-hook qidSymbol (<Qids> : ~> Qid) op-hook qidListSymbol (__ : QidList QidList ~> QidList))] .
  op say_! : Words -> Line .
  op two__! : Words Words -> Line .
  op _? : Words -> Line .
  op __ : Line Line -> Line [assoc] .
endfm`

func prefixForm(t *ir.Term) string {
	if t.Text != "" {
		return t.Text
	}
	var args []string
	for _, arg := range t.Args {
		args = append(args, prefixForm(arg))
	}
	return t.Op.Name + "<" + strings.Join(args, " ") + ">"
}

// The answers are those of Maude's metaParse.
func TestBubbles(t *testing.T) {
	const balanced, closed = "id-hook Bubble (1 -1 ( ))", " id-hook Exclude (! ,)"
	for _, c := range [][3]string{
		{balanced, "say a !", "say_!<w<a>>"},
		{balanced, "say f ( a ! b ) !", "say_!<w<__<f `( a ! b `)>>>"},
		{balanced, "say f ( a !", "5"},
		{balanced, "say a ) b !", "2"},
		{balanced, "say ) b !", "1"},
		{balanced, "say a b c", "4"},
		{balanced, "say ( a ) !", "say_!<w<__<`( a `)>>>"},
		{balanced, "two a b c d !", "two__!<w<a> w<__<b c d>>> or two__!<w<__<a b>> w<__<c d>>>"},
		{balanced, "say a ! say b !", "say_!<w<__<a ! say b>>> or __<say_!<w<a>> say_!<w<b>>>"},
		{balanced, "a b ? c ?", "_?<w<__<a b ? c>>> or __<_?<w<__<a b>>> _?<w<c>>>"},
		{balanced + closed, "say a ! say b ! say c !", "__<say_!<w<a>> __<say_!<w<b>> say_!<w<c>>>>"},
		{balanced + closed, "say ( a , b ) !", "say_!<w<__<`( a `, b `)>>>"},
		{closed + " " + balanced, "say a , b !", "2"},
		{"id-hook Bubble (0 -1)" + closed, "say !", "say_!<w<nil<>>>"},
		{"id-hook Bubble (0 -1)", "?", "_?<w<nil<>>>"},
		{"id-hook Bubble (0 -1)", "two a !", "two__!<w<nil<>> w<a>> or two__!<w<a> w<nil<>>>"},
		{"id-hook Bubble (0 1)", "say a b !", "2"},
		{"id-hook Bubble (1 1)", "say ( !", "say_!<w<`(>>"},
		{"id-hook Bubble (1 1)", "say a b !", "2"},
		{"id-hook Bubble (2 3)", "say a !", "3"},
		{"id-hook Bubble (2 3)" + closed, "say a !", "2"},
	} {
		m := loadertest.Module(t, fmt.Sprintf(bubbles, c[0]))
		parses, err := m.Parser.Raw(strings.Fields(c[1]), m.Sort("Line"))
		require.NoError(t, err)
		got := fmt.Sprint(parses.Accepted)
		if parses.First != nil {
			got = prefixForm(parses.First)
		}
		if parses.Second != nil {
			got += " or " + prefixForm(parses.Second)
		}
		assert.Equal(t, c[2], got, "%s: %s", c[0], c[1])
	}
}

func TestNoPolymorphTakesABubble(t *testing.T) {
	m := loadertest.Module(t, fmt.Sprintf(bubbles, "id-hook Bubble (1 1)"))
	for text, accepted := range map[string]bool{"'a == 'b": true, "a == b": false, "a :: Words": false} {
		parses, err := m.Parser.Raw(strings.Fields(text), m.Sort("Bool"))
		require.NoError(t, err)
		assert.Equal(t, accepted, parses.First != nil, text)
		assert.Nil(t, parses.Second, text)
	}
}

func TestRawParses(t *testing.T) {
	f := newFixture(t)
	parses, err := f.Raw(strings.Fields("a + b + c"), nil)
	require.NoError(t, err)
	assert.Equal(t, "_+_<_+_<a<> b<>> c<>> _+_<a<> _+_<b<> c<>>>", prefixForm(parses.First)+" "+prefixForm(parses.Second))
	for text, accepted := range map[string]int{"": 0, "f `( a": 3, "a = b": 1, "a + nothing": 2} {
		parses, err := f.Raw(strings.Fields(text), nil)
		require.NoError(t, err)
		assert.Equal(t, mixfix.Parses{Accepted: accepted}, parses, text)
	}
}
