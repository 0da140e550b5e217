// Package sweeptest has systems for the tests of stores, and a plain search to compare those with.
package sweeptest

import (
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"sync/atomic"

	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/explore/sweep"
)

// A Ring is a system of counters, each of which steps as its neighbour allows. A state has an atom for each counter that is
// not 0, and then one for each counter's parity, so that the atoms of one counter lie far apart.
type Ring struct {
	Seed             uint64
	Counters, Values int
	IsDisordered     bool // some states are not sorted

	Visits atomic.Int64
}

// Random returns a ring of some hundred or thousand states.
func Random(seed uint64) *Ring {
	random := rand.New(rand.NewPCG(seed, 0))
	sizes := [][2]int{{1, 300}, {2, 40}, {4, 6}, {7, 3}, {11, 2}}[random.IntN(5)]
	return &Ring{Seed: seed, Counters: sizes[0], Values: sizes[1], IsDisordered: random.IntN(4) == 0}
}

// numbering gives atoms other numbers in each process.
type numbering struct{ key uint32 }

func (n numbering) atom(value int) uint32 { return uint32(value) ^ n.key + 1 }
func (n numbering) value(a uint32) int    { return int((a - 1) ^ n.key) }

func (numbering) Within(state []uint32) []uint32 { return state }
func (n numbering) Order(a, b uint32) int        { return n.value(a) - n.value(b) }
func (n numbering) Hash(a uint32) uint32         { return uint32(n.value(a)) * 0x9e3779b1 }

func (n numbering) Append(into []byte, a uint32) []byte {
	return binary.AppendUvarint(into, uint64(n.value(a)))
}

func (n numbering) Read(encoded []byte) (uint32, error) {
	value, size := binary.Uvarint(encoded)
	if size != len(encoded) {
		return 0, errors.New("no atom")
	}
	return n.atom(int(value)), nil
}

func (r *Ring) state(n numbering, counters []int) (state []uint32) {
	for i, value := range counters {
		if value > 0 {
			state = append(state, n.atom(i*r.Values+value))
		}
	}
	for i, value := range counters {
		state = append(state, n.atom((r.Counters+i)*r.Values+value%2))
	}
	if r.IsDisordered && counters[0] == 1 {
		slices.Reverse(state)
	}
	return state
}

func (r *Ring) counters(n numbering, state []uint32) []int {
	counters := make([]int, r.Counters)
	for _, atom := range state {
		if value := n.value(atom); value < r.Counters*r.Values {
			counters[value/r.Values] = value % r.Values
		}
	}
	return counters
}

// visit gives the successors and the findings. Both depend on the note, so a store that keeps the wrong one shows.
func (r *Ring) visit(counters []int, note statespace.Note, emit func([]int, statespace.Note)) (kind int, isFound bool) {
	for i, value := range counters {
		roll := rand.NewPCG(r.Seed, uint64(value+r.Values*(i+r.Counters*counters[(i+1)%r.Counters]))).Uint64()
		if roll%16 != 0 || r.Counters == 1 {
			next := slices.Clone(counters)
			next[i] = (value + 1 + int(roll>>8%8/7)) % r.Values
			emit(next, statespace.Note{roll % 3 * roll, note[0] % 2 << 63})
		}
	}
	return int(note[1] >> 63), note[0]%5 == 0
}

// Job returns the ring as a process sees it. Its one counter is of steps.
func (r *Ring) Job(process uint32, workers int) *sweep.Job {
	n := numbering{process % 1024}
	var visit sweep.Visitor = func(_ context.Context, b *sweep.Batch) error {
		for i := range b.Sources.Len() {
			emit := func(next []int, note statespace.Note) { b.Emit(r.state(n, next), note) }
			if kind, ok := r.visit(r.counters(n, b.Sources.State(i)), b.Sources.Note(i), emit); ok {
				b.Find(i, kind)
			}
			b.EndSource()
		}
		r.Visits.Add(int64(b.Sources.Len()))
		b.Counts[0] = int64(b.Successors.Len())
		return nil
	}
	return &sweep.Job{
		Initial: r.state(n, make([]int, r.Counters)), Atoms: n, Workers: workers, Counters: 1,
		NewVisitor:  func() sweep.Visitor { return visit },
		Fingerprint: func() string { return fmt.Sprint("ring-", r.Seed) },
	}
}

// An Outcome is all that a search of a ring has shown.
type Outcome struct {
	States   []string
	Parents  []int
	Findings []sweep.Finding
	Steps    int64
	Depth    int
}

// Plain searches a ring with a map and a queue. It also returns the size of the widest level.
func (r *Ring) Plain() (o Outcome, widest int) {
	queue, notes, depths, seen := [][]int{make([]int, r.Counters)}, []statespace.Note{{}}, []int{0}, map[string]bool{}
	o.States, o.Parents, seen[fmt.Sprint(queue[0])] = []string{fmt.Sprint(queue[0])}, []int{0}, true
	for id := 0; id < len(queue); id++ {
		kind, isFound := r.visit(queue[id], notes[id], func(next []int, note statespace.Note) {
			o.Steps++
			if text := fmt.Sprint(next); !seen[text] {
				queue, notes, depths, seen[text] = append(queue, next), append(notes, note), append(depths, depths[id]+1), true
				o.States, o.Parents = append(o.States, text), append(o.Parents, id)
			}
		})
		if isFound {
			o.Findings = append(o.Findings, sweep.Finding{State: id, Kind: kind})
		}
		o.Depth, widest = depths[id], max(widest, id+1-slices.Index(depths, depths[id]))
	}
	return o, widest
}

// Finish takes a sweep of a job of the ring to its end.
func (r *Ring) Finish(ctx context.Context, s *sweep.Sweep, job *sweep.Job) (o Outcome, err error) {
	for !s.IsComplete() {
		found, err := s.Advance(ctx)
		if err != nil {
			return o, err
		}
		o.Findings = append(o.Findings, found...)
	}
	for id := range s.States {
		state, parent, err := s.State(id)
		if err != nil {
			return o, err
		}
		o.States, o.Parents = append(o.States, fmt.Sprint(r.counters(job.Atoms.(numbering), state))), append(o.Parents, parent)
	}
	o.Steps, o.Depth = s.Counts[0], s.Depth
	return o, nil
}
