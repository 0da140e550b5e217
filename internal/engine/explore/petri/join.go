package petri

import (
	"math/bits"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

// A joiner finds the tuples of a state's atoms that may fill the picks of a plan. It is a nested-loop join, with one
// loop for each pick, over bit sets of positions. The Bloom filters of alpha.go and the sleep sets of sleep.go
// take candidates out of a set before its loop starts.
type joiner struct {
	net         *Net
	outliner    *outliner // apart from the stepper's, which is busy while it fills a template in
	memories    []*alphaMemory
	plans       []joinedPlan
	needsListed bool // some plan needs each copy of an atom at its own position, so counted states are expanded

	loads          uint64 // how many states it has seen
	state          []Atom
	counts         []uint32 // by position, if the state is counted; else nil
	listed         []Atom
	sleep          Sleep  // the steps to skip
	unexpectedSort bool   // some atom of the state has an unexpected sort
	starts         []int  // by place, the position of its first atom; empty until it is needed
	chosen         []int  // where the filters of the chosen atoms start, if they have any
	positions      []int  // of the chosen atoms in the state
	key            []Atom // the plan's number, then the chosen atoms
	subjects       []*term.Term
}

// A joinedPlan is a plan as one worker has compiled it.
type joinedPlan struct {
	*plan
	number       uint32
	memory       *alphaMemory
	alphaNodes   []*alphaNode
	needs        matchMask // the bits of its alphaNodes
	local        bool
	cacheable    bool
	backoff      cacheBackoff
	query        *rewrite.Query
	views        []view // by pick; nil unless it can run on outlines
	outlineTries cacheBackoff
	folded       *foldPlan // nil unless a foldMemo can run it
}

func (n *Net) newJoiner(v *foldMemo, plans []*plan) *joiner {
	m := v.m
	j := &joiner{net: n, outliner: n.newOutliner(), needsListed: slices.ContainsFunc(plans, (*plan).needsAllCopies)}
	t, most := newAlphaMemory(n, j.outliner), 0
	j.memories = []*alphaMemory{t}
	for i, p := range plans {
		if len(t.alphaNodes)+len(p.picks) > maxAlphaNodes {
			t = newAlphaMemory(n, j.outliner)
			j.memories = append(j.memories, t)
		}
		joined := joinedPlan{plan: p, number: uint32(i), memory: t, local: p.isLocal(), cacheable: p.isCacheable(), query: m.Query(p.clause)}
		if !p.general && !n.options.direct {
			joined.folded = v.newFoldPlan(p)
		}
		joined.views = n.planViews(m, p)
		for k := range p.picks {
			s := t.addAlphaNode(m, &p.picks[k])
			joined.alphaNodes = append(joined.alphaNodes, s)
			joined.needs |= 1 << s.bit
		}
		j.plans = append(j.plans, joined)
		most = max(most, len(p.picks))
	}
	j.chosen = make([]int, most)
	j.positions = make([]int, most)
	j.key = make([]Atom, 1+most)
	return j
}

// load makes a state the one that joins work on.
func (j *joiner) load(state []Atom) {
	j.counts = nil
	switch {
	case !isCounted(state):
	case j.needsListed:
		j.listed = appendListed(j.listed[:0], state)
		state = j.listed
	default:
		state, j.counts = splitCounted(state)
	}
	for _, t := range j.memories {
		t.load(state)
	}
	j.loads++
	j.state = state
	j.sleep = Sleep{}
	j.starts = j.starts[:0]
	j.unexpectedSort = j.memories[0].union&hasUnexpectedSort != 0
}

// matchesAnyPick reports whether some plan could pick an atom.
func (j *joiner) matchesAnyPick(a Atom) bool {
	return len(j.plans) > 0 && slices.ContainsFunc(j.memories, func(t *alphaMemory) bool { return t.maskOf(a)&^(isMatched|hasUnexpectedSort) != 0 })
}

// inexact reports whether, in the loaded state, the plan only tells when its statement cannot apply.
func (j *joiner) inexact(p *plan) bool { return p.general || p.skipsSortCheck && j.unexpectedSort }

// hasCandidates reports whether each pick matches some atom of the loaded state.
func (p *joinedPlan) hasCandidates() bool { return p.needs&^p.memory.union == 0 }

// join calls visit for each tuple, which it puts in j.key and j.positions. Tuples come in the order of their
// positions. It stops, and returns true, when visit does.
func (j *joiner) join(p *joinedPlan, visit func(*joinedPlan) bool) bool {
	if !p.hasCandidates() || p.local && j.allSleep(p) {
		return false
	}
	for _, r := range p.rests {
		if !r.allows(j.size(r.place) - r.picked) {
			return false
		}
	}
	j.key[0] = p.number
	if len(p.alphaNodes) == 0 {
		return visit(p)
	}
	for _, s := range p.alphaNodes {
		p.memory.findCandidates(s)
	}
	if p.local && len(p.alphaNodes) == 2 && len(j.state) < 64 {
		j.dropSleeping(p)
	}
	return (len(j.state) > 64 || j.narrow(p)) && j.extend(p, 0, 0, visit)
}

// narrow drops the candidates that are compatible with none of a later pick's, where those are far fewer. It reports
// whether any tuple is left. The one queue of a state thus chooses among its many processes, in one pass.
func (j *joiner) narrow(p *joinedPlan) bool {
	for _, s := range slices.Backward(p.alphaNodes[1:]) {
		for _, l := range s.links {
			earlier := p.alphaNodes[l.pick]
			if bits.OnesCount64(earlier.candidates[0]) > 2*bits.OnesCount64(s.candidates[0]) {
				union := p.memory.unionOfFilters(s, j.state, s.candidates[0], l.ours)
				earlier.candidates[0] = p.memory.compatible(earlier, j.state, earlier.candidates[0], l.theirs, union)
			}
			if earlier.candidates[0] == 0 {
				return false
			}
		}
	}
	return true
}

// extend chooses atoms for the picks from depth on, given the positions of the earlier ones as a set.
func (j *joiner) extend(p *joinedPlan, depth int, taken uint64, visit func(*joinedPlan) bool) bool {
	s, state, last := p.alphaNodes[depth], j.state, depth+1 == len(p.alphaNodes)
	for w, word := range s.candidates {
		if last && depth > 0 && w == 0 && p.local {
			word &= awakePartners(j.sleep, orderOf(p.number, j.positions[0]), taken)
		}
		for _, l := range s.links {
			word = p.memory.compatible(s, state[64*w:], word, l.ours, p.memory.filters[j.chosen[l.pick]+l.theirs])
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
			j.positions[depth] = at
			j.key[1+depth] = a
			if !last {
				if len(s.shared) > 0 {
					j.chosen[depth] = p.memory.filtersOf(a, s)
				}
				if j.extend(p, depth+1, taken|positionSet(at), visit) {
					return true
				}
			} else if asleep := p.local && sleeps(j.sleep, orderOf(p.number, j.positions[0]), taken|positionSet(at)); !asleep && visit(p) {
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
			for at < len(j.state) && int(j.net.atoms.get(j.state[at]).place) == place {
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
		j.subjects = append(j.subjects, j.net.atoms.term(a))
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
				subjects = append(subjects, j.net.atoms.term(j.state[i]))
			}
		}
		subjects = append(subjects[:start], j.net.places[r.place].subMultiset(subjects[start:]))
	}
	j.subjects = subjects
	return subjects
}
