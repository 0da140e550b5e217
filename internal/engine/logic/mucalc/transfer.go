package mucalc

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
)

// A transfer says where the assignments of a frame go along a transition. Maps and shapes repeat,
// so few are ever made, and the commonest changes nothing: then a modality works on whole words.
type transfer struct {
	transferKey
	identity bool
	starts   []int32 // assignment i goes to any of targets[starts[i]:starts[i+1]]
	targets  []int32
}

type transferKey struct {
	relation, from, to int32 // a map and two shapes
}

func (t *transfer) of(assignment int) []int32 {
	return t.targets[t.starts[assignment]:t.starts[assignment+1]]
}

// transfers caches the transfers of a frame.
type transfers struct {
	recent []*transfer // by map
	all    map[transferKey]*transfer
	weight int
}

// maxTransferWeight bounds the cache, in units of four bytes: under symmetry nearly every map may be new.
const maxTransferWeight = 1 << 24

func (c *checker) transfer(f *frame, w int, from *shape, edge counterpart.Edge) *transfer {
	label, cache := c.model.Label(edge), &f.transfers
	key := transferKey{label.MapID, from.id, c.shape(int(edge.To)).id}
	if cache.all == nil || cache.weight > maxTransferWeight {
		*cache = transfers{recent: make([]*transfer, c.model.Maps()), all: map[transferKey]*transfer{}}
	}
	t := cache.recent[key.relation]
	if t != nil && t.transferKey == key {
		return t
	}
	t = cache.all[key]
	if t == nil {
		s := step{frame: f, relation: label.Map, from: from, to: c.shapes[key.to], keepAll: c.Semantics2010}
		t = c.tabulate(&s, c.layout(f, w), c.layout(f, int(edge.To)))
		t.transferKey, cache.all[key] = key, t
		cache.weight += 32 + len(t.starts) + len(t.targets)
	}
	cache.recent[key.relation] = t
	return t
}

// serves reports whether a transfer is also that of another edge from its world, as it mostly is.
func (c *checker) serves(t *transfer, edge counterpart.Edge) bool {
	return t.relation == c.model.Label(edge).MapID && t.to+1 == c.shapeOf[edge.To]
}

func (c *checker) tabulate(s *step, from, to *layout) *transfer {
	c.machine.Reserve(8 * from.size)
	t := &transfer{identity: from.size == to.size, starts: make([]int32, 1, from.size+1)}
	s.strides, s.targets = to.strides, make([]int32, 0, from.size)
	s.values = make([][]Member, len(s.frame.vars))
	for assignment := range from.size {
		c.tick()
		s.held = s.held[:0]
		for i, v := range s.frame.vars {
			s.values[i] = s.from.held(v, from.digit(assignment, i), s.values[i][:0])
			for _, m := range s.values[i] {
				if s.isThinned(m.Group) && !slices.Contains(s.held, m) {
					s.held = append(s.held, m)
				}
			}
		}
		s.chooseSurvivors(0)
		t.identity = t.identity && len(s.targets) == assignment+1 && int(s.targets[assignment]) == assignment &&
			int(t.starts[assignment]) == assignment
		t.starts = append(t.starts, int32(len(s.targets)))
	}
	t.targets = s.targets
	return t
}

// A step follows one assignment along one transition. Where the transition consumes some of several equal
// copies, it branches on the fate of those copies that variables hold, and of no others.
type step struct {
	frame    *frame
	relation counterpart.Map
	from, to *shape
	strides  []int
	keepAll  bool // the 2010 semantics: there is no step in which an element variable loses its value

	values  [][]Member // by variable
	held    []Member   // the copies among them whose fate is open
	fates   []int32    // for each of held: the copy that it becomes, or model.Deleted
	targets []int32
}

// isThinned reports whether some but not all of a group's copies survive.
func (s *step) isThinned(group int32) bool {
	image := s.relation[group]
	return image >= 0 && s.to.groups[image].count > 0 && s.to.groups[image].count < s.from.groups[group].count
}

func (s *step) chooseSurvivors(i int) {
	if i == len(s.held) {
		s.combine(0, 0)
		return
	}
	group := s.held[i].Group
	var survived, died int
	for j, earlier := range s.held[:i] {
		if earlier.Group == group && s.fates[j] == counterpart.Deleted {
			died++
		} else if earlier.Group == group {
			survived++
		}
	}
	left := s.to.groups[s.relation[group]].count
	if survived < left {
		s.fates = append(s.fates[:i], int32(survived))
		s.chooseSurvivors(i + 1)
	}
	if died < s.from.groups[group].count-left {
		s.fates = append(s.fates[:i], counterpart.Deleted)
		s.chooseSurvivors(i + 1)
	}
}

// combine adds the targets in which the variables before the ith make up the given partial assignment.
func (s *step) combine(i, partial int) {
	if i == len(s.values) {
		s.targets = append(s.targets, int32(partial))
		return
	}
	s.follow(i, partial, s.values[i], 0)
}

// follow moves what is left of the ith variable's members, having made digit of the others.
func (s *step) follow(i, partial int, members []Member, digit int) {
	v := s.frame.vars[i]
	if len(members) == 0 {
		if digit != 0 || v.Set || !s.keepAll {
			s.combine(i+1, partial+digit*s.strides[i])
		}
		return
	}
	m := members[0]
	if s.from.groups[m.Group].count == counterpart.Many {
		s.followSummary(i, partial, members, digit)
		return
	}
	if image := s.relation[m.Group]; image != counterpart.Deleted {
		if j := slices.Index(s.held, m); j >= 0 {
			m.Copy = s.fates[j]
		} else if s.to.groups[image].count == counterpart.Many {
			m.Copy = 0
		}
		if m.Copy != counterpart.Deleted {
			digit |= s.to.digit(v, Member{image, m.Copy})
		}
	}
	s.follow(i, partial, members[1:], digit)
}

// followSummary branches on the fate of the unknown members of a summary that a variable holds.
func (s *step) followSummary(i, partial int, members []Member, digit int) {
	v, group := s.frame.vars[i], members[0].Group
	images := []int32{s.relation[group]}
	for pair := range slices.Chunk(s.relation[len(s.from.groups):], 2) {
		if pair[0] == group {
			images = append(images, pair[1])
		}
	}
	var digits []int
	for _, image := range images {
		if image == counterpart.Deleted || s.to.first[v.domain][image] < 0 {
			digits = append(digits, 0)
			continue
		}
		for n := range s.to.groups[image].copies {
			digits = append(digits, s.to.digit(v, Member{image, int32(n)}))
		}
	}
	// An element has one of these fates, and the members of a set any one or more.
	for j := 0; v.Set && j < len(digits); j++ {
		for _, other := range digits[:j] {
			if both := digits[j] | other; !slices.Contains(digits, both) {
				digits = append(digits, both)
			}
		}
	}
	for _, d := range digits {
		s.follow(i, partial, members[1:], digit|d)
	}
}
