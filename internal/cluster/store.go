package cluster

import (
	"context"
	"fmt"
	"slices"
	"sort"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/explore/sweep"
)

// A store is the coordinator's side of one job.
type store struct {
	*Coordinator
	job    *sweep.Job
	recipe sweep.Recipe
	terms  terms

	marks     []mark // by depth
	levels    cache[level]
	survivors cache[survivors]
	reader    *reader
	bytes     int64

	// The present pass.
	visited    int
	findings   []sweep.Finding
	counts     []int64
	remarks    []sweep.Remark
	candidates []segment
	open       []openExpansion // in order

	pace   float64   // states that a worker visits in a second
	own    *expander // nil until a worker fails
	owners []string  // by partition
	since  []int     // likewise; see [share]
}

// begin takes up the levels in the log, or writes the first.
func (s *store) begin(ctx context.Context) (err error) {
	s.marks, err = readMarks(ctx, s.log, s.terms.Fingerprint)
	s.owners, s.since = make([]string, s.Partitions), slices.Repeat([]int{max(len(s.marks)-1, 0)}, s.Partitions)
	if err != nil || len(s.marks) > 0 {
		return err
	}
	s.candidates, err = initialSegment(ctx, s.log, s.job, s.terms.Layout)
	if err == nil {
		_, err = s.addLevel(ctx)
	}
	return err
}

// addLevel logs the merged candidates as the next level.
func (s *store) addLevel(ctx context.Context) (*level, error) {
	l := &level{Job: s.terms.Fingerprint, Depth: len(s.marks), Layout: s.terms.Layout, Findings: s.findings, Counts: s.counts, Remarks: s.remarks}
	if l.Depth > 0 {
		before, err := s.level(ctx, l.Depth-1)
		if err != nil {
			return nil, err
		}
		l.From, l.Previous, l.Bytes = before.To, s.marks[l.Depth-1].root, before.Bytes
	}
	l.setSegments(s.candidates)
	root, err := l.write(ctx, s.log)
	if err != nil {
		return nil, err
	}
	s.marks = append(s.marks, mark{root, l.To})
	s.findings, s.counts, s.remarks, s.candidates = nil, make([]int64, s.job.Counters), nil, nil
	return s.levels.get(func(*level) bool { return false }, func() (*level, error) { return l, nil })
}

func (s *store) level(ctx context.Context, depth int) (*level, error) {
	return s.levels.get(func(l *level) bool { return l.Depth == depth }, func() (*level, error) { return readLevel(ctx, s.log, s.marks[depth].root) })
}

func (s *store) Step(ctx context.Context, p sweep.Pass) (step sweep.Step, err error) {
	if s.active != s { // an earlier search may have been left in the middle of a level
		s.crew.dropAll()
		s.active = s
	}
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	defer context.AfterFunc(s.crew.ended, func() { cancel(context.Cause(s.crew.ended)) })()
	switch {
	case p.Depth+1 < len(s.marks):
		step, err = s.repeat(ctx, p)
	case s.visited < p.To:
		step.Findings, err = s.visit(ctx, p)
	case p.IsLast:
		step.Level = &sweep.Level{}
	default:
		step.Level, err = s.finish(ctx)
	}
	if err != nil {
		s.crew.dropAll()
	}
	step.Visited, step.Disk = s.visited, s.bytes
	return step, err
}

// repeat gives the findings of a pass that has been logged, and when it is called again, the outcome.
func (s *store) repeat(ctx context.Context, p sweep.Pass) (step sweep.Step, err error) {
	next, err := s.level(ctx, p.Depth+1)
	switch {
	case err != nil:
	case s.visited < p.To:
		step.Findings, s.visited, s.bytes = slices.Clone(next.Findings), p.To, next.Bytes
		for _, r := range next.Remarks {
			s.recipe.Hear(r)
		}
	default:
		step.Level = &sweep.Level{States: next.To, Counts: next.Counts}
	}
	return step, err
}

func (s *store) finish(ctx context.Context) (*sweep.Level, error) {
	if err := s.mergeCandidates(ctx); err != nil {
		return nil, err
	}
	l, err := s.addLevel(ctx)
	if err != nil {
		return nil, err
	}
	return &sweep.Level{States: l.To, Counts: l.Counts}, nil
}

func (s *store) submit(ctx context.Context, t task, worker string) (*ticket, error) {
	t.Terms = s.terms
	enclosed, err := enclose(ctx, s.log, &t)
	if err != nil {
		return nil, err
	}
	return s.crew.submit(enclosed, worker), nil
}

// A failure is a task's error, of which its worker has sent only the text.
type failure struct{ *reply }

func (f failure) Error() string { return fmt.Sprintf("%s, in the worker %s", f.Failure, f.Worker) }

// Unwrap makes it a limit, though not one that another store could overcome.
func (f failure) Unwrap() error { return limit.Reached(f.Error()) }

func (s *store) answerTo(ctx context.Context, t *ticket) (*answer, error) {
	r, err := s.crew.replyTo(ctx, t)
	switch {
	case err != nil:
		return nil, err
	case r.Failure != "":
		return nil, failure{r}
	}
	return getValue[answer](ctx, s.log, r.Answer)
}

func (s *store) State(id int) (state []uint32, parent int, err error) {
	ctx := s.crew.ended // what has been found is still shown after the search has met a limit
	all, err := s.survivors.get(func(all *survivors) bool { return all.first <= id && id < all.first+len(all.states) }, func() (*survivors, error) {
		l, err := s.level(ctx, sort.Search(len(s.marks), func(depth int) bool { return id < s.marks[depth].to }))
		if err != nil {
			return nil, err
		}
		all := &survivors{}
		return all, s.reader.read(ctx, s.log, &l.Segments[l.segmentOf(id)], all)
	})
	if err != nil {
		return nil, 0, err
	}
	found := &all.states[id-all.first]
	return all.state(s.job.Atoms, found, nil), found.parent, nil
}

func (s *store) Close() error {
	if s.active == s {
		s.crew.dropAll()
		s.active = nil
	}
	return nil
}
