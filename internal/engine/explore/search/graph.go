package search

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
)

// A graph is the space that keeps all states in memory, as they are.
type graph struct {
	*statespace.Graph
	search *Search
	goals  []statespace.Matcher // by worker

	tested   statespace.ID // under the arrows that count steps: the states before this one are queued or rejected
	atBound  bool          // the states being expanded are as deep as the command allows
	returned bool          // an edge has led back to the initial state
	queue    []candidate   // the states that may be solutions, in order
	ended    bool
	err      error // what ended it

	met    int       // the states that the graph had when it began on the one that it is expanding
	latest candidate // the last that was given
}

// turn orders candidates as they were reached: a new state before an edge that was found after it.
func (c candidate) turn() int { return 2*c.states - min(c.id, 1) }

func newGraph(s *Search) *graph {
	g, o := &graph{search: s, met: 1}, s.limits
	if s.query.Arrow != AnySteps {
		g.tested = 1
	}
	o.OnExpand, o.OnPause = g.onExpand, g.onEdges
	g.Graph = statespace.New(s.team.system.Initial(), o, g.newWorker)
	return g
}

func (g *graph) newWorker() statespace.Worker {
	s := g.search
	m, stepper := s.team.worker(len(g.goals), s.m)
	m.SetContext(s.ctx)
	g.goals = append(g.goals, statespace.NewMatcher(m, s.team.system, stepper, s.query.Pattern, s.query.Conditions))
	noted := s.query.expandNoted(stepper, func() bool { return g.atBound })
	return statespace.Worker{Expand: stepper.Expand, ExpandNoted: noted, Guard: m.Guard, Machine: m}
}

func (g *graph) counts() (states int, steps int64) { return g.Len(), g.Stats().Transitions }

func (g *graph) state(id int) ([]uint32, error) { return g.State(statespace.ID(id), nil), nil }

func (g *graph) next() (*candidate, error) {
	for {
		switch {
		case g.search.query.Arrow.countsSteps() && int(g.tested) < g.Len():
			g.testNewStates()
		case len(g.queue) > 0:
			g.latest, g.queue = g.queue[0], g.queue[1:]
			return &g.latest, nil
		case g.ended:
			return nil, g.err
		default:
			g.advance()
		}
	}
}

func (g *graph) advance() {
	s := g.search
	if bound := s.query.MaxDepth; bound != nil && g.Expanded() < g.Len() {
		depth := g.Depth(statespace.ID(g.Expanded()))
		g.atBound, g.ended = depth == *bound, !s.query.expandsAt(depth)
		if g.ended {
			return
		}
	}
	if isSpent := s.query.IsSpent; isSpent != nil && g.Expanded() < g.Len() && isSpent(g.Depth(statespace.ID(g.Expanded()))-1, g.Len()) {
		g.ended = true
		return
	}
	more, err := g.Advance(s.ctx)
	g.ended, g.err = !more, err
}

func (g *graph) onExpand(id statespace.ID, edges []statespace.Edge) {
	var chosen bool
	switch g.search.query.Arrow {
	case Final:
		chosen = len(edges) == 0
	case Branching:
		chosen = slices.ContainsFunc(edges, func(e statespace.Edge) bool { return e.To != edges[0].To })
	case OneStep, SomeSteps:
		g.onEdges(id, edges)
		g.met = g.Len()
	}
	if chosen {
		g.queue = append(g.queue, candidate{int(id), g.Len(), int(id)})
	}
}

// onEdges looks among the first edges of a state, or all of them, for the first that returns to the initial state.
func (g *graph) onEdges(id statespace.ID, edges []statespace.Edge) {
	if g.returned || !g.search.query.Arrow.needsStep() {
		return
	}
	states := g.met
	for _, e := range edges {
		if e.To == 0 {
			g.returned, g.queue = true, append(g.queue, candidate{0, states, int(id)})
			return
		}
		states = max(states, int(e.To)+1)
	}
}

// testNewStates tests the goal on all workers, and queues the states in which it holds.
func (g *graph) testNewStates() {
	lo, hi := g.tested, statespace.ID(g.Len())
	holds := make([]bool, hi-lo)
	err := g.Each(lo, hi, func(worker int, id statespace.ID, state []uint32) {
		holds[id-lo] = g.goals[worker].Holds(state)
	})
	g.tested = hi
	if err != nil {
		g.queue, g.ended, g.err = nil, true, err // a return to the initial state would come out of turn
		return
	}
	for i, ok := range holds {
		if id := lo + statespace.ID(i); ok {
			g.queue = append(g.queue, candidate{int(id), int(id) + 1, int(g.Parent(id))})
		}
	}
	// A return to the initial state takes its turn among them.
	slices.SortStableFunc(g.queue, func(a, b candidate) int { return a.turn() - b.turn() })
}
