package spatial

// An Edge leads from one point, or state, to another.
type Edge struct{ From, To int32 }

// A Graph is a space that lists its edges.
type Graph struct {
	out, in adjacency
}

// NewGraph returns the graph with the given edges on the points 0 to n-1. Loops and repeated edges change no answer.
func NewGraph(n int, edges []Edge) *Graph {
	return &Graph{
		out: newAdjacency(n, edges, func(e Edge) Edge { return e }),
		in:  newAdjacency(n, edges, func(e Edge) Edge { return Edge{e.To, e.From} }),
	}
}

// Len returns the number of points.
func (g *Graph) Len() int { return len(g.out.start) - 1 }

// Successors returns the targets of the point's edges. It needs no buffer.
func (g *Graph) Successors(point int32, _ *[8]int32) []int32 { return g.out.of(point) }

// Reversed returns the graph with every edge turned round.
func (g *Graph) Reversed() *Graph { return &Graph{out: g.in, in: g.out} }

// Near returns the points of p and their successors.
func (g *Graph) Near(p Set) Set {
	near := p.Clone()
	for point := range p.EachSet() {
		for _, next := range g.out.of(int32(point)) {
			near.Set(uint(next))
		}
	}
	return near
}

// Surrounded searches backwards from the points outside p and q. Each point of p that the search meets has an
// escape, and passes it on to its predecessors unless it is in q.
func (g *Graph) Surrounded(p, q Set) Set {
	safe := p.Clone()
	var exposed []int32
	for point := range p.Union(q).Complement().EachSet() {
		exposed = append(exposed, int32(point))
	}
	for len(exposed) > 0 {
		point := pop(&exposed)
		for _, before := range g.in.of(point) {
			if safe.Test(uint(before)) {
				safe.Clear(uint(before))
				if !q.Test(uint(before)) {
					exposed = append(exposed, before)
				}
			}
		}
	}
	return safe
}

func pop(stack *[]int32) int32 {
	last := len(*stack) - 1
	top := (*stack)[last]
	*stack = (*stack)[:last]
	return top
}

// adjacency holds the neighbours of all points in one array.
type adjacency struct {
	start      []int
	neighbours []int32
}

func newAdjacency(n int, edges []Edge, orient func(Edge) Edge) adjacency {
	a := adjacency{start: make([]int, n+1), neighbours: make([]int32, len(edges))}
	for _, e := range edges {
		a.start[orient(e).From]++
	}
	for point := range n {
		a.start[point+1] += a.start[point]
	}
	for i := len(edges) - 1; i >= 0; i-- {
		e := orient(edges[i])
		a.start[e.From]--
		a.neighbours[a.start[e.From]] = e.To
	}
	return a
}

func (a adjacency) of(point int32) []int32 { return a.neighbours[a.start[point]:a.start[point+1]] }
