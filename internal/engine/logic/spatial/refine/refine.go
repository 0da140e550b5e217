// Package refine checks STLCS by abstraction and refinement of the space (Grilletti 2016, §4.2).
//
// The points are merged into the blocks of a [Chain], and a spatial formula is evaluated on the blocks in three
// values. While some block is unknown, the blocks to blame are split and the formula is evaluated again.
// The abstraction says nothing of time, so temporal operators run on points, and their results serve as atoms.
package refine

import (
	"context"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/logic/spatial"
)

// Engine is the refining [spatial.Engine].
type Engine struct {
	Chain   *Chain // of the model's space
	Workers int
}

// Check returns the truth of each formula.
func (e Engine) Check(ctx context.Context, m *spatial.Model, formulas []*spatial.Formula) ([]spatial.Truth, error) {
	known := map[*spatial.Formula]spatial.Truth{}
	truthOf := func(f *spatial.Formula) spatial.Truth {
		if f != nil && known[f] == nil {
			known[f] = e.solve(ctx, m, f, known)
		}
		return known[f]
	}
	for _, f := range spatial.Subformulas(formulas, nil) {
		if !isLeaf(f) {
			continue
		}
		if p, q := truthOf(f.P), truthOf(f.Q); ctx.Err() == nil {
			known[f] = spatial.Explicit{Workers: e.Workers}.Apply(ctx, m, f, p, q)
		}
	}
	truths := make([]spatial.Truth, len(formulas))
	for i, f := range formulas {
		truths[i] = truthOf(f)
	}
	return truths, limit.Of(ctx)
}

// isLeaf reports whether the abstraction takes f as an atom.
func isLeaf(f *spatial.Formula) bool {
	return f.Op == spatial.True || f.Op == spatial.Atomic || f.Op.Temporal()
}

// solve refines each state by itself, given the truth of the leaves of f.
func (e Engine) solve(ctx context.Context, m *spatial.Model, f *spatial.Formula, leaves map[*spatial.Formula]spatial.Truth) spatial.Truth {
	order := spatial.Subformulas([]*spatial.Formula{f}, isLeaf)
	truth := make(spatial.Truth, m.Frame.Len())
	spatial.Parallel(ctx, e.Workers, len(truth), func(state int) {
		for blocks := e.Chain.top; ctx.Err() == nil; {
			a := abstract(m.Space, blocks)
			a.evaluate(ctx, order, func(leaf *spatial.Formula) spatial.Set { return leaves[leaf][state] })
			if ctx.Err() != nil {
				return
			}
			if a.values[f].unknown().None() {
				truth[state] = a.points(a.values[f].sure, m.Space.Len())
				return
			}
			blocks = a.split(a.blame(order))
		}
	})
	return truth
}
