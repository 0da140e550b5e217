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

// ClassNamed returns the class with the given name: a sort, a constant that is a class identifier, or both.
func ClassNamed(m *ir.Module, name string, pos ir.Position) (Class, error) {
	return counterpart.ClassNamed(m, name, pos)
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

// sortOfClass returns the sort of what a variable of the class stands for in a term.
func (r *reader) sortOfClass(c Class) *ir.Sort { return c.ValueSort(r.module) }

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
		name, own := counterpart.AttributeName(op), sort
		if other, ok := attributes[name]; ok && (other == nil || other.Kind != sort.Kind) {
			sort = nil
		}
		attributes[name] = sort
		if full := counterpart.FullName(op); full != name && isBelow(op.Decls[0].Range, m.Sort("Attribute")) {
			attributes[full] = own
		}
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
