package ltl

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/ir"
)

// A view is the part of a rule's steps that some atom looks at.
type view struct {
	context, everything bool
	names               []string
}

func (v *view) sees(variable ir.Variable) bool {
	return v.everything || slices.Contains(v.names, variable.Name)
}

// view returns what the actions look at in the steps of a rule. Steps that agree in it are one event.
func (p *property) view(rule *ir.Statement) *view {
	v := &view{}
	for _, a := range slices.Concat(p.atoms, p.fairAtoms) {
		if a.pattern != nil && a.pattern.covers(rule) {
			v.context = v.context || a.pattern.context != nil
			v.names = append(v.names, a.pattern.names...)
		}
		if a.class != propositionAtom && a.definition != nil {
			for _, e := range a.definition.equations {
				p.widen(v, rule, e)
			}
		}
	}
	return v
}

// widen adds to a view what an equation "STEP |= ACTION = ..." looks at.
func (p *property) widen(v *view, rule, e *ir.Statement) {
	ignored := func(t *ir.Term, place *ir.Sort) bool {
		return t.Op == nil && place.Leq(t.Var.Sort) && irutil.Mentions(append(irutil.Sides(e.Conditions), e.LHS, e.RHS)...)[t.Var] == 1
	}
	step, whole := e.LHS.Args[0], p.ops["proofTermSymbol"].Decls[0]
	if p.is(step, "deadlockStepSymbol") || ignored(step, whole.Range) {
		return
	}
	if !p.is(step, "proofTermSymbol") {
		v.context, v.everything = true, true
		return
	}
	if label, ok := p.label(step.Args[1]); ok && label != rule.Label {
		return
	}
	v.context = v.context || !ignored(step.Args[0], whole.Domain[0])
	names, _, rest := p.bindings(step.Args[2])
	v.names = append(v.names, names...)
	v.everything = v.everything || len(rest) != 1 || !ignored(rest[0], whole.Domain[2])
}
