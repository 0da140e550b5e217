package petri

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

// A Stepper finds successors on one goroutine. It fails as its machine does, and so runs under that
// machine's guard.
type Stepper struct {
	net        *Net
	m          *rewrite.Machine
	rules      *joiner
	equations  *tester
	folds      *foldMemo
	watchAll   bool // a step may enable an equation that picks none of the new atoms
	watchSorts bool // an atom of an unexpected sort may change which statements apply to the others
	outcomes   cache
	outliner   *outliner
	templater
	intern interner
	flags  []atomFlags // by atom

	mayBeInexact []*joinedPlan // the plans that can send a state down the general path

	// Method values, made once.
	fire    func(*joinedPlan) bool
	collect func(results []*term.Term) bool

	// Scratch space for one state.
	merger
	countedState
	request
	stream
	active       []int // the positions of the atoms with inner steps
	firing       *joinedPlan
	words        []uint32
	unreduced    []uint32
	sawDependent bool // some local step of this state had a dependent outcome; see outcome.go
	emitted      int
}

// A request says how the caller wants the successors of a state. Exactly one of its first two functions is set.
type request struct {
	emit      func(next []Atom, event Event)
	emitAwake func(next []Atom, sleep Sleep)
	isChosen  func(Event) bool // if not nil, asked before each successor is built
	sleep     Sleep
	firstOnly bool // no step is wanted after one that gives a successor
}

// atomFlags is what a stepper has found out about an atom, and reads in every state that holds it.
type atomFlags uint8

const (
	flagsKnown    atomFlags = 1 << iota
	hasInnerSteps           // a rule may apply within the atom
)

// NewStepper returns a stepper that works with m.
func (n *Net) NewStepper(m *rewrite.Machine) *Stepper {
	s := &Stepper{net: n, m: m, stream: newStream(n), outliner: n.newOutliner()}
	s.intern = newRecentAtoms(&n.atoms, n.atoms.intern).intern
	if len(n.sites.all) > 0 {
		s.intern = newRecentAtoms(&n.atoms, s.outliner.intern).intern
		s.innerViews = map[innerViewKey][]view{}
	}
	s.fire = s.firePlan
	s.collect = s.collectOutcome
	s.atoms = &n.atoms
	s.folds = newFoldMemo(n, m, s.intern)
	s.rules = n.newJoiner(s.folds, n.rules)
	s.equations = n.newTester(s.folds, n.equations)
	s.watchAll = slices.ContainsFunc(n.equations, func(p *plan) bool { return !p.isLocal() })
	for i := range s.rules.plans {
		if p := &s.rules.plans[i]; p.general || p.skipsSortCheck {
			s.mayBeInexact = append(s.mayBeInexact, p)
			s.watchSorts = s.watchSorts || p.skipsSortCheck
		}
	}
	if len(n.equations) > 0 {
		s.watchSorts = true
		s.rules.needsListed = true
	}
	return s
}

// Expand emits the successors of a state in a fixed order, perhaps some of them twice.
// The successor is valid only during the call, which may change it.
func (s *Stepper) Expand(state []Atom, emit func(next []Atom, event Event)) {
	s.request = request{emit: emit}
	s.expand(state)
}

// ExpandChosen is [Stepper.Expand] that builds only the successors that are chosen.
func (s *Stepper) ExpandChosen(state []Atom, isChosen func(Event) bool, emit func(next []Atom, event Event)) {
	s.request = request{emit: emit, isChosen: isChosen}
	s.expand(state)
}

func (r *request) skips(event Event) bool { return r.isChosen != nil && !r.isChosen(event) }

// ExpandAwake is [Stepper.Expand] for a breadth-first search that wants only the states. It leaves out steps that
// lead to states which the search has met already. The sleep set must be the one that was first emitted with the state.
func (s *Stepper) ExpandAwake(state []Atom, sleep Sleep, emit func(next []Atom, sleep Sleep)) {
	s.request = request{emitAwake: emit, sleep: sleep}
	s.expand(state)
}

// ExpandSome is [Stepper.ExpandAwake], but emits at least one successor if the state has any.
func (s *Stepper) ExpandSome(state []Atom, sleep Sleep, emit func(next []Atom, sleep Sleep)) {
	s.ExpandAwake(state, sleep, emit)
	if s.emitted == 0 && sleep != (Sleep{}) {
		s.request = request{emitAwake: emit, firstOnly: true}
		s.expand(state)
	}
}

// ExpandFirst emits the successor that the general path finds first, if there is any.
func (s *Stepper) ExpandFirst(state []Atom, emit func(next []Atom, sleep Sleep)) {
	s.request = request{emitAwake: emit, firstOnly: true}
	s.expandGenerally(state)
}

func (s *Stepper) expand(state []Atom) {
	s.sawDependent = false
	s.emitted = 0
	if s.net.options.General || s.net.isWhole(state) {
		s.expandGenerally(state)
		return
	}
	s.rules.load(state)
	if s.needsGeneralPath() {
		s.expandGenerally(state)
		return
	}
	s.state = s.rules.state
	s.rules.sleep = s.sleep
	s.readFlags()
	for i := range s.rules.plans {
		if p := &s.rules.plans[i]; p.hasCandidates() && !p.general && s.rules.join(p, s.fire) {
			return
		}
	}
	s.fireWithinAtoms()
}

// readFlags notes the sort keys of the state's atoms, and the positions of those with inner steps.
func (s *Stepper) readFlags() {
	state, n := s.state, 0
	keys, active := slices.Grow(s.keys[:0], len(state))[:len(state)], slices.Grow(s.active[:0], len(state))[:len(state)]
	for i, a := range state {
		if int(a) >= len(s.flags) || s.flags[a] == 0 {
			s.computeFlags(a)
		}
		keys[i] = s.keyOf[a]
		active[n] = i
		n += int(s.flags[a] / hasInnerSteps) // 1 or 0, without a branch
	}
	s.keys = keys
	s.active = active[:n]
}

func (s *Stepper) computeFlags(a Atom) {
	member, f := s.net.atoms.get(a), flagsKnown
	isRare := a >= s.net.fewAtoms && member.contents != 0 // so its steps are found only when they are wanted
	if !s.net.places[member.place].frozen && s.net.holdsRedex(a) && (s.isEager() || isRare || len(s.innerOutcomes(a, nil)) > 0) {
		f |= hasInnerSteps
	}
	s.flags = extended(s.flags, a)
	s.flags[a] = f
	s.noteKey(a)
}

func (s *Stepper) expandGenerally(state []Atom) {
	s.m.Steps(s.net.Term(state), func(step *rewrite.Step) bool {
		if s.isChosen != nil && s.skips(s.net.events.ofStep(step)) {
			return true
		}
		s.next = s.net.flatten(step.Result(), s.next[:0], s.intern)
		s.emitListed(s.net.events.ofStep(step), Sleep{})
		return !s.firstOnly
	})
}

// needsGeneralPath reports whether the plans might miss or invent a step of the loaded state.
func (s *Stepper) needsGeneralPath() bool {
	for _, p := range s.mayBeInexact {
		if s.rules.inexact(p.plan) && s.rules.join(p, func(*joinedPlan) bool { return true }) {
			return true
		}
	}
	for _, place := range s.net.rewritableIdentities {
		if lo, hi := s.rules.span(place); lo == hi {
			return true
		}
	}
	return false
}

// firePlan emits the successors that a plan gives with the tuple that the join has chosen.
func (s *Stepper) firePlan(p *joinedPlan) (enough bool) {
	if outcomes := s.planOutcomes(p); len(outcomes) > 0 {
		s.emitPlan(p, outcomes)
	}
	return s.firstOnly && s.emitted > 0
}

// emitPlan emits some outcomes of the tuple that the join has chosen.
func (s *Stepper) emitPlan(p *joinedPlan, outcomes []uint32) {
	j := s.rules
	picked, t := j.positions[:len(p.picks)], stepOrder(0)
	if p.local {
		t = orderOf(p.number, picked[0])
	}
	s.removed = append(s.removed[:0], picked...)
	for _, r := range p.rests {
		if r.consumed {
			for i, hi := j.span(r.place); i < hi; i++ {
				if !slices.Contains(picked, i) {
					s.removed = append(s.removed, i)
				}
			}
		}
	}
	s.emitOutcomes(outcomes, p.local, t)
}

// fireWithinAtoms emits the steps that rewrite within one atom. For sleep sets they count as one more local plan.
func (s *Stepper) fireWithinAtoms() {
	number := uint32(len(s.rules.plans))
	for _, i := range s.active {
		a, t := s.state[i], orderOf(number, i)
		if (i == 0 || s.state[i-1] != a) && !sleeps(s.sleep, t, positionSet(i)) {
			emit := func(outcomes []uint32) {
				s.removed = append(s.removed[:0], i)
				s.emitOutcomes(outcomes, true, t)
			}
			emit(s.innerOutcomes(a, emit))
			if s.firstOnly && s.emitted > 0 {
				return
			}
		}
	}
}

// emitListed emits s.next, which lists each copy of an atom, in counted form if that is due.
func (s *Stepper) emitListed(event Event, sleep Sleep) {
	next := s.next
	if s.net.options.Counted {
		next = s.compact(next)
		if isCounted(next) {
			sleep = Sleep{} // it speaks of positions in the listed form
		}
	}
	s.emitNext(next, event, sleep)
}

func (s *Stepper) emitNext(next []Atom, event Event, sleep Sleep) {
	s.emitted++
	if s.emit != nil {
		s.emit(next, event)
	} else {
		s.emitAwake(next, sleep)
	}
}
