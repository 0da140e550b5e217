package petri

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A Transition is a plan, for an analysis that runs it on tuples of its own choosing rather than on those of a state.
// It is exact in states whose atoms all [Net.Fit].
type Transition struct {
	Statement *ir.Statement // nil in a [Net.Test]
	Picks     []Pick
	Sizes     []Size
	// ReadsRest says that other atoms than the picked ones have a say. The picks then only tell when it cannot apply.
	ReadsRest bool

	Clause  rewrite.Clause // its subjects are the picked atoms, unless it reads the rest
	Outputs []int          // the place of each of the clause's first results
}

// A Pick is a pattern that matches one atom of a place.
type Pick struct {
	Place   int
	Pattern *ir.Term
}

// A Size bounds the number of atoms in a place, picked or not. Most is negative where there is no upper bound.
type Size struct{ Place, Least, Most int }

func (p *plan) transition(s *ir.Statement) Transition {
	t := Transition{Statement: s, ReadsRest: p.general || !p.isCacheable(), Clause: p.clause, Outputs: p.outputs}
	for _, k := range p.picks {
		t.Picks = append(t.Picks, Pick{k.place, k.pattern})
	}
	for _, r := range p.rests {
		size := Size{r.place, r.picked + r.least, -1}
		if r.most >= 0 {
			size.Most = r.picked + r.most
		}
		t.Sizes = append(t.Sizes, size)
	}
	return t
}

// Transitions returns the rules and the equations that may apply above single atoms.
func (n *Net) Transitions() (rules, equations []Transition) {
	for _, p := range n.rules {
		rules = append(rules, p.transition(p.rule))
	}
	for _, at := range n.nodes() {
		for _, e := range n.Program.Equations(at.sym.Op) {
			for _, p := range n.appendPlans(nil, at, []*ir.Statement{e}, false) {
				equations = append(equations, p.transition(e))
			}
		}
	}
	return rules, equations
}

// Test returns the transition that applies where a whole state matches a pattern and meets some conditions.
func (n *Net) Test(pattern *ir.Term, conditions []ir.Condition) Transition {
	if n.root.sym == nil || pattern.Kind() != n.root.sym.Kind {
		return Transition{ReadsRest: true}
	}
	return n.newPlan(n.root, pattern, conditions, nil, false).transition(nil)
}

// IsDivisible reports whether every step of a state that fits is one of a transition, or lies within an atom.
func (n *Net) IsDivisible() bool { return n.root.sym != nil && len(n.rewritableIdentities) == 0 }

// Fit reports whether atoms are parts of a state with the initial one's shape, and have the sorts that their places declare.
func (n *Net) Fit(atoms []Atom) bool {
	return !slices.ContainsFunc(atoms, func(a Atom) bool {
		m := n.atoms.get(a)
		return int(m.place) == n.whole() || n.hasUnexpectedSort(m)
	})
}

// IsFrozen reports whether rules do not reach the atoms of a place.
func (n *Net) IsFrozen(place int) bool { return n.places[place].frozen }

// Cut appends the atoms that a normal form puts in a place.
func (n *Net) Cut(place int, t *term.Term, into []Atom) []Atom {
	atoms, _ := n.places[place].cut(t, into, n.Intern)
	return atoms
}
