package mixfix

// The rules of a grammar: the written forms of operators and of statements.

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

// addOps adds operators that have the same name, arity and hooks.
func (g *grammar) addOps(ops []*ir.Op) {
	if special := ops[0].Special; special != nil {
		switch special.Name {
		case hook.String, hook.Qid, hook.Float, hook.SMTNumber:
			g.literals = append(g.literals, ops...)
			return
		case hook.Succ, hook.Minus, hook.Division:
			g.literals = append(g.literals, ops...)
		case hook.True:
			g.truth = ops[len(ops)-1]
		}
	}
	g.ops[ops[0].Name] = extend(g.ops[ops[0].Name], ops)
	syntax := AppendOpSyntax(make([]string, 0, 16), ops[0])
	if syntax == nil {
		return
	}
	for _, token := range syntax[1:] {
		if token != Hole {
			g.token(token)
		}
	}
	if name := wholeSortName(ops[0], syntax); name != "" {
		g.token(name)
	}
	if syntax[0] != Hole {
		g.byFirstToken[syntax[0]] = extend(g.byFirstToken[syntax[0]], ops)
		return
	}
	for i, op := range ops {
		c, first := g.termOf(op.Kind()), g.argument(op, 0).goal
		g.byFirstPhrase[first.category].ops = extend(g.byFirstPhrase[first.category].ops, ops[i:i+1])
		g.byResult[c] = append(g.byResult[c], corner{precOf(op), first})
	}
}

func precOf(op *ir.Op) int8 { return int8(min(op.Prec, MaxPrec)) }

func (g *grammar) argument(op *ir.Op, i int) symbol {
	return g.bounded(g.termOf(op.ArgKind(i)), Bound(op, i))
}

// wholeSortName returns the one token as which the sort in a sort test may also be written, if it has several; or else "".
func wholeSortName(op *ir.Op, syntax []string) string {
	if len(syntax) > 3 && op.Is(hook.SortTest) {
		return Name(syntax[2:])
	}
	return ""
}

func (g *grammar) appendMixfixForms(rules []*rule, ops []*ir.Op) []*rule {
	for _, op := range ops {
		syntax, rhs, arg := AppendOpSyntax(make([]string, 0, 16), op), make([]symbol, 0, 16), 0
		for i, token := range syntax {
			switch {
			case token == Hole:
				rhs = append(rhs, g.argument(op, arg))
				arg++
			case i == 0:
				rhs = append(rhs, symbol{})
			default:
				rhs = append(rhs, g.token(token))
			}
		}
		add := func(rhs ...symbol) {
			r := g.newRule(g.termOf(op.Kind()), application, rhs...)
			r.prec, r.op = precOf(op), op
			rules = append(rules, r)
		}
		if name := wholeSortName(op, syntax); name != "" {
			add(rhs[0], rhs[1], g.token(name))
		}
		add(rhs...)
	}
	return rules
}

// addEmptyObject lets "< O : C | >" stand for an object whose attributes are the identity of their set.
func (g *grammar) addEmptyObject(object *ir.Op) {
	if !object.Object || object.Arity() != 3 || g.ops["<_:_|`>"] != nil {
		return
	}
	for _, set := range g.ops["_`,_"] {
		if set.Kind() == object.ArgKind(2) && set.Assoc && set.Comm {
			g.emptyObjects = append(g.emptyObjects, &rule{
				category: g.termOf(object.Kind()), meaning: emptyObject, op: object, set: set,
				rhs: []symbol{{}, g.phrase(g.termOf(object.ArgKind(0))), g.token(":"), g.phrase(g.termOf(object.ArgKind(1))), g.token("|"), g.token(">")},
			})
		}
	}
}

// addKinds prepares for [grammar.appendPairs].
func (g *grammar) addKinds() {
	terms := make([]corner, len(g.module.Kinds))
	for i, kind := range g.module.Kinds {
		terms[i].first = g.phrase(g.termOf(kind)).goal
	}
	terms = slices.DeleteFunc(terms, func(c corner) bool { return g.holdsBubbles(g.kindOf(c.first.category)) })
	g.byResult[anyTerm] = terms
	for _, pair := range pairs {
		g.byResult[pair.category] = terms
		if len(terms) > 0 {
			g.token(pair.token)
		}
	}
}

// appendPairs adds the rules for a term of the kind by itself, and as the left side of something.
func (g *grammar) appendPairs(rules []*rule, kind *ir.Sort) []*rule {
	if g.holdsBubbles(kind) {
		return rules
	}
	term := g.phrase(g.termOf(kind))
	rules = append(rules, g.newRule(anyTerm, inner, term))
	for _, pair := range pairs {
		r := g.newRule(pair.category, structure, term, g.token(pair.token), term)
		switch pair.category {
		case sortTest:
			r.rhs[2] = g.phrase(g.sortOf(kind))
		case searchPair:
			r.text = pair.token
		}
		rules = append(rules, r)
	}
	return rules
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
