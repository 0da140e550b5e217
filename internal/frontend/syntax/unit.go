package syntax

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/frontend/syntax/parser"
	"github.com/lewis-mc/lewis/ir"
)

// MaxNesting bounds the depth of brackets outside terms, where the parser recurses.
const MaxNesting = 1000

// A unitReader cuts a module or view into sentences.
type unitReader struct {
	*Reader
	keyword   Token
	in        stream
	sentences [][]Token
	end       ir.Position
	cutLists  int // up to this line, a keyword that starts a line ends a list of sorts
}

func (r *Reader) unit(keyword Token, full bool) Item {
	u := &unitReader{Reader: r, keyword: keyword}
	if !u.header() || !u.body() {
		return nil
	}
	item := parse(&u.in, r.report)
	switch item := item.(type) {
	case *Module:
		item.Full, item.sentences, item.End = full, u.sentences, u.end
	case *View:
		item.Full, item.sentences, item.End = full, u.sentences, u.end
	}
	return item
}

func (u *unitReader) role(word string) role { return declarationRole(word, u.keyword.Text == "view") }

// opensSentence reports whether a period before the word ends a sentence.
func (u *unitReader) opensSentence(word string) bool { return u.role(word) != noRole || isCloser(word) }

func (u *unitReader) header() bool {
	tokens := []Token{u.keyword}
	for depth := 0; len(tokens) < 3 || tokens[len(tokens)-1].Text != "is"; {
		t := u.peek()
		if t.Text == "" || len(tokens) > 1 && depth == 0 && t.startsLine && u.opensSentence(t.Text) && !wantsName(tokens[len(tokens)-1].Text) {
			end := tokens[len(tokens)-1].End()
			u.report(diag.Errorf(end, "expected is"))
			tokens = append(tokens, Token{Text: "is", Pos: end})
			break
		}
		depth += nesting(t.Text, "(", ")")
		tokens = append(tokens, u.next().Token)
	}
	if u.peek().Text == "." {
		u.report(diag.Warningf(u.next().Pos, "skipped a stray period"))
	}
	u.in.add(tokens, len(tokens))
	u.sentences = append(u.sentences, tokens)
	return u.peek().Text != "" && u.shallow(tokens)
}

func (u *unitReader) body() bool {
	closer := closerOf(u.keyword.Text)
	for {
		switch t := u.peek(); {
		case t.Text == "":
			u.report(diag.Errorf(u.keyword.Pos, "the file ends inside this %s", u.keyword.Text).WithHint("end it with " + closer))
			return false
		case isCloser(t.Text):
			if !closes(t.Text, u.keyword.Text) {
				u.report(diag.Warningf(t.Pos, "%s ends with %s, not %s", u.keyword.Text, closer, t.Text))
			}
			u.end = t.End()
			u.in.mark(parser.MaudeParserCLOSE, u.next().Token)
			return true
		case t.startsLine && closerOf(t.Text) != "":
			u.report(diag.Errorf(t.Pos, "expected %s before this %s", closer, t.Text))
			u.end = t.Pos
			u.in.mark(parser.MaudeParserCLOSE, t.Token)
			return true
		case u.role(t.Text) == noRole:
			u.skipStray()
		default:
			if !u.declaration() {
				return false
			}
		}
	}
}

// skipStray skips what is no declaration, up to a period or the next line that starts one.
func (u *unitReader) skipStray() {
	t := u.next()
	if t.Text == "." {
		u.report(diag.Warningf(t.Pos, "skipped a stray period"))
		return
	}
	u.report(diag.Errorf(t.Pos, "expected a declaration, found %s", brief(t.Text)).WithHint(slipHint(t.Text, declarationWords)))
	for t.Text != "." {
		if next := u.peek(); next.Text == "" || isCloser(next.Text) || next.startsLine && u.opensSentence(next.Text) {
			return
		}
		t = u.next()
	}
}

// declaration reads one sentence. It returns false if the file ends first.
func (u *unitReader) declaration() bool {
	keyword := u.next()
	role := u.role(keyword.Text)
	if keyword.Text == "us" || keyword.Text == "using" {
		u.report(diag.Warningf(keyword.Pos, "%s is read as including", keyword.Text))
	}
	if role == listRole {
		u.inspectList(keyword.Token)
	}
	period, ok := u.sentence(keyword.Token, role)
	if period.Text == "" {
		return false
	}
	tokens := slices.Clone(u.buffer)
	visible := len(tokens)
	if role == termsRole {
		visible = 1
	} else {
		ok = ok && u.shallow(tokens)
	}
	if ok {
		u.in.add(tokens, visible).comment = keyword.comment
		u.in.mark(parser.MaudeParserEND, period)
		u.sentences = append(u.sentences, tokens)
	}
	return true
}

// shallow reports whether the tokens respect MaxNesting, and complains if not.
func (u *unitReader) shallow(tokens []Token) bool {
	t := tooDeep(tokens)
	if t != nil {
		u.report(diag.Errorf(t.Pos, "brackets nest more than %d deep in this declaration", MaxNesting))
	}
	return t == nil
}

// tooDeep returns the first token that lies beyond MaxNesting, or nil.
func tooDeep(tokens []Token) *Token {
	var parentheses, brackets, braces int
	if len(tokens) <= MaxNesting {
		return nil
	}
	for i, t := range tokens {
		parentheses = max(parentheses+nesting(t.Text, "(", ")"), 0)
		brackets = max(brackets+nesting(t.Text, "[", "]"), 0)
		braces = max(braces+nesting(t.Text, "{", "}"), 0)
		if parentheses+brackets+braces > MaxNesting {
			return &tokens[i]
		}
	}
	return nil
}
