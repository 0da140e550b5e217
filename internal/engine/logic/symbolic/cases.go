package symbolic

// This file splits terms into cases, such that the normal form of each ground instance is an instance of some case modulo
// the axioms alone. Rules can then be unified with a case just as they are matched with a real state.
//
// An innermost call is unified with the left side of each equation. What remains is the case in which none applies.
// That ends if the equations have finite variants (Comon-Lundh and Delaune, RTA 2005). A call of a recursive or built-in
// function gets a variable for its value instead. Equal calls get the same one, and a call is reduced again whenever its
// arguments become known, which refutes a case as in Bae 2014, theorem 5.9.

import (
	"cmp"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/lists"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/engine/unify"
	"github.com/lewis-mc/lewis/internal/engine/variant"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

const (
	maxUnfoldings = 48      // by equations, on the way to one case; after that, calls get variables
	mergeCost     = 8       // an equation between constructors counts as so many
	maxCases      = 1 << 14 // that one worker may look at
)

// A worker does one task, on one goroutine.
type worker struct {
	*theory
	*variant.Solver
	findings
	variables, cases, nesting int            // counts
	normality                 term.Map[bool] // the answers of isAlwaysNormal
}

// findings are what has happened to a task besides its result.
type findings struct {
	gaps    variant.Gaps
	guessed *term.Symbol // the first function whose value was left to a variable
}

func (t *theory) newWorker(s *variant.Solver) *worker { return &worker{theory: t, Solver: s} }

func (w *worker) fresh(sort *ir.Sort) *term.Term {
	w.variables++
	return w.Axioms.Fresh(unify.Percent, w.variables, sort)
}

// A branch is a case. It stands for the values of its variables, all in normal form, that meet its constraints.
// Copies share their slices.
type branch struct {
	origin *term.Term   // the instance of the initial state that leads here; only a guide for the replay
	held   []*term.Term // are instantiated with the rest
	terms  []*term.Term // are to be evaluated

	goals      []unify.Equation   // the sides have the same normal form
	guesses    []unify.Equation   // a call, and its value
	distinct   [][]unify.Equation // of normal forms; in each list, not all hold
	exclusions []exclusion

	unfoldings int
	isMerged   bool // an equation between constructors has just rewritten it, so a more general branch can take over
}

// mapped returns the branch with a function applied to each of its terms.
func (b branch) mapped(f func(*term.Term) *term.Term) branch {
	b.origin, b.held, b.terms = f(b.origin), lists.Map(b.held, f), lists.Map(b.terms, f)
	b.goals, b.guesses = mapSides(b.goals, f), mapSides(b.guesses, f)
	b.distinct = lists.Map(b.distinct, func(e []unify.Equation) []unify.Equation { return mapSides(e, f) })
	b.exclusions = lists.Map(b.exclusions, func(e exclusion) exclusion {
		e.subject = f(e.subject)
		return e
	})
	return b
}

func mapSides(equations []unify.Equation, f func(*term.Term) *term.Term) []unify.Equation {
	return lists.Map(equations, func(e unify.Equation) unify.Equation { return unify.Equation{Left: f(e.Left), Right: f(e.Right)} })
}

// replaced returns the branch with a value in place of a call, wherever that is still to be evaluated.
func (b branch) replaced(call, value *term.Term) branch {
	var replace func(*term.Term) *term.Term
	replace = func(t *term.Term) *term.Term {
		switch {
		case term.Equal(t, call):
			return value
		case t.IsGround() || t.IsVariable():
			return t
		}
		return t.MapArgs(replace)
	}
	b.terms, b.goals = lists.Map(b.terms, replace), mapSides(b.goals, replace)
	return b
}

// requiring returns the branch with further goals, which come first.
func (b branch) requiring(goals ...unify.Equation) branch {
	b.goals = slices.Concat(goals, b.goals)
	return b
}

func (s *statement) goals() (goals []unify.Equation) {
	for _, c := range s.conditions {
		goals = append(goals, c.Equation)
	}
	return goals
}

// unified returns the instances of a branch in which two terms are equal modulo the axioms.
// Only the left one may have variables that stand for reducible terms, as those of an equation do.
func (w *worker) unified(b branch, left, right *term.Term) (instances []branch) {
	if t := unify.Unsupported(left, right); t != nil {
		w.Machine.Fail(doubtf("", "there is no unification modulo the axioms of %s", t.Symbol()))
	}
	var all []*term.Term
	b.mapped(func(t *term.Term) *term.Term {
		all = append(all, t)
		return t
	})
	problem := unify.Problem{Equations: []unify.Equation{{Left: left, Right: right}}, Variables: unify.Variables(all...), Irredundant: true}
	for _, u := range w.UnifyAxioms(problem, &w.gaps, nil) {
		isReducible := func(v *term.Term) bool {
			return w.isContradictory(branch{}.excluding(w.normal(u.Value(v))))
		}
		if slices.ContainsFunc(unify.Variables(right), isReducible) {
			continue
		}
		if instance := b.mapped(u.Apply); !w.isContradictory(instance) {
			instances = append(instances, w.reconsidered(instance))
		}
	}
	return instances
}

// reconsidered turns each guess about which more is known into a goal.
func (w *worker) reconsidered(b branch) branch {
	guesses := b.guesses
	b.guesses = nil
	for _, g := range guesses {
		call := w.simplify(g.Left)
		if call.IsGround() || !term.Equal(call, g.Left) || b.guess(call) != nil {
			b = b.requiring(unify.Equation{Left: call, Right: g.Right})
		} else {
			b.guesses = append(b.guesses, g)
		}
	}
	return b
}

func (b branch) guess(call *term.Term) *term.Term {
	for _, g := range b.guesses {
		if term.Equal(g.Left, call) {
			return g.Right
		}
	}
	return nil
}

// solve returns the cases of a branch, in which no goal is left and the terms are evaluated.
func (w *worker) solve(start branch) (solved []branch) {
	var general []*variant.Pattern // branches without constraints
	start.unfoldings, start.isMerged = 0, false
	for pending := []branch{start}; len(pending) > 0; pending = pending[1:] {
		b := pending[0]
		if len(b.goals) > 0 {
			pending = append(pending, w.solveGoal(b)...)
			continue
		}
		b.terms = lists.Map(b.terms, w.simplify)
		call := w.innermost(b, b.terms)
		if call == nil {
			solved = append(solved, b)
			continue
		}
		if len(b.exclusions)+len(b.guesses)+len(b.distinct) == 0 {
			p := w.Pattern(slices.Concat(b.terms, b.held)...)
			if b.isMerged && slices.ContainsFunc(general, func(g *variant.Pattern) bool { return w.Subsumes(g, p) }) {
				continue
			}
			general = append(general, p)
		}
		b.isMerged = false
		pending = append(pending, w.evaluate(b, call)...)
	}
	return solved
}

func (w *worker) solveGoal(b branch) []branch {
	goal := mapSides(b.goals[:1], w.simplify)[0]
	b.goals = b.goals[1:]
	if term.Equal(goal.Left, goal.Right) {
		return []branch{b}
	}
	if call := w.innermost(b, []*term.Term{goal.Left, goal.Right}); call != nil {
		return w.evaluate(b.requiring(goal), call)
	}
	return w.unified(b, goal.Left, goal.Right)
}

// innermost returns a subterm that may be reducible at its top in some instances, and nowhere below; or nil.
func (w *worker) innermost(b branch, terms []*term.Term) *term.Term {
	for _, t := range terms {
		if t.IsGround() || t.IsVariable() || b.isNormal(t) {
			continue
		}
		f := t.Symbol()
		for i := range t.Len() {
			if !isEager(f, i) {
				continue
			}
			if call := w.innermost(b, t.Args()[i:i+1]); call != nil {
				return call
			}
		}
		if isBuiltin(f.Op) || len(w.ordinary[f.Op.Index])+len(w.owise[f.Op.Index]) > 0 {
			return t
		}
	}
	return nil
}

// evaluate splits a branch by what becomes of a call.
func (w *worker) evaluate(b branch, call *term.Term) []branch {
	w.cases++
	if w.cases > maxCases {
		w.Machine.Fail(doubtf("", "the equations for %s give too many cases; they may not have finite variants", call.Symbol()))
	}
	op := call.Symbol().Op
	switch value := b.guess(call); {
	case value != nil:
		return []branch{b.replaced(call, value)}
	case op.Is(hook.Equality):
		return w.compare(b, call)
	case isBuiltin(op) || op.Strategy != nil:
		return w.evaluateBuiltin(b, call)
	case b.unfoldings >= maxUnfoldings:
		return w.guessing(b, call)
	}
	if result := w.rewritten(call); result != nil && !w.isConstructor[op.Index] { // in this branch its arguments are normal
		b.unfoldings++
		return []branch{b.replaced(call, result)}
	}
	if w.isRecursive[w.callee(call)] {
		return w.guessing(b, call)
	}
	return w.unfold(b, call)
}

// unfold splits a branch by the equation that applies to a call, if any does.
func (w *worker) unfold(b branch, call *term.Term) []branch {
	i := call.Symbol().Op.Index
	cases := w.narrowed(b, call, w.ordinary[i])
	if len(w.owise[i]) > 0 {
		if rest := b.excluding(exclusion{subject: call, statements: w.ordinary[i], isGuide: true}); w.isPossible(rest) {
			cases = append(cases, w.narrowed(rest, call, w.owise[i])...)
		}
	}
	stays := w.normal(call)
	stays.isGuide = len(cases) > 0
	if w.isPossible(b.excluding(stays)) {
		cases = append(cases, b.excluding(w.normal(call)))
	}
	return cases
}

// narrowed returns the cases in which one of some equations rewrites a call.
func (w *worker) narrowed(b branch, call *term.Term, equations []*statement) (cases []branch) {
	for _, e := range equations {
		for _, c := range w.unified(b.replaced(call, e.rhs).requiring(e.goals()...), e.lhs, call) {
			c.unfoldings++
			if w.isConstructor[call.Symbol().Op.Index] { // it may apply again and again, and only cases without constraints fold
				c.exclusions, c.guesses, c.distinct = nil, nil, nil
				c.unfoldings, c.isMerged = b.unfoldings+mergeCost, true
			}
			cases = append(cases, c)
		}
	}
	return cases
}

// compare evaluates _==_ or _=/=_.
func (w *worker) compare(b branch, call *term.Term) []branch {
	value := func(name string) *term.Term { return w.program.Signature.FromIR(call.Symbol().Op.Special.Terms[name]) }
	equality := []unify.Equation{{Left: call.Arg(0), Right: call.Arg(1)}}
	cases := []branch{b.replaced(call, value(hook.EqualTerm)).requiring(equality...)}
	if !allHold(equality) {
		b.distinct = with(b.distinct, equality)
		cases = append(cases, b.replaced(call, value(hook.NotEqualTerm)))
	}
	return cases
}

// evaluateBuiltin tries both values of a Boolean argument, if there is one.
func (w *worker) evaluateBuiltin(b branch, call *term.Term) (cases []branch) {
	w.failOn(stuckArgument(call, w.stuckIn))
	for i, arg := range call.Args() {
		if !arg.IsVariable() || !isEager(call.Symbol(), i) {
			continue
		}
		values := w.split(arg, nil)
		if len(values) == 0 || slices.ContainsFunc(values, func(t *term.Term) bool { return !isConstant(t, hook.True) && !isConstant(t, hook.False) }) {
			continue
		}
		for _, value := range values {
			cases = append(cases, w.unified(b, arg, value)...)
		}
		return cases
	}
	return w.guessing(b, call)
}

// guessing leaves the value of a call to a new variable.
func (w *worker) guessing(b branch, call *term.Term) []branch {
	op, sort := call.Symbol().Op, w.sortOfValue(call)
	w.failOn(w.hiddenCall[op.Index])
	if !isBuiltin(op) {
		w.requireNoBuiltin(call)
	}
	if w.formula.IsSatisfaction(op) { // it may be neither true nor false
		sort = sort.Kind
	}
	value := w.fresh(sort)
	w.guessed = cmp.Or(w.guessed, call.Symbol())
	b.guesses = with(b.guesses, unify.Equation{Left: call, Right: value})
	return []branch{b.replaced(call, value)}
}

// decide splits a branch into the cases in which all of some equalities hold, and the others.
func (w *worker) decide(b branch, equalities []unify.Equation) (holding, failing []branch) {
	b.terms = sides(equalities)
	for _, c := range w.solve(b) {
		values := unify.Pairs(c.terms)
		c.terms = nil
		solved := w.solve(c.requiring(values...))
		holding = append(holding, solved...)
		if allHold(values) {
			continue
		}
		if len(solved) > 0 {
			c.distinct = with(c.distinct, values)
		}
		failing = append(failing, c)
	}
	return holding, failing
}

func allHold(equalities []unify.Equation) bool {
	return !slices.ContainsFunc(equalities, func(e unify.Equation) bool { return !term.Equal(e.Left, e.Right) })
}
