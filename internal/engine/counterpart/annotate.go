package counterpart

import (
	"context"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A Waypoint is a rule, and a test for the state that it leads to. The rule is nil where a deadlock repeats.
type Waypoint struct {
	Rule *ir.Statement
	Is   func(state *term.Term) bool
}

// Annotate gives elements and maps to a run of an unreduced system that was found without a model. It expands the worlds
// along the run, and then others until it has more than the given number. So the trace's model is not numbered
// breadth first, and must not grow. Loop is as in a [Path].
func Annotate(ctx context.Context, s System, run []Waypoint, loop, worlds int) (*Trace, error) {
	m, err := New(ctx, s, statespace.Options{Workers: 1})
	if err != nil {
		return nil, err
	}
	expand := func(w int) error {
		if !m.IsFrontier(w) {
			return nil
		}
		return m.graph.Visit(ctx, []statespace.ID{statespace.ID(w)})
	}
	path, w := Path{Loop: loop}, 0
	for _, next := range run {
		if err := expand(w); err != nil {
			return nil, err
		}
		i := slices.IndexFunc(m.Edges(w), func(e Edge) bool { return m.Label(e).Rule == next.Rule && next.Is(m.Term(int(e.To))) })
		if i < 0 {
			return nil, ErrNoRun
		}
		path.Edges = append(path.Edges, m.Edges(w)[i])
		w = int(m.Edges(w)[i].To)
	}
	err = expand(w)
	for w = 0; err == nil && w < m.Len() && m.Len() <= worlds; w++ {
		err = expand(w)
	}
	if err != nil {
		return nil, err
	}
	return m.Replay(ctx, path)
}

// Locate is [Annotate] on a model that has been built, and may be reduced. It fails if the run leaves that model.
func (m *Model) Locate(ctx context.Context, run []Waypoint, loop int) (*Trace, error) {
	w, t := m.newWorker(ctx), &Trace{Model: m, Loop: loop}
	err := w.machine.Guard(func() {
		state := m.Initial
		add := func(at Moment) {
			at.Term, at.Elements = w.semantics.Term(state), w.semantics.Elements(state, nil)
			t.Moments = append(t.Moments, at)
		}
		add(Moment{})
		for i, next := range run {
			at := Moment{Rule: next.Rule, World: t.Moments[i].World, Map: Identity(len(t.Moments[i].Elements))}
			if next.Rule != nil {
				state, at.Map = w.stepTo(state, next)
				at.World = w.successorFor(at.World, state)
			}
			add(at)
		}
	})
	return t, err
}

// stepTo returns the first successor of a state that is a waypoint, with the map to it.
func (w *worker) stepTo(state []Atom, to Waypoint) (found []Atom, relation Map) {
	isFound := false
	w.machine.Until(func(stop func()) {
		w.semantics.Expand(state, func(next []Atom, rule *ir.Statement, m Map) {
			if rule == to.Rule && to.Is(w.semantics.Term(next)) {
				found, relation, isFound = slices.Clone(next), slices.Clone(m), true
				stop()
			}
		})
	})
	if !isFound {
		w.machine.Fail(ErrNoRun)
	}
	return found, relation
}

// successorFor returns the successor of a world that stands for a real state.
func (w *worker) successorFor(world int, state []Atom) int {
	if w.canonizer != nil {
		state, _ = w.canonize(state)
	}
	edges := w.model.Edges(world)
	i := slices.IndexFunc(edges, func(e Edge) bool { return slices.Equal(w.model.State(int(e.To)), state) })
	if i < 0 {
		w.machine.Fail(ErrNoRun)
	}
	return int(edges[i].To)
}
