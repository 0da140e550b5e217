package aadl

import (
	"slices"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/frontend/aadl/parser"
	"github.com/lewis-mc/lewis/ir"
)

// The limits on input, which docs/aadl.md states.
const (
	maxFileSize   = 16 << 20
	maxEntries    = 200_000 // in the folders that are searched
	maxNesting    = 1000    // of the grammar's rules
	maxDepth      = 100     // of components, extensions, constants and named formulas
	maxComponents = 10_000
	maxDispatches = 5000 // in one round
	maxChoices    = 20   // variables under InputConstraints
	maxFormula    = 1 << 20
)

// A failure unwinds the front end at its first error.
type failure struct{ err error }

func fail(pos ir.Position, format string, args ...any) {
	panic(failure{diag.Errorf(pos, format, args...)})
}

// refuse names a construct that is AADL, but has no synchronous meaning.
func refuse(pos ir.Position, construct string) {
	panic(failure{diag.NotSupported(pos, construct).WithHint("it lies outside Multirate Synchronous AADL")})
}

// attempt returns the failure of some work as an error.
func attempt(work func()) (err error) {
	defer func() {
		switch thrown := recover().(type) {
		case nil:
		case failure:
			err = thrown.err
		default:
			panic(thrown)
		}
	}()
	work()
	return nil
}

var (
	// annexWords are reserved in the behaviour annex alone, and sharedWords in both languages.
	annexWords = strings.Fields(`abs any complete computation dispatch do else elsif final for forall frozen if mod on otherwise rem
		state states stop then timeout transitions until variables while xor`)
	sharedWords = strings.Fields("and binding classifier end false in initial not or reference true")
)

// A token knows its file, and is a name if only the other language reserves it.
type token struct {
	antlr.Token
	kind int
	file string
}

func (t *token) GetTokenType() int { return t.kind }

type lexer struct {
	*parser.AADLLexer
	file    string
	inAnnex bool
}

func (l *lexer) NextToken() antlr.Token {
	read := l.AADLLexer.NextToken()
	t := &token{read, read.GetTokenType(), l.file}
	if t.kind <= 0 || t.kind >= parser.AADLLexerANNEX {
		return t
	}
	word := strings.ToLower(t.GetText())
	if word[0] >= 'a' && word[0] <= 'z' && slices.Contains(annexWords, word) != l.inAnnex && !slices.Contains(sharedWords, word) {
		t.kind = parser.AADLLexerID
	}
	return t
}

func place(t antlr.Token) ir.Position {
	return ir.Position{File: t.(*token).file, Line: t.GetLine(), Column: t.GetColumn() + 1}
}

func at(tree antlr.ParserRuleContext) ir.Position { return place(tree.GetStart()) }

// key returns a name as it is compared.
func key(tree antlr.ParseTree) string { return strings.ToLower(tree.GetText()) }

// words returns the keywords of a phrase.
func words(tree antlr.Tree) string {
	if leaf, ok := tree.(antlr.TerminalNode); ok {
		return key(leaf)
	}
	var all []string
	for _, child := range tree.GetChildren() {
		all = append(all, words(child))
	}
	return strings.Join(all, " ")
}

// newParser returns a parser that fails at the first error in a text, which starts at pos.
func newParser(pos ir.Position, text string, inAnnex bool) *parser.AADLParser {
	l := &lexer{parser.NewAADLLexer(antlr.NewInputStream(text)), pos.File, inAnnex}
	start := l.Interpreter.(*antlr.LexerATNSimulator)
	start.Line, start.CharPositionInLine = pos.Line, pos.Column-1
	tokens := antlr.NewCommonTokenStream(l, antlr.TokenDefaultChannel)
	p, w := parser.NewAADLParser(tokens), &watcher{}
	p.GetInterpreter().SetPredictionMode(antlr.PredictionModeSLL)
	p.RemoveErrorListeners()
	p.AddErrorListener(w)
	p.AddParseListener(w)
	return p
}

func parseFile(name, text string) parser.IFileContext {
	return newParser(ir.Position{File: name, Line: 1, Column: 1}, text, false).File()
}

func parseExpression(pos ir.Position, text string) parser.IExpressionContext {
	return newParser(pos, text, true).Formula().Expression()
}

// parseBehaviour returns nil for another annex.
func parseBehaviour(annex parser.IAnnexContext) parser.IBehaviourContext {
	if key(annex.ID()) != "behavior_specification" || annex.ANNEX() == nil {
		return nil
	}
	pos, text := place(annex.ANNEX().GetSymbol()), annex.ANNEX().GetText()
	pos.Column += len("{**")
	return newParser(pos, text[len("{**"):len(text)-len("**}")], true).Behaviour()
}

// A watcher stops the parser at an error, or where the text is nested too deeply.
type watcher struct {
	antlr.DefaultErrorListener
	antlr.BaseParseTreeListener
	depth int
}

func (w *watcher) EnterEveryRule(rule antlr.ParserRuleContext) {
	w.depth++
	if w.depth > maxNesting {
		fail(at(rule), "the text is nested too deeply")
	}
}

func (w *watcher) ExitEveryRule(antlr.ParserRuleContext) { w.depth-- }

func (w *watcher) SyntaxError(recognizer antlr.Recognizer, offending any, _, _ int, _ string, cause antlr.RecognitionException) {
	p, t := recognizer.(antlr.Parser), offending.(antlr.Token)
	described := map[int]string{
		antlr.TokenEOF: "the end of the text", parser.AADLParserID: "a name", parser.AADLParserNUMBER: "a number",
		parser.AADLParserSTRING: "a string", parser.AADLParserANNEX: "an annex in {** and **}",
	}
	found := "`" + t.GetText() + "`"
	if kind := t.GetTokenType(); kind == antlr.TokenEOF || kind == parser.AADLParserANNEX || kind == parser.AADLParserSTRING {
		found = described[kind]
	}
	var expected []string
	for _, interval := range p.GetExpectedTokens().GetIntervals() {
		for kind := interval.Start; kind < interval.Stop; kind++ {
			if word, ok := described[kind]; ok {
				expected = append(expected, word)
			} else if literals := p.GetLiteralNames(); kind > 0 && kind < len(literals) {
				expected = append(expected, "`"+literals[kind][1:len(literals[kind])-1]+"`")
			}
		}
	}
	// After looking ahead, the parser knows what it expected only at the place where it began to.
	if _, hasLooked := cause.(*antlr.NoViableAltException); hasLooked || len(expected) == 0 || len(expected) > 8 {
		fail(place(t), "did not expect %s here", found)
	}
	fail(place(t), "expected %s, found %s", strings.Join(expected, " or "), found)
}
