package petri

import (
	"math/bits"
	"slices"
)

// A state with hundreds of equal tokens would make every step long. So in a net with [Options.Counted], a large
// state with many repeats is stored in counted form: countedMark, then its distinct atoms, then how many it has of each.
// The listed state a a a ... a b, with 100 copies of a, becomes countedMark a b 100 1. Each state has just one of the two
// forms, so equal states are equal vectors. Joins and merges work on the counted form too, unless a plan looks at
// more than the atoms that it picks.

const (
	// countedMark starts a counted state, and is no term's atom.
	countedMark Atom = 0
	// maxListed is the size up to which every state is listed.
	maxListed = 32
)

func isCounted(state []Atom) bool { return len(state) > 0 && state[0] == countedMark }

func worthCounting(size, distinct int) bool { return size > max(maxListed, 1+2*distinct) }

func splitCounted(state []Atom) (atoms []Atom, counts []uint32) {
	return state[1 : 1+len(state)/2], state[1+len(state)/2:]
}

func total(counts []uint32) (size int) {
	for _, count := range counts {
		size += int(count)
	}
	return size
}

// appendListed appends each copy of each atom of a counted state.
func appendListed(into, state []Atom) []Atom {
	atoms, counts := splitCounted(state)
	for i, a := range atoms {
		for range counts[i] {
			into = append(into, a)
		}
	}
	return into
}

// runLength returns how often the first of some sorted atoms occurs.
func runLength(atoms []Atom) int {
	n := 1
	for n < len(atoms) && atoms[n] == atoms[0] {
		n++
	}
	return n
}

// needsAllCopies reports whether a plan cannot work on a counted state.
func (p *plan) needsAllCopies() bool {
	return p.general || slices.ContainsFunc(p.rests, func(r rest) bool { return r.pattern != nil || r.consumed && r.most != 0 })
}

// A countedState builds states in counted form. Each is valid until the next is begun.
type countedState struct {
	encoded   []Atom
	counts    []uint32 // of the state that is being built
	left      []uint32 // of the source state, once a step's atoms are taken
	taken     []int    // the positions of a step's atoms, one for each copy
	mostTaken []uint8  // by atom: the most copies that a step takes, or 0 if that is not known yet
}

func (p *countedState) begin() {
	p.encoded = append(p.encoded[:0], countedMark)
	p.counts = p.counts[:0]
}

func (p *countedState) add(a Atom, count uint32) {
	p.encoded = append(p.encoded, a)
	p.counts = append(p.counts, count)
}

func (p *countedState) end() []Atom {
	p.encoded = append(p.encoded, p.counts...)
	return p.encoded
}

// compact returns a listed state in the form that it is stored in.
func (p *countedState) compact(atoms []Atom) []Atom {
	if len(atoms) <= maxListed {
		return atoms
	}
	p.begin()
	for rest := atoms; len(rest) > 0; {
		n := runLength(rest)
		p.add(rest[0], uint32(n))
		rest = rest[n:]
	}
	if !worthCounting(len(atoms), len(p.counts)) {
		return atoms
	}
	return p.end()
}

// mergeCounted is merge for a counted state. It sets s.removed and s.added for [sleepMark.after]. An atom whose count
// grows is reported as added only if there were too few copies for some step, since no other step can be new.
func (s *Stepper) mergeCounted(produced []Atom) []Atom {
	s.removed = s.removed[:0]
	s.added = s.added[:0]
	s.replaced = false
	s.begin()
	if s.recount(produced) {
		s.encoded = append(s.encoded, s.state...)
		return s.end()
	}
	s.left = append(s.left[:0], s.rules.counts...)
	for _, at := range s.taken {
		s.left[at]--
	}
	s.begin()
	done := 0
	for len(produced) > 0 {
		a, copies, old := produced[0], runLength(produced), uint32(0)
		at := max(s.place(a), done)
		if at > done && s.state[at-1] == a {
			old = s.left[at-1]
			if old >= s.maxTaken(a) {
				s.left[at-1] = old + uint32(copies)
				produced = produced[copies:]
				continue
			}
			s.left[at-1] = 0
		}
		s.keepCounted(done, at)
		s.added = append(s.added, len(s.counts))
		s.add(a, old+uint32(copies))
		done = at
		produced = produced[copies:]
	}
	s.keepCounted(done, len(s.state))
	return s.end()
}

// recount is the usual case of mergeCounted, in which only counts change. It fails if an atom goes, or must be reported as added.
func (s *Stepper) recount(produced []Atom) bool {
	s.counts = append(s.counts, s.rules.counts...)
	for _, at := range s.taken {
		s.counts[at]--
		if s.counts[at] == 0 {
			return false
		}
	}
	for _, a := range produced {
		at := slices.Index(s.state, a)
		if at < 0 || s.counts[at] < s.maxTaken(a) {
			return false
		}
		s.counts[at]++
	}
	return true
}

// keepCounted copies the atoms at some positions of the source, except those with no copy left.
func (s *Stepper) keepCounted(lo, hi int) {
	for at := lo; at < hi; at++ {
		if s.left[at] > 0 {
			s.add(s.state[at], s.left[at])
		} else {
			s.removed = append(s.removed, at)
		}
	}
}

// maxTaken returns the most copies of an atom that one step can take.
func (s *Stepper) maxTaken(a Atom) uint32 {
	s.mostTaken = extended(s.mostTaken, a)
	if s.mostTaken[a] == 0 {
		most := 1
		for i := range s.rules.plans {
			p := &s.rules.plans[i]
			most = max(most, bits.OnesCount64(p.memory.maskOf(a)&p.needs))
		}
		s.mostTaken[a] = uint8(most)
	}
	return uint32(s.mostTaken[a])
}

// emitCounted is emitOutcomes for a counted state.
func (s *Stepper) emitCounted(outcomes []uint32, local bool, t stepOrder) {
	s.taken = append(s.taken[:0], s.removed...)
	for len(outcomes) > 0 {
		event, dependent, produced := s.nextOutcome(&outcomes)
		if s.skips(event) {
			continue
		}
		next, sleep := s.mergeCounted(produced), Sleep{}
		s.sawDependent = s.sawDependent || dependent && local
		switch {
		case !worthCounting(total(s.counts), len(s.counts)):
			s.next = appendListed(s.next[:0], next)
			next = s.next
		case local && !dependent && s.emitAwake != nil:
			sleep = s.nextSleep(t)
		}
		s.emitNext(next, event, sleep)
	}
}
