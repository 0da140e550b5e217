// Package statespace explores a state space on all cores, and numbers its states in one fixed order.
//
// A state is a vector of numbers, whose meaning only the workers know. The graph grows by batches. The
// workers expand a batch's states in parallel, a chunk at a time. Between its own chunks, the first worker adds
// the finished ones to the store, in the order of the batch.
// The sizes of the batches depend on the graph alone, so nothing depends on the number of workers.
package statespace

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"sort"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
)

// An Expand emits the successors of a state in a fixed order. Neither side keeps the other's slice.
type Expand func(state []uint32, emit func(next []uint32, label uint32))

// A Note goes from the step that first reaches a state to that state's expansion. The initial state's is zero.
type Note = [2]uint64

// A Worker expands states on one goroutine at a time.
type Worker struct {
	Expand Expand
	// ExpandNoted, if not nil, serves in place of Expand under [Graph.Advance], and gives edges notes for labels.
	ExpandNoted func(state []uint32, note Note, emit func(next []uint32, note Note))

	Guard func(work func()) error // runs work and returns the error that cut it short; nil if it cannot fail
	// Machine, if not nil, is the one that takes the steps. The graph can then pause its rewrite conditions.
	Machine *rewrite.Machine
}

// Options limit a graph and say what it keeps. Their zero value is one worker with no limit.
type Options struct {
	Workers   int
	MaxStates int  // if positive, the most states that the graph may hold
	MaxDepth  *int // if not nil, states at this depth are not expanded
	Edges     bool // keep the edges

	// OnExpand, if not nil, sees each state's edges in the order of expansion. It must not keep the slice.
	OnExpand func(id ID, edges []Edge)
	// OnPause, if not nil, sees the first edges of a state that is slow to expand, after which [Graph.Advance]
	// returns. When that happens depends on the workers.
	OnPause func(id ID, edges []Edge)
	// Progress, if not nil, is called after each batch.
	Progress func(Stats)
}

// Stats count what a graph has built.
type Stats struct {
	States, Expanded, Depth int
	Transitions             int64
}

// A Graph is the explored part of a state space. State 0 is the initial one.
type Graph struct {
	*Store
	options Options
	pool    pool

	parents     paged[ID]
	notes       paged[Note] // by state, until it is expanded
	levels      []ID        // the first state at each depth
	edges       edgeStore
	expanded    int
	transitions int64

	portion portion
	widest  int     // see [Graph.MostSuccessors]
	partial partial // the latest state that has only some of its edges

	batch  []ID // those of its states that are still to be expanded
	chunks []*chunk
}

// A frontier is what workers read of a graph while it grows.
type frontier struct {
	records
	notes paged[Note]
	portion
}

type partial struct {
	id    ID
	edges int
}

func (f *frontier) note(id ID) Note { return *f.notes.at(int(id)) }

const (
	maxBatch = 2048
	// One worker can look up the successors of about this many. More look up their own, and commit afterwards.
	maxPipelined = 4
	// batchShare bounds the work beyond what a client needs to a fraction of the work before it.
	batchShare = 8
)

// New returns a graph that holds the initial state. It calls newWorker as it needs workers, at most
// o.Workers times, and always from the goroutine that calls the graph's methods.
func New(initial []uint32, o Options, newWorker func() Worker) *Graph {
	g := &Graph{Store: newStore(), options: o, pool: pool{size: max(o.Workers, 1), newWorker: newWorker}, levels: []ID{0}}
	g.portion, g.partial = firstPortion, partial{id: none}
	g.Add(initial)
	g.parents.push(none)
	g.notes.push(Note{})
	return g
}

// Expanded returns how many states have all their successors in the graph.
// Under [Graph.Advance] they are the first ones.
func (g *Graph) Expanded() int { return g.expanded }

// Stats returns the counts so far.
func (g *Graph) Stats() Stats {
	return Stats{States: g.Len(), Expanded: g.expanded, Depth: len(g.levels) - 1, Transitions: g.transitions}
}

// Parent returns the state from which id was first reached. That of state 0 is no state.
func (g *Graph) Parent(id ID) ID { return *g.parents.at(int(id)) }

// Path returns the states from 0 to id along [Graph.Parent]. Under [Graph.Advance] it is a shortest path.
func (g *Graph) Path(id ID) []ID {
	var path []ID
	for ; id != none; id = g.Parent(id) {
		path = append(path, id)
	}
	slices.Reverse(path)
	return path
}

// Depth returns a state's distance from the initial one, in a graph built by [Graph.Advance].
func (g *Graph) Depth(id ID) int {
	return sort.Search(len(g.levels), func(depth int) bool { return g.levels[depth] > id }) - 1
}

// Advance expands the next batch of states, breadth first, and reports whether any are left.
// It may return in the middle of a batch, when a state has very many successors.
// A limit is a [limit.Reached]. After an error the graph holds all that came before it.
func (g *Graph) Advance(ctx context.Context) (more bool, err error) {
	if g.expanded == g.Len() {
		return false, nil
	}
	if len(g.batch) == 0 {
		if err := g.nextBatch(); err != nil {
			return false, err
		}
	}
	for again := true; again; {
		before := g.expanded
		err = g.visitSome(ctx, g.batch)
		g.batch = slices.Delete(g.batch, 0, g.expanded-before)
		again = errors.Is(err, errStalled) && g.options.OnPause == nil
		if g.portion.enlarge(err) {
			err = nil
		}
	}
	if g.notes.len == g.Len() {
		g.notes.forget(g.expanded)
	}
	return err == nil && g.expanded < g.Len(), err
}

func (g *Graph) nextBatch() error {
	depth := g.Depth(ID(g.expanded))
	if g.options.MaxDepth != nil && depth >= *g.options.MaxDepth {
		return limit.Depth
	}
	if depth == len(g.levels)-1 {
		g.levels = append(g.levels, ID(g.Len()))
	}
	end := min(int(g.levels[depth+1]), g.expanded+min(1+g.expanded/batchShare, maxBatch))
	for id := g.expanded; id < end; id++ {
		g.batch = append(g.batch, ID(id))
	}
	return nil
}

// Complete advances until no state is left.
func (g *Graph) Complete(ctx context.Context) error {
	for {
		if more, err := g.Advance(ctx); !more {
			return err
		}
	}
}

// Visit expands states of the caller's choice, none of them expanded before. It serves in place of
// [Graph.Advance], and knows no depths.
func (g *Graph) Visit(ctx context.Context, ids []ID) error {
	for {
		before := g.expanded
		if err := g.visitSome(ctx, ids); !g.portion.enlarge(err) {
			return err
		}
		ids = ids[g.expanded-before:]
	}
}

// visitSome expands states in their order, up to a pause or another error.
func (g *Graph) visitSome(ctx context.Context, ids []ID) error {
	if err := limit.Of(ctx); err != nil {
		return err
	}
	n := (len(ids) + chunkLen - 1) / chunkLen
	for len(g.chunks) < n {
		g.chunks = append(g.chunks, newChunk())
	}
	if g.options.Progress != nil {
		defer func() { g.options.Progress(g.Stats()) }()
	}
	from, chunks := &frontier{g.records, g.notes, g.portion}, g.chunks[:n]
	pipelined := g.pool.size <= maxPipelined || !g.options.Edges
	expand := func(w *worker, i int) bool {
		ok := chunks[i].expand(w, from, ids[i*chunkLen:min((i+1)*chunkLen, len(ids))])
		if !pipelined {
			chunks[i].sift(g.Store)
		}
		return ok
	}
	var err error
	committed := 0
	commit := func(done int) bool {
		for ; err == nil && committed < done; committed++ {
			err = g.commit(ctx, chunks[committed])
		}
		return err == nil
	}
	g.pool.run(n, expand, func(done int) bool { return !pipelined || commit(done) })
	commit(n)
	if errors.Is(err, errWide) { // the next portion needs buffers of twice the size, beside those that it outgrows
		err = cmp.Or(limit.Reserve(ctx, 4*chunks[committed-1].size()), err)
	}
	return err
}

// Each calls visit for the states from lo up to hi, on all workers and in no fixed order. The number of the
// worker counts the calls of newWorker from 0, and visit runs under that worker's guard.
func (g *Graph) Each(lo, hi ID, visit func(worker int, id ID, state []uint32)) error {
	return g.each(int(hi-lo), func(w *worker, i int) {
		w.state = g.State(lo+ID(i), w.state)
		visit(w.number, lo+ID(i), w.state)
	})
}
