package symbolic

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/logic/ltl"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/engine/unify"
	"github.com/lewis-mc/lewis/internal/engine/variant"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/internal/ir/irutil"
	"github.com/lewis-mc/lewis/ir"
)

// A theory is a module as the workers share it.
//
// The variables of statements are of the family @. Those of a case are of the family #, or of % until its next unifier.
type theory struct {
	program   *rewrite.Program
	formula   *ltl.Open
	stateSort *ir.Sort // of every reachable state

	rules      []*statement // the "nonexec" ones too, which may take steps but do not prevent a deadlock
	executable []*statement
	deadlock   *statement // the loop of a state that has no step; it has only actions

	// By operator:
	ordinary, owise [][]*statement
	isConstructor   []bool
	isPartial       []bool // it is no constructor, but may stay in a normal form

	leavesSort []bool   // a call may reach an equation that is not sort-decreasing
	hiddenCall []*Doubt // a built-in that may stay unreduced in the value of a call

	called      []*ir.Op        // by a rule, an atom or the initial state, directly or not
	isRecursive map[*ir.Op]bool // by [theory.callee]
}

// A statement is a rule or an equation.
type statement struct {
	source     *ir.Statement
	lhs, rhs   *term.Term
	conditions []condition
	commutes   bool                 // see findCommuting
	hasChoice  bool                 // of an equation: its result may depend on which matcher modulo the axioms is taken
	actions    [][][]unify.Equation // of a rule: for each of the formula's actions, the ways in which it holds
}

// A condition is an equality. Unless it was written as one, its right side is a pattern.
type condition struct {
	unify.Equation
	isPattern bool
}

func newTheory(s *variant.Solver, formula *ltl.Open, q Query) *theory {
	p := s.Machine.Program
	n := len(p.Module.Ops)
	t := &theory{
		program: p, formula: formula, deadlock: &statement{},
		ordinary: make([][]*statement, n), owise: make([][]*statement, n), isConstructor: make([]bool, n), isPartial: make([]bool, n),
		leavesSort: make([]bool, n), hiddenCall: make([]*Doubt, n),
	}
	for _, op := range p.Module.Ops {
		isDeclared := slices.ContainsFunc(op.Decls, func(d ir.Decl) bool { return d.Ctor })
		t.isConstructor[op.Index] = isDeclared || len(p.Equations(op)) == 0 && !isBuiltin(op) && !formula.IsSatisfaction(op)
		t.isPartial[op.Index] = mayGiveNaN(op)
		for _, e := range p.Equations(op) {
			list := &t.ordinary[op.Index]
			if e.Owise {
				list = &t.owise[op.Index]
			}
			*list = append(*list, newReader(s).equation(e)...)
		}
	}
	t.readRules(s, q.Initial.Sort().Kind)
	t.findCalled(q.Initial)
	t.findRecursion()
	t.newWorker(s).findSortLeavers()
	t.findStateSort(q.Initial)
	return t
}

func (t *theory) readRules(s *variant.Solver, kind *ir.Sort) {
	t.addActions(t.deadlock, nil)
	for _, source := range t.program.Module.Rules {
		if source.LHS.Kind() != kind {
			continue
		}
		r := newReader(s)
		rule := r.statement(source)
		var bindings []rewrite.Binding
		for _, v := range rewrite.Variables(source) {
			bindings = append(bindings, rewrite.Binding{Var: v, Value: r.variable(v)})
		}
		t.addActions(rule, bindings)
		t.rules = append(t.rules, rule)
		if !source.Nonexec {
			t.executable = append(t.executable, rule)
		}
		for sub := range source.LHS.Subterms() {
			if sub.Op != nil && !isBuiltin(sub.Op) {
				t.isConstructor[sub.Op.Index] = true
			}
		}
	}
}

func (t *theory) findStateSort(initial *term.Term) {
	sorts := []*ir.Sort{t.sortOfValue(initial)}
	for _, rule := range t.rules {
		sorts = append(sorts, t.sortOfValue(rule.rhs))
	}
	for _, sort := range sorts[0].Kind.Sorts { // each comes after its supersorts
		if !slices.ContainsFunc(sorts, func(s *ir.Sort) bool { return !s.Leq(sort) }) {
			t.stateSort = sort
		}
	}
}

func (t *theory) addActions(rule *statement, bindings []rewrite.Binding) {
	for _, action := range t.formula.Actions {
		ways := t.formula.Does(rule.source, bindings, action)
		for _, side := range sides(slices.Concat(ways...)) {
			side.Freeze()
		}
		rule.actions = append(rule.actions, ways)
	}
}

// isBuiltin reports whether Go code may rewrite an operator's terms, or gives them their values.
func isBuiltin(op *ir.Op) bool {
	return op.Special != nil && !slices.Contains([]string{hook.Succ, hook.True, hook.False, hook.Object, hook.LTLREnabled}, op.Special.Name)
}

// A reader renames the variables of one statement.
type reader struct {
	*variant.Solver
	variables map[ir.Variable]*term.Term
	count     int
}

func newReader(s *variant.Solver) *reader {
	return &reader{Solver: s, variables: map[ir.Variable]*term.Term{}}
}

func (r *reader) fresh(sort *ir.Sort) *term.Term {
	r.count++
	return r.Axioms.Fresh(unify.At, r.count, sort)
}

func (r *reader) variable(v ir.Variable) *term.Term {
	if r.variables[v] == nil {
		r.variables[v] = r.fresh(v.Sort)
	}
	return r.variables[v]
}

func (r *reader) term(t *ir.Term) *term.Term {
	return r.Machine.Program.Signature.Instantiate(t, r.variable).Freeze()
}

func (r *reader) statement(source *ir.Statement) *statement {
	s := &statement{source: source, lhs: r.term(source.LHS), rhs: r.term(source.RHS)}
	for _, c := range source.Conditions {
		var e unify.Equation
		switch c.Form {
		case ir.SortTest:
			e.Left, e.Right = r.term(c.LHS), r.fresh(c.Sort)
		case ir.Assignment:
			e.Left, e.Right = r.term(c.RHS), r.term(c.LHS)
		default:
			e.Left, e.Right = r.term(c.LHS), r.term(c.RHS)
		}
		s.conditions = append(s.conditions, condition{e, c.Form != ir.Equality})
	}
	return s
}

// equation returns an equation with its extensions, which apply it to a part of a list or of a multiset.
func (r *reader) equation(source *ir.Statement) []*statement {
	s := r.statement(source)
	s.hasChoice = hasChoice(source)
	all, f := []*statement{s}, s.lhs.Symbol()
	extend := func(e *statement, with func(*term.Term) *term.Term) {
		all = append(all, &statement{source: source, lhs: with(e.lhs).Freeze(), rhs: with(e.rhs).Freeze(), conditions: s.conditions, hasChoice: true})
	}
	if f.Assoc {
		after := r.fresh(f.Kind)
		extend(s, func(t *term.Term) *term.Term { return f.Make(t, after) })
	}
	if f.Assoc && !f.Comm {
		before := r.fresh(f.Kind)
		for _, e := range all[:2] {
			extend(e, func(t *term.Term) *term.Term { return f.Make(before, t) })
		}
	}
	return all
}

// hasChoice reports whether an equation's result is not ground, and its patterns may match in several ways.
func hasChoice(e *ir.Statement) bool {
	for _, pattern := range append(irutil.Sides(e.Conditions), e.LHS) {
		for sub := range pattern.Subterms() {
			if sub.Op != nil && hasAxioms(sub.Op) && len(ir.Variables(sub)) > 0 {
				return len(ir.Variables(e.RHS)) > 0
			}
		}
	}
	return false
}

func hasAxioms(op *ir.Op) bool {
	return op.Assoc || op.Comm || op.Idem || op.LeftID != nil || op.RightID != nil
}

func sides(equations []unify.Equation) (terms []*term.Term) {
	for _, e := range equations {
		terms = append(terms, e.Left, e.Right)
	}
	return terms
}
