package builtin

import (
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

// bindBoolean spares the connectives their equations, which need matching modulo axioms, where all
// arguments are true or false.
func bindBoolean(h *hooks) rewrite.Builtin {
	t := h.truth()
	if h.incomplete {
		return nil
	}
	var table [2][2]*term.Term
	switch h.name {
	case "not":
		return h.taking(1, t.not)
	case "and":
		table = [2][2]*term.Term{{t.no, t.no}, {t.no, t.yes}}
	case "or":
		table = [2][2]*term.Term{{t.no, t.yes}, {t.yes, t.yes}}
	case "xor":
		table = [2][2]*term.Term{{t.no, t.yes}, {t.yes, t.no}}
	case "implies":
		table = [2][2]*term.Term{{t.yes, t.yes}, {t.no, t.yes}}
	default:
		return nil
	}
	return h.taking(2, func(args []*term.Term) *term.Term {
		result := args[0]
		for _, arg := range args[1:] {
			left, right := t.bit(result), t.bit(arg)
			if left < 0 || right < 0 {
				return nil
			}
			result = table[left][right]
		}
		return result
	})
}

// bit returns 1 for true, 0 for false and -1 for any other term.
func (t truth) bit(b *term.Term) int {
	switch b.Symbol() {
	case t.yes.Symbol():
		return 1
	case t.no.Symbol():
		return 0
	}
	return -1
}

func (t truth) not(args []*term.Term) *term.Term {
	if bit := t.bit(args[0]); bit >= 0 {
		return t.of(bit == 0)
	}
	return nil
}
