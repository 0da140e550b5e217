package soundness

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// checkMatchers finds an equation whose result may depend on the order of names.
//
// A rule is applied with every matcher, and a membership needs only one to exist. But an equation takes the first,
// and the members of a multiset are tried in the order of terms. So
//
//	eq pick(P ; Rest) = P .
//
// returns the least name. That is harmless if no names steer the choice, if the result uses only variables on which
// all matchers agree, or if every choice leads to the same normal form. What is not proved so is a doubt.
func (a *analysis) checkMatchers(s *statement) {
	m := a.matchersOf(s)
	names := a.namesIn(s, m.steering)
	if len(names) == 0 || !m.extends && m.allForced(s.rhs) || s.inLibrary() && !a.showsOrder(s) || m.extends && a.onlyAbsorbs(s.lhs.Symbol()) {
		return
	}
	exemption, proved := a.proveFold(s)
	if !proved {
		exemption, proved = a.proveSplit(s)
	}
	if proved && exemption == nil {
		return
	}
	verb := "may depend"
	if s.blame != s {
		verb = "uses " + s.lhs.Symbol().Op.Name + ", which may depend"
	}
	objection := s.objection(verb+" on the order of the names in a multiset", false)
	if s.inLibrary() { // Go code may do its work, unwatched
		for _, set := range names {
			set.object(objection, set.Constructors...)
		}
		return
	}
	ops := slices.DeleteFunc(a.Program.Tops(s.source.LHS), func(op *ir.Op) bool {
		return op == nil || op != s.source.LHS.Op && isLeafSymbol(a.signature.Symbol(op)) // a leaf leaves no choice
	})
	a.Doubts = append(a.Doubts, &Doubt{ops, exemption, names, objection})
}

// namesIn returns the names that the values of some of a statement's variables may hold.
func (a *analysis) namesIn(s *statement, variables []ir.Variable) []*Scalarset {
	var classes []*class
	for _, v := range variables {
		classes = append(classes, a.classOf(s, v))
	}
	return scalarsetsIn(within(classes...))
}

// showsOrder tells the library equations that may show a set's order: those that put its members in a list, and those
// that hand the other members back to an operator on which the user has equations too.
func (a *analysis) showsOrder(s *statement) bool {
	isUsers := func(e *statement) bool { return !e.inLibrary() }
	if holdsList(s.rhs) || recurs(s) && slices.ContainsFunc(a.equations[s.lhs.Symbol()], isUsers) {
		return true
	}
	return slices.ContainsFunc(a.equations[s.rhs.Symbol()], func(e *statement) bool { return e.inLibrary() && holdsList(e.rhs) })
}

func holdsList(t *term.Term) bool {
	for sub := range Subterms(t) {
		if sub.Symbol().Assoc && !sub.Symbol().Comm {
			return true
		}
	}
	return false
}

// matchers describes all the ways in which a statement can match one term.
type matchers struct {
	*analysis
	forced   map[ir.Variable]bool // the variables on which they all agree
	steering []ir.Variable        // those whose values decide which comes first
	extends  bool                 // the left side may match a part of the term, and the rest is kept
}

func (a *analysis) matchersOf(s *statement) *matchers {
	m := &matchers{analysis: a, forced: map[ir.Variable]bool{}, extends: s.lhs.Symbol().Assoc}
	for known := -1; known < len(m.forced); {
		known = len(m.forced)
		m.force(s.lhs, m.extends)
		for _, c := range s.conditions {
			if c.pattern != nil && m.allForced(c.values...) {
				m.force(c.pattern, false)
			}
		}
	}
	for t := range Subterms(s.patterns()...) {
		m.steer(t, t == s.lhs && m.extends)
	}
	return m
}

// settled returns what the patterns force, given the terms that they match.
func (a *analysis) settled(patterns ...*term.Term) *matchers {
	m := &matchers{analysis: a, forced: map[ir.Variable]bool{}}
	for known := -1; known < len(m.forced); {
		known = len(m.forced)
		for _, t := range patterns {
			m.force(t, false)
		}
	}
	return m
}

func (m *matchers) allForced(terms ...*term.Term) bool {
	return !slices.ContainsFunc(variables(terms...), func(v ir.Variable) bool { return !m.forced[v] })
}

// open returns the distinct arguments that still leave something to choose.
func (m *matchers) open(t *term.Term) []*term.Term {
	args := slices.DeleteFunc(slices.Clone(t.Args()), func(arg *term.Term) bool { return m.allForced(arg) })
	if t.Symbol().Comm {
		return slices.CompactFunc(args, term.Equal)
	}
	return args
}

// force finds the variables that a pattern fixes, given the term that it matches.
func (m *matchers) force(t *term.Term, extends bool) {
	if v, ok := t.Variable(); ok {
		m.forced[v] = true
		return
	}
	s, open := t.Symbol(), m.open(t)
	stretching := 0
	for _, arg := range open {
		if m.stretches(s, arg) {
			stretching++
		}
	}
	for _, arg := range open {
		var placed bool
		switch {
		case s.Comm:
			placed = m.isKeyed(s, arg) || !extends && (len(open) == 1 || stretching == 0 && standsOut(arg, open))
		case s.Assoc:
			placed = !extends && stretching <= 1
		default:
			placed = !collapses(s) || len(open) == 1
		}
		if placed {
			m.force(arg, false)
		}
	}
}

// stretches reports whether an argument of s in a pattern may match none or several of the term's arguments.
func (a *analysis) stretches(s *term.Symbol, arg *term.Term) bool {
	v, ok := arg.Variable()
	if !ok {
		return collapses(arg.Symbol()) || s.Op.Idem || s.Identity() != nil && s.Identity().Symbol() == arg.Symbol()
	}
	if id := s.Identity(); id != nil && id.Sort().Leq(v.Sort) || s.Op.Idem {
		return true
	}
	byMembership := slices.ContainsFunc(a.statements, func(m *statement) bool {
		return m.role == membership && m.sort.Leq(v.Sort) && (m.lhs.Symbol() == s || !rigid(m.lhs))
	})
	return s.Assoc && (byMembership || slices.ContainsFunc(s.Op.Decls, func(d ir.Decl) bool { return d.Range.Leq(v.Sort) }))
}

// isKeyed reports whether at most one member of a multiset can match, since it is an attribute that never repeats.
// An object's identifier may repeat wherever a configuration is mere data, so that is left to a watch.
func (m *matchers) isKeyed(multiset *term.Symbol, member *term.Term) bool {
	return multiset.Kind == m.attributes && multiset.Assoc && rigid(member) && m.data[member.Symbol()] &&
		!m.anyRepeats && !m.repeats[member.Symbol()]
}

// standsOut reports whether no other of the patterns can match what this one matches.
func standsOut(pattern *term.Term, all []*term.Term) bool {
	return !slices.ContainsFunc(all, func(other *term.Term) bool { return other != pattern && !clash(pattern, other) })
}

func clash(a, b *term.Term) bool { return rigid(a) && rigid(b) && a.Symbol() != b.Symbol() }

// steer notes the variables whose values order the choices at a commutative operator. A lone variable that takes
// the rest has no say.
func (m *matchers) steer(t *term.Term, extends bool) {
	open := m.open(t)
	if !t.Symbol().Comm || len(open) < 2 && !extends {
		return
	}
	takesRest := func(arg *term.Term) bool { return isVariable(arg) && t.Symbol().Assoc && m.stretches(t.Symbol(), arg) }
	if first := slices.IndexFunc(open, takesRest); first >= 0 && !slices.ContainsFunc(open[first+1:], takesRest) {
		if !extends && Occurrences(open[first], t) == 1 {
			open = slices.Delete(open, first, first+1)
		}
	}
	for _, v := range variables(open...) {
		if !m.forced[v] {
			m.steering = append(m.steering, v)
		}
	}
}

// onlyAbsorbs reports whether the equations of a multiset operator reach one normal form in any order, because each
// drops a duplicate, or drops a member for the sake of another that no such equation drops.
//
//	eq P ; P = P .
//	eq dead(P) message(P, X) = dead(P) .
func (a *analysis) onlyAbsorbs(multiset *term.Symbol) bool {
	var kept, dropped []*term.Term
	for _, s := range a.equations[multiset] {
		members := slices.Clone(s.lhs.Args())
		results := []*term.Term{s.rhs}
		if s.rhs.Symbol() == multiset {
			results = s.rhs.Args()
		}
		var stays []*term.Term
		for _, result := range results {
			i := slices.IndexFunc(members, func(t *term.Term) bool { return term.Equal(t, result) })
			if i < 0 {
				return false
			}
			members = slices.Delete(members, i, i+1)
			if !a.isRest(multiset, result, s) {
				stays = append(stays, result)
			}
		}
		if !multiset.Comm || s.owise || len(members) != 1 || len(stays) != 1 {
			return false
		}
		if !term.Equal(members[0], stays[0]) {
			kept, dropped = append(kept, stays[0]), append(dropped, members[0])
		} else if len(s.conditions) > 0 {
			return false
		}
	}
	return !slices.ContainsFunc(kept, func(t *term.Term) bool {
		return slices.ContainsFunc(dropped, func(u *term.Term) bool { return !clash(t, u) })
	})
}

// isRest reports whether t is a variable that takes any members of a multiset, and has no bearing on whether s applies.
func (a *analysis) isRest(multiset *term.Symbol, t *term.Term, s *statement) bool {
	v, ok := t.Variable()
	return ok && coversDomain(multiset, 0, v) && coversDomain(multiset, 1, v) && Occurrences(t, s.guards()...) == 1
}

// checkOverlaps objects to an equation that gives names another fate than an earlier one which it includes, with
// nothing but their order to say which is meant.
func (a *analysis) checkOverlaps(s *statement) {
	decides := func(e *statement) bool { return e.owise || len(e.conditions) > 0 || e.inLibrary() }
	for _, earlier := range a.equations[s.lhs.Symbol()] {
		if earlier == s || decides(s) {
			return
		}
		if b := (binding{}); !decides(earlier) && a.match(s.lhs, earlier.lhs, b) == always && !term.Equal(b.apply(s.rhs), earlier.rhs) {
			for _, set := range slices.Concat(a.namesIn(s, variables(s.rhs)), a.namesIn(earlier, variables(earlier.rhs))) {
				set.object(s.objection("overlaps the one at "+earlier.pos.String()+", and treats names otherwise", false), set.Constructors...)
			}
		}
	}
}
