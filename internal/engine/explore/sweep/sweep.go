// Package sweep searches a state space that is too large to keep as a graph.
//
// A sweep goes breadth first, one level at a time, and shows each state once to a visitor, which gives its successors and
// notes what it finds. A [Store] keeps just the states and their parents: compressed (package tree), in files (package disk),
// or on other machines. States get the numbers that package statespace would give them, so no result depends on the store.
package sweep

import (
	"context"
	"slices"
	"sort"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
)

// A Sweep is a job in progress. But for Visited, its counts change only between levels.
type Sweep struct {
	States   int // that have numbers
	Expanded int // the first states, which have all their successors among those
	Visited  int // the first states, whose findings have been given
	Depth    int // of the last state
	Counts   []int64

	store  Store
	limits statespace.Options
	pass   Pass
	stored int   // States, with those that a limit hides
	last   error // the limit that makes the present pass the last
	err    error // what has ended the sweep
}

// Start opens a store for a job. Of the options it heeds the limits and the progress.
func Start(ctx context.Context, o Opener, job *Job, limits statespace.Options) (*Sweep, error) {
	store, err := o.Open(ctx, job)
	if err != nil {
		return nil, err
	}
	s := &Sweep{States: 1, stored: 1, Counts: make([]int64, job.Counters), store: store, limits: limits}
	s.pass = Pass{To: 1, Settled: make([]bool, job.Firsts)}
	s.heedDepth()
	return s, nil
}

// Close gives up the store. What it has on disk stays.
func (s *Sweep) Close() error { return s.store.Close() }

// IsComplete reports whether all states have been visited.
func (s *Sweep) IsComplete() bool { return s.Expanded == s.States }

// Advance visits some more states, and returns what was found in them, even beside an error. A limit is a [limit.Reached].
func (s *Sweep) Advance(ctx context.Context) ([]Finding, error) {
	if s.err == nil && !s.IsComplete() {
		s.err = limit.Of(ctx)
	}
	if s.err != nil || s.IsComplete() {
		return nil, s.err
	}
	step, err := s.store.Step(ctx, s.pass)
	s.err, s.Visited = err, max(s.Visited, min(step.Visited, s.pass.To))
	found := slices.DeleteFunc(step.Findings, s.isUnwanted)
	if err == nil && step.Level != nil {
		s.err = s.endLevel(step.Level)
	}
	if s.limits.Progress != nil {
		s.limits.Progress(statespace.Stats{States: s.Visited, Expanded: s.Expanded, Depth: s.pass.Depth, Disk: step.Disk})
	}
	return found, s.err
}

func (s *Sweep) isUnwanted(f Finding) bool {
	settled := s.pass.Settled
	if f.State >= s.pass.To || f.Kind >= len(settled) {
		return f.State >= s.pass.To
	}
	wasSettled := settled[f.Kind]
	settled[f.Kind] = true
	return wasSettled
}

func (s *Sweep) endLevel(l *Level) error {
	if s.pass.IsLast {
		return s.last
	}
	s.stored, s.States = l.States, l.States
	if most := s.limits.MaxStates; most > 0 && s.States > most {
		s.States, s.last = most, limit.Worlds
	} else {
		s.Expanded = s.pass.To
		Add(s.Counts, l.Counts)
	}
	s.pass.From, s.pass.To = s.pass.To, s.States
	s.pass.Depth++
	if s.pass.From == s.pass.To {
		return s.last
	}
	s.Depth++
	s.heedDepth()
	return nil
}

func (s *Sweep) heedDepth() {
	if most := s.limits.MaxDepth; s.last == nil && most != nil && s.Depth >= *most {
		s.last = limit.Depth
	}
	s.pass.IsLast = s.last != nil
}

// Add adds counts to their sums.
func Add(sums, counts []int64) {
	for i, n := range counts {
		sums[i] += n
	}
}

// State returns a state, and the one from which it was first reached.
func (s *Sweep) State(id int) (state []uint32, parent int, err error) { return s.store.State(id) }

// Path returns the states of a shortest path from the initial one to id, and their numbers.
func (s *Sweep) Path(id int) (states [][]uint32, ids []int, err error) {
	for len(ids) == 0 || ids[len(ids)-1] != 0 {
		state, parent, err := s.State(id)
		if err != nil {
			return nil, nil, err
		}
		states, ids, id = append(states, state), append(ids, id), parent
	}
	slices.Reverse(states)
	slices.Reverse(ids)
	return states, ids, nil
}

// HasNumbered reports whether the successors of a state have been given numbers.
func (s *Sweep) HasNumbered(id int) bool { return id < s.pass.From }

// Reached returns how many states there were once id had been expanded, which needs [Sweep.HasNumbered]. Under a limit
// that may be more than the sweep has. The search for it is short if it is known to be at least a little less.
func (s *Sweep) Reached(id, atLeast int) (states int, err error) {
	isLater := func(state int) bool {
		if state >= s.stored || err != nil {
			return true
		}
		var parent int
		_, parent, err = s.State(state)
		return parent > id
	}
	lo, stride := max(atLeast, id+1), 1
	for !isLater(lo + stride - 1) {
		lo, stride = lo+stride, 2*stride
	}
	return lo + sort.Search(stride-1, func(i int) bool { return isLater(lo + i) }), err
}

// IsWorthLeaving reports whether a graph of so many bytes is what fills a budget. If it is rather the atoms or the
// equations, another store would start again for little gain.
func IsWorthLeaving(graph uint64, b limit.Budget) bool { return graph >= b.Bytes()/6 }
