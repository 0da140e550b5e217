package meta

import (
	"math/big"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/frontend/syntax"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

// An index finds a module's sorts and operators by name. Goroutines may share it.
type index struct {
	signature *ir.Module
	sorts     map[string]*ir.Sort
	ops       map[string][]*ir.Op
	literals  []*ir.Op
}

func newIndex(m *ir.Module) *index {
	x := &index{signature: m, sorts: make(map[string]*ir.Sort, len(m.Sorts)), ops: make(map[string][]*ir.Op, len(m.Ops))}
	for _, s := range m.Sorts {
		x.sorts[s.Name] = s
	}
	for i, op := range m.Ops {
		if isLiteral(op) {
			x.literals = append(x.literals, op)
		} else if namesakes := x.ops[op.Name]; namesakes != nil {
			x.ops[op.Name] = append(namesakes, op)
		} else {
			x.ops[op.Name] = m.Ops[i : i+1 : i+1]
		}
	}
	return x
}

func isLiteral(op *ir.Op) bool { return hook.HasText(op) || op.Is(hook.Float) }

// writtenType reads the text of a sort, or that of a kind such as `[A`,B`{X`,Y`}`].
func writtenType(text string) (t syntax.Type) {
	if len(text) < 4 || !strings.HasPrefix(text, "`[") || !strings.HasSuffix(text, "`]") {
		return syntax.Type{Sorts: []syntax.Name{{Head: token(text)}}}
	}
	text = text[2 : len(text)-2]
	depth, start := 0, 0
	for i, c := range text {
		switch {
		case c == '{':
			depth++
		case c == '}':
			depth--
		case c == ',' && depth == 0 && i > start:
			t.Sorts, start = append(t.Sorts, syntax.Name{Head: token(text[start : i-1])}), i+1
		}
	}
	return syntax.Type{Sorts: append(t.Sorts, syntax.Name{Head: token(text[start:])}), Kind: true}
}

func (x *index) typeNamed(text string) *ir.Sort {
	if !strings.Contains(text, "`") {
		return x.sorts[text]
	}
	written := writtenType(text)
	var found *ir.Sort
	for _, name := range written.Sorts {
		s := x.sorts[name.String()]
		if s == nil || found != nil && found.Kind != s.Kind {
			return nil
		}
		found = s
	}
	if written.Kind {
		return found.Kind
	}
	return found
}

// leafNamed returns the constant or variable with a text such as 0.Zero or N:Nat.
func (x *index) leafNamed(text string) *ir.Term {
	for i := len(text) - 2; i > 0; i-- {
		if text[i] != '.' && text[i] != ':' {
			continue
		}
		switch sort := x.typeNamed(text[i+1:]); {
		case sort == nil:
		case text[i] == ':':
			return &ir.Term{Var: ir.Variable{Name: text[:i], Sort: sort}}
		default:
			return x.constant(text[:i], sort.Kind)
		}
	}
	return nil
}

// constant finds a constant by its kind alone, as Maude does.
func (x *index) constant(name string, kind *ir.Sort) *ir.Term {
	for _, op := range x.ops[name] {
		if op.Arity() == 0 && op.Kind() == kind {
			return &ir.Term{Op: op}
		}
	}
	for _, op := range x.literals {
		if value, ok := mixfix.SMTNumber(op, name); ok && op.Kind() == kind {
			return &ir.Term{Op: op, Text: value}
		}
	}
	builtIn := mixfix.LiteralHook(name)
	i := slices.IndexFunc(x.literals, func(op *ir.Op) bool { return op.Is(builtIn) && op.Kind() == kind })
	if i < 0 {
		return nil
	}
	t := &ir.Term{Op: x.literals[i]}
	switch builtIn {
	case hook.String:
		t.Text, _ = mixfix.Unquote(name)
	case hook.Qid:
		t.Text = name[1:]
	default:
		t.Float, _ = mixfix.ParseFloat(name)
	}
	return t
}

// operator returns the operator that applies to arguments of some kinds, and for a name such as s_^3, how often.
func (x *index) operator(name string, kinds []*ir.Sort) (*ir.Op, *big.Int) {
next:
	for _, op := range x.ops[name] {
		if len(kinds) != op.Arity() && (!op.Assoc || len(kinds) < 2) {
			continue
		}
		for i, kind := range kinds {
			if op.ArgKind(i) != kind {
				continue next
			}
		}
		return op, nil
	}
	caret := strings.LastIndexByte(name, '^')
	if caret <= 0 || caret == len(name)-1 || name[caret+1] < '1' || name[caret+1] > '9' {
		return nil, nil
	}
	times, isNumber := new(big.Int).SetString(name[caret+1:], 10)
	if op, inner := x.operator(name[:caret], kinds); isNumber && op != nil && op.Iter && inner == nil {
		return op, times
	}
	return nil, nil
}
