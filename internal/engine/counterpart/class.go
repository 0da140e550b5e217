package counterpart

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A Class says which elements a variable ranges over: those whose class identifier is Constant, and those
// whose class identifier or whole term has at most the given Sort. Either may be nil. Without a Constant,
// objects whose identifier has the Sort belong too. The zero Class holds every element.
type Class struct {
	Name     string
	Sort     *ir.Sort
	Constant *ir.Op
}

// ClassNamed returns the class with the given name: a sort, a constant that is a class identifier, or both.
func ClassNamed(m *ir.Module, name string, pos ir.Position) (Class, error) {
	class := Class{Name: name, Sort: m.Sort(name)}
	tops := []*ir.Sort{m.Sort("Cid")}
	for _, op := range m.Ops {
		if i := classArgument(m, op); i >= 0 {
			tops = append(tops, op.Decls[0].Domain[i])
		}
	}
	var known []string
	for _, op := range m.Ops {
		if op.Arity() == 0 && slices.ContainsFunc(tops, func(top *ir.Sort) bool { return isBelow(op.Decls[0].Range, top) }) {
			known = append(known, op.Name)
			if op.Name == name {
				class.Constant = op
			}
		}
	}
	if class.Sort != nil || class.Constant != nil {
		return class, nil
	}
	for _, s := range m.Sorts {
		known = append(known, s.Name)
	}
	return class, diag.Errorf(pos, "%s has no class or sort %s", m.Name, name).WithHint(diag.Suggest(name, slices.Values(known)))
}

// Holds reports whether an element belongs to the class.
func (c Class) Holds(e *Element) bool {
	if e.Class != nil && (e.Class.Symbol().Op == c.Constant || c.Sort != nil && e.Class.Sort().Leq(c.Sort)) {
		return true
	}
	if c.Sort == nil {
		return c.Constant == nil
	}
	return hasSort(e.Term, c.Sort) || c.Constant == nil && !e.Keyed && e.Name.Sort().Leq(c.Sort)
}

// hasSort reports whether a term has a sort, or lacks it only because an argument is stuck.
func hasSort(t *term.Term, sort *ir.Sort) bool {
	if !t.Sort().IsKind() {
		return isBelow(t.Sort(), sort)
	}
	return !slices.ContainsFunc(t.Symbol().Op.Decls, func(d ir.Decl) bool { return !isBelow(d.Range, sort) })
}

// ValueSort returns the sort of what a variable of the class stands for in a term: an object's identifier, or else
// the element itself. It is nil if the module has no such sort.
func (c Class) ValueSort(m *ir.Module) *ir.Sort {
	for _, op := range m.Ops {
		if !IsObject(op) {
			continue
		}
		d, class := op.Decls[0], classArgument(m, op)
		if isBelow(c.Sort, d.Range) && !isJoined(m, d.Range) ||
			class >= 0 && (isBelow(c.Sort, d.Domain[class]) || c.Sort == nil && c.Constant != nil && c.Constant.Kind() == op.ArgKind(class)) {
			return d.Domain[0]
		}
	}
	if c.Sort == nil || isBelow(c.Sort, m.Sort("Cid")) || isBelow(c.Sort, m.Sort("Object")) && m.Sort("Oid") != nil {
		return m.Sort("Oid")
	}
	return c.Sort
}

// isJoined reports whether a sort is that of whole configurations.
func isJoined(m *ir.Module, sort *ir.Sort) bool {
	return sort != m.Sort("Object") && slices.ContainsFunc(m.Ops, func(op *ir.Op) bool { return op.Assoc && yields(op, sort) })
}

func isBelow(s, top *ir.Sort) bool { return s != nil && top != nil && s.Leq(top) }

// overlap reports whether a term can have both sorts.
func overlap(a, b *ir.Sort) bool {
	return a != nil && slices.ContainsFunc(a.Kind.Sorts, func(s *ir.Sort) bool { return s.Leq(a) && isBelow(s, b) })
}

// yields reports whether some of an operator's terms are declared to have a sort.
func yields(op *ir.Op, sort *ir.Sort) bool {
	return slices.ContainsFunc(op.Decls, func(d ir.Decl) bool { return isBelow(d.Range, sort) })
}
