package soundness

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A fold is an equation that takes one member from a multiset and goes on with the rest:
//
//	eq tell(P ; Rest, V) = decide(P, V) tell(Rest, V) .
//
// Its order cannot matter if any two members commute. Let x and y both fit. Taking x leaves calls on y and the rest.
// By induction on the size of the multiset those have one value whatever they take first, so let them take y.
// If the result equals that of taking y and then x, every choice agrees. This is the critical pair of the equation
// with itself. The step needs the same equation to be the one that applies to those calls: see fold.goesOn.
//
// The comparison supposes each test in the result to be true, and then false. A test such as "M[P]" may be neither,
// and the fold then stops at whichever such member comes first. So the proof holds only for the calls in which those
// tests are decided for every member, and the others are watched.
type fold struct {
	*analysis
	step         *statement
	path         []int // from the top of the left side, through free operators, to the multiset
	multiset     *term.Symbol
	member, rest *term.Term
	params       []*term.Term // what stands beside the path
	tests        []test       // those that the proof has supposed to be decided
}

// proveFold reports whether s is a fold whose order cannot matter, in all calls or in those that are exempt.
func (a *analysis) proveFold(s *statement) (exemption rewrite.Exemption, proved bool) {
	s = a.inlineAssignments(s)
	for _, path := range multisetPaths(s.lhs) {
		params, focus, _ := follow(s.lhs, path)
		for i, rest := range focus.Args() {
			f := &fold{a, s, path, focus.Symbol(), focus.Arg(1 - i), rest, params, nil}
			if a.isRest(f.multiset, rest, s) && !a.stretches(f.multiset, f.member) && f.commutes() {
				return f.exemption(), true
			}
		}
	}
	return nil, false
}

// inlineAssignments returns s with each condition "X := value" put in the place of X, if the sorts ensure that it holds.
func (a *analysis) inlineAssignments(s *statement) *statement {
	inlined, b := *s, binding{}
	inlined.conditions = nil
	for i, c := range s.conditions {
		values := make([]*term.Term, len(c.values))
		for j, value := range c.values {
			values[j] = b.apply(value)
		}
		if c.pattern != nil {
			v, ok := c.pattern.Variable()
			if ok && Occurrences(c.pattern, s.patterns()[:i+1]...) == 0 && a.hasSort(values[0], v.Sort) {
				b[v] = values[0]
				continue
			}
			c.pattern = b.apply(c.pattern)
		}
		inlined.conditions = append(inlined.conditions, condition{c.pattern, values, c.sort})
	}
	inlined.rhs = b.apply(s.rhs)
	return &inlined
}

// multisetPaths returns the paths through free operators to patterns for two parts of a multiset.
func multisetPaths(t *term.Term) (paths [][]int) {
	for i, arg := range t.Args() {
		if !t.Symbol().Free || t.Symbol().Op.Strategy != nil {
			break
		}
		if s := arg.Symbol(); s.Assoc && s.Comm && arg.Len() == 2 {
			paths = append(paths, []int{i})
		}
		for _, below := range multisetPaths(arg) {
			paths = append(paths, append([]int{i}, below...))
		}
	}
	return paths
}

// follow returns what t has beside a path and at its end, and the symbols on the way. The focus is nil if the path ends early.
func follow(t *term.Term, path []int) (params []*term.Term, focus *term.Term, symbols []*term.Symbol) {
	for _, i := range path {
		symbols = append(symbols, t.Symbol())
		if i >= t.Len() {
			return nil, nil, symbols
		}
		params, t = slices.Concat(params, t.Args()[:i], t.Args()[i+1:]), t.Arg(i)
	}
	return params, t, symbols
}

// parts splits a term as the left side is split, if it has the same symbols along the path.
func (f *fold) parts(t *term.Term) (params []*term.Term, focus *term.Term, ok bool) {
	params, focus, symbols := follow(t, f.path)
	_, _, own := follow(f.step.lhs, f.path)
	return params, focus, focus != nil && slices.Equal(symbols, own)
}

// commutes reports whether two members can be taken in either order, with more members left and with none.
func (f *fold) commutes() bool {
	other, ok := f.otherMember()
	if !ok || !f.isLawful(f.multiset) || !f.allLawful(f.step.rhs) {
		return false
	}
	same := binding{}
	for _, more := range [][]*term.Term{{f.rest}, nil} {
		tests, agree := f.sameValue(f.takeBoth(same, other, more), f.takeBoth(other, same, more))
		if !agree || !f.suppose(tests, other) {
			return false
		}
	}
	return true
}

// suppose notes the tests that may get stuck, each as it reads for the step's own member. It fails unless each speaks
// of one member and of parameters that the recursion keeps, so that one call shows it for all orders.
func (f *fold) suppose(tests []test, other binding) bool {
	back, fixed := binding{}, f.keptVariables()
	for v, again := range other {
		name, _ := again.Variable()
		back[name] = f.signature.Variable(v)
	}
	for _, t := range tests {
		if isDecided(t.Term) {
			continue
		}
		own := slices.DeleteFunc(variables(t.Term), func(v ir.Variable) bool { return slices.Contains(fixed, v) })
		speaksOf := func(member binding) bool {
			return !slices.ContainsFunc(own, func(v ir.Variable) bool { return member[v] == nil })
		}
		if !speaksOf(other) && !speaksOf(back) {
			return false
		}
		t.Term = back.apply(t.Term)
		if !slices.ContainsFunc(f.tests, func(known test) bool { return term.Equal(known.Term, t.Term) }) {
			f.tests = append(f.tests, t)
		}
	}
	return true
}

// keptVariables returns those of the parameters that every recursive call hands on as they are.
func (f *fold) keptVariables() []ir.Variable {
	kept := slices.Clone(f.params)
	for t := range Subterms(f.step.values()...) {
		params, _, ok := f.parts(t)
		for i := 0; ok && i < len(params); i++ {
			if !term.Equal(params[i], f.params[i]) {
				kept[i] = nil
			}
		}
	}
	return variables(kept...)
}

// exemption returns the test that a call decides the supposed tests for every member, or nil if there are none.
func (f *fold) exemption() rewrite.Exemption {
	if len(f.tests) == 0 {
		return nil
	}
	clause := rewrite.Clause{Patterns: []*ir.Term{f.step.source.LHS}}
	if slices.ContainsFunc(f.step.conditions, func(c condition) bool { return c.pattern != nil }) {
		clause.Conditions = f.step.source.Conditions // they bind variables
	}
	for _, t := range f.tests {
		clause.Results = append(clause.Results, t.IR())
	}
	return func(m *rewrite.Machine) func(*term.Term) bool {
		query := m.Query(clause)
		return func(call *term.Term) bool {
			decided := true
			query.Each([]*term.Term{call}, func(results []*term.Term) bool {
				for i, t := range f.tests {
					decided = decided && (term.Equal(results[i], t.values[0]) || term.Equal(results[i], t.values[1]))
				}
				return decided
			})
			return decided
		}
	}
}

// otherMember returns new names for the variables that belong to the member. It fails if choosing the member leaves
// some other choice open.
func (f *fold) otherMember() (binding, bool) {
	m := f.settled(f.params...)
	if !m.allForced(f.params...) {
		return nil, false
	}
	other := binding{}
	for _, v := range variables(f.step.guards()...) {
		if !m.forced[v] && !term.Equal(f.signature.Variable(v), f.rest) {
			other[v] = f.signature.Variable(ir.Variable{Name: v.Name + " again", Sort: v.Sort})
		}
	}
	patterns := append(slices.Clip(f.params), f.member)
	for _, c := range f.step.conditions {
		if c.pattern != nil {
			if !f.settled(patterns...).allForced(c.values...) {
				return nil, false
			}
			patterns = append(patterns, c.pattern)
		}
	}
	return other, f.settled(patterns...).allForced(patterns...)
}

// takeBoth returns the result of taking one member and then another, each given by the names of its variables,
// from a multiset of those two and more. A call that it is unsure of stays as it is.
func (f *fold) takeBoth(first, second binding, more []*term.Term) *term.Term {
	restVariable, _ := f.rest.Variable()
	left := f.multiset.Make(append([]*term.Term{second.apply(f.member)}, more...)...)
	var visit func(t *term.Term) *term.Term
	visit = func(t *term.Term) *term.Term {
		t = t.MapArgs(visit)
		if params, focus, ok := f.parts(t); ok && term.Equal(focus, left) {
			if result := f.goesOn(params, second, more); result != nil {
				return result
			}
		}
		return t
	}
	return visit(first.with(restVariable, left).apply(f.step.rhs))
}

// goesOn returns the result of a recursive call, with the given parameters, that takes the second member. It returns nil
// unless it is sure of the equation that applies. The step applied to the call before, and no earlier equation did.
func (f *fold) goesOn(params []*term.Term, second binding, more []*term.Term) *term.Term {
	member := second.apply(f.member)
	reachedStep := false
	for _, s := range f.equations[f.step.lhs.Symbol()] {
		isStep := s.lhs == f.step.lhs
		if isStep {
			s, reachedStep = f.step, true
		}
		patterns, focus, ok := f.parts(s.lhs)
		if !ok {
			if f.match(s.lhs, f.step.lhs, binding{}) == never {
				continue
			}
			return nil
		}
		b, indifferent := f.bindChanged(s, patterns, params)
		switch {
		case isStep && (len(more) > 0 || f.restMayBeEmpty()):
			if !indifferent {
				return nil
			}
			for v, t := range second {
				b[v] = t
			}
			restVariable, _ := f.rest.Variable()
			return b.with(restVariable, f.multiset.Make(more...)).apply(f.step.rhs)
		case isStep, f.multiset.IsIdentity(focus):
		case !reachedStep && indifferent && f.onlyAsksForMembers(s, focus):
		case focus.Symbol() != f.multiset && !f.stretches(f.multiset, focus):
			// An equation for a single member.
			if len(more) > 0 || clash(focus, member) {
				continue
			}
			return f.applySingle(s, append(patterns, focus), append(params, member))
		case len(more) == 0 && focus.Symbol() == f.multiset && f.multiset.Identity() == nil:
		case isVariable(focus) && len(more) == 0:
			return f.applySingle(s, append(patterns, focus), append(params, member))
		default:
			return nil
		}
	}
	return nil
}

func (f *fold) restMayBeEmpty() bool {
	id := f.multiset.Identity()
	return id != nil && id.Sort().Leq(f.rest.Sort())
}

// bindChanged binds the parameters that the recursive call changes, and reports whether s accepts any value for them.
func (f *fold) bindChanged(s *statement, patterns, params []*term.Term) (binding, bool) {
	b := binding{}
	for i, pattern := range patterns {
		if term.Equal(params[i], f.params[i]) {
			continue
		}
		v, ok := pattern.Variable()
		if !ok || Occurrences(pattern, s.guards()...) != 1 || !f.hasSort(params[i], v.Sort) || !f.params[i].Sort().Leq(v.Sort) {
			return nil, false
		}
		b[v] = params[i]
	}
	return b, true
}

// onlyAsksForMembers reports whether an equation that fails on a multiset fails on every part of it too.
func (f *fold) onlyAsksForMembers(s *statement, focus *term.Term) bool {
	members := []*term.Term{focus}
	if focus.Symbol() == f.multiset {
		members = focus.Args()
	}
	return slices.ContainsFunc(members, func(t *term.Term) bool { return f.isRest(f.multiset, t, s) })
}

// applySingle returns the result of an equation that is sure to match the given arguments, or nil.
func (f *fold) applySingle(s *statement, patterns, args []*term.Term) *term.Term {
	b := binding{}
	for i, pattern := range patterns {
		if term.Equal(pattern, args[i]) && len(variables(pattern)) == 0 {
			continue
		}
		if f.match(pattern, args[i], b) != always {
			return nil
		}
	}
	if len(s.conditions) > 0 || !f.allLawful(s.rhs) {
		return nil
	}
	return b.apply(s.rhs)
}
