package gogen

import (
	"strings"

	"github.com/lewis-mc/lewis/internal/ir/printer"
	"github.com/lewis-mc/lewis/ir"
)

// A method takes terms apart.
type method struct {
	Form     string // the template that writes it
	Name     string
	Receiver string
	Function string // the function that it undoes
	Op       string // as the user writes it
	Key      string
	Results  []result

	Object, Join string // the keys of the operator of objects, and of the one whose elements it searches
	Identifier   string // the type of objects' identifiers
}

type result struct{ Name, Type string }

// addMethods gives each constructor its inverse. Prefixes keep the names from those of engine.Term's methods,
// and from those to which Go gives a meaning.
func (g *generator) addMethods(functions map[*ir.Op]string) {
	wishes := map[*ir.Sort][]wish{}
	add := func(kind *ir.Sort, m method, library bool, names ...string) {
		t := g.types[kind]
		m.Receiver, t.Methods = t.Name, append(t.Methods, &m)
		wishes[kind] = append(wishes[kind], wish{names, library, func(name string) { m.Name = name }})
	}
	for _, op := range g.ops {
		if op.Arity() == 0 || !g.isConstructor(op) {
			continue
		}
		domain, sort := signature(op)
		m := method{Form: "as", Function: functions[op], Op: printer.OpName(op), Key: key(op)}
		types := g.typeNames(domain)
		for i, name := range localNames(types) {
			m.Results = append(m.Results, result{name, types[i]})
		}
		if op.Assoc {
			m.Form = "elements"
			add(op.Kind(), m, false, "Elements", g.sorts[sort]+"Elements", m.Function+"Elements")
		} else {
			add(op.Kind(), m, !isUsers(op), "As"+withoutPrefix(withoutPrefix(m.Function, "New"), "With"), "As"+m.Function)
		}
		o := g.objects
		if o.isAttribute(op) {
			m.Form, m.Object, m.Join = "attribute", key(o.object), key(o.attributes)
			add(o.object.Kind(), m, false, "Get"+withoutPrefix(m.Function, "With"))
		}
		if op == o.object && o.configuration != nil {
			m.Form, m.Join, m.Identifier = "object", key(o.configuration), g.sorts[op.ArgKind(0)]
			m.Results = []result{{Type: g.sorts[sort]}}
			add(o.object.Kind(), m, false, "Object")
		}
	}
	for _, kind := range g.kinds {
		newScope("As").grant(wishes[kind])
	}
}

// withoutPrefix drops a name's first word, if it is the given one and there are more.
func withoutPrefix(name, word string) string {
	if rest := strings.TrimPrefix(name, word); rest == exported(rest) {
		return rest
	}
	return name
}
