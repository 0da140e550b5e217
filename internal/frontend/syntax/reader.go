package syntax

import (
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/frontend/syntax/parser"
	"github.com/lewis-mc/lewis/ir"
)

// A Reader reads the items of a file. After an error it reads on, and loses as little as it can.
type Reader struct {
	scanner
	inItem     bool
	items      int  // that have ended, well or not
	unbalanced bool // a parenthesis is never closed
	strays     int  // errors for stray text since the last item

	buffer, open []Token // the sentence being read, and room for its open parentheses
}

// NewReader returns a reader of the file, which sends its diagnostics to report.
func NewReader(file *source.File, report func(*diag.Diagnostic)) *Reader {
	return &Reader{scanner: scanner{file: file, report: report, pos: ir.Position{File: file.Name}}}
}

// Excerpt returns the first item of a text that starts on the line of pos, or nil.
func Excerpt(text string, pos ir.Position, report func(*diag.Diagnostic)) Item {
	r := NewReader(source.New(pos.File, strings.NewReader(text)), report)
	r.skipped, r.pos.Line = pos.Line-1, pos.Line-1
	return r.Next()
}

// InItem reports whether the reader has begun an item and not finished it.
func (r *Reader) InItem() bool { return r.inItem }

// Items returns how many items the reader has come to the end of, bad ones included.
func (r *Reader) Items() int { return r.items }

// Next returns the next item, or nil at the end of the file.
func (r *Reader) Next() Item {
	for {
		t := r.next()
		if t.Text == "" {
			if err := r.file.Err(); err != nil {
				r.report(diag.Errorf(ir.Position{File: r.file.Name}, "%v", err))
			}
			return nil
		}
		r.inItem = true
		item := r.item(t.Token)
		r.inItem, r.items = false, r.items+1
		if item != nil {
			r.strays = 0
			return item
		}
	}
}

func (r *Reader) item(first Token) Item {
	if bare, glued := strings.CutSuffix(first.Text, "."); glued && (bare == "quit" || bare == "q" || bare == "eof") {
		first.Text = bare
	}
	switch word := first.Text; {
	case word == "(":
		return r.enclosed(first)
	case closerOf(word) != "":
		return r.unit(first, false)
	case isDirective(word):
		return r.directive(first)
	case isCommand(word):
		return r.command(first, false)
	}
	r.skipStray(first)
	return nil
}

// maxStrays keeps a file that is not Maude from drawing an error for each line.
const maxStrays = 10

// skipStray skips words up to the next item or the end of the line, with one error for all of them.
// After a misspelt command it skips that command, whose "in" or whose term would otherwise be taken for an item.
func (r *Reader) skipStray(first Token) {
	if first.Text == "." {
		r.report(diag.Warningf(first.Pos, "skipped a stray period"))
		return
	}
	hint := slipHint(first.Text, topLevelWords+" "+commandWords())
	misspelt := hint != "" && hint == diag.Suggest(first.Text, strings.FieldsSeq(commandWords()))
	if declarationRole(first.Text, false) != noRole {
		hint, misspelt = "a declaration must stand inside a module", false
	}
	r.strays++
	if r.strays == maxStrays {
		hint = "more text of this kind is skipped without notice, up to the next module or command"
	}
	if r.strays <= maxStrays {
		r.report(diag.Errorf(first.Pos, "expected a module, a view or a command, found %s", brief(first.Text)).WithHint(hint))
	}
	if misspelt {
		r.skipCommand()
		return
	}
	for !r.atLineEnd() && (!opensItem(r.peek().Text) || r.atScope()) {
		r.next()
	}
}

// skipCommand skips to a period that ends a line, or to a line that starts an item.
func (r *Reader) skipCommand() {
	for {
		t := r.peek()
		if t.Text == "" || t.startsLine && (opensItem(t.Text) && !r.atScope() || t.Text == "(" && t.Pos.Column == 1) {
			return
		}
		r.skip()
		if strings.HasSuffix(t.Text, ".") && t.Text != "s.t." && r.atLineEnd() {
			return
		}
	}
}

// atScope reports whether "in MODULE :" follows, as opposed to "in FILE".
func (r *Reader) atScope() bool {
	return r.peek().Text == "in" && slices.Contains(strings.Fields(r.rest), ":")
}

func (r *Reader) directive(keyword Token) Item {
	argument := r.restOfLine()
	if quoted, ok := strings.CutPrefix(argument.Text, `"`); ok {
		argument.Text, _, _ = strings.Cut(quoted, `"`)
		return &Directive{keyword, argument}
	}
	text := strings.NewReplacer("\t", " ", "\u00a0", " ").Replace(argument.Text)
	for _, marker := range []string{" ***", " ---"} {
		text, _, _ = strings.Cut(text, marker)
	}
	text = strings.TrimSpace(strings.TrimSuffix(strings.TrimSpace(text), " ."))
	argument.Text = strings.ReplaceAll(text, `\ `, " ")
	return &Directive{keyword, argument}
}

// parenthesised reads an item of Full Maude.
func (r *Reader) parenthesised(open Token) Item {
	first := r.peek().Token
	switch {
	case closerOf(first.Text) != "":
		item := r.unit(r.next().Token, true)
		if r.peek().Text == ")" {
			r.next()
		} else if item != nil {
			r.report(diag.Errorf(open.Pos, "this parenthesis is not closed after the module"))
		}
		return item
	case isCommand(first.Text):
		return r.command(r.next().Token, true)
	}
	for depth := 1; depth > 0; {
		t := r.next()
		if t.Text == "" {
			r.report(diag.Errorf(open.Pos, "this parenthesis is never closed"))
			return nil
		}
		depth += nesting(t.Text, "(", ")")
	}
	r.report(diag.NotSupported(first.Pos, "the parenthesised command "+brief(first.Text)))
	return nil
}

// nesting returns by how much a token changes the depth of the given brackets.
func nesting(text, left, right string) int {
	switch text {
	case left:
		return 1
	case right:
		return -1
	}
	return 0
}

// commandPrefix is how many of a command's tokens the grammar looks at. The bounds and the module come first.
const commandPrefix = 256

func (r *Reader) command(keyword Token, full bool) Item {
	tokens, period, ok := r.commandTokens(keyword, full)
	if !ok {
		return nil
	}
	var in stream
	in.add(tokens, commandPrefix)
	in.mark(parser.MaudeParserEND, period)
	command, ok := parse(&in, r.report).(*Command)
	if !ok {
		return nil
	}
	command.Full, command.Text, command.Source = full, Spell(tokens)+" .", tokens
	return command
}

// commandTokens reads up to a period that ends a line outside parentheses, or up to Full Maude's closing parenthesis.
func (r *Reader) commandTokens(keyword Token, full bool) (tokens []Token, period Token, ok bool) {
	tokens = []Token{keyword}
	var open []Token
	for {
		t := r.next()
		switch {
		case t.Text == "":
			r.report(runaway(keyword, "command", open))
			return nil, period, false
		case t.Text == "(":
			open = append(open, t.Token)
		case t.Text == ")" && len(open) > 0:
			open = open[:len(open)-1]
		case t.Text == ")" && full:
			r.report(diag.Errorf(t.Pos, "expected a period before the closing parenthesis"))
			return nil, period, false
		case len(open) > 0 || !strings.HasSuffix(t.Text, ".") || t.Text == "s.t.":
		case full && r.peek().Text == ")", !full && (r.atLineEnd() || t.Text == "." && holdsNoTerm(tokens)):
			if full {
				r.next()
			}
			tokens, period = r.cutPeriod(tokens, t.Token)
			return tokens, period, true
		}
		tokens = append(tokens, t.Token)
	}
}

// holdsNoTerm reports whether a command that starts so has no term or module, so that any period ends it.
func holdsNoTerm(start []Token) bool {
	if start[0].Text == "show" && len(start) > 1 {
		return start[1].Text == "path" || start[1].Text == "search"
	}
	return start[0].Text == "set" || start[0].Text == "cont" || start[0].Text == "continue"
}

// cutPeriod splits a final period from the word that it may be glued to, which joins the tokens.
func (r *Reader) cutPeriod(tokens []Token, last Token) ([]Token, Token) {
	if last.Text == "." {
		return tokens, last
	}
	last.Text = strings.TrimSuffix(last.Text, ".")
	period := Token{Text: ".", Pos: last.End()}
	r.report(diag.Warningf(period.Pos, "missing space between %s and the period", brief(last.Text)))
	return append(tokens, last), period
}

// runaway explains why a sentence ran to the end of the file.
func runaway(keyword Token, what string, open []Token) *diag.Diagnostic {
	if len(open) > 0 {
		return diag.Errorf(open[0].Pos, "this parenthesis is never closed")
	}
	hint := "end it with a blank and a period"
	if what == "command" {
		hint += ", as the last thing on a line"
	}
	return diag.Errorf(keyword.Pos, "the file ends inside this %s", what).WithHint(hint)
}
