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
	Marks int // for [Automaton.Marks]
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

// An Automaton accepts the words that satisfy a formula. It is for one goroutine.
type Automaton struct {
	*table
	states   []*state
	stateIDs map[string]State
	marks    []Marks
	markIDs  map[[3]string]int
	pairs    []pair
}

type state struct {
	formulas  []ref
	atoms     []int
	recurrent bool
	moves     decision
}

// A decision is a tree over a state's atoms, with the moves for the letters seen so far at its leaves.
type decision struct {
	next  [3]*decision
	moves []Move
	known bool
}

// New returns an automaton of f that has no pairs.
func New(f *Formula) *Automaton {
	a := newAutomaton()
	a.state([]ref{a.add(f, false)})
	return a
}

func newAutomaton() *Automaton {
	return &Automaton{table: newTable(), stateIDs: map[string]State{}, markIDs: map[[3]string]int{}}
}

// Len returns the number of states that have been built.
func (a *Automaton) Len() int { return len(a.states) }

// Atoms returns the atoms that the moves of q depend on.
func (a *Automaton) Atoms(q State) []int { return a.states[q].atoms }

// Recurrent reports whether q may lie on an accepting cycle.
func (a *Automaton) Recurrent(q State) bool { return a.states[q].recurrent }

// AcceptsAll reports whether q has no obligation left.
func (a *Automaton) AcceptsAll(q State) bool { return len(a.states[q].formulas)+len(a.pairs) == 0 }

// Marks returns the marks of a move.
func (a *Automaton) Marks(m Move) Marks { return a.marks[m.Marks] }

// Moves returns the moves of q on a letter, which gives a value for each of Atoms(q).
// Those that fulfil an until-formula come before those that put it off.
func (a *Automaton) Moves(ctx context.Context, q State, letter []Truth) ([]Move, error) {
	s := a.states[q]
	leaf := &s.moves
	for _, value := range letter {
		if leaf.next[value] == nil {
			leaf.next[value] = &decision{}
		}
		leaf = leaf.next[value]
	}
	if leaf.known {
		return leaf.moves, nil
	}
	u := a.unfolding(ctx, func(atom int, positive bool) []way {
		i, _ := slices.BinarySearch(s.atoms, atom)
		if letter[i] == Maybe || (letter[i] == Yes) == positive {
			return []way{nil}
		}
		return nil
	})
	ways, marks := u.all(s.formulas), Marks{}
	if s.recurrent {
		marks = a.pairMarks(u)
	}
	if err := limit.Of(ctx); err != nil {
		return nil, err
	}
	for _, w := range ways {
		if m := a.move(w, marks); !slices.Contains(leaf.moves, m) {
			leaf.moves = append(leaf.moves, m)
		}
	}
	leaf.known = true
	return leaf.moves, nil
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
	ways := a.unfolding(ctx, func(atom int, positive bool) []way {
		if positive {
			return []way{{newDuty(affirm, atom)}}
		}
		return []way{{newDuty(deny, atom)}}
	}).all(a.states[q].formulas)
	moves := make([]GuardedMove, len(ways))
	for i, w := range ways {
		moves[i].Move = a.move(w, Marks{})
		for _, d := range w {
			if d.kind() == affirm || d.kind() == deny {
				moves[i].Guard = append(moves[i].Guard, Literal{d.subject(), d.kind() == affirm})
			}
		}
	}
	return moves, limit.Of(ctx)
}

func (a *Automaton) move(w way, marks Marks) Move {
	var next []ref
	for _, d := range w {
		switch d.kind() {
		case later:
			next = append(next, ref(d.subject()))
		case owe:
			marks.Owes = append(marks.Owes, uint32(d.subject()))
		}
	}
	name := [3]string{key(marks.Owes), key(marks.Requests), key(marks.Responses)}
	id, ok := a.markIDs[name]
	if !ok {
		id = len(a.marks)
		a.markIDs[name] = id
		a.marks = append(a.marks, marks)
	}
	return Move{a.state(next), id}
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

// essential splits conjunctions, and drops what unfolding a release among the formulas brings back anyway.
func (t *table) essential(formulas []ref) []ref {
	var conjuncts []ref
	seen, implied := map[ref]bool{}, map[ref]bool{top: true}
	for _, f := range formulas {
		t.walk(f, func(g ref) bool {
			first := !seen[g]
			seen[g] = true
			if first && t.nodes[g].op != And {
				conjuncts = append(conjuncts, g)
			}
			return first && t.nodes[g].op == And
		})
	}
	var imply func(f ref)
	imply = func(f ref) {
		if n := t.nodes[f]; !implied[f] {
			implied[f] = true
			if n.op == And {
				imply(n.left)
			}
			if n.op == And || n.op == Release {
				imply(n.right)
			}
		}
	}
	for _, f := range conjuncts {
		if t.nodes[f].op == Release {
			imply(t.nodes[f].right)
		}
	}
	slices.Sort(conjuncts)
	return slices.DeleteFunc(conjuncts, func(f ref) bool { return implied[f] })
}

// atomsNow returns the atoms that stand under no Next, in ascending order.
func (t *table) atomsNow(formulas []ref) []int {
	var atoms []int
	seen := map[ref]bool{}
	for _, f := range formulas {
		t.walk(f, func(g ref) bool {
			n, first := t.nodes[g], !seen[g]
			seen[g] = true
			if n.op == Atom || n.op == Not {
				atoms = append(atoms, n.atom)
			}
			return first && n.op != Next
		})
	}
	slices.Sort(atoms)
	return slices.Compact(atoms)
}

// renewable reports whether each formula is a release or a part of one among them. Any other formula
// can only come back by putting off, for ever, an until that is it or that holds it.
func (t *table) renewable(formulas []ref) bool {
	renewed := map[ref]bool{}
	for _, f := range formulas {
		if t.nodes[f].op == Release {
			t.walk(f, func(g ref) bool {
				first := !renewed[g]
				renewed[g] = true
				return first
			})
		}
	}
	return !slices.ContainsFunc(formulas, func(f ref) bool { return !renewed[f] })
}

func key[T ~uint32](set []T) string {
	var b []byte
	for _, x := range set {
		b = binary.AppendUvarint(b, uint64(x))
	}
	return string(b)
}
