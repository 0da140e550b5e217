package approx

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/ir"
)

// Where a guard reads a change, the system may reach states like none that the operator was seen on. What it may change
// there is read from its equations. A function gives a term similar to its argument if each equation's right side is
// similar to the argument on its left, once calls of such functions are replaced by their arguments. A relation holds
// only of similar terms if each equation's two arguments are similar, once the variables that it equates are one.
// Whatever else an equation does makes the terms differ, at worst as a whole.

// An operatorReader adds to some changes all that the user's operator may make.
type operatorReader struct {
	*changes
	seen map[use]bool
}

// A use is a function's argument, or a relation's two, with the field that the term stands in.
type use struct {
	op  *ir.Op
	arg int
	at  field
}

func (c *changes) readOperator(op *ir.Op, method Method) {
	r := operatorReader{c, map[use]bool{}}
	if method == Fold {
		r.relation(op)
	} else {
		r.function(use{op: op})
	}
}

// equations returns those of a use that is new.
func (r operatorReader) equations(u use) []*ir.Statement {
	if r.seen[u] {
		return nil
	}
	r.seen[u] = true
	all := r.program.Equations(u.op)
	if !r.program.Signature.Symbol(u.op).Free || slices.ContainsFunc(all, func(s *ir.Statement) bool { return s.LHS.Op != u.op }) {
		r.change(u.at, 0)
		return nil
	}
	return all
}

func (r operatorReader) function(u use) {
	for _, s := range r.equations(u) {
		argument, result := s.LHS.Args[u.arg], s.RHS
		for _, c := range slices.Backward(s.Conditions) {
			if c.Form == ir.Assignment && c.LHS.Op == nil {
				result = replaced(result, c.LHS.Var, c.RHS)
			}
		}
		for _, alternative := range r.withoutCalls(result, u.at) {
			r.compare(r.program.Signature.FromIR(argument), r.program.Signature.FromIR(alternative), u.at)
		}
	}
}

func replaced(t *ir.Term, v ir.Variable, value *ir.Term) *ir.Term {
	return irutil.Substitute(t, func(other ir.Variable) *ir.Term {
		if other != v {
			return nil
		}
		return value
	})
}

// maxAlternatives bounds the ways through the conditionals of one term.
const maxAlternatives = 64

// withoutCalls returns terms of which one is similar to t's value: one for each way through its conditionals.
func (r operatorReader) withoutCalls(t *ir.Term, at field) (alternatives []*ir.Term) {
	switch {
	case t.Op != nil && t.Op.Is(hook.Branch):
		for _, branch := range t.Args[1:] {
			alternatives = append(alternatives, r.withoutCalls(branch, at)...)
		}
		return alternatives
	case t.Op == nil || isBuiltIn(t.Op):
		return []*ir.Term{t}
	case !isConstructor(r.program, t.Op) && !t.Op.Assoc:
		i := slices.IndexFunc(t.Args, func(arg *ir.Term) bool { return arg.Kind() == t.Kind() })
		if i < 0 {
			return []*ir.Term{t}
		}
		r.function(use{t.Op, i, at})
		return r.withoutCalls(t.Args[i], at)
	}
	alternatives = []*ir.Term{t}
	for i, arg := range t.Args {
		inside := at
		if r.program.Signature.Symbol(t.Op).Free {
			inside = field{Op: t.Op, Arg: i}
		}
		var longer []*ir.Term
		for _, value := range r.withoutCalls(arg, inside) {
			for _, so := range alternatives {
				next := *so
				next.Args = slices.Clone(so.Args)
				next.Args[i] = value
				longer = append(longer, &next)
			}
		}
		if len(longer) > maxAlternatives {
			r.change(at, 0)
			return nil
		}
		alternatives = longer
	}
	return alternatives
}

func (r operatorReader) relation(op *ir.Op) {
	for _, s := range r.equations(use{op: op}) {
		if s.RHS.Op != nil && s.RHS.Op.Is(hook.False) {
			continue
		}
		// The terms that must be similar, and after them those that must be true.
		terms := []*ir.Term{s.LHS.Args[0], s.LHS.Args[1], s.RHS}
		for _, c := range s.Conditions {
			if c.Form == ir.Equality && c.RHS.Op != nil && c.RHS.Op.Is(hook.True) {
				terms = append(terms, c.LHS)
			}
		}
		for i := 2; i < len(terms); i++ {
			t := terms[i]
			if t.Op != nil && (t.Op.Is(hook.BooleanOp) && t.Op.Name == "_and_" || t.Op.Name == "_and-then_" && t.Op.Decls[0].Library) {
				terms = append(terms, t.Args...)
			} else if a, b := r.related(t, op.ArgKind(0)); a != nil {
				for j := range terms {
					terms[j] = replaced(terms[j], b.Var, a)
				}
			}
		}
		r.compare(r.program.Signature.FromIR(terms[0]), r.program.Signature.FromIR(terms[1]), field{})
	}
}

// related returns two variables whose values are similar if a term is true, or nil.
func (r operatorReader) related(t *ir.Term, state *ir.Sort) (a, b *ir.Term) {
	if t.Op == nil || len(t.Args) != 2 {
		return nil, nil
	}
	isState, sides := t.Args[0].Kind() == state && t.Args[1].Kind() == state, t.Args
	switch {
	case t.Op.Is(hook.Equality) && t.Op.Special.Terms[hook.EqualTerm].Op.Is(hook.True):
		if isState {
			sides = slices.Concat(r.withoutCalls(t.Args[0], field{}), r.withoutCalls(t.Args[1], field{}))
		}
	case isState && !isBuiltIn(t.Op):
		r.relation(t.Op)
	default:
		return nil, nil
	}
	if len(sides) != 2 || sides[0].Op != nil || sides[1].Op != nil {
		return nil, nil
	}
	return sides[0], sides[1]
}
