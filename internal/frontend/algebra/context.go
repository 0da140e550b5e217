package algebra

import (
	"fmt"
	"slices"
	"strings"

	"github.com/lewis-mc/lewis/internal/frontend/syntax"
	"github.com/lewis-mc/lewis/ir"
)

// context returns CONTEXT[M], which adds to M the terms with one hole where a rule may apply (Bae,
// "Rewriting-based model checking methods", 2014, section 3.4.1). Each sort S that can hold a redex gets a
// sort Context$S, and each operator a copy for each argument that can hold the hole.
func (db *Database) context(e syntax.Construction) (*Module, error) {
	base, err := db.Evaluate(e.Operand)
	if err != nil {
		return nil, err
	}
	if len(base.parameters) > 0 {
		return nil, unfinished(e.Operand, base)
	}
	contexts, err := db.Module(syntax.Token{Text: "STATE-CONTEXT", Pos: e.Pos()})
	if err != nil {
		return nil, err
	}
	return db.shared(fmt.Sprint("context ", base.id, contexts.id), func() (*Module, error) {
		m := db.newModule("CONTEXT["+base.name+"]", e.Pos(), []*Module{base, contexts})
		m.declareContexts(base.Flat())
		return m, nil
	})
}

func (m *Module) declareContexts(base *ir.Module) {
	mirror := func(sort *ir.Sort) sortRef {
		ref := refOf(sort)
		ref.name = "Context$" + ref.name
		return ref
	}
	declare := func(name string, notation syntax.Notation, rank ...sortRef) {
		if !slices.ContainsFunc(m.ops, func(d *opDecl) bool { return d.name == name && slices.Equal(d.rank, rank) }) {
			m.ops = append(m.ops, &opDecl{name: name, rank: rank, pos: m.pos, module: m, Attributes: syntax.Attributes{Ctor: true, Notation: notation}})
		}
	}
	holdsHole := map[*ir.Sort]bool{}
	for _, rule := range base.Rules {
		holdsHole[rule.LHS.Kind()] = true
		declare("`[`]", syntax.Notation{}, mirror(rule.LHS.Sort()))
	}
	for count := 0; count < len(m.ops); {
		count = len(m.ops)
		for _, op := range base.Ops {
			for i := range op.Arity() {
				if op.Special != nil || op.Poly != nil || !holdsHole[op.ArgKind(i)] || slices.Contains(op.Frozen, i+1) {
					continue
				}
				holdsHole[op.Kind()] = true
				for _, d := range op.Decls {
					var rank []sortRef
					for _, sort := range d.Domain {
						rank = append(rank, refOf(sort))
					}
					rank[i] = mirror(d.Domain[i])
					declare(op.Name, notationOf(op), append(rank, mirror(d.Range))...)
				}
			}
		}
	}
	for _, sort := range base.Sorts {
		if holdsHole[sort.Kind] {
			m.sorts = append(m.sorts, sortDecl{mirror(sort).name, m.pos})
			if sort.Name == "State" {
				m.subsorts = append(m.subsorts, subsortDecl{mirror(sort).name, "StateContext"})
			}
		}
	}
	for _, s := range base.Subsorts {
		if holdsHole[s.Sub.Kind] {
			m.subsorts = append(m.subsorts, subsortDecl{mirror(s.Sub).name, mirror(s.Super).name})
		}
	}
}

func notationOf(op *ir.Op) syntax.Notation {
	if op.Gather == "" {
		return syntax.Notation{}
	}
	return syntax.Notation{Prec: new(op.Prec), Gather: strings.Split(op.Gather, "")}
}
