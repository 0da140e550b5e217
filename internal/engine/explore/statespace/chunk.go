package statespace

import (
	"math"
	"sync"
	"unsafe"

	"github.com/lewis-mc/lewis/internal/base/limit"
)

// chunkLen is the most states that a worker takes at a time.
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
	share

	emit      func(next []uint32, label uint32)
	emitNoted func(next []uint32, note Note)
}

// A successor is the target of an edge, still to be looked up.
type successor struct {
	end        int // of its packed bytes
	size       uint32
	edge, hash uint32
	repeats    bool // an earlier successor in the batch is the same; see shard.go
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
	c.packed = Pack(c.packed, next)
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
			if from.noted && w.ExpandNoted != nil {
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

// failed reports whether the chunk was cut short, or never begun.
func (c *chunk) failed() bool { return c == nil || c.err != nil }

// A chunkList holds the chunks that are not in use. It gives the latest first, whose buffers are still in the cache.
type chunkList struct {
	mu     sync.Mutex
	chunks []*chunk
}

func (l *chunkList) get() *chunk {
	l.mu.Lock()
	defer l.mu.Unlock()
	last := len(l.chunks) - 1
	if last < 0 {
		return newChunk()
	}
	c := l.chunks[last]
	l.chunks = l.chunks[:last]
	return c
}

// put takes the chunks out of a slice.
func (l *chunkList) put(chunks []*chunk) {
	l.mu.Lock()
	defer l.mu.Unlock()
	for i, c := range chunks {
		if c != nil {
			l.chunks, chunks[i] = append(l.chunks, c), nil
		}
	}
}
