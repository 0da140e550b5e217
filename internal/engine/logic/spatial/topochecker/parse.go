package topochecker

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/logic/spatial/topochecker/parser"
	"github.com/lewis-mc/lewis/ir"
)

// maxDepth bounds the nesting of formulas, and so the stack.
const maxDepth = 100_000

// An origin says where a parsed text starts.
type origin struct {
	file string
	line int
}

func (o origin) at(token antlr.Token) ir.Position {
	return ir.Position{File: o.file, Line: o.line + token.GetLine() - 1, Column: token.GetColumn() + 1}
}

// A failure unwinds the parser or the expansion of macros.
type failure struct{ err error }

// catch, when deferred, turns a failure into an error.
func catch(err *error) {
	switch thrown := recover().(type) {
	case nil:
	case failure:
		*err = thrown.err
	default:
		panic(thrown)
	}
}

// parse reads text by a rule of the grammar, up to the first error.
func parse[Tree antlr.ParseTree](from origin, text string, rule func(*parser.ExperimentParser) Tree) (tree Tree, err error) {
	defer catch(&err)
	lexer := parser.NewExperimentLexer(antlr.NewInputStream(strings.TrimRight(text, " \t\n")))
	p := parser.NewExperimentParser(antlr.NewCommonTokenStream(lexer, antlr.TokenDefaultChannel))
	p.GetInterpreter().SetPredictionMode(antlr.PredictionModeSLL)
	w := &watcher{from: from}
	p.RemoveErrorListeners()
	p.AddErrorListener(w)
	p.AddParseListener(w)
	return rule(p), nil
}

// A watcher stops the parser at an error, or where the text is nested too deeply.
type watcher struct {
	antlr.DefaultErrorListener
	antlr.BaseParseTreeListener
	from  origin
	depth int
}

func (w *watcher) EnterEveryRule(rule antlr.ParserRuleContext) {
	w.depth++
	if w.depth > maxDepth {
		panic(failure{diag.Errorf(w.from.at(rule.GetStart()), "the formula is nested too deeply")})
	}
}

func (w *watcher) ExitEveryRule(antlr.ParserRuleContext) { w.depth-- }

func (w *watcher) SyntaxError(recognizer antlr.Recognizer, offending any, _, _ int, _ string, _ antlr.RecognitionException) {
	p, token := recognizer.(antlr.Parser), offending.(antlr.Token)
	found := "`" + token.GetText() + "`"
	if token.GetTokenType() == antlr.TokenEOF {
		found = "the end of the input"
	}
	d := diag.Errorf(w.from.at(token), "expected %s, found %s", expectation(p), found)
	if i := token.GetTokenIndex(); i > 0 {
		d.Hint = spacingHint(p.GetTokenStream().Get(i - 1).GetText())
	}
	panic(failure{d})
}

// expectation describes the tokens that the parser would accept.
func expectation(p antlr.Parser) string {
	described := map[int]string{
		antlr.TokenEOF: "the end of the input", parser.ExperimentParserNAME: "a name",
		parser.ExperimentParserNUMBER: "a number", parser.ExperimentParserSTRING: "a string in double quotes",
	}
	var words []string
	for _, interval := range p.GetExpectedTokens().GetIntervals() {
		for kind := interval.Start; kind < interval.Stop; kind++ {
			if word, ok := described[kind]; ok {
				words = append(words, word)
			} else if literals := p.GetLiteralNames(); kind > 0 && kind < len(literals) {
				words = append(words, strings.ReplaceAll(literals[kind], "'", "`"))
			}
		}
	}
	switch all := strings.Join(words, ", "); {
	case strings.Contains(all, "`TT`") && strings.Contains(all, "`[`"):
		return "a formula"
	case strings.Contains(all, "`TT`"):
		return "the name of an atom"
	case len(words) > 1:
		return strings.Join(words[:len(words)-1], ", ") + " or " + words[len(words)-1]
	default:
		return all
	}
}

// spacingHint explains a name that was meant as a temporal operator.
func spacingHint(name string) string {
	if !regexp.MustCompile(`^[EA][XFG]$`).MatchString(name) {
		return ""
	}
	return fmt.Sprintf("write `%c %c`, with a space", name[0], name[1])
}

// warnOfGrouping points out where grouping to the right differs from what the usual precedence would give.
func (e *Experiment) warnOfGrouping(from origin, tree antlr.Tree) {
	children := tree.GetChildren()
	if f, ok := tree.(parser.IFormulaContext); ok {
		if last, ok := children[len(children)-1].(*parser.InfixContext); ok && last.GetOp() != nil {
			if outer, inner := operatorOf(f), last.GetOp().GetText(); surprises(outer, inner) {
				e.options.Warn(diag.Warningf(from.at(last.GetOp()), "this `%s` belongs to the argument of `%s`", inner, outer).
					WithHint("an operator takes all that stands to its right; add brackets to say what is meant"))
			}
		}
	}
	for _, child := range children {
		e.warnOfGrouping(from, child)
	}
}

func operatorOf(f parser.IFormulaContext) string {
	switch f := f.(type) {
	case *parser.TemporalContext:
		return f.GetPath().GetText() + " " + f.GetOp().GetText()
	case interface{ GetOp() antlr.Token }:
		return f.GetOp().GetText()
	}
	return "U"
}

func surprises(outer, inner string) bool {
	return outer != "U" && (outer != "|" || inner == "S") && (outer != "&" || inner != "&")
}

func unquote(token antlr.Token) string {
	if token == nil {
		return ""
	}
	return strings.Trim(token.GetText(), `"`)
}

// sourceText returns a rule's text on one line, without its comments.
func sourceText(rule antlr.ParserRuleContext) string {
	text := rule.GetStart().GetInputStream().GetText(rule.GetStart().GetStart(), rule.GetStop().GetStop())
	return strings.Join(strings.Fields(regexp.MustCompile(`//.*`).ReplaceAllString(text, "")), " ")
}
