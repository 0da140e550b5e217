package printer

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

// A form is how an operator is written, and with which others it could be mistaken.
type form struct {
	syntax []string // nil without mixfix syntax

	// Another operator has the same name and number of arguments...
	overloaded bool
	sameDomain bool // ...and the same kinds of arguments, so only the context tells them apart
	sameRange  bool // ...and the same kind of result, so only the arguments tell them apart
	twoTowers  bool // ...and both are "iter"
}

func (f *form) openLeft() bool  { return len(f.syntax) > 0 && f.syntax[0] == mixfix.Hole }
func (f *form) openRight() bool { return len(f.syntax) > 0 && f.syntax[len(f.syntax)-1] == mixfix.Hole }

// names holds what a module's declarations say about how its terms are written.
type names struct {
	forms     map[*ir.Op]*form
	constants map[string]bool
	literals  map[string]int // how many operators have each id-hook
	declared  map[ir.Variable]bool
}

func newNames(m *ir.Module) *names {
	n := &names{map[*ir.Op]*form{}, map[string]bool{}, map[string]int{}, map[ir.Variable]bool{}}
	for _, v := range m.Vars {
		n.declared[v] = true
	}
	byName := map[string][]*ir.Op{}
	for _, op := range m.Ops {
		f := &form{syntax: mixfix.OpSyntax(op)}
		for _, other := range byName[op.Name] {
			if other.Arity() == op.Arity() {
				sameDomain := slices.EqualFunc(op.Decls[0].Domain, other.Decls[0].Domain, func(a, b *ir.Sort) bool { return a.Kind == b.Kind })
				f.overload(sameDomain, other.Kind() == op.Kind())
				n.forms[other].overload(sameDomain, other.Kind() == op.Kind())
				if op.Iter && other.Iter {
					f.twoTowers, n.forms[other].twoTowers = true, true
				}
			}
		}
		n.forms[op], byName[op.Name] = f, append(byName[op.Name], op)
		if op.Special != nil {
			n.literals[op.Special.Name]++
		}
		if op.Arity() == 0 {
			n.constants[op.Name] = true
		}
	}
	for _, op := range m.Ops {
		if op.Arity() == 0 && n.looksLikeOther(m, op.Name) {
			n.forms[op].overload(true, false)
		}
	}
	return n
}

func (f *form) overload(sameDomain, sameRange bool) {
	f.overloaded, f.sameDomain, f.sameRange = true, f.sameDomain || sameDomain, f.sameRange || sameRange
}

// looksLikeOther reports whether a constant's name is also a literal or a variable.
func (n *names) looksLikeOther(m *ir.Module, name string) bool {
	if hook := mixfix.LiteralHook(name); hook != "" {
		return n.literals[hook] > 0
	}
	if colon := mixfix.SortColon(name); colon > 0 {
		return m.Sort(name[colon+1:]) != nil
	}
	return slices.ContainsFunc(m.Vars, func(v ir.Variable) bool { return v.Name == name })
}

// form also serves operators that are not the module's, such as the hole of a context.
func (n *names) form(op *ir.Op) *form {
	if f := n.forms[op]; f != nil {
		return f
	}
	return &form{syntax: mixfix.OpSyntax(op)}
}

// maxSorted is the size of the largest term that is qualified with its least sort. Any sort of the kind will do,
// and finding the least at every level of a huge term would take quadratic time.
const maxSorted = 10_000

// qualifier returns the sort that is written after an ambiguous term.
func qualifier(t *ir.Term) *ir.Sort {
	if t.Op == nil {
		return declared(t.Var.Sort)
	}
	size := 0
	for range t.Subterms() {
		size++
		if size > maxSorted {
			return widestRange(t.Op)
		}
	}
	if sort := t.Sort(); !sort.IsKind() {
		return sort
	}
	return widestRange(t.Op)
}

func widestRange(op *ir.Op) *ir.Sort {
	widest := op.Decls[0].Range
	for _, d := range op.Decls {
		if widest.Leq(d.Range) && !d.Range.IsKind() {
			widest = d.Range
		}
	}
	return declared(widest)
}
