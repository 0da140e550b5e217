package printer

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

// Declaration returns the text of one declaration of op, from "op" to its period.
// An instance of a polymorphic operator is written as the polymorph.
func (p *Printer) Declaration(op *ir.Op, d ir.Decl) string {
	sortName := func(i int, s *ir.Sort) string {
		if slices.Contains(op.Poly, i) {
			return "Universal"
		}
		return s.Name
	}
	words := []string{"op", op.Name, ":"}
	if !p.options.Unambiguous {
		words[1] = OpName(op)
		if slices.Contains(strings.Fields(words[1]), ":") {
			words[1] = "(" + words[1] + ")"
		}
	}
	for i, s := range d.Domain {
		words = append(words, sortName(i+1, s))
	}
	words = append(words, "->", sortName(0, d.Range))
	return strings.Join(words, " ") + bracketed(p.attributes(op, d)) + " ."
}

// OpName returns an operator's name as people declare it: "_[_]" and "mode :_", without backquotes.
func OpName(op *ir.Op) string {
	var name strings.Builder
	previous := mixfix.Hole
	for _, token := range mixfix.Syntax(op.Name) {
		if previous != mixfix.Hole && token != mixfix.Hole && !special(previous) && !special(token) {
			name.WriteByte(' ')
		}
		name.WriteString(token)
		previous = token
	}
	return name.String()
}

func (p *Printer) attributes(op *ir.Op, d ir.Decl) []string {
	var list []string
	add := func(present bool, text string) {
		if present {
			list = append(list, text)
		}
	}
	add(op.Poly != nil, "poly "+numbers(op.Poly))
	add(d.Ctor, "ctor")
	add(op.Assoc, "assoc")
	add(op.Comm, "comm")
	add(op.Iter, "iter")
	add(op.Idem, "idem")
	switch {
	case op.LeftID != nil && op.RightID != nil:
		add(true, "id: "+p.termIn(op.LeftID, op.LeftID.Kind()))
	case op.LeftID != nil:
		add(true, "left id: "+p.termIn(op.LeftID, op.LeftID.Kind()))
	case op.RightID != nil:
		add(true, "right id: "+p.termIn(op.RightID, op.RightID.Kind()))
	}
	add(op.Object, "obj")
	add(op.Msg, "msg")
	add(op.Config, "config")
	add(op.Strategy != nil, "strat "+numbers(op.Strategy))
	add(op.Memo, "memo")
	add(len(op.Frozen) > 0, "frozen "+numbers(op.Frozen))
	if mixfix.OpSyntax(op) != nil && (op.Arity() > 0 || op.Prec != 0) {
		all := !p.options.NoDefaults
		add(all || op.Prec != mixfix.DefaultPrec(op), fmt.Sprint("prec ", op.Prec))
		add(op.Gather != "" && (all || op.Gather != mixfix.DefaultGather(op)), "gather ("+strings.Join(strings.Split(op.Gather, ""), " ")+")")
	}
	add(op.Format != nil, "format ("+strings.Join(op.Format, " ")+")")
	add(d.Metadata != "", "metadata "+mixfix.Quote(d.Metadata))
	if op.Special != nil && !hasPrivateHook(op) {
		add(true, "special ("+p.hooks(op, d)+")")
	}
	return list
}

// hasPrivateHook reports whether the library builds an operator in by a hook that Maude does not know.
func hasPrivateHook(op *ir.Op) bool {
	return source.InLibrary(op.Decls[0].Pos.File) &&
		slices.ContainsFunc([]string{hook.BooleanOp, hook.TermOrder, hook.LTLRChecker, hook.LTLREnabled}, op.Is)
}

func numbers(list []int) string { return "(" + strings.Trim(fmt.Sprint(list), "[]") + ")" }

func (p *Printer) hooks(op *ir.Op, d ir.Decl) string {
	if p.options.NoHooks {
		return "..."
	}
	const indent = "\n    "
	s := op.Special
	text := indent + "id-hook " + s.Name
	if data := hook.DataOf(op, d); len(data) > 0 {
		text += " (" + strings.Join(data, " ") + ")"
	}
	if len(s.Exclude) > 0 {
		text += indent + "id-hook Exclude (" + strings.Join(s.Exclude, " ") + ")"
	}
	for _, name := range slices.Sorted(maps.Keys(s.Ops)) {
		op := s.Ops[name]
		text += indent + "op-hook " + name + " (" + op.Name + " : "
		for _, sort := range op.Decls[0].Domain {
			text += declared(sort).Name + " "
		}
		text += "~> " + declared(op.Decls[0].Range).Name + ")"
	}
	for _, name := range slices.Sorted(maps.Keys(s.Terms)) {
		text += indent + "term-hook " + name + " (" + p.Term(s.Terms[name]) + ")"
	}
	return text
}

// declared returns a sort, or for a kind its first sort.
func declared(s *ir.Sort) *ir.Sort {
	if s.IsKind() {
		return s.Sorts[1]
	}
	return s
}
