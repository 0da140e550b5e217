package syntax

import (
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
)

// No word is reserved, so "op" may open a declaration or be the name of a sort. The end of a sentence is found as
// Maude finds it. Among terms, it is a period outside parentheses and before a keyword. Among names, it is the first
// period; and a keyword where no name can stand shows that the period was forgotten.

// A progress is what has been read of a sentence, as far as that decides where it may end.
type progress struct {
	role      role
	open      []Token // parentheses
	brackets  int     // the depth of square brackets and braces
	onlyNames bool    // no term and no name of an operator can follow
	arrow     bool    // a rank's arrow has been read
	inField   bool    // the name of a class's attribute is being read
}

func (p *progress) outside() bool { return p.onlyNames && len(p.open) == 0 && p.brackets <= 0 }

func (p *progress) read(t *Token, first bool) {
	switch t.Text {
	case "(":
		p.open = append(p.open, *t)
	case ")":
		p.open = p.open[:max(len(p.open)-1, 0)]
	case "[", "]", "{", "}":
		p.brackets += nesting(t.Text, "[", "]") + nesting(t.Text, "{", "}")
	case ":":
		p.inField = false
		if (p.role == opRole || p.role == varRole) && len(p.open) == 0 && !p.onlyNames && !first {
			p.onlyNames, p.brackets, p.arrow = true, 0, false
		}
	case "->", "~>":
		p.arrow = true
	case "|", ",":
		p.inField = p.inField || p.role == nameRole && p.outside()
	}
}

// complete reports whether the tokens make a declaration that no name can continue.
func (p *progress) complete(tokens []Token) bool {
	return p.outside() && p.role != listRole && len(tokens) > 1 && !wantsName(tokens[len(tokens)-1].Text) &&
		!p.inField && (p.role != opRole || p.arrow)
}

// wantsName reports whether a name must follow the word in a header or a declaration.
func wantsName(word string) bool {
	return slices.Contains([]string{":", "::", "->", "~>", "<", "+", "{", ",", "from", "to"}, word)
}

// sentence reads into the buffer up to the period that ends a declaration.
// It returns no period at the end of the file, and false if the sentence is lost.
func (u *unitReader) sentence(keyword Token, role role) (period Token, ok bool) {
	u.buffer = append(u.buffer[:0], keyword)
	p := progress{open: u.open[:0], role: role, onlyNames: role == listRole || role == importRole || role == nameRole}
	defer func() { u.open = p.open }()
	for {
		t := u.peek()
		switch {
		case t.Text == "", u.closesUnit(t) && len(p.open) > 0:
			u.report(runaway(keyword, "declaration", p.open))
			return t.Token, false
		case p.outside() && u.opensSentence(t.Text) && p.complete(u.buffer):
			return u.missingPeriod(t, diag.Warning), true
		case u.closesUnit(t), role == listRole && t.Pos.Line <= u.cutLists && u.breaksList(u.buffer, t):
			return u.missingPeriod(t, diag.Error), true
		}
		u.buffer = append(u.buffer, t.Token)
		u.skip()
		last := len(u.buffer) - 1
		if strings.HasSuffix(t.Text, ".") && u.ends(&p) {
			u.buffer, period = u.cutPeriod(u.buffer[:last], u.buffer[last])
			return period, true
		}
		p.read(&u.buffer[last], last == 1)
	}
}

// ends reports whether the period that has just been read ends its sentence.
func (u *unitReader) ends(p *progress) bool {
	if p.outside() || len(p.open) > 0 {
		return p.outside()
	}
	if next := u.peek().Text; p.role == varRole && !p.onlyNames && (next == "var" || next == "vars") {
		u.report(diag.Warningf(u.buffer[0].Pos, "this declaration has no colon, so it runs on into the next, and all its words are variables").
			WithHint("the colon needs a blank on each side"))
		return false
	}
	if p.role == termsRole && u.opensSentence(u.peek().Text) && u.isInsideTerm() {
		return false
	}
	inName := p.role == opRole && !p.onlyNames && !p.arrow
	return u.opensSentence(u.peek().Text) && (!inName || u.peek().startsLine)
}

// isInsideTerm reports whether the statement in the buffer cannot end yet, and holds a declaration as a term, whose period this is.
// Maude reads on whenever a statement still lacks its "=" or its "if". Doing so only here keeps a slip from taking the next one along.
func (u *unitReader) isInsideTerm() bool {
	owed, depth, nested := separators[u.buffer[0].Text], 0, false
	for _, t := range u.buffer[1:] {
		depth = max(depth+nesting(t.Text, "(", ")"), 0)
		switch {
		case len(owed) == 0:
			return false
		case depth > 0:
		case t.Text == owed[0]:
			owed = owed[1:]
		default:
			nested = nested || u.role(t.Text) != noRole
		}
	}
	return nested && len(owed) > 0
}

var separators = map[string][]string{
	"mb": {":"}, "cmb": {":", "if"}, "eq": {"="}, "ceq": {"=", "if"}, "cq": {"=", "if"}, "rl": {"=>"}, "crl": {"=>", "if"},
}

// missingPeriod reports a period that is missing before a token, and returns it. That is a mere warning where
// Maude supplies the period too.
func (u *unitReader) missingPeriod(before *lexeme, severity diag.Severity) Token {
	period := Token{Text: ".", Pos: u.buffer[len(u.buffer)-1].End()}
	d := diag.Errorf(period.Pos, "missing period before %s", before.Text).WithHint(periodHint)
	d.Severity = severity
	u.report(d)
	return period
}

// breaksList reports whether a token looks like the start of a declaration, although it would fit a list of sorts.
func (u *unitReader) breaksList(list []Token, t *lexeme) bool {
	return t.startsLine && len(list) > 1 && u.opensSentence(t.Text) && !wantsName(list[len(list)-1].Text)
}

// inspectList looks ahead through a list of sorts, in which any keyword may be a name. Only if the list makes no
// sense as a whole is it cut before the keywords that start its lines.
func (u *unitReader) inspectList(keyword Token) {
	if keyword.Pos.Line <= u.cutLists {
		return
	}
	u.buffer = append(u.buffer[:0], keyword)
	var suspects []lexeme
	taken := make([]lexeme, 0, 16)
	for t := u.peek(); t.Text != "" && t.Text != "." && !u.closesUnit(t); t = u.peek() {
		if u.breaksList(u.buffer, t) {
			suspects = append(suspects, *t)
		}
		taken, u.buffer = append(taken, *t), append(u.buffer, t.Token)
		u.skip()
		if strings.HasSuffix(t.Text, ".") {
			break
		}
	}
	unclosed := len(taken) > 0 && !strings.HasSuffix(taken[len(taken)-1].Text, ".") && u.peek().Text != "."
	u.unread(taken)
	switch {
	case suspects == nil:
	case unclosed || tooDeep(u.buffer) != nil || !isDeclaration(u.buffer):
		u.cutLists = suspects[len(suspects)-1].Pos.Line
	default:
		for _, t := range suspects {
			u.report(diag.Warningf(t.Pos, "%s is read as the name of a sort", t.Text).WithHint("is a period missing before it?"))
		}
	}
}

// closesUnit reports whether a token inside a sentence is the unit's closing word after all. Maude would run on
// through the following modules. The word may be part of a term if an operator or a term has to do with modules.
func (u *unitReader) closesUnit(t *lexeme) bool {
	return t.startsLine && isCloser(t.Text) && closes(t.Text, u.keyword.Text) && !u.mentions(t.Text)
}

func (u *unitReader) mentions(closer string) bool {
	mentions := func(tokens []Token) bool {
		return slices.ContainsFunc(tokens, func(s Token) bool { return s.Text == u.keyword.Text || strings.Contains(s.Text, closer) })
	}
	return mentions(u.buffer) || slices.ContainsFunc(u.sentences[1:], mentions)
}
