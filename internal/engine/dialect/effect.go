package dialect

import (
	"cmp"
	"slices"

	"github.com/lewis-mc/lewis/ir"
)

// An effect is an instance of a rule's right side, {map}(members).
type effect struct {
	pairs []pair
	made  []*member
	fresh []fresh // in the order in which they are named
}

type pair struct {
	from, to *name
}

// effectOf reads a right side. The rule is for messages.
func (s *stepper) effectOf(rightSide *member, rule *ir.Statement) *effect {
	if rightSide.effect != nil {
		return rightSide.effect
	}
	t := rightSide.term
	counterparts, ok := s.readRelation(t.Arg(0))
	if !ok || !t.Sort().Leq(s.configuration) {
		hint := ""
		if holdsOp(t.IR(), s.hooks["New"]) {
			hint = "until it is named, a new element has the sort " + s.Names.Name
		}
		s.fail(rule.Pos, hint, "this rule's right side does not reduce to a map and a configuration: %s", t)
	}
	e := &effect{}
	for _, rename := range counterparts {
		p := pair{s.name(rename.From), s.name(rename.To)}
		if slices.ContainsFunc(e.pairs, func(other pair) bool { return other.from == p.from && other.to != p.to }) {
			s.fail(rule.Pos, "", "this rule's map gives %s two counterparts: %s", rename.From, t.Arg(0))
		}
		e.pairs = append(e.pairs, p)
	}
	for _, t := range s.split(s.shared.cut, t.Arg(1)) {
		if t.Symbol().Op == s.localStep || s.isUnfinished(t) {
			s.fail(rule.Pos, "", "this rule makes %s, which is no part of a world", t)
		}
		m := s.member(s.intern(t))
		e.made = append(e.made, m)
		if m.name != nil && m.name.isPlaceholder {
			e.fresh = append(e.fresh, s.newFresh(m, rule))
		}
	}
	slices.SortStableFunc(e.fresh, func(a, b fresh) int { return cmp.Compare(a.index, b.index) })
	for _, n := range rightSide.mentions {
		isFresh := slices.ContainsFunc(e.fresh, func(f fresh) bool { return f.placeholder == n })
		if !isFresh && holdsOp(n.term.IR(), s.hooks["New"]) {
			s.fail(rule.Pos, "", "this rule mentions %s, but makes no such element", n.term)
		}
	}
	rightSide.effect = e
	return e
}
