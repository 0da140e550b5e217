package petri

// An outcome is what one application of a rule to a tuple of atoms gives. A tuple may have several, or none if the
// conditions fail. They are stored one after another in a vector of words, so that the cache holds no pointer:
//
//	event, 1 if dependent or else 0, the number of produced atoms, those atoms in order
//
// An outcome is dependent if it may affect more than the atoms that it replaces: it may enable an equation on the
// whole multiset, or bring in an atom that fails a sort check which some plan skips. The successor must then be tested
// against the equations, and the step cannot be taken to commute with others.

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

const outcomeHeader = 3

// planOutcomes returns what comes of the tuple that the join has chosen, less what it has emitted (stream.go).
func (s *Stepper) planOutcomes(p *joinedPlan) []uint32 {
	key := s.rules.key[:1+len(p.picks)]
	outlineFirst := p.views != nil && slices.Max(key[1:]) >= s.net.fewAtoms
	if p.folded != nil && s.folds.canRun(s.rules, p) {
		if outlineFirst && s.outlinedFold(p, key[1:]) {
			return s.words
		}
		if outcomes, ok := s.memoisedOutcomes(p); ok {
			return outcomes
		}
	}
	if outlineFirst && s.outlinedPlan(p, key[1:]) {
		return s.words
	}
	cached := p.cacheable && p.backoff.worthTrying()
	if cached {
		outcomes, hit := s.outcomes.get(key)
		p.backoff.record(hit)
		if hit {
			return outcomes
		}
	}
	if outlineFirst || !s.outlinedPlan(p, key[1:]) {
		s.beginOutcomes()
		s.firing = p
		p.query.Each(s.rules.tuple(p), s.collect)
	}
	if cached {
		s.outcomes.put(key, s.words)
	}
	return s.unsent()
}

func (s *Stepper) collectOutcome(results []*term.Term) (more bool) {
	p := s.firing
	s.addOutcome(s.net.events.intern(p.rule, results[len(p.outputs):]), p.outputs, results)
	if s.isDue() {
		s.emitPlan(p, s.unsent())
	}
	return true
}

// memoisedOutcomes is planOutcomes for a plan that the foldMemo runs, and reports whether that could tell. The memoised
// outcomes may hold deferred atoms (foldmap.go), which are resolved here for the loaded state.
func (s *Stepper) memoisedOutcomes(p *joinedPlan) (outcomes []uint32, ok bool) {
	v := s.folds
	memoised := v.run(s.rules, p, s.rules.key[1:][:len(p.picks)], func() (words []uint32) {
		v.each(p.folded, s.rules.picked(p), func(results []*term.Term) bool {
			start := len(words)
			words = s.appendOutcome(words, s.net.events.intern(p.rule, results[len(p.outputs):]), p.outputs, results, v.internOrDefer)
			slices.Sort(words[start+outcomeHeader:])
			return true
		})
		return words
	})
	s.words = s.words[:0]
	for rest, subset := memoised, v.subset; len(rest) > 0; {
		start, end := len(s.words), outcomeHeader+rest[2]
		if slices.Contains(rest[outcomeHeader:end], notGround) {
			return nil, false
		}
		s.words = v.resolveDeferred(append(s.words, rest[:end]...), start+outcomeHeader, subset)
		if p.folded.skipsSortCheck && slices.ContainsFunc(s.words[start+outcomeHeader:], s.hasUnexpectedSort) {
			return nil, false
		}
		rest = rest[end:]
		s.finishOutcome(start)
	}
	return s.words, true
}

// innerOutcomes returns the steps within an atom, less those that it has given to early (stream.go).
// If early is nil, it may return only the first ones.
func (s *Stepper) innerOutcomes(a Atom, early func(outcomes []uint32)) []uint32 {
	if a >= s.net.fewAtoms && s.outlinedAtom(a) {
		return s.words
	}
	key := []uint32{uint32(len(s.rules.plans)), a}
	if outcomes, ok := s.outcomes.get(key); ok {
		return outcomes
	}
	if a < s.net.fewAtoms && s.outlinedAtom(a) {
		s.outcomes.put(key, s.words)
		return s.words
	}
	s.beginOutcomes()
	s.m.Steps(s.net.atoms.term(a), func(step *rewrite.Step) bool {
		s.addOutcome(s.net.events.ofStep(step), []int{int(s.net.atoms.get(a).place)}, []*term.Term{step.Result()})
		if early != nil && s.isDue() {
			early(s.unsent())
		}
		return !s.isDue()
	})
	if !s.isDue() {
		s.outcomes.put(key, s.words)
	}
	return s.unsent()
}

// addOutcome adds to the words the outcome that puts each result in its place.
func (s *Stepper) addOutcome(event Event, places []int, results []*term.Term) {
	start := len(s.words)
	s.words = s.appendOutcome(s.words, event, places, results, s.intern)
	s.finishOutcome(start)
}

// appendOutcome appends an outcome that is still to be finished.
func (s *Stepper) appendOutcome(words []uint32, event Event, places []int, results []*term.Term, intern interner) []uint32 {
	start := len(words)
	words = append(words, event, 0, 0)
	for i, place := range places {
		words, _ = s.net.places[place].cut(results[i], words, intern)
	}
	words[start+2] = uint32(len(words) - start - outcomeHeader)
	return words
}

// finishOutcome orders the atoms of the last outcome among the words, and fills in its header.
func (s *Stepper) finishOutcome(start int) {
	for _, a := range s.words[start+outcomeHeader:] {
		s.words[start+1] |= s.noteProduced(a)
	}
	s.orderOutcome(start)
}

// noteProduced prepares for an atom in an outcome, and returns 1 if its sort makes that dependent.
func (s *Stepper) noteProduced(a Atom) uint32 {
	s.noteKey(a)
	return s.sortFlag(s.net.atoms.get(a))
}

func (s *Stepper) sortFlag(m *member) uint32 {
	if s.watchSorts && s.net.hasUnexpectedSort(m) {
		return 1
	}
	return 0
}

// orderOutcome is the rest of finishOutcome, once the atoms have been noted. The source state is a normal form, so a
// local equation that applies to the successor must pick one of the new atoms.
func (s *Stepper) orderOutcome(start int) {
	produced := s.words[start+outcomeHeader:]
	s.sort(produced)
	if s.watchAll || len(s.net.equations) > 0 && slices.ContainsFunc(produced, s.equations.matchesAnyPick) {
		s.words[start+1] = 1
	}
	s.words[start+2] = uint32(len(produced))
}

func (s *Stepper) hasUnexpectedSort(a Atom) bool { return s.net.hasUnexpectedSort(s.net.atoms.get(a)) }

// nextOutcome removes the first of some outcomes and returns it. In a state with an atom of an unexpected
// sort every outcome counts as dependent, since it may take that atom away.
func (s *Stepper) nextOutcome(outcomes *[]uint32) (event Event, dependent bool, produced []Atom) {
	words := *outcomes
	end := outcomeHeader + words[2]
	*outcomes = words[end:]
	return words[0], words[1] != 0 || s.rules.unexpectedSort && s.watchSorts, words[outcomeHeader:end]
}

// emitOutcomes emits the state with each outcome's atoms in place of the removed ones.
func (s *Stepper) emitOutcomes(outcomes []uint32, local bool, t stepOrder) {
	if s.rules.counts != nil {
		s.emitCounted(outcomes, local, t)
		return
	}
	for len(outcomes) > 0 {
		event, dependent, produced := s.nextOutcome(&outcomes)
		if s.skips(event) {
			continue
		}
		var sleep Sleep
		s.merge(produced)
		switch {
		case dependent:
			s.sawDependent = s.sawDependent || local
			if len(s.net.equations) > 0 && s.equations.mayApply(s.next) {
				s.normalise()
			}
		case local && s.emitAwake != nil:
			sleep = s.nextSleep(t)
		}
		s.emitListed(event, sleep)
	}
}

// normalise applies the equations to s.next. Steps that commute give the same vector, so the result is cached.
func (s *Stepper) normalise() {
	s.unreduced = append(append(s.unreduced[:0], uint32(len(s.next))), s.next...)
	if normal, ok := s.net.normalForms.get(s.unreduced, s.next[:0]); ok {
		s.next = normal
		return
	}
	s.next = s.net.flatten(s.m.Reduce(s.net.assemble(s.next, false)), s.next[:0], s.intern)
	s.net.normalForms.put(s.unreduced, s.next)
}
