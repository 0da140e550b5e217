package main

import (
	"cmp"
	"context"
	"crypto/rand"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"runtime"
	"sync"
	"syscall"

	"github.com/nats-io/nats.go"
	"github.com/spf13/cobra"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/cli"
	"github.com/lewis-mc/lewis/internal/cluster"
	"github.com/lewis-mc/lewis/internal/cluster/natsnet"
)

// A posting is what a local worker reads from its standard input, where no other user sees the token.
type posting struct {
	URL, Token    string
	Name, Version string
	Threads       int
	Memory        uint64
}

func (s *site) startLocal(session cli.Session, o cluster.Options) (*cluster.Coordinator, error) {
	p := posting{Token: rand.Text(), Version: o.Version}
	p.Threads = cmp.Or(session.Workers, max(runtime.GOMAXPROCS(0)/s.local, 1))
	p.Memory = cmp.Or(session.Budget.Memory, limit.DefaultMemory()/uint64(s.local))
	embedded, err := startServer(session.WorkDir, p.Token)
	if err != nil {
		return nil, fmt.Errorf("cannot start the server: %w", err)
	}
	s.closers, p.URL = append(s.closers, embedded.Shutdown), embedded.ClientURL()
	network, err := natsnet.Connect(p.URL, session.Warn, nats.Token(p.Token))
	if err != nil {
		return nil, err
	}
	s.closers, o.OnWaiting = append(s.closers, network.Close), func() {}
	coordinator, err := s.coordinate(network, natsnet.Stream{Name: natsnet.Prefix + "local", InMemory: session.WorkDir == ""}, o)
	if err != nil {
		return nil, err
	}
	ctx, cancel := context.WithCancel(context.Background())
	var workers sync.WaitGroup
	for i := range s.local {
		own := p
		own.Name = fmt.Sprint("local-", i+1)
		workers.Go(func() { own.supervise(ctx, session.Warn) })
	}
	context.AfterFunc(embedded.broken, func() {
		coordinator.Abort(limit.Reached(fmt.Sprintf("the server failed: %v", context.Cause(embedded.broken))))
	})
	go func() {
		workers.Wait()
		coordinator.Abort("the workers have died again and again")
	}()
	s.closers = append(s.closers, workers.Wait, cancel)
	return coordinator, nil
}

// supervise runs a worker until ctx ends, or it has died too often. Its successors have its name, and so get its open order.
func (p posting) supervise(ctx context.Context, warn func(string)) {
	const lives = 10
	for range lives {
		err := p.run(ctx)
		if ctx.Err() != nil {
			return
		}
		warn(fmt.Sprintf("the worker %s has ended: %v", p.Name, err))
	}
}

func (p posting) run(ctx context.Context) error {
	path, err := os.Executable()
	if err != nil {
		return err
	}
	cmd := exec.CommandContext(ctx, path, "local-worker")
	cmd.Stderr = os.Stderr
	stdin, err := cmd.StdinPipe()
	if err == nil {
		err = cmd.Start()
	}
	if err != nil {
		return err
	}
	err = json.NewEncoder(stdin).Encode(p)
	return cmp.Or(cmd.Wait(), err)
}

func newLocalWorkerCommand() *cobra.Command {
	return &cobra.Command{
		Use: "local-worker", Hidden: true, Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			signal.Ignore(os.Interrupt, syscall.SIGHUP) // a terminal sends them to all, and the coordinator decides
			var p posting
			if err := json.NewDecoder(os.Stdin).Decode(&p); err != nil {
				return fmt.Errorf("only --local starts this command: %w", err)
			}
			go func() {
				_, _ = io.Copy(io.Discard, os.Stdin) // the pipe ends with the coordinator, however that dies
				os.Exit(0)
			}()
			report := reporter(cmd)
			network, err := natsnet.Connect(p.URL, report, nats.Token(p.Token))
			if err != nil {
				return err
			}
			w := cluster.Worker{Name: p.Name, Version: p.Version, Threads: p.Threads, Budget: limit.Budget{Memory: p.Memory}, Report: report}
			limit.Confine(w.Budget)
			return w.Serve(cmd.Context(), network)
		},
	}
}
