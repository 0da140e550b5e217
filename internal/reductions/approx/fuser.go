package approx

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A fuser is one worker's semantics of the abstract system.
type fuser struct {
	*fusion
	machine *rewrite.Machine
	inner   counterpart.Semantics

	watcher *rewrite.Machine // see watchSteps
	watched []*ir.Op
}

func (f *fusion) newFuser(m *rewrite.Machine) *fuser {
	return &fuser{fusion: f, machine: m, inner: f.system.Semantics(m)}
}

func (f *fuser) Width(atom counterpart.Atom) int { return f.inner.Width(atom) }

func (f *fuser) Term(state []counterpart.Atom) *term.Term { return f.inner.Term(state) }

func (f *fuser) Elements(state []counterpart.Atom, into []counterpart.ElementGroup) []counterpart.ElementGroup {
	groups, _ := f.read(state).abstract(f.Keep)
	return append(into, groups...)
}

func (f *fuser) start() []counterpart.Atom {
	v := f.read(f.system.Initial)
	state, _ := f.resize(v, v.sizes(func(g *block) int { return min(g.size, f.Keep+1) }))
	return state
}

func (f *fuser) Expand(state []counterpart.Atom, emit func([]counterpart.Atom, *ir.Statement, counterpart.Map)) {
	from := f.read(state)
	groups, abstractGroup := from.abstract(f.Keep)
	large, moved := f.resize(from, from.sizes(func(g *block) int {
		if g.size > f.Keep {
			return f.Keep + 1 + g.extra
		}
		return g.size
	}))
	for _, g := range from.blocks {
		f.watchSteps(large, g.watched)
	}
	s := expansion{view: f.read(large), groups: groups}
	s.trace(moved, abstractGroup)

	stepped := false
	f.inner.Expand(large, func(next []counterpart.Atom, rule *ir.Statement, m counterpart.Map) {
		stepped = true
		to := f.read(slices.Clone(next))
		f.watchBulk(s.view, to, m)
		f.outcomes(&s, to, m, func(next []counterpart.Atom, m counterpart.Map) { emit(next, rule, m) })
	})
	least := false // whether the state with the fewest members has a step
	f.inner.Expand(state, func([]counterpart.Atom, *ir.Statement, counterpart.Map) { least = true })
	if stepped && !least {
		emit(state, nil, counterpart.Identity(len(groups)))
	}
}

// An expansion is an abstract world, with extra members in its summaries.
type expansion struct {
	*view
	groups        []counterpart.ElementGroup // of the abstract world
	abstractGroup []int32                    // for each group of the view
}

// trace finds the abstract group of each group in the view, given where the groups of the stored state have moved to.
func (s *expansion) trace(moved counterpart.Map, abstractGroup []int32) {
	s.abstractGroup = slices.Repeat([]int32{counterpart.Deleted}, len(s.view.groups))
	for group, image := range moved {
		if image != counterpart.Deleted {
			s.abstractGroup[image] = abstractGroup[group]
		}
	}
	for _, g := range s.blocks {
		old := slices.IndexFunc(g.members, func(group int32) bool { return s.abstractGroup[group] != counterpart.Deleted })
		for _, group := range g.members {
			if s.abstractGroup[group] == counterpart.Deleted {
				s.abstractGroup[group] = s.abstractGroup[g.members[old]]
			}
		}
	}
}

// outcomes emits the abstract steps that a step of the enlarged state stands for.
func (f *fuser) outcomes(s *expansion, to *view, m counterpart.Map, emit func([]counterpart.Atom, counterpart.Map)) {
	// untouched marks the groups that hold the bulk of a summary. Their blocks have an open number of members.
	untouched, least := make([]bool, len(to.groups)), to.sizes(func(g *block) int { return g.size })
	open := make([]bool, len(to.blocks))
	for _, g := range s.blocks {
		if h := to.majority(g.members, m); g.size > f.Keep && h >= 0 {
			open[h], least[h] = true, least[h]-g.extra
			for _, group := range g.members {
				if m[group] != counterpart.Deleted && to.blockOf[m[group]] == h {
					untouched[m[group]] = true
				}
			}
		}
	}
	for h, g := range to.blocks {
		// Members that may not be there come last, and are the first to be dropped.
		certain := slices.DeleteFunc(slices.Clone(g.members), func(group int32) bool { return untouched[group] })
		g.members = slices.Concat(certain, slices.DeleteFunc(g.members, func(group int32) bool { return !untouched[group] }))
		least[h] = min(max(least[h], len(certain)), f.Keep+1)
	}
	sizes := slices.Clone(least)
	for {
		next, moved := f.resize(to, sizes)
		emit(next, f.abstractMap(s, to, m, sizes, moved, f.read(next)))
		h := 0
		for ; h < len(sizes) && (!open[h] || sizes[h] > f.Keep); h++ {
			sizes[h] = least[h]
		}
		if h == len(sizes) {
			return
		}
		sizes[h]++
	}
}

// abstractMap returns the map between abstract worlds, given that from the expansion to a real state, and where
// that state's groups have moved to in the stored form of its abstraction.
func (f *fuser) abstractMap(s *expansion, to *view, m counterpart.Map, sizes []int, moved counterpart.Map, stored *view) counterpart.Map {
	_, abstractGroup := stored.abstract(f.Keep)
	fates := make([][]int32, len(s.groups))
	for group, image := range m {
		from := s.abstractGroup[group]
		add := func(fate int32) {
			if !slices.Contains(fates[from], fate) {
				fates[from] = append(fates[from], fate)
			}
		}
		if image == counterpart.Deleted {
			add(counterpart.Deleted)
			continue
		}
		if h := to.blockOf[image]; h >= 0 && sizes[h] > f.Keep {
			image = to.blocks[h].members[0]
		}
		if moved[image] != counterpart.Deleted {
			add(abstractGroup[moved[image]])
		}
		if s.groups[from].Count == counterpart.Many && (s.blocks[s.blockOf[group]].discards || to.groups[image].Count < s.view.groups[group].Count) {
			add(counterpart.Deleted)
		}
	}
	var relation, others counterpart.Map
	for group, images := range fates {
		slices.Sort(images)
		relation = append(relation, images[len(images)-1])
		for _, image := range images[:len(images)-1] {
			others = append(others, int32(group), image)
		}
	}
	return append(relation, others...)
}
