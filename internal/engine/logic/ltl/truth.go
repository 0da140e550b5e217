package ltl

import (
	"github.com/lewis-mc/lewis/internal/engine/explore/statespace"
	"github.com/lewis-mc/lewis/internal/engine/logic/ltl/buchi"
	"github.com/lewis-mc/lewis/internal/engine/term"
)

// A truthTable holds, for each state and each of the formula's atoms, 1 + the value of that proposition, or 0.
type truthTable struct {
	pages [][]buchi.Truth
	atoms int
}

const truthRows = 1 << 10

func (t *truthTable) fit(states int) {
	for len(t.pages)*truthRows < states {
		t.pages = append(t.pages, make([]buchi.Truth, truthRows*t.atoms))
	}
}

func (t *truthTable) row(state statespace.ID) []buchi.Truth {
	return t.pages[state/truthRows][int(state%truthRows)*t.atoms:][:t.atoms]
}

// A subject is the state whose propositions a worker is evaluating.
type subject struct {
	state  []uint32
	term   *term.Term // nil until a proposition needs it
	values []buchi.Truth
}

func (w *worker) look(id statespace.ID, state []uint32) {
	w.subject = subject{state: state, values: w.truths.row(id)}
}

// truth evaluates a proposition of the formula in the subject, unless that has been done.
func (w *worker) truth(atom int) buchi.Truth {
	s := &w.subject
	if s.values[atom] == 0 {
		s.values[atom] = 1 + buchi.TruthOf(w.propositions[atom].holds(s))
	}
	return s.values[atom] - 1
}

func (w *worker) termOf(s *subject) *term.Term {
	if s.term == nil {
		s.term = w.transitions.Term(s.state)
	}
	return s.term
}
