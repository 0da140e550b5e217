package editor

import (
	"cmp"
	"slices"
	"sort"
	"strings"
	"unicode/utf8"

	"github.com/lewis-mc/lewis/internal/frontend/loader"
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

// An entry is a module, a view, a command or a directive. One without an item is a property file.
type entry struct {
	loader.Entry
	unit     *syntax.Unit // of a module or view
	passages []*passage   // see [entry.all]
}

func newEntry(read loader.Entry) *entry {
	e := &entry{Entry: read}
	switch item := read.Item.(type) {
	case *syntax.Module:
		e.unit = &item.Unit
	case *syntax.View:
		e.unit = &item.Unit
	case *syntax.Command:
		e.passages = []*passage{{entry: e, tokens: item.Source}}
	case *syntax.Directive:
		e.passages = []*passage{{entry: e, tokens: []mixfix.Token{item.Keyword, item.Argument}}}
	}
	return e
}

func (e *entry) all() []*passage {
	if e.passages == nil && e.unit != nil {
		for _, tokens := range e.unit.Sentences() {
			e.passages = append(e.passages, &passage{entry: e, tokens: tokens})
		}
	}
	return e.passages
}

func (e *entry) extent() Range {
	switch {
	case e.unit != nil:
		return Range{e.unit.Keyword.Pos, e.unit.End}
	case len(e.passages) == 0:
		return Range{}
	}
	return Range{e.passages[0].tokens[0].Pos, e.passages[len(e.passages)-1].extent().End}
}

// signature returns that of the entry's scope, or an empty one.
func (e *entry) signature() *ir.Module {
	if e.Scope == nil {
		return &ir.Module{}
	}
	return e.Scope.Signature()
}

// passageAt returns the last passage that starts at a position or before it, or nil.
func (e *entry) passageAt(pos ir.Position) *passage {
	passages := e.all()
	i := sort.Search(len(passages), func(i int) bool { return before(pos, passages[i].tokens[0].Pos) })
	if i == 0 || passages[i-1].tokens[0].Pos.File != pos.File {
		return nil
	}
	return passages[i-1]
}

// entryAt returns the entry that holds a position, or ends at it, or nil.
func (a *Analysis) entryAt(pos ir.Position) *entry {
	for _, e := range slices.Backward(a.entries) {
		if r := e.extent(); r.holds(pos) || r.End == pos {
			return e
		}
	}
	return nil
}

// passageAt returns the passage that holds a position, or ends at it, or nil.
func (a *Analysis) passageAt(pos ir.Position) *passage {
	if e := a.entryAt(pos); e != nil {
		if p := e.passageAt(pos); p != nil && !before(p.extent().End, pos) {
			return p
		}
	}
	return nil
}

// A passage is a header, a declaration, a statement or a command.
type passage struct {
	*entry
	tokens []mixfix.Token

	phrases  []mixfix.Phrase
	isParsed bool
	isWhole  bool // it has a parse, so a word outside its terms is no operator's
}

func (p *passage) keyword() string { return p.tokens[0].Text }
func (p *passage) extent() Range   { return rangeOf(p.tokens...) }

func (p *passage) isStatement() bool {
	return p.unit != nil && slices.Contains([]string{"eq", "ceq", "cq", "rl", "crl", "mb", "cmb", "sd", "csd"}, p.keyword())
}

// namesOperators reports whether a word stands among the new names in a declaration of operators.
func (p *passage) namesOperators(w word) bool {
	return (strings.HasPrefix(p.keyword(), "op") || strings.HasPrefix(p.keyword(), "msg")) && p.Theory == nil && w.Text != ":" && !p.follows(w, ":")
}

// follows reports whether a text stands before a word.
func (p *passage) follows(w word, text string) bool {
	return slices.ContainsFunc(p.tokens[:w.index], func(t mixfix.Token) bool { return t.Text == text })
}

// label returns the token of a statement's label, whose text is empty if there is none.
func (p *passage) label() mixfix.Token {
	t := p.tokens
	if !p.isStatement() {
		return mixfix.Token{}
	}
	if len(t) > 4 && t[1].Text == "[" && t[3].Text == "]" && t[4].Text == ":" {
		return t[2]
	}
	for i := len(t) - 3; t[len(t)-1].Text == "]" && i > 0 && t[i].Text != "["; i-- {
		if t[i].Text == "label" {
			return t[i+1]
		}
	}
	return mixfix.Token{}
}

// terms returns the passage's terms, each after its subterms.
func (p *passage) terms() []mixfix.Phrase {
	if p.isParsed || p.Scope == nil {
		return p.phrases
	}
	parser := p.Scope.Parser()
	p.isParsed, p.phrases = true, parser.Phrases(func() {
		command, isCommand := p.Item.(*syntax.Command)
		var err error
		switch {
		case isCommand:
			p.isWhole = parseCommand(parser, command.Tokens)
		case p.Item == nil && (p.keyword() == "init" || p.keyword() == "ltl"):
			parsePieces(parser, p.tokens[1:], maxDescent)
		case p.isStatement() && strings.HasSuffix(p.keyword(), "sd"):
			_, err = parser.Definition(p.tokens[0], p.tokens[1:])
			p.isWhole = err == nil
		case p.isStatement():
			_, err = parser.Statement(p.tokens[0], p.tokens[1:])
			p.isWhole = err == nil
		}
		if err != nil {
			parsePieces(parser, p.tokens[1:], maxDescent)
		}
	})
	return p.phrases
}

func parseCommand(parser *mixfix.Parser, tokens []mixfix.Token) (isWhole bool) {
	if slices.ContainsFunc(tokens, func(t mixfix.Token) bool { return t.Text == "using" }) {
		if _, _, err := parser.Using(tokens); err == nil {
			return true
		}
	}
	for _, parse := range []func([]mixfix.Token) (mixfix.Query, error){parser.Search, parser.Match} {
		if _, err := parse(tokens); err == nil {
			return true
		}
	}
	parsePieces(parser, tokens, maxDescent)
	return false
}

// maxDescent is how many levels of parentheses are searched for terms, in a text that has no parse.
const maxDescent = 3

// separators stand between the terms of statements and commands.
const separators = ` = => := : if /\ =>1 =>+ =>* =>! ~>1 ~>+ ~>* ~>! =? <=? |= |=t |=u such that s.t. in with using under . , `

// parsePieces reads some tokens as a term, or else those of their parts that are terms.
func parsePieces(parser *mixfix.Parser, tokens []mixfix.Token, descent int) {
	if len(tokens) == 0 {
		return
	}
	if _, err := parser.Term(tokens, nil); err == nil || descent == 0 {
		return
	}
	var pieces, groups [][]mixfix.Token
	start, open, depth := 0, 0, 0
	for i, t := range tokens {
		switch {
		case nesting(t) > 0 && depth == 0:
			open = i
		case nesting(t) < 0 && depth == 1:
			groups = append(groups, tokens[open+1:i])
		case depth == 0 && strings.Contains(separators, " "+t.Text+" "):
			pieces, start = append(pieces, tokens[start:i]), i+1
		}
		depth = max(depth+nesting(t), 0)
	}
	if start > 0 {
		pieces = append(pieces, tokens[start:])
		groups, descent = pieces, descent+1 // no deeper in parentheses
	}
	for _, part := range groups {
		parsePieces(parser, part, descent-1)
	}
}

func nesting(t mixfix.Token) int {
	switch t.Text {
	case "(", "[", "{":
		return 1
	case ")", "]", "}":
		return -1
	}
	return 0
}

// termAt returns the smallest term around a position. Its Term is nil if there is none.
func (p *passage) termAt(pos ir.Position) mixfix.Phrase {
	for _, phrase := range p.terms() {
		if (Range{phrase.Start, phrase.End}).holds(pos) {
			return phrase
		}
	}
	return mixfix.Phrase{}
}

// A word is a token of a passage, or a part of one that has a meaning of its own.
type word struct {
	mixfix.Token
	index  int  // of the token
	isSort bool // it follows a variable's colon, or a term's period
}

// words returns the parts of a token: X:Nat has two, and so has <ask> in a property file.
func (p *passage) words(index int) (words []word) {
	t := p.tokens[index]
	part := func(from, to int, isSort bool) word {
		pos := t.Pos
		pos.Column += utf8.RuneCountInString(t.Text[:from])
		return word{mixfix.Token{Text: t.Text[from:to], Pos: pos}, index, isSort}
	}
	if t.Text == "" || t.Text[0] == '"' {
		return nil
	}
	mark := mixfix.SortColon(t.Text)
	if t.Text[0] == '.' {
		mark = 0
	}
	if mark >= 0 && mark < len(t.Text)-1 {
		if suffix := part(mark+1, len(t.Text), true); p.sortAt(p.signature(), suffix) != nil {
			return []word{part(0, mark, false), suffix}
		}
	}
	if p.Item != nil || len(opsWith(p.signature(), t.Text)) > 0 {
		return []word{{Token: t, index: index}}
	}
	for _, span := range namePattern().FindAllStringIndex(t.Text, -1) {
		if t.Text[span[0]] == '\'' { // a rule's label in an action
			span[0]++
		}
		words = append(words, part(span[0], span[1], false))
	}
	return words
}

// wordAt returns the word that holds a position. Its text is empty if none does.
func (p *passage) wordAt(pos ir.Position) word {
	for i, t := range p.tokens {
		if !rangeOf(t).holds(pos) {
			continue
		}
		for _, w := range p.words(i) {
			if rangeOf(w.Token).holds(pos) {
				return w
			}
		}
	}
	return word{}
}

// sortAt returns the sort whose name begins with a word, or nil.
func (p *passage) sortAt(m *ir.Module, w word) *ir.Sort {
	name, depth := w.Text, 0
	for _, t := range p.tokens[w.index+1:] {
		if depth == 0 && t.Text != "{" {
			break
		}
		name, depth = name+t.Text, depth+nesting(t)
	}
	return cmp.Or(m.Sort(strings.ReplaceAll(name, "`", "")), m.Sort(w.Text))
}
