package counterpart

import (
	"cmp"
	"context"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/ir"
)

// A Probe shows the worlds of a system one at a time, for a client that keeps no graph. It works on one goroutine.
type Probe struct {
	// World is a model whose one world is the latest. It has no edges, but knows whether that is a deadlock.
	World   *Model
	Machine *rewrite.Machine // under whose guard the probe works

	worker *worker
	onStep func(next []Atom, rule *ir.Statement, m Map)
	steps  []ProbeStep
	atoms  []Atom
	images Map
	order  []int32
}

// A ProbeStep is a step between representatives. Its marks say what no earlier step of its world has.
type ProbeStep struct {
	Next []Atom
	Rule *ir.Statement
	Map  Map

	IsNewTarget     bool
	IsNewTransition bool // its target with its map
	IsNewFiring     bool // those with its rule
	hash            uint32
}

// NewProbe returns a probe of a system without parameters.
func NewProbe(ctx context.Context, s System) *Probe {
	m := &Model{System: s}
	p := &Probe{World: m, worker: m.newWorker(ctx)}
	p.Machine, p.onStep, m.reader = p.worker.machine, p.step, s.Semantics(p.worker.machine)
	if p.worker.inference != nil {
		p.worker.inference.bare = true
	}
	return p
}

// Initial returns the representative of the initial state.
func (p *Probe) Initial() []Atom {
	state := p.World.Initial
	if p.worker.canonizer != nil {
		atoms, _ := p.worker.canonizer.Canonize(p.World.Atoms(state))
		state = p.World.withAtoms(p.Machine, state, atoms)
	}
	return slices.Clone(state)
}

// Visit makes a state the latest, and returns its steps. They are valid until the next call.
func (p *Probe) Visit(state []Atom) []ProbeStep {
	p.steps, p.atoms, p.images = p.steps[:0], p.atoms[:0], p.images[:0]
	p.worker.semantics.Expand(state, p.onStep)
	p.World.state, p.World.isDead = state, len(p.steps) == 0
	p.markRepeats()
	return p.steps
}

// Peek makes a state the latest, and reports whether it has a step. It takes no more than one.
func (p *Probe) Peek(state []Atom) (hasStep bool) {
	p.Machine.Until(func(stop func()) {
		p.worker.semantics.Expand(state, func([]Atom, *ir.Statement, Map) {
			hasStep = true
			stop()
		})
	})
	p.World.state, p.World.isDead = state, !hasStep
	return hasStep
}

func (p *Probe) step(next []Atom, rule *ir.Statement, m Map) {
	next, m, _ = p.worker.represent(next, m)
	atoms, images, hash := len(p.atoms), len(p.images), uint32(0)
	p.atoms, p.images = append(p.atoms, next...), append(p.images, m...)
	for _, atom := range next {
		hash = hash*31 + atom
	}
	p.steps = append(p.steps, ProbeStep{p.atoms[atoms:], rule, p.images[images:], true, true, true, hash})
	if len(p.atoms)+len(p.steps) > statespace.MostSuccessorWords {
		p.Machine.Fail(statespace.ErrEndless)
	}
}

func (p *Probe) markRepeats() {
	p.order = p.order[:0]
	for i := range p.steps {
		p.order = append(p.order, int32(i))
	}
	slices.SortStableFunc(p.order, func(a, b int32) int { return cmp.Compare(p.steps[a].hash, p.steps[b].hash) })
	for i, place := range p.order {
		s := &p.steps[place]
		for j := i - 1; j >= 0 && s.IsNewFiring && p.steps[p.order[j]].hash == s.hash; j-- {
			if earlier := &p.steps[p.order[j]]; slices.Equal(earlier.Next, s.Next) {
				isSame := slices.Equal(earlier.Map, s.Map) || p.World.Schema.isUnasked()
				s.IsNewTarget, s.IsNewTransition, s.IsNewFiring = false, s.IsNewTransition && !isSame, !isSame || earlier.Rule != s.Rule
			}
		}
	}
}

// NewExcerpt returns the model in which just some states are expanded. Each but the initial one must follow another.
// ShowsAll says that no other state has anything that is worth a warning; see [Model.HasAllWorlds].
func NewExcerpt(ctx context.Context, s System, states [][]Atom, showsAll bool) (*Model, error) {
	chosen := statespace.NewStore()
	for _, state := range states {
		chosen.Add(state)
	}
	s.Skip = func(state []Atom) bool {
		_, ok := chosen.Find(state)
		return !ok
	}
	m, err := New(ctx, s, statespace.Options{})
	if err != nil {
		return nil, err
	}
	m.showsAll = showsAll
	err = m.Complete(ctx)
	for w := range m.Len() {
		m.Elements(w, nil) // for [Model.Stray]
	}
	return m, err
}
