package mucalc

import (
	"iter"

	"github.com/lewis-mc/lewis/internal/engine/term"

	"github.com/lewis-mc/lewis/internal/engine/counterpart"
)

// A Pair is a world with values for a formula's free variables.
type Pair struct {
	World int
	// Values holds, for each of [Result.Variables], its element or the members of its set. One that is gone has none.
	Values [][]Value
}

// A Value is an element of a world.
type Value struct {
	*counterpart.Element
	Copy int // which of several equal copies, from 0
}

// HasPairs reports whether pairs were counted.
func (r *Result) HasPairs() bool { return r.counted != nil }

// World returns the state of a world in which pairs were counted.
func (r *Result) World(w int) *term.Term { return r.counted.model.Term(w) }

// Satisfying yields the pairs that are known to satisfy the formula, by world.
func (r *Result) Satisfying() iter.Seq[Pair] { return r.pairs(True) }

// Unsettled yields the pairs whose value is unknown.
func (r *Result) Unsettled() iter.Seq[Pair] { return r.pairs(Unknown) }

// Assignments yields every assignment in a world, with whether it is known to satisfy the formula. The variables
// must be element variables, and the Group of one that is gone is [counterpart.Deleted]. The slice may be changed.
func (r *Result) Assignments(w int) iter.Seq2[[]Member, bool] {
	return func(yield func([]Member, bool) bool) {
		f := r.root.frame
		s, l, values := r.counted.shape(w), r.counted.layout(f, w), make([]Member, len(f.vars))
		for assignment := range l.size {
			for i, v := range f.vars {
				values[i].Group = counterpart.Deleted
				if l.digit(assignment, i) > 0 {
					values[i] = s.members[v.domain][l.digit(assignment, i)-1]
				}
			}
			if !yield(values, r.root.rowIn(lower, w).has(assignment)) {
				return
			}
		}
	}
}

// Holds reports whether an assignment, in the form of [Result.Assignments], is known to satisfy the formula.
func (r *Result) Holds(w int, values []Member) bool {
	f, assignment := r.root.frame, 0
	for i, v := range f.vars {
		if values[i].Group != counterpart.Deleted {
			assignment += r.counted.shape(w).digit(v, values[i]) * r.counted.layout(f, w).strides[i]
		}
	}
	return r.root.rowIn(lower, w).has(assignment)
}

func (c *checker) count(root *node, r *Result) {
	for w := range c.model.Len() {
		c.row(root, w, lower)
		c.row(root, w, c.opposite(lower))
		for range c.assignments(root, w, True) {
			r.Pairs++
		}
		for range c.assignments(root, w, Unknown) {
			r.UnknownPairs++
		}
	}
	r.counted, r.root = c, root
}

// assignments yields those that give the root a verdict, True or Unknown, in a world where it has been evaluated.
func (c *checker) assignments(root *node, w int, verdict Verdict) iter.Seq[int] {
	return func(yield func(int) bool) {
		known, l := root.rowIn(lower, w), c.layout(root.frame, w)
		for assignment := range root.rowIn(c.opposite(lower), w).members() {
			wanted := known.has(assignment) == (verdict == True)
			for i, v := range root.frame.vars {
				wanted = wanted && (!c.Semantics2010 || v.Set || l.digit(assignment, i) != 0)
			}
			if wanted && !yield(assignment) {
				return
			}
		}
	}
}

func (r *Result) pairs(verdict Verdict) iter.Seq[Pair] {
	return func(yield func(Pair) bool) {
		for c, w := r.counted, 0; c != nil && w < len(c.shapeOf); w++ {
			for assignment := range c.assignments(r.root, w, verdict) {
				p := Pair{World: w}
				for i, v := range r.root.frame.vars {
					digit := c.layout(r.root.frame, w).digit(assignment, i)
					p.Values = append(p.Values, valuesOf(c.shape(w).held(v, digit, nil), func(group int32) *counterpart.Element {
						return c.elements(w)[group].Element
					}))
				}
				if !yield(p) {
					return
				}
			}
		}
	}
}

func valuesOf(members []Member, elementOf func(group int32) *counterpart.Element) []Value {
	values := make([]Value, len(members))
	for i, m := range members {
		values[i] = Value{elementOf(m.Group), int(m.Copy)}
	}
	return values
}
