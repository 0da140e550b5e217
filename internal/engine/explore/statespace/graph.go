// Package statespace explores a state space on all cores, and numbers its states in one fixed order.
//
// A state is a vector of numbers, whose meaning only the workers know. The graph grows by batches. The
// workers expand a batch's states in parallel, a chunk at a time, and the new states are numbered in the order of
// the batch: by the first worker between its own chunks (commit.go), or by all together if they are many (shard.go).
// The sizes of the batches depend on the graph alone, so nothing depends on the number of workers.
package statespace

import (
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
	// ExpandNoted, if not nil, serves in place of Expand under [Graph.Advance] and [Graph.Scout],
	// and gives edges notes for labels.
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
	Disk                    int64 // the bytes that a sweep keeps outside memory
}

// A Graph is the explored part of a state space. State 0 is the initial one.
type Graph struct {
	*Store
	options Options
	pool    pool

	expanding, testing pace // of the steps, and of what clients do with each state

	parents     paged[ID]
	notes       paged[Note] // by state, until it is expanded
	levels      []ID        // the first state at each depth
	edges       edgeStore
	scouted     bitSet
	expanded    int
	transitions int64

	portion portion
	widest  int     // see [Graph.MostSuccessors]
	partial partial // the latest state that has only some of its edges

	batch    []ID // those of its states that are still to be expanded
	chunks   []*chunk
	idle     chunkList
	frontier frontier
	shards   []shard // none if the first worker adds all states
}

type partial struct {
	id    ID
	edges int
}

const (
	maxBatch = 2048
	// maxPipelined is how many workers one of them can add the states for. It takes about a sixth of a search.
	maxPipelined = 4
	// batchShare bounds the work beyond what a client needs to a fraction of the work before it.
	batchShare = 8
)

// New returns a graph that holds the initial state. It calls newWorker as it needs workers, at most
// o.Workers times, and always from the goroutine that calls the graph's methods.
func New(initial []uint32, o Options, newWorker func() Worker) *Graph {
	g := &Graph{Store: NewStore(), options: o, pool: pool{size: max(o.Workers, 1), newWorker: newWorker}, levels: []ID{0}}
	g.portion, g.partial = firstPortion, partial{id: none}
	g.parents.arena, g.notes.arena, g.edges.spans.arena = g.arena, g.arena, g.arena
	if o.Workers > maxPipelined {
		g.shards = make([]shard, min(o.Workers, maxShards))
	}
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

// Bytes returns about how much memory the states and their edges take.
func (g *Graph) Bytes() uint64 {
	return uint64(len(g.pages)*pageSize + 8*(len(g.slots)+g.Len()+len(g.edges.pages)*edgePageLen+2*g.edges.spans.len))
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
		v := &visit{noted: true}
		err = g.visitSome(ctx, g.batch, v)
		g.batch = slices.Delete(g.batch, 0, v.done)
		again = errors.Is(err, errStalled) && g.options.OnPause == nil
		if g.portion.enlarge(err) {
			err = nil
		}
	}
	g.notes.forget(g.expanded)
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
