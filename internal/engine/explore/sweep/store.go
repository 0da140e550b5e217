package sweep

import (
	"context"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/ir"
)

// A Store holds the states of a job, and has its visitors look at them. It starts with the initial state as level 0.
// Successors that it does not hold yet become the next level, in the order of their sources and then of their emission.
type Store interface {
	// Step does some of a pass. It is called with the same level until that is done. If an earlier process has done the
	// level, the store repeats what that found. After an error the step still has the findings that came before it, and
	// only State and Close may follow.
	Step(ctx context.Context, p Pass) (Step, error)
	// State returns a state of a level that a pass has reached or made, and the state from which it was first reached.
	State(id int) (state []uint32, parent int, err error)
	Close() error
}

// A Pass is the visit of one level.
type Pass struct {
	Depth    int
	From, To int    // the numbers of its states
	IsLast   bool   // a limit ends the sweep here: the successors are dropped, and To may fall short of the level's end
	Settled  []bool // see [Batch.Settled]
}

// A Step is some of a pass.
type Step struct {
	Findings []Finding // in the order of their states
	Visited  int       // all findings in the states before this one have been given
	Disk     int64     // the bytes in use outside memory
	Level    *Level    // nil unless the pass is done
}

// A Level is the outcome of a pass. That of a last pass does not matter.
type Level struct {
	States int     // all so far, the new ones included
	Counts []int64 // the sums of [Batch.Counts] over the pass
}

// An Opener makes one kind of store.
type Opener interface {
	// Open returns a store for a job. It fails if it cannot serve that job.
	Open(ctx context.Context, job *Job) (Store, error)
	// Resumes reports whether an earlier process has begun the job here, or for nil any job.
	Resumes(job *Job) bool
}

// A Storage says where the states of a search go. Its zero value keeps the whole graph in memory, and knows no sweep.
type Storage struct {
	// Openers are tried in turn. When memory runs short in one store, the search starts again in the next.
	Openers []Opener
	// SkipsGraph is set if the whole graph is not tried before them.
	SkipsGraph bool
	// Only, if set, says that a question which no sweep can answer is refused, and why: "under --store disk".
	Only string
}

// Refusal says that the one store cannot answer a question.
func (s Storage) Refusal(question string) *diag.Diagnostic {
	return diag.NotSupported(ir.Position{}, question+" "+s.Only).
		WithHint("that answers search, explore --summary, and invariants such as AG P, with no time in P")
}

// For returns the storage without what an earlier process has given up for a job, or for nil any.
func (s Storage) For(job *Job) Storage {
	for i, o := range s.Openers {
		if o.Resumes(job) {
			s.Openers, s.SkipsGraph = s.Openers[i:], true
			break
		}
	}
	return s
}
