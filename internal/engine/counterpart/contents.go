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
	machine *rewrite.Machine
	net     *petri.Net
	message *ir.Sort              // Msg, or nil
	unions  map[*ir.Sort]*ir.Op   // the operator that builds the configurations of a kind
	holders map[*ir.Sort]bool     // the kinds whose terms may hold a configuration
	atoms   []*content            // by atom
	soleKey []key                 // by atom: the key of its only group, or zero
	byName  map[uint32][]identity // by the name's hash

	keyCount int
	nothing  *content // shared by the atoms without elements
}

// A content lists the groups of one atom.
type content struct {
	groups []ElementGroup
	keys   []key
	sites  []site
	named  *Element // one of the objects, if there are any
}

// A key numbers an identity, from 1.
type key int32

// An identity is what an element keeps from world to world: its name, and those of the objects around it.
type identity struct {
	key, parent key
	name        *term.Term
	anonymous   bool
}

// A site is a configuration in a state: a place of the net if ordinal is 0, and else one inside an atom there.
type site struct {
	place, ordinal int
}

func newContents(m *rewrite.Machine, n *petri.Net) contents {
	module := m.Program.Module
	c := contents{
		machine: m, net: n, message: module.Sort("Msg"), unions: Unions(module),
		nothing: &content{}, holders: map[*ir.Sort]bool{}, byName: map[uint32][]identity{},
	}
	for kind := range c.unions {
		c.holders[kind] = true
	}
	for known := 0; known < len(c.holders); {
		known = len(c.holders)
		for _, op := range module.Ops {
			if op.Special == nil && slices.ContainsFunc(op.Decls[0].Domain, func(s *ir.Sort) bool { return c.holders[s.Kind] }) {
				c.holders[op.Kind()] = true
			}
		}
	}
	return c
}

// outline returns a state of the same shape as t in which no element stands alone. A net laid out for it keeps
// each element in one atom, where it would take a lone one for a wrapper and cut it up.
func (c *contents) outline(t *term.Term) *term.Term {
	symbol := t.Symbol()
	if union := c.unions[symbol.Kind]; union != nil && symbol.Op != union && (IsObject(symbol.Op) || c.isAnonymous(t, union)) {
		return c.machine.Program.Signature.Symbol(union).Make(t, t)
	}
	if !symbol.Free || t.Len() == 0 {
		return t
	}
	args := slices.Clone(t.Args())
	for i, arg := range args {
		args[i] = c.outline(arg)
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
	if !c.holders[t.Symbol().Kind] {
		c.atoms[atom] = c.nothing
		return
	}
	w := walk{contents: c, content: &content{}, place: place}
	w.member(t, 1, position{site: site{place: place}})
	c.atoms[atom] = w.content
	if len(w.keys) == 1 {
		c.soleKey[atom] = w.keys[0]
	}
}

// A walk collects the groups of one atom.
type walk struct {
	*contents
	*content
	place, configurations int
}

// A position says where a term stands: in which object, if any, and in which configuration.
type position struct {
	parent    *Element
	parentKey key
	site      site
}

// member visits some equal copies of a term that stands in a configuration, or in a part of the state.
func (w *walk) member(t *term.Term, copies int, at position) {
	op := t.Symbol().Op
	union := w.unions[op.Kind()]
	switch {
	case op == union:
		for args := t.Args(); len(args) > 0; {
			n := 1
			for n < len(args) && term.Equal(args[n], args[0]) {
				n++
			}
			w.member(args[0], copies*n, at)
			args = args[n:]
		}
	case IsObject(op):
		object := NewObject(t)
		w.named = object
		inside := position{parent: object, parentKey: w.add(object, 1, at)}
		if copies > 1 {
			w.add(object, 1, at) // which is reported once the state is known
		}
		w.within(t, copies, inside)
	case union != nil && w.isAnonymous(t, union):
		w.add(&Element{Term: t, Name: t, NameAt: Position{union, 0}, Anonymous: true}, copies, at)
	default:
		w.within(t, copies, at)
	}
}

// within looks for configurations in terms. Inside an object, only those in an argument that is declared to take a
// configuration count: a queue of messages or a stored copy of an object is data.
func (w *walk) within(t *term.Term, copies int, at position) {
	op := t.Symbol().Op
	for i, arg := range t.Args() {
		union := w.unions[arg.Symbol().Kind]
		switch {
		case !w.holders[arg.Symbol().Kind]:
		case union == nil:
			w.within(arg, copies, at)
		case at.parent == nil || union.Decls[0].Range.Leq(op.Decls[0].Domain[min(i, op.Arity()-1)]):
			w.configurations++
			at.site = site{w.place, w.configurations}
			w.member(arg, copies, at)
		}
	}
}

// isAnonymous tells the members of a configuration from its identity, and from wrappers of the same kind.
func (c *contents) isAnonymous(t *term.Term, union *ir.Op) bool {
	sort := t.Sort()
	if c.message != nil && sort.Leq(c.message) {
		return true
	}
	wraps := slices.ContainsFunc(t.Args(), func(arg *term.Term) bool { return arg.Symbol().Kind == sort.Kind })
	fits := sort.IsKind() || slices.ContainsFunc(union.Decls, func(d ir.Decl) bool { return sort.Leq(d.Range) })
	return fits && !wraps && !c.machine.Program.Signature.Symbol(union).IsIdentity(t)
}

func (w *walk) add(e *Element, copies int, at position) key {
	e.Parent = at.parent
	k := w.keyOf(identity{parent: at.parentKey, name: e.Name, anonymous: e.Anonymous})
	w.groups, w.keys, w.sites = append(w.groups, ElementGroup{e, copies}), append(w.keys, k), append(w.sites, at.site)
	return k
}

func (c *contents) keyOf(id identity) key {
	hash := id.name.Hash() + uint32(id.parent)
	for _, known := range c.byName[hash] {
		if known.parent == id.parent && known.anonymous == id.anonymous && term.Equal(known.name, id.name) {
			return known.key
		}
	}
	c.keyCount++
	id.key = key(c.keyCount)
	c.byName[hash] = append(c.byName[hash], id)
	return id.key
}
