package statespace

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"time"

	"github.com/lewis-mc/lewis/internal/base/limit"
)

// A visit says how to expand some states.
type visit struct {
	noted bool                      // with [Worker.ExpandNoted], where workers have it
	see   func(id ID, edges []Edge) // if not nil, takes the edges in place of the graph
	done  int                       // the states that have been finished
}

// A frontier is what workers read of a graph while it grows.
type frontier struct {
	records
	notes paged[Note]
	noted bool
	portion
}

func (f *frontier) note(id ID) Note {
	if !f.notes.has(int(id)) {
		return Note{}
	}
	return *f.notes.at(int(id))
}

// Visit expands states of the caller's choice, none of them twice. It serves in place of [Graph.Advance], and knows no depths.
func (g *Graph) Visit(ctx context.Context, ids []ID) error { return g.visitAll(ctx, ids, &visit{}) }

// Scout is [Graph.Visit] that keeps no edges, but shows them to see, in the order of the states. See must not keep
// the slice. A state may be scouted again, and visited afterwards; it counts once in [Graph.Stats].
//
// If noted is set, it uses [Worker.ExpandNoted]. A state that was reached in another way has the zero note, and so may
// one that is not expanded in the order in which scouting has reached it.
func (g *Graph) Scout(ctx context.Context, ids []ID, noted bool, see func(id ID, edges []Edge)) error {
	if noted && len(ids) > 0 {
		g.notes.forget(int(slices.Min(ids)))
		for g.notes.len < g.Len() {
			g.notes.push(Note{})
		}
	}
	return g.visitAll(ctx, ids, &visit{noted: noted, see: see})
}

func (g *Graph) visitAll(ctx context.Context, ids []ID, v *visit) error {
	for {
		if err := g.visitSome(ctx, ids[v.done:], v); !g.portion.enlarge(err) {
			return err
		}
	}
}

// visitSome expands states in their order, up to a pause or another error.
func (g *Graph) visitSome(ctx context.Context, ids []ID, v *visit) (err error) {
	if err := limit.Of(ctx); err != nil {
		return err
	}
	if g.options.Progress != nil {
		defer func() { g.options.Progress(g.Stats()) }()
	}
	g.loosen(ctx, g.Parallel)
	length := g.expanding.runLen(len(ids), chunkLen)
	if len(ids) > 1 && g.pool.size > 1 {
		defer g.expanding.note(time.Now(), len(ids))
	}
	n := (len(ids) + length - 1) / length
	g.chunks = slices.Grow(g.chunks[:0], n)[:n]
	clear(g.chunks)
	defer g.idle.put(g.chunks)
	g.frontier = frontier{g.records, g.notes, v.noted, g.portion}
	sharded := len(g.shards) > 0 && len(ids) >= minSharded
	expand := func(w *worker, i int) bool {
		c := g.idle.get()
		g.chunks[i] = c
		ok := c.expand(w, &g.frontier, ids[i*length:min((i+1)*length, len(ids))])
		if sharded {
			c.sift(g.Store)
			c.deal(len(g.shards))
		}
		return ok
	}
	committed := 0
	commit := func(done int) bool {
		for err == nil && committed < done {
			err = g.commit(ctx, g.chunks[committed], v)
			if err == nil {
				g.idle.put(g.chunks[committed : committed+1])
				committed++
			}
		}
		return err == nil
	}
	g.pool.run(n, expand, func(done int) bool { return sharded || commit(done) })
	if sharded && !slices.ContainsFunc(g.chunks, (*chunk).failed) && g.commitTogether(ctx, g.chunks, v) {
		return nil
	}
	commit(n)
	if errors.Is(err, errWide) { // the next portion needs buffers of twice the size, beside those that it outgrows
		err = cmp.Or(limit.Reserve(ctx, 4*g.chunks[committed].size()), err)
	}
	return err
}
