package statespace

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/base/limit"
)

// chunkLen is how many states a worker takes at a time.
const chunkLen = 16

// A chunk is a few states of a batch, with their successors.
type chunk struct {
	sources []ID  // those that were expanded
	ends    []int // for each, the end of its edges
	edges   []Edge
	notes   []Note      // by edge, if the worker gives them
	missing []successor // the targets that have not been found in the store
	packed  []byte
	err     error  // what stopped the expansion of the next source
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
}

func (c *chunk) bytes(s *successor) []byte { return c.packed[s.end-int(s.size) : s.end] }

// expand fills the chunk, and reports whether nothing went wrong.
func (c *chunk) expand(w *worker, from *frontier, sources []ID) bool {
	c.ends, c.edges, c.notes, c.missing, c.packed = c.ends[:0], c.edges[:0], c.notes[:0], c.missing[:0], c.packed[:0]
	c.err = w.guard(func() {
		for _, id := range sources {
			w.state = from.State(id, w.state)
			if w.ExpandNoted != nil {
				w.ExpandNoted(w.state, from.note(id), c.emitNoted)
			} else {
				w.Expand(w.state, c.emit)
			}
			c.ends = append(c.ends, len(c.edges))
		}
	})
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
func (g *Graph) commit(c *chunk) error {
	c.touch(g.Store)
	start, missing := 0, c.missing
	for i, source := range c.sources {
		var err error
		for ; len(missing) > 0 && int(missing[0].edge) < c.ends[i]; missing = missing[1:] {
			s := &missing[0]
			id := g.find(s.hash, c.bytes(s))
			if id == none {
				err = g.room()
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
		g.record(source, c.edges[start:c.ends[i]], err == nil)
		if err != nil {
			return err
		}
		start = c.ends[i]
	}
	return c.err
}

func (g *Graph) room() error {
	switch {
	case g.options.MaxStates > 0 && g.Len() >= g.options.MaxStates:
		return limit.Worlds
	case g.full():
		return errFull
	}
	return nil
}

func (g *Graph) record(source ID, edges []Edge, complete bool) {
	if complete {
		g.expanded++
	} else {
		edges = slices.DeleteFunc(edges, func(e Edge) bool { return e.To == none })
	}
	g.transitions += int64(len(edges))
	if g.options.Edges {
		g.edges.set(source, edges, complete)
	}
	if complete && g.options.OnExpand != nil {
		g.options.OnExpand(source, edges)
	}
}
