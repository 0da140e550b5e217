package ltl

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

// libraryMark is the metadata of the library's equations for action patterns, which [pattern] stands in for.
const libraryMark = "built in"

// A definition is an atom with the equations of |= that may decide it.
type definition struct {
	*syntax
	satisfies *term.Symbol
	atom      *ir.Term
	variables []ir.Variable
	equations []*ir.Statement
}

// An enumerator yields the values of an atom's variables for which it holds of a subject, perhaps more than once.
// For a ground atom that is no values, once or never.
type enumerator[Subject any] func(subject Subject, yield func(values []*term.Term))

func (p *property) newDefinition(hook string, atom *ir.Term, variables []ir.Variable) (*definition, error) {
	d := &definition{syntax: p.syntax, satisfies: p.Symbol(p.ops[hook]), atom: atom, variables: variables}
	for _, e := range p.program.Equations(d.satisfies.Op) {
		if e.LHS.Op != d.satisfies.Op {
			continue
		}
		about := e.LHS.Args[1]
		if e.Metadata != libraryMark && (about.Op == nil || atom.Op == nil || slices.Contains(p.program.Tops(about), atom.Op)) {
			d.equations = append(d.equations, e)
		}
	}
	if len(variables) == 0 {
		return d, nil
	}
	if err := p.requireMatchable(atom); err != nil {
		return nil, err
	}
	for _, e := range d.equations {
		if !isFalse(e.RHS) && !bindsAll(e) {
			return nil, &diag.Diagnostic{Pos: e.Pos, Hint: "let each variable on the right of |= occur on its left, or write the instances out",
				Message: "a fairness condition has variables in an atom that this equation may make true for infinitely many values"}
		}
	}
	return d, nil
}

func isFalse(t *ir.Term) bool { return t.Op != nil && t.Op.Is(hook.False) }

// bindsAll reports whether matching a subject gives values to the variables of an equation's atom.
func bindsAll(e *ir.Statement) bool {
	return len(ir.Variables(e.LHS.Args[0])) == len(ir.Variables(e.LHS))
}

// requireMatchable rejects a variable below a function: matching would miss the instances that reduce.
func (p *property) requireMatchable(atom *ir.Term) error {
	if atom.Op == nil {
		return p.errorf("a fairness condition cannot range over all atoms, as %s does", atom)
	}
	for t := range atom.Subterms() {
		if t.Op == nil || len(ir.Variables(t)) == 0 || slices.ContainsFunc(t.Op.Decls, func(d ir.Decl) bool { return d.Ctor }) {
			continue
		}
		if t.Op.Special != nil || len(p.program.Equations(t.Op)) > 0 {
			return p.errorf("a fairness condition has a variable below a function, in %s", t)
		}
	}
	return nil
}

// holds is the meaning of an atom: SUBJECT |= ATOM reduces to true.
func (d *definition) holds(m *rewrite.Machine, subject, atom *term.Term) bool {
	return d.isTrue(m.Reduce(d.satisfies.Make(subject, atom)))
}

// compile returns the atom's enumerator. Where the atom has variables, the equations' left sides propose the
// instances (Bae 2014, theorem 4.1), and reducing each one confirms it.
func (d *definition) compile(m *rewrite.Machine) enumerator[*term.Term] {
	if len(d.variables) == 0 {
		atom := m.Reduce(d.FromIR(d.atom))
		return func(subject *term.Term, yield func([]*term.Term)) {
			if d.holds(m, subject, atom) {
				yield(nil)
			}
		}
	}
	var proposers []*rewrite.Query
	for _, e := range d.equations {
		if !isFalse(e.RHS) {
			proposers = append(proposers, m.Query(rewrite.Clause{Patterns: e.LHS.Args[:1], Conditions: e.Conditions, Results: e.LHS.Args[1:]}))
		}
	}
	instances := m.Query(rewrite.Clause{Patterns: []*ir.Term{d.atom}, Results: variableTerms(d.variables)})
	return func(subject *term.Term, yield func([]*term.Term)) {
		for _, proposer := range proposers {
			proposer.Each([]*term.Term{subject}, func(proposed []*term.Term) bool {
				instances.Each(proposed, func(values []*term.Term) bool {
					if d.holds(m, subject, proposed[0]) {
						yield(values)
					}
					return true
				})
				return true
			})
		}
	}
}

func variableTerms(variables []ir.Variable) []*ir.Term {
	terms := make([]*ir.Term, len(variables))
	for i, v := range variables {
		terms[i] = &ir.Term{Var: v}
	}
	return terms
}
