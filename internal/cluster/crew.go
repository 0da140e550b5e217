package cluster

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"slices"
	"sync"
	"time"

	"github.com/lewis-mc/lewis/internal/base/limit"
)

// errDropped says that a ticket will get no reply.
var errDropped = errors.New("the task was dropped")

// A crew knows a coordinator's workers, and gives each one task at a time.
type crew struct {
	Options
	network Network
	call    rollCall
	stops   []func()

	// ended is done once no more work will be.
	ended context.Context
	abort context.CancelCauseFunc

	mutex    sync.Mutex
	members  []*member
	refused  []string      // workers of other versions
	joined   chan struct{} // is closed and replaced when a worker joins
	tickets  []*ticket     // the open ones, in order
	serial   uint64
	isWanted bool // somebody waits for a first worker
	idle     int  // for how many beats
}

type member struct {
	name   string
	missed int // roll calls. Beats are counted in place of time, since the coordinator may be the one that stalls

	ticket *ticket // nil while it is free
	serial uint64
	order  []byte
}

// A ticket is a task that has been handed in.
type ticket struct {
	task   blob
	worker string // the one that must do it; if it is empty, any may, and another after that one

	isTaken bool
	done    chan struct{}
	reply   *reply // nil if it was dropped
}

func newCrew(network Network, o Options) (*crew, error) {
	c := &crew{Options: o, network: network, joined: make(chan struct{})}
	c.call = rollCall{Coordinator: rand.Text(), Version: o.Version, Patience: o.Patience}
	c.ended, c.abort = context.WithCancelCause(context.Background())
	stopPresence, err := listen(network, presenceSubject, &c.mutex, c.onPresence)
	if err != nil {
		return nil, err
	}
	stopReplies, err := listen(network, replySubjects+c.call.Coordinator, &c.mutex, c.onReply)
	if err != nil {
		stopPresence()
		return nil, err
	}
	c.stops = []func(){stopPresence, stopReplies}
	go every(c.ended, o.Patience/beatsOfPatience, &c.mutex, c.beat)
	return c, nil
}

// listen has the sound messages of a subject received under a lock.
func listen[T any](network Network, subject string, lock sync.Locker, receive func(*T)) (cancel func(), err error) {
	return network.Subscribe(subject, func(message []byte) {
		if value, err := unseal[T](message); err == nil {
			lock.Lock()
			defer lock.Unlock()
			receive(value)
		}
	})
}

// every does something under a lock, at once and then after each pause, until ctx ends.
func every(ctx context.Context, pause time.Duration, lock sync.Locker, do func()) {
	for ctx.Err() == nil {
		lock.Lock()
		if ctx.Err() == nil {
			do()
		}
		lock.Unlock()
		select {
		case <-ctx.Done():
		case <-time.After(pause):
		}
	}
}

func (c *crew) close() {
	c.abort(limit.Interrupted)
	for _, stop := range c.stops {
		stop()
	}
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.call.IsLeaving = true
	c.network.Publish(rollSubject, seal(&c.call))
}

func (c *crew) beat() {
	c.network.Publish(rollSubject, seal(&c.call))
	for _, m := range slices.Clone(c.members) {
		m.missed++
		if m.missed > beatsOfPatience {
			c.Warn(fmt.Sprintf("the worker %s has been silent for %v; its work goes to others", m.name, c.Patience))
			c.dismiss(m)
		} else if m.ticket != nil {
			c.network.Publish(orderSubjects+m.name, m.order)
		}
	}
	c.idle++
	if len(c.members) > 0 || len(c.tickets) == 0 && !c.isWanted {
		c.idle = 0
	} else if c.idle == 2 {
		c.OnWaiting()
	}
}

func (c *crew) member(name string) *member {
	if i := slices.IndexFunc(c.members, func(m *member) bool { return m.name == name }); i >= 0 {
		return c.members[i]
	}
	return nil
}

func (c *crew) onPresence(p *presence) {
	switch m := c.member(p.Worker); {
	case p.Version != c.Version:
		if !slices.Contains(c.refused, p.Worker) {
			c.refused = append(c.refused, p.Worker)
			c.Warn(fmt.Sprintf("the worker %s is left out: it is lewis %s, and this is %s", p.Worker, p.Version, c.Version))
		}
	case m != nil && p.IsLeaving:
		c.dismiss(m)
	case m != nil:
		m.missed = 0
	case !p.IsLeaving:
		c.members = append(c.members, &member{name: p.Worker})
		close(c.joined)
		c.joined = make(chan struct{})
		c.dispatch()
	}
}

func (c *crew) onReply(r *reply) {
	if m := c.member(r.Worker); m != nil && m.ticket != nil && m.serial == r.Serial {
		c.finish(m.ticket, r)
		m.ticket, m.missed = nil, 0
		c.dispatch()
	}
}

func (c *crew) finish(t *ticket, r *reply) {
	t.reply, c.tickets = r, slices.DeleteFunc(c.tickets, func(other *ticket) bool { return other == t })
	close(t.done)
}

// send gives a member a ticket, or for nil takes its own away.
func (c *crew) send(m *member, t *ticket) {
	c.serial++
	o := order{Call: c.call, Serial: c.serial, Log: c.Log}
	if m.ticket != nil {
		m.ticket.isTaken = false
	}
	if t != nil {
		o.Task, t.isTaken = &t.task, true
	}
	m.ticket, m.serial, m.order = t, c.serial, seal(&o)
	c.network.Publish(orderSubjects+m.name, m.order)
}

func (c *crew) dismiss(m *member) {
	c.send(m, nil)
	c.members = slices.DeleteFunc(c.members, func(other *member) bool { return other == m })
	c.dispatch()
}

func (c *crew) dispatch() {
	for _, t := range slices.Clone(c.tickets) {
		isFit := func(m *member) bool { return m.ticket == nil && (t.worker == "" || t.worker == m.name) }
		if i := slices.IndexFunc(c.members, isFit); i >= 0 && !t.isTaken {
			c.send(c.members[i], t)
		} else if t.worker != "" && c.member(t.worker) == nil {
			c.finish(t, nil)
		}
	}
}

// submit hands in a task for one worker, or for "" any.
func (c *crew) submit(task blob, worker string) *ticket {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	t := &ticket{task: task, worker: worker, done: make(chan struct{})}
	c.tickets = append(c.tickets, t)
	c.dispatch()
	return t
}

// dropAll stops all work.
func (c *crew) dropAll() {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	for _, m := range c.members {
		if m.ticket != nil {
			c.send(m, nil)
		}
	}
	for len(c.tickets) > 0 {
		c.finish(c.tickets[0], nil)
	}
}

func (c *crew) await(ctx context.Context, event <-chan struct{}) error {
	select {
	case <-event:
		return nil
	case <-ctx.Done():
		return limit.Of(ctx)
	}
}

// replyTo waits for a ticket.
func (c *crew) replyTo(ctx context.Context, t *ticket) (*reply, error) {
	if err := c.await(ctx, t.done); err != nil {
		return nil, err
	} else if t.reply == nil {
		return nil, errDropped
	}
	return t.reply, nil
}

// workers returns their names, once there is one.
func (c *crew) workers(ctx context.Context) (names []string, err error) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	for len(c.members) == 0 && err == nil {
		joined := c.joined
		c.isWanted = true
		c.mutex.Unlock()
		err = c.await(ctx, joined)
		c.mutex.Lock()
	}
	c.isWanted = false
	for _, m := range c.members {
		names = append(names, m.name)
	}
	return names, err
}
