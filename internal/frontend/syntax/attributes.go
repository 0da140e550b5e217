package syntax

import (
	"github.com/antlr4-go/antlr/v4"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/lists"
	"github.com/lewis-mc/lewis/internal/frontend/syntax/parser"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
)

func (b *builder) operators(ctx parser.IOperatorsContext) []Op {
	op := Op{Rank: rank(ctx.Rank()), Attributes: b.attributes(ctx.Attributes())}
	keyword := first(ctx).Text
	if keyword == "msg" || keyword == "msgs" {
		op.Ctor, op.Msg = true, true
	}
	var ops []Op
	for names := span(ctx.OpName()); len(names) > 0; {
		n := len(names)
		if keyword == "ops" || keyword == "msgs" {
			n = groupLength(names)
		}
		op.Name, names = joined(names[:n]), names[n:]
		ops = append(ops, op)
	}
	return ops
}

func (b *builder) attributes(ctx parser.IAttributesContext) Attributes {
	var a Attributes
	if ctx != nil {
		if len(ctx.AllAttribute()) == 0 && !b.failed[ctx] {
			b.report(diag.Warningf(first(ctx).Pos, "Maude refuses empty brackets; leave them out"))
		}
		for _, attribute := range ctx.AllAttribute() {
			if !b.failed[attribute] {
				b.attribute(&a, attribute)
			}
		}
	}
	return a
}

func (b *builder) attribute(a *Attributes, ctx parser.IAttributeContext) {
	switch keyword := first(ctx).Text; keyword {
	case "assoc", "associative":
		a.Assoc = true
	case "comm", "commutative":
		a.Comm = true
	case "idem", "idempotent":
		a.Idem = true
	case "iter", "iterated":
		a.Iter = true
	case "ctor", "constructor":
		a.Ctor = true
	case "memo":
		a.Memo = true
	case "ditto":
		a.Ditto = true
	case "pconst":
		a.PConst = true
	case "config", "configuration":
		a.Config = true
	case "obj", "object":
		a.Object = true
	case "msg", "message":
		a.Msg = true
	case "portal":
		a.Portal = true
	case "latex":
		a.Latex = Spell(inside(span(ctx.Group())))
	case "id:", "identity:", "left", "right":
		a.Identity = span(ctx.Identity())
		a.LeftID, a.RightID = a.LeftID || keyword != "right", a.RightID || keyword != "left"
	case "prec", "precedence":
		prec := b.smallNumber(ctx.NUMBER())
		a.Prec = &prec
	case "strat", "strategy":
		a.Strategy = b.numbers(ctx.Numbers())
	case "poly", "polymorphic":
		a.Poly = b.numbers(ctx.Numbers())
	case "frozen":
		a.Frozen = b.numbers(ctx.Numbers())
	case "gather", "gathering":
		if keyword != "gather" {
			b.report(diag.Warningf(first(ctx).Pos, "Maude knows this attribute only as gather"))
		}
		a.Gather = texts(inside(span(ctx.Group())))
	case "format":
		a.Format = texts(inside(span(ctx.Group())))
	case "metadata":
		a.Metadata, _ = mixfix.Unquote(ctx.STRING().GetText())
	case "special":
		a.Hooks = lists.Map(ctx.AllHook(), hook)
	}
}

func (b *builder) numbers(ctx parser.INumbersContext) []int {
	if ctx == nil {
		return []int{}
	}
	return lists.Map(ctx.AllNUMBER(), b.smallNumber)
}

func (b *builder) smallNumber(node antlr.TerminalNode) int {
	n, _ := b.number(node.GetSymbol(), 32) // what is too large becomes the largest
	return int(n)
}

func hook(ctx parser.IHookContext) Hook {
	h := Hook{Keyword: first(ctx).Text, Name: first(ctx.Name()).Text}
	if ctx.Group() != nil {
		h.Tokens = inside(span(ctx.Group()))
	} else if ctx.OpName() != nil {
		h.Op, h.Rank = joined(span(ctx.OpName())), rank(ctx.Rank())
	}
	return h
}
