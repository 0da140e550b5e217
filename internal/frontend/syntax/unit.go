package syntax

import (
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/frontend/syntax/parser"
)

// MaxNesting bounds the depth of brackets outside terms, where the parser recurses.
const MaxNesting = 1000

// A unitReader cuts a module or view into sentences.
type unitReader struct {
	*Reader
	keyword   Token
	in        stream
	sentences [][]Token
	buffer    []Token // the sentence being read
}

func (r *Reader) unit(keyword Token, full bool) Item {
	u := &unitReader{Reader: r, keyword: keyword}
	if !u.header() || !u.body() {
		return nil
	}
	item := parse(&u.in, r.report)
	switch item := item.(type) {
	case *Module:
		item.Full, item.sentences = full, u.sentences
	case *View:
		item.Full, item.sentences = full, u.sentences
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
		if t.Text == "" || len(tokens) > 1 && depth == 0 && t.startsLine && u.opensSentence(t.Text) {
			end := after(tokens[len(tokens)-1])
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
			if t.Text != closer {
				u.report(diag.Warningf(t.Pos, "%s ends with %s, not %s", u.keyword.Text, closer, t.Text))
			}
			u.in.mark(parser.MaudeParserCLOSE, u.next().Token)
			return true
		case t.startsLine && closerOf(t.Text) != "":
			u.report(diag.Errorf(t.Pos, "expected %s before this %s", closer, t.Text))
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

// sentence reads into the buffer up to the period that ends a declaration. Among terms that is one outside
// parentheses and before a keyword. It returns no period at the end of the file, and false if the sentence is lost.
func (u *unitReader) sentence(keyword Token, role role) (period Token, ok bool) {
	u.buffer = append(u.buffer[:0], keyword)
	var open []Token
	onlyNames, brackets := role == listRole, 0
	for {
		t := u.peek()
		outside := onlyNames && len(open) == 0 && brackets <= 0
		switch {
		case t.Text == "":
			u.report(runaway(keyword, "declaration", open))
			return period, false
		case outside && len(u.buffer) > 1 && t.startsLine && u.opensSentence(t.Text), u.closesUnit(t):
			if len(open) > 0 {
				u.report(runaway(keyword, "declaration", open))
				return t.Token, false
			}
			period = Token{Text: ".", Pos: after(u.buffer[len(u.buffer)-1])}
			u.report(diag.Errorf(period.Pos, "missing period before %s", t.Text).WithHint(periodHint))
			return period, true
		}
		u.next()
		switch t.Text {
		case "(":
			open = append(open, t.Token)
		case ")":
			open = open[:max(len(open)-1, 0)]
		case ":":
			if role == rankRole && len(open) == 0 && !onlyNames && len(u.buffer) > 1 {
				onlyNames, brackets = true, 0
			}
		case "[", "]":
			brackets += nesting(t.Text, "[", "]")
		default:
			if t.Text[len(t.Text)-1] == '.' && len(open) == 0 && (outside || u.opensSentence(u.peek().Text)) {
				u.buffer, period = u.cutPeriod(u.buffer, t.Token)
				return period, true
			}
		}
		u.buffer = append(u.buffer, t.Token)
	}
}

// closesUnit reports whether a token inside a sentence is the unit's closing word after all. Maude would run on
// through the following modules. The word may be part of a term if an operator or a term has to do with modules.
func (u *unitReader) closesUnit(t lexeme) bool {
	if !t.startsLine || t.Text != closerOf(u.keyword.Text) {
		return false
	}
	mentions := func(tokens []Token) bool {
		return slices.ContainsFunc(tokens, func(s Token) bool { return s.Text == u.keyword.Text || strings.Contains(s.Text, t.Text) })
	}
	return !mentions(u.buffer) && !slices.ContainsFunc(u.sentences[1:], mentions)
}

// shallow reports whether the tokens respect MaxNesting.
func (u *unitReader) shallow(tokens []Token) bool {
	var parentheses, brackets, braces int
	for _, t := range tokens {
		parentheses = max(parentheses+nesting(t.Text, "(", ")"), 0)
		brackets = max(brackets+nesting(t.Text, "[", "]"), 0)
		braces = max(braces+nesting(t.Text, "{", "}"), 0)
		if parentheses+brackets+braces > MaxNesting {
			u.report(diag.Errorf(t.Pos, "brackets nest more than %d deep in this declaration", MaxNesting))
			return false
		}
	}
	return true
}
