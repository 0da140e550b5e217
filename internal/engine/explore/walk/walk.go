package walk

import (
	"math/rand/v2"
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/rewrite"
)

// A Walker takes steps of a system on one goroutine. Its methods run under its machine's guard.
type Walker struct {
	system  statespace.System
	machine *rewrite.Machine
	stepper statespace.Stepper
	chooser statespace.Chooser // the same, or nil if it is none

	next []uint32
	work int // atoms of the states that have been built
}

// NewWalker returns a walker that works with m. It runs under that machine's guard.
func NewWalker(m *rewrite.Machine, s statespace.System) *Walker {
	w := &Walker{system: s, machine: m, stepper: s.NewStepper(m)}
	w.chooser, _ = w.stepper.(statespace.Chooser)
	return w
}

// mostSuccessors is how many of a state's successors a walker looks at, since there may be no end of them.
const mostSuccessors = 1 << 16

// expand emits the successors whose labels are chosen. It asks once for each, in their order.
func (w *Walker) expand(state []uint32, isChosen func(label uint32) bool, emit func(next []uint32, label uint32)) {
	w.machine.Poll()
	w.machine.Until(func(stop func()) {
		seen := 0
		choose := func(label uint32) bool {
			seen++
			if seen > mostSuccessors {
				stop()
			}
			return isChosen(label)
		}
		if w.chooser != nil {
			w.chooser.ExpandChosen(state, choose, emit)
			return
		}
		w.stepper.Expand(state, func(next []uint32, label uint32) {
			if choose(label) {
				emit(next, label)
			}
		})
	})
}

// end notes whether a run's last state is a deadlock.
func (w *Walker) end(g *Graph, at statespace.ID, state []uint32) {
	g.dead[at] = true
	w.expand(state, func(uint32) bool {
		g.dead[at] = false
		return false
	}, nil)
}

// A Random is a random run that is under way. It depends only on its seed, its number and its depth.
//
// Each step is drawn evenly from a state's successors. In a large system such a run hardly ever returns to a state, so
// it refutes no liveness. Every fourth run therefore draws, from some step on, with the same random numbers each time.
// Its next state is then a function of the present one, so it soon closes a cycle, and then it goes on as before.
type Random struct {
	*Walker
	graph *Graph
	at    statespace.ID
	state []uint32

	source       rand.PCG
	steps, depth int
	circleFrom   int
	circled      map[statespace.ID]bool // the states since then, until one repeats
}

// Start begins a run of at most depth steps, which it adds to a graph.
func (w *Walker) Start(g *Graph, seed uint64, number, depth int) *Random {
	r := &Random{Walker: w, graph: g, state: slices.Clone(w.system.Initial()), depth: depth, circleFrom: -1}
	r.source.Seed(scramble(seed), scramble(uint64(number)))
	if number%4 == 3 {
		r.circleFrom = int(r.source.Uint64() % uint64(depth/2+1))
	}
	return r
}

// scramble keeps neighbouring numbers from giving related sequences.
func scramble(n uint64) uint64 { return rand.NewPCG(n, n).Uint64() }

// Steps returns how many steps have been taken.
func (r *Random) Steps() int { return r.steps }

// Next takes a step, and returns false if the run is over instead. The step's state is valid until the next call.
func (r *Random) Next() (Step, bool) {
	if r.steps == r.depth {
		r.end(r.graph, r.at, r.state)
		return Step{}, false
	}
	if r.steps == r.circleFrom {
		r.circled = map[statespace.ID]bool{}
	}
	before := r.source
	label, ok := r.draw()
	if !ok {
		r.graph.dead[r.at] = true
		return Step{}, false
	}
	if r.circled[r.at] {
		r.circled = nil
	} else if r.circled != nil {
		r.circled[r.at], r.source = true, before
	}
	r.state, r.next = r.next, r.state
	r.at = r.graph.connect(r.at, label, r.state)
	r.steps++
	return Step{r.system.Rule(label), r.state}, true
}

// draw leaves a successor in r.next. It is reservoir sampling: the nth successor replaces the choice with probability
// 1/n. The next to do so is drawn directly, so of n successors only about ln n are built.
func (r *Random) draw() (label uint32, ok bool) {
	seen, wanted := 0, 1
	r.expand(r.state, func(uint32) bool {
		seen++
		if seen < wanted {
			return false
		}
		wanted = int(min(uint64(seen)<<32/(r.source.Uint64()>>32+1), mostSuccessors)) + 1
		return true
	}, func(next []uint32, by uint32) {
		r.next, label = append(r.next[:0], next...), by
	})
	return label, seen > 0
}
