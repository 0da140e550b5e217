package formula

import (
	"strings"

	"github.com/antlr4-go/antlr/v4"
)

// habit returns a hint for a syntax error that comes of writing in another logic's notation, or else "".
func habit(tokens antlr.TokenStream, at antlr.Token) string {
	text := func(offset int) string {
		i := at.GetTokenIndex() + offset
		for i >= tokens.Size() && tokens.LA(1) != antlr.TokenEOF { // the parse is over, so the rest may be read
			tokens.Consume()
		}
		if i < 0 || i >= tokens.Size() || tokens.Get(i).GetTokenType() == antlr.TokenEOF {
			return ""
		}
		return tokens.Get(i).GetText()
	}
	isPath := func(offset int) bool {
		brackets := text(offset+1) + text(offset+2)
		return (text(offset) == "A" || text(offset) == "E") && (brackets == "[]" || brackets == "<>")
	}
	switch {
	case isPath(-2) || isPath(-1):
		return "write AG for A [], AF for A <>, EG for E [] and EF for E <>"
	case text(0) == "=" && text(-1) == "=":
		return "write = for ==, or put a term of sort Bool in braces"
	case text(0) == "/" && text(-1) == "=":
		return "write != for =/=, or put a term of sort Bool in braces"
	case text(0) == ">" && text(-1) == "=":
		return "write -> for =>"
	case text(0) == "." && text(1) == "" && text(-1) != ".":
		return "only in a property file does a formula end with a period"
	}
	for back := range 4 { // a sign is read as a name, and "name : Class" is a term
		if hint := foreignSign(text(-back)); hint != "" {
			return hint
		}
	}
	return ""
}

// foreignSign returns a hint if a word starts with another notation's connective, or else "".
func foreignSign(word string) string {
	for _, pair := range [][2]string{
		{"~", "not"}, {"¬", "not"}, {"∧", "and"}, {"∨", "or"}, {"→", "->"}, {"⇒", "->"}, {"↔", "<->"}, {"⇔", "<->"}, {"≠", "!="}, {"∈", "in"},
		{"∀", "forall x:Class ."}, {"∃", "exists x:Class ."}, {"□", "AG"}, {"◇", "AF or EF"}, {"◊", "AF or EF"},
	} {
		if strings.HasPrefix(word, pair[0]) {
			return "write " + pair[1] + " for " + pair[0]
		}
	}
	return ""
}
