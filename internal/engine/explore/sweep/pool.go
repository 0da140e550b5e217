package sweep

import (
	"context"
	"sync"
	"sync/atomic"
)

// A Pool runs a job's visitors on all its workers, for a store.
type Pool struct {
	job     *Job
	workers []*worker // made as they are needed
	fanOut  int       // the words of a state's successors, in the widest batch of the latest round
}

type worker struct {
	visit Visitor
	batch Batch
}

// A Round is some batches, numbered from 0, as a store provides and takes them.
type Round interface {
	// Load sets the sources of batch i, and the number of the first. Workers call it side by side.
	Load(worker, i int, b *Batch) error
	// Keep puts aside the successors of a batch that the same worker has loaded.
	Keep(worker, i int, b *Batch) error
	// Commit adds those to the store. It is called for one batch at a time, in their order.
	Commit(i int) error
}

// NewPool returns a pool that has no worker yet.
func NewPool(job *Job) *Pool { return &Pool{job: job} }

// Size returns the number of workers.
func (p *Pool) Size() int { return max(p.job.Workers, 1) }

// Plan returns how many of so many waiting states a round should take, and how many of those a batch.
func (p *Pool) Plan(waiting int) (states, batch int) {
	const batchWords, least, most, batchesEach = 1 << 16, 16, 256, 16
	words := max(p.fanOut, 4*len(p.job.Initial), 1)
	batch = min(max(waiting/(4*p.Size()), least), most, 1+batchWords/words)
	return min(waiting, p.Size()*min(batchesEach*batch, 1+batchesEach*batchWords/words)), batch
}

type outcome struct {
	findings []Finding
	counts   []int64
	err      error
	fanOut   int
	isDone   bool
}

// Run visits the n batches of a round, and adds their counts to the given ones. It returns the findings up to the first
// error in their order. In a last pass it neither keeps nor commits.
func (p *Pool) Run(ctx context.Context, pass Pass, r Round, n int, counts []int64) (found []Finding, err error) {
	for len(p.workers) < min(p.Size(), n) {
		p.workers = append(p.workers, &worker{visit: p.job.NewVisitor()})
	}
	var (
		next       atomic.Int64
		mutex      sync.Mutex
		outcomes   = make([]outcome, n)
		committed  int
		committing bool // whoever finds nobody at it commits all that is ready
	)
	finish := func(i int, o outcome) {
		mutex.Lock()
		defer mutex.Unlock()
		outcomes[i] = o
		for !committing && err == nil && committed < n && outcomes[committed].isDone {
			o := outcomes[committed]
			if o.err == nil && !pass.IsLast {
				committing = true
				mutex.Unlock()
				o.err = r.Commit(committed)
				mutex.Lock()
				committing = false
			}
			Add(counts, o.counts)
			found, err = append(found, o.findings...), o.err
			committed++
		}
		if o.err != nil || err != nil {
			next.Store(int64(n))
		}
	}
	work := func(w int) {
		for i := int(next.Add(1) - 1); i < n; i = int(next.Add(1) - 1) {
			finish(i, p.visit(ctx, pass, r, w, i))
		}
	}
	var helpers sync.WaitGroup
	for w := 1; w < min(p.Size(), n); w++ {
		helpers.Go(func() { work(w) })
	}
	work(0)
	helpers.Wait()
	p.fanOut = 0
	for _, o := range outcomes {
		p.fanOut = max(p.fanOut, o.fanOut)
	}
	return found, err
}

func (p *Pool) visit(ctx context.Context, pass Pass, r Round, w, i int) outcome {
	b := &p.workers[w].batch
	b.reset(pass, p.job.Counters)
	err := r.Load(w, i, b)
	if err == nil {
		err = p.workers[w].visit(ctx, b)
	}
	if err == nil && !pass.IsLast {
		err = r.Keep(w, i, b)
	}
	return outcome{b.Findings, b.Counts, err, b.Successors.size() / max(b.Sources.Len(), 1), true}
}
