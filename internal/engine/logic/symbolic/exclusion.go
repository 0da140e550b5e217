package symbolic

// Whether a function is defined on all instances of a call, whether "owise" can apply, and whether some instance of a state
// is a deadlock are one question: do some left sides cover all ground instances of a term? This file tries to show so, by
// splitting variables into their constructors until a left side matches each piece. Where that fails, the answer is "maybe not".

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/engine/unify"
	"github.com/lewis-mc/lewis/ir"
)

const (
	maxSplits = 8   // on the way to one piece
	maxPieces = 512 // in all
)

// An exclusion says that none of some statements applies at the top of a term.
type exclusion struct {
	subject    *term.Term
	statements []*statement
	isNormal   bool // the term is a normal form
	isGuide    bool // it is worth splitting variables for
}

// normal returns the exclusion which says that a term is a normal form.
func (t *theory) normal(subject *term.Term) exclusion {
	if subject.IsVariable() {
		return exclusion{subject: subject, isNormal: true}
	}
	op := subject.Symbol().Op
	return exclusion{subject: subject, statements: t.equations(op), isNormal: true, isGuide: !t.isConstructor[op.Index]}
}

func (b branch) excluding(e exclusion) branch {
	b.exclusions = with(b.exclusions, e)
	return b
}

func (b branch) isNormal(t *term.Term) bool {
	return slices.ContainsFunc(b.exclusions, func(e exclusion) bool { return e.isNormal && term.Equal(e.subject, t) })
}

// isContradictory reports whether all instances of a branch break one and the same constraint.
func (w *worker) isContradictory(b branch) bool {
	return slices.ContainsFunc(b.distinct, allHold) || slices.ContainsFunc(b.exclusions, func(e exclusion) bool {
		s, _ := w.applicable(e.statements, e.subject)
		return s != nil
	})
}

// isPossible reports whether a branch may have an instance.
func (w *worker) isPossible(b branch) bool { return w.witness(b) != nil }

// witness returns the origin of a piece of the branch that may have an instance, or nil if there is none.
func (w *worker) witness(b branch) *term.Term {
	pieces := 0
	var search func(b branch, splits int) *term.Term
	search = func(b branch, splits int) *term.Term {
		if w.isContradictory(b) {
			return nil
		}
		pieces++
		if splits == maxSplits || pieces > maxPieces {
			return b.origin
		}
		variable, values := w.choose(b)
		if variable == nil {
			return b.origin
		}
		for _, value := range values {
			s := unify.Substitution{Variables: []*term.Term{variable}, Values: []*term.Term{value}}
			if found := search(b.mapped(s.Apply), splits+1); found != nil {
				return found
			}
		}
		return nil
	}
	return search(branch{origin: b.origin, distinct: b.distinct, exclusions: b.exclusions}, 0)
}

// choose returns a variable that keeps a left side from matching, with its split. It prefers one that only has too large a sort.
func (w *worker) choose(b branch) (variable *term.Term, values []*term.Term) {
	for _, e := range b.exclusions {
		for _, s := range e.statements {
			if !e.isGuide || unify.Unsupported(s.lhs, e.subject) != nil {
				continue
			}
			u, ok := w.Axioms.Unify(unify.Problem{Equations: []unify.Equation{{Left: e.subject, Right: s.lhs}}, Irredundant: true}).Next()
			if !ok {
				continue
			}
			for _, v := range unify.Variables(e.subject) {
				switch value := u.Value(v); {
				case value.IsVariable() && value.Sort() != v.Sort():
					if split := w.split(v, value.Sort()); split != nil {
						return v, split
					}
				case !value.IsVariable() && values == nil:
					variable, values = v, w.split(v, nil)
				}
			}
		}
	}
	if values == nil {
		return nil, nil
	}
	return variable, values
}

// split returns patterns that cover the normal forms of a variable's sort, or nil if it cannot.
// Where the sort is one of multisets, it keeps those of a smaller sort together. That may be nil.
func (w *worker) split(variable *term.Term, smaller *ir.Sort) []*term.Term {
	sort := variable.Sort()
	if sort.IsKind() {
		return nil
	}
	var elements, lists []*term.Term
	for _, op := range w.program.Module.Ops {
		if op.Kind() != sort.Kind || !w.isConstructor[op.Index] && !w.isPartial[op.Index] && !isLiteral(op) {
			continue
		}
		for _, d := range op.Decls {
			switch {
			case !d.Range.Leq(sort):
			case w.isPartial[op.Index] || isLiteral(op):
				return nil
			case op.Assoc:
				lists = append(lists, w.generic(op, d))
			default:
				elements = append(elements, w.generic(op, d))
			}
		}
	}
	isOther := func(list *term.Term) bool {
		return list.Symbol() != lists[0].Symbol() || !list.Arg(0).Sort().Leq(sort) || !list.Arg(1).Sort().Leq(sort)
	}
	if lists == nil || slices.ContainsFunc(lists, isOther) || !lists[0].Symbol().Preserves(sort) || lists[0].Symbol().Op.Idem {
		return append(elements, lists...)
	}
	return w.splitList(lists[0].Symbol(), sort, smaller, elements)
}

// splitList takes one element off the lists of a sort, whose parts all have that sort too.
func (w *worker) splitList(f *term.Symbol, sort, smaller *ir.Sort, elements []*term.Term) (values []*term.Term) {
	if smaller != nil && f.Comm && f.Preserves(smaller) {
		values = append(values, w.fresh(smaller))
		elements = slices.DeleteFunc(elements, func(e *term.Term) bool { return e.Sort().Leq(smaller) })
	}
	hasIdentity := f.LeftID != nil && f.RightID != nil && f.RightID.Sort().Leq(sort)
	for _, e := range elements {
		isIdentity := hasIdentity && f.IsIdentity(e)
		if isIdentity || !hasIdentity {
			values = append(values, e)
		}
		if !isIdentity {
			values = append(values, f.Make(e, w.fresh(sort)))
		}
	}
	return values
}

// isLiteral reports whether an operator stands for all strings, all floats or the like.
func isLiteral(op *ir.Op) bool { return op.Arity() == 0 && isBuiltin(op) }

// generic returns the most general term of a declaration.
func (w *worker) generic(op *ir.Op, d ir.Decl) *term.Term {
	args := make([]*term.Term, len(d.Domain))
	for i, sort := range d.Domain {
		args[i] = w.fresh(sort)
	}
	return w.program.Signature.Symbol(op).Make(args...)
}

// findPartial finds the functions that are not shown to be defined on all normal forms. It may assume so of the others:
// in a smallest call that stays, the arguments have none.
func (w *worker) findPartial() {
	for isChanged := true; isChanged; {
		isChanged = false
		for _, op := range w.program.Module.Ops {
			if w.isConstructor[op.Index] || w.isPartial[op.Index] || isBuiltin(op) || w.formula.IsSatisfaction(op) {
				continue
			}
			mayStay := func(d ir.Decl) bool {
				call := w.generic(op, d)
				return w.isPossible(branch{origin: call}.excluding(w.normal(call)))
			}
			if slices.ContainsFunc(op.Decls, mayStay) {
				w.isPartial[op.Index], isChanged = true, true
			}
		}
	}
}
