package product

// A formula is mostly true, and then the whole product must be seen, while no path through it is wanted. A sweep does
// that as a plain breadth-first search of the system, on all workers. Each state carries the set of claims (states of the
// automaton) with which it has been reached, and passes the targets of their moves on to its successors.
//
// An accepting cycle has only recurrent claims. Until a sweep meets one, it needs no edges and keeps none. For a safety formula that is
// until it meets a violation, and the same goes for any formula whose other cases do not come up in the system, such as
// "[] assumption -> [] guarantee". Afterwards it keeps the system's edges, and recurrent.go looks for a cycle.

import (
	"context"
	"errors"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/limit"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl/buchi"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl/streett"
)

// A Sweeper is a [System] that has no facts, and whose atoms all speak of states.
type Sweeper interface {
	// Read calls read on all workers, with each state's index and a letter that evaluates its atoms on demand,
	// as Evaluate does. No state occurs twice.
	Read(states []uint32, read func(i int, letter buchi.Letter)) error
	// Scout is Expand that keeps no edges, but shows them to see, in the order of the states.
	// If pruned is set, all states are expanded breadth first, and it may leave out edges to those that the search has met.
	Scout(states []uint32, pruned bool, see func(state uint32, edges []streett.Edge)) error
	// Parallel does jobs 0 to n-1 on all workers.
	Parallel(n int, job func(i int))
}

// A pairing is a node of the product.
type pairing struct {
	state uint32
	claim buchi.State
}

// An arrival is the first step to a pairing.
type arrival struct {
	pairing
	from uint32 // a state
}

type sweep struct {
	ctx       context.Context
	system    System
	automaton *buchi.Automaton
	Options

	reached, read claimTable // by state: its claims, and those whose moves have been passed on
	arrivals      arrivals   // the breadth-first queue
	next          int        // in it

	recurrent, settling claimSet // of the automaton's first known states, those that are Recurrent and AcceptsAll
	known               int
	settled             int // the first arrival at which the automaton accepts whatever follows, or -1
	cycles              int // how often it has read a state with a recurrent claim that could move
	readings, repeats   int // of states; and of those, how many needed edges that an earlier one had passed on
	expansions          int
	cut                 error // the limit that has stopped it

	batch        []uint32   // states
	fresh, after claimTable // by index in batch: the claims to read, and the targets of their moves
	findings     []finding
	wanted       []uint32 // the states of the batch that are to be expanded
}

// A finding is what a worker has learnt of a state in the batch.
type finding struct {
	unknown bool // the automaton has not seen its letter
	cyclic  bool // a recurrent claim can move
	repeat  bool // it has been read before
}

// repeatShare bounds the states that are expanded again for want of edges, to a fraction of all.
const repeatShare = 16

func newSweep(p *product, o Options) *sweep {
	w := &sweep{ctx: p.ctx, system: p.system, automaton: p.automaton, Options: o, settled: -1}
	w.fit()
	w.reached.row(0).add(0)
	w.arrivals.push(arrival{})
	return w
}

func (w *sweep) isDone() bool { return w.next == w.arrivals.len }

// fit makes the sets large enough for the system and the automaton as they are now.
func (w *sweep) fit() {
	width := max(w.reached.width, 1)
	for width*wordBits < w.automaton.Len() {
		width += (width + 1) / 2
	}
	w.reached.fit(w.system.Len(), width)
	w.read.fit(w.system.Len(), width)
	w.fresh.fit(min(w.system.Len(), batchSize), width)
	w.after.fit(min(w.system.Len(), batchSize), width)
	grow((*[]uint32)(&w.recurrent), width-1)
	grow((*[]uint32)(&w.settling), width-1)
	for ; w.known < w.automaton.Len(); w.known++ {
		q := buchi.State(w.known)
		if w.automaton.Recurrent(q) {
			w.recurrent.add(q)
		}
		if w.automaton.AcceptsAll(q) {
			w.settling.add(q)
		}
	}
}

// round reads about size states, unless it finds a violation or meets a limit before.
func (w *sweep) round(size int) error {
	w.fit()
	for end := w.readings + size; w.readings < end && !w.isDone() && w.settled < 0 && w.cut == nil; {
		w.takeBatch(min(batchSize, end-w.readings))
		if err := w.findMoves(); err != nil {
			return err
		}
		if err := w.passOn(); errors.Is(err, limit.Worlds) {
			w.cut = err
		} else if err != nil {
			return err
		}
	}
	return limit.Of(w.ctx)
}

// takeBatch takes states from the queue, each with all its claims that have not been read.
func (w *sweep) takeBatch(size int) {
	w.batch, w.findings = w.batch[:0], w.findings[:0]
	for ; w.next < w.arrivals.len && len(w.batch) < size; w.next++ {
		a := w.arrivals.at(w.next)
		read := w.read.row(a.state)
		if read.has(a.claim) {
			continue
		}
		fresh := w.fresh.row(uint32(len(w.batch)))
		w.batch, w.findings = append(w.batch, a.state), append(w.findings, finding{repeat: !read.isEmpty()})
		for i, word := range w.reached.row(a.state) {
			fresh[i], read[i] = word&^read[i], word
		}
	}
	w.readings += len(w.batch)
}

// findMoves fills in after. Workers use the moves that the automaton has, and the rest are built in the batch's order.
func (w *sweep) findMoves() error {
	err := w.Sweeper.Read(w.batch, func(i int, letter buchi.Letter) {
		after, f := w.after.row(uint32(i)), &w.findings[i]
		clear(after)
		for q := range w.fresh.row(uint32(i)).all() {
			moves, ok := w.automaton.Known(q, letter)
			if !ok || w.Thorough {
				for _, atom := range w.automaton.Atoms(q) {
					letter(atom)
				}
			}
			after.addTargets(moves)
			f.unknown, f.cyclic = f.unknown || !ok, f.cyclic || len(moves) > 0 && w.recurrent.has(q)
		}
	})
	for i := 0; i < len(w.batch) && err == nil; i++ {
		if w.findings[i].unknown {
			err = w.buildMoves(i)
		}
	}
	return err
}

func (w *sweep) buildMoves(i int) error {
	letter := w.letterOf(w.batch[i])
	for q := range w.fresh.row(uint32(i)).all() {
		moves, err := w.automaton.Moves(w.ctx, q, letter)
		if err != nil {
			return err
		}
		if w.known < w.automaton.Len() {
			w.fit()
		}
		w.after.row(uint32(i)).addTargets(moves)
		w.findings[i].cyclic = w.findings[i].cyclic || len(moves) > 0 && w.recurrent.has(q)
	}
	return nil
}

// letterOf returns the atoms of a state that has been read, as far as its claims' moves depend on them.
func (w *sweep) letterOf(state uint32) buchi.Letter {
	return func(atom int) buchi.Truth { return w.system.Holds(state, atom) }
}

// passOn takes the batch's claims to the successors, in the batch's order.
func (w *sweep) passOn() error {
	w.wanted = w.wanted[:0]
	for i, state := range w.batch {
		after, f := w.after.row(uint32(i)), w.findings[i]
		switch {
		case after.isEmpty():
		case f.cyclic:
			w.cycles++
		case !f.repeat:
		case w.hasPassedOn(i):
			clear(after)
		default:
			w.repeats++
		}
		if !after.isEmpty() && w.system.Edges(state) == nil {
			w.wanted = append(w.wanted, state)
		}
	}
	w.expansions += len(w.wanted)
	i := 0
	// catchUp passes on along the edges that the system keeps, up to a state of the batch.
	catchUp := func(end uint32) {
		for ; i < len(w.batch) && w.batch[i] != end; i++ {
			if !w.after.row(uint32(i)).isEmpty() {
				w.arrive(i, w.system.Edges(w.batch[i]))
			}
		}
	}
	var err error
	// Edges serve the search for a cycle, states that are read again, and the search on its own course.
	if w.cycles > 0 || w.repeats*repeatShare > w.readings || w.isEarly() {
		err = w.system.Expand(w.wanted)
	} else {
		err = w.Sweeper.Scout(w.wanted, w.automaton.Waits() && !w.Thorough, func(state uint32, edges []streett.Edge) {
			catchUp(state)
			w.arrive(i, edges)
			i++
		})
	}
	catchUp(noState)
	w.fit()
	return err
}

const noState = 1<<32 - 1

// hasPassedOn reports whether the earlier claims of a state in the batch, which are few, have all the targets of its fresh ones.
func (w *sweep) hasPassedOn(i int) bool {
	const few = 4
	state, fresh := w.batch[i], w.fresh.row(uint32(i))
	read := w.read.row(state)
	if len(read) > 1 || read.common(read, wordBits) > few {
		return false
	}
	passed, letter := claimSet{0}, w.letterOf(state)
	for q := range read.all() {
		if !fresh.has(q) {
			moves, _ := w.automaton.Known(q, letter)
			passed.addTargets(moves)
		}
	}
	return passed.includes(w.after.row(uint32(i)))
}

// arrive takes the claims after a state of the batch along its edges.
func (w *sweep) arrive(i int, edges []streett.Edge) {
	after := w.after.row(uint32(i))
	for _, e := range edges {
		if int(e.To/pageRows) >= len(w.reached.pages) {
			w.reached.fit(int(e.To)+1, w.reached.width)
		}
		reached := w.reached.row(e.To)
		for at, word := range after {
			news := [1]uint32{word &^ reached[at]}
			if news[0] == 0 {
				continue
			}
			reached[at] |= word
			for q := range claimSet(news[:]).all() {
				q += buchi.State(at * wordBits)
				if w.settled < 0 && w.settling.has(q) {
					w.settled = w.arrivals.len
				}
				w.arrivals.push(arrival{pairing{e.To, q}, w.batch[i]})
			}
		}
	}
}

// pathTo returns a path of the product from its start to a pairing that has been reached.
// One pass over the arrivals finds it, since each comes after one that leads to it.
func (w *sweep) pathTo(goal pairing) []pairing {
	i := w.arrivals.len - 1
	for w.arrivals.at(i).pairing != goal {
		i--
	}
	path := []pairing{goal}
	for last := w.arrivals.at(i); i > 0; {
		i--
		if a := w.arrivals.at(i); a.state == last.from && w.leadsTo(a.pairing, last.claim) {
			path, last = append(path, a.pairing), a
		}
	}
	slices.Reverse(path)
	return path
}

func (w *sweep) leadsTo(from pairing, claim buchi.State) bool {
	if !w.read.row(from.state).has(from.claim) {
		return false
	}
	moves, _ := w.automaton.Known(from.claim, w.letterOf(from.state))
	return slices.ContainsFunc(moves, func(m buchi.Move) bool { return m.To == claim })
}

// arrivals is a list that grows without copying.
type arrivals struct {
	pages []*[pageRows]arrival
	len   int
}

func (l *arrivals) at(i int) arrival { return l.pages[i/pageRows][i%pageRows] }

func (l *arrivals) push(a arrival) {
	if l.len%pageRows == 0 {
		l.pages = append(l.pages, new([pageRows]arrival))
	}
	l.pages[l.len/pageRows][l.len%pageRows] = a
	l.len++
}
