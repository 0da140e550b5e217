package descent

// Most searches at the meta-level meet a handful of states, and a program may start thousands. The tuned search takes half a
// millisecond to set up. So a search begins plainly, on the machine's own steps and in Maude's order. If it goes on for long,
// it begins again on the tuned path and on all cores, and there passes over the states that it has already tried.

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/explore/search"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// plainStates is the number of states from which a search is worth tuning.
const plainStates = 250

// A Search finds the states that match a goal, breadth first.
type Search struct {
	goal        *Goal
	m           *rewrite.Machine
	arrow       search.Arrow
	maxDepth    int
	plainStates int
	mayStall    bool // a rule has a rewrite in its condition

	states   []state
	numbers  term.Map[int]
	expanded int      // the states before this one have given all their successors
	taken    int      // the steps that this one has given
	returned bool     // a step has led back to the initial state
	queue    []queued // the states that the arrow admits, and that are still to be matched
	matching *matching
	found    []*Solution
	unspent  int64 // the rewrites of the steps since the last state was queued; see [Search.expand]

	tuned  *search.Search
	passed int       // the solutions that it has given
	latest *Solution // only the last of them is kept
}

type queued struct {
	state    int
	rewrites int64 // since the one before
}

type state struct {
	term          *term.Term
	parent, depth int
	rule          *ir.Statement
}

// Search starts a search from the normal form of a term.
func (g *Goal) Search(initial *term.Term, arrow search.Arrow, maxDepth int) (Solutions, error) {
	s := &Search{goal: g, m: g.runner.Machine, arrow: arrow, maxDepth: maxDepth, plainStates: plainStates}
	s.mayStall = s.m.Program.HasRewriteConditions()
	if limits := g.runner.Limits; limits.MaxDepth != nil || limits.MaxStates > 0 {
		s.plainStates = 0 // only the tuned search knows them
	}
	initial, err := s.m.Normalise(initial)
	if err != nil {
		return nil, err
	}
	s.states = []state{{term: initial}}
	s.numbers.Set(initial, 0)
	if arrow == search.AnySteps {
		s.queue = []queued{{}}
	}
	return s, nil
}

// Footprint estimates the bytes that the search holds.
func (s *Search) Footprint() int {
	const perTunedState, tuning = 64, 256 << 10
	bytes := solutionBytes * (1 + len(s.states) + len(s.found))
	if s.tuned != nil {
		bytes += tuning + perTunedState*s.tuned.States()
	}
	return bytes
}

// Nth returns a solution, or nil.
func (s *Search) Nth(n int) (*Solution, error) {
	err := s.m.Guard(func() {
		for len(s.found) <= n && s.advance() {
			s.m.Tick()
		}
	})
	switch {
	case err != nil:
		return nil, err
	case n < len(s.found):
		return s.found[n], nil
	case s.isOver():
		return nil, nil
	}
	return s.nthTuned(n - len(s.found))
}

func (s *Search) countsSteps() bool { return s.arrow != search.Final && s.arrow != search.Branching }

// isOver reports whether no state is left to expand.
func (s *Search) isOver() bool {
	return s.expanded == len(s.states) || s.countsSteps() && s.states[s.expanded].depth >= s.maxDepth || s.goal.tops == nil
}

// advance does some work of the plain search, and returns false if none is left.
func (s *Search) advance() bool {
	switch {
	case s.matchQueued():
	case s.isOver(), s.taken == 0 && len(s.states) > s.plainStates:
		s.m.Rewrites, s.unspent = s.m.Rewrites+s.unspent, 0
		return false
	case s.countsSteps():
		s.expand()
	default:
		s.classify()
	}
	return true
}

// matchQueued adds a solution from the states that wait, and returns false if they have none.
func (s *Search) matchQueued() bool {
	for ; len(s.queue) > 0; s.queue, s.matching = s.queue[1:], nil {
		t := s.states[s.queue[0].state].term
		if s.matching == nil {
			s.m.Rewrites += s.queue[0].rewrites
			s.matching = s.goal.matching(t, Reach{})
		}
		if solution := s.matching.next(); solution != nil {
			solution.Term, solution.state = t, s.queue[0].state
			s.found = append(s.found, solution)
			return true
		}
	}
	return false
}

// add returns the number of the state to which a step from the state at hand leads, and whether it is new.
func (s *Search) add(t *term.Term, rule *ir.Statement) (number int, isNew bool) {
	if number, ok := s.numbers.Get(t); ok {
		return number, false
	}
	s.numbers.Set(t, len(s.states))
	s.states = append(s.states, state{t, s.expanded, s.states[s.expanded].depth + 1, rule})
	return len(s.states) - 1, true
}

// expand queues the new successors of the state at hand. It stops at a solution if that may be all that is wanted, or if the
// next step may take for ever to find. It then has to pass over the same steps when it goes on.
//
// A meta-interpreter tells the rewrites of each solution. So those of a step count once, and only when its state is matched.
func (s *Search) expand() {
	skip, stopped, counted := s.taken, false, s.m.Rewrites
	setAside := func() { s.unspent, s.m.Rewrites = s.unspent+s.m.Rewrites-counted, counted }
	isLazy := len(s.found) == 0 || s.mayStall
	s.m.Steps(s.states[s.expanded].term, func(step *rewrite.Step) bool {
		skip--
		if skip >= 0 {
			s.m.Rewrites = counted
			return true
		}
		s.taken++
		number, isNew := s.add(step.Result(), step.Rule)
		if isNew || number == 0 && s.arrow == search.SomeSteps && !s.returned {
			setAside()
			s.queue, s.unspent, s.returned = append(s.queue, queued{number, s.unspent}), 0, s.returned || number == 0
			stopped = isLazy && s.matchQueued()
			counted = s.m.Rewrites
		}
		return !stopped
	})
	setAside()
	if !stopped {
		s.expanded, s.taken = s.expanded+1, 0
	}
}

// classify expands the state at hand, and queues it if it has as many successors as the arrow asks for.
func (s *Search) classify() {
	at := s.states[s.expanded]
	var first *term.Term
	branches := false
	s.m.Steps(at.term, func(step *rewrite.Step) bool {
		next := step.Result()
		if first == nil {
			first = next
		}
		branches = branches || s.arrow == search.Branching && !term.Equal(first, next)
		if at.depth < s.maxDepth {
			s.add(next, step.Rule)
			return true
		}
		return s.arrow == search.Branching && !branches
	})
	if branches || first == nil && s.arrow == search.Final {
		s.queue = append(s.queue, queued{state: s.expanded})
	}
	s.expanded++
}

// nthTuned returns a solution among those that the plain search has not reached.
func (s *Search) nthTuned(n int) (*Solution, error) {
	if s.tuned == nil || n+1 < s.passed {
		if err := s.tune(); err != nil {
			return nil, err
		}
	}
	for s.passed <= n {
		next, err := s.tuned.Next()
		if next == nil {
			return nil, err
		}
		t, err := s.tuned.Term(next.State)
		if err != nil {
			return nil, err
		}
		if !s.hasTried(t) {
			s.passed, s.latest = s.passed+1, &Solution{Term: t, Bindings: next.Bindings, state: next.State, isTuned: true}
		}
	}
	return s.latest, nil
}

func (s *Search) tune() error {
	r, goal := s.goal.runner, s.goal.statement
	system, err := r.System(s.m, s.states[0].term)
	if err != nil {
		return err
	}
	query := search.Query{Arrow: s.arrow, Pattern: goal.LHS, Conditions: goal.Conditions}
	if s.maxDepth != Unbounded {
		query.MaxDepth = &s.maxDepth
	}
	r.queries++
	s.tuned, s.passed = search.New(s.m, system, query, r.Limits), 0
	return nil
}

// hasTried reports whether the plain search has given all the solutions in a state.
func (s *Search) hasTried(t *term.Term) bool {
	number, ok := s.numbers.Get(t)
	if !s.countsSteps() {
		return ok && number < s.expanded
	}
	return ok && (number > 0 || s.arrow == search.AnySteps || s.returned)
}

// A Step is a state, and the rule by which a path leaves it.
type Step struct {
	From *term.Term
	Rule *ir.Statement
}

// Path returns a shortest path to the solution that [Search.Nth] has last returned.
func (s *Search) Path(to *Solution) (path []Step, err error) {
	if !to.isTuned {
		for at := to.state; at != 0; at = s.states[at].parent {
			path = append(path, Step{s.states[s.states[at].parent].term, s.states[at].rule})
		}
		slices.Reverse(path)
		return path, nil
	}
	arcs, err := s.tuned.Path(to.state)
	from := 0
	for _, arc := range arcs {
		source, err := s.tuned.Term(from)
		if err != nil {
			return nil, err
		}
		path, from = append(path, Step{source, arc.Rules[0]}), arc.To
	}
	return path, err
}
