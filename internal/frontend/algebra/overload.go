package algebra

// A module with a parameter may overload an operator of its theory on further sorts, although Maude refuses that.
// A view that maps the theory's operator says nothing of those sorts. So the instance splits the operator in two:
// where the arguments fit the theory's declarations it becomes the view's image, and elsewhere it stays the module's
// own, under its own name. An equation makes the two agree where both apply.

import (
	"fmt"
	"slices"

	"github.com/lewis-mc/lewis/ir"
)

// domains are those of the declarations that a parameter gives an operator.
type domains [][]*ir.Sort

// accept reports whether arguments of the given sorts fit one of the domains. A flat list may have more than two.
func (ds domains) accept(sorts []*ir.Sort) bool {
	return slices.ContainsFunc(ds, func(domain []*ir.Sort) bool {
		for i, sort := range sorts {
			if !sort.Leq(domain[min(i, len(domain)-1)]) {
				return false
			}
		}
		return true
	})
}

func (s *signature) domainOf(d *opDecl) []*ir.Sort { return s.decl(d, nil).Domain }

// limit confines the mapping of a parameter's operator to the theory's declarations, if m goes beyond them.
func (in *instantiation) limit(mapping *opMapping, m *Module) {
	op := m.sig.op(mapping.from, mapping.rank)
	if op == nil || op.Poly != nil || len(op.Decls) == 1 || mapping.term == nil && mapping.to == mapping.from {
		return
	}
	var theory domains
	var own []*opDecl
	for _, d := range m.sig.families[slices.IndexFunc(m.sig.families, func(f *family) bool { return f.op == op })].decls {
		if d.module.isParameter() {
			theory = append(theory, m.sig.domainOf(d))
		} else {
			own = append(own, d)
		}
	}
	if slices.ContainsFunc(own, func(d *opDecl) bool {
		return (d.module == m || in.affects(d.module)) && !theory.accept(m.sig.domainOf(d))
	}) {
		mapping.only = theory
	}
}

// leaves reports whether a mapping leaves a declaration of m to the module's own operator.
func (o *opMapping) leaves(m *Module, d *opDecl) bool {
	return o != nil && o.only != nil && !o.only.accept(m.sig.domainOf(d))
}

// imageAt returns what the operator at the top of a term becomes.
func (t *translator) imageAt(term *ir.Term) *image {
	to := t.imageOf(term.Op)
	if to.own == nil {
		return to
	}
	sorts := make([]*ir.Sort, len(term.Args))
	for i, arg := range term.Args {
		sorts[i] = arg.Sort()
	}
	if to.only.accept(sorts) {
		return to
	}
	return &image{op: to.own}
}

// bridges returns the equations that tie an instance's own operators to the images of those that they overload.
func (m *Module) bridges(t *translator) (bridges []*ir.Statement) {
	bridged := map[*ir.Op]bool{}
	for _, d := range m.base.ops {
		mapping, op := m.mapping.op(m.base.sig, d.name, d.rank), d.family.op
		if !mapping.leaves(m.base, d) || bridged[op] {
			continue
		}
		bridged[op] = true
		for _, domain := range mapping.only {
			call := &ir.Term{Op: op}
			for i, sort := range domain {
				call.Args = append(call.Args, &ir.Term{Var: ir.Variable{Name: fmt.Sprint("A", i+1), Sort: sort}})
			}
			left, right := &ir.Term{Op: t.imageOf(op).own}, t.term(call)
			for _, arg := range call.Args {
				left.Args = append(left.Args, t.term(arg))
			}
			loops := slices.ContainsFunc(slices.Collect(right.Subterms()), func(sub *ir.Term) bool { return sub.Op == left.Op })
			if t.failure() == nil && !loops {
				bridges = append(bridges, &ir.Statement{LHS: left, RHS: right, Pos: d.pos})
			}
		}
	}
	return bridges
}
