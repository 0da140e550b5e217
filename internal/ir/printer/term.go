package printer

import (
	"github.com/lewis-mc/lewis/internal/base/stack"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

// A place is where a term stands, as far as that decides its parentheses and qualification.
type place struct {
	bound       int       // the highest precedence that may stand here
	left, right neighbour // the nearest operators that no parenthesis or token holds off
	kindKnown   bool
}

// A neighbour is an operator next to a term, whose own application the term's outer argument could swallow.
type neighbour struct {
	prec int
	kind *ir.Sort // nil if there is none
}

func anywhere(kindKnown bool) place { return place{bound: mixfix.MaxPrec, kindKnown: kindKnown} }

func (n neighbour) fits(op *ir.Op, arg int) bool {
	return n.kind == op.ArgKind(arg) && n.prec <= mixfix.Bound(op, arg)
}

func (w *writer) term(t *ir.Term, at place) {
	if w.err != nil || w.met != nil && w.skips(t) {
		return
	}
	w.depth++
	if w.depth%stack.Segment == 0 {
		stack.Fresh(func() bool { w.anyTerm(t, at); return true })
	} else {
		w.anyTerm(t, at)
	}
	w.depth--
}

func (w *writer) anyTerm(t *ir.Term, at place) {
	at.kindKnown = at.kindKnown && w.caution != prefixed
	if text, ambiguous := w.atom(t); text != "" {
		qualified := ambiguous && !at.kindKnown || w.Sorted && t.Op != nil
		w.writeIf(qualified, "(")
		w.write(text)
		w.qualifyIf(qualified, t)
		return
	}
	f := w.form(t.Op)
	if iterated(t) {
		f = &form{overloaded: f.twoTowers} // "f^2" is a name of its own
	}
	qualified := f.sameDomain && !at.kindKnown || w.Sorted && len(t.Args) == 0
	at.kindKnown = !f.overloaded || !f.sameRange && (at.kindKnown || qualified)
	w.writeIf(qualified, "(")
	switch {
	case iterated(t):
		w.write(t.Op.Name + "^" + t.Count.String() + "(")
		w.argument(t.Args[0], at.kindKnown)
		w.write(")")
	case f.syntax == nil || w.NoMixfix && !t.Op.Is(hook.SortTest):
		w.prefix(t, f, at.kindKnown)
	default:
		grouped := !qualified && w.needsParentheses(t.Op, f, at)
		if grouped || qualified {
			at.left, at.right = neighbour{}, neighbour{}
		}
		w.writeIf(grouped, "(")
		w.mixfix(t, f, at)
		w.writeIf(grouped, ")")
	}
	w.qualifyIf(qualified, t)
}

func iterated(t *ir.Term) bool { return t.Count != nil && t.Count.BitLen() > 1 }

func (w *writer) qualifyIf(qualified bool, t *ir.Term) {
	if qualified {
		w.write(")." + qualifier(t).Name)
	}
}

func (w *writer) needsParentheses(op *ir.Op, f *form, at place) bool {
	return w.groupsAll(f) || op.Prec > at.bound ||
		f.openLeft() && at.left.fits(op, 0) || f.openRight() && at.right.fits(op, op.Arity()-1)
}

func (w *writer) groupsAll(f *form) bool {
	return w.Parentheses || w.caution != maudes && (f.openLeft() || f.openRight())
}

func (w *writer) argument(t *ir.Term, kindKnown bool) {
	w.term(t, place{bound: mixfix.ArgumentPrec, kindKnown: kindKnown})
}

// prefix writes "f(a, b)". A "format" has a word for each side of the name, or for each side of every token.
func (w *writer) prefix(t *ir.Term, f *form, kindKnown bool) {
	op := t.Op
	if f.syntax == nil && len(op.Format) > 2 && len(t.Args) == op.Arity() {
		w.formattedPrefix(t, kindKnown)
		return
	}
	formatted := f.syntax == nil && len(op.Format) == 2
	if formatted {
		w.space(op, 0, false)
	}
	w.write(op.Name)
	if formatted {
		w.space(op, 1, false)
	}
	args, open := t.Args, 0
	for i := 0; i < len(args); i++ {
		last := i == len(args)-1
		if last && w.caution == prefixed && t.Op.Assoc && args[i].Op == t.Op {
			args, i = args[i].Args, 0 // nested or flat, the text is the same
			last = false
		}
		switch {
		case open == 0:
			w.write("(")
			open++
		case w.NoFlatten && t.Op.Assoc && !last:
			w.write(", " + t.Op.Name + "(")
			open++
		default:
			w.write(", ")
		}
		w.argument(args[i], kindKnown)
	}
	for range open {
		w.write(")")
	}
}

func (w *writer) formattedPrefix(t *ir.Term, kindKnown bool) {
	w.space(t.Op, 0, false)
	w.write(t.Op.Name)
	w.space(t.Op, 1, false)
	w.write("(")
	for i, arg := range t.Args {
		w.writeIf(i > 0, ",")
		w.space(t.Op, 2*i+2, i > 0)
		w.argument(arg, kindKnown)
		w.space(t.Op, 2*i+3, false)
	}
	w.write(")")
	w.space(t.Op, 2*len(t.Args)+2, false)
}

// mixfix writes an operator's tokens with its arguments between them. An associative one nests to the right.
func (w *writer) mixfix(t *ir.Term, f *form, at place) {
	op, next, levels := t.Op, 0, 1
	nestedInParentheses := op.Assoc && (w.groupsAll(f) || op.Prec > mixfix.Bound(op, 1) ||
		f.openLeft() && f.openRight() && op.Prec <= mixfix.Bound(op, 0))
	for i, arg := range t.Args {
		next = w.tokens(op, f, next)
		position, last := i, i == len(t.Args)-1
		if op.Assoc && i > 0 {
			position = 1
			if !last {
				w.writeIf(nestedInParentheses, "(")
				position, next, levels = 0, w.tokens(op, f, 0), levels+1
			}
		}
		inner := place{bound: mixfix.Bound(op, position), kindKnown: at.kindKnown}
		if position == 0 && f.openLeft() {
			inner.left, inner.right = at.left, neighbour{op.Prec, op.ArgKind(0)}
		} else if last && f.openRight() {
			inner.left, inner.right = neighbour{op.Prec, op.ArgKind(position)}, at.right
		}
		w.term(arg, inner)
	}
	for ; levels > 0; levels-- {
		w.tokens(op, f, next)
		w.writeIf(nestedInParentheses && levels > 1, ")")
	}
}

// tokens writes an operator's tokens from the given one up to a hole or the end, and returns the index after that hole.
func (w *writer) tokens(op *ir.Op, f *form, from int) int {
	for i := from; i < len(f.syntax); i++ {
		token := f.syntax[i]
		w.space(op, i, i > 0 && (f.syntax[i-1] == "," || !special(token) && !special(f.syntax[i-1])))
		if token == mixfix.Hole {
			return i + 1
		}
		w.write(token)
	}
	w.space(op, len(f.syntax), false)
	return len(f.syntax)
}

func special(token string) bool { return len(token) == 1 && mixfix.IsSpecial(token[0]) }
