package mixfix

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/ir"
)

// Strategies hold terms, and share tokens such as ; and | with them, so one grammar must read both. It is a twin of the
// module's own, with the combinators, the rules' labels and the strategies' names as further tokens.

// The precedences of the combinators that are open at an end.
const (
	IterationPrec   = 15
	MatchPrec       = 21
	SequencePrec    = 39
	UnionPrec       = 41
	OrElsePrec      = 43
	ConditionalPrec = 55
)

// MatchPrefixes are what stands before "match" and "matchrew", by [ir.Reach].
var MatchPrefixes = [...]string{ir.AtTop: "", ir.WithExtension: "x", ir.Anywhere: "a"}

// Combinators are the tokens of the forms that have just one.
var Combinators = [...]string{
	ir.StrategyIdle: "idle", ir.StrategyFail: "fail", ir.StrategyAll: "all",
	ir.StrategySequence: ";", ir.StrategyUnion: "|", ir.StrategyOrElse: "or-else",
	ir.StrategyStar: "*", ir.StrategyPlus: "+", ir.StrategyNormalForm: "!",
	ir.StrategyNot: "not", ir.StrategyTest: "test", ir.StrategyTry: "try", ir.StrategyOne: "one",
}

// strategySyntax is what the twin grammar has beyond the module's own.
type strategySyntax struct {
	starts map[string][]*rule     // the rules that begin with a token
	shapes map[*rule]*ir.Strategy // what a rule builds, less its phrases
	top    *rule
}

// strategic returns the parser of the twin grammar.
func (p *Parser) strategic() *Parser {
	if p.twin == nil {
		rules := p.module.Rules
		if p.Rules != nil {
			rules = p.Rules()
		}
		p.twin = NewParser(p.module, p.warn)
		p.twin.grammar().addStrategies(rules)
	}
	p.twin.phrases = p.phrases
	return p.twin
}

// addStrategyRule adds a rule that begins with a token, or if that is "", with its first symbol.
func (g *grammar) addStrategyRule(c category, prec int8, shape *ir.Strategy, token string, rhs ...symbol) *rule {
	if token != "" {
		rhs = append([]symbol{{}}, rhs...)
	}
	r := g.newRule(c, structure, rhs...)
	r.prec, g.shapes[r] = prec, shape
	if token != "" {
		g.starts[token] = append(g.starts[token], r)
		return r
	}
	first := &g.byFirstPhrase[rhs[0].goal.category]
	first.rules, g.byResult[c] = append(first.rules, r), append(g.byResult[c], corner{prec, rhs[0].goal})
	return r
}

func (g *grammar) addStrategies(rules []*ir.Statement) {
	g.starts, g.shapes = map[string][]*rule{}, map[*rule]*ir.Strategy{}
	g.addCombinators()
	g.addMatches()
	labels := map[string]bool{}
	for _, rule := range rules {
		if rule.Label != "" && !labels[rule.Label] {
			labels[rule.Label] = true
			g.addLabel(rule.Label)
		}
	}
	for i, d := range g.module.Strategies {
		isSame := func(other *ir.StrategyDecl) bool {
			return other.Name == d.Name && slices.EqualFunc(other.Domain, d.Domain, func(a, b *ir.Sort) bool { return a.Kind == b.Kind })
		}
		if !slices.ContainsFunc(g.module.Strategies[:i], isSame) {
			g.addCall(d, labels[d.Name])
		}
	}
	for _, kind := range g.module.Kinds {
		if term := g.phrase(g.termOf(kind)); !g.holdsBubbles(kind) {
			g.addStructure(ruleBinding, term, g.token("<-"), term)
		}
	}
	whole := g.phrase(strategy)
	g.addStructure(subtermStrategy, g.phrase(anyTerm), g.token("using"), g.bounded(strategy, MatchPrec-1))
	for list, item := range [...]category{ruleBindings: ruleBinding, strategies: strategy, subtermStrategies: subtermStrategy} {
		if item != root {
			g.addStructure(category(list), g.phrase(item))
			g.addStructure(category(list), g.phrase(item), g.token(","), g.phrase(category(list)))
		}
	}
	g.addStructure(strategy, g.phrase(strategyCall))
	g.addStructure(strategyDefinition, g.phrase(strategyCall), g.token(":="), whole)
	g.addStructure(conditionalDefinition, g.phrase(strategyCall), g.token(":="), whole, g.token("if"), g.phrase(condition))
	g.addStructure(strategyBody, g.phrase(anyTerm), g.token("using"), whole)
}

func (g *grammar) addCombinators() {
	whole, open, shut := g.phrase(strategy), g.token("("), g.token(")")
	g.addStrategyRule(strategy, 0, nil, "(", whole, shut)
	g.top = g.addStrategyRule(strategy, 0, nil, "top", open, whole, shut)
	for form, token := range Combinators {
		shape := &ir.Strategy{Form: ir.StrategyForm(form)}
		infix := func(prec int) {
			g.addStrategyRule(strategy, int8(prec), shape, "", g.bounded(strategy, prec-1), g.token(token), g.bounded(strategy, prec))
		}
		switch shape.Form {
		case ir.StrategyAll:
			shape.Reach = ir.Anywhere
			fallthrough
		case ir.StrategyIdle, ir.StrategyFail:
			g.addStrategyRule(strategy, 0, shape, token)
		case ir.StrategySequence:
			infix(SequencePrec)
		case ir.StrategyUnion:
			infix(UnionPrec)
		case ir.StrategyOrElse:
			infix(OrElsePrec)
		case ir.StrategyConditional:
			g.addStrategyRule(strategy, ConditionalPrec, shape, "",
				g.bounded(strategy, ConditionalPrec-1), g.token("?"), whole, g.token(":"), g.bounded(strategy, ConditionalPrec))
		case ir.StrategyStar, ir.StrategyPlus, ir.StrategyNormalForm:
			g.addStrategyRule(strategy, IterationPrec, shape, "", g.bounded(strategy, IterationPrec), g.token(token))
		case ir.StrategyNot, ir.StrategyTest, ir.StrategyTry, ir.StrategyOne:
			g.addStrategyRule(strategy, 0, shape, token, open, whole, shut)
		}
	}
}

func (g *grammar) addMatches() {
	guard := g.phrase(condition)
	for reach, prefix := range MatchPrefixes {
		for _, guarded := range [][]symbol{nil, {g.token("s.t."), guard}, {g.token("such"), g.token("that"), guard}} {
			rhs := append([]symbol{g.phrase(anyTerm)}, guarded...)
			g.addStrategyRule(strategy, MatchPrec, &ir.Strategy{Form: ir.StrategyMatch, Reach: ir.Reach(reach)}, prefix+"match", rhs...)
			g.addStrategyRule(strategy, MatchPrec, &ir.Strategy{Form: ir.StrategyMatchRew, Reach: ir.Reach(reach)}, prefix+"matchrew",
				append(rhs, g.token("by"), g.phrase(subtermStrategies))...)
		}
	}
}

func (g *grammar) addLabel(label string) {
	shape := &ir.Strategy{Form: ir.StrategyRule, Name: label, Reach: ir.Anywhere}
	for _, bindings := range [][]symbol{nil, {g.token("["), g.phrase(ruleBindings), g.token("]")}} {
		for _, parts := range [][]symbol{nil, {g.token("{"), g.phrase(strategies), g.token("}")}} {
			g.addStrategyRule(strategy, 0, shape, label, slices.Concat(bindings, parts)...)
		}
	}
}

// addCall adds the calls of a strategy. If a rule has its name, they need their parentheses.
func (g *grammar) addCall(d *ir.StrategyDecl, isLabel bool) {
	shape, rhs := &ir.Strategy{Form: ir.StrategyCall, Name: d.Name}, []symbol{g.token("(")}
	for i, s := range d.Domain {
		if i > 0 {
			rhs = append(rhs, g.token(","))
		}
		rhs = append(rhs, g.bounded(g.termOf(s), ArgumentPrec))
	}
	g.addStrategyRule(strategyCall, 0, shape, d.Name, append(rhs, g.token(")"))...)
	if len(d.Domain) == 0 && !isLabel {
		g.addStrategyRule(strategyCall, 0, shape, d.Name)
	}
}

// strategy reads a strategy off the chart.
func (t *tree) strategy(phrase int32) *ir.Strategy {
	r, parts, pos := t.items[phrase].rule, t.parts(phrase), t.tokens[t.items[phrase].origin].Pos
	if t.depth > irutil.MaxStrategyDepth && t.err == nil {
		t.err = diag.Errorf(pos, "the strategy is nested more than %d deep", irutil.MaxStrategyDepth)
	}
	if t.err != nil {
		return &ir.Strategy{}
	}
	t.depth++
	defer func() { t.depth-- }()
	if t.shapes[r] == nil {
		s := t.strategy(parts[0])
		if r == t.top && s.Form != ir.StrategyRule && s.Form != ir.StrategyAll {
			t.warnings = append(t.warnings, diag.Warningf(pos, "top has no effect here: it applies to a rule's label and to all"))
		} else if r == t.top {
			s.Reach = ir.AtTop
		}
		return s
	}
	s := *t.shapes[r]
	for (s.Form == ir.StrategySequence || s.Form == ir.StrategyUnion) && t.items[parts[len(parts)-1]].rule == r {
		parts = t.appendParts(parts[:len(parts)-1], parts[len(parts)-1])
	}
	for _, part := range parts {
		t.addPart(&s, part)
	}
	return &s
}

// addPart reads a phrase of a strategy into the field that its category is for.
func (t *tree) addPart(s *ir.Strategy, phrase int32) {
	switch t.items[phrase].rule.category {
	case strategy:
		s.Parts = append(s.Parts, t.strategy(phrase))
	case anyTerm:
		s.Pattern = t.term(phrase)
	case condition:
		s.Conditions = t.conditions(phrase)
	case ruleBindings, strategies, subtermStrategies:
		for rest := []int32{phrase}; len(rest) > 0; rest = rest[1:] {
			rest = t.parts(rest[0])
			t.addPart(s, rest[0])
		}
	case ruleBinding, subtermStrategy:
		parts := t.parts(phrase)
		v := t.term(parts[0])
		if t.err == nil && v.Op != nil {
			t.err = diag.Errorf(t.tokens[t.items[phrase].origin].Pos, "expected a variable")
		}
		if t.err == nil {
			s.Vars = append(s.Vars, v.Var)
			t.addPart(s, parts[1])
		}
	default:
		s.Args = append(s.Args, t.term(phrase))
	}
}

// parseStrategic is [Parser.parse] in the twin grammar. The scope is the text in which a variable may have been given its sort.
func (p *Parser) parseStrategic(tokens, scope []Token, wanted category, read func(t *tree, phrase int32)) error {
	twin := p.strategic()
	err := twin.parse(twin.withSorts(tokens, scope), wanted, func(t *tree, phrase int32) {
		read(t, phrase)
		for _, d := range t.warnings {
			if p.warn != nil {
				p.warn(d)
			}
		}
	})
	for i := 0; err != nil && i+1 < len(tokens); i++ {
		word, next := tokens[i].Text, tokens[i+1].Text
		if word == "with" && next == "weight" {
			word += " " + next
		}
		if (word == "choice" && next == "(" || word == "sample" || word == "with weight") && !twin.grammar().word(word).known() {
			return diag.NotSupported(tokens[i].Pos, "probabilistic strategies ("+word+")")
		}
	}
	return err
}

// Strategy parses a strategy. It does not check that variables are bound.
func (p *Parser) Strategy(tokens []Token) (s *ir.Strategy, err error) {
	err = p.parseStrategic(tokens, tokens, strategy, func(t *tree, phrase int32) { s = t.strategy(phrase) })
	return s, err
}

// Using parses "subject using strategy".
func (p *Parser) Using(tokens []Token) (subject *ir.Term, s *ir.Strategy, err error) {
	err = p.parseStrategic(tokens, tokens, strategyBody, func(t *tree, phrase int32) {
		parts := t.parts(phrase)
		subject, s = t.term(parts[0]), t.strategy(parts[1])
	})
	return subject, s, err
}

// Definition parses what stands between sd or csd and the period. It does not check that variables are bound.
func (p *Parser) Definition(keyword Token, tokens []Token) (d *ir.StrategyDefinition, failure error) {
	if len(tokens) == 0 {
		return nil, diag.Errorf(keyword.Pos, "the definition is empty")
	}
	wanted := strategyDefinition
	if keyword.Text == "csd" {
		wanted = conditionalDefinition
	}
	for _, body := range p.readings(tokens) {
		d = &ir.StrategyDefinition{Label: body.Label, Nonexec: body.Nonexec, Metadata: body.Metadata, Print: body.Print, Pos: keyword.Pos}
		err := p.parseStrategic(body.tokens, tokens, wanted, func(t *tree, phrase int32) {
			parts := t.parts(phrase)
			d.Call, d.Body = t.strategy(parts[0]), t.strategy(parts[1])
			if len(parts) > 2 {
				d.Conditions = t.conditions(parts[2])
			}
		})
		if err == nil && body.Owise && p.warn != nil {
			p.warn(diag.Warningf(keyword.Pos, "owise has no effect on a strategy's definition").WithHint("all the definitions that match a call run"))
		}
		if err == nil {
			return d, nil
		}
		if failure == nil {
			failure = err
		}
	}
	return nil, failure
}

// RawStrategy is [Parser.Raw] for a strategy. Without a parse it returns how many of the tokens could begin one.
func (p *Parser) RawStrategy(qids []string) (first, second *ir.Strategy, accepted int, err error) {
	accepted, err = p.strategic().raw(qids, strategy, func(t *tree, phrase int32, isSecond bool) {
		if isSecond {
			second = t.strategy(phrase)
		} else {
			first = t.strategy(phrase)
		}
	})
	return first, second, accepted, err
}
