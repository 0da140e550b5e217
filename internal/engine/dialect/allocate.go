package dialect

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A fresh is a new element that has yet to be named.
type fresh struct {
	placeholder *name
	index       int64
	supply      *namer
}

// A namer is a supply, with the names that it has handed to one stepper.
type namer struct {
	*Supply
	known []*name
}

func (s *stepper) supplied(supply *namer, i int) *name {
	for len(supply.known) <= i {
		supply.known = append(supply.known, s.name(supply.Name(len(supply.known))))
	}
	return supply.known[i]
}

// newFresh reads new(Class, index), or an object < new(index) : Class | ... >.
func (s *stepper) newFresh(m *member, rule *ir.Statement) fresh {
	placeholder := m.name.term
	index, ok := placeholder.Arg(placeholder.Len() - 1).Small()
	if !ok || s.Objects && m.term.Len() < 2 {
		s.fail(rule.Pos, "", "this rule's new element lacks a class or a number: %s", m.term)
	}
	class := placeholder.Arg(0)
	if s.Objects {
		class = m.term.Arg(1)
	}
	known := slices.IndexFunc(s.supplies, func(supply *namer) bool { return term.Equal(supply.Class, class) })
	if known < 0 {
		known, s.supplies = len(s.supplies), append(s.supplies, &namer{Supply: s.newSupply(class, rule.Pos)})
	}
	return fresh{m.name, index, s.supplies[known]}
}

// allocate gives each new element the least name that occurs nowhere in the target.
func (s *stepper) allocate(e *effect) {
	if s.counted == 0 {
		s.countOccurrences()
	}
	for _, m := range e.made {
		for _, n := range m.mentions {
			if n.matched != s.now || n.made == s.now {
				n.taken = s.now
			}
		}
	}
	for _, f := range e.fresh {
		for i := 0; ; i++ {
			if n := s.supplied(f.supply, i); n.taken != s.now && !s.remains(n) && !s.isInsideName(n, e) {
				n.taken = s.now
				f.placeholder.matched, f.placeholder.made, f.placeholder.fate = s.now, 0, n
				break
			}
		}
	}
}

func (s *stepper) countOccurrences() {
	s.counted = s.now
	for _, m := range s.source {
		for _, n := range m.mentions {
			if n.counted != s.now {
				n.counted, n.occurrences = s.now, 0
			}
			n.occurrences++
		}
	}
}

// isInsideName reports whether a name is a part of another that the target mentions.
func (s *stepper) isInsideName(n *name, e *effect) bool {
	if !n.isPart {
		return false
	}
	holds := func(m *member, r reach) bool {
		return slices.ContainsFunc(m.mentions, func(whole *name) bool {
			to := s.image(whole, r)
			return to != nil && slices.Contains(to.parts, n)
		})
	}
	for i, m := range s.source {
		if !slices.Contains(s.removed, i) && holds(m, everyName) {
			return true
		}
	}
	return slices.ContainsFunc(e.made, func(m *member) bool { return holds(m, absentName) })
}

// remains reports whether a name that the rule has not freed occurs in what it has not matched.
func (s *stepper) remains(n *name) bool {
	if n.counted != s.counted || n.matched == s.now {
		return false
	}
	occurrences := n.occurrences
	for _, i := range s.removed {
		if m := s.source[i]; m.bits&n.bit() != 0 && slices.Contains(m.mentions, n) {
			occurrences--
		}
	}
	return occurrences > 0
}
