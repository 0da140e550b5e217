package strategy

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/internal/ir/printer"
	"github.com/lewis-mc/lewis/ir"
)

// The language leaves open which result one(S) keeps, so a system has the runs of every choice: it reads one(S) as S.
// That goes wrong only in a condition that may fail after one(S). There an unlucky choice leads to the else branch, which
// S never reaches. Such a one(S) is decisive, and is read as S only on terms where a search shows that it has no choice.

// A setting says what depends on the result of a strategy.
type setting uint8

const (
	outsideConditions setting = iota
	endOfCondition            // nothing that can fail follows within the condition
	midCondition
)

// before returns the setting of what precedes some strategies that have this one.
func (at setting) before(rest ...*ir.Strategy) setting {
	if at == endOfCondition && slices.ContainsFunc(rest, canFail) {
		return midCondition
	}
	return at
}

// canFail is false only if it is plain that a strategy has a result on every term.
func canFail(s *ir.Strategy) bool {
	switch s.Form {
	case ir.StrategyIdle, ir.StrategyStar, ir.StrategyTry:
		return false
	case ir.StrategySequence, ir.StrategyPlus, ir.StrategyOne:
		return slices.ContainsFunc(s.Parts, canFail)
	case ir.StrategyConditional, ir.StrategyOrElse:
		return slices.ContainsFunc(s.Parts[1:], canFail)
	}
	return true
}

// ofPart returns the setting of the ith part of a strategy that has this one.
func (at setting) ofPart(s *ir.Strategy, i int) setting {
	switch {
	case s.Form == ir.StrategySequence:
		return at.before(s.Parts[i+1:]...)
	case s.Form == ir.StrategyRule: // the result must match a pattern
		return at.before(s)
	case s.Form == ir.StrategyNot, s.Form == ir.StrategyTest:
		return endOfCondition
	case s.Form == ir.StrategyNormalForm: // which has no result on a cycle
		return max(endOfCondition, at.before(s))
	case s.Form == ir.StrategyConditional && i == 0:
		return max(endOfCondition, at.before(s.Parts[1]))
	case s.Form == ir.StrategyTry, s.Form == ir.StrategyOrElse && i == 0:
		return max(endOfCondition, at)
	}
	return at
}

// decisiveOnes finds them in a strategy, and in the definitions that it may call.
func decisiveOnes(m *ir.Module, root *ir.Strategy) map[*ir.Strategy]bool {
	type occurrence struct {
		*ir.Strategy
		setting
	}
	decisive, seen := map[*ir.Strategy]bool{}, map[occurrence]bool{}
	for todo := []occurrence{{root, outsideConditions}}; len(todo) > 0; todo = todo[1:] {
		o := todo[0]
		if seen[o] {
			continue
		}
		seen[o] = true
		if o.Form == ir.StrategyOne && o.setting == midCondition {
			decisive[o.Strategy] = true
		}
		for i, part := range o.Parts {
			todo = append(todo, occurrence{part, o.ofPart(o.Strategy, i)})
		}
		if o.Form == ir.StrategyCall {
			for _, d := range irutil.Definitions(m, o.Strategy) {
				todo = append(todo, occurrence{d.Body, o.setting})
			}
		}
	}
	return decisive
}

// meetOne is called before the one(S) at the top of a configuration is read as S. It fails if that is decisive and has a choice.
func (v *mover) meetOne(c config) {
	start := config{c.term, v.condition(c.rest)}
	if !v.decisive[c.rest.node.Strategy] || v.single[start] {
		return
	}
	if v.nesting > maxNesting {
		v.m.Fail(limit.Recursion)
	}
	// A recursion that comes back here takes for granted what is being shown, so all of it is forgotten if that fails.
	v.single[start] = true
	v.nesting++
	isShown := false
	defer func() {
		v.nesting--
		if !isShown {
			clear(v.single)
		}
	}()
	p := v.search(start)
	first, _ := p.next()
	for other, ok := p.next(); ok; other, ok = p.next() {
		if other.term != first.term {
			v.m.Fail(v.severalResults(c))
		}
	}
	isShown = true
}

func (v *mover) severalResults(c config) error {
	p := printer.NewPrinter(v.module, printer.Options{NoFormat: true})
	const format = "cannot check under %s: it has several results to choose from on %s, and a condition may fail or not by which it keeps"
	return diag.Errorf(ir.Position{}, format, p.Strategy(c.rest.node.Strategy), p.Abridged(c.term.IR())).
		WithHint("write S for one(S) to allow every choice, or make S choose by itself")
}
