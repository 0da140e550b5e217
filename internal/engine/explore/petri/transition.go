package petri

import (
	"slices"

	"github.com/lewis-mc/lewis/internal/engine/rewrite"
	"github.com/lewis-mc/lewis/internal/engine/term"
	"github.com/lewis-mc/lewis/ir"
)

// A Transition is a plan, for an analysis that runs it on tuples of its own choosing rather than on those of a state.
type Transition struct {
	Statement *ir.Statement // nil in a [Net.Test]
	Picks     []Pick
	Sizes     []Size
	// ReadsRest says that other atoms than the picked ones have a say. The picks then only tell when it cannot apply.
	ReadsRest bool
	// TrustsSorts says that it is exact only in states whose atoms all [Net.Fit].
	TrustsSorts bool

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
	t := Transition{Statement: s, ReadsRest: p.general || !p.isCacheable(), TrustsSorts: p.skipsSortCheck, Clause: p.clause, Outputs: p.outputs}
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

// Divides reports whether a state has the initial one's shape, and each step from there on is a transition's or lies within an atom.
func (n *Net) Divides(state []Atom) bool {
	return n.root.sym != nil && len(n.rewritableIdentities) == 0 && !n.isWhole(state)
}

// Fit reports whether atoms have the sorts that their places declare.
func (n *Net) Fit(atoms []Atom) bool {
	return !slices.ContainsFunc(atoms, func(a Atom) bool { return n.hasUnexpectedSort(n.atoms.get(a)) })
}

// IsFrozen reports whether rules do not reach the atoms of a place.
func (n *Net) IsFrozen(place int) bool { return n.places[place].frozen }

// Cut appends the atoms that a normal form puts in a place.
func (n *Net) Cut(place int, t *term.Term, into []Atom) []Atom {
	atoms, _ := n.places[place].cut(t, into, n.Intern)
	return atoms
}
