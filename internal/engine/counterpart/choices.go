package counterpart

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A Stop is a moment of a run that is taken one step at a time, with no model.
type Stop struct {
	Moment
	state []Atom
}

// Start returns the stop at the system's initial state.
func (s System) Start(m *rewrite.Machine) (start Stop, err error) {
	err = m.Guard(func() { start = newStop(s.Semantics(m), s.Initial, nil, nil) })
	return start, err
}

// Choices returns the distinct steps from a stop, among its first so many, and whether there are further ones.
func (s System) Choices(m *rewrite.Machine, from Stop, most int) (choices []Stop, hasMore bool, err error) {
	err = m.Guard(func() {
		semantics, reader, seen := s.Semantics(m), s.Semantics(m), 0
		m.Until(func(stop func()) {
			semantics.Expand(from.state, func(next []Atom, rule *ir.Statement, relation Map) {
				seen++
				hasMore = seen > most
				isSame := func(c Stop) bool { return c.Rule == rule && slices.Equal(c.state, next) }
				if hasMore {
					stop()
				} else if !slices.ContainsFunc(choices, isSame) {
					choices = append(choices, newStop(reader, slices.Clone(next), rule, slices.Clone(relation)))
				}
			})
		})
	})
	return choices, hasMore, err
}

func newStop(s Semantics, state []Atom, rule *ir.Statement, relation Map) Stop {
	return Stop{Moment{Term: s.Term(state).Freeze(), Elements: s.Elements(state, nil), Rule: rule, Map: relation}, state}
}

// IsLike reports whether two stops, of systems with the same program, are the same step's targets.
func (s Stop) IsLike(other Stop) bool { return s.Rule == other.Rule && term.Equal(s.Term, other.Term) }
