package sweep

import (
	"context"

	"github.com/lewis-mc/lewis/internal/base/diag"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
)

// A Job is a system with what is to be found in it.
type Job struct {
	Initial []uint32
	Atoms   statespace.Atoms // nil if the states mean nothing outside this process
	Workers int

	// NewVisitor is called once for each worker, one call at a time.
	NewVisitor func() Visitor
	Counters   int // how many of [Batch.Counts] the visitors use
	// Firsts, if positive, is the number of kinds of finding, of each of which only the first is wanted.
	Firsts int

	// Fingerprint returns a text that is the same for two jobs only if they visit alike; see [Fingerprint].
	Fingerprint func() string
	// Recipe returns what another process makes the job from. It is nil if none can.
	Recipe func() (Recipe, error)
}

// A Recipe is plain data, from which any process makes a job with the same fingerprint.
type Recipe interface {
	Job(ctx context.Context, workers int) (*Job, error)
	// Remarks returns all that the visitors of that job have made so far.
	Remarks() []Remark
	// Hear takes one of those in the process that has written the recipe.
	Hear(Remark)
}

// A Remark is a warning that visits have given rise to. The recipe gives the kinds their meaning.
type Remark struct {
	Kind    int
	Warning diag.Diagnostic
}

// A Visitor goes through the sources of a batch in order. For each it emits the successors, calls [Batch.EndSource], and
// notes what it finds. All that must follow from the source, its note and its depth alone.
type Visitor func(ctx context.Context, b *Batch) error

// A Finding marks a state. The job gives the kinds their meaning.
type Finding struct{ State, Kind int }

// A Batch is some consecutive states of one level, and what a visitor makes of them.
type Batch struct {
	Depth   int
	IsLast  bool   // the successors will be dropped, so they need not be emitted
	Settled []bool // by kind: findings that are no longer wanted; see [Job.Firsts]
	First   int    // the number of the first source
	Sources List

	Successors List
	Ends       []int // for each source, the end of its successors
	Findings   []Finding
	Counts     []int64

	earlier int // the size of the successors of the sources before the one at hand
}

// Emit adds a successor of the source at hand. It must run under a machine's guard.
func (b *Batch) Emit(next []uint32, note statespace.Note) {
	b.Successors.Add(next, note)
	if b.Successors.size()-b.earlier > statespace.MostSuccessorWords {
		panic(statespace.ErrEndless)
	}
}

// EndSource says that the source at hand has no more successors.
func (b *Batch) EndSource() {
	b.Ends, b.earlier = append(b.Ends, b.Successors.Len()), b.Successors.size()
}

// Wants reports whether findings of a kind are still of use.
func (b *Batch) Wants(kind int) bool { return kind >= len(b.Settled) || !b.Settled[kind] }

// Find notes a finding in source i.
func (b *Batch) Find(i, kind int) {
	if b.Wants(kind) {
		b.Findings = append(b.Findings, Finding{b.First + i, kind})
	}
	if kind < len(b.Settled) {
		b.Settled[kind] = true
	}
}

func (b *Batch) reset(p Pass, counters int) {
	b.Depth, b.IsLast, b.Settled = p.Depth, p.IsLast, append(b.Settled[:0], p.Settled...)
	b.Sources.Reset()
	b.Successors.Reset()
	b.Ends, b.earlier, b.Findings, b.Counts = b.Ends[:0], 0, nil, make([]int64, counters)
}

// A List is a sequence of states, each with the note of the step that led to it.
type List struct {
	words []uint32
	ends  []int
	notes []statespace.Note
}

// Len returns the number of states.
func (l *List) Len() int { return len(l.ends) }

// size returns about how many words the list takes.
func (l *List) size() int { return len(l.words) + 6*l.Len() }

// Add appends a copy of a state.
func (l *List) Add(state []uint32, note statespace.Note) {
	l.words = append(l.words, state...)
	l.ends, l.notes = append(l.ends, len(l.words)), append(l.notes, note)
}

// State returns state i, which is valid until the list next changes.
func (l *List) State(i int) []uint32 {
	start := 0
	if i > 0 {
		start = l.ends[i-1]
	}
	return l.words[start:l.ends[i]:l.ends[i]]
}

// Note returns that of state i.
func (l *List) Note(i int) statespace.Note { return l.notes[i] }

// Reset empties the list.
func (l *List) Reset() { l.words, l.ends, l.notes = l.words[:0], l.ends[:0], l.notes[:0] }
