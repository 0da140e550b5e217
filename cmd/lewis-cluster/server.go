package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/nats-io/nats-server/v2/server"
)

// An embeddedServer listens on loopback alone.
type embeddedServer struct {
	*server.Server
	broken context.Context // ends, with the cause, once it can take no more data
}

// startServer keeps the data in a folder, or for "" only in memory.
func startServer(folder, token string) (*embeddedServer, error) {
	const patience = 5 * time.Minute // it may have much to recover
	o := &server.Options{
		Host: "127.0.0.1", Port: server.RANDOM_PORT, Authorization: token, AuthTimeout: 30, NoSigs: true, NoLog: true,
		JetStream: true, SyncAlways: true, JetStreamMaxMemory: math.MaxInt64, JetStreamMaxStore: math.MaxInt64, StoreDir: filepath.Join(folder, "nats"),
	}
	if folder == "" { // it insists on a folder while it starts
		scratch, err := os.MkdirTemp("", "lewis-cluster")
		if err != nil {
			return nil, err
		}
		defer os.RemoveAll(scratch) //nolint:errcheck // it holds no file
		o.StoreDir = scratch
	}
	s, err := server.NewServer(o)
	if err != nil {
		return nil, err
	}
	broken, giveUp := context.WithCancelCause(context.Background())
	s.SetLogger(watcher(giveUp), false, false)
	s.Start()
	for began := time.Now(); broken.Err() == nil && time.Since(began) < patience; {
		if s.ReadyForConnections(100 * time.Millisecond) {
			return &embeddedServer{s, broken}, nil
		}
	}
	s.Shutdown()
	return nil, cmp.Or(context.Cause(broken), errors.New("it does not answer"))
}

// A watcher reads a server's log, where alone it says why it has given up. Its clients would just get no answer.
type watcher func(cause error)

func (w watcher) Fatalf(format string, args ...any) { w(fmt.Errorf(format, args...)) }

func (w watcher) Errorf(format string, args ...any) {
	if text := fmt.Sprintf(format, args...); strings.Contains(text, "write error") || strings.Contains(text, "DISABLED") {
		w(errors.New(text))
	}
}

func (watcher) Warnf(string, ...any)   {}
func (watcher) Noticef(string, ...any) {}
func (watcher) Debugf(string, ...any)  {}
func (watcher) Tracef(string, ...any)  {}
