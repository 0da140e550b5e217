package label

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// A structure is a graph in plain form: each fact is its colour, then its vertices.
type structure struct {
	n     int
	facts [][]int32
}

func (s structure) load(g *Graph) {
	g.Reset()
	for range s.n {
		g.Vertex(0)
	}
	for _, f := range s.facts {
		g.Fact(uint64(f[0]), f[1:]...)
	}
}

// renumbered returns the structure in which vertex order[i] is called i.
func (s structure) renumbered(order []int32) structure {
	number := make([]int32, s.n)
	for i, v := range order {
		number[v] = int32(i)
	}
	result := structure{n: s.n}
	for _, f := range s.facts {
		f = slices.Clone(f)
		for i, v := range f[1:] {
			f[i+1] = number[v]
		}
		result.facts = append(result.facts, f)
	}
	slices.SortFunc(result.facts, slices.Compare)
	return result
}

func (s structure) form(t *testing.T, g *Graph) string {
	s.load(g)
	order := g.Order()
	require.Equal(t, []int32(partition{}.discrete(s.n)), slices.Sorted(slices.Values(order)), "a permutation")
	return fmt.Sprint(s.renumbered(order))
}

func (s structure) shuffled(r *rand.Rand) structure {
	order := partition{}.discrete(s.n)
	r.Shuffle(s.n, func(i, j int) { order[i], order[j] = order[j], order[i] })
	return s.renumbered(order)
}

func (s structure) plus(other structure) structure {
	sum := structure{s.n + other.n, slices.Clone(s.facts)}
	for _, f := range other.facts {
		f = slices.Clone(f)
		for i := range f[1:] {
			f[i+1] += int32(s.n)
		}
		sum.facts = append(sum.facts, f)
	}
	return sum
}

func (s structure) times(k int) (sum structure) {
	for range k {
		sum = sum.plus(s)
	}
	return sum
}

func undirected(n int, adjacent func(a, b int) bool) structure {
	s := structure{n: n}
	for a := range n {
		for b := range n {
			if a != b && (adjacent(a, b) || adjacent(b, a)) {
				s.facts = append(s.facts, []int32{0, int32(a), int32(b)})
			}
		}
	}
	return s
}

func cycle(n int) structure { return undirected(n, func(a, b int) bool { return (a+1)%n == b }) }

// rook and shrikhande are strongly regular with the same parameters.
func rook() structure {
	return undirected(16, func(a, b int) bool { return a/4 == b/4 || a%4 == b%4 })
}

func shrikhande() structure {
	return undirected(16, func(a, b int) bool {
		x, y := (a/4-b/4+4)%4, (a%4-b%4+4)%4
		return x <= 1 && y <= 1
	})
}

func petersen(step int) structure {
	return undirected(10, func(a, b int) bool {
		return a < 5 && (b == (a+1)%5 || b == a+5) || a >= 5 && b == 5+(a+step)%5
	})
}

// regular returns a random graph in which every vertex has the given numbers of edges in and out.
func regular(r *rand.Rand, n, degree int) structure {
	s := structure{n: n}
	for range degree {
		for a, b := range r.Perm(n) {
			s.facts = append(s.facts, []int32{0, int32(a), int32(b)})
		}
	}
	return s
}

func TestRegularGraphsThatRefinementCannotSplit(t *testing.T) {
	graphs := map[string]structure{
		"hexagon":         cycle(6),
		"two triangles":   cycle(3).times(2),
		"rook":            rook(),
		"shrikhande":      shrikhande(),
		"two rooks":       rook().times(2),
		"rook and other":  rook().plus(shrikhande()),
		"two shrikhandes": shrikhande().times(2),
		"two of each":     rook().plus(shrikhande()).times(2),
		"petersen":        petersen(2),
		"prism":           petersen(1),
		"complete":        undirected(20, func(int, int) bool { return true }),
		"cube":            undirected(64, func(a, b int) bool { return (a^b)&((a^b)-1) == 0 }),
		"many cycles":     cycle(3).plus(cycle(4)).plus(cycle(5)).times(5),
		"other cycles":    cycle(6).times(10),
	}
	r, g, seen := rand.New(rand.NewPCG(1, 1)), &Graph{}, map[string]string{}
	for name, s := range graphs {
		form := s.form(t, g)
		assert.Empty(t, seen[form], "%s has the form of another graph", name)
		seen[form] = name
		for range 5 {
			require.Equal(t, form, s.shuffled(r).form(t, g), name)
		}
	}
}

func TestRenumberingKeepsTheForm(t *testing.T) {
	r, g := rand.New(rand.NewPCG(2, 2)), &Graph{}
	piece := func() structure {
		s := structure{n: 1 + r.IntN(5)}
		if r.IntN(2) == 0 {
			return regular(r, s.n+r.IntN(4), 1+r.IntN(3))
		}
		for range r.IntN(6) {
			f := []int32{r.Int32N(2)}
			for range 1 + r.IntN(3) {
				f = append(f, r.Int32N(int32(s.n)))
			}
			s.facts = append(s.facts, f)
		}
		return s
	}
	for range 1500 {
		s := piece().times(1 + r.IntN(3)).plus(piece().times(r.IntN(3)))
		require.Equal(t, s.form(t, g), s.shuffled(r).form(t, g), "%v", s)
	}
}

// The numbers of isomorphism classes are sequences A000088 and A000595 of the OEIS.
func TestFormsCountTheIsomorphismClasses(t *testing.T) {
	g := &Graph{}
	graphs, relations := map[string]bool{}, map[string]bool{}
	for edges := range 1 << 15 {
		s := undirected(6, func(a, b int) bool { return a > b && edges>>(a*(a-1)/2+b)&1 == 1 })
		graphs[s.form(t, g)] = true
	}
	for pairs := range 1 << 9 {
		s := structure{n: 3}
		for i := range int32(9) {
			if pairs>>i&1 == 1 {
				s.facts = append(s.facts, []int32{0, i / 3, i % 3})
			}
		}
		relations[s.form(t, g)] = true
	}
	assert.Len(t, graphs, 156)
	assert.Len(t, relations, 104)
}

func TestAWarmGraphDoesNotAllocate(t *testing.T) {
	s, g := petersen(2).plus(petersen(1)), &Graph{}
	assert.Zero(t, testing.AllocsPerRun(5, func() {
		s.load(g)
		g.Order()
	}))
}
