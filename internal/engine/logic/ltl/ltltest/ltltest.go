// Package ltltest holds what the tests of linear time share: random formulas, and their meaning on a lasso,
// taken straight from the definition and so independent of any automaton.
package ltltest

import (
	"fmt"
	"math/rand/v2"

	"github.com/lewis-mc/lewis/internal/engine/logic/ltl/buchi"
)

// Random returns a formula of about the given depth over the first atoms.
func Random(r *rand.Rand, atoms, depth int) *buchi.Formula {
	if depth == 0 || r.IntN(8) == 0 {
		if r.IntN(12) == 0 {
			return &buchi.Formula{Op: []buchi.Connective{buchi.True, buchi.False}[r.IntN(2)]}
		}
		return Atom(r.IntN(atoms))
	}
	f := Random(r, atoms, depth-1)
	switch r.IntN(12) {
	case 0, 1:
		return Not(f)
	case 2:
		return &buchi.Formula{Op: buchi.Next, Left: f}
	case 3:
		return Always(f)
	case 4:
		return Eventually(f)
	case 5:
		return Always(Eventually(f))
	case 6:
		return Eventually(Always(f))
	}
	return &buchi.Formula{Op: buchi.And + buchi.Connective(r.IntN(4)), Left: f, Right: Random(r, atoms, depth-1)}
}

// Atom returns an atom as a formula.
func Atom(atom int) *buchi.Formula { return &buchi.Formula{Op: buchi.Atom, Atom: atom} }

// Not returns ~ f.
func Not(f *buchi.Formula) *buchi.Formula { return &buchi.Formula{Op: buchi.Not, Left: f} }

// And returns f /\ g.
func And(f, g *buchi.Formula) *buchi.Formula { return &buchi.Formula{Op: buchi.And, Left: f, Right: g} }

// Always returns [] f.
func Always(f *buchi.Formula) *buchi.Formula { return Not(Eventually(Not(f))) }

// Eventually returns <> f.
func Eventually(f *buchi.Formula) *buchi.Formula {
	return &buchi.Formula{Op: buchi.Until, Left: &buchi.Formula{Op: buchi.True}, Right: f}
}

// Fair returns a weak or a strong fairness condition as a formula.
func Fair(strong bool, premise, conclusion *buchi.Formula) *buchi.Formula {
	often := Eventually(Always(premise))
	if strong {
		often = Always(Eventually(premise))
	}
	return Not(And(often, Not(Always(Eventually(conclusion)))))
}

// Text returns f in Maude's syntax.
func Text(f *buchi.Formula, atoms []string) string {
	word := [...]string{"True", "False", "", "~", "O", `/\`, `\/`, "U", "R"}[f.Op]
	switch {
	case f.Op == buchi.Atom:
		return atoms[f.Atom]
	case f.Left == nil:
		return word
	case f.Right == nil:
		return fmt.Sprintf("(%s %s)", word, Text(f.Left, atoms))
	}
	return fmt.Sprintf("(%s %s %s)", Text(f.Left, atoms), word, Text(f.Right, atoms))
}

// A Lasso is a word of Len letters, whose last is followed by letter Loop.
type Lasso struct {
	Len, Loop int
	Holds     func(position, atom int) bool
}

// Satisfies reports whether f holds at the start of the word.
func (w Lasso) Satisfies(f *buchi.Formula) bool { return w.values(f)[0] }

func (w Lasso) values(f *buchi.Formula) []bool {
	if f == nil {
		return nil
	}
	left, right, values := w.values(f.Left), w.values(f.Right), make([]bool, w.Len)
	for i := range values {
		values[i] = f.Op == buchi.Release // a greatest fixpoint
	}
	for range 2 {
		for i, next := w.Len-1, w.Loop; i >= 0; i, next = i-1, i {
			switch f.Op {
			case buchi.True:
				values[i] = true
			case buchi.Atom:
				values[i] = w.Holds(i, f.Atom)
			case buchi.Not:
				values[i] = !left[i]
			case buchi.Next:
				values[i] = left[next]
			case buchi.And:
				values[i] = left[i] && right[i]
			case buchi.Or:
				values[i] = left[i] || right[i]
			case buchi.Until:
				values[i] = right[i] || left[i] && values[next]
			case buchi.Release:
				values[i] = right[i] && (left[i] || values[next])
			}
		}
	}
	return values
}
