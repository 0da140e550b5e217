package counterpart

import (
	"context"
	"errors"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/ir"
)

// A worker turns a semantics' steps into labelled edges between representatives.
type worker struct {
	model     *Model
	machine   *rewrite.Machine
	semantics Semantics
	canonizer Canonizer
	inference *Inference // what the semantics reads states with, if they are a plain module's
	detailer  *detailer  // nil unless the system has parameters
	labeller

	onStep  func(next []Atom, rule *ir.Statement, m Map)
	emit    func(next []Atom, label uint32)
	stepped bool
	work    int // atoms emitted since the last look at the limits

	composed, permutation Map
	from, to              []int32
	widths                []int32 // by atom: one more than its width, or 0
}

func (m *Model) newWorker(ctx context.Context) *worker {
	w := &worker{model: m, machine: m.Program.NewMachine(ctx), labeller: labeller{shared: m.labels, byRule: map[*ir.Statement]*ruleLabels{}}}
	w.semantics, w.onStep = m.Semantics(w.machine), w.step
	if p, ok := w.semantics.(interface{ inference() *Inference }); ok {
		w.inference = p.inference()
	}
	if observer, ok := w.semantics.(Observer); ok && len(m.Parameters) > 0 {
		w.detailer = &detailer{observer: observer}
	}
	if m.Canonizer != nil {
		w.canonizer = m.Canonizer(w.machine)
	}
	return w
}

func (w *worker) expand(state []Atom, emit func(next []Atom, label uint32)) {
	if w.model.Skip != nil && w.model.Skip(state) {
		w.model.skipped.Store(true)
		return
	}
	w.emit, w.stepped = emit, false
	if w.detailer != nil && w.model.Reuses {
		w.detailer.from = w.semantics.Elements(state, w.detailer.from[:0])
	}
	w.semantics.Expand(state, w.onStep)
	if !w.stepped {
		emit(state, w.label(nil, Identity(len(w.semantics.Elements(state, nil))), nil))
	}
}

// pollEvery keeps one world with thousands of elements, and as many successors, from outlasting a limit.
const pollEvery = 1 << 16

func (w *worker) step(next []Atom, rule *ir.Statement, m Map) {
	w.stepped = true
	var d *detail
	if w.detailer != nil {
		d = w.detail(next, m)
	}
	next, m, isRenamed := w.represent(next, m)
	if isRenamed && d != nil {
		d.reducer = w.canonizer
	}
	w.emit(next, w.label(rule, m, d))
}

// represent takes a step's target to its representative, and its map along with it.
func (w *worker) represent(next []Atom, m Map) (_ []Atom, _ Map, isRenamed bool) {
	w.work += len(next)
	if w.work > pollEvery {
		w.work = 0
		w.machine.Poll()
	}
	if w.canonizer == nil {
		return next, m, false
	}
	next, permutation := w.canonize(next)
	if permutation == nil {
		return next, m, false
	}
	w.composed = m.Then(permutation, w.composed[:0])
	return next, w.composed, true
}

// canonize returns a state's representative, and the map to it. That is nil if the two are the same.
func (w *worker) canonize(state []Atom) ([]Atom, Map) {
	atoms, m := w.canonizeAtoms(w.model.Atoms(state))
	return w.model.withAtoms(w.machine, state, atoms), m
}

func (w *worker) canonizeAtoms(state []Atom) ([]Atom, Map) {
	representative, moved := w.canonizer.Canonize(state)
	if moved == nil {
		return representative, nil
	}
	switch in := w.inference; {
	case in != nil && in.idle:
		return representative, Map{}
	case in != nil && in.spans:
		return representative, w.permute(state, representative, moved)
	}
	w.from, w.to = w.firstGroups(state, w.from[:0]), w.firstGroups(representative, w.to[:0])
	w.permutation = w.permutation[:0]
	for i := range state {
		switch groups := w.from[i+1] - w.from[i]; {
		case groups == 1 && moved[i] == Deleted:
			w.permutation = append(w.permutation, Deleted)
		case groups == 1:
			w.permutation = append(w.permutation, w.to[moved[i]])
		case groups > 1:
			return representative, w.permute(state, representative, moved)
		}
	}
	return representative, w.permutation
}

// firstGroups appends, for each place in a state, the index of its atom's first group, and then the number of groups.
func (w *worker) firstGroups(state []Atom, into []int32) []int32 {
	var groups int32
	for i, atom := range state {
		into = append(into, groups)
		if i+1 == len(state) || state[i+1] != atom {
			if int(atom) >= len(w.widths) || w.widths[atom] == 0 {
				w.noteWidth(atom)
			}
			groups += w.widths[atom] - 1
		}
	}
	return append(into, groups)
}

func (w *worker) noteWidth(atom Atom) {
	w.widths = append(w.widths, make([]int32, max(0, int(atom)+1-len(w.widths)))...)
	w.widths[atom] = int32(w.semantics.Width(atom)) + 1
}

// permute returns the map to a representative, where atoms and groups do not correspond one to one.
func (w *worker) permute(state, representative []Atom, moved []int32) Map {
	if w.inference == nil {
		return w.matchNested(w.semantics.Elements(state, nil), w.semantics.Elements(representative, nil))
	}
	w.permutation = w.inference.permutation(state, representative, moved, w.matchNested, w.permutation[:0])
	return w.permutation
}

// matchNested finds a map by names, since the places of atoms do not tell what became of the objects inside them.
func (w *worker) matchNested(from, to []ElementGroup) Map {
	m, ok := match(w.canonizer.Renaming(), from, to)
	if !ok {
		w.machine.Fail(errors.New("the reduction took a world to one that is not isomorphic to it"))
	}
	return m
}

// Identity returns the map that keeps each of n groups in its place.
func Identity(n int) Map {
	m := make(Map, n)
	for i := range m {
		m[i] = int32(i)
	}
	return m
}

// Then appends to into the map that follows m and then next.
func (m Map) Then(next, into Map) Map {
	into = slices.Grow(into, len(m))
	for _, image := range m {
		if image != Deleted {
			image = next[image]
		}
		into = append(into, image)
	}
	return into
}
