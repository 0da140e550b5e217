// Package cluster is a store for sweeps that shares the work among processes, of which any may die.
//
// All data lies in a log of messages that never change. A level is a sequence of segments, each of which holds some
// consecutive candidates, dealt to partitions by a hash of their contents (segment.go). A coordinator has each level made by
// two kinds of task (store.go):
//
//   - Expanding visits a range of states, and logs their successors as new segments (expand.go).
//   - Merging goes through one partition's candidates in order, and marks those that it has never seen (merge.go).
//
// A state's number is the count of survivors before it, so no result depends on who did what. The partition by hash is that of
// Stern and Dill, "Parallelizing the Murphi Verifier", 1997.
//
// A task is a pure function of the messages that it lists, and only what an accepted answer lists is ever read, under a
// checksum (blob.go). So a task whose worker falls silent is just given to another (crew.go). What a worker has seen is only a
// cache of the levels' manifests (level.go), from which a new coordinator also repeats what its forerunner found.
package cluster

import (
	"context"
	"fmt"
	"time"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/explore/sweep"
	"github.com/lewis-mc/lewis/ir"
)

// Format names the layout of a log. As the format of package disk does, it also stands for the order of each state's
// successors, their notes, and the bytes of atoms.
const Format = "lewis.cluster/1"

// MostPartitions is the most that a search can have.
const MostPartitions = 64

// A Network joins a coordinator to its workers. Goroutines may share it and its logs.
type Network interface {
	// Publish sends a message to those who listen just then. It may be lost.
	Publish(subject string, message []byte)
	// Subscribe has a subject's messages received, one at a time.
	Subscribe(subject string, receive func(message []byte)) (cancel func(), err error)
	// Log returns one that has been created.
	Log(name string) Log
}

// A Log keeps messages for good. Its errors are of type [limit.Reached].
type Log interface {
	// Append adds a message, perhaps several times, and returns a place that has it.
	Append(ctx context.Context, key string, message []byte) (place uint64, err error)
	// Read returns [ErrLost] if there is no such message.
	Read(ctx context.Context, place uint64) ([]byte, error)
	// Last returns the latest message with a key, or nil.
	Last(ctx context.Context, key string) (place uint64, message []byte, err error)
	// Room returns the size of the largest message, in the log and on the network.
	Room() int
}

// The faults of a log.
const (
	ErrLost    limit.Reached = "the cluster has lost some of its data"
	ErrDamaged limit.Reached = "some of the cluster's data is damaged"
)

// Options say how a coordinator works. No result depends on them.
type Options struct {
	Log        string // its name
	Version    string // of lewis; only workers of the same one are used
	Partitions int
	Patience   time.Duration // with a silent worker

	Warn      func(message string)
	OnWaiting func() // is called when there has been work but no worker for a while

	taskStates, segmentBytes int // for tests, if not 0
}

// A Coordinator opens stores on a cluster. Only one of them may be at work at a time.
type Coordinator struct {
	Options
	log    Log
	crew   *crew
	active *store // whose tasks the crew has
}

// NewCoordinator starts to look for workers.
func NewCoordinator(network Network, o Options) (*Coordinator, error) {
	crew, err := newCrew(network, o)
	return &Coordinator{Options: o, log: network.Log(o.Log), crew: crew}, err
}

// Close dismisses the workers.
func (c *Coordinator) Close() { c.crew.close() }

// Abort ends all searches with a limit, since the workers or the log have failed for good.
func (c *Coordinator) Abort(reason limit.Reached) { c.crew.abort(reason) }

// Resumes implements [sweep.Opener]. No other store is tried before this one, so it need not look.
func (c *Coordinator) Resumes(*sweep.Job) bool { return false }

// Open implements [sweep.Opener].
func (c *Coordinator) Open(ctx context.Context, job *sweep.Job) (sweep.Store, error) {
	if job.Atoms == nil || job.Recipe == nil {
		return nil, diag.NotSupported(ir.Position{}, "the states of this system on a cluster")
	}
	recipe, err := job.Recipe()
	if err != nil {
		return nil, err
	}
	s := &store{Coordinator: c, job: job, recipe: recipe, reader: newReader(job.Atoms), counts: make([]int64, job.Counters)}
	s.terms = terms{Fingerprint: job.Fingerprint(), Layout: layout{c.Version, c.Partitions}, Shape: shapeOf(job)}
	s.terms.Recipe, err = putValue(ctx, c.log, 0, &recipe)
	if err == nil {
		err = s.begin(ctx)
	}
	return s, err
}

// shapeOf describes what a fingerprint only implies.
func shapeOf(job *sweep.Job) string {
	start := append([]uint32(nil), job.Initial...)
	atoms := job.Atoms.Within(start)
	for i, atom := range atoms {
		atoms[i] = job.Atoms.Hash(atom)
	}
	return fmt.Sprint(job.Counters, job.Firsts, len(start), checksum(fmt.Append(nil, start)))
}
