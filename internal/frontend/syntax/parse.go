package syntax

import (
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/frontend/syntax/parser"
)

// parse runs the generated parser on one item. It returns nil if nothing of the item is left.
func parse(in *stream, report func(*diag.Diagnostic)) Item {
	p, r := newParser(in, report)
	return (&builder{report: report, failed: r.failed}).item(p.Item())
}

func newParser(in *stream, report func(*diag.Diagnostic)) (*parser.MaudeParser, *recovery) {
	in.mark(antlr.TokenEOF, in.symbols[len(in.symbols)-1].tokens[0])
	p := parser.NewMaudeParser(in)
	p.RemoveErrorListeners()
	p.GetInterpreter().SetPredictionMode(antlr.PredictionModeSLL)
	r := &recovery{DefaultErrorStrategy: antlr.NewDefaultErrorStrategy(), in: in, report: report, failed: map[antlr.Tree]bool{}}
	p.SetErrorHandler(r)
	return p, r
}

// isDeclaration reports whether some tokens and a period are a declaration.
func isDeclaration(tokens []Token) bool {
	var in stream
	in.add(tokens, len(tokens))
	in.mark(parser.MaudeParserEND, Token{Text: "."})
	p, r := newParser(&in, func(*diag.Diagnostic) {})
	p.Declaration()
	return len(r.failed) == 0
}

// openers returns the words with which a rule of the grammar may begin: those that it expects in place of a period.
func openers[Context antlr.Tree](rule func(*parser.MaudeParser) Context) []string {
	var in stream
	in.mark(parser.MaudeParserEND, Token{Text: "."})
	var words string
	var p *parser.MaudeParser
	p, _ = newParser(&in, func(*diag.Diagnostic) { _, words = expectation(p) })
	rule(p)
	return strings.Fields(words)
}

// recovery is the parser's error strategy: an error costs the rest of its sentence, and is reported once.
type recovery struct {
	*antlr.DefaultErrorStrategy
	in     *stream
	report func(*diag.Diagnostic)
	failed map[antlr.Tree]bool // the rules that an error has left incomplete
	quiet  int                 // errors before this symbol follow from an earlier one
}

func (r *recovery) Sync(antlr.Parser)                     {}
func (r *recovery) ReportMatch(antlr.Parser)              {}
func (r *recovery) InErrorRecoveryMode(antlr.Parser) bool { return false }

func (r *recovery) RecoverInline(p antlr.Parser) antlr.Token {
	p.SetError(antlr.NewInputMisMatchException(p))
	r.ReportError(p, nil) // the generated code may enter another rule before it looks at the error
	r.quiet = r.in.at + 1
	return nil
}

func (r *recovery) ReportError(p antlr.Parser, _ antlr.RecognitionException) {
	for ctx := antlr.Tree(p.GetParserRuleContext()); ctx != nil; ctx = ctx.GetParent() {
		r.failed[ctx] = true
		if isSentence(ctx) {
			break
		}
	}
	if r.in.at < r.quiet {
		return
	}
	found := r.in.LT(1).(*symbol)
	what, words := expectation(p)
	d := diag.Errorf(found.tokens[0].Pos, "expected %s, found %s", what, brief(found.GetText()))
	if found.kind == parser.MaudeParserEND {
		d.Message = "expected " + what + " before the period"
	}
	switch slip := r.typographic(); {
	case slip != nil:
		d = diag.Errorf(slip.Pos, "unexpected %s", brief(slip.Text)).WithHint(typographicHint)
	case what == ":":
		d.Hint = "the colon needs a blank on each side"
	case what == "an arrow":
		d.Hint = "an operator's sorts are written A B -> C, and a constant's -> C, with blanks around the arrow"
	case found.kind != parser.MaudeParserEND:
		d.Hint = slipHint(found.GetText(), words)
	}
	r.report(d)
}

// typographic returns a typographic dash or arrow in the sentence so far, which was then taken for a name, or nil.
func (r *recovery) typographic() *Token {
	for i := r.in.at - 1; i >= 0 && r.in.symbols[i].kind != parser.MaudeParserEND && r.in.symbols[i].GetText() != ":"; i-- {
		if t := &r.in.symbols[i].tokens[0]; isTypographic(t.Text) {
			return t
		}
	}
	return nil
}

func (r *recovery) Recover(p antlr.Parser, _ antlr.RecognitionException) {
	for r.in.LA(1) != parser.MaudeParserEND && r.in.LA(1) != antlr.TokenEOF {
		r.in.Consume()
	}
	r.quiet = r.in.at + 1
	if isSentence(p.GetParserRuleContext()) {
		r.in.Consume()
	}
}

func isSentence(ctx antlr.Tree) bool {
	switch ctx.(type) {
	case *parser.DeclarationContext, *parser.MappingContext:
		return true
	}
	return false
}

// expectation describes what the parser would have accepted, and lists those of the words that the grammar spells.
func expectation(p antlr.Parser) (what, words string) {
	if rank, ok := p.GetParserRuleContext().(*parser.RankContext); ok && rank.GetResult() == nil {
		return "an arrow", ""
	}
	var literals []string
	for _, interval := range p.GetExpectedTokens().GetIntervals() {
		for kind := max(interval.Start, 0); kind < interval.Stop; kind++ {
			switch kind {
			case parser.MaudeParserWORD:
				return expectedName(p.GetParserRuleContext()), ""
			case parser.MaudeParserNUMBER:
				literals = append(literals, "a number")
			case parser.MaudeParserSTRING:
				literals = append(literals, "a string")
			case parser.MaudeParserTERMS:
				literals = append(literals, "a statement")
			case parser.MaudeParserEND:
				literals = append(literals, "a period")
			default:
				if kind < len(p.GetLiteralNames()) {
					literals = append(literals, strings.Trim(p.GetLiteralNames()[kind], "'"))
				}
			}
		}
	}
	words = strings.Join(literals, " ")
	if _, ok := p.GetParserRuleContext().(*parser.AttributesContext); ok {
		return "an attribute or ]", attributeWords
	}
	return strings.Join(literals, " or "), words
}

const attributeWords = "assoc comm idem iter ctor memo ditto id: left right prec gather format strat frozen poly " +
	"config object msg metadata special"

func expectedName(ctx antlr.Tree) string {
	for ; ctx != nil; ctx = ctx.GetParent() {
		switch ctx.(type) {
		case *parser.RankContext, *parser.SortContext, *parser.SortOrKindContext, *parser.SortsContext, *parser.SortListContext:
			return "a sort"
		case *parser.SummandContext:
			return "a module"
		case *parser.IdentityContext, *parser.RunContext, *parser.CommandContext:
			return "a term"
		}
	}
	return "a name"
}
