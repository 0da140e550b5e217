package cluster

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/explore/sweep"
)

// An openExpansion is one that has been handed in.
type openExpansion struct {
	*expansion
	ticket *ticket
}

// visit keeps the workers busy with a pass, and takes in the first expansion that is open.
func (s *store) visit(ctx context.Context, p sweep.Pass) ([]sweep.Finding, error) {
	if err := s.openExpansions(ctx, p); err != nil {
		return nil, err
	}
	first, out := s.open[0], &expanded{}
	a, err := s.answerTo(ctx, first.ticket)
	switch f, isFailure := errors.AsType[failure](err); {
	case errors.Is(err, errDropped):
		s.open = nil
		return nil, nil
	case isFailure && !f.Refuses: // callers need the error itself, and the findings before it
		if s.own == nil {
			s.own = newExpander(s.log, s.job, s.terms.Layout)
		}
		out, err = s.own.expand(ctx, first.expansion)
	case err == nil:
		out = a.Expanded
	}
	if err != nil {
		return out.Findings, err
	}
	s.open, s.visited, s.pace = s.open[1:], first.Pass.To, float64(first.Pass.To-first.Pass.From)/max(out.Elapsed.Seconds(), 1e-6)
	s.findings, s.candidates = append(s.findings, out.Findings...), append(s.candidates, out.Segments...)
	sweep.Add(s.counts, out.Counts)
	for _, r := range out.Remarks {
		if !slices.Contains(s.remarks, r) {
			s.remarks = append(s.remarks, r)
			s.recipe.Hear(r)
		}
	}
	for _, written := range out.Segments {
		s.bytes += written.size()
	}
	return out.Findings, nil
}

func (s *store) openExpansions(ctx context.Context, p sweep.Pass) error {
	const tasksEach = 4 // so that one slow task does not hold up the other workers at once
	l, err := s.level(ctx, p.Depth)
	if err != nil {
		return err
	}
	workers, err := s.crew.workers(ctx)
	from := s.visited
	if len(s.open) > 0 {
		from = s.open[len(s.open)-1].Pass.To
	}
	for err == nil && from < p.To && len(s.open) < tasksEach*len(workers) {
		e := &expansion{Pass: p, SegmentBytes: s.segmentBytes}
		e.Pass.From, e.Pass.To, e.Pass.Settled = from, min(l.cut(from, s.taskLen(p.To-p.From, len(workers))), p.To), slices.Clone(p.Settled)
		e.Segments, from = l.Segments[l.segmentOf(from):l.segmentOf(e.Pass.To-1)+1], e.Pass.To
		var t *ticket
		t, err = s.submit(ctx, task{Expansion: e}, "")
		s.open = append(s.open, openExpansion{e, t})
	}
	return err
}

// taskLen returns how many states an expansion should take. Each costs a message for every partition, and a dead worker loses one.
func (s *store) taskLen(levelLen, workers int) int {
	const leastStates, leastSeconds, mostSeconds = 64, 0.05, 2
	fair := min(max(float64(levelLen/workers+1), leastSeconds*s.pace), mostSeconds*s.pace)
	return cmp.Or(s.taskStates, max(int(fair), leastStates))
}

// cut returns the end of about n states. It prefers that of a segment, since each is read whole.
func (l *level) cut(from, n int) int {
	if from+n+n/4 >= l.To {
		return l.To
	}
	switch s, to := l.Segments[l.segmentOf(from+n)], from+n; {
	case s.First+s.Len-to <= n/2:
		return s.First + s.Len
	case to-s.First <= n/2:
		return s.First
	}
	return from + n
}

// mergeCandidates has their survivors marked.
func (s *store) mergeCandidates(ctx context.Context) error {
	var left []share
	for p := range s.Partitions {
		sh := share{Partition: p, Since: s.since[p]}
		for _, c := range s.candidates {
			if c.Parts[p].Len > 0 {
				sh.Parts = append(sh.Parts, c.Parts[p])
			}
		}
		if sh.Parts != nil {
			left, s.since[p] = append(left, sh), len(s.marks)
		}
	}
	for len(left) > 0 {
		merges, tickets, err := s.openMerges(ctx, left)
		left = nil
		for i := 0; i < len(merges) && err == nil; i++ {
			var a *answer
			a, err = s.answerTo(ctx, tickets[i])
			if errors.Is(err, errDropped) {
				left, err = append(left, merges[i].Shares...), nil
			} else if err == nil {
				s.markSurvivors(merges[i].Shares, a.Merged)
			}
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// openMerges hands in one merge for each owner of some shares.
func (s *store) openMerges(ctx context.Context, shares []share) (merges []*merge, tickets []*ticket, err error) {
	workers, err := s.crew.workers(ctx)
	if err != nil {
		return nil, nil, err
	}
	deal(s.owners, workers)
	for _, worker := range workers {
		m := &merge{Depth: len(s.marks), Previous: s.marks[len(s.marks)-1].root}
		for p, owner := range s.owners {
			if owner == worker {
				m.Owned = append(m.Owned, p)
			}
		}
		m.Shares = slices.DeleteFunc(slices.Clone(shares), func(sh share) bool { return s.owners[sh.Partition] != worker })
		if len(m.Shares) == 0 {
			continue
		}
		t, err := s.submit(ctx, task{Merge: m}, worker)
		if err != nil {
			return nil, nil, err
		}
		merges, tickets = append(merges, m), append(tickets, t)
	}
	return merges, tickets, nil
}

// deal gives each partition to a worker. It moves as few as it can, since a new owner must read all their states.
func deal(owners, workers []string) {
	most, load := (len(owners)+len(workers)-1)/len(workers), map[string]int{}
	for p, owner := range owners {
		if slices.Contains(workers, owner) && load[owner] < most {
			load[owner]++
		} else {
			owners[p] = ""
		}
	}
	for p, owner := range owners {
		if owner == "" {
			owners[p] = slices.MinFunc(workers, func(a, b string) int { return load[a] - load[b] })
			load[owners[p]]++
		}
	}
}

func (s *store) markSurvivors(shares []share, m *merged) {
	for i, sh := range shares {
		marks := m.Survivors[i]
		for _, c := range s.candidates {
			if p := &c.Parts[sh.Partition]; p.Len > 0 {
				p.Survivors, marks = marks[0], marks[1:]
			}
		}
	}
}
