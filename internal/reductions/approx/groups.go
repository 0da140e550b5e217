package approx

import (
	"slices"
	"strconv"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/counterpart/canon"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/reductions/soundness"
	"github.com/lewis-mc/lewis/ir"
)

// A view is a real state, with the elements that may be fused sorted into groups.
type view struct {
	state   []counterpart.Atom
	runs    []counterpart.Run
	origins []origin // by run
	groups  []*group
	groupOf []int                     // by run, or -1
	owner   map[counterpart.Atom]bool // the atoms of the groups' members
}

// An origin says where a run is: in which atom, and as which of that atom's runs.
type origin struct {
	atom   counterpart.Atom
	offset int
}

// A group holds the elements that nothing refers to and that differ only in name, or a run of equal copies.
type group struct {
	members []int32
	size    int
	// parts are the atoms of each member, with the stand-in name in place of its own.
	parts   []counterpart.Atom
	standIn *term.Term // nil for copies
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

func (f *fuser) read(state []counterpart.Atom) *view {
	v := &view{state: state, runs: f.inner.Elements(state, nil), owner: map[counterpart.Atom]bool{}}
	for _, atom := range slices.Compact(slices.Clone(state)) {
		for offset := range f.inner.Width(atom) {
			v.origins = append(v.origins, origin{atom, offset})
		}
	}
	v.groupOf = slices.Repeat([]int{-1}, len(v.runs))
	for i, run := range v.runs {
		atom := v.origins[i].atom
		place, t := f.system.Net.Member(atom)
		if !f.class.Holds(run.Element) || f.system.Net.Multiset(place) == nil || f.inner.Width(atom) != 1 || !term.Equal(t, run.Term) {
			continue
		}
		g := &group{parts: []counterpart.Atom{atom}}
		own := g.parts
		if !run.Anonymous {
			if own = f.atomsOf(run.Name, atom, state); own == nil || !f.isFusible(run.Name) {
				continue
			}
			g.standIn, g.parts = f.standIn(run.Name.Sort(), 0), nil
			for _, part := range own {
				g.parts = append(g.parts, f.rename(part, run.Name, g.standIn))
			}
			f.system.Net.Sort(g.parts)
		}
		for _, part := range own {
			v.owner[part] = true
		}
		v.add(g, i)
	}
	return v
}

func (v *view) add(g *group, run int) {
	h := slices.IndexFunc(v.groups, func(other *group) bool { return slices.Equal(other.parts, g.parts) })
	if h < 0 {
		h, v.groups = len(v.groups), append(v.groups, g)
	}
	g = v.groups[h]
	v.groupOf[run], g.members, g.size = h, append(g.members, int32(run)), g.size+v.runs[run].Count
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

func (v *view) sizes(resized func(size int) int) []int {
	sizes := make([]int, len(v.groups))
	for h, g := range v.groups {
		sizes[h] = resized(g.size)
	}
	return sizes
}

// majority returns the group to which a map takes more than half of some runs, or -1.
func (v *view) majority(runs []int32, m counterpart.Map) int {
	votes := map[int]int{}
	for _, run := range runs {
		if m[run] != counterpart.Deleted {
			h := v.groupOf[m[run]]
			if votes[h]++; 2*votes[h] > len(runs) {
				return h
			}
		}
	}
	return -1
}

// abstract returns the runs of the abstract world, and which of them each of the view's runs is part of.
func (v *view) abstract(keep int) (runs []counterpart.Run, abstractRun []int32) {
	for i, run := range v.runs {
		h := v.groupOf[i]
		if h >= 0 && v.groups[h].size > keep {
			if first := v.groups[h].members[0]; int(first) < i {
				abstractRun = append(abstractRun, abstractRun[first])
				continue
			}
			run.Count = counterpart.Many
		}
		runs, abstractRun = append(runs, run), append(abstractRun, int32(len(runs)))
	}
	return runs, abstractRun
}

// resize returns the state in which each group has the given size, and where each run has moved to. A group keeps its
// first members. Named members get stand-ins for names, in an order that does not depend on their old ones.
func (f *fuser) resize(v *view, sizes []int) ([]counterpart.Atom, counterpart.Map) {
	state := slices.DeleteFunc(slices.Clone(v.state), func(atom counterpart.Atom) bool { return v.owner[atom] })
	origins := slices.Clone(v.origins)
	names := standIns{fuser: f, view: v}
	for _, h := range f.order(v) {
		g := v.groups[h]
		for i := range sizes[h] {
			if g.standIn == nil {
				state = append(state, g.parts...)
				continue
			}
			name := names.next(g.standIn.Sort())
			for _, part := range g.parts {
				atom := f.rename(part, g.standIn, name)
				if state = append(state, atom); i < len(g.members) && f.inner.Width(atom) > 0 {
					origins[g.members[i]].atom = atom
				}
			}
		}
		for _, run := range g.members[min(sizes[h], len(g.members)):] {
			origins[run].offset = counterpart.Deleted
		}
	}
	f.system.Net.Sort(state)

	first, runs := map[counterpart.Atom]int{}, 0
	for _, atom := range slices.Compact(slices.Clone(state)) {
		first[atom], runs = runs, runs+f.inner.Width(atom)
	}
	moved := slices.Repeat(counterpart.Map{counterpart.Deleted}, len(origins))
	for run, o := range origins {
		if o.offset != counterpart.Deleted {
			moved[run] = int32(first[o.atom] + o.offset)
		}
	}
	return state, moved
}

// order lists the groups in the order of their terms.
func (f *fuser) order(v *view) []int {
	order := make([]int, len(v.groups))
	for h := range order {
		order[h] = h
	}
	slices.SortFunc(order, func(a, b int) int {
		return slices.CompareFunc(v.groups[a].parts, v.groups[b].parts, f.system.Net.Compare)
	})
	return order
}

// standIns hands out the stand-in names that a state does not use outside its groups' members.
type standIns struct {
	*fuser
	view *view
	used int
}

func (s *standIns) next(sort *ir.Sort) *term.Term {
	for {
		s.used++
		name := s.standIn(sort, s.used)
		isMember := func(i int) bool { return s.view.groupOf[i] >= 0 && term.Equal(s.view.runs[i].Name, name) }
		occurs := slices.ContainsFunc(s.view.state, func(atom counterpart.Atom) bool {
			_, t := s.system.Net.Member(atom)
			return soundness.Occurrences(name, t) > 0
		})
		for i := range s.view.runs {
			occurs = occurs && !isMember(i)
		}
		if !occurs {
			return name
		}
	}
}
