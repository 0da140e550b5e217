package syntax

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
)

// Spell joins tokens, with one blank wherever the source has any space.
func Spell(tokens []Token) string {
	var text strings.Builder
	for i, t := range tokens {
		if i > 0 && tokens[i-1].End() != t.Pos {
			text.WriteByte(' ')
		}
		text.WriteString(t.Text)
	}
	return text.String()
}

// brief cuts a word short for a message.
func brief(word string) string {
	const most = 60
	if len(word) <= most {
		return word
	}
	return strings.ToValidUTF8(word[:most], "") + "..."
}

const (
	periodHint      = "every declaration ends with a blank and a period"
	typographicHint = "this is a typographic character, as in text copied from a PDF; type it again in plain ASCII"
)

func isTypographic(word string) bool {
	return strings.IndexAny(word, "–—−∗→⇒‘’“”") == 0
}

// slipHint explains a word that stands where one of the given words was expected.
func slipHint(word, expected string) string {
	switch {
	case word[0] == '.' && len(word) > 1:
		return "a period needs a blank on each side"
	case isTypographic(word):
		return typographicHint
	case strings.ContainsAny(word[:1], "-*/#%") && !strings.ContainsAny(word, "><"):
		return "a comment starts with *** or ---"
	}
	return diag.Suggest(word, strings.FieldsSeq(expected))
}

// Closer returns the word that ends the unit.
func (u *Unit) Closer() string { return closerOf(u.Keyword.Text) }

// Same reports whether both units have the same tokens in the same places, as when a file is loaded again.
func (u *Unit) Same(other *Unit) bool {
	return u == other || u.Full == other.Full && slices.EqualFunc(u.sentences, other.sentences, slices.Equal)
}

// Sentences returns the header and each declaration as written, without their periods. The caller must not change them.
func (u *Unit) Sentences() [][]Token { return u.sentences }

// Header returns the unit's first line.
func (u *Unit) Header() string { return u.Keyword.Text + " " + Spell(u.sentences[0][1:]) }

// Text returns the unit as "show module" and "show view" print it: one declaration a line, grouped by their sort.
func (u *Unit) Text() string {
	sentences := slices.Clone(u.sentences[1:])
	slices.SortStableFunc(sentences, func(a, b []Token) int { return cmp.Compare(section(a[0].Text), section(b[0].Text)) })
	var text strings.Builder
	text.WriteString(u.Header() + "\n")
	for _, s := range sentences {
		text.WriteString("  " + LongForm(s[0].Text) + " " + Spell(s[1:]) + " .\n")
	}
	return text.String() + u.Closer() + "\n"
}

// LongForm returns the usual keyword of an import or a module, given an abbreviation or a synonym.
func LongForm(keyword string) string {
	switch keyword {
	case "obj":
		return "fmod"
	case "pr":
		return "protecting"
	case "ex":
		return "extending"
	case "inc", "us", "using":
		return "including"
	case "gb":
		return "generated-by"
	}
	return keyword
}

// section returns the place of a declaration in a printed module.
func section(keyword string) int {
	for i, prefix := range []string{"sort", "subsort", "class", "subclass", "attr", "op", "msg", "var"} {
		if strings.HasPrefix(keyword, prefix) {
			return i
		}
	}
	if declarationRole(keyword, false) == importRole {
		return -1
	}
	return 100
}

// Explain adds to the error of a statement that has no parse, if the statement seems to have run into the next one.
func (s Statement) Explain(err error) error {
	d, ok := errors.AsType[*diag.Diagnostic](err)
	for i := 1; ok && i < len(s.Tokens); i++ {
		t, previous := s.Tokens[i], s.Tokens[i-1]
		if t.Pos == d.Pos && t.Pos.Line != previous.Pos.Line && previous.Text != "." && declarationRole(t.Text, false) != noRole {
			return diag.Errorf(previous.End(), "missing period before %s", t.Text).WithHint(periodHint)
		}
		if previous.Pos == d.Pos && previous.Text == "." && t.Pos.Line != previous.Pos.Line {
			return diag.Errorf(t.Pos, "expected a declaration, found %s; the statement before it is lost too", brief(t.Text)).
				WithHint(slipHint(t.Text, declarationWords))
		}
	}
	return err
}
