package approx

import (
	"iter"
	"slices"
	"strconv"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/counterpart/canon"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/reductions/soundness"
	"github.com/lewis-mc/lewis/ir"
)

// A view is a real state, with the elements that may be fused sorted into blocks.
type view struct {
	state   []counterpart.Atom
	groups  []counterpart.ElementGroup
	origins []origin // by group
	blocks  []*block
	blockOf []int                     // by group, or -1
	owner   map[counterpart.Atom]bool // the atoms of the blocks' members
}

// An origin says where a group is: in which atom, and as which of that atom's groups.
type origin struct {
	atom   counterpart.Atom
	offset int
}

// A block holds the elements that nothing refers to and that differ only in name, or a group of equal copies.
type block struct {
	members []int32
	size    int
	// parts are the atoms of each member, with the stand-in name in place of its own.
	parts   []counterpart.Atom
	standIn *term.Term // nil for copies

	// Of a summary, as justify finds them.
	extra    int      // how many more members it needs for a step
	discards bool     // whether a step may drop any number of them
	watched  []*ir.Op // the functions that must not get stuck in a step
}

// standIn returns the ith of the names that members are given. It is a variable, which to the rules is a
// constant that they do not know.
func (f *fuser) standIn(sort *ir.Sort, i int) *term.Term {
	return f.machine.Reduce(f.machine.Program.Signature.Variable(ir.Variable{Name: f.Name + "#" + strconv.Itoa(i), Sort: sort})).Freeze()
}

func (f *fuser) rename(atom counterpart.Atom, from, to *term.Term) counterpart.Atom {
	place, t := f.system.Net.Member(atom)
	return f.system.Net.Intern(place, canon.Renaming{{From: from, To: to}}.Apply(t))
}

func (f *fuser) spans() bool { return f.system.Schema != nil && f.system.Schema.Spans() }

// widths yields each distinct atom of a state, with the number of groups that begin in it.
func (f *fuser) widths(state []counterpart.Atom) iter.Seq2[counterpart.Atom, int] {
	return func(yield func(counterpart.Atom, int) bool) {
		before := 0
		for i, atom := range state {
			if i > 0 && atom == state[i-1] {
				continue
			}
			width := f.inner.Width(atom)
			if width > 0 && f.spans() {
				width = len(f.inner.Elements(state[:i+1], nil)) - before
			}
			before += width
			if !yield(atom, width) {
				return
			}
		}
	}
}

func countOf(atom counterpart.Atom, state []counterpart.Atom) (n int) {
	for _, other := range state {
		if other == atom {
			n++
		}
	}
	return n
}

func (f *fuser) read(state []counterpart.Atom) *view {
	v := &view{state: state, groups: f.inner.Elements(state, nil), owner: map[counterpart.Atom]bool{}}
	for atom, width := range f.widths(state) {
		for offset := range width {
			v.origins = append(v.origins, origin{atom, offset})
		}
	}
	v.blockOf = slices.Repeat([]int{-1}, len(v.groups))
	for i, group := range v.groups {
		atom := v.origins[i].atom
		place, t := f.system.Net.Member(atom)
		if !f.class.Holds(group.Element) || f.system.Net.Multiset(place) == nil || f.inner.Width(atom) != 1 || !term.Equal(t, group.Term) {
			continue
		}
		if f.spans() && group.Count != countOf(atom, state) {
			continue
		}
		g := &block{parts: []counterpart.Atom{atom}}
		own := g.parts
		if !group.Anonymous {
			own = f.atomsOf(group.Name, atom, state)
			if own == nil || !f.isFusible(group.Name) {
				continue
			}
			g.standIn, g.parts = f.standIn(group.Name.Sort(), 0), nil
			for _, part := range own {
				g.parts = append(g.parts, f.rename(part, group.Name, g.standIn))
			}
			f.system.Net.Sort(g.parts)
		}
		for _, part := range own {
			v.owner[part] = true
		}
		v.add(g, i)
	}
	for _, g := range v.blocks {
		if g.size > f.Keep {
			f.justify(g, v.groups[g.members[0]].Element)
		}
	}
	return v
}

func (v *view) add(g *block, group int) {
	h := slices.IndexFunc(v.blocks, func(other *block) bool { return slices.Equal(other.parts, g.parts) })
	if h < 0 {
		h, v.blocks = len(v.blocks), append(v.blocks, g)
	}
	g = v.blocks[h]
	v.blockOf[group], g.members, g.size = h, append(g.members, int32(group)), g.size+v.groups[group].Count
}

// atomsOf returns an element's own atom and those of its entries, or nil if its name occurs anywhere else.
func (f *fuser) atomsOf(name *term.Term, own counterpart.Atom, state []counterpart.Atom) []counterpart.Atom {
	var atoms []counterpart.Atom
	for _, atom := range state {
		_, t := f.system.Net.Member(atom)
		switch n := soundness.Occurrences(name, t); {
		case n == 0:
		case n == 1 && (atom == own || f.isEntryOf(name, t)):
			atoms = append(atoms, atom)
		default:
			return nil
		}
	}
	return atoms
}

// isEntryOf reports whether t is op({name} |-> value).
func (f *fuser) isEntryOf(name, t *term.Term) bool {
	if !slices.Contains(f.system.Entries, t.Symbol().Op) {
		return false
	}
	arguments := t.Arg(0).Arg(0)
	return arguments.Len() == 1 && term.Equal(arguments.Arg(0), name)
}

func (v *view) sizes(resized func(*block) int) []int {
	sizes := make([]int, len(v.blocks))
	for h, g := range v.blocks {
		sizes[h] = resized(g)
	}
	return sizes
}

// majority returns the block to which a map takes more than half of some groups, or -1.
func (v *view) majority(groups []int32, m counterpart.Map) int {
	votes := map[int]int{}
	for _, group := range groups {
		if m[group] != counterpart.Deleted {
			h := v.blockOf[m[group]]
			votes[h]++
			if 2*votes[h] > len(groups) {
				return h
			}
		}
	}
	return -1
}

// abstract returns the groups of the abstract world, and which of them each of the view's groups is part of.
func (v *view) abstract(keep int) (groups []counterpart.ElementGroup, abstractGroup []int32) {
	for i, group := range v.groups {
		h := v.blockOf[i]
		if h >= 0 && v.blocks[h].size > keep {
			if first := v.blocks[h].members[0]; int(first) < i {
				abstractGroup = append(abstractGroup, abstractGroup[first])
				continue
			}
			group.Count = counterpart.Many
		}
		groups, abstractGroup = append(groups, group), append(abstractGroup, int32(len(groups)))
	}
	return groups, abstractGroup
}

// resize returns the state in which each block has the given size, and where each group has moved to. A block keeps its
// first members. Named members get stand-ins for names, in an order that does not depend on their old ones.
func (f *fuser) resize(v *view, sizes []int) ([]counterpart.Atom, counterpart.Map) {
	state := slices.DeleteFunc(slices.Clone(v.state), func(atom counterpart.Atom) bool { return v.owner[atom] })
	origins := slices.Clone(v.origins)
	names := standIns{fuser: f, view: v}
	for _, h := range f.order(v) {
		g := v.blocks[h]
		for i := range sizes[h] {
			if g.standIn == nil {
				state = append(state, g.parts...)
				continue
			}
			name := names.next(g.standIn.Sort())
			for _, part := range g.parts {
				atom := f.rename(part, g.standIn, name)
				state = append(state, atom)
				if i < len(g.members) && f.inner.Width(atom) > 0 {
					origins[g.members[i]].atom = atom
				}
			}
		}
		for _, group := range g.members[min(sizes[h], len(g.members)):] {
			origins[group].offset = counterpart.Deleted
		}
	}
	f.system.Net.Sort(state)

	first, groups := map[counterpart.Atom]int{}, 0
	for atom, width := range f.widths(state) {
		first[atom], groups = groups, groups+width
	}
	moved := slices.Repeat(counterpart.Map{counterpart.Deleted}, len(origins))
	for group, o := range origins {
		if o.offset != counterpart.Deleted {
			moved[group] = int32(first[o.atom] + o.offset)
		}
	}
	return state, moved
}

// order lists the blocks in the order of their terms.
func (f *fuser) order(v *view) []int {
	order := make([]int, len(v.blocks))
	for h := range order {
		order[h] = h
	}
	slices.SortFunc(order, func(a, b int) int {
		return slices.CompareFunc(v.blocks[a].parts, v.blocks[b].parts, f.system.Net.Compare)
	})
	return order
}

// standIns hands out the stand-in names that a state does not use outside its blocks' members.
type standIns struct {
	*fuser
	view *view
	used int
}

func (s *standIns) next(sort *ir.Sort) *term.Term {
	for {
		s.used++
		name := s.standIn(sort, s.used)
		isMember := func(i int) bool { return s.view.blockOf[i] >= 0 && term.Equal(s.view.groups[i].Name, name) }
		occurs := slices.ContainsFunc(s.view.state, func(atom counterpart.Atom) bool {
			_, t := s.system.Net.Member(atom)
			return soundness.Occurrences(name, t) > 0
		})
		for i := range s.view.groups {
			occurs = occurs && !isMember(i)
		}
		if !occurs {
			return name
		}
	}
}
