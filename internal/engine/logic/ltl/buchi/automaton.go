// Package buchi translates LTL to generalised Büchi automata with acceptance on transitions.
//
// A state is a set of formulas that must hold from here on, and a move that puts off an until-formula
// owes it; a run is accepting if it owes nothing for ever (Couvreur, "On-the-fly verification of linear
// temporal logic", 1999). The automaton is built on demand, and for one letter at a time. So it never pays
// for the 2^n letters over n atoms, and it drops each move that another one beats on that letter, which
// makes it deterministic wherever the letter settles the choice.
package buchi

import (
	"context"
	"encoding/binary"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/limit"
)

// A State is a state of an [Automaton]. States are numbered from 0, the initial one.
type State uint32

// A Move is a transition.
type Move struct {
	To    State
	Marks uint32 // for [Automaton.Marks]
}

// Marks say what a move does for acceptance. A run is accepting if it does not owe any one formula for ever,
// and responds again and again to each pair that it requests again and again.
type Marks struct {
	Owes, Requests, Responses []uint32
}

// Truth is an atom's value in a letter.
type Truth uint8

// The truth values. Maybe satisfies both an atom and its negation, so it yields every move that could be possible.
const (
	No Truth = iota
	Yes
	Maybe
)

// TruthOf returns Yes or No.
func TruthOf(holds bool) Truth {
	if holds {
		return Yes
	}
	return No
}

// An Automaton accepts the words that satisfy a formula.
// Goroutines may share it for as long as none calls [Automaton.Moves] or [Automaton.AllMoves].
type Automaton struct {
	*table
	states   []*state
	stateIDs map[string]State
	marks    []Marks
	markIDs  map[[3]string]uint32
	pairs    []pair

	onLetter, onAll *unfolding
	builds          int // the lists of moves that have been built
}

type state struct {
	formulas  []ref
	atoms     []int
	recurrent bool
	moves     decision[[]Move]
	metIn     int // the last list with a move to it
}

// New returns an automaton of f that has no pairs.
func New(f *Formula) *Automaton {
	a, root := newAutomaton(f)
	a.state([]ref{root})
	return a
}

func newAutomaton(f *Formula) (a *Automaton, root ref) {
	a = &Automaton{table: newTable(), stateIDs: map[string]State{}, markIDs: map[[3]string]uint32{}}
	root = a.add(f, false)
	ways := newWayTable()
	a.onLetter, a.onAll = newUnfolding(a.table, ways), newUnfolding(a.table, ways)
	return a, root
}

// Len returns the number of states that have been built.
func (a *Automaton) Len() int { return len(a.states) }

// Atoms returns the atoms that the moves of q may depend on.
func (a *Automaton) Atoms(q State) []int { return a.states[q].atoms }

// Recurrent reports whether q may lie on an accepting cycle.
func (a *Automaton) Recurrent(q State) bool { return a.states[q].recurrent }

// AcceptsAll reports whether q has no obligation left.
func (a *Automaton) AcceptsAll(q State) bool { return len(a.states[q].formulas)+len(a.pairs) == 0 }

// Waits reports whether the automaton stays in its first state up to some letter, and then accepts whatever follows.
// The negation of an invariant has such an automaton.
func (a *Automaton) Waits() bool {
	formulas := a.states[0].formulas
	if len(formulas) != 1 || len(a.pairs) > 0 {
		return false
	}
	n := a.nodes[formulas[0]]
	return n.op == Until && n.left == top && a.nodes[n.right].boolean
}

// MarksLen bounds the marks of the moves that have been built.
func (a *Automaton) MarksLen() uint32 { return uint32(len(a.marks)) }

// Marks returns the marks of a move.
func (a *Automaton) Marks(m Move) Marks { return a.marks[m.Marks] }

// Known is [Automaton.Moves] for a letter like one that q has seen. Otherwise it reports false.
func (a *Automaton) Known(q State, letter Letter) ([]Move, bool) {
	return a.states[q].moves.find(letter)
}

// Moves returns the moves of q on a letter. Those that fulfil an until-formula come before those that put it off.
func (a *Automaton) Moves(ctx context.Context, q State, letter Letter) ([]Move, error) {
	if moves, ok := a.Known(q, letter); ok {
		return moves, nil
	}
	s, u := a.states[q], a.onLetter
	u.begin(ctx, letter)
	ways, marks := u.all(s.formulas), Marks{}
	if s.recurrent && len(ways) > 0 {
		marks = a.pairMarks(u)
	}
	if err := limit.Of(ctx); err != nil {
		return nil, err
	}
	a.builds++
	moves := make([]Move, 0, len(ways))
	for _, w := range ways {
		m := a.move(w)
		if len(marks.Requests)+len(marks.Responses) > 0 {
			marks.Owes = a.marks[m.Marks].Owes
			m.Marks = a.mark(marks)
		}
		if target := a.states[m.To]; target.metIn != a.builds || !slices.Contains(moves, m) {
			target.metIn, moves = a.builds, append(moves, m)
		}
	}
	s.moves.add(u.answersFrom(0), moves)
	return moves, nil
}

// A Literal is an atom or its negation.
type Literal struct {
	Atom     int
	Positive bool
}

// A GuardedMove is a move on every letter that satisfies its guard.
type GuardedMove struct {
	Move
	Guard []Literal // in the order of the atoms
}

// AllMoves returns the moves of q on all letters, in an automaton that has no pairs.
func (a *Automaton) AllMoves(ctx context.Context, q State) ([]GuardedMove, error) {
	a.onAll.begin(ctx, nil)
	ways := a.onAll.all(a.states[q].formulas)
	moves := make([]GuardedMove, len(ways))
	for i, w := range ways {
		moves[i].Move = a.move(w)
		for _, d := range w.duties {
			if d.kind() == affirm || d.kind() == deny {
				moves[i].Guard = append(moves[i].Guard, Literal{d.subject(), d.kind() == affirm})
			}
		}
	}
	return moves, limit.Of(ctx)
}

func (a *Automaton) move(w *way) Move {
	if w.moved {
		return w.move
	}
	var next []ref
	var marks Marks
	for _, d := range w.duties {
		switch d.kind() {
		case later:
			next = append(next, ref(d.subject()))
		case owe:
			marks.Owes = append(marks.Owes, uint32(d.subject()))
		}
	}
	w.move, w.moved = Move{a.state(next), a.mark(marks)}, true
	return w.move
}

func (a *Automaton) mark(marks Marks) uint32 {
	name := [3]string{key(marks.Owes), key(marks.Requests), key(marks.Responses)}
	id, ok := a.markIDs[name]
	if !ok {
		id = uint32(len(a.marks))
		a.markIDs[name] = id
		a.marks = append(a.marks, marks)
	}
	return id
}

// state returns the state for a conjunction.
func (a *Automaton) state(formulas []ref) State {
	formulas = a.essential(formulas)
	q, ok := a.stateIDs[key(formulas)]
	if !ok {
		q = State(len(a.states))
		a.stateIDs[key(formulas)] = q
		s, watched := &state{formulas: formulas, recurrent: a.renewable(formulas)}, slices.Clone(formulas)
		if s.recurrent {
			for _, p := range a.pairs {
				watched = append(watched, p.calm, p.response)
			}
		}
		s.atoms = a.atomsNow(watched)
		a.states = append(a.states, s)
	}
	return q
}

func key[T ~uint32](set []T) string {
	var b []byte
	for _, x := range set {
		b = binary.AppendUvarint(b, uint64(x))
	}
	return string(b)
}
