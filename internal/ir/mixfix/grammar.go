package mixfix

import (
	"math/big"
	"slices"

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
	unifyPair
	unifyPairs
	matchPairs
	termList
	variantsBody
	unifyBody
	variantMatchBody
	narrowingBody
	strategy
	strategies
	strategyCall
	ruleBinding
	ruleBindings
	subtermStrategy
	subtermStrategies
	strategyDefinition
	conditionalDefinition
	strategyBody
	firstOfKinds
)

// A terminal numbers a token that some rule has after its first place. Other tokens are terminal 0.
type terminal int32

// A goal asks for a phrase of a category whose precedence is at most bound.
type goal struct {
	category category
	bound    int8
	corners  *scope // what such a phrase may begin with; computed on demand
	other    *goal  // with the same category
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
	unparsed                   // op, to the tokens of a bubble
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
	bubble  *bubble
	sort    *ir.Sort // of a sort's name
	text    string   // a numeral, or the arrow of a search
}

// A grammar is a module's syntax. A module's own text uses few of its rules, so one is made only when its first token
// (see word.go) or its first phrase is first read. Only the terminals, and what phrases can begin with, are known at once.
type grammar struct {
	module    *ir.Module
	loose     bool     // ignore precedence; only used to explain errors
	loosened  *grammar // the loose twin, once it is needed
	longChain int32
	kinds     map[*ir.Sort]category
	terminals map[string]terminal
	texts     []string // of the terminals
	goals     []*goal  // the latest of each category

	byFirstToken  map[string][]*ir.Op // the mixfix forms that begin with a token
	byFirstPhrase []beginning         // by category
	byResult      [][]corner          // of the rules that begin with a phrase, by their own category
	emptyObjects  []*rule
	bubbles       []*rule

	hasEmptyBubbles bool

	ops      map[string][]*ir.Op
	literals []*ir.Op
	truth    *ir.Op
	vars     map[string][]ir.Variable
	sorts    map[string][]spelling // by first token

	open, shut, comma, end terminal
	words                  map[string]*word
	lookaheads             map[string]*lookahead
	scopes                 map[string]*scope
	suggestions            map[string]string

	strategySyntax

	rules   pool[rule]
	symbols pool[symbol]
}

// A beginning holds the rules that begin with a phrase of one category; see [grammar.beginningWith].
type beginning struct {
	ops   []*ir.Op // whose rules are yet to be made
	rules []*rule
	made  bool
}

// A corner is the first symbol of a rule with the given precedence.
type corner struct {
	prec  int8
	first *goal
}

// A pool hands out parts of large arrays, in place of many small allocations that would all die together.
type pool[T rule | symbol] struct {
	free []T
	size int // of the latest array
}

func (p *pool[T]) take(n int) []T {
	if n > len(p.free) {
		p.size = min(2*p.size+16, 512)
		p.free = make([]T, max(n, p.size))
	}
	part := p.free[:n:n]
	p.free = p.free[n:]
	return part
}

// newRule returns a rule with a copy of the given right side.
func (g *grammar) newRule(c category, m meaning, rhs ...symbol) *rule {
	r := &g.rules.take(1)[0]
	r.category, r.meaning, r.rhs = c, m, g.symbols.take(len(rhs))
	copy(r.rhs, rhs)
	return r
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
		kinds: make(map[*ir.Sort]category, len(m.Kinds)), terminals: map[string]terminal{}, texts: []string{""}, goals: make([]*goal, categories),
		byFirstToken: map[string][]*ir.Op{}, byFirstPhrase: make([]beginning, categories), byResult: make([][]corner, categories),
		ops: make(map[string][]*ir.Op, len(m.Ops)), vars: make(map[string][]ir.Variable, len(m.Vars)), sorts: make(map[string][]spelling, len(m.Sorts)),
		words: map[string]*word{}, lookaheads: map[string]*lookahead{}, scopes: map[string]*scope{},
	}
	g.tokens("[", "]")
	g.open, g.shut = g.token("(").terminal, g.token(")").terminal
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
	for i, v := range m.Vars {
		g.vars[v.Name] = extend(g.vars[v.Name], m.Vars[i:i+1])
	}
	for _, op := range m.Ops {
		if op.Is(hook.Bubble) {
			g.addBubble(op)
		}
	}
	for ops := m.Ops; len(ops) > 0; {
		n := 1 // the instances of a polymorph stand together
		for n < len(ops) && ops[n].Name == ops[0].Name && ops[n].Arity() == ops[0].Arity() && ops[n].Special == ops[0].Special {
			n++
		}
		if offered := g.withoutBubbleInstances(ops[:n]); len(offered) > 0 {
			g.addOps(offered)
		}
		ops = ops[n:]
	}
	for _, op := range g.ops["<_:_|_>"] {
		g.addEmptyObject(op)
	}
	g.addKinds()
	g.addStatements()
	g.addProblems()
	return g
}

// extend is append, except that a first list is shared and not copied.
func extend[T ir.Variable | *ir.Op](list, more []T) []T {
	if list == nil {
		return slices.Clip(more)
	}
	return append(list, more...)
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
	bound = min(bound, MaxPrec)
	for known := g.goals[c]; known != nil; known = known.other {
		if known.bound == int8(bound) {
			return symbol{goal: known}
		}
	}
	g.goals[c] = &goal{category: c, bound: int8(bound), other: g.goals[c]}
	return symbol{goal: g.goals[c]}
}

// addStructure adds a part of a statement that is the same for all kinds.
func (g *grammar) addStructure(c category, rhs ...symbol) {
	first := &g.byFirstPhrase[rhs[0].goal.category]
	first.rules = append(first.rules, g.newRule(c, structure, rhs...))
	g.byResult[c] = append(g.byResult[c], corner{first: rhs[0].goal})
}

// beginningWith returns the rules that begin with a phrase of a category.
func (g *grammar) beginningWith(c category) []*rule {
	b := &g.byFirstPhrase[c]
	if !b.made && g.kindOf(c) != nil {
		*b = beginning{rules: append(g.appendPairs(g.appendMixfixForms(nil, b.ops), g.kindOf(c)), b.rules...), made: true}
	}
	return b.rules
}

// pairs are the parts of statements and commands that begin with a term of any kind.
var pairs = [...]struct {
	category category
	token    string
}{
	{equality, "="}, {assignment, ":="}, {transition, "=>"}, {sortTest, ":"}, {matchPair, "<=?"}, {unifyPair, "=?"},
	{searchPair, "=>1"}, {searchPair, "=>+"}, {searchPair, "=>*"}, {searchPair, "=>!"}, {searchPair, "=>#"},
}
