package cluster

import (
	"context"
	"math/rand/v2"
	"slices"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/explore/sweep"
)

// A plainNetwork is one log and some mailboxes, in memory. It loses and repeats some of what is published.
type plainNetwork struct {
	mutex     sync.Mutex
	random    *rand.Rand
	lossRate  float64
	listeners map[string][]chan []byte
	keys      []string
	messages  [][]byte // nil where one has been lost

	onAppend func(key string, n int) // is called before the nth
}

func newNetwork(seed uint64) *plainNetwork {
	return &plainNetwork{random: rand.New(rand.NewPCG(seed, 22)), listeners: map[string][]chan []byte{}, onAppend: func(string, int) {}}
}

func (n *plainNetwork) Publish(subject string, message []byte) {
	n.mutex.Lock()
	defer n.mutex.Unlock()
	for _, mailbox := range n.listeners[subject] {
		copies := 1
		if n.random.Float64() < n.lossRate {
			copies = 2 * n.random.IntN(2)
		}
		for range copies {
			select {
			case mailbox <- message:
			default:
			}
		}
	}
}

func (n *plainNetwork) Subscribe(subject string, receive func([]byte)) (func(), error) {
	n.mutex.Lock()
	defer n.mutex.Unlock()
	mailbox := make(chan []byte, 1000)
	n.listeners[subject] = append(n.listeners[subject], mailbox)
	go func() {
		for message := range mailbox {
			receive(message)
		}
	}()
	return func() {
		n.mutex.Lock()
		defer n.mutex.Unlock()
		n.listeners[subject] = slices.DeleteFunc(n.listeners[subject], func(other chan []byte) bool { return other == mailbox })
		close(mailbox)
	}, nil
}

func (n *plainNetwork) Log(string) Log { return n }
func (n *plainNetwork) Room() int      { return 6 << 10 }

func (n *plainNetwork) Append(ctx context.Context, key string, message []byte) (uint64, error) {
	n.onAppend(key, n.len())
	n.mutex.Lock()
	defer n.mutex.Unlock()
	if len(message) > n.Room() {
		return 0, limit.Reached("the message is too large")
	} else if ctx.Err() != nil {
		return 0, limit.Of(ctx)
	}
	n.keys, n.messages = append(n.keys, key), append(n.messages, slices.Clone(message))
	return uint64(len(n.messages) - 1), nil
}

func (n *plainNetwork) Read(_ context.Context, place uint64) ([]byte, error) {
	n.mutex.Lock()
	defer n.mutex.Unlock()
	if n.messages[place] == nil {
		return nil, ErrLost
	}
	return slices.Clone(n.messages[place]), nil
}

func (n *plainNetwork) Last(_ context.Context, key string) (uint64, []byte, error) {
	n.mutex.Lock()
	defer n.mutex.Unlock()
	for place, message := range slices.Backward(n.messages) {
		if n.keys[place] == key && message != nil {
			return uint64(place), message, nil
		}
	}
	return 0, nil, nil
}

func (n *plainNetwork) len() int {
	n.mutex.Lock()
	defer n.mutex.Unlock()
	return len(n.messages)
}

// levels returns how many have been logged.
func (n *plainNetwork) levels() int {
	n.mutex.Lock()
	defer n.mutex.Unlock()
	return len(slices.DeleteFunc(slices.Clone(n.keys), func(key string) bool { return key == dataKey }))
}

// A process is a worker that can be cut off from the messages, though not from the log.
type process struct {
	*plainNetwork
	isSilent atomic.Bool
	stop     func()
	reports  chan string
}

func (p *process) Publish(subject string, message []byte) {
	if !p.isSilent.Load() {
		p.plainNetwork.Publish(subject, message)
	}
}

func (p *process) Subscribe(subject string, receive func([]byte)) (func(), error) {
	return p.plainNetwork.Subscribe(subject, func(message []byte) {
		if !p.isSilent.Load() {
			receive(message)
		}
	})
}

func (p *process) kill() {
	p.isSilent.Store(true)
	p.stop()
}

func (n *plainNetwork) start(t *testing.T, w *Worker) *process {
	ctx, stop := context.WithCancel(t.Context())
	p, done := &process{plainNetwork: n, stop: stop, reports: make(chan string, 100)}, make(chan struct{})
	w.Threads, w.Report = max(w.Threads, 1), func(message string) { p.reports <- message }
	go func() {
		assert.NoError(t, w.Serve(ctx, p))
		close(done)
	}()
	t.Cleanup(func() { <-done })
	return p
}

// coordinate fills in the options that are zero.
func (n *plainNetwork) coordinate(t *testing.T, o Options) sweep.Storage {
	if o.Warn == nil {
		o.Warn = func(string) {}
	}
	if o.OnWaiting == nil {
		o.OnWaiting = func() {}
	}
	if o.Patience == 0 {
		o.Patience = 5 * time.Second
	}
	o.Partitions = max(o.Partitions, 1)
	c, err := NewCoordinator(n, o)
	require.NoError(t, err)
	t.Cleanup(c.Close)
	return sweep.Storage{Openers: []sweep.Opener{c}, SkipsGraph: true, Only: "here"}
}
