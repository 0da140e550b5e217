package mixfix

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

// unknown reports a token that has no place in the grammar, with a guess at what was meant.
func (c *chart) unknown(t Token) *diag.Diagnostic {
	colon := SortColon(t.Text)
	if colon > 0 && colon < len(t.Text)-1 && !c.word(t.Text[:colon]).known() {
		sort := t.Text[colon+1:]
		return diag.Errorf(t.Pos, "no parse: the sort of the variable %s is not declared", t.Text).WithHint(diag.Suggest(sort, maps.Keys(c.sorts)))
	}
	d := diag.Errorf(t.Pos, "no parse: %s is not declared", t.Text)
	switch pieces := c.pieces(t.Text); {
	case LiteralHook(t.Text) != "":
		d.Hint = "such a literal needs the module " + map[string]string{
			hook.Succ: "NAT", hook.Minus: "INT", hook.Division: "RAT",
			hook.Float: "FLOAT", hook.String: "STRING", hook.Qid: "QID",
		}[LiteralHook(t.Text)] + ": import it"
	case strings.ContainsAny(t.Text, "‘’“”‐‑–—−"):
		d.Hint = `this is a typographic quote or dash; write ', " or - in its place`
	case strings.Count(t.Text, `"`) == 1:
		d.Hint = "the string is not closed on its line"
	case t.Text == "-" && c.sorts["Nat"] != nil:
		d.Hint = "natural numbers have no subtraction: import INT, or write sd(M, N) for their distance"
	case pieces != nil:
		d.Hint = "only blanks and ( ) [ ] { } , separate tokens: write " + strings.Join(pieces, " ")
	case t.Text[0] == '.':
		d.Hint = diag.Suggest(t.Text[1:], maps.Keys(c.sorts))
	case len(t.Text) > 2:
		d.Hint = c.suggest(t.Text)
	}
	if d.Hint == "" && 'A' <= t.Text[0] && t.Text[0] <= 'Z' {
		d.Hint = fmt.Sprintf("if it is a variable, declare it with var, or write it with its sort, as in %s:Sort", t.Text)
	}
	return d
}

// suggest keeps its answers, since a declaration that is being edited makes each use of its name unknown.
func (g *grammar) suggest(text string) string {
	if _, ok := g.suggestions[text]; !ok {
		if g.suggestions == nil {
			g.suggestions = map[string]string{}
		}
		g.suggestions[text] = diag.Suggest(text, slices.Values(slices.Concat(
			g.texts, slices.Collect(maps.Keys(g.ops)), slices.Collect(maps.Keys(g.vars)), slices.Collect(maps.Keys(g.byFirstToken)))))
	}
	return g.suggestions[text]
}

// pieces cuts a text such as "1+2" where letters and digits meet other characters, if every piece is a known word.
func (c *chart) pieces(text string) []string {
	wordlike := func(b byte) bool {
		return b >= 0x80 || b == '\'' || '0' <= b && b <= '9' || 'a' <= b|0x20 && b|0x20 <= 'z'
	}
	var pieces []string
	start := 0
	for i := 1; i <= len(text); i++ {
		if i == len(text) || wordlike(text[i]) != wordlike(text[i-1]) {
			if !c.word(text[start:i]).known() {
				return nil
			}
			pieces, start = append(pieces, text[start:i]), i
		}
	}
	return pieces
}

// hint looks for the cause of a failure at token number at, in a chart that was left open there.
func (c *chart) hint(tokens []Token, at int, wanted category) string {
	if len(tokens) <= maxLooseTokens {
		if c.loosened == nil {
			c.loosened = newGrammar(c.module, true)
		}
		if loose := (chart{grammar: c.loosened}); loose.fill(tokens, wanted, false) != 0 {
			return "precedence and gathering rule out every grouping of these operators: add parentheses"
		}
	}
	var rules []*rule
	if at < len(tokens) {
		switch text := tokens[at].Text; {
		case text == "=" && awaitsThen(tokens[at:]):
			return "inside a term, equality is written =="
		case text == "." && at+1 < len(tokens):
			return "a period ends a command only at the end of its line, and a statement only before a keyword"
		default:
			rules = c.word(text).rules
		}
	}
	termIsDue := c.columns[c.here].scope != nil && len(c.phrases) == 0
	if sorts := c.resultSorts(rules); termIsDue && sorts != "" {
		if len(rules[0].rhs) == 1 {
			return tokens[at].Text + " has sort " + sorts
		}
		return tokens[at].Text + " makes a term of sort " + sorts
	}
	if at < len(tokens) && (tokens[at].Text == ")" || tokens[at].Text == ",") {
		for _, i := range c.scanning {
			if r := c.items[i].rule; r.op != nil && r.op.Gather == "" && r.op.Arity() > 0 {
				return fmt.Sprintf("%s is declared as %s", r.op, rank(r.op.Decls[0]))
			}
		}
	}
	return c.misfit(tokens)
}

// resultSorts names the sorts of the terms that some rules make, unless they can make any.
func (c *chart) resultSorts(rules []*rule) string {
	var sorts []string
	for _, r := range rules {
		if c.kindOf(r.category) != nil && r.meaning != inner && (r.op == nil || r.op.Poly == nil) && !slices.Contains(sorts, c.resultSort(r)) {
			sorts = append(sorts, c.resultSort(r))
		}
	}
	return strings.Join(sorts, " or ")
}

func rank(d ir.Decl) string {
	var text strings.Builder
	for _, s := range d.Domain {
		text.WriteString(s.Name + " ")
	}
	return text.String() + "-> " + d.Range.Name
}

// inSortName reports whether a chart was left open within the braces of a sort's name, and nowhere else.
func (c *chart) inSortName() bool {
	return c.columns[c.here].scope == nil && len(c.scanning) > 0 && !slices.ContainsFunc(c.scanning, func(i int32) bool {
		r := c.items[i].rule
		return r.sort == nil && r.meaning != leaf
	})
}

// awaitsThen reports whether the tokens begin within the condition of an if_then_else_fi.
func awaitsThen(tokens []Token) bool {
	i := slices.IndexFunc(tokens, func(t Token) bool { return t.Text == "if" || t.Text == "then" })
	return i >= 0 && tokens[i].Text == "then"
}

// misfit describes the longest term that ends where the chart has stopped, if nothing wants its kind.
func (c *chart) misfit(tokens []Token) string {
	var longest *item
	for _, i := range c.phrases {
		if it := &c.items[i]; c.kindOf(it.rule.category) != nil && (longest == nil || it.origin < longest.origin) {
			longest = it
		}
	}
	if longest == nil {
		return ""
	}
	col := c.columns[longest.origin]
	waiting := c.waiting[col.from:col.to]
	if slices.ContainsFunc(waiting, func(i int32) bool { return c.items[i].wants(longest.rule) }) {
		return ""
	}
	for _, i := range waiting {
		if wanted := c.describe(&c.items[i]); isTermOfSort(wanted) {
			return fmt.Sprintf("%s has sort %s, where %s is expected", abridged(spaced(tokens[longest.origin:longest.end])), c.resultSort(longest.rule), wanted)
		}
	}
	return ""
}
