// Package disk is a store for sweeps that keeps states in files, and goes on where an earlier process stopped.
//
// A disk is too slow to be asked about each successor in turn. So the successors of a whole level are first logged and sorted
// (candidates.go), and then merged with sorted runs of all earlier states (runs.go). What survives, in the order of the log, is the
// next level (level.go). This is the delayed duplicate detection of Korf, "Best-First Frontier Search with Delayed Duplicate
// Detection", 2004. A merge skips the blocks that no candidate falls in, so a deep and narrow system does not read all for each level.
//
// Files only grow, or are replaced by new ones. After a level, a checkpoint lists their lengths (checkpoint.go).
package disk

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"time"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/explore/sweep"
	"github.com/lewis-mc/lewis/ir"
)

// Format names the layout of a folder and its files. It also stands for the order of each state's successors, their notes,
// and the bytes of atoms: a release that changes any of those must still take up the folders of this one.
const Format = "lewis.store/1"

// An Opener opens stores in a folder, each job's in a folder of its own there.
type Opener struct {
	Folder string

	open map[string]*store

	// These are for tests.
	tableBytes int  // if not 0, in place of a share of the budget
	savesAll   bool // a checkpoint follows even the quickest level
}

type store struct {
	folder string
	pool   *sweep.Pool

	dictionary dictionary
	states     *blockFile // records, in the order of their numbers. A block's key is the number of its first
	journal    *blockFile
	runs       []*blockFile // together they hold each state once
	retired    []*blockFile
	nextRun    int
	len        int

	recipe            sweep.Recipe // which knows the remarks; may be nil
	remarks           []remark     // those in the journal
	repeats           blockReader  // of the journal
	repeated, earlier int          // its blocks: how many have been repeated, of those that an earlier process wrote

	visited    int
	counts     []int64 // of the present pass
	level      level
	table      table
	tableBytes int
	workers    []worker
	round      round
	lookUps    blockReader // of the states

	savesAll bool
	nextSave time.Time
	isClosed bool
}

// Resumes implements [sweep.Opener].
func (o *Opener) Resumes(job *sweep.Job) bool {
	if job == nil {
		entries, _ := os.ReadDir(o.Folder)
		return slices.ContainsFunc(entries, func(e fs.DirEntry) bool { return e.IsDir() && e.Name() != "lost+found" })
	}
	_, err := os.Stat(filepath.Join(o.Folder, job.Fingerprint()))
	return err == nil
}

// Open implements [sweep.Opener]. It closes an earlier store of the same job.
func (o *Opener) Open(ctx context.Context, job *sweep.Job) (sweep.Store, error) {
	if job.Atoms == nil {
		return nil, diag.NotSupported(ir.Position{}, "the states of this system on disk")
	}
	s := &store{folder: filepath.Join(o.Folder, job.Fingerprint()), pool: sweep.NewPool(job), counts: make([]int64, job.Counters)}
	if job.Recipe != nil {
		var err error
		s.recipe, err = job.Recipe()
		if err != nil {
			return nil, err
		}
	}
	if earlier := o.open[s.folder]; earlier != nil {
		_ = earlier.Close() // all that counts of it has been synced
	} else if o.open == nil {
		o.open = map[string]*store{}
	}
	o.open[s.folder] = s
	s.savesAll, s.tableBytes = o.savesAll, o.tableBytes
	if budget, _ := limit.BudgetOf(ctx); s.tableBytes == 0 {
		s.tableBytes = int(min(budget.Bytes()/6, 256<<20))
	}
	s.dictionary.atoms, s.dictionary.file = job.Atoms, s.newFile(atomsName)
	s.states, s.journal, s.workers = s.newFile(statesName), s.newFile(journalName), make([]worker, s.pool.Size())
	for i := range s.workers {
		s.workers[i].dictionary = &s.dictionary
	}
	s.round.store, s.repeats.file, s.lookUps.file = s, s.journal, s.states
	s.beginLevel()
	err := s.load(ctx)
	s.earlier = len(s.journal.keys)
	if err == nil && s.len == 0 {
		err = s.addInitial(ctx, slices.Clone(job.Initial))
	}
	if err == nil {
		return s, nil
	}
	_ = s.Close()
	if d, ok := errors.AsType[damage](err); ok {
		return nil, diag.Errorf(ir.Position{}, "cannot go on in the folder %s: %v", o.Folder, d).
			WithHint("the folder is left as it is; to start again, name another or remove it")
	}
	return nil, explain(err)
}

func (s *store) newFile(name string) *blockFile { return newBlockFile(filepath.Join(s.folder, name)) }

// newRun adds an empty run.
func (s *store) newRun() *blockFile {
	s.runs = append(s.runs, s.newFile(runPrefix+strconv.Itoa(s.nextRun)))
	s.nextRun++
	return s.runs[len(s.runs)-1]
}

func (s *store) addInitial(ctx context.Context, state []uint32) error {
	packed, err := s.workers[0].pack(nil, state)
	if err == nil {
		err = s.offer(hashOf(packed), &record{packed: packed})
	}
	if err == nil {
		s.len, err = s.endLevel(ctx)
	}
	s.beginLevel()
	return err
}

// explain makes a fault of the disk a limit: the verdict is unknown, and the checkpoint is still good.
func explain(err error) error {
	if d, ok := errors.AsType[damage](err); ok {
		return limit.Reached(d.Error())
	}
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		return limit.Reached(fmt.Sprintf("the disk failed at %s: %v; the same command goes on from its last checkpoint", failure.Path, failure.Err))
	}
	return err
}

func (s *store) Close() (err error) {
	if s.isClosed {
		return nil
	}
	s.isClosed, err = true, s.level.remove()
	for _, f := range slices.Concat(s.lasting(), s.retired) {
		err = errors.Join(err, f.close())
	}
	return err
}

func (s *store) State(id int) (state []uint32, parent int, err error) {
	block := s.states.lastBefore(uint64(id)+1, 0, len(s.states.keys))
	bytes, err := s.lookUps.block(block)
	if err != nil {
		return nil, 0, explain(err)
	}
	var r record
	for range id + 1 - int(s.states.keys[block]) {
		bytes = r.next(bytes)
	}
	return slices.Clone(s.workers[0].unpack(r.packed, s.dictionary.byStore)), int(r.parent), nil
}

func (s *store) Step(ctx context.Context, p sweep.Pass) (step sweep.Step, err error) {
	switch {
	case s.isClosed:
		return step, limit.Reached("a later search has taken over the store")
	case s.repeated < s.earlier:
		step, err = s.repeat(p)
	case p.IsLast && s.journal.synced < s.journal.size(): // quick levels may still lack their checkpoint
		err = s.save()
	case s.visited < p.To:
		step, err = s.visit(ctx, p)
	case p.IsLast:
		step = sweep.Step{Level: &sweep.Level{}}
	default:
		step.Level, err = s.finish(ctx)
	}
	for _, f := range slices.Concat(s.lasting(), s.retired, []*blockFile{s.level.log, s.level.sorted}) {
		step.Disk += f.written
	}
	if err != nil {
		err = errors.Join(err, s.dropUnsaved())
	}
	return step, explain(cause(err))
}

// cause returns the first of some joined errors.
func cause(err error) error {
	if joined, ok := err.(interface{ Unwrap() []error }); ok { //nolint:errorlint // only the outermost is meant
		return cause(joined.Unwrap()[0])
	}
	return err
}

// dropUnsaved frees the space that is of no use to a later process, which matters on a full disk.
func (s *store) dropUnsaved() error {
	err := s.level.remove()
	for _, f := range s.runs {
		if f.synced == 0 {
			err, f.file = errors.Join(err, f.remove()), nil
		}
	}
	return err
}

func (s *store) visit(ctx context.Context, p sweep.Pass) (step sweep.Step, err error) {
	states, _ := s.pool.Plan(p.To - s.visited)
	r, keys := &s.round, s.states.keys
	r.first, r.byStore = s.states.lastBefore(uint64(s.visited)+1, 0, len(keys)), s.dictionary.byStore
	n := s.states.lastBefore(uint64(s.visited+states), r.first, len(keys)) + 1 - r.first
	r.end, r.batches = p.To, slices.Grow(r.batches[:0], n)[:n]
	if r.first+n < len(keys) {
		r.end = min(r.end, int(keys[r.first+n]))
	}
	step.Findings, err = s.pool.Run(ctx, p, r, n, s.counts)
	if err != nil {
		return step, err
	}
	s.visited, step.Visited = r.end, r.end
	if p.IsLast {
		return step, nil
	}
	return step, s.writeFindings(step.Findings)
}

// finish ends a pass. Levels that are quick beside a checkpoint share one.
func (s *store) finish(ctx context.Context) (*sweep.Level, error) {
	const wide, patience = 1 << 15, 8
	added, err := s.endLevel(ctx)
	if err != nil {
		return nil, err
	}
	s.len += added
	l := &sweep.Level{States: s.len, Counts: s.counts}
	s.counts = make([]int64, len(s.counts))
	s.beginLevel()
	if added == 0 {
		err = s.retire(0, len(s.runs))
	} else {
		err = s.compact(ctx, added > wide)
	}
	if err == nil {
		err = s.writeLevel(l)
	}
	if began := time.Now(); err == nil && (added == 0 || added > wide || s.savesAll || began.After(s.nextSave)) {
		err = s.save()
		s.nextSave = time.Now().Add(min(patience*time.Since(began), time.Second))
	}
	return l, err
}
