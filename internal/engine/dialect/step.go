package dialect

import (
	"encoding/binary"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/counterpart/canon"
	"github.com/lewis-mc/lewis/internal/engine/explore/petri"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A stepper is the global rule (Vandin 2012, section 6.1). The net applies a local rule, which leaves the rest of
// the world beside one member {map}(made). The stepper then names the new elements, makes the rest follow the
// map, and extends the map with the identity.
type stepper struct {
	*worlds
	local       *petri.Stepper
	machine     *rewrite.Machine // the local stepper's
	reduceWhole bool             // equations may apply to a configuration
	supplies    []*namer
	renamed     map[string][]counterpart.Atom // by an atom and the images of its names

	// The state that is being expanded.
	source  []*member
	living  []*name // those of its elements
	counted stamp   // when its names' occurrences were counted, or 0

	// The current step.
	now     stamp
	event   petri.Event
	rule    localRule
	removed []int  // the places in source that the rule has matched
	moving  uint64 // the bits of the names that do not stay as they are
	added   []counterpart.Atom
	target  []counterpart.Atom
	mapping counterpart.Map
}

// maxRenamed bounds the cache, which whole operations would fill without end.
const maxRenamed = 1 << 18

func newStepper(x terms, shared *system) *stepper {
	machine := shared.net.Program.WithWatches(x.m.Program.Watches()).NewMachine(x.m.Context())
	return &stepper{
		worlds:      newWorlds(x, shared),
		local:       shared.net.NewStepper(machine),
		machine:     machine,
		reduceWhole: x.m.Program.Defined(x.soup),
		renamed:     map[string][]counterpart.Atom{},
	}
}

// Expand emits the steps from a state.
func (s *stepper) Expand(state []counterpart.Atom, emit func(next []counterpart.Atom, rule *ir.Statement, m counterpart.Map)) {
	s.source, s.living, s.counted = s.source[:0], s.living[:0], 0
	for _, atom := range state {
		m := s.member(atom)
		s.source = append(s.source, m)
		if m.name != nil {
			s.living = append(s.living, m.name)
		}
	}
	step := func(next []counterpart.Atom, event petri.Event) {
		s.now++
		s.event, s.rule = event, s.shared.origin[s.shared.net.Rule(event)]
		e := s.compare(state, next)
		s.decideFates(e)
		if s.buildTarget(e) {
			s.buildMap()
			emit(s.target, s.rule.source, s.mapping)
		}
	}
	// Emit may abort through the worker's machine, and then the local one must unwind too.
	if err := s.machine.Guard(func() { s.local.Expand(state, step) }); err != nil {
		s.m.Fail(err)
	}
}

// Event returns the local rule's event in the step that is being emitted.
func (s *stepper) Event() petri.Event { return s.event }

// compare finds what the local rule has matched, and returns its effect.
func (s *stepper) compare(state, next []counterpart.Atom) *effect {
	s.removed = s.removed[:0]
	var rightSide *member
	i := 0
	for _, atom := range next {
		if i >= len(state) || state[i] != atom {
			if m := s.member(atom); m.isRightSide && rightSide == nil {
				rightSide = m
				continue
			}
			for ; i < len(state) && state[i] != atom; i++ {
				s.removed = append(s.removed, i)
			}
		}
		i++
	}
	if rightSide == nil || i > len(state) {
		s.fail(s.rule.source.Pos, "", "this rule must give {map}(configuration), but it leads to %s", s.shared.net.Term(next))
	}
	for ; i < len(state); i++ {
		s.removed = append(s.removed, i)
	}
	return s.effectOf(rightSide, s.rule.source)
}

// decideFates gives each matched name and each placeholder its name in the target.
func (s *stepper) decideFates(e *effect) {
	for _, i := range s.removed {
		if n := s.source[i].name; n != nil {
			n.matched, n.fate = s.now, nil
		}
	}
	for _, m := range e.made {
		if m.name != nil {
			m.name.made = s.now
		}
	}
	if len(e.fresh) > 0 {
		s.allocate(e)
	}
	for _, p := range e.pairs {
		switch {
		case p.from.matched == s.now && !p.from.isPlaceholder && p.to.isPlaceholder:
			p.from.fate = p.to.fate
		case p.from.matched == s.now && !p.from.isPlaceholder:
			p.from.fate = p.to
		case p.from != p.to:
			s.fail(s.rule.source.Pos, "put it in the rule's left side",
				"this rule's map takes %s to %s, but the rule does not match that element", p.from.term, p.to.term)
		}
	}
	s.moving = 0
	for _, i := range s.removed {
		if n := s.source[i].name; n != nil && n.fate != n {
			s.moving |= n.bit()
		}
	}
}

// image returns what becomes of a name in a part of the target, or nil if it is deleted.
func (s *stepper) image(n *name, r reach) *name {
	if n.matched != s.now || n.made == s.now && (r == absentName || r == mappedName && n.fate == nil) {
		return n
	}
	return n.fate
}

// buildTarget fails if the step would leave an object with a dangling reference.
func (s *stepper) buildTarget(e *effect) bool {
	s.target, s.added = s.target[:0], s.added[:0]
	removed := s.removed
	for i, m := range s.source {
		switch {
		case len(removed) > 0 && removed[0] == i:
			removed = removed[1:]
		case m.bits&s.moving == 0:
			s.target = append(s.target, m.atom)
		case !s.carry(m, s.rule.reach[m.term.Symbol().Op]):
			return false
		}
	}
	for _, m := range e.made {
		if !s.carry(m, absentName) {
			return false
		}
	}
	for _, atom := range s.added {
		if i, found := slices.BinarySearchFunc(s.target, atom, s.shared.net.Compare); !found || !s.member(atom).isEntry {
			s.target = slices.Insert(s.target, i, atom)
		}
	}
	if s.reduceWhole {
		s.target = s.flatten(s.m.Reduce(s.join(s.target)))
	}
	return true
}

// carry adds what becomes of a member.
func (s *stepper) carry(m *member, r reach) bool {
	changed, dangling := false, false
	s.key = binary.LittleEndian.AppendUint32(s.key[:0], m.atom)
	for _, n := range m.mentions {
		var id uint32
		to := s.image(n, r)
		if to != nil {
			id = to.id
		}
		changed, dangling = changed || to != n, dangling || to == nil
		s.key = binary.LittleEndian.AppendUint32(s.key, id)
	}
	switch {
	case !changed:
		s.added = append(s.added, m.atom)
	case dangling && (s.Objects || m.isEntry):
		return !s.Objects
	default:
		atoms, ok := s.renamed[string(s.key)]
		if !ok {
			atoms = s.carryAnew(m, r)
			if len(s.renamed) == maxRenamed {
				clear(s.renamed)
			}
			s.renamed[string(s.key)] = atoms
		}
		s.added = append(s.added, atoms...)
	}
	return true
}

// carryAnew renames a member. An entry that mentions a deleted element goes, and so does a member that still does.
func (s *stepper) carryAnew(m *member, r reach) []counterpart.Atom {
	dangles := func(t *term.Term) bool {
		return slices.ContainsFunc(s.namesIn(t), func(n *term.Term) bool { return s.image(s.name(n), r) == nil })
	}
	t := s.editTables(m.term, func(entries []*term.Term) []*term.Term { return slices.DeleteFunc(entries, dangles) })
	if dangles(t) {
		return nil
	}
	var renaming canon.Renaming
	for _, n := range m.mentions {
		if to := s.image(n, r); to != nil && to != n {
			renaming = append(renaming, canon.Rename{From: n.term, To: to.term})
		}
	}
	return s.flatten(s.rename(renaming, t))
}

func (s *stepper) buildMap() {
	var place int32
	for _, atom := range s.target {
		n := s.member(atom).name
		if n == nil {
			continue
		}
		if n.placed == s.now {
			s.fail(s.rule.source.Pos, "", "this rule leaves two elements named %s: %s", n.term, s.Term(s.target))
		}
		n.placed, n.place = s.now, place
		place++
	}
	s.mapping = s.mapping[:0]
	for _, n := range s.living {
		s.mapping = append(s.mapping, s.placeOf(n))
	}
}

func (s *stepper) placeOf(n *name) int32 {
	to := s.image(n, everyName)
	if to != nil && to.placed == s.now {
		return to.place
	}
	if to != nil && !s.reduceWhole {
		s.fail(s.rule.source.Pos, "leave a deleted element out of the map",
			"this rule's map takes %s to %s, which the target lacks: %s", n.term, to.term, s.Term(s.target))
	}
	return counterpart.Deleted
}
