package counterpart

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/explore/petri"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// contents finds the elements in the atoms of a plain module's states.
type contents struct {
	*Schema
	machine *rewrite.Machine
	net     *petri.Net
	atoms   []*content    // by atom
	soleKey []key         // by atom: the exact key of its only group, or zero
	scopes  map[int]scope // by place

	byName      map[uint32][]identity // by the name's hash
	outer       []key                 // by key: for an exact key the element's, and else itself
	isAnonymous []bool                // by key
	copies      map[key]int           // the slots of the anonymous groups of the atom that is being read
	nothing     *content              // shared by the atoms without elements
	strays      strays
	scratch     content // the lists of the atom that is being read

	// bare leaves the attributes out, which a search never reads. They are most of an element's memory.
	bare bool
}

// A content lists what one atom contributes to the groups of a world.
type content struct {
	slots []slot
	named []slot // the members with identifiers or keys, whether or not they are groups themselves

	unordered bool // a renaming may change the order of the slots
	twice     int  // one more than the index in named of a member that repeats in its configuration, or 0
}

// A slot is a group, or if it spans, the part of one that stands in an atom.
type slot struct {
	*Element
	count int
	// key stands for what an element keeps from world to world: its name, and those of the objects around it.
	// exact adds its class and the path to its configuration, which tell namesakes apart.
	key, exact    key
	configuration int32 // which of the atom's it is in, or 0 for the place itself
	spans         bool
}

// A key numbers an identity, from 1.
type key int32

type identity struct {
	role        role
	outer, site key
	at          Position
	name        *term.Term // may be nil
	key         key
}

type role uint8

const (
	named role = iota
	anonymous
	exact
	sited
)

func newContents(m *rewrite.Machine, n *petri.Net, s *Schema) contents {
	return contents{
		Schema: s, machine: m, net: n, nothing: &content{}, outer: []key{0}, isAnonymous: []bool{false},
		scopes: map[int]scope{}, byName: map[uint32][]identity{}, copies: map[key]int{},
	}
}

// outline returns a state of the same shape as t in which no element stands alone. A net laid out for it keeps
// each element in one atom, where it would take a lone one for a wrapper and cut it up.
func (s *Schema) outline(symbols *term.Signature, t *term.Term, at scope) *term.Term {
	symbol := t.Symbol()
	c := s.configurations[symbol.Kind]
	switch {
	case s.idle || c != nil && slices.Contains(c.joins, symbol.Op):
		return t
	case s.isElement(t, at) && at.open && len(c.joins) > 0:
		return symbols.Symbol(c.joins[0]).Make(t, t)
	case s.isElement(t, at):
		return symbols.Variable(ir.Variable{Name: "element", Sort: symbol.Kind})
	case !symbol.Free || t.Len() == 0:
		return t
	}
	args := slices.Clone(t.Args())
	for i, arg := range args {
		args[i] = s.outline(symbols, arg, s.enter(at, Position{symbol.Op, i}))
	}
	return t.With(args...)
}

func (c *contents) of(atom Atom) *content {
	if int(atom) >= len(c.atoms) || c.atoms[atom] == nil {
		c.describe(atom)
	}
	return c.atoms[atom]
}

func (c *contents) describe(atom Atom) {
	if missing := int(atom) + 1 - len(c.atoms); missing > 0 {
		c.atoms, c.soleKey = append(c.atoms, make([]*content, missing)...), append(c.soleKey, make([]key, missing)...)
	}
	place, t := c.net.Member(atom)
	if !c.mayHoldElements(t) || c.idle {
		c.atoms[atom] = c.nothing
		return
	}
	c.scratch = content{slots: c.scratch.slots[:0], named: c.scratch.named[:0]}
	w := walk{contents: c, content: &c.scratch, whole: t}
	clear(c.copies)
	w.visit(t, 1, c.scopeOf(place, t.Symbol().Kind))
	w.twice = w.repeated() + 1
	c.atoms[atom] = w.clone()
	if len(w.slots) == 1 && w.twice == 0 {
		c.soleKey[atom] = w.slots[0].exact
	}
}

// clone returns a copy that wastes no room. The two lists are mostly the same, and then share theirs.
func (c *content) clone() *content {
	kept := &content{slots: slices.Clone(c.slots), unordered: c.unordered, twice: c.twice}
	switch {
	case len(c.named) == 0:
	case slices.Equal(c.named, c.slots):
		kept.named = kept.slots
	default:
		kept.named = slices.Clone(c.named)
	}
	return kept
}

// repeated returns the index of a named member that has a namesake of its class in its configuration, or -1.
func (c *content) repeated() int {
	if len(c.named) == 0 || len(c.named) == 1 && c.named[0].count == 1 {
		return -1
	}
	seen := map[[2]int32]bool{}
	for i, s := range c.named {
		occurrence := [2]int32{int32(s.exact), s.configuration}
		if seen[occurrence] || s.count > 1 {
			return i
		}
		seen[occurrence] = true
	}
	return -1
}

// scopeOf returns the scope of the atoms of a place.
func (c *contents) scopeOf(place int, kind *ir.Sort) scope {
	at, ok := c.scopes[place]
	if ok {
		return at
	}
	at = c.top(c.stateKind())
	for _, arg := range c.net.Path(place) {
		at = c.enter(at, Position{arg.Op, arg.Index})
	}
	if multiset := c.net.Multiset(place); multiset != nil && at.open && slices.Contains(c.configurations[kind].joins, multiset.Op) {
		at.holder = Position{multiset.Op, 0}
	}
	at.path = &path{site: c.keyOf(identity{role: sited, at: Position{Arg: place}})}
	c.scopes[place] = at
	return at
}

func (c *contents) keyOf(id identity) key {
	hash := uint32(id.outer)*0x9e3779b1 + uint32(id.site)*0x85ebca6b
	if id.name != nil {
		hash += id.name.Hash()
	}
	for _, known := range c.byName[hash] {
		if known.role == id.role && known.outer == id.outer && known.site == id.site && known.at == id.at &&
			(known.name == id.name || known.name != nil && id.name != nil && term.Equal(known.name, id.name)) {
			return known.key
		}
	}
	id.key = key(len(c.outer))
	c.byName[hash], c.outer = append(c.byName[hash], id), append(c.outer, id.key)
	c.isAnonymous = append(c.isAnonymous, id.role == anonymous)
	if id.role == exact {
		c.outer[id.key] = id.outer
	}
	return id.key
}
