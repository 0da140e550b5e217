package petri

import (
	"fmt"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/ir"
)

// Invariants are mostly functions of the whole state, as safe({C | N}) is. To a foldMemo that is a fold of C like any other:
// the wrapper's other arguments count among the function's. Where a goal or an equation names the whole state by a
// variable, as in "S such that not safe(S)", the variable is first replaced by the wrapper with one for each argument.

// A wrapping is a constructor, and which of its arguments is the rest of a multiset. Its zero value is none.
type wrapping struct {
	wrapper *term.Symbol
	inner   int
}

// spread takes the rest out of a call's arguments, given the arguments of a term. It returns the others, and then the wrapper's others.
func spread[T *ir.Term | *term.Term](s foldCall, args []T, argsOf func(T) []T) (rest T, others []T) {
	rest, others = args[s.position], slices.Concat(args[:s.position], args[s.position+1:])
	if s.wrapper != nil {
		within := argsOf(rest)
		return within[s.inner], slices.Concat(others, within[:s.inner], within[s.inner+1:])
	}
	return rest, others
}

func patternArgs(t *ir.Term) []*ir.Term { return t.Args }

// call is the inverse of spread.
func (s foldCall) call(rest *term.Term, others []*term.Term) *term.Term {
	own := others[:s.sym.Arity-1]
	if s.wrapper != nil {
		rest = s.wrapper.Make(slices.Insert(slices.Clone(others[len(own):]), s.inner, rest)...)
	}
	return s.sym.Make(slices.Insert(slices.Clone(own), s.position, rest)...)
}

func isWrapper(m *rewrite.Machine, sym *term.Symbol) bool { return sym.Free && isConstructor(m, sym) }

// opened returns a substitution of a wrapper with fresh arguments for a variable. Of that wrapper's terms, the two
// match the same. It is nil if the wrapper's declarations are too many to tell, or give it another sort.
func opened(wrapper *ir.Op, x ir.Variable) func(*ir.Term) *ir.Term {
	if len(wrapper.Decls) > 1 || x.Sort == x.Sort.Kind || !wrapper.Decls[0].Range.Leq(x.Sort) {
		return nil
	}
	open := &ir.Term{Op: wrapper}
	for i, sort := range wrapper.Decls[0].Domain {
		open.Args = append(open.Args, &ir.Term{Var: ir.Variable{Name: fmt.Sprint("argument ", i), Sort: sort}})
	}
	return func(t *ir.Term) *ir.Term {
		return irutil.Substitute(t, func(y ir.Variable) *ir.Term {
			if y == x {
				return open
			}
			return nil
		})
	}
}

func substituted(conditions []ir.Condition, substitute func(*ir.Term) *ir.Term) (result []ir.Condition) {
	for _, c := range conditions {
		c.LHS = substitute(c.LHS)
		c.RHS = substitute(c.RHS)
		result = append(result, c)
	}
	return result
}

// withWrapper returns an equation as it applies to a call, with the call's wrapper in its left side, or else nil.
func withWrapper(s foldCall, e *ir.Statement) *ir.Statement {
	if e.LHS.Op != s.sym.Op {
		return nil
	}
	arg := e.LHS.Args[s.position]
	if s.wrapper == nil || arg.Op == s.wrapper.Op {
		return e
	}
	if arg.Op != nil {
		return nil
	}
	open := opened(s.wrapper.Op, arg.Var)
	if open == nil {
		return nil
	}
	return &ir.Statement{LHS: open(e.LHS), RHS: open(e.RHS), Conditions: substituted(e.Conditions, open)}
}

// openedTester returns the test of a goal whose pattern is a variable for the whole state, or nil if it would build that state.
func (s *Stepper) openedTester(pattern *ir.Term, conditions []ir.Condition) *tester {
	root := s.net.root
	if pattern.Op != nil || root.children == nil {
		return nil
	}
	open := opened(root.sym.Op, pattern.Var)
	if open == nil {
		return nil
	}
	t := s.net.newTester(s.folds, []*plan{s.net.newPlan(root, open(pattern), substituted(conditions, open), nil, false)})
	if p := &t.plans[0]; p.general || p.folded == nil && irutil.Mentions(irutil.Sides(conditions)...)[pattern.Var] > 0 {
		return nil
	}
	return t
}
