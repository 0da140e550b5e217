package counterpart

import "slices"

// A group may span atoms: a name whose attributes are members of a soup, or equal messages that are counted together.
// Such a group stands where its first part does.

// spanning is an inference's working memory for such groups, and for namesakes.
type spanning struct {
	unions map[[2]*Element]*Element // of a name as far as it has been read, and its next part

	before, after layout
	from, to      []placed
	taken         []bool
}

// A layout gives the group of each slot of a state.
type layout struct {
	starts []int32 // by place in the state: where its atom's slots begin in groups
	groups []int32
	count  int32
}

// prepare makes sure that a state's atoms are described, and then forgets the marks.
func (in *Inference) prepare(state []Atom) {
	for _, atom := range state {
		if int(atom) >= len(in.atoms) || in.atoms[atom] == nil {
			in.describe(atom)
		}
	}
	in.newEpoch()
}

// groupOf returns the group of a slot, which is the next one unless an earlier part of it has been met.
func (in *Inference) groupOf(s *slot, next int) int {
	if s.spans {
		m := &in.marks[s.key]
		if m.epoch == in.epoch {
			return int(m.group)
		}
		*m = mark{in.epoch, int32(next)}
	}
	return next
}

func (in *Inference) spannedKeys(state []Atom, keys []key) []key {
	in.prepare(state)
	for i, atom := range state {
		if i > 0 && atom == state[i-1] {
			continue
		}
		for j, slots := 0, in.atoms[atom].slots; j < len(slots); j++ {
			if in.groupOf(&slots[j], len(keys)) == len(keys) {
				keys = append(keys, slots[j].exact)
			}
		}
	}
	return keys
}

// join appends a state's groups to into.
func (in *Inference) join(state []Atom, into []ElementGroup) []ElementGroup {
	in.prepare(state)
	for len(state) > 0 {
		copies, slots := repeats(state), in.atoms[state[0]].slots
		for j := range slots {
			s := &slots[j]
			switch group := in.groupOf(s, len(into)); {
			case group == len(into) && s.Anonymous:
				into = append(into, ElementGroup{s.Element, s.count * copies})
			case group == len(into):
				into = append(into, ElementGroup{s.Element, 1})
			case s.Anonymous:
				into[group].Count += s.count * copies
			default:
				into[group].Element = in.union(into[group].Element, s.Element)
			}
		}
		state = state[copies:]
	}
	return into
}

// union returns the element that has the attributes of both parts. Worlds with the same parts share it.
func (in *Inference) union(first, next *Element) *Element {
	e := in.unions[[2]*Element{first, next}]
	if e == nil {
		if in.unions == nil {
			in.unions = map[[2]*Element]*Element{}
		}
		e = new(*first)
		e.Attributes = slices.Concat(first.Attributes, next.Attributes)
		in.unions[[2]*Element{first, next}] = e
	}
	return e
}

func (in *Inference) lay(state []Atom, l *layout) {
	in.prepare(state)
	l.starts, l.groups, l.count = l.starts[:0], l.groups[:0], 0
	for i, atom := range state {
		if i > 0 && atom == state[i-1] {
			l.starts = append(l.starts, l.starts[i-1])
			continue
		}
		l.starts = append(l.starts, int32(len(l.groups)))
		for j, slots := 0, in.atoms[atom].slots; j < len(slots); j++ {
			group := int32(in.groupOf(&slots[j], int(l.count)))
			l.groups, l.count = append(l.groups, group), max(l.count, group+1)
		}
	}
}

// permutation appends to into the map from a state to its representative, given where the atoms have moved to.
// Within an atom the slots keep their order, unless a multiset holds them. Those are left to match.
func (in *Inference) permutation(state, representative []Atom, moved []int32, match func(from, to []ElementGroup) Map, into Map) Map {
	in.lay(state, &in.before)
	in.lay(representative, &in.after)
	into = append(into, make(Map, in.before.count)...)
	for i, atom := range state {
		c := in.atoms[atom]
		if len(c.slots) == 0 || i > 0 && atom == state[i-1] {
			continue
		}
		from, to := in.before.groups[in.before.starts[i]:], in.after.groups[in.after.starts[moved[i]]:]
		if image := representative[moved[i]]; c.unordered && len(c.slots) > 1 {
			for j, image := range match(c.groups(), in.atoms[image].groups()) {
				into[from[j]] = to[image]
			}
			continue
		}
		for j := range c.slots {
			into[from[j]] = to[j]
		}
	}
	return into
}

// groups returns each slot as a group of its own.
func (c *content) groups() []ElementGroup {
	groups := make([]ElementGroup, len(c.slots))
	for i, s := range c.slots {
		groups[i] = ElementGroup{s.Element, s.count}
	}
	return groups
}
