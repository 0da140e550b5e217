package symmetry

import (
	"fmt"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/counterpart/canon"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
)

// choose exchanges the names for which that is sound and likely to pay.
func (p *planner) choose() {
	var sound, objected []*group
	for _, g := range p.groups {
		switch {
		case p.isTrivial(g) || g.turns:
		case p.objection(g) == nil || p.Assume && p.isPrimary(g):
			sound = append(sound, g)
		case p.isPrimary(g):
			objected = append(objected, g)
		}
	}
	if len(objected) > 0 {
		for _, g := range p.lookingAlike(slices.Concat(sound, objected), nil) {
			if slices.Contains(objected, g) {
				p.leaveAlone(g)
			}
		}
	}
	if p.ring != nil {
		p.turnRing()
		p.outcome.Applied = append(p.outcome.Applied, Item{Mode: canon.Turn}.String())
	}
	chosen := p.promising(sound)
	for _, g := range chosen {
		g.modes = []canon.Mode{canon.Permute}
	}
	if len(chosen) > 0 {
		p.outcome.Applied = append(p.outcome.Applied, Item{Mode: canon.Permute}.String())
	}
}

func (p *planner) leaveAlone(g *group) {
	p.note("left alone: %s, since %s", p.describe(g), locate(p.objection(g)))
}

// promising returns those of the groups that are worth exchanging, if only they and the ring may be. It pays where names
// come and go, and where the initial state is symmetric: the model shrinks by about the number of its automorphisms.
// It also pays where the start singles a name out only for a while, as by giving it a token.
func (p *planner) promising(groups []*group) []*group {
	chosen := p.lookingAlike(groups, p.ring)
	others := slices.DeleteFunc(slices.Clone(groups), func(g *group) bool { return slices.Contains(chosen, g) || !p.isPrimary(g) })
	without := slices.Concat(p.ring, p.permuted(chosen))
	if len(others) > 0 && p.merges(without, slices.Concat(without, p.permuted(others))) {
		return slices.Concat(chosen, others)
	}
	return chosen
}

func (p *planner) permuted(groups []*group) (families []canon.Family) {
	for _, g := range groups {
		families = append(families, p.listed(g, canon.Permute))
	}
	return families
}

// lookingAlike returns those of the groups that are open, or have names that look alike in the initial state.
func (p *planner) lookingAlike(groups []*group, ring []canon.Family) (found []*group) {
	if len(groups) == 0 {
		return nil
	}
	c := canon.New(nil, slices.Concat(p.permuted(groups), ring)).Polling(p.machine.Poll)
	c.Label(p.Initial)
	sizes := c.Lookalikes()
	for i, g := range groups {
		if g.open != nil || sizes[i] > 1 {
			found = append(found, g)
		}
	}
	return found
}

// A sample is the first worlds of the unreduced model. It is not taken of large states, nor where a strategy forbids all reduction.
const (
	sampleWorlds = 256
	sampleAtoms  = 64
)

// merges reports whether some families leave a tenth fewer worlds of a sample than others do.
func (p *planner) merges(without, with []canon.Family) bool {
	if p.explicit || len(p.system.Initial) > sampleAtoms || p.obstacle() != "" {
		return false
	}
	ctx := p.machine.Context()
	sample, err := counterpart.New(ctx, p.system, statespace.Options{MaxStates: sampleWorlds})
	if err != nil {
		return false
	}
	_ = sample.Complete(ctx) // the search itself will meet whatever cuts the sample short
	distinct := func(families []canon.Family) int {
		c, seen := canon.New(p.system.Net, families).Polling(p.machine.Poll), map[string]bool{}
		for w := range sample.Len() {
			representative, _ := c.Canonize(sample.Atoms(sample.State(w)))
			seen[fmt.Sprint(representative)] = true
		}
		return len(seen)
	}
	return 10*distinct(with) <= 9*distinct(without)
}
