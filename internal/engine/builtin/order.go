package builtin

import (
	"cmp"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
)

// termOrder is the order of Maude's TERM-ORDER, which compares terms as its meta-level writes them:
// by the name at the top, then by their arguments from the left.
func termOrder(t truth) rewrite.Builtin {
	return func(args []*term.Term) *term.Term { return t.of(compareByName(args[0], args[1]) < 0) }
}

func compareByName(a, b *term.Term) int {
	return cmp.Or(strings.Compare(metaName(a), metaName(b)), slices.CompareFunc(a.Args(), b.Args(), compareByName))
}

func metaName(t *term.Term) string {
	if v, ok := t.Variable(); ok {
		return v.Name + ":" + backquoted(v.Sort.Name)
	}
	op := t.Symbol().Op
	name := op.Name
	switch {
	case op.Is(hook.String):
		name = mixfix.Quote(t.Text())
	case op.Is(hook.Qid):
		name = "'" + t.Text()
	case op.Is(hook.Float):
		name = mixfix.FormatFloat(t.Float())
	case op.Iter && t.Count().BitLen() > 1:
		name += "^" + t.Count().String()
	}
	if t.Len() == 0 {
		name += "." + backquoted(t.Sort().Name)
	}
	return name
}

func backquoted(sort string) string { return mixfix.Name(mixfix.Syntax(sort)) }
