package natsnet

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"sync"
	"time"

	"github.com/nats-io/nats.go/jetstream"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/cluster"
)

func subjectOf(log, key string) string { return "lewis.log." + log + "." + key }

// logs keeps the latest, since each asks for its stream once.
type logs struct {
	mutex  sync.Mutex
	latest *log
}

type log struct {
	*Network
	name string

	mutex  sync.Mutex
	stream jetstream.Stream // nil until it is needed
}

// Log implements [cluster.Network].
func (n *Network) Log(name string) cluster.Log {
	n.logs.mutex.Lock()
	defer n.logs.mutex.Unlock()
	if n.logs.latest == nil || n.logs.latest.name != name {
		n.logs.latest = &log{Network: n, name: name}
	}
	return n.logs.latest
}

func (l *log) Room() int {
	const most, headers = 1 << 20, 1 << 10
	return int(min(l.conn.MaxPayload(), most)) - headers
}

func (l *log) Append(ctx context.Context, key string, message []byte) (place uint64, err error) {
	err = insist(ctx, func(ctx context.Context) error {
		ack, err := l.js.Publish(ctx, subjectOf(l.name, key), message)
		if err == nil {
			place = ack.Sequence
		} else if errors.Is(err, jetstream.ErrNoStreamResponse) {
			err = l.whyAbsent(ctx, err)
		}
		return err
	})
	return place, explain(err)
}

// whyAbsent tells a stream that is gone from one that has no leader just now.
func (l *log) whyAbsent(ctx context.Context, silence error) error {
	if _, err := l.js.Stream(ctx, l.name); errors.Is(err, jetstream.ErrStreamNotFound) {
		return err
	}
	return silence
}

func (l *log) open(ctx context.Context) (_ jetstream.Stream, err error) {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if l.stream == nil {
		l.stream, err = l.js.Stream(ctx, l.name)
	}
	return l.stream, err
}

func (l *log) Read(ctx context.Context, place uint64) (message []byte, err error) {
	err = insist(ctx, func(ctx context.Context) error {
		stream, err := l.open(ctx)
		if err != nil {
			return err
		}
		m, err := stream.GetMsg(ctx, place)
		if err != nil {
			return l.whyAbsent(ctx, err)
		}
		message = m.Data
		return nil
	})
	return message, explain(err)
}

// Last may get an earlier message from a replica that lags, which only costs work.
func (l *log) Last(ctx context.Context, key string) (place uint64, message []byte, err error) {
	err = insist(ctx, func(ctx context.Context) error {
		stream, err := l.open(ctx)
		if err != nil {
			return err
		}
		m, err := stream.GetLastMsgForSubject(ctx, subjectOf(l.name, key))
		if err == nil {
			place, message = m.Sequence, m.Data
		} else if errors.Is(err, jetstream.ErrMsgNotFound) {
			return nil
		}
		return err
	})
	return place, message, explain(err)
}

// insist repeats a request while servers elect a leader or start again. It soon believes a refusal, but not at once:
// a replica that lags lacks the latest messages.
func insist(ctx context.Context, request func(context.Context) error) error {
	const outage, mostRefusals = 2 * time.Minute, 10
	began, refusals := time.Now(), 0
	for pause, timeout := 5*time.Millisecond, 3*time.Second; ; pause, timeout = min(2*pause, time.Second), min(timeout+time.Second, outage/4) {
		attempt, cancel := context.WithTimeout(ctx, timeout)
		err := request(attempt)
		cancel()
		if isRefusal(err) {
			refusals++
		}
		if err != nil && ctx.Err() != nil {
			return limit.Of(ctx)
		} else if err == nil || refusals == mostRefusals || time.Since(began) > outage {
			return err
		}
		select {
		case <-ctx.Done():
		case <-time.After(pause):
		}
	}
}

func isRefusal(err error) bool {
	const clusterUnavailable, noLeader, streamOffline = 10008, 10009, 10118
	e, ok := errors.AsType[*jetstream.APIError](err)
	if !ok {
		return errors.Is(err, jetstream.ErrInvalidStreamName)
	}
	return e.Code != http.StatusTooManyRequests && e.ErrorCode != clusterUnavailable && e.ErrorCode != noLeader && e.ErrorCode != streamOffline
}

// explain makes any fault a limit.
func explain(err error) error {
	switch {
	case err == nil || limit.Is(err):
		return err
	case errors.Is(err, jetstream.ErrMsgNotFound), errors.Is(err, jetstream.ErrStreamNotFound):
		return cluster.ErrLost
	}
	return limit.Reached(fmt.Sprintf("the NATS server failed: %v", err))
}
