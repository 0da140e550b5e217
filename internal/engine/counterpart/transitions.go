package counterpart

import (
	"context"
	"slices"
	"sync"

	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// Transitions forgets the system's elements and maps. The states are the representatives, if it has a canonizer.
func (s System) Transitions(m *rewrite.Machine) (statespace.System, error) {
	t := &transitions{system: s, reader: s.Semantics(s.Program.NewMachine(context.Background())), labels: map[*ir.Statement]uint32{}}
	for i, rule := range s.Program.Module.Rules {
		t.labels[rule] = uint32(i)
	}
	return t, m.Guard(func() { t.initial = slices.Clone(t.newStepper(m).representative(s.Initial)) })
}

// transitions labels each step with the index of its rule.
type transitions struct {
	system  System
	initial []Atom
	labels  map[*ir.Statement]uint32

	mutex  sync.Mutex
	reader Semantics
}

func (t *transitions) Initial() []Atom { return t.initial }

func (t *transitions) Rule(label uint32) *ir.Statement { return t.system.Program.Module.Rules[label] }

func (t *transitions) Term(state []Atom) *term.Term {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	return t.reader.Term(state).Freeze()
}

func (t *transitions) NewStepper(m *rewrite.Machine) statespace.Stepper { return t.newStepper(m) }

func (t *transitions) newStepper(m *rewrite.Machine) *stepper {
	s := &stepper{labels: t.labels, semantics: t.system.Semantics(m)}
	if t.system.Canonizer != nil {
		s.canonizer = t.system.Canonizer(m)
	}
	return s
}

type stepper struct {
	labels    map[*ir.Statement]uint32
	semantics Semantics
	canonizer Canonizer
}

func (s *stepper) Expand(state []Atom, emit func(next []Atom, label uint32)) {
	s.semantics.Expand(state, func(next []Atom, rule *ir.Statement, _ Map) { emit(s.representative(next), s.labels[rule]) })
}

func (s *stepper) representative(state []Atom) []Atom {
	if s.canonizer != nil {
		state, _ = s.canonizer.Canonize(state)
	}
	return state
}
