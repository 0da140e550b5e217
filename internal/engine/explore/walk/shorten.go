package walk

// A random run, or a depth-first one, is mostly steps that have nothing to do with what it shows. Shortening leaves
// out a stretch of steps, takes the others again as well as it can, and keeps the result if that still shows the same.
// The stretches halve down to single steps, as in delta debugging (Zeller and Hildebrandt, 2002).
// Whatever is taken again is a step of the system, so a poor guess costs only time.

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
)

// A Judge returns a run that shows what is wanted, if it finds one among a graph's steps.
type Judge func(*Graph) (Run, bool)

// trialCost is the work of a judge on the smallest graph, and stepCost what it adds for a step, in atoms.
const trialCost, stepCost = 1 << 15, 1 << 9

// Shorten calls keep with ever shorter runs that the judge returns, each just after the judge has. It gives up once
// it has built about so many atoms.
func (w *Walker) Shorten(run Run, work int, judge Judge, keep func(Run)) {
	w.work = 0
	moves := w.moves(run)
	for size, shorter := len(run), false; size > 0; {
		for end := len(moves); end > 0 && w.work < work; end -= size {
			rest := slices.Concat(moves[:max(end-size, 0)], moves[end:])
			if found, ok := w.try(rest, judge, len(moves)); ok {
				keep(found)
				moves, shorter = w.moves(found), true
				end = min(end, len(moves)+size)
			}
		}
		if size > 1 || !shorter {
			size = min(size-1, (size+1)/2, len(moves))
		}
		shorter = false
	}
}

// try looks for a run of fewer than so many steps, first with the moves that can be taken exactly.
func (w *Walker) try(moves []move, judge Judge, steps int) (Run, bool) {
	for _, loosely := range []bool{false, true} {
		g, isExact := w.replay(moves, loosely)
		w.work += trialCost + g.Len()*stepCost
		if found, ok := judge(g); ok && len(found) < steps {
			return found, true
		} else if isExact {
			break
		}
	}
	return nil, false
}

// Graph returns the graph of a run.
func (w *Walker) Graph(run Run) *Graph {
	g, _ := w.replay(w.moves(run), false)
	return g
}

// A move is a step with what it changes, by which it is recognised in other states.
type move struct {
	Step
	source  []uint32
	changes []change
}

// A change is the number of copies of a part that a step adds.
type change struct {
	part uint32
	by   int
}

func (w *Walker) parts(state []uint32) []uint32 {
	if w.chooser != nil {
		return w.chooser.Parts(state)
	}
	return state
}

func (w *Walker) moves(run Run) []move {
	moves, source := make([]move, len(run)), w.system.Initial()
	for i, step := range run {
		counts := map[uint32]int{}
		for _, part := range w.parts(source) {
			counts[part]--
		}
		for _, part := range w.parts(step.State) {
			counts[part]++
		}
		moves[i] = move{Step: step, source: source}
		for part, by := range counts { // their order does not matter
			if by != 0 {
				moves[i].changes = append(moves[i].changes, change{part, by})
			}
		}
		w.work += 16 * len(counts)
		source = step.State
	}
	return moves
}

// replay takes each move that it can, and reports whether all were exact. Loosely, the likest step of the rule will do.
func (w *Walker) replay(moves []move, loosely bool) (g *Graph, isExact bool) {
	g, isExact = NewGraph(w.system), true
	at, state := statespace.ID(0), slices.Clone(w.system.Initial())
	for _, m := range moves {
		labels, fits := w.likest(state, m)
		isExact = isExact && fits
		if from := at; fits || loosely && labels != nil {
			for _, label := range labels {
				at = g.connect(from, label, w.next)
			}
			state, w.next = w.next, state
		}
	}
	w.end(g, at, state)
	return g, isExact
}

// likest leaves in w.next the successor by a move's rule that makes most of its changes, and returns the labels that lead there.
func (w *Walker) likest(state []uint32, m move) (labels []uint32, fits bool) {
	wanted, parts := make([]int, len(m.changes)), w.parts(state)
	for i, c := range m.changes {
		wanted[i] = copies(parts, c.part) + c.by
	}
	isAsBefore, best := slices.Equal(state, m.source), -1
	w.expand(state, func(label uint32) bool { return w.system.Rule(label) == m.Rule }, func(next []uint32, label uint32) {
		score, parts := 0, w.parts(next)
		switch {
		case !isAsBefore:
			for i, c := range m.changes {
				if copies(parts, c.part) == wanted[i] {
					score++
				}
			}
			w.work += len(parts) * len(m.changes) / 4
		case slices.Equal(next, m.State):
			score = len(m.changes) + 1
		}
		w.work += len(parts) + 32
		if score > best {
			best, labels, w.next = score, []uint32{label}, append(w.next[:0], next...)
		} else if score == best && slices.Equal(next, w.next) {
			labels = append(labels, label)
		}
	})
	return labels, best >= len(m.changes)
}

func copies(parts []uint32, part uint32) (n int) {
	for _, p := range parts {
		if p == part {
			n++
		}
	}
	return n
}
