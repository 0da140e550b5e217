package mixfix

import (
	"strings"
	"unicode/utf8"

	"github.com/lewis-mc/lewis/ir"
)

// A Token is one of Maude's tokens as it was written: a string keeps its quotes and escapes, and a name its backquotes.
type Token struct {
	Text string
	Pos  ir.Position
}

// End returns the position just after the token.
func (t Token) End() ir.Position {
	t.Pos.Column += utf8.RuneCountInString(t.Text)
	return t.Pos
}

// Texts returns the text of each token.
func Texts(tokens []Token) []string {
	texts := make([]string, len(tokens))
	for i, t := range tokens {
		texts[i] = t.Text
	}
	return texts
}

// Hole stands for an argument in the result of [Syntax].
const Hole = "_"

// IsSpecial reports whether c is a token by itself unless a backquote precedes it.
func IsSpecial(c byte) bool { return specials[c] }

var specials = [256]bool{'(': true, ')': true, '[': true, ']': true, '{': true, '}': true, ',': true}

// Syntax splits the name of an operator or sort into the tokens with which it is written:
// "<_:_|_>" gives < _ : _ | _ >, and "two`words`[_`]" gives two words [ _ ].
func Syntax(name string) []string { return AppendSyntax(nil, name) }

// AppendSyntax appends the result of [Syntax] to tokens.
func AppendSyntax(tokens []string, name string) []string {
	if name != "" && strings.Trim(name, "`") == "" { // backquotes with nothing to separate
		return append(tokens, name)
	}
	start := 0
	cut := func(end int) {
		if end > start {
			tokens = append(tokens, name[start:end])
		}
		start = end + 1
	}
	for i := 0; i < len(name); i++ {
		switch c := name[i]; {
		case 'a' <= c && c <= 'z':
		case c == '"':
			i = stringEnd(name, i) - 1
		case c == '`':
			cut(i)
		case c == '_' || IsSpecial(c):
			cut(i)
			tokens = append(tokens, name[i:i+1])
		}
	}
	cut(len(name))
	return tokens
}

// Name joins the tokens of an operator's declaration into one token, the form of [ir.Op.Name].
func Name(tokens []string) string {
	if len(tokens) == 1 && !IsSpecial(tokens[0][0]) {
		return tokens[0]
	}
	var name strings.Builder
	var last byte = '_'
	for _, t := range tokens {
		if IsSpecial(t[0]) || name.Len() > 0 && last != '_' && !IsSpecial(last) && t[0] != '_' && t[0] != '`' {
			name.WriteByte('`')
		}
		name.WriteString(t)
		last = t[len(t)-1]
	}
	return name.String()
}

// stringEnd returns the index after the string that opens at text[start], or start+1 if it is not closed.
func stringEnd(text string, start int) int {
	for i := start + 1; i < len(text) && text[i] != '\n'; i++ {
		switch text[i] {
		case '\\':
			i++
		case '"':
			return i + 1
		}
	}
	return start + 1
}

// Tokenize splits a text without comments, which begins at pos, into tokens.
func Tokenize(text string, pos ir.Position) []Token {
	var tokens []Token
	for i := 0; i < len(text); {
		end := i + 1
		if text[i] > ' ' {
			if !IsSpecial(text[i]) {
				end = nameEnd(text, i)
			}
			tokens = append(tokens, Token{text[i:end], pos})
		}
		for _, r := range text[i:end] {
			pos.Column++
			if r == '\n' {
				pos.Line, pos.Column = pos.Line+1, 1
			}
		}
		i = end
	}
	return tokens
}

func nameEnd(text string, i int) int {
	for i < len(text) && text[i] > ' ' && !IsSpecial(text[i]) {
		switch {
		case text[i] == '"':
			i = stringEnd(text, i)
		case text[i] == '`' && i+1 < len(text) && text[i+1] > ' ':
			i += 2
		default:
			i++
		}
	}
	return i
}
