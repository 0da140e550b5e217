package mucalc

import (
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/formula"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A Prober gives terms the values that they would have in a formula, in states that need not belong to any model.
type Prober struct {
	checker
	semantics counterpart.Semantics
}

// A Sample is a probe's value in a state.
type Sample struct {
	Of    *counterpart.Element // what the probe's variable stands for, or nil
	Value *term.Term           // nil if an object or an attribute is missing
}

// NewProber returns a prober for the states of a system.
func NewProber(m *rewrite.Machine, s counterpart.System) *Prober {
	c := checker{model: &counterpart.Model{System: s}, machine: m, calls: map[*formula.Term]*call{}, meanings: map[*formula.Term]*ir.Op{}}
	return &Prober{c, s.Semantics(m)}
}

// Samples returns a probe's value in a state, or if it has a variable, its value for each element of that class.
func (c *Prober) Samples(probe *formula.Probe, state []counterpart.Atom) (samples []Sample, err error) {
	err = c.machine.Guard(func() {
		p := &pair{state: c.semantics.Term(state), groups: c.semantics.Elements(state, nil)}
		if probe.Var == nil {
			samples = []Sample{{Value: c.value(probe.Term, p).term}}
			return
		}
		p.frame, p.digits = &frame{vars: []*variable{{Variable: probe.Var}}}, []int{1}
		for i, group := range p.groups {
			if probe.Var.Class.Holds(group.Element) {
				p.shape = &shape{members: [][]Member{{{Group: int32(i)}}}}
				samples = append(samples, Sample{group.Element, c.value(probe.Term, p).term})
			}
		}
	})
	return samples, err
}
