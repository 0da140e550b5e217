package petri

import (
	"math/bits"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// An atom occurs in many states, and whether it matches a pick does not depend on the state. So each atom is matched
// against all picks when it is first seen, and the answers are kept as the bits of one word. This is the alpha
// network of Forgy's Rete algorithm, and join.go does the work of its beta network.
//
// Picks such as fork(I) and idle(I) must also agree on I. To rule out most pairs without matching again, an atom keeps
// a one-word Bloom filter of the values that it can give to each shared variable. Two atoms whose filters
// are disjoint cannot be picked together. Those that pass are matched properly when their outcome is computed.

// A matchMask has a bit for each node of an alphaMemory that an atom matches, and two flags above those.
type matchMask = uint64

const (
	maxAlphaNodes               = 62
	hasUnexpectedSort matchMask = 1 << 62 // the atom's sort is not one that its place is declared to hold
	isMatched         matchMask = 1 << 63 // the mask has been computed, so that 0 can mean "not yet"

	// maxShared is how many of a pick's variables filter the join. Further ones are left to the matcher.
	maxShared = 3
)

// An alphaNode is a pick as one worker has compiled it.
type alphaNode struct {
	*pick
	bit           uint8        // in a matchMask
	earlierLinked matchMask    // the nodes before it that have shared variables
	top           *term.Symbol // of the atoms that can match, or nil if there may be several
	query         *rewrite.Query
	views         []view // its one view, or nil
	outlineTries  cacheBackoff

	candidates []uint64 // a bit for each position of the loaded state whose atom matches; set by findCandidates
}

// An alphaMemory remembers which atoms match which of its nodes. It has at most maxAlphaNodes of them.
type alphaMemory struct {
	net          *Net
	outliner     *outliner
	views        []view // the one view that serves all the nodes, or nil
	sharingTries cacheBackoff
	// For a node and an outline: the word applies or fails, then each filter as two words. For all nodes: an atom with that outline.
	outlines   cache
	alphaNodes []*alphaNode
	linked     matchMask // the nodes that have shared variables

	entries []alphaEntry // by atom
	// The Bloom filters. Those of one atom are adjacent: width words for each linked node that it matches.
	filters []uint64
	width   int

	matching struct { // scratch space
		subject [1]*term.Term
		atom    [1]Atom
		matches bool
		note    func(values []*term.Term) bool
	}

	masks []matchMask // by position in the loaded state; 0 for the later copies of an atom, and up to a multiple of 8
	union matchMask   // of those masks
	// By group of eight nodes and then of eight positions: a byte for each node, with a bit for each position.
	tiles      [8][]uint64
	transposed uint8 // the groups whose tiles are those of the loaded state
}

// An alphaEntry is what is known of one atom.
type alphaEntry struct {
	mask    matchMask
	filters uint32 // where its Bloom filters start
	top     uint32 // the index of the symbol at its top
}

func newAlphaMemory(n *Net, o *outliner) *alphaMemory {
	t := &alphaMemory{net: n, outliner: o}
	if len(n.sites.all) > 0 {
		t.views = []view{make(view, len(n.sites.all))}
	}
	t.matching.note = t.noteMatcher
	return t
}

func (t *alphaMemory) addAlphaNode(m *rewrite.Machine, k *pick) *alphaNode {
	clause := rewrite.Clause{Patterns: []*ir.Term{k.pattern}, Unreduced: true}
	for _, v := range k.shared {
		clause.Results = append(clause.Results, &ir.Term{Var: v})
	}
	s := &alphaNode{pick: k, bit: uint8(len(t.alphaNodes)), earlierLinked: t.linked, top: onlyTop(m.Program, k.pattern), query: m.Query(clause)}
	if len(t.net.sites.all) > 0 {
		s.views = []view{t.net.newView(m, k.place, k.pattern, t.net.usageOf(m, clause, 0))}
		for i, w := range s.views[0] {
			t.views[0][i].include(w, 0, 0)
		}
	}
	t.alphaNodes = append(t.alphaNodes, s)
	if len(k.shared) > 0 {
		t.linked |= 1 << s.bit
		t.width = max(t.width, len(k.shared))
	}
	return s
}

func (t *alphaMemory) maskOf(a Atom) matchMask {
	if int(a) < len(t.entries) && t.entries[a].mask != 0 {
		return t.entries[a].mask
	}
	return t.match(a)
}

// filtersOf returns where an atom's filters for a node start. The node must be linked, and the atom must match it.
func (t *alphaMemory) filtersOf(a Atom, s *alphaNode) int {
	p := &t.entries[a]
	return int(p.filters) + t.width*bits.OnesCount64(p.mask&s.earlierLinked)
}

// match records the entry of a new atom. Composites that look alike to all the nodes share theirs.
func (t *alphaMemory) match(a Atom) matchMask {
	t.entries = extended(t.entries, a)
	t.matching.atom[0] = a
	if a < t.net.fewAtoms || t.views == nil || !t.sharingTries.worthTrying() || !t.outliner.outline(maxAlphaNodes, t.views, t.matching.atom[:]) {
		t.entries[a] = t.matchNodes(a)
		return t.entries[a].mask
	}
	alike, hit := t.outlines.get(t.outliner.key)
	t.sharingTries.record(hit)
	if hit {
		t.entries[a] = t.entries[alike[0]]
	} else {
		key := slices.Clone(t.outliner.key)
		t.entries[a] = t.matchNodes(a)
		t.outlines.put(key, []uint32{a})
	}
	return t.entries[a].mask
}

// matchNodes matches an atom against every node, and appends its filters.
func (t *alphaMemory) matchNodes(a Atom) alphaEntry {
	member, c := t.net.atoms.get(a), &t.matching
	p := alphaEntry{mask: isMatched, filters: uint32(len(t.filters))}
	if member.top != nil {
		p.top = uint32(member.top.Index)
	}
	if t.net.hasUnexpectedSort(member) {
		p.mask |= hasUnexpectedSort
	}
	for _, s := range t.alphaNodes {
		if s.place != int(member.place) || s.top != nil && member.top != nil && s.top != member.top {
			continue
		}
		start := len(t.filters)
		t.filters = append(roomy(t.filters, t.width), make([]uint64, t.width)...)
		if member.contents == 0 || !t.matchOutline(s, a) {
			t.matchTerm(s, t.net.atoms.term(a))
		}
		if c.matches {
			p.mask |= 1 << s.bit
		}
		if !c.matches || len(s.shared) == 0 {
			t.filters = t.filters[:start]
		}
	}
	return p
}

// matchTerm notes whether a term matches a node, and fills in the filters that were appended last.
func (t *alphaMemory) matchTerm(s *alphaNode, subject *term.Term) {
	c := &t.matching
	c.subject[0] = subject
	c.matches = false
	s.query.Each(c.subject[:], c.note)
}

// matchOutline is matchTerm for a composite, and reports whether its outline could tell.
func (t *alphaMemory) matchOutline(s *alphaNode, a Atom) bool {
	c, o := &t.matching, t.outliner
	c.atom[0] = a
	if !s.outlineTries.worthTrying() || !o.outline(uint32(s.bit), s.views, c.atom[:]) {
		return false
	}
	filters := t.filters[len(t.filters)-t.width:]
	words, hit := t.outlines.get(o.key)
	s.outlineTries.record(hit)
	if hit {
		c.matches = words[0] == applies
		for i := range filters {
			filters[i] = uint64(words[1+2*i])<<32 | uint64(words[2+2*i])
		}
		return true
	}
	t.matchTerm(s, o.terms()[0])
	words = []uint32{fails}
	if c.matches {
		words[0] = applies
	}
	for _, filter := range filters {
		words = append(words, uint32(filter>>32), uint32(filter))
	}
	t.outlines.put(o.key, words)
	return true
}

// noteMatcher adds the shared variables' values in one match to the filters that were appended last.
func (t *alphaMemory) noteMatcher(values []*term.Term) (more bool) {
	for i, value := range values {
		t.filters[len(t.filters)-t.width+i] |= 1 << (value.Hash() % 64)
	}
	t.matching.matches = true
	return len(values) > 0
}

// load finds the masks of a state's atoms.
func (t *alphaMemory) load(state []Atom) {
	if cap(t.masks) < len(state)+8 {
		t.masks = make([]matchMask, 2*len(state)+8)
	}
	masks, all, previous := t.masks[:len(state)], matchMask(0), countedMark
	for i, a := range state {
		var r matchMask // maskOf is too large to be inlined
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
		masks[i] = r
		previous = a
	}
	*(*[8]matchMask)(masks[len(state) : len(state)+8]) = [8]matchMask{}
	t.masks = masks[:(len(state)+7)&^7]
	t.transposed = 0
	t.union = all
}

// findCandidates finds the positions in the loaded state whose atoms match a node. That is a column of the matrix whose rows
// are the masks, and eight columns are transposed at once, in tiles of eight rows.
func (t *alphaMemory) findCandidates(s *alphaNode) {
	group := s.bit / 8 % 8
	if t.transposed>>group&1 == 0 {
		t.transpose(group)
	}
	s.candidates = s.candidates[:0]
	var word uint64
	for i, tile := range t.tiles[group] {
		word |= tile >> (s.bit % 8 * 8) & 0xff << (i % 8 * 8)
		if i%8 == 7 {
			s.candidates = append(s.candidates, word)
			word = 0
		}
	}
	if len(t.tiles[group])%8 != 0 {
		s.candidates = append(s.candidates, word)
	}
}

func (t *alphaMemory) transpose(group uint8) {
	tiles, shift := t.tiles[group][:0], group*8%64
	for masks := t.masks; len(masks) >= 8; masks = masks[8:] {
		row := func(i int) uint64 { return bitsToBytes[uint8(masks[i]>>shift)] << i }
		tiles = append(tiles, row(0)|row(1)|row(2)|row(3)|row(4)|row(5)|row(6)|row(7))
	}
	t.tiles[group] = tiles
	t.transposed |= 1 << group
}

// bitsToBytes moves each bit of a byte to the lowest place of a byte of its own.
var bitsToBytes = func() (table [256]uint64) {
	for b := range table {
		for i := range 8 {
			table[b] |= uint64(b>>i&1) << (8 * i)
		}
	}
	return table
}()

// unionOfFilters returns a filter that covers those of some of the first 64 atoms for a shared variable.
func (t *alphaMemory) unionOfFilters(s *alphaNode, atoms []Atom, candidates uint64, variable int) (union uint64) {
	for ; candidates != 0; candidates &= candidates - 1 {
		union |= t.filters[t.filtersOf(atoms[bits.TrailingZeros64(candidates)], s)+variable]
	}
	return union
}

// compatible keeps those of 64 candidates whose filter for a shared variable overlaps another filter.
func (t *alphaMemory) compatible(s *alphaNode, atoms []Atom, candidates uint64, variable int, other uint64) uint64 {
	for rest := candidates; rest != 0; rest &= rest - 1 {
		i := bits.TrailingZeros64(rest)
		_, disjoint := bits.Sub64(t.filters[t.filtersOf(atoms[i], s)+variable]&other, 1, 0)
		candidates &^= disjoint << (i & 63)
	}
	return candidates
}
