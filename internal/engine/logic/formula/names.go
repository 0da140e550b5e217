package formula

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/ir/mixfix"
	"github.com/lewis-mc/lewis/ir"
)

// ClassNamed returns the class with the given name: a sort, a constant of sort Cid, or both.
func ClassNamed(m *ir.Module, name string, pos ir.Position) (Class, error) {
	class := Class{Name: name, Sort: m.Sort(name)}
	var known []string
	for _, op := range m.Ops {
		if op.Arity() == 0 && isBelow(op.Decls[0].Range, m.Sort("Cid")) {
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

func isBelow(s, top *ir.Sort) bool { return s != nil && top != nil && s.Leq(top) }

// variable returns a new variable of the class that a text names, or of its sets.
func (r *reader) variable(name, class string, pos ir.Position) *Variable {
	v := &Variable{Name: name}
	if inner, ok := strings.CutPrefix(class, "Set{"); ok && strings.HasSuffix(inner, "}") {
		v.Set, class = true, strings.TrimSpace(strings.TrimSuffix(inner, "}"))
	}
	var err error
	v.Class, err = ClassNamed(r.module, class, pos)
	if err != nil {
		fail(err)
	}
	return v
}

// requireElements refuses a variable over a sort of mere data, which would make any quantifier vacuous.
func (r *reader) requireElements(v *Variable, pos ir.Position) {
	if v.Class.Constant != nil {
		return
	}
	for _, name := range []string{"Cid", "Oid", "Configuration", "Element"} {
		if s := r.module.Sort(name); s != nil && s.Kind == v.Class.Sort.Kind {
			return
		}
	}
	if slices.ContainsFunc(r.module.Ops, func(op *ir.Op) bool { return op.Config && op.Kind() == v.Class.Sort.Kind }) {
		return
	}
	fail(diag.Errorf(pos, "%s is a sort of data, not a class or a sort of elements", v.Class.Name).
		WithHint("variables range over the objects and messages of a configuration"))
}

// sortOfClass returns the sort of what a variable of the class stands for in a term: an object's identifier,
// or else the element itself.
func (r *reader) sortOfClass(c Class) *ir.Sort {
	if c.Sort == nil || isBelow(c.Sort, r.module.Sort("Cid")) || isBelow(c.Sort, r.module.Sort("Object")) {
		return r.module.Sort("Oid")
	}
	return c.Sort
}

// attributesOf finds the attributes of a module's objects, and the operations of its algebras.
func attributesOf(m *ir.Module) map[string]*ir.Sort {
	attributes := map[string]*ir.Sort{}
	for _, op := range m.Ops {
		var sort *ir.Sort
		switch d := op.Decls[0]; {
		case isBelow(d.Range, m.Sort("Operation")) && m.Sort("NaryArgument") != nil:
			sort = m.Sort("Element")
		case !isBelow(d.Range, m.Sort("Attribute")) || op.Poly != nil:
			continue
		case op.Arity() == 1:
			sort = d.Domain[0]
		default:
			sort = d.Range
		}
		name := counterpart.AttributeName(op)
		if other, ok := attributes[name]; ok && (other == nil || other.Kind != sort.Kind) {
			sort = nil
		}
		attributes[name] = sort
	}
	return attributes
}

func (r *reader) lookUp(name string) *Term {
	for _, b := range slices.Backward(slices.Concat(r.free, r.names)) {
		if b.name == name {
			return b.term
		}
	}
	return nil
}

// declare returns the variable of an occurrence that names its class. At its first, it becomes free.
func (r *reader) declare(name, class string, pos ir.Position) *Term {
	v := r.variable(name, class, pos)
	t := r.lookUp(name)
	switch {
	case t == nil && r.closed:
		fail(diag.Errorf(pos, "%s is neither a parameter nor quantified", name))
	case t == nil:
		r.requireElements(v, pos)
		t = &Term{Form: Element, Var: v}
		r.free = append(r.free, binding{name, t})
	case !r.closed && *t.Var != *v:
		fail(diag.Errorf(pos, "%s already has another class", name))
	}
	return t
}

func (r *reader) isOperator(name string) bool {
	return slices.ContainsFunc(r.module.Ops, func(op *ir.Op) bool { return op.Name == name })
}

// misspelling explains why a term did not parse, if it has a word that means nothing here.
func (r *reader) misspelling(tokens []mixfix.Token) error {
	words := map[string]bool{}
	for _, op := range r.module.Ops {
		for _, word := range mixfix.Syntax(op.Name) {
			words[word] = true
		}
		words[op.Name] = true
	}
	for _, b := range slices.Concat(r.free, r.names) {
		words[b.name] = true
	}
	for name := range r.attributes {
		words[name] = true
	}
	for i, token := range tokens {
		if words[token.Text] || r.module.Sort(token.Text) != nil || mixfix.IsSpecial(token.Text[0]) || strings.ContainsAny(token.Text, ":.") {
			continue
		}
		if _, err := r.terms.Term([]mixfix.Token{token}, nil); err != nil {
			hint := diag.Suggest(token.Text, maps.Keys(words))
			if _, n := arguments(tokens[i+1:]); n > 0 {
				hint = cmp.Or(diag.Suggest(token.Text, maps.Keys(r.attributes)), hint)
			} else if hint == "" && len(tokens) == 1 {
				hint = "a free variable names its class at its first use, as in " + token.Text + ":Class"
			}
			return diag.Errorf(token.Pos, "%s is not a variable, an attribute or an operator of %s", token.Text, r.module.Name).WithHint(hint)
		}
	}
	return nil
}
