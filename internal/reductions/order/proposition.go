package order

// A proposition is about the whole state, but its equations mostly pick a few atoms and ignore the rest. Only the atoms
// that they can pick then have a view.

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/explore/petri"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/logic/stuck"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/ir"
)

// addProposition takes in a term if it says that the state satisfies a proposition, and reports whether it does.
func (v *viewer) addProposition(t *formula.Term, pos ir.Position) bool {
	op := t.Data.Op
	if !stuck.IsSatisfaction(op) || t.Data.Args[0].Op != nil {
		return false
	}
	state := slices.Index(t.Holes, t.Data.Args[0].Var)
	if state < 0 || t.Args[state].Form != formula.State || slices.Contains(ir.Variables(t.Data.Args[1]), t.Holes[state]) {
		return false
	}
	if symbol := v.m.Program.Signature.Symbol(op); !symbol.Free || op.Strategy != nil || v.m.HasBuiltin(symbol) {
		return false
	}
	v.addValues(slices.Delete(slices.Clone(t.Args), state, state+1), pos)
	equations := v.equationsOf(op, t.Data.Args[1], pos)
	gives := func(e *ir.Statement, value string) bool { return e.RHS.Op != nil && e.RHS.Op.Is(value) }
	if !slices.ContainsFunc(equations, func(e *ir.Statement) bool { return e.Owise && !gives(e, hook.False) }) {
		equations = slices.DeleteFunc(equations, func(e *ir.Statement) bool { return e.Owise })
	}
	// Where equations or matchers may disagree, the order of the atoms decides, and so all that is in them.
	agree := !slices.ContainsFunc(equations, func(e *ir.Statement) bool { return !gives(e, hook.True) })
	for _, e := range equations {
		read := ir.Variables(e.LHS.Args[1], e.RHS)
		if agree {
			v.addTest(e.LHS.Args[0], e.Conditions, read, e.Pos)
			continue
		}
		for _, k := range v.plan(e.LHS.Args[0], e.Conditions, read, e.Pos).Picks {
			query := valuesOf(v.m, k.Pattern, nil)
			v.ofAtom = append(v.ofAtom, func(at int, t *term.Term) {
				if at == k.Place && matches(query, t) {
					v.write(t)
				}
			})
		}
	}
	return true
}

// equationsOf returns the equations that may define a proposition. If that is ground, they are instances for it alone.
func (v *viewer) equationsOf(satisfies *ir.Op, proposition *ir.Term, pos ir.Position) (found []*ir.Statement) {
	program := v.m.Program
	for _, e := range program.Equations(satisfies) {
		if e.LHS.Op != satisfies {
			v.m.Fail(&Refusal{pos, "the proposition is defined in a way that lewis cannot follow"})
		}
		pattern := e.LHS.Args[1]
		if len(ir.Variables(proposition)) > 0 {
			op, tops := proposition.Op, program.Tops(pattern)
			if op == nil || program.Defined(op) || !program.Signature.Symbol(op).Free || slices.Contains(tops, op) || slices.Contains(tops, nil) {
				found = append(found, e)
			}
			continue
		}
		variables := ir.Variables(pattern)
		valuesOf(v.m, pattern, variables).Each([]*term.Term{v.ground(proposition)}, func(values []*term.Term) bool {
			found = append(found, instance(e, variables, values))
			return true
		})
	}
	return found
}

func instance(e *ir.Statement, variables []ir.Variable, values []*term.Term) *ir.Statement {
	substitute := func(t *ir.Term) *ir.Term {
		return irutil.Substitute(t, func(x ir.Variable) *ir.Term {
			if i := slices.Index(variables, x); i >= 0 {
				return values[i].IR()
			}
			return nil
		})
	}
	own := &ir.Statement{Pos: e.Pos, Owise: e.Owise, LHS: substitute(e.LHS), RHS: substitute(e.RHS), Conditions: slices.Clone(e.Conditions)}
	for i := range own.Conditions {
		c := &own.Conditions[i]
		c.LHS, c.RHS = substitute(c.LHS), substitute(c.RHS)
	}
	return own
}

// plan returns the picks of a pattern for the whole state, of whose variables some are read outside it and its conditions.
func (v *viewer) plan(pattern *ir.Term, conditions []ir.Condition, read []ir.Variable, pos ir.Position) petri.Transition {
	for _, x := range ir.Variables(pattern) {
		if slices.Contains(read, x) { // a condition that holds anyway tells the net so
			conditions = append(slices.Clip(conditions), ir.Condition{LHS: &ir.Term{Var: x}, RHS: &ir.Term{Var: x}})
		}
	}
	test := v.source.Test(pattern, conditions)
	if test.ReadsRest || test.TrustsSorts && !v.allFit {
		v.m.Fail(&Refusal{pos, "what the formula asks depends on more of the state than a few parts"})
	}
	for _, size := range test.Sizes {
		v.ofAtom = append(v.ofAtom, func(at int, _ *term.Term) {
			if at == size.Place {
				v.writeBool(true)
			}
		})
	}
	return test
}

// addTest takes in whether the state matches a pattern and meets some conditions, given values for the variables that are read.
func (v *viewer) addTest(pattern *ir.Term, conditions []ir.Condition, read []ir.Variable, pos ir.Position) {
	test := v.plan(pattern, conditions, read, pos)
	for i, k := range test.Picks {
		outside := irutil.Sides(conditions)
		for j, other := range test.Picks {
			if j != i {
				outside = append(outside, other.Pattern)
			}
		}
		mentions := irutil.Mentions(outside...)
		used := slices.DeleteFunc(ir.Variables(k.Pattern), func(x ir.Variable) bool { return mentions[x] == 0 && !slices.Contains(read, x) })
		query := valuesOf(v.m, k.Pattern, used)
		if len(test.Picks) == 1 && len(read) == 0 {
			query = v.m.Query(rewrite.Clause{Patterns: []*ir.Term{k.Pattern}, Conditions: conditions})
		}
		v.ofAtom = append(v.ofAtom, func(at int, t *term.Term) {
			if at == k.Place {
				query.Each([]*term.Term{t}, func(values []*term.Term) bool {
					v.write(values...)
					return len(values) > 0
				})
			}
		})
	}
}
