package mucalc

import "slices"

// spatial evaluates an operator on sets of elements. Its arguments have the node's variables and then the bound one.
// Neighbouring assignments mostly give the arguments the same sets, and then share one run of the operator.
func (c *checker) spatial(n *node, w int, b bound, out row, l *layout) {
	bodies := make([]row, len(n.args))
	for i, arg := range n.args {
		bodies[i] = c.row(arg, w, b)
	}
	p := c.pairAt(n.frame, w)
	sets := make([][]bool, len(bodies))
	for i := range sets {
		sets[i] = make([]bool, len(p.groups))
	}
	operator, result := n.source.Space.In(slices.Clone(p.groups)), make([]bool, len(p.groups))
	stale := true
	for assignment := range l.size {
		c.tick()
		if points := c.resolve(c.value(n.source.Terms[0], p), p); len(points) > 0 {
			for i, body := range bodies {
				for j, m := range p.shape.members[n.bound.domain] {
					if in := body.has((j+1)*l.size + assignment); m.Copy == 0 && in != sets[i][m.Group] {
						sets[i][m.Group], stale = in, true
					}
				}
			}
			if stale {
				clear(result)
				operator(sets, result)
				stale = false
			}
			if slices.ContainsFunc(points, func(point Member) bool { return result[point.Group] }) {
				out.add(assignment)
			}
		}
		p.advance(l)
	}
}
