package mixfix

import (
	"errors"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/ir"
)

// A Statement is a parsed statement, with the attributes that only the front end needs.
type Statement struct {
	*ir.Statement
	Untransformed bool // "dnt": its objects are not to be completed
}

// Statement parses what stands between the keyword (mb, cmb, eq, ceq, cq, rl or crl) and the period:
// the label, both sides, the condition and the attributes. It does not check that variables are bound.
func (p *Parser) Statement(keyword Token, tokens []Token) (Statement, error) {
	if len(tokens) == 0 {
		return Statement{}, diag.Errorf(keyword.Pos, "the statement is empty")
	}
	// What looks like a label or like attributes may belong to a term, as in "mb [X] : Box".
	var failure *diag.Diagnostic
	for _, body := range p.readings(tokens) {
		body.tokens = p.withSorts(body.tokens, tokens)
		err := p.readBody(keyword.Text, body)
		if err == nil {
			body.Pos = keyword.Pos
			return body.Statement, nil
		}
		if d, _ := errors.AsType[*diag.Diagnostic](err); failure == nil {
			failure = d
			if hint := p.slip(keyword.Text, body.tokens); hint != "" {
				failure.Hint = hint
			}
		}
	}
	return Statement{}, failure
}

// A reading is a statement whose label and attributes are known, with the tokens that remain of the whole.
type reading struct {
	Statement
	tokens, whole []Token
}

// readings returns the ways to take the label and the attributes off, the likeliest first.
func (p *Parser) readings(tokens []Token) []reading {
	var all []reading
	for _, attributed := range []bool{true, false} {
		whole := reading{Statement{Statement: &ir.Statement{}}, tokens, tokens}
		if attributed && !p.takeAttributes(&whole) {
			continue
		}
		if t := whole.tokens; len(t) > 4 && t[0].Text == "[" && t[2].Text == "]" && t[3].Text == ":" {
			labelled := reading{Statement{new(*whole.Statement.Statement), whole.Untransformed}, t[4:], tokens}
			labelled.Label = t[1].Text
			all = append(all, labelled)
		}
		all = append(all, whole)
	}
	return all
}

func statementCategory(keyword string) category {
	switch keyword {
	case "mb":
		return sortTest
	case "cmb":
		return conditionalMembership
	case "eq":
		return equality
	case "ceq", "cq":
		return conditionalEquation
	case "rl":
		return transition
	}
	return conditionalRule
}

func (p *Parser) readBody(keyword string, s reading) error {
	return p.parse(s.tokens, statementCategory(keyword), func(t *tree, phrase int32) {
		var sides ir.Condition
		if keyword[0] == 'c' {
			sides, s.Conditions, _ = t.guarded(phrase)
		} else {
			sides = t.pair(phrase)
		}
		s.LHS, s.RHS, s.Sort = sides.LHS, sides.RHS, sides.Sort
	})
}

// slip looks for a classic mistake in the frame of a statement that has no parse.
func (p *Parser) slip(keyword string, tokens []Token) string {
	for _, other := range []string{"eq", "ceq", "rl", "crl", "mb", "cmb"} {
		if other == keyword || len(tokens) > maxLooseTokens || p.chart.fill(tokens, statementCategory(other), false) == 0 {
			continue
		}
		if other == "c"+keyword {
			return "a statement with a condition begins with " + other
		}
		return "this statement would be right with " + other + " in place of " + keyword
	}
	if n := len(tokens); n > 3 && tokens[n-3].Text == "[" && tokens[n-1].Text == "]" {
		if hint := diag.Suggest(tokens[n-2].Text, slices.Values([]string{"owise", "otherwise", "nonexec", "variant"})); hint != "" {
			return hint
		}
	}
	has := func(text string) bool {
		return slices.ContainsFunc(tokens, func(t Token) bool { return t.Text == text })
	}
	if len(tokens) > 3 && tokens[0].Text == "[" && tokens[2].Text == "]" && p.chart.fill(tokens[3:min(len(tokens), maxLooseTokens)], statementCategory(keyword), false) > 0 {
		return "a label needs a colon after it: [" + tokens[1].Text + "] :"
	}
	if strings.HasSuffix(keyword, "rl") && !has("=>") && (has("->") || has("-->") || has("→")) {
		return "the sides of a rule are separated by =>"
	}
	if keyword == "eq" && has("==") && !has("=") {
		return "the sides of an equation are separated by =, while == is a Boolean test"
	}
	return ""
}

// takeAttributes takes the closing brackets off a statement, if they hold nothing but attributes.
func (p *Parser) takeAttributes(s *reading) bool {
	last := len(s.tokens) - 1
	if s.tokens[last].Text != "]" {
		return false
	}
	open := last
	for depth := 1; depth > 0; depth -= nesting(s.tokens[open].Text) {
		open--
		if open <= 0 {
			return false
		}
	}
	rest := s.tokens[open+1 : last]
	s.tokens = s.tokens[:open]
	for ok := len(rest) > 0; ok; {
		rest, ok = p.takeAttribute(s, rest[0].Text, rest[1:])
		if ok && len(rest) == 0 {
			return true
		}
	}
	return false
}

func nesting(token string) int {
	switch token {
	case "[", "{":
		return 1
	case "]", "}":
		return -1
	}
	return 0
}

func (p *Parser) takeAttribute(s *reading, name string, rest []Token) (_ []Token, ok bool) {
	switch name {
	case "owise", "otherwise":
		s.Owise = true
	case "nonexec":
		s.Nonexec = true
	case "dnt":
		s.Untransformed = true
	case "variant":
		s.Variant = true
	case "narrowing":
		s.Narrowing = true
	case "extension": // it matters only to commands that lewis lacks
	case "print":
		s.Print = []ir.PrintItem{}
		return p.takePrintItems(s, rest), true
	case "label", "metadata":
		if len(rest) == 0 {
			return nil, false
		}
		if name == "label" {
			s.Label, ok = rest[0].Text, true
		} else {
			s.Metadata, ok = Unquote(rest[0].Text)
		}
		return rest[1:], ok
	default:
		return nil, false
	}
	return rest, true
}

func (p *Parser) takePrintItems(s *reading, rest []Token) []Token {
	for len(rest) > 0 {
		if text, ok := Unquote(rest[0].Text); ok {
			s.Print, rest = append(s.Print, ir.PrintItem{Text: text}), rest[1:]
			continue
		}
		v, n := p.variable(rest)
		if n == 0 {
			v, n = p.variable(p.withSorts(rest[:1], s.whole))
			if n == 0 {
				break
			}
			n = 1
		}
		s.Print, rest = append(s.Print, ir.PrintItem{Var: v}), rest[n:]
	}
	return rest
}
