package mixfix

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/ir/hook"
)

func TestLiteralHook(t *testing.T) {
	for _, c := range []struct {
		hook   string
		tokens []string
	}{
		{hook.Succ, []string{"1", "007"}},
		{hook.Minus, []string{"-1"}},
		{hook.Division, []string{"1/1", "-2/4", "0/3"}},
		{hook.Float, []string{"1.", ".5", "1e3", "+1.0", "-Infinity"}},
		{hook.String, []string{`""`, `"\""`}},
		{hook.Qid, []string{"'", "'a"}},
		{"", []string{"0", "00", "-0", "+5", "1/0", "2/04", "1a1", ".", "-", "1e", "1_0.0", "0x1.0p1", "Inf", `"a"b`, `"`, "--Infinity"}},
	} {
		for _, token := range c.tokens {
			assert.Equal(t, c.hook, LiteralHook(token), token)
		}
	}
}

func TestFloatsAreWrittenAsInMaude(t *testing.T) {
	assert.Equal(t,
		[]string{"1.5", "1.0e+2", "5.0e-1", "1.0000000000000001e-1", "0.0", "-Infinity"},
		[]string{FormatFloat(1.5), FormatFloat(100), FormatFloat(0.5), FormatFloat(0.1), FormatFloat(math.Copysign(0, -1)), FormatFloat(math.Inf(-1))})
}

func TestLiteralsReadBack(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 2000 {
		bytes := make([]byte, random.IntN(6))
		for i := range bytes {
			bytes[i] = byte(random.Uint32())
		}
		back, ok := Unquote(Quote(string(bytes)))
		require.True(t, ok)
		require.Equal(t, string(bytes), back)

		if value := math.Float64frombits(random.Uint64()); !math.IsNaN(value) {
			back, ok := ParseFloat(FormatFloat(value))
			require.True(t, ok)
			require.Equal(t, value, back)
		}
	}
}

func TestNamesAndSyntax(t *testing.T) {
	assert.Equal(t, "two`words`[_`]_+", Name([]string{"two", "words", "[", "_", "]", "_+"}))
	assert.Equal(t, []string{"two", "words", "[", "_", "]", "_", "+"}, Syntax("two`words`[_`]_+"))
	assert.Equal(t, []string{"`"}, Syntax("`"))
}
