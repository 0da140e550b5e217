package printer

import (
	"strings"

	"github.com/lewis-mc/lewis/internal/ir/mixfix"
)

// ResetColour undoes every colour.
const ResetColour = "\x1b[0m"

// colourOf returns the ANSI sequence for a letter of a "format" attribute, or "" if it stands for none.
func colourOf(letter rune) string {
	for _, group := range [...]struct{ letters, prefix string }{{"o!? uf xh", ""}, {"prgybmcw", "3"}, {"PRGYBMCW", "4"}} {
		if i := strings.IndexRune(group.letters, letter); i >= 0 && letter != ' ' {
			return "\x1b[" + group.prefix + string(rune('0'+i)) + "m"
		}
	}
	return ""
}

// A Spacing says where blanks go beside the seven special characters.
type Spacing uint8

// The spacings of Maude.
const (
	Tight Spacing = iota // of the loop: f(a,b){c}
	Loose                // of printTokens: f (a ,b ){ c }
)

var blanks = map[byte]string{'n': "\n", 't': "\t", 's': " "}

// JoinTokens writes the texts of quoted identifiers in a row. It obeys \n, \t, \s, \\ and, if asked, the colours.
// It also reports whether a colour is left on.
func JoinTokens(qids []string, spacing Spacing, colour bool) (joined string, coloured bool) {
	var text strings.Builder
	parted := false // a word that follows needs a blank
	for _, qid := range qids {
		token, before, after := mixfix.TokenOf(qid), parted, true
		switch {
		case token != qid:
			before, after = parted && spacing == Loose && token != "{", spacing == Loose && token == "{"
		case len(qid) != 2 || qid[0] != '\\':
		case qid[1] == '\\':
			token = `\`
		case blanks[qid[1]] != "":
			token, before, after = blanks[qid[1]], false, false
		case colourOf(rune(qid[1])) != "":
			token, before, after = "", false, parted
			if colour {
				token, coloured = colourOf(rune(qid[1])), qid[1] != 'o'
			}
		}
		if before {
			text.WriteByte(' ')
		}
		text.WriteString(token)
		parted = after
	}
	return text.String(), coloured
}
