package spatial_test

import (
	"testing"

	"github.com/lewis-mc/lewis/internal/engine/logic/spatial"
)

// graph takes its edges as pairs.
func graph(n int, ends ...int32) *spatial.Graph {
	var edges []spatial.Edge
	for i := 0; i < len(ends); i += 2 {
		edges = append(edges, spatial.Edge{From: ends[i], To: ends[i+1]})
	}
	return spatial.NewGraph(n, edges)
}

type example struct {
	spatial.Builder
	model *spatial.Model
	t     *testing.T
}

func newExample(t *testing.T, space spatial.Space, frame *spatial.Graph) *example {
	return &example{t: t, model: &spatial.Model{Space: space, Frame: spatial.NewFrame(frame), Atoms: map[spatial.Atom]spatial.Truth{}}}
}

func (e *example) atom(name string, states ...[]int) *spatial.Formula {
	atom := spatial.Atom{Name: name}
	for _, list := range states {
		set := spatial.NewSet(e.model.Space.Len(), false)
		for _, point := range list {
			set.Set(uint(point))
		}
		e.model.Atoms[atom] = append(e.model.Atoms[atom], set)
	}
	return e.Atom(atom)
}

func (e *example) want(f *spatial.Formula, states ...[]int) {
	e.t.Helper()
	requireTruth(e.t, e.model, []*spatial.Formula{f}, func(int) [][]int { return states })
}

func at(points ...int) []int { return points }

func TestDirection(t *testing.T) {
	e := newExample(t, graph(5, 0, 1, 1, 2, 2, 3, 3, 4), graph(1))
	p, q, r := e.atom("p", at(1, 2)), e.atom("q", at(3)), e.atom("r", at(0))
	e.want(e.Near(p), at(1, 2, 3))
	e.want(e.Interior(p), at(2))
	e.want(e.Surrounded(p, q), at(1, 2))
	e.want(e.Surrounded(p, r), at())
	e.want(e.Surrounded(p, p), at(1))
	e.want(e.Reach(p, q), at(3))
	e.want(e.Reach(e.Or(p, q), q), at(0, 1, 2, 3))
	e.want(e.Touch(p, q), at(1, 2))
	e.want(e.Somewhere(q), at(0, 1, 2, 3))
}

func TestFourAndEightNeighbours(t *testing.T) {
	e := newExample(t, spatial.NewGrid(5, 4, false), graph(1))
	a, b := e.atom("a", at(6, 9, 11)), e.atom("b", at(1, 5, 7, 10, 12, 14, 16))
	e.want(e.Surrounded(a, b), at(6, 11))
	e.want(e.Near(a), at(1, 4, 5, 6, 7, 8, 9, 10, 11, 12, 14, 16))
	e.model.Space = spatial.NewGrid(5, 4, true)
	e.want(e.Surrounded(a, b), at())
	e.want(e.Near(a), at(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17))
}

func TestBranchingTime(t *testing.T) {
	e := newExample(t, spatial.NewGrid(3, 1, false), graph(3, 0, 1, 0, 2, 1, 1))
	p, q := e.atom("p", at(1), at(1), at(0)), e.atom("q", at(0), at(0, 2), at(2))
	walled := e.Surrounded(p, q)
	e.want(walled, at(), at(1), at())
	e.want(e.EF(walled), at(1), at(1), at())
	e.want(e.AF(walled), at(), at(1), at())
	e.want(e.EG(p), at(1), at(1), at(0))
	e.want(e.AG(p), at(), at(1), at(0))
	e.want(e.EU(p, q), at(0), at(0, 2), at(2))
	e.want(e.EU(p, walled), at(1), at(1), at())
}

func TestSpaceAndTimeDoNotCommute(t *testing.T) {
	e := newExample(t, spatial.NewGrid(3, 1, false), graph(3, 0, 1, 0, 2))
	p, q := e.atom("p", at(1), at(1), at(1)), e.atom("q", at(), at(0), at(2))
	e.want(e.EX(e.Surrounded(p, q)), at(), at(), at())
	e.want(e.Surrounded(e.EX(p), e.EX(q)), at(1), at(), at())
}
