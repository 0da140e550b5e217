package symmetry

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/counterpart/canon"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

// choose exchanges the names for which that is sound and likely to pay. It pays where names come and go, and where
// the initial state has enough symmetry: the model shrinks by about the number of its automorphisms.
func (p *planner) choose() {
	candidates := slices.DeleteFunc(slices.Clone(p.groups), p.isTrivial)
	var sound []*group
	promising := p.promising(candidates)
	for _, g := range candidates {
		if objection := p.objection(g); objection == nil || p.Assume {
			sound = append(sound, g)
		} else if slices.Contains(promising, g) {
			p.note("left alone: %s, since %s", p.describe(g), locate(objection))
		}
	}
	if len(sound) < len(candidates) {
		promising = p.promising(sound)
	}
	for _, g := range promising {
		g.modes, p.outcome.Applied = []canon.Mode{canon.Permute}, []string{Item{Mode: canon.Permute}.String()}
	}
}

// entangledCost is about how many transitions it costs to find a representative where names refer to each other,
// as on a ring. Names that can be swapped on their own cost far less.
const entangledCost = 8

// promising returns those of the groups that are worth exchanging if only they may be.
func (p *planner) promising(groups []*group) []*group {
	var fixed []*term.Term
	first := p.lookalikes(groups, nil)
	pays := slices.ContainsFunc(first, func(names []*term.Term) bool {
		swap := canon.Renaming{{From: names[0], To: names[1]}, {From: names[1], To: names[0]}}
		return term.Equal(swap.Apply(p.Initial), p.Initial)
	})
	// The number of automorphisms is the size of an orbit, times the number of those that fix one of its names.
	for automorphisms, orbits := 1, first; !pays && len(orbits) > 0; orbits = p.lookalikes(groups, fixed) {
		automorphisms, fixed = automorphisms*len(orbits[0]), append(fixed, orbits[0][0])
		pays = automorphisms >= entangledCost
	}
	return slices.DeleteFunc(slices.Clone(groups), func(g *group) bool {
		return g.open == nil && (!pays || !slices.ContainsFunc(first, func(names []*term.Term) bool { return g.has(names[0]) }))
	})
}

// lookalikes returns the sets of the groups' names that look alike in the initial state, once some are fixed.
func (p *planner) lookalikes(groups []*group, fixed []*term.Term) [][]*term.Term {
	var families []canon.Family
	for _, g := range groups {
		names := slices.DeleteFunc(p.free(g), func(name *term.Term) bool { return contains(fixed, name) })
		families = append(families, canon.Listed(canon.Permute, names))
	}
	c := canon.New(nil, families).Polling(p.poll)
	c.Label(p.Initial)
	return c.Lookalikes()
}
