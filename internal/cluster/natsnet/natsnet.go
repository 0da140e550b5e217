// Package natsnet is a cluster's network on NATS. Each log is a stream of JetStream.
package natsnet

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/nats-io/nats.go"
	"github.com/nats-io/nats.go/jetstream"
)

// A Network is a connection, which is made again whenever it breaks.
type Network struct {
	conn *nats.Conn
	js   jetstream.JetStream
	logs logs
}

// Connect takes the URLs of one or more servers, with commas between them. Warn gets the server's complaints.
func Connect(urls string, warn func(message string), options ...nats.Option) (*Network, error) {
	usual := []nats.Option{
		nats.Name("lewis"), nats.Timeout(10 * time.Second), nats.MaxReconnects(-1), nats.ReconnectWait(time.Second / 2),
		nats.PingInterval(5 * time.Second), nats.MaxPingsOutstanding(4),
		nats.ErrorHandler(func(_ *nats.Conn, _ *nats.Subscription, err error) { warn(err.Error()) }),
	}
	conn, err := nats.Connect(urls, append(usual, options...)...)
	if err != nil {
		return nil, err
	}
	js, err := jetstream.New(conn)
	return &Network{conn: conn, js: js}, err
}

// Close sends what is waiting, if it can do so soon.
func (n *Network) Close() {
	_ = n.conn.FlushTimeout(time.Second) // any message may be lost
	n.conn.Close()
}

// Publish implements [cluster.Network].
func (n *Network) Publish(subject string, message []byte) {
	_ = n.conn.Publish(subject, message) // any message may be lost
}

// Subscribe implements [cluster.Network].
func (n *Network) Subscribe(subject string, receive func([]byte)) (cancel func(), err error) {
	s, err := n.conn.Subscribe(subject, func(m *nats.Msg) { receive(m.Data) })
	return func() { _ = s.Unsubscribe() }, err
}

// Prefix opens the name of every log.
const Prefix = "lewis-"

// A Stream describes a log.
type Stream struct {
	Name     string
	Text     string // the command that made it
	Replicas int    // 0 for three on a cluster of servers, and else one
	InMemory bool

	// The server fills these in.
	Bytes   uint64
	Written time.Time
}

// Create makes a log, unless it is there.
func (n *Network) Create(ctx context.Context, s Stream) error {
	const mostText = 1000
	config := jetstream.StreamConfig{
		Name: s.Name, Description: fmt.Sprintf("%.*s", mostText, s.Text), Subjects: []string{subjectOf(s.Name, ">")}, Replicas: s.Replicas, AllowDirect: true,
	}
	if s.Replicas == 0 && n.conn.ConnectedClusterName() != "" {
		config.Replicas = 3
	}
	if s.InMemory {
		config.Storage = jetstream.MemoryStorage
	}
	return insist(ctx, func(ctx context.Context) error {
		_, err := n.js.Stream(ctx, s.Name)
		if errors.Is(err, jetstream.ErrStreamNotFound) {
			_, err = n.js.CreateStream(ctx, config)
		} else if errors.Is(err, nats.ErrNoResponders) && n.conn.ConnectedClusterName() == "" {
			err = jetstream.ErrJetStreamNotEnabled
		}
		return err
	})
}

// Streams returns the logs on the server.
func (n *Network) Streams(ctx context.Context) (all []Stream, err error) {
	list := n.js.ListStreams(ctx)
	for info := range list.Info() {
		if c := info.Config; isLog(c) {
			all = append(all, Stream{Name: c.Name, Text: c.Description, Replicas: c.Replicas, Bytes: info.State.Bytes, Written: info.State.LastTime})
		}
	}
	return all, list.Err()
}

func isLog(c jetstream.StreamConfig) bool {
	return strings.HasPrefix(c.Name, Prefix) && len(c.Subjects) == 1 && c.Subjects[0] == subjectOf(c.Name, ">")
}

// Remove deletes a log. It leaves any other stream alone.
func (n *Network) Remove(ctx context.Context, name string) error {
	return insist(ctx, func(ctx context.Context) error {
		stream, err := n.js.Stream(ctx, name)
		if err != nil {
			return err
		} else if !isLog(stream.CachedInfo().Config) {
			return jetstream.ErrStreamNotFound
		}
		return n.js.DeleteStream(ctx, name)
	})
}
