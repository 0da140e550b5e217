package meta

// This file brings the attributes of operators down.

import (
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/frontend/syntax"
)

func (l *lowering) opAttributes(t *term.Term) (a syntax.Attributes) {
	for _, item := range l.attributeSet.items(t) {
		name := l.attributeNames[item.Symbol()]
		if flag := flagOf(&a, name); flag != nil {
			*flag = true
			continue
		}
		switch name {
		case "id", "leftId", "rightId":
			a.Identity, a.LeftID, a.RightID = l.later(item.Arg(0)), a.LeftID || name != "rightId", a.RightID || name != "leftId"
		case "strat":
			a.Strategy = l.numbers(item.Arg(0))
		case "frozen":
			a.Frozen = l.numbers(item.Arg(0))
		case "poly":
			a.Poly = l.numbers(item.Arg(0))
		case "prec":
			a.Prec = &l.numbers(item.Arg(0))[0]
		case "gather":
			a.Gather = l.names(item.Arg(0))
			l.require(!slices.ContainsFunc(a.Gather, func(word string) bool { return word != "e" && word != "E" && word != "&" }))
		case "format":
			a.Format = l.names(item.Arg(0))
		case "metadata":
			a.Metadata = l.string(item.Arg(0))
		case "latex":
			a.Latex = l.string(item.Arg(0))
		case "special":
			for _, h := range l.hookList.items(item.Arg(0)) {
				a.Hooks = append(a.Hooks, l.hook(h))
			}
		default:
			l.require(false)
		}
	}
	return a
}

// flagNames are the attributes of an operator that have no argument.
var flagNames = [...]string{"assoc", "comm", "idem", "iter", "memo", "ctor", "config", "object", "msg", "portal", "pconst"}

func flagOf(a *syntax.Attributes, name string) *bool {
	i := slices.Index(flagNames[:], name)
	if i < 0 {
		return nil
	}
	return [...]*bool{&a.Assoc, &a.Comm, &a.Idem, &a.Iter, &a.Memo, &a.Ctor, &a.Config, &a.Object, &a.Msg, &a.Portal, &a.PConst}[i]
}

// isBadFormat reports whether Maude refuses a word of a format attribute.
func isBadFormat(word string) bool {
	return word != "d" && strings.Trim(word, "bcfghimnoprstuwxyBCGMPRWY+-!?") != ""
}

func (l *lowering) hook(t *term.Term) (h syntax.Hook) {
	switch t.Symbol() {
	case l.idHook:
		h.Keyword = "id-hook"
		for _, word := range l.names(t.Arg(1)) {
			h.Tokens = append(h.Tokens, token(word))
		}
	case l.opHook:
		h.Keyword, h.Op, h.Rank = "op-hook", l.name(t.Arg(1)), l.rank(t.Arg(2), t.Arg(3))
	case l.termHook:
		h.Keyword, h.Tokens = "term-hook", l.later(t.Arg(1))
	default:
		l.require(false)
		return h
	}
	h.Name = l.name(t.Arg(0)).Text
	return h
}
