package formula

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula/parser"
)

// A definition is a named formula with parameters. Each use reads its body anew, with the arguments for the
// parameters, so that its variables are fresh and capture nothing.
type definition struct {
	file       string
	parameters []*Variable
	body       parser.IFormulaContext
}

func (r *reader) define(tree *parser.DefinitionContext) {
	name := tree.Name().GetText()
	if r.definitions[name] != nil || slices.Contains([]string{"true", "false", "deadlock", "present"}, name) {
		fail(diag.Errorf(r.pos(tree.Name()), "%s is already defined", name))
	}
	d := &definition{file: r.file, body: tree.Formula()}
	for _, parameter := range tree.AllParameter() {
		v := r.parameter(parameter)
		if r.lookUp(v.Name) != nil {
			fail(diag.Errorf(r.pos(parameter), "%s has two parameters named %s", name, v.Name))
		}
		d.parameters = append(d.parameters, v)
		r.names = append(r.names, binding{v.Name, &Term{Form: Element, Var: v}})
	}
	r.closed = true
	r.root(d.body) // so that an unused definition has its errors reported too
	r.definitions[name] = d
}

func (r *reader) expand(d *definition, call parser.ITermContext) *Formula {
	name, args := call.Name().GetText(), call.AllTerm()
	if len(args) != len(d.parameters) {
		fail(diag.Errorf(r.pos(call), "wrong number of arguments: %s takes %d, not %d", name, len(d.parameters), len(args)))
	}
	inside := &reader{Parser: r.Parser, file: d.file, closed: true, budget: r.budget}
	for i, parameter := range d.parameters {
		var arg *Term
		if parameter.Set {
			arg = &Term{Form: Element, Var: r.set(args[i])}
		} else {
			wanted := r.sortOfClass(parameter.Class)
			arg = r.term(r.tokens(args[i]), wanted)
			r.requireKind(arg, wanted, r.pos(args[i]))
		}
		inside.names = append(inside.names, binding{parameter.Name, arg})
	}
	return inside.formula(d.body)
}
