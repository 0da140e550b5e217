package soundness

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/ir"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
)

// proveSplit reports whether an equation distributes a function over a multiset, as in
//
//	ceq age(C D, T) = age(C, T) age(D, T) if C =/= none /\ D =/= none .
//
// Wherever it cuts, it goes on until the members are alone, and joins their values by a commutative operator.
// If its variables might refuse a member, the proof holds only for the calls that have none such.
func (a *analysis) proveSplit(s *statement) (exemption rewrite.Exemption, proved bool) {
	join := s.rhs.Symbol()
	if !join.Assoc || !join.Comm || !a.isLawful(join) || s.rhs.Len() != 2 {
		return nil, false
	}
	for _, path := range multisetPaths(s.lhs) {
		params, focus, _ := follow(s.lhs, path)
		f := &fold{a, s, path, focus.Symbol(), focus.Arg(0), focus.Arg(1), params, nil}
		if f.distributes() && f.cutsAnywhere() && f.hasNoRival() {
			return f.sortedMembers(), true
		}
	}
	return nil, false
}

// sortedMembers returns the test that each member of a call's multiset fits both variables, or nil if any term does.
func (f *fold) sortedMembers() rewrite.Exemption {
	fits := func(sort *ir.Sort) bool { return sort.Leq(f.member.Sort()) && sort.Leq(f.rest.Sort()) }
	if fits(f.multiset.Kind) {
		return nil
	}
	return func(*rewrite.Machine) func(*term.Term) bool {
		return func(call *term.Term) bool {
			_, focus, ok := f.parts(call)
			return !ok || all(f.multiset.AppendElements(nil, focus), func(member *term.Term) bool { return fits(member.Sort()) })
		}
	}
}

// distributes reports whether the right side is the left side on each of its two parts.
func (f *fold) distributes() bool {
	var parts []*term.Term
	for _, call := range f.step.rhs.Args() {
		params, part, ok := f.parts(call)
		if !ok || !isVariable(part) || Occurrences(part, params...) > 0 || !slices.EqualFunc(params, f.params, term.Equal) {
			return false
		}
		parts = append(parts, part)
	}
	return !term.Equal(f.member, f.rest) && term.Equal(f.multiset.Make(parts...), f.multiset.Make(f.member, f.rest)) &&
		f.settled(f.params...).allForced(f.params...) && f.isLawful(f.multiset)
}

// cutsAnywhere reports whether the equation takes any parts that are not empty, or any such rest beside one member.
func (f *fold) cutsAnywhere() bool {
	for _, c := range f.step.conditions {
		test := c.values[0]
		if c.pattern != nil || len(c.values) != 2 || !test.Symbol().Op.Is(hook.Equality) ||
			!term.Equal(c.values[1], f.hook(test.Symbol(), hook.NotEqualTerm)) ||
			!slices.ContainsFunc(test.Args(), f.multiset.IsIdentity) ||
			Occurrences(f.member, test.Args()...)+Occurrences(f.rest, test.Args()...) != 1 || !slices.ContainsFunc(test.Args(), isVariable) {
			return false
		}
	}
	takesOne := func(part *term.Term) bool { return !f.stretches(f.multiset, part) }
	return f.takesAll(f.rest) && (takesOne(f.member) || f.takesAll(f.member)) || f.takesAll(f.member) && takesOne(f.rest)
}

// takesAll reports whether a variable matches every multiset of members that it matches alone.
func (f *fold) takesAll(part *term.Term) bool {
	return f.multiset.Make(part, part).Sort().Leq(part.Sort())
}

// hasNoRival reports whether no equation that comes first applies to two members or more.
func (f *fold) hasNoRival() bool {
	for _, s := range f.equations[f.step.lhs.Symbol()] {
		if s == f.step {
			break
		}
		_, focus, ok := f.parts(s.lhs)
		if !ok || !f.multiset.IsIdentity(focus) && (focus.Symbol() == f.multiset || f.stretches(f.multiset, focus)) {
			return false
		}
	}
	return true
}
