package cluster

import (
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/explore/sweep"
)

// An expansion is the task of visiting some states.
type expansion struct {
	Pass         sweep.Pass // with the numbers of just those
	Segments     []segment  // that hold them
	SegmentBytes int        // if not 0, in place of the usual size of those that it writes
}

// expanded is its outcome.
type expanded struct {
	Findings []sweep.Finding
	Counts   []int64
	Remarks  []sweep.Remark // of this task and of the worker's earlier ones, since its caches keep it from repeating itself
	Segments []segment
	Elapsed  time.Duration // in visits
}

// An expander does the expansions of one job, until one fails. It is also the round at hand.
type expander struct {
	log    Log
	job    *sweep.Job
	pool   *sweep.Pool
	reader *reader
	writer *writer

	ctx                context.Context
	sources            survivors
	from, to, batchLen int
	kept               []kept
	states             [][]uint32 // by worker
}

type kept struct {
	successors sweep.List
	ends       []int
}

func newExpander(log Log, job *sweep.Job, l layout) *expander {
	pool := sweep.NewPool(job)
	return &expander{log: log, job: job, pool: pool, reader: newReader(job.Atoms), writer: newWriter(log, job.Atoms, l), states: make([][]uint32, pool.Size())}
}

// expand returns the findings before an error, too.
func (e *expander) expand(ctx context.Context, task *expansion) (out *expanded, err error) {
	out, pass := &expanded{Counts: make([]int64, e.job.Counters)}, task.Pass
	e.ctx, e.writer.mostBytes = ctx, cmp.Or(task.SegmentBytes, e.writer.mostBytes)
	for _, s := range task.Segments {
		err = e.reader.read(ctx, e.log, &s, &e.sources)
		began, end := time.Now(), min(pass.To, s.First+s.Len)
		for e.from = max(pass.From, s.First); e.from < end && err == nil; e.from = e.to {
			err = e.visitSome(pass, end, out)
		}
		if err != nil {
			return out, err
		}
		out.Elapsed += time.Since(began)
	}
	out.Segments, err = e.writer.finish(ctx)
	return out, err
}

func (e *expander) visitSome(pass sweep.Pass, end int, out *expanded) error {
	states, batchLen := e.pool.Plan(end - e.from)
	batches := (states + batchLen - 1) / batchLen
	e.to, e.batchLen, e.kept = e.from+states, batchLen, reach(e.kept, uint32(batches))
	found, err := e.pool.Run(e.ctx, pass, e, batches, out.Counts)
	for _, f := range found {
		if f.Kind < len(pass.Settled) {
			if pass.Settled[f.Kind] {
				continue
			}
			pass.Settled[f.Kind] = true
		}
		out.Findings = append(out.Findings, f)
	}
	return err
}

// Load implements [sweep.Round].
func (e *expander) Load(worker, i int, b *sweep.Batch) error {
	b.First = e.from + i*e.batchLen
	state := e.states[worker]
	for id := b.First; id < min(b.First+e.batchLen, e.to); id++ {
		s := &e.sources.states[id-e.sources.first]
		state = e.sources.state(e.job.Atoms, s, state)
		b.Sources.Add(state, s.note)
	}
	e.states[worker] = state
	return nil
}

// Keep implements [sweep.Round].
func (e *expander) Keep(_, i int, b *sweep.Batch) error {
	k := &e.kept[i]
	k.successors, b.Successors, k.ends = b.Successors, k.successors, append(k.ends[:0], b.Ends...)
	return nil
}

// Commit implements [sweep.Round].
func (e *expander) Commit(i int) error {
	return e.writer.add(e.ctx, &e.kept[i].successors, e.from+i*e.batchLen, e.kept[i].ends)
}

// initialSegment returns the one segment of level 0.
func initialSegment(ctx context.Context, log Log, job *sweep.Job, l layout) ([]segment, error) {
	var initial sweep.List
	initial.Add(job.Initial, statespace.Note{})
	w := newWriter(log, job.Atoms, l)
	if err := w.add(ctx, &initial, 0, []int{1}); err != nil {
		return nil, err
	}
	written, err := w.finish(ctx)
	if err == nil {
		parts := written[0].Parts
		parts[slices.IndexFunc(parts, func(p part) bool { return p.Len > 0 })].Survivors = bitmap{1}
	}
	return written, err
}
