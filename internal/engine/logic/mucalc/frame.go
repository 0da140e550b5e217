package mucalc

import (
	"encoding/binary"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
)

// tooManyAssignments ends a check whose variables have more combinations of values than fit in memory.
const tooManyAssignments limit.Reached = "the formula's variables have too many values in one world"

const maxAssignments = 1 << 27

// A shape is all that the numbering of assignments needs to know of a world. Most worlds share theirs.
type shape struct {
	id      int32
	groups  []runShape
	members [][]Member // by domain
	first   [][]int32  // by domain and group: the place of the group's first copy among the members, or -1
}

type runShape struct {
	domains uint64 // the classes that hold it
	count   int    // of copies, or model.Many
	copies  int    // how many of them are members
}

// A Member is an element of a world: one copy in a group.
type Member struct {
	Group, Copy int32
}

// A frame lists the variables on which a node depends, outermost first. An assignment is a number with one
// digit for each, the first the least significant. An element variable's digit is 0 if it is gone, and else
// one more than the place of its value among the members. A set variable's digit has a bit for each member.
type frame struct {
	vars    []*variable
	layouts []*layout // by shape
	starts  []int     // by world: where its row begins in a table; nil if each row is one word
	placed  bool      // whether starts has been worked out

	transfers transfers
}

// A layout is a frame in the worlds of one shape.
type layout struct {
	size    int
	strides []int // the weight of each digit, and then size
}

func (l *layout) digit(assignment, i int) int { return assignment % l.strides[i+1] / l.strides[i] }

// place returns the digit that stands for v, or -1.
func (f *frame) place(v *variable) int { return slices.Index(f.vars, v) }

func (c *checker) frameOf(scope []*variable, uses uint64) *frame {
	var vars []*variable
	for _, v := range scope {
		if uses>>v.depth&1 != 0 {
			vars = append(vars, v)
		}
	}
	for _, f := range c.frames {
		if slices.Equal(f.vars, vars) {
			return f
		}
	}
	c.frames = append(c.frames, &frame{vars: vars})
	return c.frames[len(c.frames)-1]
}

func (c *checker) layout(f *frame, w int) *layout {
	if len(f.vars) == 0 {
		return &c.unit
	}
	s := c.shape(w)
	if int(s.id) >= len(f.layouts) || f.layouts[s.id] == nil {
		c.addLayout(f, s)
	}
	return f.layouts[s.id]
}

func (c *checker) addLayout(f *frame, s *shape) {
	l := &layout{size: 1, strides: []int{1}}
	for _, v := range f.vars {
		radix := len(s.members[v.domain]) + 1
		if v.Set {
			radix = 1 << min(radix-1, 30)
		}
		l.size *= radix
		if l.size > maxAssignments {
			c.machine.Fail(tooManyAssignments)
		}
		l.strides = append(l.strides, l.size)
	}
	f.layouts = append(f.layouts, make([]*layout, len(c.shapes)-len(f.layouts))...)
	f.layouts[s.id] = l
}

func (c *checker) shape(w int) *shape {
	if c.shapeOf[w] == 0 {
		c.shapeOf[w] = c.internShape(c.elements(w)).id + 1
	}
	return c.shapes[c.shapeOf[w]-1]
}

// elements returns the groups of a world, which stay valid until it is asked for another.
func (c *checker) elements(w int) []counterpart.ElementGroup {
	if c.current != w {
		c.current, c.groups = w, c.model.Elements(w, c.groups[:0])
	}
	return c.groups
}

func (c *checker) internShape(groups []counterpart.ElementGroup) *shape {
	key, described := c.shapeKey[:0], c.shapeGroups[:0]
	for i, group := range groups {
		r := runShape{domains: c.domainsOf(group.Element, i)}
		key = binary.AppendUvarint(key, r.domains)
		if r.domains != 0 {
			r.count, r.copies = group.Count, max(group.Count, 1)
			// Equal copies are interchangeable, so a few stand for all unless sets or counts of pairs could tell.
			if r.domains&c.setDomains == 0 && !c.query {
				r.copies = min(r.copies, c.copies)
			}
			key = binary.AppendVarint(key, int64(r.count))
		}
		described = append(described, r)
	}
	c.shapeKey, c.shapeGroups = key, described
	s := c.shapeByKey[string(key)]
	if s == nil {
		s = newShape(len(c.shapes), slices.Clone(described), len(c.classes))
		c.shapes, c.shapeByKey[string(key)] = append(c.shapes, s), s
	}
	return s
}

// A classified element is the last that was in some place of a world, with the classes that hold it.
type classified struct {
	element *counterpart.Element
	domains uint64
}

func (c *checker) domainsOf(e *counterpart.Element, place int) uint64 {
	if place == len(c.classified) {
		c.classified = append(c.classified, classified{})
	}
	last := &c.classified[place]
	if last.element != e {
		*last = classified{element: e}
		for domain, class := range c.classes {
			if class.Holds(e) {
				last.domains |= 1 << domain
			}
		}
	}
	return last.domains
}

func newShape(id int, groups []runShape, domains int) *shape {
	s := &shape{id: int32(id), groups: groups, members: make([][]Member, domains), first: make([][]int32, domains)}
	for domain := range domains {
		s.first[domain] = slices.Repeat([]int32{-1}, len(groups))
		for i, r := range groups {
			if r.domains>>domain&1 != 0 {
				s.first[domain][i] = int32(len(s.members[domain]))
				for n := range r.copies {
					s.members[domain] = append(s.members[domain], Member{int32(i), int32(n)})
				}
			}
		}
	}
	return s
}

// held returns the members that a variable holds when its digit has the given value.
func (s *shape) held(v *variable, digit int, into []Member) []Member {
	members := s.members[v.domain]
	if v.Set {
		for i := range (row{uint64(digit)}).members() {
			into = append(into, members[i])
		}
	} else if digit > 0 {
		into = append(into, members[digit-1])
	}
	return into
}

// digit returns the digit of v that holds just m. It is 0 if m is not of v's class.
func (s *shape) digit(v *variable, m Member) int {
	first := s.first[v.domain][m.Group]
	switch {
	case first < 0:
		return 0
	case v.Set:
		return 1 << (first + m.Copy)
	}
	return int(first+m.Copy) + 1
}
