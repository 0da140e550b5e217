package symmetry

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/counterpart/canon"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/reductions/soundness"
)

// maxFollowers bounds the domains of which a trial must guess whether they turn with a ring.
const maxFollowers = 4

// withRing returns a planner that may turn names with which statements compute, or nil if no trial shows that to be sound.
func (p *planner) withRing() *planner {
	var suspects []*soundness.Scalarset
	for _, g := range p.groups {
		if p.isPrimary(g) && len(g.names) > 1 && (p.isTrivial(g) || p.objection(g) != nil) {
			suspects = append(suspects, g.set)
		}
	}
	if suspects == nil {
		return nil
	}
	report := p.report.ForTrial(suspects)
	if report == nil || len(report.Computations) == 0 {
		return nil
	}
	q := newPlanner(p.problem, p.Request, report)
	unturned, ok := q.try(nil)
	if !ok {
		return nil
	}
	var candidates []*group
	for _, g := range q.groups {
		involved := unturned.involved[g.set.Domain]
		if involved != nil && q.isPrimary(g) && g.open == nil && !q.isTrivial(g) && q.objection(g) == nil {
			candidates = append(candidates, g)
		}
		g.computed = involved
	}
	slices.SortStableFunc(candidates, func(a, b *group) int { return len(q.free(b)) - len(q.free(a)) })
	for _, first := range candidates {
		together := slices.DeleteFunc(slices.Clone(candidates), func(g *group) bool { return len(q.free(g)) != len(q.free(first)) })
		if q.proveRing(together, unturned) || len(together) > 1 && q.proveRing([]*group{first}, unturned) {
			return q
		}
	}
	return nil
}

// proveRing tries whether some groups may turn together. Other domains may hold their names too, as the holder of a token
// does if statements only ever compare it within computations. Any guess at those is sound if the trial succeeds.
func (p *planner) proveRing(groups []*group, unturned *trial) bool {
	var own, followers []canon.Family
	for _, g := range groups {
		own = append(own, p.listed(g, canon.Turn))
	}
	for _, in := range unturned.domains {
		if slices.ContainsFunc(own, func(f canon.Family) bool { return f.In == in }) || len(followers) == maxFollowers {
			continue
		}
		for i, f := range own {
			if slices.ContainsFunc(unturned.values[in], f.Has) && p.report.IsBlind(in, p.free(groups[i])) {
				f.In = in
				followers = append(followers, f)
				break
			}
		}
	}
	for chosen := 1<<len(followers) - 1; chosen >= 0; chosen-- {
		ring := slices.Clone(own)
		for i, f := range followers {
			if chosen>>i&1 == 1 {
				ring = append(ring, f)
			}
		}
		if _, ok := p.try(ring); ok {
			p.ring = ring
			for _, g := range groups {
				g.turns = true
			}
			return true
		}
	}
	return false
}

// ringPays reports whether turning the ring is likely to make the model smaller.
func (p *planner) ringPays() bool {
	return term.Equal(turn(p.ring).Apply(p.Initial), p.Initial) || p.merges(nil, p.ring)
}

func (p *planner) turnRing() {
	for _, g := range p.groups {
		if g.turns {
			g.modes = []canon.Mode{canon.Turn}
		}
	}
}

// turn returns the renaming that takes each name of a ring to the next.
func turn(ring []canon.Family) (r canon.Renaming) {
	for _, f := range ring {
		for i := range f.Size {
			r = append(r, canon.Rename{From: f.Name(i), To: f.Name((i + 1) % f.Size), In: f.In})
		}
	}
	return r
}
