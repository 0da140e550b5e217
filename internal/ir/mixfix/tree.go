package mixfix

import (
	"math/big"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

// MaxDepth limits how deeply a term may nest in a source text. An associative list counts as one level.
const MaxDepth = 1_000_000

// A tree reads terms and conditions off a filled chart.
type tree struct {
	*chart
	ambiguous int32 // the first item met that has a rival
	fork      int32 // an item whose rival is read in its place, once
	depth     int
	raw       bool // associative operators are not flattened
	err       error
	warnings  []*diag.Diagnostic
	watched   *[]Phrase // takes each term, unless it is nil
}

// parts returns the phrases on the right side of item i.
func (t *tree) parts(i int32) []int32 { return t.appendParts(make([]int32, 0, 4), i) }

func (t *tree) appendParts(parts []int32, i int32) []int32 {
	start := len(parts)
	for i = t.turn(i); i != 0; i = t.turn(t.items[i].before) {
		if t.items[i].skipped != 0 {
			t.restoreChain(i)
		}
		it := &t.items[i]
		if it.rival != 0 && t.ambiguous == 0 {
			t.ambiguous = i
		}
		if it.child != 0 {
			parts = append(parts, t.turn(it.child))
		}
	}
	slices.Reverse(parts[start:])
	return parts
}

// turn returns the item that is read for i.
func (t *tree) turn(i int32) int32 {
	if i != 0 && i == t.fork {
		i, t.fork = t.items[i].rival, 0
	}
	return i
}

func (t *tree) term(phrase int32) *ir.Term {
	r, parts := t.items[phrase].rule, t.parts(phrase)
	t.depth++
	if t.depth > MaxDepth && t.err == nil {
		t.err = diag.Errorf(t.tokens[t.items[phrase].origin].Pos, "the term is nested more than %d deep", MaxDepth)
	}
	var term *ir.Term
	switch {
	case t.err != nil:
	case r.meaning == leaf:
		term = r.term
	case r.meaning == inner:
		term = t.term(parts[0])
	case r.meaning == number:
		term = numeral(r.op, r.text)
		if term == nil {
			t.err = diag.Errorf(t.tokens[t.items[phrase].origin].Pos, "%s lacks the hooks that numbers need", r.op)
		}
	case r.meaning == unparsed:
		term = bubbleTerm(r.op, t.tokens[t.items[phrase].origin:t.items[phrase].end])
		if term == nil {
			t.err = diag.Errorf(r.op.Decls[0].Pos, "%s lacks the hooks that a bubble needs", r.op)
		}
	case r.meaning == emptyObject:
		term = t.application(r, parts)
		term.Args = append(term.Args, r.set.LeftID)
		if r.set.LeftID == nil {
			t.err = diag.Errorf(t.tokens[t.items[phrase].origin].Pos, "the object needs an attribute, since %s has no identity", r.set)
		}
	default:
		term = t.application(r, parts)
	}
	t.depth--
	if t.watched != nil {
		t.notePhrase(term, phrase)
	}
	return term
}

func (t *tree) application(r *rule, parts []int32) *ir.Term {
	for r.op.Assoc && !t.raw && !r.repeats && t.items[parts[len(parts)-1]].rule == r {
		parts = t.appendParts(parts[:len(parts)-1], parts[len(parts)-1])
	}
	term := &ir.Term{Op: r.op, Count: r.count}
	if len(parts) > 0 {
		term.Args = make([]*ir.Term, len(parts))
	}
	for i, part := range parts {
		term.Args[i] = t.term(part)
	}
	return term
}

// numeral returns the term that a number abbreviates, given its top operator; or nil if hooks are missing.
func numeral(op *ir.Op, text string) *ir.Term {
	if op == nil || op.Special == nil {
		return nil
	}
	term, successor := &ir.Term{Op: op}, op.Special.Ops[hook.SuccOp]
	switch op.Special.Name {
	case hook.Succ:
		zero := op.Special.Terms[hook.ZeroTerm]
		if text == "0" {
			return zero
		}
		term.Count, _ = new(big.Int).SetString(text, 10)
		term.Args = []*ir.Term{zero}
	case hook.Minus:
		term.Args = []*ir.Term{numeral(successor, text[1:])}
	case hook.Division:
		above, below, _ := strings.Cut(text, "/")
		top := successor
		if above[0] == '-' {
			top = op.Special.Ops[hook.MinusOp]
		}
		term.Args = []*ir.Term{numeral(top, above), numeral(successor, below)}
	}
	if term.Args == nil || slices.Contains(term.Args, nil) {
		return nil
	}
	return term
}

// pair reads a phrase with two sides, or a bare Boolean, as a condition.
func (t *tree) pair(phrase int32) ir.Condition {
	c := t.items[phrase].rule.category
	if t.kindOf(c) != nil {
		return ir.Condition{LHS: t.term(phrase), RHS: &ir.Term{Op: t.truth}}
	}
	parts := t.parts(phrase)
	pair := ir.Condition{LHS: t.term(parts[0])}
	switch c {
	case sortTest:
		pair.Form, pair.Sort = ir.SortTest, t.items[parts[1]].rule.sort
		return pair
	case assignment:
		pair.Form = ir.Assignment
	case transition:
		pair.Form = ir.Rewrite
	}
	pair.RHS = t.term(parts[1])
	return pair
}

func (t *tree) conditions(phrase int32) []ir.Condition {
	var conditions []ir.Condition
	for {
		parts := t.parts(phrase)
		conditions = append(conditions, t.pair(t.parts(parts[0])[0]))
		if len(parts) == 1 {
			return conditions
		}
		phrase = parts[1]
	}
}

// guarded reads a phrase that holds a pair and perhaps a condition. It also returns the pair's rule.
func (t *tree) guarded(phrase int32) (ir.Condition, []ir.Condition, *rule) {
	parts := t.parts(phrase)
	pair, r := t.pair(parts[0]), t.items[parts[0]].rule
	if len(parts) == 1 {
		return pair, nil, r
	}
	return pair, t.conditions(parts[1]), r
}
