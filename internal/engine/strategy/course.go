package strategy

import (
	"cmp"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

// The two ends of a step do not say all that has happened to the parts of a term. This file tells what lies between them.

// A Course is a graph of applications of rules, which starts at its first stop. That of an opaque step holds all
// the runs of its strategy that end, and any other has a single hop.
type Course struct{ Stops []Stop }

// A Stop is a whole term on a course.
type Stop struct {
	Term   *term.Term
	Hops   []Hop
	Result *term.Term // what the strategy gives if it ends here, or nil if it cannot
}

// A Hop is one application of a rule.
type Hop struct {
	To int
	// Within is the part of the term to which a matchrew keeps the rule. It is nil if there is none, or the hop itself chooses it.
	Within *term.Term
}

// A Way is one of the moves that a transition stands for: the runs of a course that give one result.
type Way struct {
	*Course
	Result *term.Term
	Rest   uint32 // the same for ways that leave the same strategy to run
}

// A hiddenRun is a call of an opaque strategy.
type hiddenRun struct {
	start config
	plug  func(*term.Term) *term.Term // under a matchrew, it gives the whole term around the call's own; else nil
}

// around returns the run as it is seen from outside a matchrew.
func (r *hiddenRun) around(plug func(*term.Term) *term.Term) *hiddenRun {
	if r.plug == nil {
		return &hiddenRun{r.start, plug}
	}
	return &hiddenRun{r.start, func(t *term.Term) *term.Term { return plug(r.plug(t)) }}
}

// Ways returns those of each edge from a state, other than the strategy's end. It may abort the machine.
func (s *system) Ways(m *rewrite.Machine, state []uint32) map[statespace.Edge][]Way {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.workFor(m)
	at, all, courses := s.states[state[0]], map[statespace.Edge][]Way{}, map[*hiddenRun]*Course{}
	err := s.m.Guard(func() {
		for _, merged := range s.mergedSteps(at) {
			var ways []Way
			for _, step := range merged {
				ways = append(ways, s.way(at.term, step.move, courses))
			}
			for _, e := range s.appendEdges(nil, merged) {
				all[e] = ways
			}
		}
	})
	if err != nil {
		m.Fail(err)
	}
	return all
}

func (s *system) way(from *term.Term, m *move, courses map[*hiddenRun]*Course) Way {
	rest, to := number(s.frameNumbers, m.to.rest), m.to.term.Freeze()
	if m.hidden == nil {
		return Way{&Course{[]Stop{{Term: from, Hops: []Hop{{1, m.within}}}, {Term: to, Result: to}}}, to, rest}
	}
	if courses[m.hidden] == nil {
		courses[m.hidden] = s.revealing().course(m.hidden)
	}
	return Way{courses[m.hidden], m.result, rest}
}

// revealing returns the mover to which no strategy is opaque, and only results matter.
func (g *graph) revealing() *mover {
	if g.revealer == nil {
		v := *g.mover
		v.opaque, v.needsResults, v.moves, v.succeeded = nil, true, map[config]*moves{}, map[config]bool{}
		g.revealer = &v
	}
	return g.revealer
}

func (v *mover) course(run *hiddenRun) *Course {
	v.renewHorizon()
	c, configs, numbers := &Course{}, []config{run.start}, map[config]int{run.start: 0}
	for i := 0; i < len(configs); i++ {
		found, own := v.movesOf(configs[i]), configs[i].term.Freeze()
		stop, within := Stop{Term: own}, (*term.Term)(nil)
		if run.plug != nil {
			stop.Term, within = run.plug(own).Freeze(), own
		}
		if found.isDone {
			stop.Result = own
		}
		for _, m := range found.all {
			if _, ok := numbers[m.to]; !ok {
				numbers[m.to], configs = len(configs), append(configs, m.to)
			}
			stop.Hops = append(stop.Hops, Hop{numbers[m.to], cmp.Or(m.within, within)})
		}
		c.Stops = append(c.Stops, stop)
	}
	c.dropDeadEnds()
	return c
}

// dropDeadEnds removes the hops after which no result can come.
func (c *Course) dropDeadEnds() {
	before, leadsOn := make([][]int, len(c.Stops)), make([]bool, len(c.Stops))
	var todo []int
	for i, stop := range c.Stops {
		for _, hop := range stop.Hops {
			before[hop.To] = append(before[hop.To], i)
		}
		if stop.Result != nil {
			todo = append(todo, i)
		}
	}
	for ; len(todo) > 0; todo = todo[1:] {
		if !leadsOn[todo[0]] {
			leadsOn[todo[0]], todo = true, append(todo, before[todo[0]]...)
		}
	}
	for i := range c.Stops {
		c.Stops[i].Hops = slices.DeleteFunc(c.Stops[i].Hops, func(hop Hop) bool { return !leadsOn[hop.To] })
	}
}
