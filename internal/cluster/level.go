package cluster

import (
	"context"
	"slices"
	"sort"

	"github.com/lewis-mc/lewis/internal/engine/explore/sweep"
)

// A level is the manifest of the states at one depth. Its root is one message that holds its blob, under the job's
// fingerprint as the key. So the last message with that key leads to all that has been done.
type level struct {
	Job      string // the fingerprint
	Depth    int
	From, To int // the numbers of its states
	Layout   layout
	Segments []segment // those with survivors
	Previous blob      // the root of the level before
	Bytes    int64     // of all candidates so far

	// These are of the pass that made it.
	Findings []sweep.Finding
	Counts   []int64
	Remarks  []sweep.Remark
}

// setSegments numbers the survivors of merged segments.
func (l *level) setSegments(merged []segment) {
	l.To = l.From
	for _, s := range merged {
		l.Bytes += s.size()
		s.settle(l.To)
		if s.Len > 0 {
			l.Segments, l.To = append(l.Segments, s), l.To+s.Len
		}
	}
}

// segmentOf returns the index of the segment that has a state.
func (l *level) segmentOf(id int) int {
	return sort.Search(len(l.Segments), func(i int) bool { return id < l.Segments[i].First+l.Segments[i].Len })
}

func rootAt(place uint64, message []byte) blob {
	return blob{Places: []uint64{place}, Size: len(message), Sum: checksum(message)}
}

func (l *level) write(ctx context.Context, log Log) (root blob, err error) {
	manifest, err := enclose(ctx, log, l)
	if err != nil {
		return root, err
	}
	message := seal(&manifest)
	place, err := log.Append(ctx, l.Job, message)
	return rootAt(place, message), err
}

func readLevel(ctx context.Context, log Log, root blob) (*level, error) {
	manifest, err := getValue[blob](ctx, log, root)
	if err != nil {
		return nil, err
	}
	return getValue[level](ctx, log, *manifest)
}

// A mark is what a coordinator remembers of every level.
type mark struct {
	root blob
	to   int
}

// readMarks returns those of the levels that have been logged for a job.
func readMarks(ctx context.Context, log Log, job string) (marks []mark, err error) {
	place, message, err := log.Last(ctx, job)
	if message == nil {
		return nil, err
	}
	for root := rootAt(place, message); ; {
		l, err := readLevel(ctx, log, root)
		if err != nil {
			return nil, err
		} else if l.Job != job {
			return nil, ErrDamaged
		}
		marks, root = append(marks, mark{root, l.To}), l.Previous
		if l.Depth == 0 {
			slices.Reverse(marks)
			return marks, nil
		}
	}
}

// A cache keeps the few values that were used last.
type cache[T any] []*T

// get returns a value that is wanted, and loads it if there is none.
func (c *cache[T]) get(isWanted func(*T) bool, load func() (*T, error)) (value *T, err error) {
	const size = 4
	if i := slices.IndexFunc(*c, isWanted); i >= 0 {
		value = (*c)[i]
		*c = slices.Delete(*c, i, i+1)
	} else {
		value, err = load()
	}
	if err == nil {
		*c = slices.Insert((*c)[:min(len(*c), size-1)], 0, value)
	}
	return value, err
}
