package counterpart

import (
	"context"
	"errors"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/counterpart/canon"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A Path leads through a model from its initial world.
type Path struct {
	Edges []Edge
	// Loop is the number of edges after which the rest repeat for ever, or negative if they do not.
	Loop int
	// Tracked are the groups, of the world where the loop starts, that must be the same elements on every turn.
	Tracked []int32
}

// PathTo returns a shortest path to a world.
func (m *Model) PathTo(w int) Path {
	p, worlds := Path{Loop: -1}, m.graph.Path(statespace.ID(w))
	for i, to := range worlds[1:] {
		edges := m.graph.Edges(worlds[i])
		p.Edges = append(p.Edges, edges[slices.IndexFunc(edges, func(e Edge) bool { return e.To == to })])
	}
	return p
}

// A Trace is a run of the unreduced system, in the user's names.
type Trace struct {
	Model   *Model   // whose path it is
	Moments []Moment // from the initial state on
	// Loop is the moment whose state the last one repeats, or negative if the trace is finite.
	Loop int
}

// A Moment is a state of a trace.
type Moment struct {
	Term     *term.Term
	Elements []ElementGroup
	Rule     *ir.Statement     // the step that led here; nil at the start, and where a deadlock repeats
	Map      Map               // from the moment before
	Bindings []rewrite.Binding // of the system's parameters, in that step
	// World is the model's world that stands for this state, and Embedding takes its groups to Elements.
	World     int
	Embedding Map
}

// ErrNoRun says that a path of a reduced model stands for no run of the system: the reduction was not sound.
var ErrNoRun = errors.New("the reduced model has a run that the system lacks")

// maxTurns bounds how often a loop is unrolled before the real states repeat.
const maxTurns = 10_000

// Replay returns the real run that a path stands for. Its first moments correspond to the path's worlds.
//
// A reduced model renames as it goes. The replay keeps the renaming from the current representative to the real
// state. For each edge it finds the step that was reduced to it, and then the real step that is the same up to
// that renaming and the names of new elements. A loop may come back renamed, so it is unrolled until it closes.
func (m *Model) Replay(ctx context.Context, p Path) (*Trace, error) {
	r := &replay{worker: m.newWorker(ctx), trace: Trace{Model: m}}
	err := r.machine.Guard(func() {
		r.start()
		for _, e := range p.Edges {
			r.follow(e)
		}
		r.trace.Loop = p.Loop
		if p.Loop >= 0 {
			r.unroll(p)
		}
	})
	return &r.trace, err
}

type replay struct {
	*worker
	trace Trace

	real  []Atom
	names canon.Renaming // from the world's names to the real ones
}

// A rawStep is a step as the semantics gives it.
type rawStep struct {
	next     []Atom
	m        Map
	bindings []rewrite.Binding
}

// findStep returns the first step of a rule that fits, other than the given number of the state's first steps, and how
// many steps it has passed by then. If the model has only some of the state's steps, there may be no end of them.
func (r *replay) findStep(state []Atom, rule *ir.Statement, skip int, fits func(rawStep) bool) (found *rawStep, passed int) {
	isPartial, most := r.model.IsFrontier(r.last().World), r.model.graph.MostSuccessors()
	r.machine.Until(func(stop func()) {
		r.semantics.Expand(state, func(next []Atom, by *ir.Statement, m Map) {
			passed++
			if by == rule && passed > skip && fits(rawStep{next, m, r.bindings()}) {
				found = &rawStep{slices.Clone(next), slices.Clone(m), r.bindings()}
			}
			if found != nil || isPartial && passed == most {
				stop()
			}
		})
	})
	return found, passed
}

// reduce returns a state's representative, with the map and the renaming that lead there.
func (r *replay) reduce(state []Atom) (representative []Atom, m Map, renames canon.Renaming) {
	representative = state
	if r.canonizer != nil {
		representative, m = r.canonize(state)
	}
	if m == nil {
		return representative, Identity(len(r.semantics.Elements(state, nil))), nil
	}
	return representative, m, r.canonizer.Renaming()
}

func (r *replay) start() {
	representative, m, renames := r.reduce(r.model.Initial)
	if len(r.semantics.Elements(representative, nil)) != len(m) {
		r.machine.Fail(ErrNoRun)
	}
	r.names = renames.Inverse()
	r.real = r.model.Initial
	r.trace.Moments = []Moment{{Term: r.semantics.Term(r.real), Elements: r.semantics.Elements(r.real, nil), Embedding: r.inverse(m)}}
}

func (r *replay) last() *Moment { return &r.trace.Moments[len(r.trace.Moments)-1] }

func (r *replay) inverse(m Map) Map {
	inverse := slices.Repeat(Map{Deleted}, len(m))
	for i, image := range m {
		if image < 0 || int(image) >= len(m) || inverse[image] != Deleted {
			r.machine.Fail(ErrNoRun)
		}
		inverse[image] = int32(i)
	}
	return inverse
}

func (r *replay) follow(e Edge) {
	label, now := r.model.Label(e), *r.last()
	if label.Rule == nil {
		now.Rule, now.Bindings, now.Map, now.World = nil, nil, Identity(len(label.Map)), int(e.To)
		r.trace.Moments = append(r.trace.Moments, now)
		return
	}
	from, to := slices.Clone(r.model.State(now.World)), slices.Clone(r.model.State(int(e.To)))
	var m Map
	var renames canon.Renaming
	givesEdge := func(s rawStep) bool {
		var representative []Atom
		representative, m, renames = r.reduce(s.next)
		return slices.Equal(representative, to) && slices.Equal(s.m.Then(m, nil), label.Map) && r.showsDetail(label, s, renames)
	}
	for s, passed := r.findStep(from, label.Rule, 0, givesEdge); s != nil; s, passed = r.findStep(from, label.Rule, passed, givesEdge) {
		if actual, next, names := r.realStep(*s, label.Rule); actual != nil {
			r.real, r.names = actual.next, renames.Inverse().Then(names)
			next.Rule, next.Map, next.World, next.Embedding = label.Rule, actual.m, int(e.To), r.inverse(m).Then(next.Embedding, nil)
			r.trace.Moments = append(r.trace.Moments, next)
			return
		}
	}
	r.machine.Fail(ErrNoRun)
}

// showsDetail reports whether a step is for the same values as an edge, and renames in the same way.
func (r *replay) showsDetail(label *Label, s rawStep, renames canon.Renaming) bool {
	var wanted canon.Renaming
	if label.Succession != nil {
		wanted = label.Succession.Reduced
	}
	return r.detailer == nil || isSameRenaming(renames, wanted) && r.model.areRenamed(label.Rule, label.Bindings, s.bindings, nil)
}

// realStep returns the real step that is the same as a representative's, or nil. The moment holds its target, to which
// the embedding and the renaming take the target of the representative's step.
func (r *replay) realStep(s rawStep, rule *ir.Statement) (actual *rawStep, next Moment, names canon.Renaming) {
	from, source := r.semantics.Elements(s.next, nil), r.semantics.Term(s.next)
	var wanted Map
	actual, _ = r.findStep(r.real, rule, 0, func(candidate rawStep) bool {
		if !r.model.areRenamed(rule, s.bindings, candidate.bindings, r.names) {
			return false
		}
		wanted = r.last().Embedding.Then(candidate.m, wanted[:0])
		if !slices.EqualFunc(s.m, wanted, func(a, b int32) bool { return (a == Deleted) == (b == Deleted) }) {
			return false
		}
		to := r.semantics.Elements(candidate.next, make([]ElementGroup, 0, len(from)))
		if len(from) != len(to) {
			return false
		}
		p := newPairing(from, to, r.names, s.m, wanted)
		return p.pairNew(0, func(tried canon.Renaming) bool {
			m, ok := match(tried, from, to)
			if !ok || !slices.Equal(s.m.Then(m, nil), wanted) {
				return false
			}
			names, next = tried, Moment{Term: r.semantics.Term(candidate.next), Elements: to, Embedding: m, Bindings: candidate.bindings}
			return term.Equal(tried.Apply(source), next.Term)
		})
	})
	return actual, next, names
}

// A pairing searches for the real names of the elements that a step creates.
type pairing struct {
	from, to             []ElementGroup
	pairedFrom, pairedTo []bool
	names                canon.Renaming
	tries                int
}

const maxPairings = 5040

// newPairing pairs the elements that two maps from one world take the same group to.
func newPairing(from, to []ElementGroup, names canon.Renaming, intoFrom, intoTo Map) *pairing {
	p := &pairing{from: from, to: to, names: names, pairedFrom: make([]bool, len(from)), pairedTo: make([]bool, len(to))}
	for group, image := range intoFrom {
		if image != Deleted {
			p.pair(int(image), int(intoTo[group]))
		}
	}
	return p
}

func (p *pairing) pair(i, j int) {
	p.pairedFrom[i], p.pairedTo[j] = true, true
	if from, to := p.from[i], p.to[j]; !from.Anonymous && !term.Equal(renamed(p.names, from.Element, from.Name), to.Name) {
		p.names = withName(p.names, from.Element, to.Name)
	}
}

// pairNew tries the names as they stand, and then each way to pair the new elements from the ith on.
func (p *pairing) pairNew(i int, fits func(canon.Renaming) bool) bool {
	p.tries++
	if p.tries > maxPairings {
		return false
	}
	if fits(p.names) {
		return true
	}
	for i < len(p.from) && (p.pairedFrom[i] || p.from[i].Anonymous) {
		i++
	}
	for j := 0; j < len(p.to) && i < len(p.from); j++ {
		if !p.pairedTo[j] && !p.to[j].Anonymous && p.to[j].Name.Symbol() == p.from[i].Name.Symbol() {
			before := p.names
			p.pair(i, j)
			if p.pairNew(i+1, fits) {
				return true
			}
			p.names, p.pairedFrom[i], p.pairedTo[j] = before, false, false
		}
	}
	return false
}

// unroll repeats a path's loop until the real state and the tracked elements are as at the start of some turn.
func (r *replay) unroll(p Path) {
	loop := p.Edges[p.Loop:]
	for range maxTurns {
		now := r.last()
		for r.trace.Loop = p.Loop; r.trace.Loop < len(r.trace.Moments)-1; r.trace.Loop += len(loop) {
			then := r.trace.Moments[r.trace.Loop]
			moved := func(group int32) bool { return then.Embedding[group] != now.Embedding[group] }
			if term.Equal(then.Term, now.Term) && !slices.ContainsFunc(p.Tracked, moved) {
				return
			}
		}
		for _, e := range loop {
			r.follow(e)
		}
	}
	r.machine.Fail(ErrNoRun)
}

// Tighten rolls the end of a trace's prefix into its loop, but not before the given moment. The infinite run stays the same.
func (t *Trace) Tighten(earliest int) {
	for t.Loop > earliest {
		last := len(t.Moments) - 1
		entry, closing := t.Moments[t.Loop], t.Moments[last]
		if entry.Rule != closing.Rule || !slices.Equal(entry.Map, closing.Map) || !term.Equal(t.Moments[t.Loop-1].Term, t.Moments[last-1].Term) ||
			!t.Model.areRenamed(entry.Rule, entry.Bindings, closing.Bindings, nil) {
			return
		}
		t.Loop, t.Moments = t.Loop-1, t.Moments[:last]
	}
}
