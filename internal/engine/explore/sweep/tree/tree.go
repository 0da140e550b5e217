// Package tree is a store for sweeps that keeps states in memory, in about ten bytes each.
//
// Most of a state is as in many others. So a state is split into parts (split.go), the parts are joined in pairs up to one
// root (fold.go), and each distinct pair gets a number (pairs.go). A new state then costs little more than its root, which
// is kept once in order (roots.go) and once for look-up (index.go). This is the tree compression of Blom, Lisser, van de Pol and
// Weber, "A Database Approach to Distributed State-Space Generation", 2008. Nothing is lost: no two states share a root.
package tree

import (
	"context"
	"math/rand/v2"
	"runtime/debug"
	"slices"
	"sync"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/explore/sweep"
)

// An Opener opens stores.
type Opener struct {
	firstTrial int // if not 0, in place of the usual one, so that small tests reach it
}

// The split is tried anew when the states first number firstTrial, and whenever they have grown by trialGrowth, unless
// they outnumber the pairs by negligible.
const (
	firstTrial  = 1 << 14
	trialGrowth = 4
	negligible  = 32
	sampleLen   = 1 << 12
)

const errFull limit.Reached = "the table of pairs is full"

type store struct {
	job  *sweep.Job
	pool *sweep.Pool

	tables
	roots     rootList
	set       rootSet
	readers   []*reader // by worker
	nextTrial int

	visited int
	notes   noteQueue // of the states that have not been visited
	counts  []int64   // of the present pass
	round   round
}

// Resumes implements [sweep.Opener].
func (Opener) Resumes(*sweep.Job) bool { return false }

// Open implements [sweep.Opener].
func (o Opener) Open(_ context.Context, job *sweep.Job) (sweep.Store, error) {
	s := &store{job: job, pool: sweep.NewPool(job), nextTrial: firstTrial, counts: make([]int64, job.Counters)}
	if o.firstTrial != 0 {
		s.nextTrial = o.firstTrial
	}
	s.round.store, s.readers = s, s.newReaders(split{})
	s.roots.push(s.readers[0].fold(&s.tables, job.Initial), 0)
	s.notes.push(statespace.Note{})
	return s, nil
}

func (s *store) newReaders(with split) []*reader {
	readers := make([]*reader, s.pool.Size())
	for i := range readers {
		readers[i] = &reader{dealer: dealer{split: with, atoms: s.job.Atoms}}
	}
	return readers
}

func (s *store) Close() error { return nil }

func (s *store) State(id int) (state []uint32, parent int, err error) {
	return s.state(id), s.roots.parent(id), nil
}

func (s *store) state(id int) []uint32 {
	return slices.Clone(s.readers[0].unfold(new(s.view()), s.roots.root(id), &nodes{}, &s.readers[0].to))
}

func (s *store) Step(ctx context.Context, p sweep.Pass) (step sweep.Step, err error) {
	switch {
	case s.left.isFull() || s.right.isFull() || s.below.isFull():
		return step, errFull
	case s.roots.len() >= s.nextTrial:
		s.nextTrial = trialGrowth * s.roots.len()
		s.trySplit(ctx)
	}
	states, batch := s.pool.Plan(p.To - s.visited)
	batches := s.round.begin(ctx, states, batch)
	step.Findings, err = s.pool.Run(ctx, p, &s.round, batches, s.counts)
	if err != nil {
		return step, err
	}
	s.visited += states
	step.Visited = s.visited
	if s.visited == p.To {
		step.Level, s.counts = &sweep.Level{States: s.roots.len(), Counts: s.counts}, make([]int64, len(s.counts))
	}
	return step, nil
}

// trySplit folds all states anew, if a trial finds a split that gains much.
func (s *store) trySplit(ctx context.Context) {
	n := s.roots.len()
	if s.job.Atoms == nil || s.pairs() < n/negligible || limit.Reserve(ctx, 16*uint64(s.pairs())) != nil {
		return
	}
	some, random := sample{of: n}, rand.New(rand.NewPCG(1, 1))
	size := min(sampleLen, n)
	for _, i := range random.Perm(size) { // one from each stretch, so that none is drawn twice
		id := i*n/size + random.IntN(n/size)
		state, parent := s.state(id), s.state(s.roots.parent(id))
		if len(s.job.Atoms.Within(state)) == len(state) && len(s.job.Atoms.Within(parent)) == len(parent) {
			some.states, some.parents = append(some.states, state), append(some.parents, parent)
		}
	}
	if len(some.states) < size/2 {
		return
	}
	best, halves := choose(some, s.job.Atoms)
	if halves > 0.7*some.halves(&s.readers[0].dealer) {
		return
	}
	before, old := s.view(), s.readers[0]
	s.tables, s.set, s.readers = tables{}, rootSet{}, s.newReaders(best)
	s.roots.replace(func(root pair) pair {
		return s.readers[0].fold(&s.tables, old.unfold(&before, root, &nodes{}, &old.to))
	})
}

// reindex replaces the set of roots by one with room for so many.
func (s *store) reindex(ctx context.Context, roots int) error {
	const worthFreeing = 4 << 20
	for {
		s.set = planRootSet(roots, s.left.len, s.right.len)
		if s.set.bytes() > worthFreeing {
			debug.FreeOSMemory() // the old set's pages, which the new one cannot use
		}
		if err := limit.Reserve(ctx, uint64(s.set.bytes())); err != nil {
			return err
		}
		s.set.allocate()
		if s.fillSet() {
			return nil
		}
		roots = max(roots, s.set.capacity()) * 3 / 2
	}
}

// fillSet gives each worker some shards. A write touches the bytes after its slot, so each leaves its last shard until all are done.
func (s *store) fillSet() (ok bool) {
	const leastShards = 64
	workers := min(s.pool.Size(), 1+s.set.shards/leastShards)
	left, isFull := make([][]probe, workers), make([]bool, workers)
	var all sync.WaitGroup
	for w := range workers {
		all.Go(func() { left[w], isFull[w] = s.fillShards(w*s.set.shards/workers, (w+1)*s.set.shards/workers-1) })
	}
	all.Wait()
	return !slices.Contains(isFull, true) && s.set.addAll(slices.Concat(left...))
}

// fillShards adds the roots of the shards from first up to last, and returns those of last.
func (s *store) fillShards(first, last int) (left []probe, isFull bool) {
	var probes [rootsPerPage / 2]probe
	lo, hi, n := first*s.set.shardLen, last*s.set.shardLen, 0
	for id := range s.roots.len() {
		probes[n] = s.set.probe(s.roots.root(id))
		if probes[n].shard == hi {
			left = append(left, probes[n])
		}
		if uint(probes[n].shard-lo) < uint(hi-lo) {
			n++
		}
		if n == len(probes) {
			isFull, n = isFull || !s.set.addAll(probes[:]), 0
		}
	}
	return left, isFull || !s.set.addAll(probes[:n])
}
