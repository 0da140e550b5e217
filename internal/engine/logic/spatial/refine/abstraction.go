package refine

import (
	"context"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/logic/spatial"
)

// An abstraction is a multi-focus model of one state: its nodes are blocks from any levels of a chain.
type abstraction struct {
	blocks []*block
	graph  *spatial.Graph
	coarse spatial.Set // the nodes of more than one point
	values map[*spatial.Formula]value
}

// A value holds the nodes at all of whose points a formula is true, and those at some of whose points it may be.
type value struct{ sure, possible spatial.Set }

func (v value) unknown() spatial.Set { return v.possible.Difference(v.sure) }

func abstract(space spatial.Space, blocks []*block) *abstraction {
	a := &abstraction{blocks, quotient(space, blocks), spatial.NewSet(len(blocks), false), map[*spatial.Formula]value{}}
	for node, b := range blocks {
		a.coarse.SetTo(uint(node), b.parts != nil)
	}
	return a
}

// evaluate gives a value to each formula of order, in which arguments come first.
func (a *abstraction) evaluate(ctx context.Context, order []*spatial.Formula, leaf func(*spatial.Formula) spatial.Set) {
	for _, f := range order {
		if ctx.Err() != nil {
			return
		}
		switch p, q := a.values[f.P], a.values[f.Q]; f.Op {
		case spatial.Not:
			a.values[f] = value{p.possible.Complement(), p.sure.Complement()}
		case spatial.And:
			a.values[f] = value{p.sure.Intersection(q.sure), p.possible.Intersection(q.possible)}
		case spatial.Near: // an edge into a coarse node reaches only some of its points
			a.values[f] = value{a.graph.Near(p.sure).Difference(a.coarse).Union(p.sure), a.graph.Near(p.possible)}
		case spatial.Surrounded: // a coarse node may hold a region together with its wall
			enclosing := a.coarse.Intersection(p.possible).Intersection(q.possible)
			a.values[f] = value{a.graph.Surrounded(p.sure, q.sure), a.graph.Surrounded(p.possible, q.possible).Union(enclosing)}
		default:
			a.values[f] = a.cover(leaf(f))
		}
	}
}

// cover returns the nodes that lie within a set of points, and those that meet it.
func (a *abstraction) cover(points spatial.Set) value {
	v := value{spatial.NewSet(len(a.blocks), true), spatial.NewSet(len(a.blocks), false)}
	for node, b := range a.blocks {
		b.each(func(point int32) {
			if points.Test(uint(point)) {
				v.possible.Set(uint(node))
			} else {
				v.sure.Clear(uint(node))
			}
		})
	}
	return v
}

// points returns the union of some nodes, in a space of the given size.
func (a *abstraction) points(nodes spatial.Set, size int) spatial.Set {
	points := spatial.NewSet(size, false)
	for node := range nodes.EachSet() {
		a.blocks[node].each(func(point int32) { points.Set(uint(point)) })
	}
	return points
}

// blame traces the unknown nodes of the last formula of order down through its subformulas, and returns the coarse
// nodes that may have caused them. The thesis blames only unknown atoms, which stalls: Near and Surrounded can be
// unknown on a block whose atoms are all known. So they blame their own coarse nodes too.
func (a *abstraction) blame(order []*spatial.Formula) spatial.Set {
	blamed := spatial.NewSet(len(a.blocks), false)
	asked := map[*spatial.Formula]spatial.Set{}
	for _, f := range order {
		asked[f] = spatial.NewSet(len(a.blocks), f == order[len(order)-1])
	}
	for _, f := range slices.Backward(order) {
		nodes := asked[f].Intersection(a.values[f].unknown())
		if f.Op != spatial.Not && f.Op != spatial.And {
			blamed.InPlaceUnion(nodes.Intersection(a.coarse))
		}
		switch {
		case isLeaf(f):
			continue
		case f.Op == spatial.Near:
			nodes = a.graph.Reversed().Near(nodes)
		case f.Op == spatial.Surrounded:
			nodes = a.escapes(nodes, a.values[f.Q].sure)
		}
		for _, arg := range f.Args() {
			asked[arg].InPlaceUnion(nodes)
		}
	}
	return blamed
}

// escapes returns the nodes on the paths that start in from and go no further than the first wall.
func (a *abstraction) escapes(from, walls spatial.Set) spatial.Set {
	// Seen backwards, those are the nodes that the walls do not shield from the start.
	return a.graph.Reversed().Surrounded(from.Complement(), walls.Difference(from)).Complement()
}

// split returns the partition in which the given nodes have made way for their parts.
func (a *abstraction) split(nodes spatial.Set) []*block {
	var blocks []*block
	for node, b := range a.blocks {
		if nodes.Test(uint(node)) {
			blocks = append(blocks, b.parts...)
		} else {
			blocks = append(blocks, b)
		}
	}
	return blocks
}
