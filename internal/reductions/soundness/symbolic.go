package soundness

import (
	"maps"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/source"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
	"github.com/lewis-mc/lewis/ir"
)

// A binding gives terms to variables.
type binding map[ir.Variable]*term.Term

func (b binding) apply(t *term.Term) *term.Term {
	if v, ok := t.Variable(); ok && b[v] != nil {
		return b[v]
	}
	return t.MapArgs(b.apply)
}

func (b binding) with(v ir.Variable, value *term.Term) binding {
	b = maps.Clone(b)
	b[v] = value
	return b
}

// An outcome says whether a pattern matches the normal forms of a term's instances.
type outcome uint8

const (
	never outcome = iota
	maybe
	always
)

// match matches by syntax alone, and so answers maybe below any operator with axioms.
func (a *analysis) match(pattern, t *term.Term, b binding) outcome {
	if v, ok := pattern.Variable(); ok {
		if b[v] != nil && !term.Equal(b[v], t) || !a.hasSort(t, v.Sort) {
			return maybe
		}
		b[v] = t
		return always
	}
	if clash(pattern, t) && a.isInert(t.Symbol()) {
		return never
	}
	if pattern.Symbol() != t.Symbol() || !pattern.Symbol().Free {
		return maybe
	}
	result := always
	for i, arg := range pattern.Args() {
		inner := a.match(arg, t.Arg(i), b)
		if !isVariable(arg) && !a.isInert(t.Arg(i).Symbol()) {
			inner = maybe
		}
		result = min(result, inner)
	}
	return result
}

// hasSort reports whether every instance of t has a sort once it is reduced.
func (a *analysis) hasSort(t *term.Term, sort *ir.Sort) bool {
	return sort.IsKind() || t.Sort().Leq(sort) && a.keepsSorts(t)
}

// keepsSorts reports whether no equation that t can lead to has a right side of a larger sort than its left.
func (a *analysis) keepsSorts(t *term.Term) bool {
	seen, pending := map[*ir.Op]bool{}, []*ir.Term{t.IR()}
	for ; len(pending) > 0; pending = pending[1:] {
		for sub := range pending[0].Subterms() {
			if sub.Op == nil || seen[sub.Op] {
				continue
			}
			seen[sub.Op] = true
			for _, e := range a.Program.Equations(sub.Op) {
				if !source.InLibrary(e.Pos.File) && !e.RHS.Sort().Leq(e.LHS.Sort()) {
					return false
				}
				pending = append(pending, e.RHS)
			}
		}
	}
	return true
}

// isInert reports whether a symbol stays at the top of its terms.
func (a *analysis) isInert(s *term.Symbol) bool {
	return a.data[s] && len(a.equations[s]) == 0 && (s.Op.Special == nil || s.Arity == 0)
}

// An evaluation simplifies terms with variables, as far as it can be sure of the result.
type evaluation struct {
	*analysis
	tests, truths []*term.Term // the tests that it has supposed true or false
	undecided     *term.Term   // a test that it met and lacks
	values        [2]*term.Term
	fuel          int
	splits        *[]test // every test that the whole comparison has split on
}

// A test is a term that chooses a branch, with the two values that do.
type test struct {
	*term.Term
	values [2]*term.Term
}

// isDecided reports whether a test is true or false whatever its variables hold.
func isDecided(t *term.Term) bool {
	op := t.Symbol().Op
	return op.Is(hook.Equality) || op.Is(hook.SortTest) || op.Is(hook.True) || op.Is(hook.False) || op.Is(hook.BooleanOp) && all(t.Args(), isDecided)
}

// Limits on the effort of proving two terms equal. Beyond them the answer is no.
const (
	maxTests   = 8
	maxUnfolds = 64
)

// sameValue reports whether two terms have the same normal form under every substitution that decides the tests
// that it returns. It unfolds simple functions, splits on tests, and compares modulo the axioms, for which the terms'
// operators must be lawful.
func (a *analysis) sameValue(x, y *term.Term) (tests []test, same bool) {
	same = (&evaluation{analysis: a, splits: &tests}).same(x, y)
	return tests, same
}

func (e *evaluation) same(x, y *term.Term) bool {
	e.undecided, e.fuel = nil, maxUnfolds
	left, right := e.simplify(x), e.simplify(y)
	if e.fuel < 0 {
		return false
	}
	if term.Equal(left, right) {
		return true
	}
	open, values := e.undecided, e.values
	if open == nil || len(e.tests) == maxTests {
		return false
	}
	*e.splits = append(*e.splits, test{open, values})
	for _, value := range values {
		supposed := evaluation{analysis: e.analysis, splits: e.splits, tests: append(slices.Clip(e.tests), open), truths: append(slices.Clip(e.truths), value)}
		if b := e.consequence(open, value); !supposed.same(b.apply(x), b.apply(y)) {
			return false
		}
	}
	return true
}

// consequence returns X for Y, or the other way round, if the test has that value only when the two variables are equal.
func (a *analysis) consequence(test, value *term.Term) binding {
	if s := test.Symbol(); s.Op.Is(hook.Equality) && term.Equal(value, a.hook(s, hook.EqualTerm)) {
		for i, arg := range test.Args() {
			if v, ok := arg.Variable(); ok && isVariable(test.Arg(1-i)) && test.Arg(1-i).Sort().Leq(v.Sort) {
				return binding{v: test.Arg(1 - i)}
			}
		}
	}
	return nil
}

func (e *evaluation) simplify(t *term.Term) *term.Term {
	if e.fuel < 0 || t.Len() == 0 {
		return t
	}
	t = t.MapArgs(e.simplify)
	s := t.Symbol()
	if values, ok := e.testValues(s); ok {
		args := slices.Clone(t.Args())
		if test := args[0]; test.Symbol().Op.Is(hook.Equality) && term.Equal(test.Arg(0), test.Arg(1)) {
			args[0] = e.hook(test.Symbol(), hook.EqualTerm)
		} else if i := slices.IndexFunc(e.tests, func(test *term.Term) bool { return term.Equal(test, args[0]) }); i >= 0 {
			args[0] = e.truths[i]
		}
		i := slices.IndexFunc(values[:], func(value *term.Term) bool { return term.Equal(value, args[0]) })
		switch {
		case i < 0 && e.undecided == nil:
			e.undecided, e.values = args[0], values
		case i >= 0 && s.Op.Is(hook.Branch):
			return args[i+1]
		}
		t = t.With(args...)
	}
	return e.unfold(t)
}

// unfold applies the first equation that is sure to apply to t, if none before it may.
func (e *evaluation) unfold(t *term.Term) *term.Term {
	if !t.Symbol().Free || t.Symbol().Op.Special != nil {
		return t
	}
	for _, s := range e.equations[t.Symbol()] {
		b := binding{}
		switch outcome := e.match(s.lhs, t, b); {
		case outcome == never:
		case outcome == always && len(s.conditions) == 0 && !recurs(s) && e.allLawful(s.rhs):
			e.fuel--
			return e.simplify(b.apply(s.rhs))
		default:
			return t
		}
	}
	return t
}

func recurs(s *statement) bool {
	for t := range Subterms(s.rhs) {
		if t.Symbol() == s.lhs.Symbol() {
			return true
		}
	}
	return false
}

// testValues returns true and false, in some order, if the symbol chooses by its first argument: if_then_else_fi,
// _and-then_ or _or-else_.
func (a *analysis) testValues(s *term.Symbol) (values [2]*term.Term, ok bool) {
	if s.Op.Is(hook.Branch) && s.Arity == 3 {
		return [2]*term.Term{a.hook(s, "1"), a.hook(s, "2")}, true
	}
	equations := a.equations[s]
	if !slices.Equal(s.Op.Strategy, []int{1, 0}) || len(equations) != 2 || !equations[0].inLibrary() || !equations[1].inLibrary() {
		return values, false
	}
	return [2]*term.Term{equations[0].lhs.Arg(0), equations[1].lhs.Arg(0)}, true
}

// hook returns a built-in's term of the given name. Where it has none, that is a term which equals no other.
func (a *analysis) hook(s *term.Symbol, name string) *term.Term {
	if t := s.Op.Special.Terms[name]; t != nil {
		return a.signature.FromIR(t)
	}
	return a.signature.Variable(ir.Variable{Name: "no " + name, Sort: s.Kind})
}

func (a *analysis) allLawful(t *term.Term) bool {
	for sub := range Subterms(t) {
		if !a.isLawful(sub.Symbol()) {
			return false
		}
	}
	return true
}

// isLawful reports whether an operator's equations are known to respect its associativity, so that the way in which
// a result is put together does not show.
func (a *analysis) isLawful(s *term.Symbol) bool {
	return !s.Assoc || !slices.ContainsFunc(a.equations[s], func(e *statement) bool { return !e.inLibrary() }) || a.onlyAbsorbs(s)
}
