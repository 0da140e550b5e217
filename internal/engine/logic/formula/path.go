package formula

import (
	"cmp"
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula/parser"
)

// IsPath reports whether a formula speaks of one run, so that it has a value only below [AllRuns] or [SomeRun].
func (f *Formula) IsPath() bool {
	return f.Op.isLinear() || f.Op.isBoolean() && slices.ContainsFunc(f.Args, (*Formula).IsPath)
}

func (op Op) isLinear() bool  { return op >= Next && op <= Takes }
func (op Op) isBoolean() bool { return op >= Not && op <= Iff }

// IsTemporal reports whether a connective speaks of other worlds than the present one.
func (op Op) IsTemporal() bool { return op >= Diamond && op <= Takes }

// StateParts returns the largest subformulas of a path formula that do not speak of the run, from left to right.
func (f *Formula) StateParts() []*Formula {
	if !f.IsPath() {
		return []*Formula{f}
	}
	var parts []*Formula
	for _, arg := range f.Args {
		parts = append(parts, arg.StateParts()...)
	}
	return parts
}

// CheckRuns returns an error if a path formula stands where no run is meant.
func (f *Formula) CheckRuns() error {
	if f.IsPath() {
		return strayPath(f)
	}
	for sub := range f.All() {
		if sub.Op.isLinear() || sub.Op.isBoolean() || sub.Op == AllRuns || sub.Op == SomeRun {
			continue
		}
		if i := slices.IndexFunc(sub.Args, (*Formula).IsPath); i >= 0 {
			return strayPath(sub.Args[i])
		}
	}
	return nil
}

func strayPath(f *Formula) error {
	for !f.Op.isLinear() {
		f = f.Args[slices.IndexFunc(f.Args, (*Formula).IsPath)]
	}
	return diag.Errorf(f.Pos, "%s speaks of a run, so only connectives may stand between it and its A( ) or E( )", Brief(cmp.Or(f.Text, "an operator"))).
		WithHint("put the quantifier first, as in forall x:C . A(always ...), or end it with brackets")
}

// pathKeyword returns the type of token that a word has inside A( ) and E( ), or 0.
func pathKeyword(word string) int {
	switch word {
	case "next", "always", "eventually", "previously", "historically", "once":
		return parser.PropertyParserUNARY
	case "until", "since":
		return parser.PropertyParserBINARY
	}
	return 0
}

// A pathLexer makes keywords of the words of path formulas, inside A( ) and E( ) alone. A definition of A or E comes first.
type pathLexer struct {
	*parser.PropertyLexer
	defined  map[string]bool
	previous antlr.Token
	next     antlr.Token
	depth    int // of parentheses, from the outermost path quantifier on
}

func (p *Parser) newLexer(text string) *pathLexer {
	l := &pathLexer{PropertyLexer: parser.NewPropertyLexer(antlr.NewInputStream(text)), defined: map[string]bool{}}
	l.RemoveErrorListeners() // every character is a token of some kind
	for name := range p.definitions {
		l.defined[name] = true
	}
	l.next = l.PropertyLexer.NextToken()
	l.previous = l.next
	return l
}

// A keyword is a token with another type than the generated lexer gave it.
type keyword struct {
	antlr.Token
	kind int
}

func (k keyword) GetTokenType() int { return k.kind }

func (l *pathLexer) NextToken() antlr.Token {
	token := l.next
	l.next = l.PropertyLexer.NextToken()
	switch word := token.GetText(); {
	case l.previous.GetText() == "def" && l.depth == 0:
		l.defined[word] = true
	case (word == "A" || word == "E") && l.next.GetText() == "(" && !l.defined[word]:
		token = keyword{token, parser.PropertyParserRUNS}
	case word == "(" && (l.depth > 0 || l.previous.GetTokenType() == parser.PropertyParserRUNS):
		l.depth++
	case word == ")" && l.depth > 0:
		l.depth--
	case l.depth > 0 && pathKeyword(word) != 0:
		token = keyword{token, pathKeyword(word)}
	}
	l.previous = token
	return token
}

// followsPathWord reports whether a token is, or comes just after, a word that would be a keyword inside A( ).
func followsPathWord(syntax antlr.Parser, token antlr.Token) bool {
	isWord := func(t antlr.Token) bool {
		return t.GetTokenType() == parser.PropertyParserWORD && pathKeyword(t.GetText()) != 0
	}
	return isWord(token) || token.GetTokenIndex() > 0 && isWord(syntax.GetTokenStream().Get(token.GetTokenIndex()-1))
}
