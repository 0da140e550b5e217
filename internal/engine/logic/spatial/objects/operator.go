package objects

import (
	"github.com/lewis-mc/lewis/internal/engine/counterpart"
	"github.com/lewis-mc/lewis/internal/engine/logic/spatial"
)

// An Op is a spatial operator that is monotone in its arguments. [spatial.Builder] describes those of the same names.
type Op uint8

// The operators.
const (
	Near Op = iota
	Interior
	Everywhere
	Somewhere
	Surrounded
	Reach
	Touch
	EdgeTo // holds at the points with an edge to its argument
)

// An Operator applies an Op in a space. It never holds at an element that is not a point.
type Operator struct {
	Space   *Space
	Op      Op
	Steps   int     // how often Near or Interior is applied
	Classes []Class // for each argument, the class to which it is confined, or nil
}

// In builds the graph of a world, and returns the operator on it.
func (o *Operator) In(world []counterpart.ElementGroup) func(args [][]bool, result []bool) {
	g, points := o.Space.graph(world)
	return func(args [][]bool, result []bool) {
		var sets [2]spatial.Set
		for i, arg := range args {
			sets[i] = spatial.NewSet(len(world), false)
			for group, in := range arg {
				if in && (o.Classes[i] == nil || o.Classes[i](world[group].Element)) {
					sets[i].Set(uint(group))
				}
			}
		}
		holds := o.apply(g, sets[0], sets[1])
		for group := range result {
			result[group] = holds.Test(uint(group)) && points.Test(uint(group))
		}
	}
}

func (o *Operator) apply(g *spatial.Graph, p, q spatial.Set) spatial.Set {
	reach := func(p, q spatial.Set) spatial.Set { return g.Surrounded(q.Complement(), p.Complement()).Complement() }
	near := func(p spatial.Set) spatial.Set {
		for range min(o.Steps, g.Len()) {
			p = g.Near(p)
		}
		return p
	}
	switch o.Op {
	case Near:
		return near(p)
	case Interior:
		return near(p.Complement()).Complement()
	case Everywhere:
		return g.Surrounded(p, spatial.NewSet(g.Len(), false))
	case Somewhere:
		return reach(spatial.NewSet(g.Len(), true), p)
	case Surrounded:
		return g.Surrounded(p, q)
	case Reach:
		return reach(p, q)
	case Touch:
		return p.Intersection(reach(p.Union(q), q))
	}
	sources, reversed := spatial.NewSet(g.Len(), false), g.Reversed()
	for target := range p.EachSet() {
		for _, source := range reversed.Successors(int32(target), nil) {
			sources.Set(uint(source))
		}
	}
	return sources
}
