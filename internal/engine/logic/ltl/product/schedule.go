package product

// A sweep proves formulas quickly, but a dive is what finds a deep violation in a huge system. So the two take turns.
// Counterexamples always come from the search. At first it keeps to its own course, whatever the sweep has found, because its
// dives take the steps in Maude's order and so often give Maude's counterexample. Later it only dives, and follows the sweep's path.

import (
	"cmp"
	"slices"
)

// A Schedule says how the work is shared between a search and its sweep. Its zero value is the usual one.
type Schedule struct {
	Alone, OwnCourse int // the search's nodes up to which there is no sweep, and up to which it keeps to its course
}

var usualSchedule = Schedule{Alone: 1 << 10, OwnCourse: 1 << 14}

// How many states the sweep expands for each node of the search: on its own course, and afterwards.
const earlyLead, lateLead = 2, 32

// due returns how much work the sweep should have done when the search has so many nodes.
func (c Schedule) due(nodes int) int {
	if nodes < c.Alone {
		return 0
	}
	return 1 + earlyLead*min(nodes, c.OwnCourse) + lateLead*max(nodes-c.OwnCourse, 0)
}

// turn does the work between two searches for a cycle. It reports whether the sweep has shown that there is none.
func (s *search) turn() (isEmpty bool, err error) {
	if s.settled >= 0 {
		s.sweep = nil
	}
	for s.sweep != nil && s.sweep.work() < s.Schedule.due(s.expanded) {
		w := s.sweep
		s.guide, err = w.advance()
		switch {
		case err != nil:
			return false, err
		case s.guide != nil || w.cut != nil:
			s.sweep = nil
		case w.isDone():
			return true, nil
		}
	}
	switch {
	case s.expanded < s.Schedule.OwnCourse || s.sweep == nil && s.guide == nil:
		err = s.advance()
	case s.sweep != nil:
		err = s.descend(1 + s.sweep.work()/lateLead)
		if s.settled >= 0 {
			s.base = s.expanded
		}
		if len(s.dive)+len(s.pioneers) == 0 { // it has lost track of the nodes that are left, if any
			err = cmp.Or(err, s.advance())
		}
	default:
		return false, s.follow()
	}
	if err == nil && s.cut != nil && s.guide != nil {
		err = s.follow()
	}
	return false, err
}

// work counts the states that a sweep has expanded, and a little for each that it has read.
func (w *sweep) work() int { return w.expansions + w.readings/8 }

// advance doubles what a sweep has read, or adds less while that is little. If there is an accepting cycle, or the automaton
// has come to accept whatever follows, it returns a path whose expansion shows that.
func (w *sweep) advance() ([]pairing, error) {
	size, waiting, cycles := max(w.readings, w.Schedule.Alone, 1), w.arrivals.len-w.next, w.cycles
	if w.isEarly() {
		size = max(w.readings/4, w.Schedule.Alone, 1)
	}
	err := w.round(size)
	if err == nil && w.arrivals.len-w.next < waiting && w.cycles > cycles {
		err = w.round(size) // the end is probably near, and will need a search for a cycle anyway
	}
	switch {
	case err != nil:
		return nil, err
	case w.settled >= 0:
		path := w.pathTo(w.arrivals.at(w.settled).pairing)
		return path[:len(path)-1], nil // the last node must not exist before the way to it does
	case w.cycles > cycles:
		return w.lasso()
	}
	return nil, nil
}

// isEarly reports whether the search is still on its own course.
func (w *sweep) isEarly() bool { return w.work() < earlyLead*w.Schedule.OwnCourse }

// follow expands the nodes of the guide. The next rounds start small again, since a cycle is probably near.
func (s *search) follow() error {
	var nodes []uint32
	for _, p := range s.guide {
		// A limit may have left an expanded node without its edges.
		if id := s.node(p.state, p.claim); !s.nodes[id].expanded || s.system.Edges(p.state) == nil {
			nodes = append(nodes, id)
		}
	}
	slices.Sort(nodes)
	err := s.expand(slices.Compact(nodes), s.push)
	if s.settled >= 0 {
		s.pioneers = append(s.pioneers, uint32(s.settled))
	}
	s.guide, s.base = nil, s.expanded
	return err
}
