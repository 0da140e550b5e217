package counterpart

import (
	"context"
	"errors"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/counterpart/canon"
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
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
	Rule     *ir.Statement // the step that led here; nil at the start, and where a deadlock repeats
	Map      Map           // from the moment before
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

	world int
	real  []Atom
	names canon.Renaming // from the world's names to the real ones
}

// A rawStep is a step as the semantics gives it.
type rawStep struct {
	next []Atom
	rule *ir.Statement
	m    Map
}

// steps returns those of a rule. If the model has only some of the state's steps, there may be no end of them.
func (r *replay) steps(state []Atom, rule *ir.Statement, isPartial bool) []rawStep {
	var steps []rawStep
	left := r.model.graph.MostSuccessors()
	r.machine.Until(func(stop func()) {
		r.semantics.Expand(state, func(next []Atom, by *ir.Statement, m Map) {
			if by == rule {
				steps = append(steps, rawStep{slices.Clone(next), rule, slices.Clone(m)})
			}
			left--
			if left == 0 && isPartial {
				stop()
			}
		})
	})
	return steps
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
	r.arrive(rawStep{next: r.model.Initial}, r.inverse(m))
}

func (r *replay) arrive(s rawStep, embedding Map) {
	r.real = s.next
	r.trace.Moments = append(r.trace.Moments, Moment{r.semantics.Term(s.next), r.semantics.Elements(s.next, nil), s.rule, s.m, r.world, embedding})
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
	label, from := r.model.Label(e), slices.Clone(r.model.State(r.world))
	isPartial := r.model.IsFrontier(r.world)
	r.world = int(e.To)
	if label.Rule == nil {
		r.arrive(rawStep{next: r.real, m: Identity(len(label.Map))}, r.last().Embedding)
		return
	}
	realSteps := r.steps(r.real, label.Rule, isPartial)
	for _, s := range r.steps(from, label.Rule, isPartial) {
		representative, m, renames := r.reduce(s.next)
		if !slices.Equal(representative, r.model.State(r.world)) || !slices.Equal(s.m.Then(m, nil), label.Map) {
			continue
		}
		for _, candidate := range realSteps {
			if names, embedding := r.compare(s, candidate); embedding != nil {
				r.names = renames.Inverse().Then(names)
				r.arrive(candidate, r.inverse(m).Then(embedding, nil))
				return
			}
		}
	}
	r.machine.Fail(ErrNoRun)
}

// compare returns the renaming and the map that take the target of a representative's step to that of a real step,
// if they are the same step.
func (r *replay) compare(s, actual rawStep) (canon.Renaming, Map) {
	from, to := r.semantics.Elements(s.next, nil), r.semantics.Elements(actual.next, nil)
	if len(from) != len(to) {
		return nil, nil
	}
	wanted := r.last().Embedding.Then(actual.m, nil)
	pairing := pairing{from: from, to: to, names: r.names, pairedFrom: make([]bool, len(from)), pairedTo: make([]bool, len(to))}
	for group, image := range s.m {
		if image >= 0 && wanted[group] >= 0 {
			pairing.pair(int(image), int(wanted[group]))
		}
	}
	var embedding Map
	source, target := r.semantics.Term(s.next), r.semantics.Term(actual.next)
	pairing.pairNew(0, func(names canon.Renaming) bool {
		if m, ok := match(names, from, to); ok && slices.Equal(s.m.Then(m, nil), wanted) && term.Equal(names.Apply(source), target) {
			embedding = m
		}
		return embedding != nil
	})
	return pairing.names, embedding
}

// A pairing searches for the real names of the elements that a step creates.
type pairing struct {
	from, to             []ElementGroup
	pairedFrom, pairedTo []bool
	names                canon.Renaming
	tries                int
}

const maxPairings = 5040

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
