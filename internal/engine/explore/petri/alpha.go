package petri

import (
	"math/bits"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// roles has a bit for each slot of a troupe that an atom matches.
type matchMask = uint64

const (
	maxAlphaNodes               = 62
	hasUnexpectedSort matchMask = 1 << 62
	isMatched         matchMask = 1 << 63

	// maxShared is how many of a pick's variables filter the join. Further ones are left to the matcher.
	maxShared = 3
)

// A slot is a pick of some plan, as one worker sees it.
type alphaNode struct {
	*pick
	bit           uint8
	earlierLinked matchMask
	top           *term.Symbol // of the atoms that can match, or nil if there may be several
	query         *rewrite.Query

	candidates []uint64 // a bit for each position of the present state, once the slot's plan is being joined
}

// A troupe is as many slots as one word can tell apart. It finds each atom's roles in them once.
type alphaMemory struct {
	net        *Net
	alphaNodes []*alphaNode
	linked     matchMask // the slots that have shared variables

	entries []alphaEntry // by atom
	// An atom in a linked slot has, for each shared variable, a one-word Bloom filter of the values that it can
	// give it. Two atoms whose filters are disjoint cannot be picked together. An atom's filters are together,
	// width of them for each of its linked roles.
	filters []uint64
	width   int

	matching struct { // scratch space
		subject [1]*term.Term
		matches bool
		note    func(values []*term.Term) bool
	}

	masks []matchMask // by position in the present state; 0 for the later copies of an atom
	union matchMask   // their union
}

type alphaEntry struct {
	mask    matchMask
	filters int
}

func newAlphaMemory(n *Net) *alphaMemory {
	t := &alphaMemory{net: n}
	t.matching.note = t.noteMatcher
	return t
}

func (t *alphaMemory) addAlphaNode(m *rewrite.Machine, k *pick) *alphaNode {
	clause := rewrite.Clause{Patterns: []*ir.Term{k.pattern}, Unreduced: true}
	for _, v := range k.shared {
		clause.Results = append(clause.Results, &ir.Term{Var: v})
	}
	s := &alphaNode{pick: k, bit: uint8(len(t.alphaNodes)), earlierLinked: t.linked, query: m.Query(clause)}
	if tops := m.Program.Tops(k.pattern); len(tops) == 1 && tops[0] != nil {
		s.top = m.Program.Signature.Symbol(tops[0])
	}
	t.alphaNodes = append(t.alphaNodes, s)
	if len(k.shared) > 0 {
		t.linked, t.width = t.linked|1<<s.bit, max(t.width, len(k.shared))
	}
	return s
}

func (t *alphaMemory) maskOf(a Atom) matchMask {
	if int(a) < len(t.entries) && t.entries[a].mask != 0 {
		return t.entries[a].mask
	}
	return t.match(a)
}

// filtersOf returns where the filters of an atom start, in a linked slot that it matches.
func (t *alphaMemory) filtersOf(a Atom, s *alphaNode) int {
	p := &t.entries[a]
	return p.filters + t.width*bits.OnesCount64(p.mask&s.earlierLinked)
}

func (t *alphaMemory) match(a Atom) matchMask {
	member, c := t.net.atoms.get(a), &t.matching
	p := alphaEntry{isMatched, len(t.filters)}
	if t.net.hasUnexpectedSort(member) {
		p.mask |= hasUnexpectedSort
	}
	for _, s := range t.alphaNodes {
		if s.place != member.place || s.top != nil && s.top != member.term.Symbol() {
			continue
		}
		start := len(t.filters)
		t.filters = append(roomy(t.filters, t.width), make([]uint64, t.width)...)
		c.subject[0], c.matches = member.term, false
		s.query.Each(c.subject[:], c.note)
		if c.matches {
			p.mask |= 1 << s.bit
		}
		if !c.matches || len(s.shared) == 0 {
			t.filters = t.filters[:start]
		}
	}
	t.entries = extended(t.entries, a)
	t.entries[a] = p
	return p.mask
}

func (t *alphaMemory) noteMatcher(values []*term.Term) (more bool) {
	for i, value := range values {
		t.filters[len(t.filters)-t.width+i] |= 1 << (value.Hash() % 64)
	}
	t.matching.matches = true
	return len(values) > 0
}

// load finds the roles of a state's atoms.
func (t *alphaMemory) load(state []Atom) {
	if cap(t.masks) < len(state) {
		t.masks = make([]matchMask, 2*len(state))
	}
	masks, all, previous := t.masks[:len(state)], matchMask(0), countedMark
	for i, a := range state {
		var r matchMask // rolesOf is too large to be inlined
		if int(a) < len(t.entries) {
			r = t.entries[a].mask
		}
		if r == 0 {
			r = t.match(a)
		}
		all |= r
		if a == previous {
			r = 0
		}
		masks[i], previous = r, a
	}
	t.masks, t.union = masks, all
}

// call finds a slot's candidates in the loaded state. It takes no branch for each atom.
func (t *alphaMemory) findCandidates(s *alphaNode) {
	s.candidates = s.candidates[:0]
	for start := 0; start < len(t.masks); start += 64 {
		masks, word := t.masks[start:min(start+64, len(t.masks))], uint64(0)
		for i := len(masks) - 1; i >= 0; i-- {
			word = word<<1 + masks[i]>>(s.bit&63)&1
		}
		s.candidates = append(s.candidates, word)
	}
}

// meeting returns those of a word of candidates whose filter for a shared variable meets another. It too takes no
// branch for each.
func (t *alphaMemory) compatible(s *alphaNode, atoms []Atom, candidates uint64, variable int, other uint64) uint64 {
	for rest := candidates; rest != 0; rest &= rest - 1 {
		i := bits.TrailingZeros64(rest)
		_, disjoint := bits.Sub64(t.filters[t.filtersOf(atoms[i], s)+variable]&other, 1, 0)
		candidates &^= disjoint << (i & 63)
	}
	return candidates
}
