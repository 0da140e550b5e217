package dialect

import (
	"encoding/binary"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

// worlds reads the states of a system for one worker. It takes each distinct atom apart once.
type worlds struct {
	terms
	shared *system

	members  []*member // by atom
	names    term.Map[*name]
	entryIDs term.Map[uint32] // by the operation with that entry alone
	count    uint32           // of names and entries
	elements map[string]*counterpart.Element

	key []byte
}

// A member is an atom, taken apart.
type member struct {
	atom        counterpart.Atom
	term        *term.Term
	name        *name   // nil unless it is an element
	mentions    []*name // each name in it, once
	bits        uint64  // of those names
	isEntry     bool    // of a cut operation
	isRightSide bool    // {map}(configuration)

	effect  *effect              // of a right side, once it has been read
	object  *counterpart.Element // if it is one, once it has been asked for
	entries []entry              // if it is an operation, once they have been asked for
}

// An entry gives an operation's value at an element.
type entry struct {
	id        uint32
	owner     *name // the first argument
	attribute counterpart.Attribute
}

// A name is unique within its worker.
type name struct {
	id            uint32
	term          *term.Term
	isPlaceholder bool    // new(...)
	parts         []*name // the names inside it, as in worker(client(0))
	isPart        bool    // of some name that the worker has met

	entries []*entry // those that it owns in the world being read

	// What a step knows of the name. Each stamp is that of the last step in which it held.
	matched stamp // the rule matched its element, or it stands for a new one
	made    stamp // the rule's right side has an element of this name
	taken   stamp // the right side mentions it, or a new element has got it
	placed  stamp // the target has an element of this name, at place
	fate    *name // where the map takes a matched name; nil if it is deleted
	place   int32 // among the target's elements

	counted     stamp // when occurrences was last set
	occurrences int   // how many members of the source mention it
}

type stamp uint64

// bit returns the name's bit in a set that may hold too many.
func (n *name) bit() uint64 { return 1 << (n.id % 64) }

func newWorlds(x terms, shared *system) *worlds {
	return &worlds{terms: x, shared: shared, elements: map[string]*counterpart.Element{}}
}

func (w *worlds) member(atom counterpart.Atom) *member {
	if int(atom) < len(w.members) && w.members[atom] != nil {
		return w.members[atom]
	}
	return w.newMember(atom)
}

func (w *worlds) newMember(atom counterpart.Atom) *member {
	_, t := w.shared.net.Member(atom)
	m := &member{atom: atom, term: t, isEntry: slices.Contains(w.shared.cut, t.Symbol().Op)}
	m.isRightSide = t.Symbol().Op == w.localStep
	if name := w.nameOf(t); name != nil {
		m.name = w.name(name)
	}
	for _, t := range w.namesIn(t) {
		if n := w.name(t); !slices.Contains(m.mentions, n) {
			m.mentions, m.bits = append(m.mentions, n), m.bits|n.bit()
		}
	}
	w.members = append(w.members, make([]*member, max(0, int(atom)+1-len(w.members)))...)
	w.members[atom] = m
	return m
}

func (w *worlds) name(t *term.Term) *name {
	if n, ok := w.names.Get(t); ok {
		return n
	}
	w.count++
	n := &name{id: w.count, term: t, isPlaceholder: t.Symbol().Op == w.hooks["New"]}
	w.names.Set(t, n)
	for _, arg := range t.Args() {
		for _, inner := range w.namesIn(arg) {
			part := w.name(inner)
			n.parts = append(append(n.parts, part), part.parts...)
			part.isPart = true
		}
	}
	return n
}

func (w *worlds) intern(member *term.Term) counterpart.Atom { return w.shared.net.Intern(0, member) }

// flatten returns the state of a configuration.
func (w *worlds) flatten(configuration *term.Term) []counterpart.Atom {
	var state []counterpart.Atom
	for _, member := range w.split(w.shared.cut, configuration) {
		state = append(state, w.intern(member))
	}
	w.shared.net.Sort(state)
	return state
}

// join is the inverse of flatten.
func (w *worlds) join(state []counterpart.Atom) *term.Term {
	members := make([]*term.Term, 0, len(state)+len(w.shared.cut))
	entries := make([][]*term.Term, len(w.shared.cut))
	for _, atom := range state {
		if m := w.member(atom); m.isEntry {
			op := slices.Index(w.shared.cut, m.term.Symbol().Op)
			entries[op] = append(entries[op], m.term.Arg(0))
		} else {
			members = append(members, m.term)
		}
	}
	for i, op := range w.shared.cut {
		members = append(members, w.make(op, w.make(w.table, entries[i]...)))
	}
	return w.make(w.soup, members...)
}

// Term returns a state as << configuration >>.
func (w *worlds) Term(state []counterpart.Atom) *term.Term { return w.make(w.system, w.join(state)) }

// Width is 1 for an element, and else 0.
func (w *worlds) Width(atom counterpart.Atom) int {
	if w.member(atom).name != nil {
		return 1
	}
	return 0
}

// Elements appends a state's elements to into. An algebra's operations are attributes of their first argument.
func (w *worlds) Elements(state []counterpart.Atom, into []counterpart.ElementGroup) []counterpart.ElementGroup {
	for _, atom := range state {
		for _, n := range w.member(atom).mentions {
			n.entries = n.entries[:0]
		}
	}
	for _, atom := range state {
		entries := w.entriesOf(w.member(atom))
		for i := range entries {
			owner := entries[i].owner
			owner.entries = append(owner.entries, &entries[i])
		}
	}
	for _, atom := range state {
		if m := w.member(atom); m.name != nil {
			into = append(into, counterpart.ElementGroup{Element: w.element(m), Count: 1})
		}
	}
	return into
}

func (w *worlds) entriesOf(m *member) []entry {
	if m.entries != nil || m.name != nil || w.Objects || !w.isOperation(m.term) {
		return m.entries
	}
	name := counterpart.AttributeName(m.term.Symbol().Op)
	for _, e := range w.parts(w.table, m.term.Arg(0)) {
		if e.Symbol().Op != w.entry || e.Arg(0).Symbol().Op != w.arguments {
			continue
		}
		args := []*term.Term{e.Arg(0).Arg(0)}
		if !w.isName(args[0]) {
			args = args[0].Args()
		}
		attribute := counterpart.Attribute{Name: name, Args: args[1:], Value: e.Arg(1)}
		m.entries = append(m.entries, entry{w.entryID(m.term.With(e)), w.name(args[0]), attribute})
	}
	return m.entries
}

func (w *worlds) entryID(alone *term.Term) uint32 {
	id, ok := w.entryIDs.Get(alone)
	if !ok {
		w.count++
		id = w.count
		w.entryIDs.Set(alone, id)
	}
	return id
}

// element returns the same element for the same member with the same entries.
func (w *worlds) element(m *member) *counterpart.Element {
	if w.Objects {
		if m.object == nil {
			m.object = counterpart.NewObject(m.term)
		}
		return m.object
	}
	w.key = binary.LittleEndian.AppendUint32(w.key[:0], m.atom)
	for _, e := range m.name.entries {
		w.key = binary.LittleEndian.AppendUint32(w.key, e.id)
	}
	element := w.elements[string(w.key)]
	if element == nil {
		element = &counterpart.Element{Term: m.term, Name: m.term}
		for _, e := range m.name.entries {
			element.Attributes = append(element.Attributes, e.attribute)
		}
		w.elements[string(w.key)] = element
	}
	return element
}
