package spatial

import (
	"cmp"
	"context"
	"slices"

	"github.com/lewis-mc/lewis/internal/base/limit"
)

// An Op is a primitive operator of STLCS.
type Op uint8

// The primitive operators. [Builder] derives the others.
const (
	True Op = iota
	Atomic
	Not
	And
	Near
	Surrounded
	EX
	EG
	EU
)

// Temporal reports whether the operator looks at other states.
func (op Op) Temporal() bool { return op >= EX }

// An Atom compares a named quantity with a number.
type Atom struct {
	Name     string
	Relation Relation
	Number   float64
}

// Holds reports whether the atom is true where its quantity has the given value.
func (a Atom) Holds(value float64) bool { return a.Relation.Holds(value, a.Number) }

// A Relation is the set of outcomes for which a comparison succeeds: Less|Equal is "at most".
type Relation uint8

// The outcomes of a comparison.
const (
	Less Relation = 1 << iota
	Equal
	Greater
)

// Holds reports whether a stands in the relation to b.
func (r Relation) Holds(a, b float64) bool { return r&(1<<(cmp.Compare(a, b)+1)) != 0 }

// A Formula is an operator with its arguments. Equal formulas from one [Builder] are the same pointer.
type Formula struct {
	node
	id int // greater than the ids of the arguments
}

type node struct {
	Op   Op
	P, Q *Formula // the arguments, or nil
	Atom Atom     // if Op is Atomic
}

// Args returns the formula's arguments.
func (f *Formula) Args() []*Formula {
	return slices.DeleteFunc([]*Formula{f.P, f.Q}, func(arg *Formula) bool { return arg == nil })
}

// Subformulas returns the roots and the formulas below them, each once and after its arguments.
// It does not look below a formula for which the optional opaque is true.
func Subformulas(roots []*Formula, opaque func(*Formula) bool) []*Formula {
	var found []*Formula
	seen := map[*Formula]bool{}
	for work := slices.Clone(roots); len(work) > 0; {
		f := work[len(work)-1]
		work = work[:len(work)-1]
		if seen[f] {
			continue
		}
		seen[f] = true
		found = append(found, f)
		if opaque == nil || !opaque(f) {
			work = append(work, f.Args()...)
		}
	}
	slices.SortFunc(found, func(a, b *Formula) int { return a.id - b.id })
	return found
}

// Evaluate computes a value for each root bottom-up: apply gets a subformula and the values of its arguments.
// Each subformula is evaluated once, and its value is dropped after its last use.
func Evaluate[V any](ctx context.Context, roots []*Formula, apply func(f *Formula, p, q V) V) ([]V, error) {
	order := Subformulas(roots, nil)
	uses := map[*Formula]int{}
	for _, f := range order {
		uses[f.P]++
		uses[f.Q]++
	}
	for _, f := range roots {
		uses[f]++
	}
	values := map[*Formula]V{}
	for _, f := range order {
		values[f] = apply(f, values[f.P], values[f.Q])
		if err := limit.Of(ctx); err != nil { // apply may have stopped half-way
			return nil, err
		}
		for _, arg := range f.Args() {
			uses[arg]--
			if uses[arg] == 0 {
				delete(values, arg)
			}
		}
	}
	results := make([]V, len(roots))
	for i, f := range roots {
		results[i] = values[f]
	}
	return results, nil
}
