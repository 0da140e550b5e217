package meta

// This file brings modules down. Their declarations become the syntax that the front end would have read from a text.

import (
	"errors"
	"math"
	"slices"
	"strconv"
	"sync"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/frontend/algebra"
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

// The arguments of a module's constructor. A functional one ends before its rules, and a system one before its strategies.
const (
	headerArg = iota
	importsArg
	sortsArg
	subsortsArg
	opsArg
	membershipsArg
	equationsArg
	rulesArg
	stratDeclsArg
	stratDefsArg
)

var errBadTerm = errors.New("the term of an attribute is bad")

// A lowering reads one meta-module. It goes on after a fault, with zero values.
type lowering struct {
	*vocabulary
	reader *reader      // once there is a signature
	terms  []*term.Term // of attributes; the token of each is its number
	isBad  bool
}

func token(text string) syntax.Token { return syntax.Token{Text: text, Pos: algebra.Reflected} }

// lower returns nil for a bad module.
func (c *caller) lower(t *term.Term) (*module, error) {
	l := &lowering{vocabulary: c.vocabulary}
	lowered, own, err := l.module(c.Modules(), t)
	if lowered == nil {
		return nil, unlessBad(err)
	}
	compile := c.Compile
	return &module{
		level: c.level, index: l.reader.index,
		program: sync.OnceValue(func() *rewrite.Program { return compile(lowered.Flat(own)) }),
	}, nil
}

// Lower returns the module that a term of a signature with the meta-level stands for. For a bad one it returns nil,
// with an error if the reason is known.
func Lower(db *algebra.Database, g *term.Signature, t *term.Term) (*algebra.Module, error) {
	for _, op := range g.Module.Ops {
		if !op.Is(hook.MetaLevelOp) || op.Special.Ops[hook.ShareWithOp] != nil {
			continue
		}
		l := &lowering{vocabulary: newVocabulary(g, op.Special)}
		if l.vocabulary == nil || l.kinds[modules] != t.Symbol().Kind {
			continue
		}
		lowered, own, err := l.module(db, t)
		if lowered == nil {
			return nil, err
		}
		return lowered.Module(own), nil
	}
	return nil, nil
}

// module returns nil for a bad one.
func (l *lowering) module(db *algebra.Database, t *term.Term) (lowered *algebra.Lowered, own algebra.Statements, err error) {
	source := l.source(t)
	if l.isBad {
		return nil, own, nil
	}
	lowered, err = db.Lower(source, l.attributeTerm)
	if errors.Is(err, errBadTerm) {
		return nil, own, nil
	} else if err != nil {
		return nil, own, err
	}
	l.readerOf(lowered.Signature).signature = lowered.Signature // the database goes on to add statements to its own
	own = l.ownStatements(t)
	if l.isBad {
		return nil, own, nil
	}
	return lowered, own, nil
}

func (l *lowering) require(ok bool) bool {
	l.isBad = l.isBad || !ok
	return ok
}

func (l *lowering) readerOf(signature *ir.Module) *reader {
	if l.reader == nil {
		l.reader = newReader(l.vocabulary, newIndex(signature))
	}
	return l.reader
}

func (l *lowering) attributeTerm(signature *ir.Module, number syntax.Token, kind *ir.Sort) (*ir.Term, error) {
	t := l.readerOf(signature).pattern(l.setAside(number))
	if t == nil || kind != nil && t.Kind() != kind || len(ir.Variables(t)) > 0 {
		return nil, errBadTerm
	}
	return t, nil
}

// later returns the token that stands for an attribute's term.
func (l *lowering) later(t *term.Term) []syntax.Token {
	l.terms = append(l.terms, t)
	return []syntax.Token{token(strconv.Itoa(len(l.terms) - 1))}
}

// setAside is the inverse of [lowering.later].
func (l *lowering) setAside(number syntax.Token) *term.Term {
	i, _ := strconv.Atoi(number.Text)
	return l.terms[i]
}

func (l *lowering) name(t *term.Term) syntax.Token {
	l.require(l.word(t) != "")
	return token(l.word(t))
}

func (l *lowering) sort(t *term.Term) syntax.Name {
	l.require(t.Symbol() == l.qid && t.Sort().Leq(l.sortQid))
	return syntax.Name{Head: l.name(t)}
}

func (l *lowering) names(t *term.Term) []string {
	words, ok := l.words(l.qidList, t)
	l.require(ok)
	return words
}

func (l *lowering) rank(domain, result *term.Term) (rank syntax.Rank) {
	for _, name := range append(l.names(domain), l.name(result).Text) {
		rank = append(rank, writtenType(name))
	}
	return rank
}

// applications returns the items of a collection, which must all have one constructor.
func (l *lowering) applications(c collection, t *term.Term, constructor *term.Symbol) []*term.Term {
	items := c.items(t)
	if !l.require(!slices.ContainsFunc(items, func(item *term.Term) bool { return item.Symbol() != constructor })) {
		return nil
	}
	return items
}

// keyword returns the name under which a table has the symbol at the top of t.
func (l *lowering) keyword(table map[string]*term.Symbol, t *term.Term) (syntax.Token, bool) {
	for word, sym := range table {
		if sym == t.Symbol() {
			return token(word), true
		}
	}
	return syntax.Token{}, l.require(false)
}

func (l *lowering) unit(keyword syntax.Token, header *term.Term) (u syntax.Unit) {
	if header.Symbol() == l.header {
		for _, p := range l.applications(l.parameterList, header.Arg(1), l.parameter) {
			u.Parameters = append(u.Parameters, syntax.Parameter{Name: l.name(p.Arg(0)), Theory: l.expression(p.Arg(1))})
		}
		header = header.Arg(0)
	}
	u.Keyword, u.Name = keyword, l.name(header)
	return u
}

func (l *lowering) source(t *term.Term) *syntax.Module {
	keyword, ok := l.keyword(l.moduleTypes, t)
	if !ok {
		return nil
	}
	m := &syntax.Module{Unit: l.unit(keyword, t.Arg(headerArg))}
	for _, item := range l.importList.items(t.Arg(importsArg)) {
		if mode, ok := l.keyword(l.importModes, item); ok {
			m.Imports = append(m.Imports, syntax.Import{Mode: mode, Module: l.expression(item.Arg(0))})
		}
	}
	for _, item := range l.qidSet.items(t.Arg(sortsArg)) {
		m.Sorts = append(m.Sorts, l.sort(item))
	}
	for _, item := range l.applications(l.subsortSet, t.Arg(subsortsArg), l.subsort) {
		m.Subsorts = append(m.Subsorts, syntax.Subsorts{Levels: [][]syntax.Name{{l.sort(item.Arg(0))}, {l.sort(item.Arg(1))}}})
	}
	for _, item := range l.applications(l.opSet, t.Arg(opsArg), l.opDecl) {
		op := syntax.Op{Name: l.name(item.Arg(0)), Rank: l.rank(item.Arg(1), item.Arg(2)), Attributes: l.opAttributes(item.Arg(3))}
		l.require(!slices.ContainsFunc(op.Frozen, func(i int) bool { return i == 0 || i >= len(op.Rank) }))
		l.require(op.Gather == nil || len(op.Gather) == len(op.Rank)-1)
		l.require(!slices.ContainsFunc(op.Format, isBadFormat))
		m.Ops = append(m.Ops, op)
	}
	m.Strategies = l.strategyDecls(t)
	return m
}

func (l *lowering) expression(t *term.Term) syntax.Expression {
	switch t.Symbol() {
	case l.sum:
		var sum syntax.Sum
		for _, part := range t.Args() {
			sum.Parts = append(sum.Parts, l.expression(part))
		}
		return sum
	case l.renamed:
		renamed := syntax.Renamed{Base: l.expression(t.Arg(0))}
		for _, item := range l.renamingSet.items(t.Arg(1)) {
			renamed.Mappings = append(renamed.Mappings, l.renaming(item))
		}
		return renamed
	case l.instance:
		return syntax.Instance{Base: l.expression(t.Arg(0)), Arguments: l.views(t.Arg(1))}
	}
	return syntax.Named{Name: l.name(t)}
}

func (l *lowering) views(t *term.Term) (names []syntax.Name) {
	for _, item := range l.termList.items(t) {
		var arguments [][]syntax.Name
		for ; item.Symbol() == l.instance; item = item.Arg(0) {
			arguments = slices.Insert(arguments, 0, l.views(item.Arg(1)))
		}
		names = append(names, syntax.Name{Head: l.name(item), Arguments: arguments})
	}
	l.require(len(names) > 0)
	return names
}

func (l *lowering) renaming(t *term.Term) syntax.Mapping {
	switch t.Symbol() {
	case l.sortRenaming:
		return syntax.Mapping{Keyword: token("sort"), From: l.sort(t.Arg(0)).String(), To: l.sort(t.Arg(1)).String()}
	case l.labelRenaming:
		return syntax.Mapping{Keyword: token("label"), From: l.name(t.Arg(0)).Text, To: l.name(t.Arg(1)).Text}
	case l.opRenaming, l.rankedRenaming:
		last := t.Len() - 1
		m := syntax.Mapping{Keyword: token("op"), From: l.name(t.Arg(0)).Text, To: l.name(t.Arg(last - 1)).Text}
		for _, item := range l.attributeSet.items(t.Arg(last)) {
			l.require(slices.Contains([]string{"prec", "gather", "format", "latex"}, l.attributeNames[item.Symbol()]))
		}
		m.Notation = l.opAttributes(t.Arg(last)).Notation
		if t.Symbol() == l.rankedRenaming {
			m.Rank = l.rank(t.Arg(1), t.Arg(2))
		}
		return m
	}
	return l.strategyMapping(t, l.stratRenaming, l.rankedStratRenaming)
}

func (l *lowering) numbers(t *term.Term) (numbers []int) {
	for _, item := range l.natList.items(t) {
		l.require(count(item) >= 0)
		numbers = append(numbers, min(count(item), math.MaxInt32))
	}
	if !l.require(len(numbers) > 0) {
		return []int{0}
	}
	return numbers
}

func (l *lowering) string(t *term.Term) string {
	l.require(t.Symbol() == l.text)
	return t.Text()
}
