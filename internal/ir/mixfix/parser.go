// Package mixfix parses runs of tokens as terms and statements, in the syntax that a module declares.
//
// A module's operators give a context-free grammar with a nonterminal for each kind, in which precedence
// and gathering restrict the arguments (grammar.go, word.go). A chart parser reads the tokens (chart.go),
// and terms are read off its first parse (tree.go). Statements and the bodies of commands belong to the same
// grammar, because "=", "if", "=>", ":" and "/\" may be parts of operators too.
package mixfix

import (
	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/ir"
)

// A Parser reads the syntax of one module. It is not safe for concurrent use. Its errors are [*diag.Diagnostic]s.
type Parser struct {
	// Rules, if not nil, gives the rules whose labels strategies may use, in place of the module's.
	Rules func() []*ir.Statement

	module *ir.Module
	warn   func(*diag.Diagnostic)
	chart  chart
	twin   *Parser // see strategy.go

	phrases *[]Phrase // while they are asked for
}

// NewParser returns a parser for the sorts, operators and variables that m has when it first parses.
// Identities and hooks may be filled in later than that. Ambiguities go to warn, which may be nil.
func NewParser(m *ir.Module, warn func(*diag.Diagnostic)) *Parser {
	return &Parser{module: m, warn: warn}
}

func (p *Parser) grammar() *grammar {
	if p.chart.grammar == nil {
		p.chart.grammar = newGrammar(p.module, false)
	}
	return p.chart.grammar
}

// Release frees the memory that parsing has taken. The next parse starts afresh.
func (p *Parser) Release() { p.chart, p.twin = chart{}, nil }

// maxKeptTokens is the size up to which a chart's memory is kept for the next text.
const maxKeptTokens = 1 << 12

// parse finds a phrase of the wanted category and hands it to read.
func (p *Parser) parse(tokens []Token, wanted category, read func(t *tree, phrase int32)) error {
	if p.grammar().hasEmptyBubbles {
		return p.parseWithEmptyBubbles(tokens, wanted, read)
	}
	if len(tokens) > maxKeptTokens {
		defer func() { p.chart = chart{grammar: p.chart.grammar} }()
	}
	top := p.chart.fill(tokens, wanted, false)
	if top == 0 {
		return p.chart.explain(wanted)
	}
	earlier := 0
	if p.phrases != nil {
		earlier = len(*p.phrases)
	}
	t := p.watchedTree(&p.chart, earlier)
	read(&t, t.parts(top)[0])
	if t.err != nil || t.ambiguous == 0 {
		return t.err
	}
	if chosen, top := p.chart.choose(wanted); top != 0 {
		t = p.watchedTree(chosen, earlier)
		read(&t, t.parts(top)[0])
	}
	if t.err == nil && p.warn != nil && p.phrases == nil {
		p.warn(t.ambiguity())
	}
	return t.err
}

// Term parses a term in the kind of the given sort, or in any kind if that is nil.
func (p *Parser) Term(tokens []Token, kind *ir.Sort) (term *ir.Term, err error) {
	wanted := anyTerm
	if kind != nil {
		wanted = p.grammar().termOf(kind)
	}
	err = p.parse(p.withSorts(tokens, tokens), wanted, func(t *tree, phrase int32) { term = t.term(phrase) })
	return term, err
}

// A Query is the body of a search or match command.
type Query struct {
	Subject, Pattern *ir.Term
	Arrow            string // of a search: "=>1", "=>+", "=>*", "=>!" or "=>#"
	Conditions       []ir.Condition
}

// Search parses "subject arrow pattern [such that condition]".
func (p *Parser) Search(tokens []Token) (q Query, err error) {
	err = p.parse(p.withSorts(tokens, tokens), searchBody, func(t *tree, phrase int32) {
		pair, conditions, r := t.guarded(phrase)
		q = Query{Subject: pair.LHS, Pattern: pair.RHS, Arrow: r.text, Conditions: conditions}
	})
	return q, err
}

// Match parses "pattern <=? subject [such that condition]".
func (p *Parser) Match(tokens []Token) (q Query, err error) {
	err = p.parse(p.withSorts(tokens, tokens), matchBody, func(t *tree, phrase int32) {
		pair, conditions, _ := t.guarded(phrase)
		q = Query{Subject: pair.RHS, Pattern: pair.LHS, Conditions: conditions}
	})
	return q, err
}

// Condition parses a conjunction of conditions.
func (p *Parser) Condition(tokens []Token) (conditions []ir.Condition, err error) {
	err = p.parse(p.withSorts(tokens, tokens), ruleCondition, func(t *tree, phrase int32) { conditions = t.conditions(phrase) })
	return conditions, err
}
