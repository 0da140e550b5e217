package mixfix

import (
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/ir"
)

// How much an explanation may cost and say.
const (
	maxLooseTokens = 300 // parsing without precedence takes cubic time
	maxExpected    = 6
	maxQuoted      = 24
)

// explain says why the chart has stopped.
func (c *chart) explain(wanted category) error {
	tokens, at := c.tokens, int(c.here)
	if len(tokens) == 0 {
		return diag.Errorf(ir.Position{}, "a term is missing")
	}
	if c.budget < 0 {
		return diag.Errorf(tokens[0].Pos, "the term has too many parses").WithHint("add parentheses, or give its operators a gather attribute")
	}
	if at < len(tokens) && c.bubbles == nil && !c.word(tokens[at].Text).known() {
		d := c.unknown(tokens[at])
		c.fill(tokens[:at], wanted, true)
		if c.inSortName() {
			d.Message, d.Hint = "no parse: no declared sort goes on with "+tokens[at].Text, ""
		}
		return d
	}
	d := diag.Errorf(tokens[len(tokens)-1].End(), "no parse: the text ends too soon")
	if at < len(tokens) {
		d = diag.Errorf(tokens[at].Pos, "no parse: unexpected %s", tokens[at].Text)
	}
	c.fill(tokens[:at], wanted, true)
	if expected := c.expected(); expected != "" {
		d.Message += "; expected " + expected
	}
	return d.WithHint(c.hint(tokens, at, wanted))
}

// expected lists what could follow in a chart that was left open. It leaves out operators that would
// merely go on with a finished term.
func (c *chart) expected() string {
	var needed []string
	col := c.columns[c.here]
	for _, i := range slices.Concat(c.waiting[col.from:col.to], c.scanning) {
		it := &c.items[i]
		optional := it.dot == 1 && it.child != 0 && it.rule.op != nil
		if text := c.describe(it); !optional && text != "" && !slices.Contains(needed, text) {
			needed = append(needed, text)
		}
	}
	if others := slices.DeleteFunc(slices.Clone(needed), isTermOfSort); len(needed)-len(others) > maxExpected/2 {
		needed = slices.Insert(others, 0, "a term")
	}
	switch n := len(needed); {
	case n > maxExpected:
		return ""
	case n > 1:
		return strings.Join(needed[:n-1], ", ") + " or " + needed[n-1]
	}
	return strings.Join(needed, "")
}

const termOfSort = "a term of sort "

func isTermOfSort(text string) bool { return strings.HasPrefix(text, termOfSort) }

// describe names the next symbol of an item.
func (c *chart) describe(it *item) string {
	switch next := it.rule.rhs[it.dot]; {
	case next.goal == nil && next.terminal == c.end:
		return "the end"
	case next.goal == nil:
		return "`" + c.texts[next.terminal] + "`"
	case c.kindOf(next.goal.category) != nil:
		return termOfSort + c.wantedSort(it)
	case next.goal.category == condition || next.goal.category == ruleCondition:
		return "a condition"
	case next.goal.category == strategy || next.goal.category == strategies:
		return "a strategy"
	case next.goal.category == strategyCall:
		return "a declared strategy"
	case next.goal.category < firstOfKinds:
		return "a term"
	case it.rule.meaning == inner:
		return ""
	}
	return "a sort"
}

// wantedSort names the widest sort that an item's next argument is declared with.
func (c *chart) wantedSort(it *item) string {
	if it.rule.meaning != application {
		return topSorts(c.kindOf(it.rule.rhs[it.dot].goal.category))
	}
	arg := 0
	for _, s := range it.rule.rhs[:it.dot] {
		if s.goal != nil {
			arg++
		}
	}
	return widest(it.rule.op, func(d ir.Decl) *ir.Sort { return d.Domain[arg] })
}

func widest(op *ir.Op, of func(ir.Decl) *ir.Sort) string {
	sort := of(op.Decls[0])
	for _, d := range op.Decls {
		if sort.Leq(of(d)) {
			sort = of(d)
		}
	}
	if sort.IsKind() {
		return topSorts(sort)
	}
	return sort.Name
}

func topSorts(kind *ir.Sort) string { return kind.Name[1 : len(kind.Name)-1] }

// resultSort names the sort of the terms that a rule makes.
func (c *chart) resultSort(r *rule) string {
	switch {
	case r.op != nil:
		return widest(r.op, func(d ir.Decl) *ir.Sort { return d.Range })
	case r.term != nil:
		return r.term.Var.Sort.Name
	}
	return topSorts(c.kindOf(r.category))
}

// spaced returns the texts of tokens, each with a blank before it if the source has space there.
func spaced(tokens []Token) []string {
	words := make([]string, len(tokens))
	for i, t := range tokens {
		words[i] = t.Text
		if i > 0 && tokens[i-1].End() != t.Pos {
			words[i] = " " + t.Text
		}
	}
	return words
}

// abridged joins words, without their middle if they are many.
func abridged(words []string) string {
	if n := len(words); n > maxQuoted {
		words = slices.Concat(words[:maxQuoted/2], []string{" ..."}, words[n-maxQuoted/2:])
	}
	return strings.Join(words, "")
}
