//go:build conformance

package conformance

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// A randomProgram adds the functions k0, k1 and so on to a theory. Each calls only earlier ones, so all of them end.
type randomProgram struct {
	*randomTheory
	functions int
}

// expression returns a term that may call the functions, branch, and repeat a subterm.
func (p *randomProgram) expression(depth int, variables ...string) string {
	sub := func() string { return p.expression(depth-1, variables...) }
	switch choice := p.IntN(10); {
	case depth == 0:
		return p.term(0, variables...)
	case choice < 4 && p.functions > 0:
		return fmt.Sprintf("k%d(%s, %s)", p.IntN(p.functions), sub(), sub())
	case choice == 4:
		return fmt.Sprintf("if %s then %s else %s fi", p.one(sub()+" == "+sub(), "("+sub()+") :: "+p.one(p.sorts...), "stuck"), sub(), sub())
	case choice == 5:
		return fmt.Sprintf("p(%s, w(%[1]s))", sub())
	case choice == 6:
		return "lazy(" + sub() + ", " + sub() + ")"
	}
	return p.term(1, sub(), sub())
}

// condition returns a condition on the variables, and those variables with any that it binds.
func (p *randomProgram) condition(variables []string) (string, []string) {
	sub := func() string { return p.expression(p.IntN(2), variables...) }
	switch p.IntN(6) {
	case 0:
		return sub() + " : " + p.one(p.sorts...), variables
	case 1:
		return sub() + " =/= " + sub(), variables
	case 2:
		v := "V:" + p.one(p.sorts...)
		return fmt.Sprintf(p.one("%s", "%s", "w(%s)"), v) + " := " + sub(), append(variables, v)
	}
	return "true", variables
}

// parameter returns a pattern for an argument, and those of its variables that have one value in every matcher.
func (p *randomProgram) parameter(name string) (pattern string, determined []string) {
	v := name + ":" + p.one("Top", "Top", "[Top]", p.one(p.sorts...))
	switch p.IntN(8) {
	case 0:
		return p.term(1, name+"1:Top", name+"2:"+p.one(p.sorts...)), nil
	case 1:
		return p.one("a", "b", "c", "d"), nil
	case 2:
		return fmt.Sprintf(p.one("w(%s)", "i(%s)", "lazy(%s, "+name+"1:Top)", "lazy("+name+"1:Top, %s)"), v), []string{v}
	}
	return v, []string{v}
}

func (p *randomProgram) defineFunction(text *strings.Builder) {
	fmt.Fprintf(text, "op k%d : Top Top %s Top [%s] .\n", p.functions, p.one("->", "->", "~>"),
		p.one("ctor", "ctor", "memo", "strat (0)", "strat (1 0)", "strat (2 0 1 0)", "strat (0 1 2 0)", "memo strat (1 0)", "frozen (2)"))
	for range 1 + p.IntN(5) {
		first, xs := p.parameter("A")
		second, ys := p.parameter("B")
		condition, variables := p.condition(append(xs, ys...))
		fmt.Fprintf(text, "ceq k%d(%s, %s) = %s if %s %s .\n", p.functions, first, second,
			p.expression(p.IntN(3), variables...), condition, p.one("", "", "", "[owise]"))
	}
	p.functions++
}

// newRandomProgram returns nil for a theory on which Maude is unreliable.
func newRandomProgram(seed uint64, functions int, text *strings.Builder) *randomProgram {
	p := &randomProgram{randomTheory: newRandomTheory(newDice(seed), text)}
	if slices.ContainsFunc(p.ops, randomOp.lopsided) {
		return nil
	}
	fmt.Fprintf(text, "op stuck : -> Bool . op lazy : Top Top -> Top [strat (1 0) %s] . op lazy : Top S -> %s [ditto] .\n",
		p.one("", "frozen (1)", "frozen"), p.one(p.sorts...))
	for range functions {
		p.defineFunction(text)
	}
	return p
}

func TestRandomPrograms(t *testing.T) {
	var script randomScript
	for seed := range randomRounds(60) {
		var text strings.Builder
		if p := newRandomProgram(seed, 4, &text); p != nil {
			script.module(text.String())
			for range 15 {
				script.askTwice(fmt.Sprintf("reduce k%d(%s, %s) .", p.IntN(p.functions), p.expression(p.IntN(3)), p.expression(p.IntN(3))))
			}
		}
	}
	script.compare(t)
}

// rule returns a rule, and a term that it is likely to rewrite.
func (p *randomProgram) rule(isFirst bool) (rule, subject string) {
	lhs, subject := p.instance()
	// Maude's extension is erratic under a collapse, tries only the first place of a list without variables, and
	// misses the steps of a second rule in a tower. Such a left side goes below another operator.
	if !isFirst && lhs[0] == 'i' || p.hasOnTop(lhs, func(op randomOp) bool { return op.collapses() || op.assoc && !strings.Contains(lhs, ":") }) {
		op := p.ops[p.IntN(len(p.ops))]
		form := "w(%s)"
		if op.arity == 2 && !op.idem && strings.Contains(lhs, ":") {
			form = op.apply("b", "p(c, %s)")
		}
		lhs, subject = fmt.Sprintf(form, lhs), fmt.Sprintf(form, subject)
	}
	condition, variables := p.condition(variablePattern.FindAllString(lhs, -1))
	if p.chance(5) {
		v := "W:" + p.one(p.sorts...)
		condition += fmt.Sprintf(` /\ choose(%s, %s) => chosen(%s)`, p.term(0, variables...), p.term(1, variables...), v)
		variables = append(variables, v)
	}
	return fmt.Sprintf("crl %s => %s if %s .\n", lhs, p.expression(p.IntN(2), variables...), condition), subject
}

var variablePattern = regexp.MustCompile(`[A-Z]:\[?\w+\]?`)

func TestRandomSearches(t *testing.T) {
	var script randomScript
	for seed := range randomRounds(60) {
		var text strings.Builder
		p := newRandomProgram(seed, 1, &text)
		if p == nil {
			continue
		}
		text.WriteString(`sort Choice . op choose : Top Top -> Choice [comm frozen] . op chosen : Top -> Choice [frozen] .
			rl choose(X:Top, Y:Top) => chosen(X:Top) .` + "\n")
		var subjects []string
		for i := range 4 {
			rule, subject := p.rule(i == 0)
			text.WriteString(rule)
			subjects = append(subjects, subject)
		}
		script.module(text.String())
		for _, subject := range subjects {
			script.askTwice(fmt.Sprintf("search %s =>1 R:[Top] .", p.one(subject, p.term(1, subject))))
			goal := p.term(1, "R:Top", "Q:"+p.one(p.sorts...))
			script.ask(fmt.Sprintf("search [, 2] %s =>* %s such that %s =/= a .", p.term(1, subject, p.one(subjects...)), goal, goal))
			script.ask(fmt.Sprintf("search [, 2] %s =>* R:%s .", p.expression(1, subject), p.one(p.sorts...)))
		}
	}
	script.compare(t)
}
