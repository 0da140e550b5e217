package search

import (
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

// A file often asks several questions about one initial state. Most of a small search's time goes into what its
// workers compile and cache, none of which depends on the question. So the next search from the same state takes them over.

// A Pool keeps the workers of the latest search, unless that was large or failed. Its zero value has none.
type Pool struct{ team *team }

// A team is the workers of one system.
type team struct {
	program  *rewrite.Program
	system   statespace.System
	initial  *term.Term
	machines []*rewrite.Machine
	steppers []statespace.Stepper
}

// maxPooledStates bounds the memory that a pool holds on to.
const maxPooledStates = 1 << 17

// New is [New] for a search that ends the pool's earlier ones. All their systems must be those of their programs' rules.
func (p *Pool) New(m *rewrite.Machine, system statespace.System, q Query, o statespace.Options) *Search {
	initial := system.Term(system.Initial())
	if t := p.team; t == nil || t.program != m.Program || m.IsObserved() || !term.Equal(t.initial, initial) {
		p.team = &team{program: m.Program, system: system, initial: initial}
	}
	s := start(m, p.team, q, o)
	s.pool = p
	if m.IsObserved() {
		p.team = nil
	}
	return s
}

// worker returns the machine and the stepper of a worker, which it makes if it is the next one.
func (t *team) worker(i int, like *rewrite.Machine) (*rewrite.Machine, statespace.Stepper) {
	if i == len(t.machines) {
		m := t.program.NewMachine(like.Context())
		m.ObserveLike(like)
		t.machines = append(t.machines, m)
		t.steppers = append(t.steppers, t.system.NewStepper(m))
	}
	t.machines[i].SetContext(like.Context())
	return t.machines[i], t.steppers[i]
}

// leavePool keeps the search's workers from serving another, if they should not.
func (s *Search) leavePool() {
	if s.pool != nil && (s.err != nil || s.graph == nil || s.graph.Len() > maxPooledStates) {
		s.pool.team = nil
	}
}
