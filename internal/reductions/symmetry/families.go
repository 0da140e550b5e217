package symmetry

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/counterpart/canon"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/internal/ir/hook"
)

// passes returns the families for one worker, whose own allocations are given: none if nothing is reduced, and two
// passes if some names are shifted before they are turned.
func (p *planner) passes(system counterpart.System, allocations []allocation, poll func()) (passes [][]canon.Family) {
	var first, last []canon.Family
	for _, g := range p.groups {
		for i, mode := range g.modes {
			if f := p.family(g, mode, allocations); i+1 < len(g.modes) {
				first = append(first, f)
			} else {
				last = append(last, f)
			}
		}
	}
	if !p.explicit {
		keepInitial(last, system, poll)
	}
	return slices.DeleteFunc([][]canon.Family{first, last}, func(pass []canon.Family) bool { return len(pass) == 0 })
}

func (p *planner) family(g *group, mode canon.Mode, allocations []allocation) canon.Family {
	free := p.free(g)
	listed := canon.Listed(mode, free)
	if g.open == nil || mode == canon.Turn {
		return listed
	}
	// An open group has all the names of its constructor that nothing mentions.
	fixed := p.fixed(g)
	has := func(t *term.Term) bool { return t.Symbol() == g.open && t.Sort() == g.sort && !isMentioned(fixed, t) }
	var supply func(i int) *term.Term
	if g.allocated >= 0 {
		free, supply = nil, allocations[g.allocated].name
	} else {
		supply = p.numbering(g)
	}
	if supply == nil {
		return listed
	}
	next := 0
	return canon.Family{Mode: mode, Has: has, Name: func(i int) *term.Term {
		for ; len(free) <= i; next++ {
			if name := supply(next); !isMentioned(fixed, name) && !contains(free, name) {
				free = append(free, name.Freeze())
			}
		}
		return free[i]
	}}
}

// numbering returns the names c(0), c(1), ... of a group whose constructor c takes a number, or else nil.
func (p *planner) numbering(g *group) func(int) *term.Term {
	for _, successor := range p.Signature.Symbols {
		if !successor.Op.Is(hook.Succ) || g.open.Arity != 1 || !g.open.Free || g.open.Op.ArgKind(0) != successor.Kind {
			continue
		}
		name := func(i int) *term.Term { return g.open.Make(successor.Natural(int64(i))).AsNormal() }
		if name(0).Sort() == g.sort && name(1).Sort() == g.sort {
			return name
		}
	}
	return nil
}

// keepInitial changes the order in which the families hand out names, so that the initial state is its own representative.
func keepInitial(families []canon.Family, system counterpart.System, poll func()) {
	c := canon.New(system.Net, families).Polling(poll)
	c.Canonize(system.Initial)
	back := c.Renaming().Inverse()
	for i, f := range families {
		if f.Mode != canon.Shift {
			families[i].Name = func(i int) *term.Term { return back.Apply(f.Name(i)) }
		}
	}
}
