package counterpart

import (
	"encoding/binary"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/strategy"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

// The map of a whole run of a strategy is the composition of the maps of its rules. The runs are the paths of a graph, and may
// be endlessly many, so this file searches the product of that graph with the fates of the elements that were there at its start.

// A fate says where the copies of a group are, and how many of them are left there. That group may hold newer copies too.
type fate struct{ group, copies int32 }

// The fates of groups that are nowhere, and of those whose copies a matchrew has told apart.
var (
	gone  = fate{group: Deleted}
	split = fate{group: Deleted - 1}
)

// A composer follows some groups of a course's first stop.
type composer struct {
	*Inference
	course *strategy.Course
	stops  []stop

	seen map[string]bool
	todo []outcome
}

// A stop is one of the course, as a world. It is filled in when it is first needed.
type stop struct {
	atoms  []Atom
	groups []ElementGroup
	maps   []Map // by hop
}

// An outcome holds a fate for each of the groups that are followed.
type outcome struct {
	stop  int
	fates []fate
}

// compose returns, for each result of a course, the fates that the runs to it give some groups.
func (in *Inference) compose(course *strategy.Course, followed []int32) map[*term.Term][][]fate {
	c := &composer{Inference: in, course: course, stops: make([]stop, len(course.Stops)), seen: map[string]bool{}}
	var start []fate
	for _, group := range followed {
		start = append(start, fate{group, int32(c.stop(0).groups[group].Count)})
	}
	ends := map[*term.Term][][]fate{}
	for c.reach(0, start); len(c.todo) > 0; c.todo = c.todo[1:] {
		at := c.todo[0]
		if result := course.Stops[at.stop].Result; result != nil {
			ends[result] = append(ends[result], at.fates)
		}
		for i, m := range c.mapsFrom(at.stop) {
			c.take(at, course.Stops[at.stop].Hops[i], m, make([]fate, 0, len(followed)))
		}
	}
	return ends
}

func (c *composer) stop(i int) *stop {
	s := &c.stops[i]
	if s.atoms == nil {
		s.atoms = c.net.Flatten(c.course.Stops[i].Term, nil)
		s.groups = c.Elements(s.atoms, nil)
	}
	return s
}

func (c *composer) mapsFrom(i int) []Map {
	s := c.stop(i)
	if s.maps == nil {
		c.From(s.atoms)
		for _, hop := range c.course.Stops[i].Hops {
			s.maps = append(s.maps, slices.Clone(c.MapTo(c.stop(hop.To).atoms)))
		}
	}
	return s.maps
}

func (c *composer) reach(stop int, fates []fate) {
	c.machine.Tick()
	key := binary.AppendUvarint(nil, uint64(stop))
	for _, f := range fates {
		key = binary.AppendVarint(binary.AppendVarint(key, int64(f.group)), int64(f.copies))
	}
	if !c.seen[string(key)] {
		c.seen[string(key)], c.todo = true, append(c.todo, outcome{stop, slices.Clone(fates)})
	}
}

// take reaches each outcome after a hop that begins with the given fates.
func (c *composer) take(at outcome, hop strategy.Hop, m Map, fates []fate) {
	if len(fates) == len(at.fates) {
		c.reach(hop.To, fates)
		return
	}
	goOn := func(f fate) { c.take(at, hop, m, append(fates, f)) }
	f := at.fates[len(fates)]
	if f.group < 0 {
		goOn(f)
		return
	}
	image, g := m[f.group], c.stops[at.stop].groups[f.group]
	if image == Deleted {
		goOn(gone)
		return
	}
	left := int32(min(g.Count, c.stops[hop.To].groups[image].Count))
	consumed := int32(g.Count) - left
	if consumed > 0 && hop.Within != nil && !holdsAll(hop.Within, g) {
		goOn(split)
		return
	}
	if f.copies <= consumed {
		goOn(gone)
	}
	for copies := max(1, f.copies-consumed); copies <= min(f.copies, left); copies++ {
		goOn(fate{image, copies})
	}
}

// holdsAll reports whether it is plain that all the copies of a group are in a part of the state.
func holdsAll(part *term.Term, g ElementGroup) bool {
	copies := 0
	for _, arg := range part.Args() {
		if term.Equal(arg, g.Term) {
			copies++
		}
	}
	if copies > 0 {
		return copies == g.Count
	}
	return slices.ContainsFunc(part.Args(), func(arg *term.Term) bool { return holdsAll(arg, g) })
}
