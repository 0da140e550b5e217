package statespace

import (
	"context"
	"math"
	"slices"
	"unsafe"

	"github.com/lewis-mc/lewis/internal/base/limit"
)

// chunkLen is how many states a worker takes at a time.
const chunkLen = 16

// A chunk is a few states of a batch, with their successors.
type chunk struct {
	sources []ID  // those that were expanded; after a limit or a pause, the last only in part
	ends    []int // for each, the end of its edges
	edges   []Edge
	notes   []Note      // by edge, if the worker gives them
	missing []successor // the targets that have not been found in the store
	packed  []byte
	pause   int    // the number of edges at which the present source has had its portion
	err     error  // what stopped the expansion
	touched uint64 // keeps the compiler from dropping the loads that warm the cache

	emit      func(next []uint32, label uint32)
	emitNoted func(next []uint32, note Note)
}

// A successor is the target of an edge, still to be looked up.
type successor struct {
	end        int // of its packed bytes
	size       uint32
	edge, hash uint32
}

func newChunk() *chunk {
	c := &chunk{}
	c.emit = c.add
	c.emitNoted = func(next []uint32, note Note) {
		c.notes = append(c.notes, note)
		c.add(next, 0)
	}
	return c
}

func (c *chunk) add(next []uint32, label uint32) {
	start := len(c.packed)
	c.packed = pack(c.packed, next)
	c.missing = append(c.missing, successor{end: len(c.packed), size: uint32(len(c.packed) - start), edge: uint32(len(c.edges))})
	c.edges = append(c.edges, Edge{none, label})
	if len(c.edges) == c.pause {
		panic(errWide)
	}
}

// size returns the bytes that the chunk's successors take.
func (c *chunk) size() uint64 {
	return uint64(len(c.packed) + len(c.edges)*int(unsafe.Sizeof(Edge{})+unsafe.Sizeof(successor{})) + len(c.notes)*int(unsafe.Sizeof(Note{})))
}

func (c *chunk) bytes(s *successor) []byte { return c.packed[s.end-int(s.size) : s.end] }

// expand fills the chunk, and reports whether nothing went wrong.
func (c *chunk) expand(w *worker, from *frontier, sources []ID) bool {
	c.ends, c.edges, c.notes, c.missing, c.packed = c.ends[:0], c.edges[:0], c.notes[:0], c.missing[:0], c.packed[:0]
	allowed := from.portion
	if w.prints() {
		allowed = portion{math.MaxInt / 2, math.MaxInt}
	}
	defer w.ration()()
	c.err = w.guard(func() {
		for _, id := range sources {
			c.pause, w.tries = len(c.edges)+allowed.successors, allowed.tries
			w.state = from.State(id, w.state)
			if w.ExpandNoted != nil {
				w.ExpandNoted(w.state, from.note(id), c.emitNoted)
			} else {
				w.Expand(w.state, c.emit)
			}
			c.ends = append(c.ends, len(c.edges))
		}
	})
	if limit.Is(c.err) {
		c.ends = append(c.ends, len(c.edges))
	}
	c.sources = sources[:len(c.ends)]
	for i := range c.missing { // not in add, where the hash would wait for the bytes just written
		c.missing[i].hash = hashOf(c.bytes(&c.missing[i]))
	}
	return c.err == nil
}

// sift looks the successors up in a store that nobody is changing.
func (c *chunk) sift(store *Store) {
	c.touch(store)
	missing := c.missing[:0]
	for _, s := range c.missing {
		c.edges[s.edge].To = store.find(s.hash, c.bytes(&s))
		if c.edges[s.edge].To == none {
			missing = append(missing, s)
		}
	}
	c.missing = missing
}

func (c *chunk) touch(store *Store) {
	var sum uint64
	for i := range c.missing {
		sum += store.touchSlot(c.missing[i].hash)
	}
	for i := range c.missing {
		sum += store.touchRecord(c.missing[i].hash)
	}
	c.touched = sum
}

// commit adds a chunk's new states and its edges to the graph.
func (g *Graph) commit(ctx context.Context, c *chunk) error {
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
		g.widest = max(g.widest, len(edges))
		switch {
		case err != nil:
			g.recordPart(source, g.withinGraph(edges))
			return err
		case c.err != nil && i == len(c.sources)-1 && limit.Is(c.err):
			g.recordPart(source, edges)
		default:
			g.record(source, edges)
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
	case g.Len() >= g.capacity:
		return g.makeRoom(ctx)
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

func (g *Graph) record(source ID, edges []Edge) {
	g.expanded++
	g.keep(source, edges, true)
	if g.options.OnExpand != nil {
		g.options.OnExpand(source, edges)
	}
}

func (g *Graph) recordPart(source ID, edges []Edge) {
	if source == g.partial.id && len(edges) < g.partial.edges { // a limit has cut a second attempt short
		return
	}
	g.keep(source, edges, false)
	g.partial = partial{source, len(edges)}
	if g.options.OnPause != nil {
		g.options.OnPause(source, edges)
	}
}

// keep takes a state's edges, in place of any part of them that it had.
func (g *Graph) keep(source ID, edges []Edge, complete bool) {
	g.transitions += int64(len(edges))
	if source == g.partial.id {
		g.transitions -= int64(g.partial.edges)
		g.partial = partial{id: none}
	}
	if g.options.Edges {
		g.edges.set(source, edges, complete)
	}
}
