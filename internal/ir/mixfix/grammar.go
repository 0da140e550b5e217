package mixfix

import (
	"math/big"

	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

// A category is a nonterminal. The fixed ones below are followed by three for each kind.
type category int32

const (
	root category = iota
	anyTerm
	equality
	assignment
	transition
	sortTest
	conjunct
	ruleConjunct // a conjunct, or a rewrite
	condition
	ruleCondition
	conditionalEquation
	conditionalMembership
	conditionalRule
	searchPair
	searchBody
	matchPair
	matchBody
	firstOfKinds
)

// A terminal numbers a token that some rule has after its first place. Other tokens are terminal 0.
type terminal int32

// A goal asks for a phrase of a category whose precedence is at most bound.
type goal struct {
	category category
	bound    int8
	corners  *scope // what such a phrase may begin with; computed on demand
}

// A symbol of a rule's right side is a goal, or else a terminal.
type symbol struct {
	goal     *goal
	terminal terminal
}

// A meaning says what a rule builds from the phrases on its right side.
type meaning uint8

const (
	structure   meaning = iota // nothing: the reader of statements knows its shape
	application                // op, count times, to all of them
	emptyObject                // op, to both of them and to the identity of set
	inner                      // the first of them
	leaf                       // term
	number                     // the numeral text, whose top operator is op
)

// A rule is a production of the grammar.
type rule struct {
	category category
	prec     int8
	rhs      []symbol
	repeats  bool // the phrase before the closing token may be repeated after a comma

	meaning meaning
	op, set *ir.Op
	count   *big.Int
	term    *ir.Term
	sort    *ir.Sort // of a sort's name
	text    string   // a numeral, or the arrow of a search
}

// A grammar is a module's syntax. Only the rules for mixfix forms and statements are made at once;
// the others, which are most, are made when their first token is first read (see word.go).
type grammar struct {
	module    *ir.Module
	loose     bool     // ignore precedence; only used to explain errors
	loosened  *grammar // the loose twin, once it is needed
	longChain int32
	kinds     map[*ir.Sort]category
	terminals map[string]terminal
	texts     []string // of the terminals
	goals     map[goal]*goal

	byFirstToken  map[string][]*rule
	byFirstPhrase [][]*rule // rules that begin with a phrase, by its category
	byResult      [][]*rule // the same rules, by their own category

	ops      map[string][]*ir.Op
	literals []*ir.Op
	truth    *ir.Op
	vars     map[string][]ir.Variable
	sorts    map[string][]spelling // by first token

	comma, end terminal
	words      map[string]*word
	lookaheads map[string]*lookahead
	scopes     map[string]*scope
}

// A spelling is a sort with the tokens of its name after the first.
type spelling struct {
	sort *ir.Sort
	rest []symbol
}

func newGrammar(m *ir.Module, loose bool) *grammar {
	categories := int(firstOfKinds) + 3*len(m.Kinds)
	g := &grammar{
		module: m, loose: loose, longChain: longChain,
		kinds: map[*ir.Sort]category{}, terminals: map[string]terminal{}, texts: []string{""}, goals: map[goal]*goal{},
		byFirstToken: map[string][]*rule{}, byFirstPhrase: make([][]*rule, categories), byResult: make([][]*rule, categories),
		ops: make(map[string][]*ir.Op, len(m.Ops)), vars: map[string][]ir.Variable{}, sorts: map[string][]spelling{},
		words: map[string]*word{}, lookaheads: map[string]*lookahead{}, scopes: map[string]*scope{},
	}
	g.tokens("(", ")", "[", "]")
	g.comma, g.end = g.token(",").terminal, g.token("").terminal
	for i, kind := range m.Kinds {
		g.kinds[kind] = firstOfKinds + category(3*i)
	}
	for _, s := range m.Sorts {
		syntax := sortSyntax(s.Name)
		g.sorts[syntax[0]] = append(g.sorts[syntax[0]], spelling{s, g.tokens(syntax[1:]...)})
		if len(syntax) > 1 {
			g.sorts[Name(syntax)] = []spelling{{sort: s}}
		}
	}
	for _, v := range m.Vars {
		g.vars[v.Name] = append(g.vars[v.Name], v)
	}
	for _, op := range m.Ops {
		g.addOp(op)
	}
	for _, op := range g.ops["<_:_|_>"] {
		g.addEmptyObject(op)
	}
	for _, kind := range m.Kinds {
		g.addKind(kind)
	}
	g.addStatements()
	return g
}

// termOf is the category of the terms in the kind of s.
func (g *grammar) termOf(s *ir.Sort) category { return g.kinds[s.Kind] }

// sortOf is the category of the names of the sorts in the kind of s.
func (g *grammar) sortOf(s *ir.Sort) category { return g.kinds[s.Kind] + 1 }

// qualifierOf is the category of those names after a period.
func (g *grammar) qualifierOf(s *ir.Sort) category { return g.kinds[s.Kind] + 2 }

// kindOf returns the kind whose terms c holds, or nil.
func (g *grammar) kindOf(c category) *ir.Sort {
	if c < firstOfKinds || (c-firstOfKinds)%3 != 0 {
		return nil
	}
	return g.module.Kinds[(c-firstOfKinds)/3]
}

func (g *grammar) token(text string) symbol {
	t, ok := g.terminals[text]
	if !ok {
		t = terminal(len(g.texts))
		g.terminals[text], g.texts = t, append(g.texts, text)
	}
	return symbol{terminal: t}
}

func (g *grammar) tokens(texts ...string) []symbol {
	var symbols []symbol
	for _, text := range texts {
		symbols = append(symbols, g.token(text))
	}
	return symbols
}

func (g *grammar) phrase(c category) symbol { return g.bounded(c, MaxPrec) }

func (g *grammar) bounded(c category, bound int) symbol {
	if g.loose {
		bound = MaxPrec
	}
	key := goal{category: c, bound: int8(min(bound, MaxPrec))}
	if g.goals[key] == nil {
		g.goals[key] = new(key)
	}
	return symbol{goal: g.goals[key]}
}

// add files a rule that begins with a phrase.
func (g *grammar) add(r *rule) {
	first := r.rhs[0].goal.category
	g.byFirstPhrase[first] = append(g.byFirstPhrase[first], r)
	g.byResult[r.category] = append(g.byResult[r.category], r)
}

func (g *grammar) addStructure(c category, rhs ...symbol) { g.add(&rule{category: c, rhs: rhs}) }

func (g *grammar) addOp(op *ir.Op) {
	if op.Special != nil {
		switch op.Special.Name {
		case hook.String, hook.Qid, hook.Float:
			g.literals = append(g.literals, op)
			return
		case hook.Succ, hook.Minus, hook.Division:
			g.literals = append(g.literals, op)
		case hook.True:
			g.truth = op
		}
	}
	g.ops[op.Name] = append(g.ops[op.Name], op)
	syntax := OpSyntax(op)
	if syntax == nil {
		return
	}
	r := &rule{category: g.termOf(op.Kind()), prec: int8(min(op.Prec, MaxPrec)), meaning: application, op: op}
	r.rhs = make([]symbol, len(syntax))
	arg := 0
	for i, token := range syntax {
		if token == Hole {
			r.rhs[i] = g.bounded(g.termOf(op.ArgKind(arg)), Bound(op, arg))
			arg++
		} else if i > 0 {
			r.rhs[i] = g.token(token)
		}
	}
	if op.Is(hook.SortTest) && len(syntax) > 3 { // the sort's name may also be written as one token
		g.add(&rule{category: r.category, prec: r.prec, meaning: application, op: op, rhs: append(r.rhs[:2:2], g.token(Name(syntax[2:])))})
	}
	if syntax[0] == Hole {
		g.add(r)
	} else {
		g.byFirstToken[syntax[0]] = append(g.byFirstToken[syntax[0]], r)
	}
}

// addEmptyObject lets "< O : C | >" stand for an object whose attributes are the identity of their set.
func (g *grammar) addEmptyObject(object *ir.Op) {
	if !object.Object || object.Arity() != 3 || g.ops["<_:_|`>"] != nil {
		return
	}
	for _, set := range g.ops["_`,_"] {
		if set.Kind() == object.ArgKind(2) && set.Assoc && set.Comm {
			g.byFirstToken["<"] = append(g.byFirstToken["<"], &rule{
				category: g.termOf(object.Kind()), meaning: emptyObject, op: object, set: set,
				rhs: []symbol{{}, g.phrase(g.termOf(object.ArgKind(0))), g.token(":"), g.phrase(g.termOf(object.ArgKind(1))), g.token("|"), g.token(">")},
			})
		}
	}
}

// addKind adds parentheses, qualification, and the parts of statements that hold two terms of a kind.
func (g *grammar) addKind(kind *ir.Sort) {
	c := g.termOf(kind)
	term, closing := g.phrase(c), g.token(")")
	g.byFirstToken["("] = append(g.byFirstToken["("],
		&rule{category: c, meaning: inner, rhs: []symbol{{}, term, closing}},
		&rule{category: c, meaning: inner, rhs: []symbol{{}, term, closing, g.phrase(g.qualifierOf(kind))}})

	g.add(&rule{category: anyTerm, meaning: inner, rhs: []symbol{term}})
	g.addStructure(equality, term, g.token("="), term)
	g.addStructure(assignment, term, g.token(":="), term)
	g.addStructure(transition, term, g.token("=>"), term)
	g.addStructure(sortTest, term, g.token(":"), g.phrase(g.sortOf(kind)))
	g.addStructure(matchPair, term, g.token("<=?"), term)
	for _, arrow := range []string{"=>1", "=>+", "=>*", "=>!", "=>#"} {
		g.add(&rule{category: searchPair, rhs: []symbol{term, g.token(arrow), term}, text: arrow})
	}
}

func (g *grammar) addStatements() {
	for _, c := range []category{equality, assignment, sortTest} {
		g.addStructure(conjunct, g.phrase(c))
		g.addStructure(ruleConjunct, g.phrase(c))
	}
	if g.truth != nil {
		g.addStructure(conjunct, g.phrase(g.termOf(g.truth.Kind())))
		g.addStructure(ruleConjunct, g.phrase(g.termOf(g.truth.Kind())))
	}
	g.addStructure(ruleConjunct, g.phrase(transition))
	for _, c := range [][2]category{{condition, conjunct}, {ruleCondition, ruleConjunct}} {
		g.addStructure(c[0], g.phrase(c[1]))
		g.addStructure(c[0], g.phrase(c[1]), g.token(`/\`), g.phrase(c[0]))
	}
	g.addStructure(conditionalEquation, g.phrase(equality), g.token("if"), g.phrase(condition))
	g.addStructure(conditionalMembership, g.phrase(sortTest), g.token("if"), g.phrase(condition))
	g.addStructure(conditionalRule, g.phrase(transition), g.token("if"), g.phrase(ruleCondition))
	for _, c := range [][3]category{{searchBody, searchPair, ruleCondition}, {matchBody, matchPair, condition}} {
		g.addStructure(c[0], g.phrase(c[1]))
		g.addStructure(c[0], g.phrase(c[1]), g.token("s.t."), g.phrase(c[2]))
		g.addStructure(c[0], g.phrase(c[1]), g.token("such"), g.token("that"), g.phrase(c[2]))
	}
}
