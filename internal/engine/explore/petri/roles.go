package petri

import (
	"math/bits"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// roles has a bit for each slot of a troupe that an atom matches.
type roles = uint64

const (
	maxSlots       = 62
	isOdd    roles = 1 << 62
	isCast   roles = 1 << 63

	// maxShared is how many of a pick's variables filter the join. Further ones are left to the matcher.
	maxShared = 3
)

// A slot is a pick of some plan, as one worker sees it.
type slot struct {
	*pick
	bit           uint8
	earlierLinked roles
	top           *term.Symbol // of the atoms that can match, or nil if there may be several
	query         *rewrite.Query

	candidates []uint64 // a bit for each position of the present state, once the slot's plan is being joined
}

// A troupe is as many slots as one word can tell apart. It finds each atom's roles in them once.
type troupe struct {
	net    *Net
	slots  []*slot
	linked roles // the slots that have shared variables

	parts []part // by atom
	// An atom in a linked slot has, for each shared variable, a one-word Bloom filter of the values that it can
	// give it. Two atoms whose filters are disjoint cannot be picked together. An atom's filters are together,
	// width of them for each of its linked roles.
	filters []uint64
	width   int

	casting struct { // scratch space
		subject [1]*term.Term
		matches bool
		note    func(values []*term.Term) bool
	}

	present []roles // by position in the present state; 0 for the later copies of an atom
	all     roles   // their union
}

type part struct {
	roles   roles
	filters int
}

func newTroupe(n *Net) *troupe {
	t := &troupe{net: n}
	t.casting.note = t.noteMatcher
	return t
}

func (t *troupe) addSlot(m *rewrite.Machine, k *pick) *slot {
	clause := rewrite.Clause{Patterns: []*ir.Term{k.pattern}, Unreduced: true}
	for _, v := range k.shared {
		clause.Results = append(clause.Results, &ir.Term{Var: v})
	}
	s := &slot{pick: k, bit: uint8(len(t.slots)), earlierLinked: t.linked, query: m.Query(clause)}
	if tops := m.Program.Tops(k.pattern); len(tops) == 1 && tops[0] != nil {
		s.top = m.Program.Signature.Symbol(tops[0])
	}
	t.slots = append(t.slots, s)
	if len(k.shared) > 0 {
		t.linked, t.width = t.linked|1<<s.bit, max(t.width, len(k.shared))
	}
	return s
}

func (t *troupe) rolesOf(a Atom) roles {
	if int(a) < len(t.parts) && t.parts[a].roles != 0 {
		return t.parts[a].roles
	}
	return t.cast(a)
}

// filtersOf returns where the filters of an atom start, in a linked slot that it matches.
func (t *troupe) filtersOf(a Atom, s *slot) int {
	p := &t.parts[a]
	return p.filters + t.width*bits.OnesCount64(p.roles&s.earlierLinked)
}

func (t *troupe) cast(a Atom) roles {
	member, c := t.net.atoms.get(a), &t.casting
	p := part{isCast, len(t.filters)}
	if t.net.isOdd(member) {
		p.roles |= isOdd
	}
	for _, s := range t.slots {
		if s.place != member.place || s.top != nil && s.top != member.term.Symbol() {
			continue
		}
		start := len(t.filters)
		t.filters = append(roomy(t.filters, t.width), make([]uint64, t.width)...)
		c.subject[0], c.matches = member.term, false
		s.query.Each(c.subject[:], c.note)
		if c.matches {
			p.roles |= 1 << s.bit
		}
		if !c.matches || len(s.shared) == 0 {
			t.filters = t.filters[:start]
		}
	}
	t.parts = extended(t.parts, a)
	t.parts[a] = p
	return p.roles
}

func (t *troupe) noteMatcher(values []*term.Term) (more bool) {
	for i, value := range values {
		t.filters[len(t.filters)-t.width+i] |= 1 << (value.Hash() % 64)
	}
	t.casting.matches = true
	return len(values) > 0
}

// load finds the roles of a state's atoms.
func (t *troupe) load(state []Atom) {
	if cap(t.present) < len(state) {
		t.present = make([]roles, 2*len(state))
	}
	present, all, previous := t.present[:len(state)], roles(0), folded
	for i, a := range state {
		var r roles // rolesOf is too large to be inlined
		if int(a) < len(t.parts) {
			r = t.parts[a].roles
		}
		if r == 0 {
			r = t.cast(a)
		}
		all |= r
		if a == previous {
			r = 0
		}
		present[i], previous = r, a
	}
	t.present, t.all = present, all
}

// call finds a slot's candidates in the loaded state. It takes no branch for each atom.
func (t *troupe) call(s *slot) {
	s.candidates = s.candidates[:0]
	for start := 0; start < len(t.present); start += 64 {
		present, word := t.present[start:min(start+64, len(t.present))], uint64(0)
		for i := len(present) - 1; i >= 0; i-- {
			word = word<<1 + present[i]>>(s.bit&63)&1
		}
		s.candidates = append(s.candidates, word)
	}
}

// meeting returns those of a word of candidates whose filter for a shared variable meets another. It too takes no
// branch for each.
func (t *troupe) meeting(s *slot, atoms []Atom, candidates uint64, variable int, other uint64) uint64 {
	for rest := candidates; rest != 0; rest &= rest - 1 {
		i := bits.TrailingZeros64(rest)
		_, disjoint := bits.Sub64(t.filters[t.filtersOf(atoms[i], s)+variable]&other, 1, 0)
		candidates &^= disjoint << (i & 63)
	}
	return candidates
}
