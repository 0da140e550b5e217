package statespace

import (
	"context"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/limit"
)

// commit adds a chunk's new states and its edges to the graph.
func (g *Graph) commit(ctx context.Context, c *chunk, v *visit) error {
	c.touch(g.Store)
	start, missing := 0, c.missing
	for i, source := range c.sources {
		var err error
		for ; len(missing) > 0 && int(missing[0].edge) < c.ends[i]; missing = missing[1:] {
			s := &missing[0]
			id := g.find(s.hash, c.bytes(s))
			if id == none {
				if err == nil {
					err = g.room(ctx)
				}
				if err != nil {
					continue
				}
				id = g.insert(s.hash, c.bytes(s))
				g.parents.push(source)
				if len(c.notes) > 0 {
					g.notes.push(c.notes[s.edge])
				}
			}
			c.edges[s.edge].To = id
		}
		edges := c.edges[start:c.ends[i]]
		switch {
		case err != nil:
			g.widest = max(g.widest, len(edges))
			g.recordPart(source, g.withinGraph(edges), v)
			return err
		case c.err != nil && i == len(c.sources)-1 && limit.Is(c.err):
			g.recordPart(source, edges, v)
		default:
			g.record(source, edges, v)
		}
		start = c.ends[i]
	}
	return c.err
}

// room returns the limit that one more state would pass, or nil.
func (g *Graph) room(ctx context.Context) error {
	switch {
	case g.options.MaxStates > 0 && g.Len() >= g.options.MaxStates:
		return limit.Worlds
	case g.full():
		return errFull
	case g.Len() >= g.capacity():
		return g.grow(ctx, inTurn)
	}
	return nil
}

// withinGraph drops the edges to states that a limit has kept out of the graph. How far a rewrite condition got
// beyond the first of them depends on the worker, so there it drops all the rest.
func (g *Graph) withinGraph(edges []Edge) []Edge {
	isOut := func(e Edge) bool { return e.To == none }
	if g.pool.workers[0].searches {
		return edges[:slices.IndexFunc(edges, isOut)]
	}
	return slices.DeleteFunc(edges, isOut)
}

func (g *Graph) record(source ID, edges []Edge, v *visit) {
	v.done++
	g.keep(source, edges, true, v)
	if v.see != nil {
		g.scouted.add(source)
		v.see(source, edges)
	}
	if g.options.OnExpand != nil {
		g.options.OnExpand(source, edges)
	}
}

func (g *Graph) recordPart(source ID, edges []Edge, v *visit) {
	if source == g.partial.id && len(edges) < g.partial.edges { // a limit has cut a second attempt short
		return
	}
	g.keep(source, edges, false, v)
	g.partial = partial{source, len(edges)}
	if g.options.OnPause != nil {
		g.options.OnPause(source, edges)
	}
}

// keep takes a state's edges, in place of any part of them that it had.
func (g *Graph) keep(source ID, edges []Edge, complete bool, v *visit) {
	g.widest = max(g.widest, len(edges))
	added := len(edges)
	if source == g.partial.id {
		added -= g.partial.edges
		g.partial = partial{id: none}
	}
	if !g.scouted.has(source) {
		g.transitions += int64(added)
		if complete {
			g.expanded++
		}
	}
	if g.options.Edges && v.see == nil {
		g.edges.set(source, edges, complete)
	}
}

type bitSet []uint64

func (s bitSet) has(id ID) bool { return int(id/64) < len(s) && s[id/64]>>(id%64)&1 != 0 }

func (s *bitSet) add(id ID) {
	for len(*s) <= int(id/64) {
		*s = append(*s, 0)
	}
	(*s)[id/64] |= 1 << (id % 64)
}
