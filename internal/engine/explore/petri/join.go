package petri

import (
	"math/bits"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

// A joiner finds, for some plans, the tuples of a state's atoms that may fill their picks.
type joiner struct {
	net     *Net
	troupes []*troupe
	plans   []joinedPlan
	unfolds bool // it does not work on folded states

	loads     uint64 // how many states it has seen
	state     []Atom
	counts    []uint32 // by position, if the state is folded; else nil
	unfolded  []Atom
	sleep     Sleep  // the tuples to pass over
	odd       bool   // the state has an odd atom
	starts    []int  // by place, the position of its first atom; empty until it is needed
	chosen    []int  // where the filters of the chosen atoms start, if they have any
	positions []int  // of the chosen atoms in the state
	key       []Atom // the plan's number, then the chosen atoms
	subjects  []*term.Term
}

type joinedPlan struct {
	*plan
	number    uint32
	troupe    *troupe
	slots     []*slot
	needs     roles
	local     bool
	cacheable bool
	payoff    payoff
	query     *rewrite.Query

	standIns []*term.Term // for its rests, if a surveyor can run it
	tag      uint32       // of its traces
}

func (n *Net) newJoiner(v *surveyor, plans []*plan) *joiner {
	m := v.m
	t, most := newTroupe(n), 0
	j := &joiner{net: n, troupes: []*troupe{t}, unfolds: slices.ContainsFunc(plans, (*plan).needsAllCopies)}
	for i, p := range plans {
		if len(t.slots)+len(p.picks) > maxSlots {
			t = newTroupe(n)
			j.troupes = append(j.troupes, t)
		}
		joined := joinedPlan{plan: p, number: uint32(i), troupe: t, local: p.isLocal(), cacheable: p.isCacheable(), query: m.Query(p.clause)}
		if !p.general {
			joined.standIns, joined.tag = v.admit(p), v.newTag()
		}
		for k := range p.picks {
			s := t.addSlot(m, &p.picks[k])
			joined.slots, joined.needs = append(joined.slots, s), joined.needs|1<<s.bit
		}
		j.plans, most = append(j.plans, joined), max(most, len(p.picks))
	}
	j.chosen, j.positions, j.key = make([]int, most), make([]int, most), make([]Atom, 1+most)
	return j
}

func (j *joiner) load(state []Atom) {
	j.counts = nil
	switch {
	case !isFolded(state):
	case j.unfolds:
		j.unfolded = unfold(j.unfolded[:0], state)
		state = j.unfolded
	default:
		state, j.counts = pilesOf(state)
	}
	for _, t := range j.troupes {
		t.load(state)
	}
	j.loads++
	j.state, j.sleep, j.starts, j.odd = state, Sleep{}, j.starts[:0], j.troupes[0].all&isOdd != 0
}

// hasRole reports whether an atom matches any pick.
func (j *joiner) hasRole(a Atom) bool {
	return len(j.plans) > 0 && slices.ContainsFunc(j.troupes, func(t *troupe) bool { return t.rolesOf(a)&^(isCast|isOdd) != 0 })
}

// inexact reports whether, in the loaded state, the plan only tells when its statement cannot apply.
func (j *joiner) inexact(p *plan) bool { return p.general || p.trusting && j.odd }

// isStaffed reports whether each slot has a candidate in the loaded state.
func (p *joinedPlan) isStaffed() bool { return p.needs&^p.troupe.all == 0 }

// join calls visit with each tuple in key and positions, until it returns true. Tuples come in the order of their positions.
func (j *joiner) join(p *joinedPlan, visit func(*joinedPlan) bool) bool {
	if !p.isStaffed() || p.local && j.allSleep(p) {
		return false
	}
	for _, r := range p.rests {
		if !r.allows(j.size(r.place) - r.picked) {
			return false
		}
	}
	j.key[0] = p.number
	if len(p.slots) == 0 {
		return visit(p)
	}
	for _, s := range p.slots {
		p.troupe.call(s)
	}
	if p.local && len(p.slots) == 2 && len(j.state) < 64 {
		j.dropSleepers(p)
	}
	return j.extend(p, 0, 0, visit)
}

// extend chooses atoms for the picks from depth on, given the positions of the earlier ones as a set.
func (j *joiner) extend(p *joinedPlan, depth int, taken uint64, visit func(*joinedPlan) bool) bool {
	s, state, last := p.slots[depth], j.state, depth+1 == len(p.slots)
	for w, word := range s.candidates {
		if last && depth > 0 && w == 0 && p.local {
			word &= wakers(j.sleep, turnOf(p.number, j.positions[0]), taken)
		}
		for _, l := range s.links {
			word = p.troupe.meeting(s, state[64*w:], word, l.ours, p.troupe.filters[j.chosen[l.pick]+l.theirs])
		}
		for ; word != 0; word &= word - 1 {
			at := 64*w + bits.TrailingZeros64(word)
			a := state[at]
			if slices.Contains(j.key[1:1+depth], a) {
				at = j.nextCopy(at, depth)
				if at < 0 {
					continue
				}
			}
			j.positions[depth], j.key[1+depth] = at, a
			if !last {
				if len(s.shared) > 0 {
					j.chosen[depth] = p.troupe.filtersOf(a, s)
				}
				if j.extend(p, depth+1, taken|positionSet(at), visit) {
					return true
				}
			} else if asleep := p.local && sleeps(j.sleep, turnOf(p.number, j.positions[0]), taken|positionSet(at)); !asleep && visit(p) {
				return true
			}
		}
	}
	return false
}

// nextCopy returns the position of a copy of an atom that the picks before depth have left, or -1.
func (j *joiner) nextCopy(first, depth int) int {
	a, taken := j.state[first], 0
	for _, earlier := range j.key[1 : 1+depth] {
		if earlier == a {
			taken++
		}
	}
	switch at := first + taken; {
	case j.counts != nil && taken < int(j.counts[first]):
		return first
	case at < len(j.state) && j.state[at] == a:
		return at
	}
	return -1
}

// size returns how many atoms a place holds.
func (j *joiner) size(place int) int {
	lo, hi := j.span(place)
	if j.counts != nil {
		return total(j.counts[lo:hi])
	}
	return hi - lo
}

// span returns the positions of a place's atoms.
func (j *joiner) span(place int) (lo, hi int) {
	if len(j.starts) == 0 {
		at := 0
		for place := range j.net.whole() {
			j.starts = append(j.starts, at)
			if place+1 == j.net.whole() {
				break
			}
			for at < len(j.state) && j.net.atoms.get(j.state[at]).place == place {
				at++
			}
		}
		j.starts = append(j.starts, len(j.state))
	}
	return j.starts[place], j.starts[place+1]
}

// picked returns the terms of the chosen atoms.
func (j *joiner) picked(p *joinedPlan) []*term.Term {
	j.subjects = j.subjects[:0]
	for _, a := range j.key[1:][:len(p.picks)] {
		j.subjects = append(j.subjects, j.net.atoms.get(a).term)
	}
	return j.subjects
}

// tuple returns the subjects of the plan's clause: the chosen atoms, then the remainders that it reads.
func (j *joiner) tuple(p *joinedPlan) []*term.Term {
	subjects := j.picked(p)
	for _, r := range p.rests {
		if r.pattern == nil {
			continue
		}
		start := len(subjects)
		for i, hi := j.span(r.place); i < hi; i++ {
			if !slices.Contains(j.positions[:len(p.picks)], i) {
				subjects = append(subjects, j.net.atoms.get(j.state[i]).term)
			}
		}
		subjects = append(subjects[:start], j.net.places[r.place].part(subjects[start:]))
	}
	j.subjects = subjects
	return subjects
}
