package order

// A set of steps is stubborn in a state if no run of other steps can affect it. Its enabled members then stay enabled
// along such a run and commute with it, and its disabled members stay disabled. So whatever a run does with a member of
// the set, it can do with that member first, and the search need take no other step. Three rules close a set:
//
//   - With an enabled step come those that take an atom which it needs, and those that need an atom which it takes.
//   - With a disabled step come those that give one atom which it lacks, its scapegoat. It needs none if it needs an
//     atom that never stands beside one that an enabled member needs, since that one stays until a member is taken.
//   - With an enabled step that the formulas can see come all such steps, so that those keep their order.

import (
	"math"
	"slices"
)

// A chooser finds stubborn sets in one state at a time.
type chooser struct {
	*net
	work   int  // the entries of lists that it has looked at
	linear bool // no set may hold a visible step that is enabled, unless it holds every step

	state   []place
	copies  []int32 // by place
	enabled []int32 // in order
	flags   []stepFlags

	// The set that is being closed. Its epoch marks its members, and the places whose lists it has taken in.
	epoch                            uint64
	members                          []uint64
	hasNeeders, hasTakers, hasGivers []uint64
	hasVisible                       bool
	chosen, disabled                 []int32  // its enabled members; the others that have yet to be looked at
	possible                         placeSet // what may stand beside all that the enabled members need
	best                             []int32
}

type stepFlags uint8

const (
	isEnabled stepFlags = 1 << iota
	isShunned           // a set that holds it is no better than one that has been tried
)

func newChooser(n *net, linear bool) *chooser {
	marks := func() []uint64 { return make([]uint64, len(n.atoms)) }
	return &chooser{
		net: n, linear: linear, copies: make([]int32, len(n.atoms)), flags: make([]stepFlags, len(n.steps)),
		members: make([]uint64, len(n.steps)), hasNeeders: marks(), hasTakers: marks(), hasGivers: marks(), possible: newPlaceSet(len(n.atoms)),
	}
}

// load finds the steps that a state enables.
func (c *chooser) load(state []place) {
	for _, p := range c.state {
		c.copies[p] = 0
	}
	for _, t := range c.enabled {
		c.flags[t] = 0
	}
	c.state, c.enabled = append(c.state[:0], state...), c.enabled[:0]
	for _, p := range state {
		c.copies[p]++
	}
	for p := range runs(state) {
		c.work += 1 + len(c.triggers[p])
		for _, t := range c.triggers[p] {
			if !slices.ContainsFunc(c.steps[t].needs, c.lacks) {
				c.enabled, c.flags[t] = append(c.enabled, t), isEnabled
			}
		}
	}
	slices.Sort(c.enabled)
}

func (c *chooser) lacks(a arc) bool { return c.copies[a.place] < a.copies }

// choose returns the enabled steps of a small stubborn set, in order. There are some, unless the state has none.
func (c *chooser) choose() []int32 {
	c.best = append(c.best[:0], c.enabled...)
	for _, t := range c.enabled {
		if c.linear && c.steps[t].visible {
			c.flags[t] |= isShunned
		}
	}
	for _, t := range c.enabled {
		if len(c.best) == 1 {
			break
		}
		if c.close(len(c.best), t) {
			c.best = append(c.best[:0], c.chosen...)
		}
		c.flags[t] |= isShunned
	}
	for _, t := range c.enabled {
		c.flags[t] = isEnabled
	}
	slices.Sort(c.best)
	return c.best
}

// urgent returns the enabled steps of a stubborn set that holds every visible step and every obstacle. A run that
// leads to anything of interest has one of them, which can come first.
func (c *chooser) urgent() []int32 {
	if c.linear {
		return c.enabled
	}
	c.close(math.MaxInt, slices.Concat(c.visible, c.obstacles)...)
	return c.chosen
}

// close finds a stubborn set that holds some steps. It gives up at so many enabled members, or at one that is shunned.
func (c *chooser) close(tooMany int, seeds ...int32) bool {
	c.epoch++
	c.chosen, c.disabled, c.hasVisible = c.chosen[:0], c.disabled[:0], false
	for i := range c.possible {
		c.possible[i] = math.MaxUint64
	}
	c.add(seeds)
	for done := 0; len(c.chosen) < tooMany; {
		switch {
		case done < len(c.chosen):
			if c.flags[c.chosen[done]]&isShunned != 0 {
				return false
			}
			c.addConflicts(&c.steps[c.chosen[done]])
			done++
		case len(c.disabled) > 0:
			t := c.disabled[len(c.disabled)-1]
			c.disabled = c.disabled[:len(c.disabled)-1]
			c.addEnablers(&c.steps[t])
		default:
			return true
		}
	}
	return false
}

func (c *chooser) add(steps []int32) {
	c.work += 2 * len(steps)
	for _, t := range steps {
		switch {
		case c.members[t] == c.epoch:
		case c.flags[t] != 0:
			c.chosen = append(c.chosen, t)
		default:
			c.disabled = append(c.disabled, t)
		}
		c.members[t] = c.epoch
	}
}

func (c *chooser) addOnce(steps []int32, mark *uint64) {
	if *mark != c.epoch {
		*mark = c.epoch
		c.add(steps)
	}
}

func (c *chooser) addConflicts(s *step) {
	for _, a := range s.needs {
		c.possible.keep(c.beside[a.place])
		if a.takes {
			c.addOnce(c.needers[a.place], &c.hasNeeders[a.place])
		} else {
			c.addOnce(c.takers[a.place], &c.hasTakers[a.place])
		}
	}
	if s.visible && !c.hasVisible {
		c.hasVisible = true
		c.add(c.visible)
	}
}

// addEnablers takes for a scapegoat the atom that brings in the fewest enabled steps, and then the fewest others.
func (c *chooser) addEnablers(s *step) {
	for _, a := range s.needs {
		if !c.possible.has(a.place) || c.lacks(a) && c.hasGivers[a.place] == c.epoch {
			return
		}
	}
	scapegoat, least := unchosen, math.MaxInt
	for _, a := range s.needs {
		if !c.lacks(a) {
			continue
		}
		cost := 0
		for _, t := range c.givers[a.place] {
			if cost >= least {
				break
			}
			c.work++
			if c.members[t] != c.epoch {
				cost += 1 + len(c.steps)*int(c.flags[t]&isEnabled)
			}
		}
		if cost < least {
			scapegoat, least = a.place, cost
		}
	}
	c.addOnce(c.givers[scapegoat], &c.hasGivers[scapegoat])
}
