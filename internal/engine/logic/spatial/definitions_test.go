package spatial_test

import (
	"math/rand/v2"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/logic/spatial"
)

var atomNames = []string{"p", "q", "r"}

// definitions gives formulas their meaning by the letter: Surrounded tries every subset of the points, and the
// temporal operators try every path. No operator is derived from another.
type definitions struct {
	model *spatial.Model
	b     spatial.Builder
}

// A meaning is indexed by state, then by point.
type meaning [][]bool

func (m meaning) points() [][]int {
	lists := make([][]int, len(m))
	for w := range m {
		for x, holds := range m[w] {
			if holds {
				lists[w] = append(lists[w], x)
			}
		}
	}
	return lists
}

func (d *definitions) where(holds func(w, x int32) bool) meaning {
	m := make(meaning, d.model.Frame.Len())
	for w := range m {
		for x := range d.model.Space.Len() {
			m[w] = append(m[w], holds(int32(w), int32(x)))
		}
	}
	return m
}

func (d *definitions) random(r *rand.Rand, depth int) (*spatial.Formula, meaning) {
	b := &d.b
	if depth == 0 {
		atom := spatial.Atom{Name: atomNames[r.IntN(len(atomNames))]}
		return b.Atom(atom), d.where(func(w, x int32) bool { return d.model.Atoms[atom][w].Test(uint(x)) })
	}
	f, p := d.random(r, depth-1)
	g, q := d.random(r, r.IntN(depth))
	all, none := d.where(func(_, _ int32) bool { return true }), d.where(func(_, _ int32) bool { return false })
	near := func(w, x int32) bool { return d.around(x, func(y int32) bool { return p[w][y] }) }
	nearNot := func(w, x int32) bool { return d.around(x, func(y int32) bool { return !p[w][y] }) }
	cases := []struct {
		formula *spatial.Formula
		holds   func(w, x int32) bool
	}{
		{b.Not(f), func(w, x int32) bool { return !p[w][x] }},
		{b.And(f, g), func(w, x int32) bool { return p[w][x] && q[w][x] }},
		{b.Or(f, g), func(w, x int32) bool { return p[w][x] || q[w][x] }},
		{b.Near(f), near},
		{b.Interior(f), func(w, x int32) bool { return !nearNot(w, x) }},
		{b.OuterBoundary(f), func(w, x int32) bool { return near(w, x) && !p[w][x] }},
		{b.InnerBoundary(f), func(w, x int32) bool { return nearNot(w, x) && p[w][x] }},
		{b.Boundary(f), func(w, x int32) bool { return near(w, x) && nearNot(w, x) }},
		{b.Surrounded(f, g), func(w, x int32) bool { return d.surrounded(x, p[w], q[w]) }},
		{b.Surrounded(g, f), func(w, x int32) bool { return d.surrounded(x, q[w], p[w]) }},
		{b.Everywhere(f), func(w, x int32) bool { return d.surrounded(x, p[w], none[w]) }},
		{b.Somewhere(f), func(w, x int32) bool { return d.reach([]int32{x}, all[w], p[w]) }},
		{b.Reach(f, g), func(w, x int32) bool { return d.reach([]int32{x}, p[w], q[w]) }},
		{b.EX(f), func(w, x int32) bool { return slices.ContainsFunc(d.next(w), func(v int32) bool { return p[v][x] }) }},
		{b.AX(f), func(w, x int32) bool { return !slices.ContainsFunc(d.next(w), func(v int32) bool { return !p[v][x] }) }},
		{b.EG(f), func(w, x int32) bool { return d.somePath([]int32{w}, always(p, x), true) }},
		{b.AG(f), func(w, x int32) bool { return !d.somePath([]int32{w}, always(p, x), false) }},
		{b.EF(f), func(w, x int32) bool { return d.somePath([]int32{w}, until(all, p, x), true) }},
		{b.AF(f), func(w, x int32) bool { return !d.somePath([]int32{w}, until(all, p, x), false) }},
		{b.EU(f, g), func(w, x int32) bool { return d.somePath([]int32{w}, until(p, q, x), true) }},
		{b.AU(f, g), func(w, x int32) bool { return !d.somePath([]int32{w}, until(p, q, x), false) }},
	}
	chosen := cases[r.IntN(len(cases))]
	return chosen.formula, d.where(chosen.holds)
}

func (d *definitions) next(w int32) []int32 { return d.model.Frame.Successors(w, nil) }

func (d *definitions) successors(x int32) []int32 { return d.model.Space.Successors(x, new([8]int32)) }

// around reports whether x or one of its predecessors passes the test.
func (d *definitions) around(x int32, test func(y int32) bool) bool {
	for y := range int32(d.model.Space.Len()) {
		if (y == x || slices.Contains(d.successors(y), x)) && test(y) {
			return true
		}
	}
	return false
}

func (d *definitions) surrounded(x int32, p, q []bool) bool {
	for region := range 1 << len(p) {
		ok := region>>x&1 == 1
		for y := int32(0); ok && int(y) < len(p); y++ {
			if region>>y&1 == 1 {
				ok = p[y] && !slices.ContainsFunc(d.successors(y), func(z int32) bool { return region>>z&1 == 0 && !q[z] })
			}
		}
		if ok {
			return true
		}
	}
	return false
}

func (d *definitions) reach(path []int32, p, q []bool) bool {
	last := path[len(path)-1]
	return q[last] || slices.ContainsFunc(d.successors(last), func(y int32) bool {
		return p[y] && !slices.Contains(path, y) && d.reach(append(slices.Clip(path), y), p, q)
	})
}

// somePath reports whether test gives the wanted answer on some lasso that starts with path.
func (d *definitions) somePath(path []int32, test func([]int32) bool, want bool) bool {
	return slices.ContainsFunc(d.next(path[len(path)-1]), func(w int32) bool {
		if slices.Contains(path, w) {
			return test(path) == want
		}
		return d.somePath(append(slices.Clip(path), w), test, want)
	})
}

func always(p meaning, x int32) func([]int32) bool {
	return func(path []int32) bool { return !slices.ContainsFunc(path, func(w int32) bool { return !p[w][x] }) }
}

func until(p, q meaning, x int32) func([]int32) bool {
	return func(path []int32) bool {
		n := slices.IndexFunc(path, func(w int32) bool { return q[w][x] })
		return n >= 0 && always(p, x)(path[:n])
	}
}
