package syntax

import (
	"slices"
	"strings"
	"sync"

	"github.com/antlr4-go/antlr/v4"

	"github.com/lewis-mc/lewis/internal/frontend/syntax/parser"
)

// A symbol is a token as the generated parser sees it. It has only the methods that the parser calls.
type symbol struct {
	antlr.Token
	kind, index int
	tokens      []Token // from this one to the end of the sentence
	comment     string
}

func (s *symbol) GetTokenType() int  { return s.kind }
func (s *symbol) GetTokenIndex() int { return s.index }
func (s *symbol) GetText() string    { return s.tokens[0].Text }

// A stream feeds one item to the generated parser. It has only the methods that the parser calls.
type stream struct {
	antlr.TokenStream
	symbols []*symbol
	spare   []symbol // for the next ones
	at      int
}

// literalKinds maps each word that the grammar spells to its token type.
var literalKinds = sync.OnceValue(func() map[string]int {
	parser.MaudeParserInit()
	kinds := map[string]int{}
	for kind, literal := range parser.MaudeParserStaticData.LiteralNames {
		if literal != "" {
			kinds[strings.Trim(literal, "'")] = kind
		}
	}
	return kinds
})

func kindOf(word string) int {
	if 'A' <= word[0] && word[0] <= 'Z' { // as most sorts are, and no word of the grammar
		return parser.MaudeParserWORD
	}
	if kind, ok := literalKinds()[word]; ok {
		return kind
	}
	if len(word) > 1 && word[0] == '"' && word[len(word)-1] == '"' {
		return parser.MaudeParserSTRING
	}
	if !strings.ContainsFunc(word, func(r rune) bool { return r < '0' || r > '9' }) {
		return parser.MaudeParserNUMBER
	}
	return parser.MaudeParserWORD
}

// add appends a sentence and returns its first symbol. The tokens after the visible ones become one TERMS.
func (s *stream) add(tokens []Token, visible int) *symbol {
	first := len(s.symbols)
	for i := range tokens {
		if i == visible {
			s.push(parser.MaudeParserTERMS, tokens[i:])
			break
		}
		s.push(kindOf(tokens[i].Text), tokens[i:])
	}
	return s.symbols[first]
}

// mark appends a token whose type comes from its context.
func (s *stream) mark(kind int, t Token) { s.push(kind, []Token{t}) }

func (s *stream) push(kind int, tokens []Token) {
	if len(s.spare) == 0 {
		s.spare = make([]symbol, min(len(s.symbols)/4+8, 256))
	}
	next := &s.spare[0]
	next.kind, next.index, next.tokens = kind, len(s.symbols), tokens
	s.symbols, s.spare = append(s.symbols, next), s.spare[1:]
}

func (s *stream) LT(k int) antlr.Token { return s.ahead(k) }

func (s *stream) ahead(k int) *symbol {
	if k > 0 {
		k--
	}
	return s.symbols[min(max(s.at+k, 0), len(s.symbols)-1)]
}

func (s *stream) Get(index int) antlr.Token { return s.symbols[index] }

func (s *stream) LA(k int) int   { return s.ahead(k).kind }
func (s *stream) Consume()       { s.at++ }
func (s *stream) Index() int     { return s.at }
func (s *stream) Seek(index int) { s.at = index }
func (s *stream) Mark() int      { return 0 }
func (s *stream) Release(int)    {}

// first returns the first token of a rule.
func first(ctx antlr.ParserRuleContext) Token { return ctx.GetStart().(*symbol).tokens[0] }

// span returns the tokens of a rule that lies within one sentence.
func span(ctx antlr.ParserRuleContext) []Token {
	start, stop := ctx.GetStart().(*symbol), ctx.GetStop().(*symbol)
	if stop.kind == parser.MaudeParserTERMS {
		return start.tokens
	}
	return slices.Clip(start.tokens[:stop.index-start.index+1])
}
