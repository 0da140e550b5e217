package meta

// This file takes the declarations of operators up.

import (
	"cmp"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/frontend/algebra"
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

func (r *raising) ops() *term.Term {
	position := func(s *ir.Sort) *term.Term {
		if s == nil {
			return r.qid.Text("Universal")
		}
		return r.typeOf(s)
	}
	var list []*term.Term
	for _, d := range r.Ops {
		list = append(list, r.opDecl.Make(r.qid.Text(d.Op.Name), collect(r.qidList, d.Decl.Domain, position), position(d.Decl.Range), r.opAttributes(d)))
	}
	return r.opSet.of(list...)
}

// opAttributes returns those that were written and that hold.
func (r *raising) opAttributes(d algebra.RaisedOp) *term.Term {
	op, written, a := d.Op, d.Written, attributeList{vocabulary: r.vocabulary}
	written.Assoc, written.Comm, written.Idem, written.Iter = op.Assoc, op.Comm, op.Idem, op.Iter
	for _, name := range flagNames {
		a.add(*flagOf(&written, name), name)
	}
	if id := cmp.Or(op.LeftID, op.RightID); id != nil {
		identity := r.pattern(r.terms().Canonical(id))
		a.add(written.LeftID && written.RightID, "id", identity)
		a.add(!written.RightID, "leftId", identity)
		a.add(!written.LeftID, "rightId", identity)
	}
	strategy := shownStrategy(op)
	a.add(strategy != nil, "strat", collect(r.natList, strategy, r.natural))
	a.add(len(op.Frozen) > 0, "frozen", collect(r.natList, op.Frozen, r.natural))
	a.add(op.Poly != nil, "poly", collect(r.natList, polymorphic(op), r.natural))
	written.Format = op.Format
	if slices.ContainsFunc(op.Format, isBadFormat) { // it could not come down again
		written.Format = nil
	}
	if len(written.Gather) != op.Arity() {
		written.Gather = nil
	}
	if mixfix.OpSyntax(op) == nil {
		written.Prec, written.Gather = nil, nil
	}
	a.addNotation(written.Notation)
	a.add(written.Metadata != "", "metadata", r.text.Text(written.Metadata))
	a.add(written.Latex != "", "latex", r.text.Text(written.Latex))
	// Go only speeds the connectives up, and Maude does not know that hook.
	if hooks := r.hooks(op, written.Hooks); len(hooks) > 0 && !op.Is(hook.BooleanOp) {
		a.add(true, "special", r.hookList.of(hooks...))
	}
	return a.set()
}

func (a *attributeList) addNotation(n syntax.Notation) {
	if n.Prec != nil {
		a.add(true, "prec", a.natural(*n.Prec))
	}
	a.add(len(n.Gather) > 0, "gather", collect(a.qidList, n.Gather, a.qid.Text))
	a.add(len(n.Format) > 0, "format", collect(a.qidList, n.Format, a.qid.Text))
}

// shownStrategy returns a strategy with its final 0, or nil if it is the usual one.
func shownStrategy(op *ir.Op) []int {
	strategy, usual := slices.Clone(op.Strategy), []int{0}
	if len(strategy) == 0 {
		return nil
	}
	if strategy[len(strategy)-1] != 0 {
		strategy = append(strategy, 0)
	}
	for i := range op.Arity() {
		usual = slices.Insert(usual, i, i+1)
	}
	if slices.Equal(strategy, usual) {
		return nil
	}
	return strategy
}

// polymorphic returns the polymorphic positions, with the result last.
func polymorphic(op *ir.Op) (positions []int) {
	for i := range op.Arity() + 1 {
		if position := (i + 1) % (op.Arity() + 1); slices.Contains(op.Poly, position) {
			positions = append(positions, position)
		}
	}
	return positions
}

// hooks returns the written hooks, with the targets that they have in this module.
func (r *raising) hooks(op *ir.Op, written []syntax.Hook) (list []*term.Term) {
	declared := func(s *ir.Sort) *term.Term { return r.typeOf(s.Kind.Sorts[max(s.Index, 1)]) }
	for _, h := range written {
		switch name := r.qid.Text(h.Name); {
		case op.Special == nil:
		case h.Keyword == "id-hook":
			list = append(list, r.idHook.Make(name, collect(r.qidList, h.Tokens, func(t syntax.Token) *term.Term { return r.qid.Text(mixfix.QidOf(t.Text)) })))
		case h.Keyword == "op-hook" && op.Special.Ops[h.Name] != nil:
			target := op.Special.Ops[h.Name]
			d := target.Decls[0]
			list = append(list, r.opHook.Make(name, r.qid.Text(target.Name), collect(r.qidList, d.Domain, declared), declared(d.Range)))
		case h.Keyword == "term-hook" && op.Special.Terms[h.Name] != nil:
			list = append(list, r.termHook.Make(name, r.pattern(op.Special.Terms[h.Name])))
		}
	}
	return list
}
