package main

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/spf13/pflag"

	"github.com/lewis-mc/lewis/internal/base/workdir"
	"github.com/lewis-mc/lewis/internal/cli"
	"github.com/lewis-mc/lewis/internal/cluster"
	"github.com/lewis-mc/lewis/internal/cluster/natsnet"
	"github.com/lewis-mc/lewis/internal/engine/explore/sweep"
)

const mostLocalWorkers = 256

// A site is the cluster of one command.
type site struct {
	flags                       *pflag.FlagSet
	server                      serverFlags
	local, partitions, replicas int
	patience                    time.Duration

	closers []func() // in the order of their making
}

func newSite() *site {
	s := &site{flags: pflag.NewFlagSet("", pflag.ContinueOnError)}
	s.server.register(s.flags)
	s.flags.IntVar(&s.local, "local", 0, "start a server on loopback, and `N` worker processes")
	s.flags.IntVar(&s.partitions, "partitions", 16, "deal the states to `N` partitions, each of which lies in one worker's memory")
	s.flags.IntVar(&s.replicas, "replicas", 0, "keep the data on `N` servers (default: 3 on a cluster of servers, and else 1)")
	s.flags.DurationVar(&s.patience, "patience", 10*time.Second, "give a silent worker's task to another after this `DURATION`")
	return s
}

func (s *site) Flags() *pflag.FlagSet { return s.flags }

func (s *site) close() {
	for _, closer := range slices.Backward(s.closers) {
		closer()
	}
}

func (s *site) misuse() error {
	switch isLocal := s.flags.Changed("local"); {
	case isLocal == s.flags.Changed("nats"):
		return errors.New("give either --local N or --nats URL")
	case isLocal && (s.local < 1 || s.local > mostLocalWorkers):
		return fmt.Errorf("--local takes from 1 to %d workers", mostLocalWorkers)
	case isLocal && (s.server != serverFlags{} || s.replicas != 0):
		return errors.New("--local starts a server of its own, so it takes no --replicas and no --nats- flag")
	case s.partitions < 1 || s.partitions > cluster.MostPartitions:
		return fmt.Errorf("--partitions takes a number from 1 to %d", cluster.MostPartitions)
	case s.replicas < 0 || s.replicas > 5:
		return errors.New("--replicas takes a number from 1 to 5")
	case s.patience < 100*time.Millisecond:
		return errors.New("--patience must be 100ms or more")
	}
	return nil
}

func (s *site) Storage(session cli.Session) (sweep.Storage, error) {
	if err := s.misuse(); err != nil {
		return sweep.Storage{}, cli.Misuse(session.Command, err)
	}
	session.Label.Format, session.Label.Text = cluster.Format, withoutSecrets(session.Label.Text)
	if session.WorkDir != "" {
		folder, err := workdir.Claim(session.WorkDir, session.Label)
		if err != nil {
			return sweep.Storage{}, err
		}
		s.closers = append(s.closers, func() { _ = folder.Release() }) // the end of the process does so too
	}
	version, err := exactVersion()
	if err != nil {
		return sweep.Storage{}, err
	}
	start := s.startRemote
	if s.local > 0 {
		start = s.startLocal
	}
	coordinator, err := start(session, cluster.Options{Version: version, Partitions: s.partitions, Patience: s.patience, Warn: session.Warn})
	return sweep.Storage{Openers: []sweep.Opener{coordinator}, SkipsGraph: true, Only: "on a cluster"}, err
}

func (s *site) coordinate(network *natsnet.Network, stream natsnet.Stream, o cluster.Options) (*cluster.Coordinator, error) {
	if err := network.Create(context.Background(), stream); err != nil {
		return nil, fmt.Errorf("cannot create the stream %s: %w", stream.Name, err)
	}
	o.Log = stream.Name
	coordinator, err := cluster.NewCoordinator(network, o)
	if err == nil {
		s.closers = append(s.closers, coordinator.Close)
	}
	return coordinator, err
}

func (s *site) startRemote(session cli.Session, o cluster.Options) (*cluster.Coordinator, error) {
	network, err := s.server.connect(session.Command, session.Warn)
	if err != nil {
		return nil, err
	}
	s.closers = append(s.closers, network.Close)
	name, err := streamName(session.WorkDir)
	if err != nil {
		return nil, err
	}
	o.OnWaiting = func() {
		session.Warn("waiting for a worker; start some with: lewis-cluster worker --nats " + withoutSecrets(s.server.url))
	}
	coordinator, err := s.coordinate(network, natsnet.Stream{Name: name, Text: session.Label.Text, Replicas: s.replicas}, o)
	if err == nil && session.WorkDir == "" {
		s.closers = append(s.closers, func() { discard(network, name, session.Warn) })
	}
	return coordinator, err
}

func discard(network *natsnet.Network, name string, warn func(string)) {
	ctx, cancel := context.WithTimeout(context.Background(), 20*time.Second)
	defer cancel()
	if err := network.Remove(ctx, name); err != nil {
		warn(fmt.Sprintf("the stream %s may be left on the server; \"lewis-cluster streams\" lists and removes it", name))
	}
}

// streamName returns a new name, unless the folder has kept one. Without a folder nobody can go on in the stream.
func streamName(folder string) (string, error) {
	name, path := natsnet.Prefix+rand.Text(), filepath.Join(folder, "stream")
	if folder == "" {
		return name, nil
	}
	switch text, err := os.ReadFile(path); {
	case errors.Is(err, fs.ErrNotExist) || err == nil && len(text) == 0:
		return name, os.WriteFile(path, []byte(name+"\n"), 0o666)
	case err == nil && (len(text) != len(name)+1 || !strings.HasPrefix(string(text), natsnet.Prefix)):
		return "", fmt.Errorf("cannot work in the folder %s: its file stream is damaged", folder)
	default:
		return strings.TrimSpace(string(text)), err
	}
}
