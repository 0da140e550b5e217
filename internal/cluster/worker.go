package cluster

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"time"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/explore/sweep"
)

// A Worker does tasks for all the coordinators on a network that have its version. It reads and writes only their logs.
type Worker struct {
	Name    string // no other has it. It is one word, of letters, digits, - and _
	Version string
	Threads int
	Budget  limit.Budget
	Report  func(message string)

	ctx     context.Context
	network Network
	mutex   sync.Mutex
	clients map[string]*client
}

// A client is a coordinator as a worker knows it.
type client struct {
	ctx     context.Context
	forget  context.CancelFunc
	expires time.Time

	// Of its latest order:
	serial uint64
	stop   context.CancelFunc
	done   chan struct{}
	reply  []byte // once there is one

	work *work // belongs to the order at hand
}

// work is what a worker keeps of a job from task to task.
type work struct {
	terms  terms
	recipe sweep.Recipe
	*expander
	*merger
}

// Serve works until ctx ends.
func (w *Worker) Serve(ctx context.Context, network Network) error {
	w.ctx, w.network, w.clients = ctx, network, map[string]*client{}
	stopOrders, err := listen(network, orderSubjects+w.Name, &w.mutex, w.onOrder)
	if err != nil {
		return err
	}
	defer stopOrders()
	stopCalls, err := listen(network, rollSubject, &w.mutex, w.onRollCall)
	if err != nil {
		return err
	}
	defer stopCalls()
	w.announce()
	every(ctx, time.Second, &w.mutex, w.expire)
	w.announce()
	return nil
}

func (w *Worker) announce() {
	w.network.Publish(presenceSubject, seal(&presence{Worker: w.Name, Version: w.Version, IsLeaving: w.ctx.Err() != nil}))
}

// expire frees what dead coordinators have left.
func (w *Worker) expire() {
	for name, c := range w.clients {
		if time.Now().After(c.expires) {
			c.forget()
			delete(w.clients, name)
		}
	}
}

func (w *Worker) hear(call *rollCall) *client {
	c := w.clients[call.Coordinator]
	if c == nil {
		c = &client{stop: func() {}, done: make(chan struct{})}
		c.ctx, c.forget = context.WithCancel(w.ctx)
		w.clients[call.Coordinator] = c
		close(c.done)
		if call.Version != w.Version {
			w.Report(fmt.Sprintf("refused a coordinator: it is lewis %s, and this is %s", call.Version, w.Version))
		}
	}
	c.expires = time.Now().Add(3 * call.Patience)
	return c
}

func (w *Worker) onRollCall(call *rollCall) {
	if !call.IsLeaving {
		w.hear(call)
		w.announce()
	} else if c := w.clients[call.Coordinator]; c != nil {
		c.expires = time.Time{}
		w.expire()
	}
}

func (w *Worker) onOrder(o *order) {
	c, subject := w.hear(&o.Call), replySubjects+o.Call.Coordinator
	if o.Serial == c.serial && c.reply != nil {
		w.network.Publish(subject, c.reply)
	}
	if o.Serial <= c.serial || o.Call.Version != w.Version {
		return
	}
	c.stop()
	ctx, stop := context.WithCancel(c.ctx)
	earlier, done := c.done, make(chan struct{})
	c.serial, c.stop, c.done, c.reply = o.Serial, stop, done, nil
	go func() {
		defer close(done)
		<-earlier
		if o.Task == nil {
			return
		}
		message := seal(w.obey(ctx, c, o))
		w.mutex.Lock()
		defer w.mutex.Unlock()
		if ctx.Err() == nil {
			c.reply = message
			w.network.Publish(subject, message)
		}
	}()
}

// A refusal says that a worker cannot make a job.
type refusal struct{ error }

func (w *Worker) obey(parent context.Context, c *client, o *order) *reply {
	const mostText = 1000
	ctx, cancel := w.Budget.Start(parent)
	defer cancel()
	r, log := &reply{Worker: w.Name, Serial: o.Serial}, w.network.Log(o.Log)
	a, err := w.do(ctx, c, log, *o.Task)
	if err == nil {
		r.Answer, err = enclose(ctx, log, a)
	}
	if err != nil {
		c.work, r.Failure = nil, fmt.Sprintf("%.*s", mostText, err.Error())
		_, r.Refuses = errors.AsType[refusal](err)
	}
	return r
}

func (w *Worker) do(ctx context.Context, c *client, log Log, enclosed blob) (*answer, error) {
	t, err := getValue[task](ctx, log, enclosed)
	if err == nil && (c.work == nil || c.work.terms.Fingerprint != t.Terms.Fingerprint) {
		c.work = nil // so that its memory is free for the next
		c.work, err = w.prepare(c.ctx, log, t.Terms)
	}
	if err != nil {
		return nil, err
	}
	var a answer
	if t.Expansion != nil {
		a.Expanded, err = c.work.expand(ctx, t.Expansion)
		a.Expanded.Remarks = c.work.recipe.Remarks()
	} else {
		a.Merged, err = c.work.merge(ctx, t.Merge)
	}
	return &a, err
}

func (w *Worker) prepare(ctx context.Context, log Log, t terms) (*work, error) {
	recipe, err := getValue[sweep.Recipe](ctx, log, t.Recipe)
	if err != nil {
		return nil, refusal{err}
	}
	job, err := (*recipe).Job(ctx, w.Threads)
	if err != nil {
		return nil, refusal{err}
	}
	if job.Fingerprint() != t.Fingerprint || shapeOf(job) != t.Shape {
		return nil, refusal{errors.New("the module or the question reads otherwise than at the coordinator")}
	}
	return &work{t, *recipe, newExpander(log, job, t.Layout), newMerger(log, job.Atoms, t.Layout, w.Threads)}, nil
}
