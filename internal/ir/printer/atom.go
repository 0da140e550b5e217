package printer

import (
	"strconv"

	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

// atom returns the text of a variable or a literal, and whether something else is written the same.
// For other terms it returns "".
func (w *writer) atom(t *ir.Term) (text string, ambiguous bool) {
	if t.Op == nil {
		text = w.variable(t.Var)
		return text, w.constants[text]
	}
	if t.Op.Special == nil {
		return "", false
	}
	switch t.Op.Special.Name {
	case hook.String:
		text = mixfix.Quote(t.Text)
	case hook.Qid:
		text = "'" + t.Text
	case hook.Float:
		text = mixfix.FormatFloat(t.Float)
	case hook.Succ, hook.Minus:
		if !w.NoNumbers {
			text = integer(t)
		}
	case hook.Division:
		if above, below := integer(t.Args[0]), positive(t.Args[1]); above != "" && below != "" && !w.NoRationals {
			text = above + "/" + below
		}
	}
	return text, text != "" && (w.constants[text] || w.literals[t.Op.Special.Name] > 1)
}

func (w *writer) variable(v ir.Variable) string {
	if w.declared[v] && !w.NoAliases && (!w.Unambiguous || !w.constants[v.Name]) {
		return v.Name
	}
	return v.Name + ":" + v.Sort.Name
}

// integer returns the numeral of a term that is a number other than zero, or "".
func integer(t *ir.Term) string {
	if t.Op == nil || !t.Op.Is(hook.Minus) {
		return positive(t)
	}
	if text := positive(t.Args[0]); text != "" {
		return "-" + text
	}
	return ""
}

func positive(t *ir.Term) string {
	if t.Op == nil || !t.Op.Is(hook.Succ) {
		return ""
	}
	switch zero := t.Op.Special.Terms[hook.ZeroTerm]; {
	case zero == nil || zero.Op != t.Args[0].Op:
		return ""
	case t.Count == nil:
		return "1"
	case t.Count.IsInt64():
		return strconv.FormatInt(t.Count.Int64(), 10)
	}
	return t.Count.String()
}
