// Package search answers Maude's search command, one solution at a time.
package search

import (
	"context"
	"errors"
	"runtime"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/explore/sweep"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// An Arrow says which of the reachable states may be solutions.
type Arrow string

// The arrows.
const (
	OneStep   Arrow = "=>1"
	SomeSteps Arrow = "=>+"
	AnySteps  Arrow = "=>*"
	Final     Arrow = "=>!" // no successor
	Branching Arrow = "=>#" // two or more distinct successors
)

// countsSteps reports whether a state may be a solution whatever its successors are.
func (a Arrow) countsSteps() bool { return a != Final && a != Branching }

// needsStep reports whether the initial state is a solution only once a step leads back to it.
func (a Arrow) needsStep() bool { return a == OneStep || a == SomeSteps }

// A Query is a search command.
type Query struct {
	Arrow      Arrow
	Pattern    *ir.Term
	Conditions []ir.Condition
	MaxDepth   *int // the command's bound, if it has one; reaching it is a complete answer

	// IsSpent, if not nil, ends the search once it reports that no solution is deeper than the given depth.
	// It is also told how many states there are so far.
	IsSpent func(depth, states int) bool

	// The rest is for stores, and may be zero.
	Storage sweep.Storage
	Context func() string // of the module, as it is now
	Recipe  func() (sweep.Recipe, error)
}

// bounded returns the query with the bound that its arrow implies.
func (q Query) bounded() Query {
	if q.Arrow == OneStep && (q.MaxDepth == nil || *q.MaxDepth > 1) {
		q.MaxDepth = new(1)
	}
	return q
}

// A Solution is one matcher of the pattern in one state.
type Solution struct {
	State    int
	Bindings []rewrite.Binding // those of the pattern's variables, then those that the conditions bind
}

// A Search is a search in progress. It works under its machine's context.
type Search struct {
	m      *rewrite.Machine
	query  Query
	limits statespace.Options
	team   *team
	pool   *Pool // that the team is from, or nil

	parent, ctx context.Context // the machine's, and the space's
	release     func()          // of the latter; may be nil

	space   space
	graph   *graph         // the space, or a repeat of its start; nil if none has been needed
	openers []sweep.Opener // that are left to try
	taken   int            // how many candidates have been matched
	passed  int            // how many the space has given

	stepper   statespace.Stepper // of m, for paths and arcs
	variables []ir.Variable
	matchers  *rewrite.Query

	solutions []Solution // those of the state at hand
	states    int
	drained   bool  // there are no more candidates
	err       error // what ended the search
	charged   int64 // the steps that have been added to the machine's count
}

// A space finds the states that may be solutions, in Maude's order. All spaces give the same ones.
type space interface {
	// next returns nil at the end.
	next() (*candidate, error)
	// counts returns the states that have been found, and the steps that have been taken.
	counts() (states int, steps int64)
	state(id int) ([]uint32, error)
	// path returns the arcs of a shortest path to a state.
	path(id int) ([]Arc, error)
}

// A candidate is a state to match, with the number of states that Maude would report beside it.
type candidate struct {
	id, states int
	source     int // in a graph, the state that was being expanded when it became one
}

// New starts a search of a system. The options are the user's limits, which end it in a [limit.Reached].
func New(m *rewrite.Machine, system statespace.System, q Query, o statespace.Options) *Search {
	return start(m, &team{program: m.Program, system: system}, q, o)
}

func start(m *rewrite.Machine, t *team, q Query, o statespace.Options) *Search {
	q = q.bounded()
	if m.IsObserved() { // what is printed must not depend on workers
		o.Workers = 1
	}
	s := &Search{m: m, team: t, query: q, limits: o, states: 1}
	s.variables = rewrite.Variables(&ir.Statement{LHS: q.Pattern, Conditions: q.Conditions})
	clause := rewrite.Clause{Patterns: []*ir.Term{q.Pattern}, Conditions: q.Conditions, Unreduced: true}
	for _, v := range s.variables {
		clause.Results = append(clause.Results, &ir.Term{Var: v})
	}
	s.matchers = m.Query(clause)
	s.err = s.open()
	return s
}

// open makes the first space that the storage asks for.
func (s *Search) open() error {
	storage := s.query.Storage
	switch {
	case s.m.IsObserved() && storage.Only != "":
		return storage.Refusal("a search that traces or prints its steps")
	case s.m.IsObserved():
		storage = sweep.Storage{}
	case len(storage.Openers) > 0:
		storage = storage.For(s.job())
	}
	s.openers = storage.Openers
	if storage.SkipsGraph {
		return s.openNext()
	}
	s.graph = newGraph(s)
	s.space = s.graph
	return nil
}

// openNext starts again in the next store.
func (s *Search) openNext() error {
	next, err := newSwept(s, s.openers[0])
	if err == nil {
		isFirst := s.space == nil
		s.space, s.graph, s.passed = next, nil, 0
		if !isFirst {
			runtime.GC() // the budget must not count the old space
		}
	}
	s.openers = s.openers[1:]
	s.renewContext()
	return err
}

// renewContext gives the space the machine's context. If another store is left, the memory budget ends only this one.
func (s *Search) renewContext() {
	if s.release != nil {
		s.release()
	}
	s.parent, s.ctx, s.release = s.m.Context(), s.m.Context(), nil
	if len(s.openers) > 0 {
		s.ctx, s.release = limit.Yielding(s.ctx)
	}
	for _, m := range s.team.machines {
		m.SetContext(s.ctx)
	}
}

// mayStartAgain reports whether another store is worth a try, now that memory has run short.
func (s *Search) mayStartAgain() bool {
	budget, _ := limit.BudgetOf(s.parent)
	return len(s.openers) > 0 && s.parent.Err() == nil && (s.graph == nil || s.space != s.graph || sweep.IsWorthLeaving(s.graph.Bytes(), budget))
}

// States returns the number of states to report: all of them once the search has ended, and before that,
// those that had been found when the last solution was.
func (s *Search) States() int { return s.states }

// Next returns the next solution, or nil if there is none. It adds to the machine's count of rewrites the steps
// that found new states, and at the end all others, but not the equations within them, which caches make vary.
func (s *Search) Next() (*Solution, error) {
	defer s.leavePool()
	if s.parent != s.m.Context() {
		s.renewContext()
	}
	for len(s.solutions) == 0 && !s.drained && s.err == nil {
		s.err = s.matchNext()
	}
	if s.err == nil && len(s.solutions) > 0 {
		solution := &s.solutions[0]
		s.solutions = s.solutions[1:]
		return solution, nil
	}
	s.drained = true
	if s.space != nil {
		states, steps := s.space.counts()
		s.states = max(s.states, states)
		s.charge(steps)
	}
	return nil, s.err
}

// charge brings the machine's count of rewrites up to so many steps.
func (s *Search) charge(steps int64) {
	if steps > s.charged {
		s.m.Rewrites += steps - s.charged
		s.charged = steps
	}
}

// nextCandidate passes over those that an earlier space has given.
func (s *Search) nextCandidate() (*candidate, error) {
	for {
		c, err := s.space.next()
		switch {
		case errors.Is(err, limit.Memory) && s.mayStartAgain():
			err = s.openNext()
		case c == nil:
			return nil, err
		default:
			s.passed++
		}
		if err != nil || s.passed > s.taken {
			return c, err
		}
	}
}

func (s *Search) matchNext() error {
	c, err := s.nextCandidate()
	if c == nil {
		s.drained = true
		return err
	}
	s.taken++
	s.charge(int64(c.states - 1))
	subject, err := s.Term(c.id)
	if err != nil {
		return err
	}
	match := func() {
		s.m.Poll()
		s.matchers.Each([]*term.Term{subject}, func(values []*term.Term) bool {
			solution := Solution{State: c.id}
			for i, value := range values {
				solution.Bindings = append(solution.Bindings, rewrite.Binding{Var: s.variables[i], Value: value})
			}
			s.solutions, s.states = append(s.solutions, solution), max(s.states, c.states)
			return true
		})
	}
	if s.query.Arrow.countsSteps() { // the space has evaluated the condition once
		return s.m.Guard(func() { s.m.Quietly(match) })
	}
	return s.m.Guard(match)
}

// expandNoted returns the steps that a search takes, less those that cannot lead to a new state, or nil if the stepper
// cannot leave any out. At the command's bound one successor shows that a state is not final, and Maude counts that one.
func (q *Query) expandNoted(stepper statespace.Stepper, isAtBound func() bool) func([]uint32, statespace.Note, func([]uint32, statespace.Note)) {
	pruner, ok := stepper.(statespace.Pruner)
	switch {
	case !ok || q.Arrow == Branching:
		return nil
	case q.Arrow != Final:
		return pruner.ExpandAwake
	}
	return func(state []uint32, note statespace.Note, emit func([]uint32, statespace.Note)) {
		if isAtBound() {
			pruner.ExpandFirst(state, emit)
		} else {
			pruner.ExpandSome(state, note, emit)
		}
	}
}

// expandsAt reports whether the command needs the successors of the states at some depth.
func (q *Query) expandsAt(depth int) bool {
	return q.MaxDepth == nil || depth < *q.MaxDepth || depth == *q.MaxDepth && !q.Arrow.countsSteps()
}
