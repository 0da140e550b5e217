package approx

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/reductions/soundness"
	"github.com/lewis-mc/lewis/ir"
)

// This file applies flow.go to formulas: which atoms have one value in similar states, and which classes have the
// same elements there.

// elementFacts says what the elements of the abstract worlds are like.
type elementFacts struct {
	schema *counterpart.Schema
	all    []*counterpart.Element
	// namesakes share their name with another element of some world. What they hold may decide which is which.
	namesakes []*counterpart.Element
	kinds     map[*ir.Sort]bool // of the terms that are elements, or that the formulas' classes may make ones
}

func (s *simulation) readElements() *elementFacts {
	facts := &elementFacts{schema: s.System.Schema, kinds: map[*ir.Sort]bool{}}
	seen, paired := map[*counterpart.Element]bool{}, map[*counterpart.Element]bool{}
	var groups []counterpart.ElementGroup
	for w := range s.model.Len() {
		groups = s.model.Elements(w, groups[:0])
		var names term.Map[*counterpart.Element]
		for _, group := range groups {
			if other, ok := names.Get(group.Name); ok && !group.Anonymous && !paired[group.Element] {
				paired[group.Element], facts.namesakes = true, append(facts.namesakes, group.Element, other)
			}
			names.Set(group.Name, group.Element)
			if group.Anonymous || group.Term != group.Name {
				facts.kinds[group.Term.Sort().Kind] = true
			}
			if !seen[group.Element] {
				seen[group.Element], facts.all = true, append(facts.all, group.Element)
			}
		}
	}
	for _, at := range facts.schema.NamesOf(nil, nil) {
		facts.kinds[at.Op.Kind()] = true
	}
	return facts
}

// hidesElements reports whether a changed field may hold elements, or decide what they are called.
func (j *judgement) hidesElements(class formula.Class) bool {
	holders := j.holders()
	for at := range j.fields {
		isClass := counterpart.IsObject(at.Op) && at.Arg == 1
		if holders[at.Op.ArgKind(at.Arg)] || isClass || slices.Contains(j.elements.schema.NamesOf(class.Sort, class.Constant), at) {
			return true
		}
	}
	return slices.ContainsFunc(j.elements.all, func(e *counterpart.Element) bool {
		return class.Holds(e) && j.isRenamed(e)
	})
}

// holders returns the kinds whose terms may be or hold elements.
func (j *judgement) holders() map[*ir.Sort]bool {
	holders := map[*ir.Sort]bool{}
	for kind := range j.elements.kinds {
		holders[kind] = true
	}
	j.addHolders(holders)
	return holders
}

// isRenamed reports whether an element may have another name, class or sort in a similar state.
func (j *judgement) isRenamed(e *counterpart.Element) bool {
	if e == nil {
		return false
	}
	_, changed := j.fields[e.NameAt]
	for t := range soundness.Subterms(e.Name, e.Class) {
		changed = changed || j.hasField(t.Symbol().Op)
		for s := range j.counts {
			changed = changed || t != e.Name && t.Symbol().Kind == s.union.Kind()
		}
	}
	return changed || j.sortsVary(e.Term.Symbol().Kind) || j.isRenamed(e.Parent)
}

// mayBe reports whether a member of a species may be an element of a class, or hold one.
func (j *judgement) mayBe(s species, class formula.Class) bool {
	holders := j.holders()
	if slices.ContainsFunc(s.op.Decls[0].Domain, func(d *ir.Sort) bool { return holders[d.Kind] }) {
		return true
	}
	if !j.elements.kinds[s.op.Kind()] {
		return false
	}
	if class.Sort == nil && class.Constant == nil || class.Sort != nil && j.program.CanHave(s.op, class.Sort) {
		return true
	}
	if s.class != nil && (class.Constant != nil || class.Sort.Kind == s.class.Kind()) {
		return s.class == class.Constant || class.Sort != nil && class.Sort.Kind == s.class.Kind() && j.program.CanHave(s.class, class.Sort)
	}
	return counterpart.IsObject(s.op) && (class.Constant != nil || class.Sort.Kind != s.op.Kind()) ||
		class.Sort != nil && slices.ContainsFunc(s.op.Decls[0].Domain, func(d *ir.Sort) bool { return d.Kind == class.Sort.Kind && d.Kind != s.op.Kind() })
}

// limit returns what is left of a morphism's tested properties in the states beyond the test.
func (j *judgement) limit(m morphism, class formula.Class) morphism {
	if j.hidesElements(class) {
		return morphism{}
	}
	m.commutes = m.commutes && !slices.ContainsFunc(j.elements.namesakes, class.Holds)
	for s, floor := range j.counts {
		if j.mayBe(s, class) {
			m = morphism{total: m.total && floor > 0, surjective: m.surjective && floor > 0}
		}
	}
	return m
}

// keepsValue reports whether an atom has one value in similar states, given that its variables keep their elements.
func (j *judgement) keepsValue(atom *formula.Formula) bool {
	r := j.newRun()
	r.tests = true
	subject := j.term(r, atom.Terms[0])
	switch atom.Op {
	case formula.Holds:
	case formula.Present, formula.In:
		return j.findsAlike(atom.Terms[0], subject) && !r.reads
	case formula.Equal:
		left, right := atom.Terms[0], atom.Terms[1]
		other := j.term(r, right)
		if left.Form == formula.Element || right.Form == formula.Element {
			return j.findsAlike(left, subject) && j.findsAlike(right, other) && !r.reads
		}
		subject = r.compare("==", left.Data, right.Data, subject, other)
	case formula.Matches:
		j.matchAtom(r, atom.Terms[0], atom.Terms[1], subject)
		return !r.reads
	default:
		return false
	}
	return subject.degree <= similar && !r.reads
}

func (j *judgement) matchAtom(r *run, subject, pattern *formula.Term, value relation) {
	kind := pattern.Data.Kind()
	j.fill(r, pattern)
	switch {
	case subject.Form == formula.Element:
		r.matchInside(pattern.Data, j.ofKind(kind))
	case j.elements.kinds[kind]: // a name may stand for its object
		r.reads = r.reads || !j.findsAlike(subject, value)
		r.match(pattern.Data, j.ofKind(kind), field{}, kind)
	default:
		r.match(pattern.Data, value, field{}, kind)
	}
}

// fill binds the holes of a term. Each term numbers its own.
func (j *judgement) fill(r *run, t *formula.Term) {
	variables := map[ir.Variable]relation{}
	for i, arg := range t.Args {
		variables[t.Holes[i]] = j.term(r, arg)
	}
	r.variables = variables
}

// term returns the relation between the values of a formula's term in two similar states.
func (j *judgement) term(r *run, t *formula.Term) relation {
	switch t.Form {
	case formula.Element:
		// A member with a key stands for its whole term.
		for _, e := range j.elements.all {
			if e.Keyed && j.carriers[e.Term.Sort().Kind] && t.Var.Class.Holds(e) {
				return relation{degree: similar}
			}
		}
		return relation{}
	case formula.State:
		return relation{degree: similar}
	case formula.Data:
		j.fill(r, t)
		return r.value(t.Data)
	case formula.Attribute:
		if len(t.Args) == 1 && j.findsAlike(t.Args[0], j.term(r, t.Args[0])) {
			return j.attribute(r, t.Name)
		}
	}
	r.reads = true
	return relation{degree: different}
}

// attribute returns the relation between an attribute's values. An element that may lack it makes the run read a change.
func (j *judgement) attribute(r *run, name string) relation {
	positions := j.elements.schema.Values(name)
	values := make([]relation, len(positions))
	for i, at := range positions {
		values[i] = j.inField(at)
		for changed := range j.fields {
			r.reads = r.reads || changed.Op.ArgKind(changed.Arg) == at.Op.Kind() || counterpart.IsObject(changed.Op) && changed.Arg == 2
		}
		for s := range j.counts {
			r.reads = r.reads || s.op == at.Op && !counterpart.IsObject(s.op) || counterpart.AttributeName(s.op) == name || counterpart.FullName(s.op) == name
		}
	}
	if len(values) == 0 {
		r.reads = true
		return relation{degree: different}
	}
	return choice(relation{}, values)
}

// findsAlike reports whether a term stands for the same element in two similar states, or for none in both.
func (j *judgement) findsAlike(t *formula.Term, value relation) bool {
	if t.Form == formula.Element {
		return true
	}
	if value.degree != equal {
		return false
	}
	holders, identifiers := j.holders(), slices.Concat(j.elements.schema.Identifiers()...)
	for at := range j.fields {
		if holders[at.Op.ArgKind(at.Arg)] || slices.Contains(identifiers, at) {
			return false
		}
	}
	// A message that is written out is no other one, and no name of an object.
	var message *ir.Op
	if t.Form == formula.Data && t.Data.Op != nil && j.elements.kinds[t.Data.Kind()] && !j.program.Defined(t.Data.Op) {
		message = t.Data.Op
	}
	if message != nil && slices.ContainsFunc(t.Data.Args, func(arg *ir.Term) bool { return j.carriers[arg.Kind()] }) {
		return false
	}
	for s, floor := range j.counts {
		isNamed := slices.ContainsFunc(identifiers, func(at field) bool { return at.Op == s.op })
		isHolder := slices.ContainsFunc(s.op.Decls[0].Domain, func(d *ir.Sort) bool { return holders[d.Kind] })
		mayBeFound := s.op == message || message == nil && (isNamed || t.Form == formula.Data && t.Data.Kind() == s.op.Kind())
		if floor == 0 && (isHolder || mayBeFound) {
			return false
		}
	}
	return true
}
