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
