package petri

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A template is an outcome of an outline (view.go). It has the form of an outcome, but in place of an atom there may be
//
//	sameAtom with a number    that atom of the tuple, unchanged
//	newAtom                   followed by a length and contents, among which hiddenMarks stand for runs of hidden elements
const (
	newAtom  = 1 << 31
	sameAtom = newAtom | 1<<30
)

// A templater is a stepper's cache of templates.
type templater struct {
	templates  cache  // by outline
	outlines   uint32 // how many have been named
	innerViews map[innerViewKey][]view
	innerTries cacheBackoff
	draft      []uint32
	contents   []uint32
	others     []uint32
}

type innerViewKey struct {
	top   *term.Symbol
	place int
}

// planViews returns the view of each pick, or nil if the plan cannot run on outlines.
func (n *Net) planViews(m *rewrite.Machine, p *plan) (views []view) {
	searches := slices.ContainsFunc(p.clause.Conditions, func(c ir.Condition) bool { return c.Form == ir.Rewrite })
	if len(n.sites.all) == 0 || p.general || searches {
		return nil
	}
	u := n.usageOf(m, p.clause, len(p.outputs))
	if !p.isCacheable() { // a foldMemo may intercept the functions
		u.inspectCalls()
	}
	for _, k := range p.picks {
		views = append(views, n.newView(m, k.place, k.pattern, u))
	}
	return views
}

// outlinedPlan sets the words to the outcomes of the chosen tuple, and reports whether its outline could tell them.
func (s *Stepper) outlinedPlan(p *joinedPlan, atoms []Atom) bool {
	if p.views == nil || !p.cacheable || !p.outlineTries.worthTrying() || !s.outliner.outline(p.number, p.views, atoms) {
		return false
	}
	return s.outlined(atoms, &p.outlineTries, func(subjects []*term.Term) bool {
		ok := true
		p.query.Each(subjects, func(results []*term.Term) bool {
			ok = s.draftTemplate(s.net.events.intern(p.rule, results[len(p.outputs):]), p.outputs, results, subjects)
			return ok
		})
		return ok
	})
}

// outlinedFold is outlinedPlan for a plan that the foldMemo runs. The templates are the leaves of its memo tree.
func (s *Stepper) outlinedFold(p *joinedPlan, atoms []Atom) bool {
	if p.folded.skipsSortCheck || !p.outlineTries.worthTrying() || !s.outliner.outline(p.number, p.views, atoms) {
		return false
	}
	key, hit := s.templates.get(s.outliner.key) // here a short name for the outline, which no tuple of atoms has
	if !hit {
		s.outlines++
		key = []uint32{countedMark, s.outlines}
		s.templates.put(s.outliner.key, key)
	}
	templates := s.folds.run(s.rules, p, key, func() []uint32 {
		return s.drafted(func(subjects []*term.Term) bool {
			return s.folds.each(p.folded, subjects, func(results []*term.Term) bool {
				return s.draftTemplate(s.net.events.intern(p.rule, results[len(p.outputs):]), p.outputs, results, subjects)
			})
		})
	})
	p.outlineTries.record(hit && templates[0] == applies)
	return s.fillIn(templates, atoms)
}

// outlinedAtom is outlinedPlan for the steps within a composite.
func (s *Stepper) outlinedAtom(a Atom) bool {
	member := s.net.atoms.get(a)
	if member.contents == 0 || member.top == nil || s.isEager() || !s.innerTries.worthTrying() || s.net.elementsHoldRedex(s.net.atoms.contents(a)) {
		return false
	}
	atoms, views := []Atom{a}, s.innerView(innerViewKey{member.top, int(member.place)})
	return s.outliner.outline(uint32(len(s.rules.plans)), views, atoms) && s.outlined(atoms, &s.innerTries, func(subjects []*term.Term) bool {
		ok := !slices.ContainsFunc(subjects[0].Args(), s.m.Program.HoldsRedex)
		if ok {
			s.m.Steps(subjects[0], func(step *rewrite.Step) bool {
				ok = s.draftTemplate(s.net.events.ofStep(step), []int{int(member.place)}, []*term.Term{step.Result()}, subjects)
				return ok
			})
		}
		return ok
	})
}

// innerView returns the view that serves all the rules at a symbol.
func (s *Stepper) innerView(k innerViewKey) []view {
	if s.innerViews[k] == nil {
		n, v := s.net, make(view, len(s.net.sites.all))
		for _, rule := range n.Program.Rules(k.top.Op) {
			c := rewrite.Clause{Patterns: []*ir.Term{rule.LHS}, Conditions: rule.Conditions, Results: []*ir.Term{rule.RHS}}
			for _, x := range n.events.observed[rule] {
				c.Results = append(c.Results, &ir.Term{Var: x})
			}
			n.widen(s.m, v, rule.LHS, nil, n.usageOf(s.m, c, 1))
		}
		s.innerViews[k] = []view{v}
	}
	return s.innerViews[k]
}

// outlined fills in the templates of the latest outline. If they are not cached, it has run draft them.
func (s *Stepper) outlined(atoms []Atom, tries *cacheBackoff, run func(subjects []*term.Term) (ok bool)) bool {
	templates, hit := s.templates.get(s.outliner.key)
	if !hit {
		templates = s.drafted(run)
		s.templates.put(s.outliner.key, templates)
	}
	tries.record(hit && templates[0] == applies)
	return s.fillIn(templates, atoms)
}

// drafted returns the word applies and the templates that run drafts from the latest outline, or else the word unclear.
func (s *Stepper) drafted(run func(subjects []*term.Term) (ok bool)) []uint32 {
	s.draft = append(s.draft[:0], applies)
	if !run(s.outliner.terms()) {
		s.draft = append(s.draft[:0], unclear)
	}
	return s.draft
}

// fillIn sets the words to the outcomes of what has been drafted, and reports whether that was clear.
func (s *Stepper) fillIn(templates []uint32, atoms []Atom) bool {
	s.beginOutcomes()
	for rest := templates[1:]; len(rest) > 0; {
		start, end := len(s.words), outcomeHeader+rest[2]
		s.words = append(s.words, rest[0], rest[1], 0)
		s.instantiate(rest[outcomeHeader:end], atoms)
		s.orderOutcome(start)
		rest = rest[end:]
	}
	return templates[0] == applies
}

// draftTemplate adds a template to the draft, and reports whether it is exact and the draft is still short.
func (s *Stepper) draftTemplate(event Event, places []int, results, subjects []*term.Term) bool {
	start, o := len(s.draft), s.outliner
	s.draft = append(s.draft, event, 0, 0)
	for i, place := range places {
		members := results[i : i+1]
		if sym := s.net.places[place].sym; sym != nil {
			members = sym.AppendElements(nil, results[i])
		}
		for _, t := range members {
			same := slices.IndexFunc(subjects, func(subject *term.Term) bool { return term.Equal(subject, t) })
			switch {
			case t.IsGround():
				a := s.intern(place, t)
				s.draft = append(s.draft, a)
				s.draft[start+1] |= s.noteProduced(a)
			case same >= 0 && int(s.net.atoms.get(o.atoms[same]).place) == place:
				s.draft = append(s.draft, sameAtom|uint32(same))
				s.draft[start+1] |= s.noteProduced(o.atoms[same])
			case o.cut(place, t):
				s.draft = append(append(s.draft, newAtom, uint32(len(o.words))), o.words...)
				s.draft[start+1] |= s.sortFlag(s.net.shapes.get(o.words[0]))
			default:
				return false
			}
		}
	}
	s.draft[start+2] = uint32(len(s.draft) - start - outcomeHeader)
	return len(s.draft) < manyWords
}

// instantiate appends the atoms of a template to the words.
func (s *Stepper) instantiate(template []uint32, atoms []Atom) {
	for len(template) > 0 {
		a, size := template[0], uint32(1)
		switch {
		case a >= sameAtom:
			a = atoms[a&^sameAtom]
		case a == newAtom:
			size = 2 + template[1]
			a = s.net.atoms.internComposite(s.filled(template[2:size]))
			s.keyOf = extended(s.keyOf, a)
			s.keyOf[a] = s.net.shapes.get(template[2]).key // which spares a look at the atom
		}
		s.words = append(s.words, a)
		template = template[size:]
	}
}

// filled returns a template's contents with the hidden elements in place of their marks.
func (s *Stepper) filled(template []uint32) []uint32 {
	contents := s.contents[:0]
	contents = append(contents, template[0])
	for words := template[1:]; len(words) > 0; {
		at, elements, rest := s.net.nextRun(words)
		contents = append(contents, at.number, 0)
		start := len(contents)
		if at.sym.Comm {
			contents = s.appendMultiset(contents, at, elements)
		} else {
			contents = s.appendList(contents, elements)
		}
		contents[start-1] = uint32(len(contents) - start)
		words = rest
	}
	s.contents = contents
	return contents
}

func (s *Stepper) appendList(contents, elements []uint32) []uint32 {
	for _, e := range elements {
		if e >= hiddenMark {
			contents = append(contents, s.outliner.hidden[e&^hiddenMark]...)
		} else {
			contents = append(contents, e)
		}
	}
	return contents
}

// appendMultiset copies a hidden run, which is in order and mostly the larger part, and puts the other elements into it.
func (s *Stepper) appendMultiset(contents []uint32, at *site, elements []uint32) []uint32 {
	start, first := len(contents), slices.IndexFunc(elements, func(e uint32) bool { return e >= hiddenMark })
	if first < 0 {
		return append(contents, elements...)
	}
	contents = s.appendList(contents, elements[first:first+1])
	s.others = s.appendList(s.appendList(s.others[:0], elements[:first]), elements[first+1:])
	for _, e := range s.others {
		i, found := slices.BinarySearchFunc(contents[start:], e, s.net.elements.compare)
		if !found || !at.idempotent {
			contents = slices.Insert(contents, start+i, e)
		}
	}
	return contents
}
