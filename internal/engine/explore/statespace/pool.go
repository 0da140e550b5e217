package statespace

import (
	"runtime"
	"sync"
	"sync/atomic"
	"time"

	"github.com/lewis-mc/lewis/internal/base/limit"
)

// A pool makes workers as they are needed, so that a small graph pays for one.
type pool struct {
	size      int
	newWorker func() Worker
	workers   []*worker
}

type worker struct {
	Worker
	number int
	state  []uint32

	searches bool // its rules have rewrite conditions
	tries    int  // how many states those may still try

	inbox atomic.Pointer[round] // nil unless a goroutine serves the worker
}

func newWorker(w Worker, number int) *worker {
	return &worker{Worker: w, number: number, searches: w.Machine != nil && w.Machine.Program.HasRewriteConditions()}
}

func (w *worker) guard(work func()) (err error) {
	if w.Guard != nil {
		return w.Guard(work)
	}
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case limit.Reached:
			err = cause
		default:
			panic(cause)
		}
	}()
	work()
	return nil
}

// A round is jobs 0 to n-1. Once one fails no more are begun, but all before it are done.
type round struct {
	job     func(w *worker, i int) (ok bool)
	done    []atomic.Bool // by job
	next    atomic.Int64
	helpers sync.WaitGroup
	helping atomic.Int32 // what helpers counts, to be polled
}

// work does the next job, and reports whether there was one.
func (r *round) work(w *worker) bool {
	i := int(r.next.Add(1) - 1)
	if i >= len(r.done) {
		return false
	}
	if !r.job(w, i) {
		r.stop()
	}
	r.done[i].Store(true)
	return true
}

func (r *round) stop() { r.next.Store(int64(len(r.done))) }

// run does a round. If follow is not nil, the calling goroutine tells it between its own jobs how many of the
// first ones are done. It may fail as they do.
func (p *pool) run(n int, job func(w *worker, i int) (ok bool), follow func(done int) (ok bool)) {
	wanted := min(p.size, n)
	for len(p.workers) < wanted {
		p.workers = append(p.workers, newWorker(p.newWorker(), len(p.workers)))
	}
	if wanted <= 1 {
		for i := 0; i < n && job(p.workers[0], i) && (follow == nil || follow(i+1)); i++ {
			continue
		}
		return
	}
	r := &round{job: job, done: make([]atomic.Bool, n)}
	r.helpers.Add(wanted - 1)
	r.helping.Store(int32(wanted - 1))
	for _, w := range p.workers[1:wanted] {
		if w.inbox.Swap(r) == nil {
			go w.serve()
		}
	}
	for done := 0; r.work(p.workers[0]); {
		for follow != nil && done < n && r.done[done].Load() {
			done++
			if !follow(done) {
				r.stop()
			}
		}
	}
	poll(func() bool { return r.helping.Load() == 0 })
	r.helpers.Wait()
}

// serve helps with rounds for as long as they follow each other closely.
func (w *worker) serve() {
	for {
		r := w.inbox.Load()
		for r.work(w) {
			continue
		}
		r.helping.Add(-1)
		r.helpers.Done()
		poll(func() bool { return w.inbox.Load() != r })
		if w.inbox.CompareAndSwap(r, nil) {
			return
		}
	}
}

// poll waits a little for a condition without sleeping, since waking a thread can take longer than a round.
func poll(done func() bool) {
	const patience = time.Millisecond
	for start := time.Now(); !done() && time.Since(start) < patience; {
		runtime.Gosched()
	}
}
